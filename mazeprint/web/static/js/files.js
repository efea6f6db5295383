// Files coming in from the user, and going out as downloads.

import { h } from "./dom.js";
import { Problem, upload, uploaded } from "./python.js";
import { work } from "./store.js";

const MOST_MEGABYTES = 200;
const KEPT_SECONDS = 60;

/** Uploads it, and resolves to its key. */
export async function hold(file) {
  if (file.size > MOST_MEGABYTES * 1e6) {
    const message = `${file.name} is over the limit of ${MOST_MEGABYTES} MB. Give a smaller file.`;
    throw new Problem({ message });
  }
  return upload(file);
}

/**
 * Uploads it, and resolves to `{name, files}`. `replacing` is a name that it may take again, and
 * `beside` are files that are about to join the work with it.
 */
export async function take(file, replacing, beside = {}) {
  const key = await hold(file);
  const plain = file.name.replace(/[,;\\/]/g, " ").trim(); // these would part it into a list
  let name = plain;
  for (let n = 2; name !== replacing && (work().files[name] ?? beside[name] ?? key) !== key; n++) {
    name = plain.replace(/(\.[^.]*)?$/, `-${n}$1`);
  }
  return { name, files: { [name]: key } };
}

/** Files end with the server. Resolves to whether the work names one that it no longer holds. */
export async function hasLostFiles() {
  const [first] = Object.values(work().files);
  return Boolean(first) && !(await uploaded(first));
}

/** Opens the browser's file chooser. */
export function choose(onFiles, properties = {}) {
  const input = h("input", { type: "file", ...properties });
  input.onchange = () => input.files.length && onFiles([...input.files]);
  input.click();
}

export function save(blob, name) {
  const href = URL.createObjectURL(blob);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_SECONDS * 1000);
}
