// A book's pages in their order, as Python last planned them or as the user has since moved them.
// Each has an `id` that lasts through a move, and its `mazes` or its `own` file if it can be moved.

import { work } from "../store.js";
import { editsIn } from "./edits.js";

const NAMES = {
  title: "Title page",
  copyright: "Copyright",
  belongs: "Belongs to",
  contents: "Contents",
  rules: "How to play",
  front: "First words",
  back: "Last words",
  opener: "New section",
  answers: "Answers",
  overleaf: "Answers",
  certificate: "Certificate",
  blank: "Blank",
};

/** The `work` that was planned, with Python's `plan`, and its `pages`. */
export const book = { work: null, pages: [] };

export const isMovable = (page) => !page.dropped && Boolean(page.mazes || page.own);

export const droppedPage = (number) => ({
  id: `maze ${number}`,
  kind: "dropped",
  name: "Left out",
  mazes: [number],
  dropped: true,
});

/** For all the pages of a file, until Python has counted them. */
export const ownPage = (file) => ({
  id: `own ${file} 1 1`,
  kind: "own",
  name: file,
  own: { file },
});

/** Names mazes by the numbers that they are printed with. */
export function named(pages) {
  let before = 0;
  for (const page of pages.filter((each) => each.mazes && !each.dropped)) {
    const [first, last] = [before + 1, (before += page.mazes.length)];
    page.name = first === last ? `Maze ${first}` : `Mazes ${first}–${last}`;
    page.first = first;
  }
  return pages;
}

function pagesOf(plan, role) {
  const seen = {};
  return (plan.leaves[role] ?? []).map((leaf, at) => {
    const kind = plan.plans[role][at];
    const sort = leaf.own ? `own ${leaf.own.file} ${leaf.own.page}` : `${role} ${kind}`;
    const id = leaf.mazes
      ? `maze ${leaf.mazes[0]}`
      : `${sort} ${(seen[sort] = (seen[sort] ?? 0) + 1)}`;
    const name = leaf.own ? leaf.own.file.replace(/^.*\//, "") : (NAMES[kind] ?? "Page");
    return { ...leaf, id, kind, role, number: at + 1, name };
  });
}

/** One that is left out stands where it would come back to. */
function addDropped(pages, { plan, asked }) {
  const edits = editsIn(asked.table);
  for (const { number, drop, move_to } of edits.values()) {
    if (drop !== true || number > plan.drafted) continue;
    const comesBefore = (page) =>
      move_to
        ? page.first < Number(move_to)
        : page.mazes.some((other) => other < number && !edits.get(other)?.move_to);
    const last = pages.findLastIndex((page) => page.mazes && comesBefore(page));
    const at = last < 0 ? pages.findIndex((page) => page.mazes) : last + 1;
    pages.splice(at, 0, droppedPage(number));
  }
}

/** A file that was refused gets a page all the same, so that it can be removed. */
function addRefused(pages) {
  const plain = (file) => String(file).replace(/^.*[/\\]/, "");
  for (const { file } of [work().table.page ?? []].flat()) {
    if (!file || pages.some(({ own }) => own && plain(own.file) === plain(file))) continue;
    const at = pages.findIndex((page) => page.mazes);
    pages.splice(at, 0, { ...ownPage(file), refused: true });
  }
}

export function takePlan(planned) {
  const front = pagesOf(planned.plan, "cover").map((page) => ({
    ...page,
    role: "front",
    stamp: `front ${page.stamp}`,
    name: "Front cover",
  }));
  const pages = named([
    ...front,
    ...pagesOf(planned.plan, "main"),
    ...pagesOf(planned.plan, "answers"),
  ]);
  addDropped(pages, planned);
  addRefused(pages);
  Object.assign(book, { work: planned, pages });
}

export function altOf({ role, number, name }) {
  if (role === "front") return "Preview, front cover";
  return `Preview, ${role === "answers" ? "answers, " : ""}page ${number}: ${name.toLowerCase()}`;
}
