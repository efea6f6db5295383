// The book as a sheet of thumbnails. Those in sight are drawn first, and then the next few.

import { byId } from "../dom.js";
import { work } from "../store.js";
import { kindsShowing } from "../views.js";
import { listenForDragging } from "./dragging.js";
import { jobFor } from "./drawings.js";
import { editsIn } from "./edits.js";
import { move, moveBy, remove } from "./order.js";
import { chooseOwnPages } from "./own-pages.js";
import { book, isMovable } from "./pages.js";
import { Tile } from "./tile.js";
import { draw, view } from "./view.js";

const AHEAD = 10;
const sheet = byId("sheet");
const tiles = new Map();
let tabStop;

const inOrder = () => book.pages.map(({ id }) => tiles.get(id));

/** The page whose tile holds this element, if any does. */
export const pageAt = (element) => tiles.get(element?.closest(".tile")?.dataset.id)?.page;

function setTabStop(tile) {
  if (tabStop) tabStop.isTabStop = false;
  (tabStop = tile).isTabStop = true;
}

export function focusTile(id, how = { block: "nearest" }) {
  const tile = tiles.get(id) ?? tabStop;
  tile?.button.focus({ preventScroll: true });
  tile?.element.scrollIntoView({ ...how, inline: how.block });
}

export function showSheet() {
  const focused = /** @type {HTMLElement} */ (document.activeElement);
  const place = [...sheet.children].findIndex((each) => each.contains(focused));
  const [edits, ids] = [editsIn(work().table), new Set(book.pages.map(({ id }) => id))];
  for (const [id, tile] of tiles) if (!ids.has(id) && tiles.delete(id)) tile.discard();
  let next = sheet.firstElementChild;
  for (const page of book.pages) {
    if (!tiles.has(page.id)) tiles.set(page.id, Object.assign(new Tile(), { isTabStop: false }));
    const tile = tiles.get(page.id);
    tile.set(page, edits);
    if (tile.element === next) next = next.nextElementSibling;
    else sheet.insertBefore(tile.element, next);
  }
  if (!tabStop?.element.isConnected) setTabStop(inOrder()[Math.max(place, 0)] ?? inOrder().at(-1));
  sheet.style.setProperty("--shape", book.work.plan.shape);
  drawInSight();
  if (place >= 0 && (!focused.checkVisibility() || focused !== document.activeElement))
    (focused.checkVisibility() ? focused : tabStop.button).focus({ preventScroll: true });
}

/** The first of the tiles that are in sight, and the one after the last. */
function inSight(all) {
  const frame = sheet.getBoundingClientRect();
  const firstThat = (test) => {
    let [low, high] = [0, all.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (test(all[middle].element.getBoundingClientRect())) high = middle;
      else low = middle + 1;
    }
    return low;
  };
  const first = firstThat((box) => box.bottom > frame.top && box.right > frame.left);
  return [first, firstThat((box) => box.top >= frame.bottom || box.left >= frame.right)];
}

function drawInSight() {
  if (view() !== "sheet" || !tiles.size) return;
  const all = inOrder().filter(Boolean);
  const [first, end] = inSight(all);
  const seen = all.slice(first, end);
  const near = [...all.slice(end, end + AHEAD), ...all.slice(Math.max(0, first - AHEAD), first)];
  const jobs = (some) =>
    some.filter(({ page }) => page.stamp).map(({ page }) => jobFor(book.work, page));
  // The page that is being worked on is the likeliest to have changed.
  const urgent = jobs(
    seen.toSorted((one, other) => Number(other === tabStop) - Number(one === tabStop)),
  );
  draw([...urgent, ...jobs(near)], urgent.length, sheet, () => {
    for (const tile of [...seen, ...near]) tile.show();
  });
}

/** Brings a page on which the change shows into sight, unless one is. */
export function showChange({ option, section, maze, reordered }) {
  if (!option || maze || reordered) return;
  const number = book.work.plan.sections[section]?.[0];
  const shows = ({ page }) =>
    number
      ? page.number === number && page.role === "main"
      : kindsShowing(option).includes(page.kind);
  const all = inOrder();
  if (!all.slice(...inSight(all)).some(shows))
    all.find(shows)?.element.scrollIntoView({ block: "nearest", inline: "nearest" });
}

function onKey(event) {
  const page = pageAt(event.target);
  if (!page) return;
  const columns = getComputedStyle(sheet).gridTemplateColumns.split(" ").length;
  const across = sheet.scrollWidth > sheet.clientWidth ? 1 : columns;
  const steps = {
    ArrowLeft: -1,
    ArrowRight: 1,
    ArrowUp: -across,
    ArrowDown: across,
    Home: -book.pages.length,
    End: book.pages.length,
  }[event.key];
  if (event.key === "Delete" && isMovable(page)) remove(page);
  if (!steps || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  const at = book.pages.indexOf(page) + steps;
  if (!event.shiftKey) focusTile(book.pages[Math.max(0, Math.min(book.pages.length - 1, at))].id);
  else if (isMovable(page)) {
    moveBy(page, steps);
    focusTile(page.id);
  }
}

export function listenToSheet() {
  sheet.onkeydown = onKey;
  sheet.onscroll = drawInSight;
  new ResizeObserver(drawInSight).observe(sheet);
  sheet.addEventListener("focusin", ({ target }) => setTabStop(tiles.get(pageAt(target).id)));
  byId("add-page").onclick = () => chooseOwnPages();
  listenForDragging(sheet, (tile, target, after) => move(pageAt(tile), pageAt(target), after));
}
