// Files coming in from the user, and going out as downloads.

import { h } from "./dom.js";
import { Problem, upload } from "./python.js";
import { work } from "./store.js";

const MOST_MEGABYTES = 200;
const KEPT_SECONDS = 60;

/** Uploads it, and resolves to `{name, files}`. `replacing` is a name that it may take again. */
export async function take(file, replacing) {
  if (file.size > MOST_MEGABYTES * 1e6) {
    const message = `${file.name} is over the limit of ${MOST_MEGABYTES} MB. Give a smaller file.`;
    throw new Problem({ message });
  }
  const key = await upload(file);
  const plain = file.name.replace(/[,;\\/]/g, " ").trim(); // these would part it into a list
  let name = plain;
  for (let n = 2; name !== replacing && (work().files[name] ?? key) !== key; n++) {
    name = plain.replace(/(\.[^.]*)?$/, `-${n}$1`);
  }
  return { name, files: { [name]: key } };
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
