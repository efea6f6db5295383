// Which controls stand where on each tab. An option that has no place here appears under "More".

import { topicFileControl } from "./controls/file.js";
import { control, controls } from "./controls/index.js";
import { kindGist, optionsOfKinds } from "./controls/kinds.js";
import { OF_THE_LIST } from "./controls/pupils.js";
import { sectionList } from "./controls/sections.js";
import { byId, counted, fill, h } from "./dom.js";
import { fold } from "./folds.js";
import { choiceLabel, form, listOf } from "./form.js";
import { showProblem } from "./problems.js";
import { whole } from "./scope.js";
import { command } from "./store.js";
import { templatesButton } from "./templates.js";

// A pair in brackets shares a row.
const FIRST = {
  book: ["topic", "age", "title", ["count", "paper"]],
  worksheet: ["roster", "topic", "age", "title", ["count", "paper"]],
  maze: ["code", "level", "grid", "shape", "mask", "draw", ["title", "paper"], "answer"],
  section: ["puzzle", "topic", "age", "intro"],
};
const FOLDS = {
  "Kind of puzzle": ["puzzle"],
  "Difficulty and look": ["level", "grid", "draw", ["per_page", "answers"], "same"],
  Shape: ["shape", "mask"],
  "Topic and age": ["topic", "age"],
  "Cover design": ["cover_layout", "cover_hero", "theme", "cover_picture", "cover_text"],
  "Cover and printing": [
    ["printer", "stock"],
    "cover",
    "subtitle",
    "author",
    "blurb",
    "copyright",
    "spine",
    "booklet",
    "blank_backs",
  ],
  Series: ["volume", "avoid"],
};
const INSIDE_OTHERS = [...OF_THE_LIST, "invert_mask", "mask_fill", "year", "isbn"];

const labels = (scope, ...names) =>
  names.flatMap((name) => listOf(scope.get(name)).map((value) => choiceLabel(name, value)));

const inWords = (facts) => [...new Set(facts.flat())].filter(Boolean).join(", ");

const GISTS = {
  "Kind of puzzle": (scope) => (scope.isSetBelow("puzzle") ? ["By section"] : kindGist(scope)),
  "Difficulty and look": (scope) => [
    scope.get("level") && `Level ${scope.get("level")}`,
    ...labels(scope, "grid", "draw"),
  ],
  Shape: (scope) => labels(scope, "shape", "mask"),
  "Topic and age": (scope) => [
    ...labels(scope, "topic"),
    scope.get("age") && `Age ${scope.get("age")}`,
  ],
  "Cover design": (scope) => labels(scope, "cover_layout", "cover_hero", "theme", "cover_picture"),
  Series: (scope) => [scope.get("volume") && `Volume ${scope.get("volume")}`],
  "Cover and printing": (scope) => [choiceLabel("printer", scope.get("printer") ?? "home")],
};

/** The first controls for `scope`, its folds, and "More". */
function parts(scope, first, placed = []) {
  const taken = new Set([...placed, ...optionsOfKinds(), ...INSIDE_OTHERS]);
  const offered = (names) =>
    names.filter((name) => scope.offers(name) && !taken.has(name) && taken.add(name));
  const rows = (layout) => layout.map((row) => offered([row].flat())).filter((row) => row.length);
  const build = (layout) =>
    layout.map((row) =>
      row.length > 1 ? h("div.row", {}, controls(row, scope)) : control(row[0], scope),
    );
  const folded = (heading, content, gist) =>
    fold(heading, content, {
      key: `${heading} ${scope.section}`,
      gist: gist && (() => inWords(gist(scope))),
    });

  const head = build(rows(first));
  const folds = Object.entries(FOLDS).flatMap(([heading, wanted]) => {
    const layout = rows(wanted);
    return layout.length ? folded(heading, () => build(layout), GISTS[heading]) : [];
  });
  const rest = offered([...form.controls.keys()]);
  const groups = {};
  for (const name of rest) (groups[form.controls.get(name).group] ??= []).push(name);
  const changed = (names) => () => {
    const count = names.filter((name) => name !== "seed" && scope.get(name) !== undefined).length;
    return [count && `${count} set`];
  };
  const inGroup = (names) => [
    controls(names, scope),
    names.includes("story") && topicFileControl(scope),
  ];
  const more = () =>
    Object.entries(groups).map(([heading, names]) =>
      folded(heading, () => inGroup(names), changed(names)),
    );
  return { head, folds, more: folded("More", more, changed(rest)) };
}

const sectionControls = (scope) => Object.values(parts(scope, FIRST.section, ["title", "count"]));

const sectionGist = (scope) =>
  inWords(["Kind of puzzle", "Topic and age", "Difficulty and look"].map((f) => GISTS[f](scope)));

export function showPanel() {
  const { head, folds, more } = parts(whole, FIRST[command()]);
  const gist = () => (whole.get("section") ? counted(whole.get("section").length, "section") : "");
  const sections =
    command() === "book" &&
    fold("Sections", () => sectionList(sectionControls, sectionGist), { gist });
  const panel = byId("panel");
  panel.setAttribute("aria-labelledby", `tab-${command()}`);
  fill(
    panel,
    h("div.stack", {}, head, command() !== "maze" && templatesButton()),
    h("div.folds", {}, folds, sections, more),
  );
  showProblem();
}
