// The work on each tab, kept across a reload. A work is a book file's `table`, and its `files`.
// Files and pupils' names are never stored here: only the keys under which Python holds them.

import { form } from "./form.js";

const KEY = "mazeprint";
const MOST_UNDOS = 100;
const LETTER_PAPER = /-(US|CA|MX|PH|CL|CO|VE|CR|GT|PR)$/i;

const listeners = [];
const history = [];
const expected = new Set();
let state;
let lastTyped;

export const freshSeed = () =>
  String(100_000 + (crypto.getRandomValues(new Uint32Array(1))[0] % 999_900_000));
const usualPaper = () => (LETTER_PAPER.test(navigator.language) ? "letter" : "a4");

export function freshWork(command) {
  const own = {
    book: { topic: "ocean", age: "4-6", cover: true },
    worksheet: { topic: "animals", age: "6" },
    maze: { shape: "butterfly", grid: "organic", level: "5" },
  }[command];
  return {
    table: { version: form.version, seed: freshSeed(), paper: usualPaper(), ...own },
    files: {},
  };
}

export function loadState() {
  try {
    state = JSON.parse(sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY));
  } catch {
    // Storage may be turned off.
  }
  if (!state?.works) state = { command: "book", works: {}, sight: {} };
  for (const command of ["book", "worksheet", "maze"]) state.works[command] ??= freshWork(command);
  keep();
}

function keep() {
  try {
    // The session's copy keeps two windows apart; the other outlives the window.
    for (const storage of [sessionStorage, localStorage])
      storage.setItem(KEY, JSON.stringify(state));
  } catch {
    // Storage may be turned off, or full.
  }
}

export const command = () => state.command;
export const allWorks = () => Object.values(state.works);
export const work = () => state.works[state.command];

/** `listener` gets what changed: `{option, section, maze, typed}`, or `{whole: true}`. */
export const onChange = (listener) => listeners.push(listener);

function changed(what) {
  keep();
  for (const listener of listeners) listener(what);
}

/** `edit` alters the current work. A run of typing in one control is undone as one. */
export function change(edit, what = {}) {
  const typed = what.typed ? `${state.command} ${what.section} ${what.option}` : null;
  if (!typed || typed !== lastTyped) history.push([state.command, structuredClone(work())]);
  history.splice(0, history.length - MOST_UNDOS);
  lastTyped = typed;
  edit(work());
  dropUnusedFiles(work());
  changed(what);
}

function dropUnusedFiles({ files, ...rest }) {
  const mentioned = JSON.stringify(rest);
  const isNamed = (name) => mentioned.includes(JSON.stringify(name).slice(1, -1));
  const isInUsedFolder = (name) =>
    [...name.matchAll(/\//g)].some(({ index }) =>
      mentioned.includes(JSON.stringify(name.slice(0, index))),
    );
  for (const name of Object.keys(files))
    if (!isNamed(name) && !isInUsedFolder(name)) delete files[name];
}

export function replaceWork(command, replacement) {
  state.command = command;
  change(() => (state.works[command] = replacement), { whole: true });
}

export function switchTo(command) {
  state.command = command;
  changed({ whole: true });
}

export const canUndo = () => history.length > 0;

export function undo() {
  const [command, before] = history.pop();
  state.works[command] = before;
  lastTyped = null;
  switchTo(command);
}

/** What is in sight on this tab, such as an open fold. It is no part of the work. */
export const sight = (name) => state.sight[`${state.command} ${name}`];

export function setSight(name, value) {
  state.sight[`${state.command} ${name}`] = value;
  keep();
}

/** `promise` ends in a change, such as a file on its way. `settledSnapshot` waits for it. */
export function expectChange(promise) {
  const ended = promise.catch(() => {}).then(() => expected.delete(ended));
  expected.add(ended);
  return promise;
}

/** The click on Download is also what ends the correcting of a name, which must not be missed. */
export async function settledSnapshot() {
  while (expected.size) await Promise.all(expected);
  return snapshot();
}

/** The work as it stands now, to ask about later: `ask(name, now.asked, {files: now.files})`. */
export function snapshot() {
  const { table, files } = structuredClone(work());
  return { asked: { command: state.command, table }, files };
}
