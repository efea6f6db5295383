// Opening and saving the work as a .mazeprint file or a book file, and the command that does the same.

import { openDialog } from "./dialog.js";
import { announce, fill, h } from "./dom.js";
import { save } from "./files.js";
import { tell } from "./notice.js";
import { ask, upload, uploaded } from "./python.js";
import { command, freshSeed, replaceWork, settledSnapshot, work } from "./store.js";

/** Uploads the files that came out of a .mazeprint file. They lie end to end in `blob`. */
async function restored(held, blob) {
  const files = [];
  let at = 0;
  for (const [name, size] of held) {
    files.push([name, await upload(blob.slice(at, at + size))]);
    at += size;
  }
  return Object.fromEntries(files);
}

/** `chosen` is a .mazeprint file; or a book file, and any of the files that it mentions. */
export async function openBookFile(chosen) {
  const ending = (pattern) => chosen.find((file) => pattern.test(file.name));
  const { name } = ending(/\.toml$/i) ?? ending(/\.mazeprint$/i) ?? chosen[0];
  const keys = await Promise.all(chosen.map(upload));
  const all = Object.fromEntries(chosen.map((file, at) => [file.name, keys[at]]));
  const reply = await ask("open", { file: name }, { files: all });
  const { meant_for, table, notes, held, page } = reply;
  const { [name]: _, ...beside } = all;
  const files = held ? await restored(held, reply.blob) : beside;
  table.seed ??= freshSeed();
  replaceWork(meant_for ?? (command() === "worksheet" ? "worksheet" : "book"), {
    ...page,
    table,
    files,
    companions: Object.keys(files),
  });
  tell(
    h("strong", {}, `Opened ${name}.`),
    notes.map((note) => h("p.hint", {}, note)),
  );
}

/** Some, such as pasted names, are nowhere but here: so each can be saved too. */
function filesBeside(files) {
  const get = async (name) => {
    const blob = await uploaded(files[name]);
    if (blob) save(blob, name);
  };
  return Object.keys(files).map((name) => h("button.link", { onclick: () => get(name) }, name));
}

/** Whatever else a work has is saved as the page's own, and comes back on opening. */
const NOT_THE_PAGES_OWN = ["table", "files", "companions", "uncorrected"];

export async function saveWhole() {
  const { asked, files } = await settledSnapshot();
  const own = Object.entries(work()).filter(([key]) => !NOT_THE_PAGES_OWN.includes(key));
  const page = Object.fromEntries(own);
  const { blob, name } = await ask("save", { ...asked, whole: true, page }, { files });
  save(blob, name);
  return name;
}

export async function saveBookFile() {
  const name = await saveWhole();
  tell(
    h(
      "p",
      {},
      h("strong.passed", {}, `Saved as ${name}.`),
      " It holds your choices, lists and pictures. Open it here to go on with the same mazes.",
    ),
  );
}

export async function showCommand() {
  const { asked, files } = await settledSnapshot();
  const reply = await ask("save", asked, { files });
  const bookFile = h("button.link", { onclick: () => save(reply.blob, reply.name) }, reply.name);
  const whole = h("button.link", { onclick: saveWhole }, reply.name.replace(/toml$/, "mazeprint"));
  const needs = reply.needs_whole
    ? [whole]
    : [reply.needs_book_file && bookFile, ...filesBeside(files)].filter(Boolean);
  const text = h("pre", {}, reply.command);
  const copy = h("button.primary", { autofocus: true }, "Copy the command");
  copy.onclick = async () => {
    getSelection().selectAllChildren(text);
    const words = await navigator.clipboard.writeText(reply.command).then(
      () => "Copied",
      () => "Press Ctrl-C to copy it",
    );
    fill(copy, words);
    announce(words);
  };
  openDialog("The same, from a terminal", [
    h("p", {}, "This command makes exactly the file that Download PDF gives."),
    text,
    needs.length > 0 && h("p.line", {}, "Run it in a folder that holds:", needs),
    !reply.needs_book_file && h("p.line", {}, "The settings as a plain book file:", bookFile),
    copy,
  ]);
}
