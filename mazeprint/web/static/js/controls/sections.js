// A book's sections: adding, ordering and removing them.

import { announce, fill, h, icon, iconButton, live } from "../dom.js";
import { fold } from "../folds.js";
import { form } from "../form.js";
import { currentPlan } from "../preview.js";
import { showProblem } from "../problems.js";
import { Scope } from "../scope.js";
import { change, setSight, work } from "../store.js";
import { bare } from "./field.js";
import { countControl, textControl } from "./typed.js";

const USUAL_COUNT = "10";

const sections = () => work().table.section ?? [];

/** From a section's scope, `controlsFor` gives its other controls, and `gistOf` their gist. */
export function sectionList(controlsFor, gistOf) {
  const list = h("div.stack.whole-width");

  const edit = (alter, focused, words, what = {}) => {
    for (const at of sections().keys()) setSight(`section ${at}`, false);
    change(({ table }) => {
      alter((table.section ??= []), table);
      if (!table.section.length) delete table.section;
    }, what);
    showCards();
    (focused() ?? adder).focus();
    announce(words);
  };

  const add = () => {
    const at = sections().length;
    const alter = (all, table) => {
      // The first section takes over the mazes that the book has.
      const count = at
        ? USUAL_COUNT
        : String(table.count ?? currentPlan()?.settled.count ?? USUAL_COUNT);
      all.push({ title: `Part ${at + 1}`, count });
      delete table.count;
    };
    edit(alter, () => list.lastElementChild.querySelector("input"), "Added a section.", {
      option: "title",
      section: at,
    });
  };

  const card = (_, at) => {
    const [scope, name] = [new Scope(at), `section ${at + 1}`];
    const mover = (way, step) => {
      const alter = (all) => all.splice(at + step, 0, ...all.splice(at, 1));
      const focused = () =>
        list.children[at + step].querySelector(
          `[aria-label$=${way}]:enabled, .line button:enabled`,
        );
      const move = () =>
        edit(alter, focused, `Moved it ${way}.`, { option: "title", section: at + step });
      return Object.assign(iconButton(way, `Move ${name} ${way}`, move), {
        disabled: !sections()[at + step],
      });
    };
    const remove = iconButton("close", `Remove ${name}`, () =>
      edit(
        (all) => all.splice(at, 1),
        () => null,
        "Removed it.",
      ),
    );
    const gist = () => gistOf(scope);
    const element = bare(
      { name: "section" },
      scope,
      h(
        "div.line",
        {},
        h("strong", {}, `Section ${at + 1}`),
        mover("up", -1),
        mover("down", 1),
        remove,
      ),
      h(
        "div.row.before-problem",
        {},
        textControl({ ...form.controls.get("title"), label: "Name" }, scope),
        countControl(form.controls.get("count"), scope),
      ),
      fold("Its own choices", () => controlsFor(scope), { gist, key: `section ${at}` }),
    );
    element.classList.add("card");
    element.setAttribute("role", "group");
    element.setAttribute("aria-label", `Section ${at + 1}`);
    return element;
  };

  function showCards() {
    fill(list, sections().map(card));
    showProblem();
  }

  const adder = h("button.plain", { onclick: add }, icon("plus"), "Add a section");
  const hint = h(
    "p.hint",
    {},
    "Each section opens with its name, and can have its own kind of puzzle, topic and difficulty.",
  );
  showCards();
  return [hint, live(list, () => (list.hidden = !sections().length)), adder];
}
