// Showing what is wrong beside the control at fault, with a line over the preview that leads there.

import { columnPicker, placeOfTable } from "./column-picker.js";
import { byId, fill, findAll, h } from "./dom.js";
import { choose } from "./files.js";
import { Problem, upload } from "./python.js";
import { canUndo, change, onChange, undo } from "./store.js";

let lastChange = {};
let current = null;

onChange((what) => (lastChange = what));

export const isAbort = (error) => error.name === "AbortError";

/** Unless Python is sure, the fault is in what was changed last: it all worked before that. */
function blamed(problem) {
  if (problem.general) return {};
  if (problem.table) return placeOfTable(problem);
  if (lastChange.maze && current?.problem.message !== problem.message) return lastChange;
  if (current?.place.maze && current.problem.message === problem.message) return current.place;
  if (problem.option) return { option: problem.option, section: problem.section ?? null };
  if (current?.problem.message === problem.message) return current.place;
  if (lastChange.option) return lastChange;
  return { option: problem.mentions[0], section: problem.section ?? null };
}

/** For `catch`. `place` is the `{option, section}` at fault, if the caller knows it. */
export function report(error, place) {
  if (isAbort(error)) return;
  if (!(error instanceof Problem)) throw error;
  const [problem, before] = [error, current];
  current = { problem, place: place ?? blamed(problem) };
  if (before?.problem.message !== problem.message || before.place !== current.place) showProblem();
}

export function clearProblem() {
  current = null;
  showProblem();
}

function fieldAt({ option, section, maze }) {
  const find = (name, at) => findAll(`[data-option="${name}"][data-section="${at ?? ""}"]`)[0];
  if (maze) return undefined; // it may be out of sight, or be no control at all
  return find(option, section) ?? find("section", section ?? "none") ?? find(option, null);
}

/** Again, whenever the controls on the page have changed. */
export function showProblem() {
  for (const old of document.querySelectorAll(".problem, .column-picker")) old.remove();
  for (const input of document.querySelectorAll("[aria-invalid]")) {
    input.removeAttribute("aria-invalid");
    input.removeAttribute("aria-errormessage");
  }
  const banner = byId("trouble");
  banner.hidden = !current;
  if (!current) return;
  const { problem, place } = current;
  const field = fieldAt(place);
  const mend =
    problem.missing &&
    h("button.plain", { onclick: () => supply(problem.missing) }, "Add the file");
  const back = canUndo() && !problem.general && h("button.plain", { onclick: undo }, "Undo that");
  if (!field) return void fill(banner, h("div", { role: "alert" }, problem.message), mend || back);
  const message = h("div.problem", { id: "problem", role: "alert" }, problem.message, mend);
  /** @type {HTMLElement} */
  const input = field.querySelector("input:not([type=checkbox]), select, textarea");
  const row = field.parentElement.matches(".row") && field.parentElement; // half of one is too narrow
  (row || (field.querySelector(":scope > .before-problem") ?? field.lastChild)).after(message);
  if (problem.table) message.after(columnPicker(problem));
  input?.setAttribute("aria-invalid", "true");
  input?.setAttribute("aria-errormessage", "problem");
  message.scrollIntoView({ block: "nearest" });
  const show = () => {
    input?.focus();
    message.scrollIntoView({ block: "center" });
  };
  const words = "One choice needs mending. Until then, the pages stay as they were.";
  fill(banner, h("div", {}, words), h("button.plain", { onclick: show }, "Show me"), back);
}

/** One file stands for the missing one whatever its name. Several keep their own names. */
function supply(missing) {
  const add = async (chosen) => {
    const names = chosen.length > 1 ? chosen.map((file) => file.name) : [missing];
    const keys = await Promise.all(chosen.map(upload));
    change((work) => {
      work.companions = [...(work.companions ?? []), ...names];
      for (const [at, name] of names.entries()) work.files[name] = keys[at];
    });
  };
  choose((chosen) => add(chosen).catch(report), { multiple: true });
}
