// The user's own picture, and the outline that it gives.

import { h, live, showBlob } from "../dom.js";
import { ask, onlyTheLatest } from "../python.js";
import { command, work } from "../store.js";
import { fileControl } from "./file.js";

const DECIDING = ["version", "invert_mask", "mask_fill", "size"];

/** The outline that the file in `option` gives, with the choices that change it. */
export function outlineOf(option, scope, controls) {
  const image = h("img", { alt: "The outline that your picture gives" });
  const beside = h("div.stack", {}, controls(["mask_fill", "invert_mask"], scope));
  const outline = h("div.outline", {}, h("span.picture", {}, image), beside);
  let shown;
  const freshSignal = onlyTheLatest();
  return live(outline, () => {
    const mask = [scope.get(option) ?? []]
      .flat()
      .find((name) => /\.\w+$/.test(name) && !name.startsWith("text:"));
    outline.hidden = !mask;
    const table = { mask };
    for (const name of DECIDING) table[name] = scope.get(name) ?? work().table[name];
    const { files } = work();
    const wanted = JSON.stringify([table, files]);
    if (outline.hidden || wanted === shown) return;
    shown = wanted;
    const signal = freshSignal();
    // The preview meets the same fault, and reports it.
    ask("outline", { command: command(), table }, { files, signal }).then(
      ({ blob }) => showBlob(image, blob),
      () => signal.aborted || image.removeAttribute("src"),
    );
  });
}

export const maskControl = (about, scope, controls) =>
  fileControl(about, scope, { after: outlineOf(about.name, scope, controls) });
