// The kinds of puzzle, with the lessons among them, and the controls that the chosen ones need.

import { fill, h, live } from "../dom.js";
import { choiceLabel, fromList, listOf } from "../form.js";
import { showProblem } from "../problems.js";
import { choices } from "./choices.js";
import { group } from "./field.js";
import { automatic, pictured } from "./tiles.js";

const SUMS = ["sums", "table", "numbers", "carrying"];

// What each kind `shows`, what it `starts` with, and the options that ask for it by themselves.
// A lesson is no value of the option: it is a plain maze with those options set.
const KINDS = {
  quiz: { shows: ["questions", ...SUMS], starts: { sums: "multiply" }, askedBy: ["questions"] },
  reveal: { shows: ["reveal"], askedBy: ["reveal"] },
  spelling: {
    lesson: "Spelling",
    shows: ["spell"],
    starts: { spell: ["because", "friend", "people"] },
    askedBy: ["spell"],
  },
  counting: {
    lesson: "Counting",
    shows: ["count_by", "count_from", "count_down"],
    starts: { count_by: "2" },
    askedBy: ["count_by"],
  },
  sums: { lesson: "Sums", shows: SUMS, starts: { sums: "add" }, askedBy: ["sums", "table"] },
};

export const OF_KINDS = Object.values(KINDS).flatMap((kind) => kind.shows);

const shownFor = (kinds) => [...new Set(kinds.flatMap((kind) => KINDS[kind]?.shows ?? []))];
const labelOf = (kind) => KINDS[kind]?.lesson ?? choiceLabel("puzzle", kind);

function kindsIn(scope) {
  const named = listOf(scope.get("puzzle"));
  const implied = Object.keys(KINDS).find((kind) =>
    KINDS[kind].askedBy.some((name) => scope.get(name) !== undefined),
  );
  if (named.some((kind) => kind !== "maze")) return named;
  return implied ? [implied] : named.length || !scope.isWhole ? named : ["maze"];
}

export const kindGist = (scope) => [...new Set(kindsIn(scope))].map(labelOf);

function choose(kinds, scope) {
  const needed = shownFor(kinds);
  const values = Object.fromEntries(
    OF_KINDS.filter((name) => !needed.includes(name)).map((name) => [name, undefined]),
  );
  for (const { starts, askedBy } of kinds.map((kind) => KINDS[kind]).filter(Boolean)) {
    const isGiven = (name) => needed.includes(name) && scope.get(name) !== undefined;
    if (starts && ![...askedBy, ...Object.keys(starts)].some(isGiven))
      Object.assign(values, starts);
  }
  const puzzles = kinds.map((kind) => (KINDS[kind]?.lesson ? "maze" : kind));
  const isUsual = scope.isWhole && String(puzzles) === "maze" && !scope.get("section");
  scope.setAll(
    { ...values, puzzle: isUsual ? undefined : fromList(puzzles) },
    { option: "puzzle" },
  );
}

export function kindsControl(about, scope, controls) {
  const lessons = Object.keys(KINDS).filter((kind) => KINDS[kind].lesson);
  const offered = pictured(about, [
    ...about.choices,
    ...lessons.map((value) => ({ value, label: labelOf(value), alone: true })),
  ]);
  const [holder, follows, rule] = [
    h("div.tiles.large"),
    h("div.stack.follows"),
    h("p.hint.before-problem"),
  ];
  let kinds;
  // Emptying a lesson's words must not take away the box that they are being typed in.
  const read = () => (kinds = follows.contains(document.activeElement) ? kinds : kindsIn(scope));
  const write = (chosen) => {
    kinds = chosen;
    choose(chosen, scope);
    // What the kind asks for would otherwise open out of sight.
    follows.firstElementChild?.scrollIntoView({ block: "nearest" });
  };
  const mix = choices(holder, scope.isWhole ? offered : [automatic(scope), ...offered], {
    read,
    write,
    mixes: true,
  });
  let shown;
  live(follows, () => {
    fill(rule, kinds.length === 1 && about.explained[kinds[0]]);
    const names = shownFor(kinds);
    if (String(names) !== shown) {
      shown = String(names);
      fill(follows, controls(names, scope));
      showProblem();
    }
    for (const field of follows.children) {
      const isSum = SUMS.includes(field.getAttribute("data-option"));
      field.toggleAttribute("hidden", isSum && Boolean(scope.get("questions")));
    }
  });
  return group({ ...about, label: "Choose a kind" }, scope, mix, holder, rule, follows);
}
