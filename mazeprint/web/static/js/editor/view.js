// The three ways to see a book: all its pages as a "sheet", one "page" to change, or a "spread".

import { byId } from "../dom.js";
import { report } from "../problems.js";
import { command, onChange, setSight, sight } from "../store.js";
import { showSummary } from "../summary.js";
import { drawingOf, failureOf, forgetFailures, want } from "./drawings.js";
import { findPage, showEditor } from "./editor.js";
import { book, takePlan } from "./pages.js";
import { focusTile, listenToSheet, showChange, showSheet } from "./sheet.js";

let isCurrent = false; // whether the plan is of the work as it stands
let redraw;

export const view = () => (command() === "book" ? (sight("view") ?? "sheet") : "spread");

function showView() {
  document.body.dataset.view = view();
  byId("views").hidden = command() !== "book" || view() === "page";
  byId("as-sheet").setAttribute("aria-pressed", String(view() === "sheet"));
  byId("as-spread").setAttribute("aria-pressed", String(view() === "spread"));
}

export function setView(name) {
  const turnsPages = [name, view()].includes("spread");
  setSight("view", name);
  showView();
  want([]);
  if (turnsPages) redraw();
  else showBook();
}

/** To change one of its pages, or one `maze` on that. */
export function openPage(page, maze = page.mazes?.[0]) {
  setSight("page", { id: page.id, maze });
  const wasOpen = view() === "page";
  setView("page");
  if (!wasOpen) byId("close-page").focus();
}

export function closePage() {
  const id = findPage()?.id;
  setView("sheet");
  focusTile(id);
}

function showBook() {
  if (!book.work || view() === "spread") return;
  if (view() === "page" && (findPage()?.dropped ?? !findPage())) return closePage();
  (view() === "page" ? showEditor : showSheet)();
}

/** Has `jobs` drawn, calling `show` now and after each. `element` is busy until the first `needed` are. */
export function draw(jobs, needed, element, show) {
  const follow = () => {
    show();
    const own = jobs.slice(0, needed).map(({ key }) => key);
    const isDone = own.every((key) => !key || drawingOf(key) || failureOf(key));
    element.setAttribute("aria-busy", String(!isCurrent || !isDone));
    const failure = own.map(failureOf).find(Boolean);
    if (failure && isCurrent) report(failure);
  };
  if (isCurrent) want(jobs, follow);
  follow();
}

/** Notes that came up while a page of this very work was drawn. */
export function addNotes({ notes, asked }) {
  if (asked.table !== book.work.asked.table || notes.every((note) => book.work.notes.has(note)))
    return;
  for (const note of notes) book.work.notes.add(note);
  showSummary(book.work);
}

/** `what` is the change that led to it. */
export function showPlanned(work, what) {
  isCurrent = true;
  forgetFailures();
  takePlan(work);
  showBook();
  if (view() === "sheet") showChange(what);
}

/** `planAgain` has the work planned and shown in the present view. */
export function startViews(planAgain) {
  redraw = planAgain;
  byId("as-sheet").onclick = () => setView("sheet");
  byId("as-spread").onclick = () => setView("spread");
  listenToSheet();
  onChange((what) => {
    isCurrent = false;
    want([]);
    showView();
    for (const id of ["sheet", "editor"]) byId(id).setAttribute("aria-busy", "true");
    if (what.reordered) showBook();
  });
  showView();
}
