// What stands round every control: its label and hint, and the marks by which a problem finds it.

import { freshId, h } from "../dom.js";

const marks = (about, scope) => ({
  "data-option": about.name,
  "data-section": scope.section ?? "",
});

export function hintFor(about, input) {
  if (!about.hint) return null;
  const id = freshId();
  input?.setAttribute("aria-describedby", id);
  return h("p.hint", { id }, about.hint);
}

/** For one `input`, which `shown` may wrap. */
export function field(about, scope, input, shown = input, ...after) {
  input.id = freshId();
  const label = h("label.label", { htmlFor: input.id }, about.label);
  return h("div.field", marks(about, scope), label, shown, hintFor(about, input), after);
}

/** For several inputs under one label. */
export function group(about, scope, ...children) {
  const id = freshId();
  const label = h("span.label", { id }, about.label);
  return h(
    "div.field",
    { role: "group", "aria-labelledby": id, ...marks(about, scope) },
    label,
    children,
  );
}

export const bare = (about, scope, ...children) => h("div.field", marks(about, scope), children);

/** The label of the choice that sets nothing. */
export const unsetLabel = (scope, usual = "Automatic") => (scope.isWhole ? usual : "As the book");
