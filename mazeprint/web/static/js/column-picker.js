// The first rows of a table whose reader is in doubt, with a button over each column to point at.

import { fill, h } from "./dom.js";
import { listOf } from "./form.js";
import { Scope, whole } from "./scope.js";
import { work } from "./store.js";

/** For each option: that of its `file`, what each click chooses, and any other way to settle it. */
const WAYS = {
  name_column: {
    file: "roster",
    ask: "Click the column of names, or first names and then last names.",
    roles: ["Name", "Last name"],
    other: { words: "Each column is a list", values: { side_by_side: true } },
  },
  level_column: {
    file: "roster",
    ask: "Click the column of maze levels.",
    roles: ["Level"],
    other: { words: "There are no levels", values: { level_column: "none" } },
  },
  question_columns: {
    file: "questions",
    ask: "Click the questions, then the right answers, then any wrong ones.",
    roles: ["Question", "Answer", ...Array(8).fill("Wrong")],
    fewest: 2,
  },
  word_column: { file: "spell", ask: "Click the column of words.", roles: ["Words"] },
};

/** The control of the file that a problem with a `table` is about. */
export function placeOfTable({ option, file }) {
  const name = WAYS[option].file;
  const at = (work().table.section ?? []).findIndex((own) => listOf(own[name]).includes(file));
  return { option: name, section: at < 0 ? null : at };
}

export function columnPicker(problem) {
  const { option, table } = problem;
  const { ask, roles, fewest = 1, other } = WAYS[option];
  const own = new Scope(placeOfTable(problem).section);
  const settle = (values) => (own.offers(option) ? own : whole).setAll(values, { option });
  let chosen = [];

  const use = () => {
    const numbers = chosen.map((at) => String(at + 1));
    settle({ [option]: roles.length > 1 ? numbers : numbers[0] });
  };
  const point = (at) => {
    if (chosen.includes(at)) chosen = chosen.filter((each) => each !== at);
    else chosen = [...chosen.slice(0, roles.length - 1), at];
    if (roles.length === 1) use();
    show();
  };
  const buttons = table[0].map((_, at) => h("button.plain", { onclick: () => point(at) }));
  const done = h("button.plain", { onclick: use, hidden: roles.length === 1 }, "Use these");
  const show = () => {
    for (const [at, button] of buttons.entries()) {
      const role = roles[chosen.indexOf(at)];
      fill(button, role ? `${at + 1}: ${role}` : `Column ${at + 1}`);
      button.setAttribute("aria-pressed", String(Boolean(role)));
    }
    done.disabled = chosen.length < fewest;
  };
  show();

  const head = buttons.map((button) => h("th", { scope: "col" }, button));
  const cell = (text, at) => h("td", { dir: "auto", title: text, onclick: () => point(at) }, text);
  const rows = table.map((row) => h("tr", {}, row.map(cell)));
  return h(
    "div.column-picker",
    { role: "group", "aria-label": ask },
    h("p", {}, ask),
    h("div.rows", {}, h("table", {}, h("thead", {}, h("tr", {}, head)), h("tbody", {}, rows))),
    done,
    other && h("button.link", { onclick: () => settle(other.values) }, other.words),
  );
}
