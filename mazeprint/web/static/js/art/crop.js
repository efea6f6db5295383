// The dialog for cropping a picture. It starts from the whole one, so a crop can be widened again.

import { openDialog } from "../dialog.js";
import { fill, h, showBlob } from "../dom.js";
import { hold } from "../files.js";
import { report } from "../problems.js";
import { Problem } from "../python.js";
import { expectChange, work } from "../store.js";
import { cut } from "./cutting.js";
import { alterPicture, cropOf, endingOf } from "./folder.js";
import { pictureBlob } from "./pictures.js";

const WHOLE = [0, 0, 1, 1];
const LEAST = 0.05;
const STEP = 0.02;
// Which of left, top, right and bottom each handle moves.
const HANDLES = {
  "The part to keep": [0, 1, 2, 3],
  "Top left corner": [0, 1],
  "Top right corner": [2, 1],
  "Bottom left corner": [0, 3],
  "Bottom right corner": [2, 3],
};

/** `box` with these `sides` moved by `shift`, across and down, as far as they can go. */
function moved(box, sides, shift) {
  const next = [...box];
  for (const axis of [0, 1]) {
    const [low, high] = [box[axis], box[axis + 2]];
    const least = sides.includes(axis) ? -low : low + LEAST - high;
    const most = sides.includes(axis + 2) ? 1 - high : high - LEAST - low;
    for (const side of sides)
      if (side % 2 === axis) next[side] += Math.max(least, Math.min(most, shift[axis]));
  }
  return next;
}

function cropper(image, start) {
  let box = start;
  const [frame, size] = [h("div.frame"), h("p.hint", { role: "status" })];
  const set = (next) => {
    const [left, top, right, bottom] = (box = next);
    const percent = (share) => `${Math.round(100 * share)}%`;
    frame.style.inset = [top, 1 - right, 1 - bottom, left]
      .map((each) => `${100 * each}%`)
      .join(" ");
    fill(
      size,
      `Keeps ${percent(right - left)} of its width and ${percent(bottom - top)} of its height.`,
    );
  };
  const handle = ([label, sides]) => {
    const button = h("button", { "aria-label": label, "data-sides": sides.join("") });
    button.onpointerdown = (down) => {
      const [before, { width, height }] = [box, image.getBoundingClientRect()];
      button.setPointerCapture(down.pointerId);
      button.onpointermove = ({ clientX, clientY }) =>
        set(
          moved(before, sides, [
            (clientX - down.clientX) / width,
            (clientY - down.clientY) / height,
          ]),
        );
    };
    button.onlostpointercapture = () => (button.onpointermove = null);
    button.onkeydown = (event) => {
      const way = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[
        event.key
      ];
      if (!way) return;
      event.preventDefault();
      set(
        moved(
          box,
          sides,
          way.map((each) => each * STEP * (event.shiftKey ? 5 : 1)),
        ),
      );
    };
    return button;
  };
  fill(frame, Object.entries(HANDLES).map(handle));
  set(box);
  return { elements: [h("div.cropper", {}, h("div", {}, image, frame)), size], read: () => box };
}

/** With its `blob`. A crop that was saved and opened again has only its cropped picture. */
async function wholeOf(path) {
  const [crop, own] = [
    cropOf(path),
    { key: work().files[path], ending: endingOf(path), box: WHOLE },
  ];
  for (const each of [crop, own].filter(Boolean)) {
    const blob = await pictureBlob(each.key, each.ending);
    if (blob) return { ...each, blob };
  }
  throw new Problem({ message: "This picture was not kept when mazeprint stopped. Add it again." });
}

export async function cropPicture(path, name) {
  const { blob, key, ending, box } = await wholeOf(path);
  // A drawing's own size may leave bands beside its frame, which are no part of it.
  const shown = ending === ".svg" ? (await cut(blob, ending, WHOLE)).blob : blob;
  const image = showBlob(h("img", { alt: name, draggable: false }), shown);
  await image.decode().catch(() => {
    throw new Problem({
      message: `The browser cannot show ${name}, so it cannot be cropped here.`,
    });
  });
  image.style.setProperty("--shape", String(image.naturalWidth / image.naturalHeight));
  const { elements, read } = cropper(image, box);
  const apply = async (box) => {
    dialog.close();
    if (String(box) === String(WHOLE)) return alterPicture(path, { key, ending, crop: undefined });
    const part = await cut(blob, ending, box);
    alterPicture(path, {
      key: await hold(part.blob),
      ending: part.ending,
      crop: { key, ending, box },
    });
  };
  const button = (look, words, choice) =>
    h(`button.${look}`, { onclick: () => expectChange(apply(choice())).catch(report) }, words);
  const dialog = openDialog(`Crop “${name}”`, [
    h("p.hint", {}, "Drag the corners, or reach them with Tab and move them with the arrow keys."),
    elements,
    h(
      "div.line",
      {},
      button("primary", "Crop", read),
      button("plain", "Use the whole picture", () => WHOLE),
    ),
  ]);
  dialog.addEventListener("close", () => URL.revokeObjectURL(image.src));
}
