// The kinds of puzzle, with the lessons among them, and the controls that the chosen ones need.

import { fill, h, live } from "../dom.js";
import { form, fromList, listOf } from "../form.js";
import { showProblem } from "../problems.js";
import { choices } from "./choices.js";
import { group } from "./field.js";
import { automatic, pictured } from "./tiles.js";

// Python declares the options that each kind `shows`, `needs`, `starts` with and is `asked_by`.
// A lesson is no value of the option: it is the plain kind with those options set.
const kindNamed = (name) => form.kinds.find((kind) => kind.name === name);
const plain = () => form.kinds[0].name;
const lessons = () => form.kinds.filter((kind) => kind.is_lesson);

export const optionsOfKinds = () => form.kinds.flatMap((kind) => kind.shows);

const shownFor = (kinds) => [...new Set(kinds.flatMap((kind) => kindNamed(kind)?.shows ?? []))];
const isAskedFor = (kind, scope) => kind.asked_by.some((name) => scope.get(name) !== undefined);

function kindsIn(scope) {
  const named = listOf(scope.get("puzzle"));
  const implied = form.kinds.find((kind) => isAskedFor(kind, scope));
  if (named.some((kind) => kind !== plain())) return named;
  return implied ? [implied.name] : named.length || !scope.isWhole ? named : [plain()];
}

export const kindGist = (scope) =>
  [...new Set(kindsIn(scope))].map((kind) => kindNamed(kind)?.label ?? kind);

/** The option by which a chosen kind takes a picture, if one does. */
export const pictureOption = (scope) =>
  shownFor(kindsIn(scope)).find((name) => form.controls.get(name).kind === "picture");

/** What the kind that this option asks for falls back on without it. */
export const startsWithout = (option) =>
  form.kinds.find((kind) => kind.asked_by.includes(option)).starts;

/** A kind that has its own questions has no use for the options that it shares with a lesson. */
function isNeedless(name, kinds, scope) {
  const hasItsOwn = (kind) => kind && !kind.is_lesson && isAskedFor(kind, scope);
  return (
    lessons().some(({ shows }) => shows.includes(name)) && kinds.map(kindNamed).some(hasItsOwn)
  );
}

function choose(kinds, scope) {
  const needed = shownFor(kinds);
  const values = Object.fromEntries(
    optionsOfKinds()
      .filter((name) => !needed.includes(name))
      .map((name) => [name, undefined]),
  );
  for (const { starts, needs } of kinds.map(kindNamed).filter(Boolean))
    if (needs.every((name) => scope.get(name) === undefined)) Object.assign(values, starts);
  const puzzles = kinds.map((kind) => (kindNamed(kind)?.is_lesson ? plain() : kind));
  const isUsual = scope.isWhole && String(puzzles) === plain() && !scope.get("section");
  scope.setAll(
    { ...values, puzzle: isUsual ? undefined : fromList(puzzles) },
    { option: "puzzle" },
  );
}

export function kindsControl(about, scope, controls) {
  const offered = pictured(about, [
    ...about.choices,
    ...lessons().map(({ name, label }) => ({ value: name, label, alone: true })),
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
    mixes: !scope.isOneMaze,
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
    for (const field of follows.children)
      field.toggleAttribute("hidden", isNeedless(field.getAttribute("data-option"), kinds, scope));
  });
  return group({ ...about, label: "Choose a kind" }, scope, mix, holder, rule, follows);
}
