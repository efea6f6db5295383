// Moving, leaving out and adding pages. Each changes the list of pages, which is then spelled as
// the work's `move_to`, `drop` and [[page]] tables.

import { announce } from "../dom.js";
import { take } from "../files.js";
import { change } from "../store.js";
import { editsIn, putEdits } from "./edits.js";
import { book, droppedPage, isMovable, named, ownPage } from "./pages.js";

const FRONT_MATTER = ["belongs", "contents", "front", "rules"];
const BACK_MATTER = ["answers", "back", "certificate"];

const ascends = (numbers) => numbers.every((number, at) => !at || numbers[at - 1] < number);
const printed = (pages) => pages.flatMap((page) => (!page.dropped && page.mazes) || []);

/** Only those that are out of their turn get a `move_to`: the rest close up round them. */
function moves(table, touched) {
  const [order, edits] = [printed(book.pages), editsIn(table)];
  const before = order.filter((number) => edits.get(number)?.move_to);
  const candidates = new Set([...touched, ...before]);
  const moved = new Set(candidates);
  for (const number of candidates)
    if (ascends(order.filter((each) => each === number || !moved.has(each)))) moved.delete(number);
  return [...candidates].map((number) => [
    number,
    { move_to: moved.has(number) ? order.indexOf(number) + 1 : undefined },
  ]);
}

function placeOf(at) {
  const [before, after] = [book.pages.slice(0, at), book.pages.slice(at + 1)];
  const has = (pages, kinds) =>
    pages.some((page) => page.role === "main" && kinds.includes(page.kind));
  if (!printed(after).length) return has(before, BACK_MATTER) ? { after: "answers" } : {};
  return { after: printed(before).length || (has(after, FRONT_MATTER) ? "title" : 0) };
}

/** Neighbours from one PDF share a table. */
function ownTables() {
  const tables = [];
  book.pages.forEach(({ own }, at) => {
    if (!own) return;
    const [table, last] = [{ file: own.file, ...placeOf(at) }, tables.at(-1)];
    if (!own.page || !/\.pdf$/i.test(own.file)) tables.push(table);
    else if (last?.pages && last.file === table.file && last.after === table.after)
      last.pages += `,${own.page}`;
    else tables.push({ ...table, pages: String(own.page) });
  });
  return tables;
}

function commit({ moved = [], edits = [], files = {}, option = "maze" }) {
  named(book.pages);
  const edit = (work) => {
    putEdits(work.table, [...moves(work.table, moved), ...edits]);
    work.table.page = ownTables();
    if (!work.table.page.length) delete work.table.page;
    Object.assign(work.files, files);
  };
  change(edit, { option, reordered: true });
}

const indexOf = (page) => book.pages.findIndex(({ id }) => id === page.id);

function whereIs(page) {
  if (page.mazes) return `${page.name.toLowerCase()} of ${printed(book.pages).length}`;
  const { after } = placeOf(indexOf(page));
  const known = {
    title: "after the title page",
    answers: "after the answers",
    0: "before the first maze",
    undefined: "after the last maze",
  };
  return known[after] ?? `after maze ${after}`;
}

/** To just before `target`, or just `after` it. */
export function move(chosen, target, after) {
  const [from, to] = [indexOf(chosen), indexOf(target) + Number(after)];
  if (from < 0 || indexOf(target) < 0 || to === from || to === from + 1) return;
  const [page] = book.pages.splice(from, 1);
  const { name } = page;
  book.pages.splice(to > from ? to - 1 : to, 0, page);
  commit({ moved: page.mazes, option: page.own ? "page" : "maze" });
  announce(`${name} is now ${whereIs(page)}.`);
}

/** Past `steps` of the pages that it can change places with, or back past them if negative. */
export function moveBy(page, steps) {
  const counts = (other) =>
    isMovable(other) || (page.own && [...FRONT_MATTER, ...BACK_MATTER].includes(other.kind));
  const at = indexOf(page);
  const way = steps > 0 ? book.pages.slice(at + 1) : book.pages.slice(0, at).reverse();
  let passed = way.filter((other) => other.role !== "answers" && counts(other));
  // The answers are passed as one, and so are the pages before the mazes.
  const isPartWay = (other, next) => !isMovable(other) && next && !isMovable(next);
  passed = passed.filter((other, place) => !isPartWay(other, passed[place + 1]));
  const target = passed.slice(0, Math.abs(steps)).at(-1);
  if (target) move(page, target, steps > 0);
  else announce(`${page.name} can go no ${steps > 0 ? "later" : "earlier"}.`);
}

/** So that it is printed with this number, or on the page that has it. */
export function moveToNumber(page, number) {
  const target = book.pages.findLast(
    (other) => !other.dropped && other.first <= Math.max(number, 1),
  );
  move(page, target, indexOf(target) > indexOf(page));
}

export function drop(numbers) {
  const at = book.pages.findIndex((page) => page.mazes?.includes(numbers[0]));
  const page = book.pages[at];
  const { name } = page;
  const rest = page.mazes.filter((number) => !numbers.includes(number));
  const kept = rest.length ? [{ ...page, id: `maze ${rest[0]}`, mazes: rest }] : [];
  book.pages.splice(at, 1, ...kept, ...numbers.map(droppedPage));
  commit({ edits: numbers.map((number) => [number, { drop: true }]) });
  announce(`${rest.length ? "The maze" : name} is left out.`);
}

export function bringBack(page) {
  Object.assign(page, { dropped: false, kind: "puzzles" });
  commit({ moved: page.mazes, edits: [[page.mazes[0], { drop: undefined }]] });
  announce(`It is back, as ${whereIs(page)}.`);
}

export function remove(page) {
  if (page.mazes) return drop(page.mazes);
  book.pages.splice(indexOf(page), 1);
  commit({ option: "page" });
  announce(`${page.name} is removed.`);
}

/** PDFs and pictures, after the page `target`; with none, before the first maze. */
export async function addOwnPages(chosen, target) {
  const [files, added] = [{}, []];
  for (const file of chosen) {
    const { name, files: own } = await take(file, undefined, files);
    Object.assign(files, own);
    added.push(ownPage(name));
  }
  const at = target ? indexOf(target) + 1 : book.pages.findIndex((page) => page.mazes);
  for (const page of added) if (indexOf(page) >= 0) page.id += " again";
  book.pages.splice(at, 0, ...added);
  commit({ files, option: "page" });
  announce(`${added[0].name} is added ${whereIs(added[0])}.`);
  return added[0];
}
