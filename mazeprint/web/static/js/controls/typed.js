// Controls that are typed into.

import { h, live } from "../dom.js";
import { currentPlan } from "../preview.js";
import { command, work } from "../store.js";
import { field } from "./field.js";
import { uploadLink } from "./file.js";

function textOf(value, kind) {
  if (value === undefined || value === false) return "";
  if (value === true) return "yes";
  if (Array.isArray(value))
    return value.map((each) => textOf(each)).join(kind === "lines" ? "\n" : ", ");
  if (typeof value !== "object") return String(value);
  if (value.at) return Object.values(value).join(",");
  return Object.entries(value)
    .map((pair) => pair.join("="))
    .join("\n");
}

function inputFor(about, scope, write) {
  const input = ["prose", "lines"].includes(about.kind)
    ? h("textarea", { rows: 3 })
    : h("input", {
        type: "text",
        autocomplete: "off",
        inputMode: about.kind === "number" ? "numeric" : null,
      });
  const parsed = (text) =>
    about.kind === "lines" ? text.split("\n").filter((line) => line.trim()) : text.trim();
  input.oninput = () => write(parsed(input.value));
  return live(input, () => {
    if (input !== document.activeElement) input.value = textOf(scope.get(about.name), about.kind);
    const usual = scope.isWhole ? (currentPlan()?.settled[about.name] ?? about.default) : "";
    input.placeholder = textOf(usual ?? "");
  });
}

export function textControl(about, scope) {
  const input = inputFor(about, scope, (value) => scope.set(about.name, value, { typed: true }));
  const blank = h("p.hint", {}, "{count} is printed as the number of mazes.");
  live(blank, () => (blank.hidden = !String(scope.get(about.name)).includes("{count}")));
  return field(
    about,
    scope,
    input,
    input,
    blank,
    about.reads_files && uploadLink(about, scope, "From a file…"),
  );
}

/** A class list sets the number of sheets. */
export function countControl(about, scope) {
  const label = !scope.isWhole ? "Mazes" : command() === "book" ? about.label : "Different sheets";
  const control = textControl({ ...about, label }, scope);
  return live(
    control,
    () => (control.hidden = command() === "worksheet" && Boolean(work().table.roster)),
  );
}

export function codeControl(about, scope) {
  const write = (code) =>
    scope.setAll({ code, answer: Boolean(code) || undefined }, { option: "code", typed: true });
  const input = inputFor(about, scope, write);
  input.spellcheck = false;
  const control = field(about, scope, input);
  control.classList.add("code", "follows");
  return control;
}
