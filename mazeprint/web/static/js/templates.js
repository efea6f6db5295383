// Starting afresh, from a template or from nothing.

import { openDialog } from "./dialog.js";
import { byId, h, icon } from "./dom.js";
import { form } from "./form.js";
import { report } from "./problems.js";
import { ask } from "./python.js";
import { command, freshSeed, freshWork, replaceWork, setSight, work } from "./store.js";
import { thumbnail } from "./thumbnails.js";

// A teacher's class, and the paper in their printer, outlast a change of template.
const OF_THE_CLASS = [
  "roster",
  "name_column",
  "level_column",
  "side_by_side",
  "rows",
  "sheet",
  "encoding",
];

async function startFrom(template) {
  const { table: old, ...rest } = work();
  const { table } = await ask("open", { template });
  for (const name of OF_THE_CLASS) if (name in old) table[name] = old[name];
  if (table.paper === "letter" && old.paper === "a4") table.paper = "a4";
  start({ ...rest, companions: [], table: { ...table, seed: freshSeed() } });
}

function start(fresh) {
  setSight("stop", 0);
  replaceWork(command(), fresh);
  byId("templates").focus();
}

function showTemplates() {
  const card = (picture, label, about, act) => {
    const onclick = () => {
      dialog.close();
      act();
    };
    return h(
      "button",
      { onclick },
      h("span.picture", {}, picture),
      label,
      h("span.hint", {}, about),
    );
  };
  const cards = form.templates
    .filter((template) => template.command === command())
    .map(({ name, label, about }) =>
      card(thumbnail("template", name), label, about, () => startFrom(name).catch(report)),
    );
  const afresh = card(icon("undo"), "Start again", "As it was when you first came.", () =>
    start(freshWork(command())),
  );
  const dialog = openDialog("Start from a template", h("div.gallery.pages", {}, cards, afresh), {
    wide: true,
  });
}

export const templatesButton = () =>
  h(
    "button.plain",
    { id: "templates", onclick: showTemplates },
    icon("pages"),
    "Start from a template",
  );
