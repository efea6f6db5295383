// Opening and saving the work as a book file, and the command that does the same.

import { openDialog } from "./dialog.js";
import { announce, fill, h } from "./dom.js";
import { save } from "./files.js";
import { tell } from "./notice.js";
import { ask, upload, uploaded } from "./python.js";
import { command, freshSeed, replaceWork, settledSnapshot } from "./store.js";

/** `chosen` is a book file, and any of the files that it mentions. */
export async function openBookFile(chosen) {
  const { name } = chosen.find((file) => /\.toml$/i.test(file.name)) ?? chosen[0];
  const keys = await Promise.all(chosen.map(upload));
  const all = Object.fromEntries(chosen.map((file, at) => [file.name, keys[at]]));
  const { meant_for, table, notes } = await ask("open", { file: name }, { files: all });
  const { [name]: _, ...files } = all;
  table.seed ??= freshSeed();
  replaceWork(meant_for ?? (command() === "worksheet" ? "worksheet" : "book"), {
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

export async function saveBookFile() {
  const { asked, files } = await settledSnapshot();
  const { blob, name } = await ask("save", asked, { files });
  save(blob, name);
  const beside = filesBeside(files);
  tell(
    h(
      "p",
      {},
      h("strong.passed", {}, `Saved as ${name}.`),
      " Open it here to go on with the same mazes.",
    ),
    beside.length > 0 && h("p.line", {}, "It also needs these, so keep them with it:", beside),
  );
}

export async function showCommand() {
  const { asked, files } = await settledSnapshot();
  const reply = await ask("save", asked, { files });
  const bookFile = h("button.link", { onclick: () => save(reply.blob, reply.name) }, reply.name);
  const needs = [reply.needs_book_file && bookFile, ...filesBeside(files)].filter(Boolean);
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
    copy,
  ]);
}
