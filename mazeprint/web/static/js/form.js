// What Python declares: the controls, the templates, and which options exclude one another.

import { ask } from "./python.js";

export const form = { controls: new Map() };

export async function loadForm() {
  const facts = await ask("controls");
  Object.assign(form, facts, { controls: new Map(facts.controls.map((c) => [c.name, c])) });
}

export function choiceLabel(name, value) {
  const choice = form.controls.get(name).choices.find((each) => each.value === String(value));
  return choice?.label ?? String(value).replace(/^(picture|text):/, "");
}

/** A list may be written with commas. */
export function listOf(value) {
  if (value === undefined) return [];
  return [value]
    .flat()
    .flatMap((each) => String(each).split(","))
    .map((each) => each.trim());
}

/** As a book file would have it: nothing, one value or a list. */
export const fromList = (values) => (values.length > 1 ? values : values[0]);
