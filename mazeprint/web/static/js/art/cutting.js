// Cutting a part out of a picture. A box is its left, top, right and bottom, as shares of it.

import { h } from "../dom.js";

const PIXELS_IN = { "": 1, px: 1, pt: 96 / 72, pc: 16, mm: 96 / 25.4, cm: 96 / 2.54, in: 96 };
const USUAL_SIZE = [300, 150];

/** It stays a drawing: only its frame is changed. */
async function cutDrawing(blob, [left, top, right, bottom]) {
  const document = new DOMParser().parseFromString(await blob.text(), "image/svg+xml");
  const svg = document.documentElement;
  const size = ["width", "height"].map((side, at) => {
    const [, number, unit] = svg.getAttribute(side)?.match(/^\s*([\d.]+)\s*([a-z]*)\s*$/) ?? [];
    return Number(number) * PIXELS_IN[unit] || USUAL_SIZE[at];
  });
  const own = svg
    .getAttribute("viewBox")
    ?.trim()
    .split(/[\s,]+/)
    .map(Number);
  const [x, y, width, height] = own?.length === 4 ? own : [0, 0, ...size];
  const frame = [
    x + left * width,
    y + top * height,
    (right - left) * width,
    (bottom - top) * height,
  ];
  const rounded = frame.map((number) => String(Number(number.toPrecision(6))));
  svg.setAttribute("viewBox", rounded.join(" "));
  svg.setAttribute("width", rounded[2]);
  svg.setAttribute("height", rounded[3]);
  return new Blob([new XMLSerializer().serializeToString(document)], { type: "image/svg+xml" });
}

async function cutPixels(blob, [left, top, right, bottom], type) {
  const whole = await createImageBitmap(blob);
  const [x, y] = [Math.round(left * whole.width), Math.round(top * whole.height)];
  const canvas = h("canvas", {
    width: Math.max(1, Math.round(right * whole.width) - x),
    height: Math.max(1, Math.round(bottom * whole.height) - y),
  });
  canvas.getContext("2d").drawImage(whole, -x, -y);
  return new Promise((resolve) => canvas.toBlob(resolve, type, 0.95));
}

/** Resolves to the `blob` of that part, and the `ending` that its name needs. */
export async function cut(blob, ending, box) {
  if (ending === ".svg") return { blob: await cutDrawing(blob, box), ending };
  if (/jpe?g/.test(ending)) return { blob: await cutPixels(blob, box, "image/jpeg"), ending };
  return { blob: await cutPixels(blob, box, "image/png"), ending: ".png" };
}
