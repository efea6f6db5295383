// Choosing one of several; or, with "Mix", several that take turns.

import { fill, freshId, h, live } from "../dom.js";
import { choiceLabel, fromList, listOf } from "../form.js";
import { command } from "../store.js";

/**
 * Fills `holder` with a radio button for each `{value, label, picture, alone}`. "" sets nothing,
 * and `alone` ones never mix. `read` gives the chosen values, and `write` takes them.
 * Returns the "Mix" switch if `mixes`.
 */
export function choices(
  holder,
  offered,
  { read, write, mixes = false, labelOf = (value) => value },
) {
  const name = freshId();
  const mix = h("input", { type: "checkbox" });
  const isAlone = (value) => !value || offered.some((each) => each.value === value && each.alone);
  const pick = (value, checked) => {
    if (!mix.checked || isAlone(value)) return write(value && checked ? [value] : []);
    const others = read().filter((each) => each !== value && !isAlone(each));
    write(checked ? [...others, value] : others);
  };
  // On a click, not a change: choosing 4 again narrows the range 4-6 to it.
  const item = ({ value, label, picture }) => {
    const input = h("input", {
      type: "radio",
      name,
      value,
      onclick: () => pick(value, input.checked),
    });
    return h("label.choice", {}, input, picture && h("span.picture", {}, picture), label);
  };
  const usual = offered.map(item);
  fill(holder, usual);
  const refresh = () => {
    const chosen = read();
    if (new Set(chosen).size > 1) mix.checked = true;
    // A book file may hold a value that is not on offer.
    for (const old of [...holder.children].slice(usual.length)) old.remove();
    const odd = [...new Set(chosen)].filter(
      (value) => !offered.some((each) => each.value === value),
    );
    const picture = () => offered.at(-1).picture && "…";
    holder.append(
      ...odd.map((value) => item({ value, label: labelOf(value), picture: picture() })),
    );
    for (const input of holder.querySelectorAll("input")) {
      input.type = mix.checked ? "checkbox" : "radio";
      input.checked = input.value ? chosen.includes(input.value) : !chosen.length;
    }
  };
  mix.onchange = () => (mix.checked || read().length < 2 ? refresh() : write(read().slice(0, 1)));
  live(holder, refresh);
  return mixes && command() !== "maze" && h("label.aside", {}, mix, "Mix several");
}

/** The `read`, `write` and so on for one option. */
export const bound = (about, scope) => ({
  read: () => listOf(scope.get(about.name)),
  write: (values) => scope.set(about.name, fromList(values)),
  mixes: about.many && !scope.isOneMaze,
  labelOf: (value) => choiceLabel(about.name, value),
});
