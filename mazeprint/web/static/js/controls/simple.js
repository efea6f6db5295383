// Switches, menus and sliders.

import { fill, h, live } from "../dom.js";
import { currentPlan } from "../preview.js";
import { command } from "../store.js";
import { bound, choices } from "./choices.js";
import { bare, field, group, hintFor, unsetLabel } from "./field.js";

const OTHER = "another size";
const BOOK_SIZES = ["6x9in", "8x10in", "8.5x8.5in", "8.5x11in"];

const isOn = (value) => /^(true|yes|on|1)$/i.test(value);
const option = ({ value, label }) => h("option", { value }, label);

export function switchControl(about, scope) {
  const input = h("input", {
    type: "checkbox",
    onchange: () => scope.set(about.name, input.checked),
  });
  const usual = () => currentPlan()?.settled[about.name] ?? about.default;
  live(input, () => (input.checked = isOn(scope.get(about.name) ?? usual())));
  return bare(about, scope, h("label.switch", {}, input, about.label), hintFor(about, input));
}

export function coverControl(about, scope) {
  const [control, size] = [switchControl(about, scope), h("p.hint")];
  control.append(size);
  return live(control, () => (fill(size, currentPlan()?.cover_size).hidden = !size.textContent));
}

function menu(offered, read, write) {
  const select = h("select", { onchange: () => write(select.value) }, offered.map(option));
  return live(select, () => {
    const value = String(read() ?? "");
    if (![...select.options].some((each) => each.value === value))
      select.append(option({ value, label: value }));
    select.value = value;
  });
}

/** An option with a usual value shows that, and needs no choice that sets nothing. */
const usualOf = (about, scope) => (scope.isWhole && about.default ? String(about.default) : "");

const withUnset = (about, scope) =>
  usualOf(about, scope)
    ? about.choices
    : [{ value: "", label: unsetLabel(scope) }, ...about.choices];

export function selectControl(about, scope) {
  const read = () => scope.get(about.name) ?? usualOf(about, scope);
  return field(
    about,
    scope,
    menu(withUnset(about, scope), read, (value) => scope.set(about.name, value)),
  );
}

/** A switch that can also be left to chance. */
export function eitherControl(about, scope) {
  const offered = [
    { value: "", label: unsetLabel(scope, "Either way") },
    { value: "true", label: "Always" },
    { value: "false", label: "Never" },
  ];
  const write = (value) => scope.set(about.name, value && value === "true");
  return field(
    about,
    scope,
    menu(offered, () => scope.get(about.name), write),
  );
}

export function chipsControl(about, scope, offered = withUnset(about, scope)) {
  const [holder, usual, binding] = [h("div.chips"), usualOf(about, scope), bound(about, scope)];
  const read = () => (usual && !binding.read().length ? [usual] : binding.read());
  const mix = choices(holder, offered, { ...binding, read });
  return group(about, scope, mix, holder, hintFor(about));
}

export function paperControl(about, scope) {
  const sizes = BOOK_SIZES.map((value) => ({
    value,
    label: value.replace("x", " × ").replace("in", " in"),
  }));
  const unset = command() === "maze" ? [{ value: "", label: "Just the maze" }] : [];
  const offered = [...unset, ...about.choices, ...sizes];
  const own = h("input", {
    type: "text",
    placeholder: "148x210mm",
    "aria-label": "Width and height",
  });
  own.oninput = () => scope.set(about.name, own.value, { typed: true });
  const read = () => {
    const value = scope.get(about.name) ?? offered[0].value;
    own.hidden = own !== document.activeElement && offered.some((each) => each.value === value);
    if (own !== document.activeElement) own.value = own.hidden ? "" : value;
    return own.hidden ? value : OTHER;
  };
  const write = (value) => {
    if (value !== OTHER) return scope.set(about.name, value);
    own.hidden = false;
    own.focus();
  };
  const select = menu([...offered, { value: OTHER, label: "Another size…" }], read, write);
  return field(about, scope, select, select, own);
}

export function shareControl(about, scope) {
  const input = h("input", { type: "range", min: 0, max: 100, step: 5 });
  const figure = h("span", { "aria-hidden": "true" });
  input.oninput = () => scope.set(about.name, String(input.valueAsNumber / 100), { typed: true });
  live(input, () => {
    const value = String(scope.get(about.name) ?? about.default ?? 0);
    input.valueAsNumber = parseFloat(value) * (value.includes("%") ? 1 : 100);
    fill(figure, `${input.value}%`);
  });
  return field(about, scope, input, h("div.share", {}, input, figure));
}
