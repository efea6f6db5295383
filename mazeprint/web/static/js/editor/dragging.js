// Dragging a tile to another place: by any part of it with a mouse, and by its grip with a finger.

import { h } from "../dom.js";

const LEAST_PIXELS = 6;
const EDGE_PIXELS = 48;
const SCROLL_PIXELS = 14;

/** -1 near `low`, 1 near `high`, and else 0. */
const nearEdge = (at, low, high) =>
  Number(at > high - EDGE_PIXELS) - Number(at < low + EDGE_PIXELS);

function nearest(sheet, x, y) {
  const frame = sheet.getBoundingClientRect();
  if (x < frame.left - EDGE_PIXELS || y > frame.bottom + EDGE_PIXELS) return null;
  // The pointer may be in a gap between tiles.
  const around = [0, -16, 16].flatMap((down) => [0, -16, 16].map((across) => [across, down]));
  return around
    .map(([across, down]) => document.elementFromPoint(x + across, y + down)?.closest(".tile"))
    .find(Boolean);
}

function drag(sheet, tile, start, onDrop) {
  const ended = new AbortController();
  let { clientX: x, clientY: y } = start;
  let carried, target, after;
  const mark = (next) => {
    target?.removeAttribute("data-drop");
    target = next === tile ? null : next;
    const box = target?.getBoundingClientRect();
    after = box && x > box.left + box.width / 2;
    target?.setAttribute("data-drop", after ? "after" : "before");
  };
  const scroll = () => {
    if (ended.signal.aborted) return;
    const { left, right, top, bottom } = sheet.getBoundingClientRect();
    sheet.scrollBy(
      SCROLL_PIXELS * nearEdge(x, left, right),
      SCROLL_PIXELS * nearEdge(y, top, bottom),
    );
    mark(nearest(sheet, x, y));
    requestAnimationFrame(scroll);
  };
  const follow = (event) => {
    ({ clientX: x, clientY: y } = event);
    if (!carried && Math.hypot(x - start.clientX, y - start.clientY) < LEAST_PIXELS) return;
    if (!carried) {
      carried = h("img.carried", { alt: "", src: tile.querySelector("img").src || undefined });
      document.body.append(carried);
      tile.classList.add("lifted");
      sheet.setPointerCapture(event.pointerId); // so that letting go is no click on the tile
      requestAnimationFrame(scroll);
    }
    carried.style.translate = `${x}px ${y}px`;
    mark(nearest(sheet, x, y));
  };
  const end = (event) => {
    if (event.type === "keydown" && event.key !== "Escape") return;
    ended.abort();
    if (event.type === "pointerup" && target) onDrop(tile, target, after);
    mark(null);
    carried?.remove();
    tile.classList.remove("lifted");
  };
  document.addEventListener("pointermove", follow, { signal: ended.signal });
  for (const type of ["pointerup", "pointercancel", "keydown"])
    document.addEventListener(type, end, { signal: ended.signal });
}

/** `onDrop` gets the tile, the one that it was dropped on, and whether it goes after that. */
export function listenForDragging(sheet, onDrop) {
  sheet.onpointerdown = (event) => {
    const handle = event.pointerType === "touch" ? ".grip" : ".grip, .paper";
    const tile = event.target.closest(handle)?.closest(".movable");
    if (tile && event.button === 0) drag(sheet, tile, event, onDrop);
  };
}
