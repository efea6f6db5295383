// The small pictures of choices. They are asked for one at a time, to leave room for the preview.

import { h } from "./dom.js";
import { ask } from "./python.js";

const addresses = new Map();
const waiting = [];
let drawing = false;

export function thumbnail(option, value) {
  const key = `${option} ${value}`;
  if (!addresses.has(key)) {
    addresses.set(key, new Promise((resolve) => waiting.push({ option, value, resolve })));
    if (!drawing) drawAll();
  }
  const image = h(value ? "img.whole" : "img", { alt: "" });
  addresses.get(key).then((address) => (address ? (image.src = address) : addresses.delete(key)));
  return image;
}

async function drawAll() {
  drawing = true;
  while (waiting.length) {
    const { resolve, ...asked } = waiting.shift();
    // Without its picture, a choice still has its label.
    resolve(
      await ask("thumbnail", asked).then(
        ({ blob }) => URL.createObjectURL(blob),
        () => null,
      ),
    );
  }
  drawing = false;
}
