// One page, large, with all that can be changed on it.

import { control } from "../controls/index.js";
import { kindGist } from "../controls/kinds.js";
import { byId, fill, h, icon, live, showBlob } from "../dom.js";
import { downloadPages } from "../downloads.js";
import { fold } from "../folds.js";
import { choiceLabel, listOf } from "../form.js";
import { showProblem } from "../problems.js";
import { sight } from "../store.js";
import { drawingOf, jobFor } from "./drawings.js";
import { editOf, isChanged, isKept, keep, MazeScope, reset } from "./edits.js";
import { drop, moveBy, moveToNumber, remove } from "./order.js";
import { Others } from "./others.js";
import { chooseOwnPages } from "./own-pages.js";
import { altOf, book } from "./pages.js";
import { pictureButtons, showSpots } from "./spots.js";
import { addNotes, closePage, draw, openPage } from "./view.js";

const HINTS = {
  cover: "Change it under “Cover design”, or drop your own art on it.",
  own: "It stands inside the printer’s margins, and counts in the page numbers.",
  answers: "The answers follow your mazes by themselves.",
};

const image = h("img");
let subject; // what the tools were made for
let others;
let shown;

export function findPage() {
  const { id, maze } = sight("page") ?? {};
  return book.pages.find((page) => (maze ? page.mazes?.includes(maze) : page.id === id));
}

const action = (picture, words, onclick) => h("button.plain", { onclick }, icon(picture), words);

function keepButton(maze) {
  const button = action("pin", "Keep", () => keep([maze], !isKept(editOf(maze))));
  button.title = "Shuffle leaves a kept maze as it is";
  return live(button, () => button.setAttribute("aria-pressed", String(isKept(editOf(maze)))));
}

function resetButton(maze) {
  const button = action("undo", "Reset", () => isChanged(editOf(maze)) && reset(maze));
  return live(button, () => button.setAttribute("aria-disabled", String(!isChanged(editOf(maze)))));
}

function placeTools() {
  const number = h("input", { type: "text", inputMode: "numeric", autocomplete: "off" });
  const read = () => (number.value = findPage()?.first ?? "");
  number.onchange = () => {
    if (Number(number.value)) moveToNumber(findPage(), Number(number.value));
    read();
  };
  live(number, () => number === document.activeElement || read());
  return h(
    "div.line.place",
    {},
    action("left", "Move earlier", () => moveBy(findPage(), -1)),
    action("right", "Move later", () => moveBy(findPage(), 1)),
    findPage().mazes && h("label", {}, "Number", number),
  );
}

function mazeTools(maze) {
  const scope = new MazeScope(maze);
  const labels = (...names) =>
    names.flatMap((name) => listOf(scope.get(name)).map((value) => choiceLabel(name, value)));
  const folded = (heading, names, gist = () => labels(...names)) =>
    fold(heading, () => names.map((name) => control(name, scope)), {
      key: `${heading} of a maze`,
      gist: () => gist().join(", "),
    });
  others = new Others(maze);
  return [
    others.element,
    h(
      "div.line",
      {},
      keepButton(maze),
      resetButton(maze),
      action("close", "Leave out", () => drop([maze])),
    ),
    control("level", scope),
    h(
      "div",
      {},
      folded("Kind", ["puzzle"], () => kindGist(scope)),
      folded("Shape", ["shape"]),
      folded("Grid and drawing", ["grid", "draw"]),
      fold("Pictures", () => pictureButtons(maze), { key: "Pictures of a maze" }),
      fold("Place in the book", placeTools),
    ),
  ];
}

function tools(page, maze) {
  others = null;
  return [
    maze ? mazeTools(maze) : HINTS[page.kind] && h("p.hint", {}, HINTS[page.kind]),
    page.own && [placeTools(), action("close", "Remove this page", () => remove(findPage()))],
    h(
      "div.line",
      {},
      action("download", page.role === "front" ? "Download the cover" : "Download this page", () =>
        downloadPages([findPage()], "pdf"),
      ),
      page.role === "main" &&
        action("plus", "Add a page after it", () => chooseOwnPages(findPage())),
    ),
  ];
}

function showHead(page) {
  const pages = book.pages.filter((each) => !each.dropped);
  fill(byId("page-name"), page.name, page.role === "main" && h("span", {}, `page ${page.number}`));
  for (const [id, step] of Object.entries({ "page-before": -1, "page-after": 1 })) {
    const next = pages[pages.indexOf(page) + step];
    byId(id).setAttribute("aria-disabled", String(!next));
    byId(id).onclick = () => next && openPage(next);
  }
  byId("close-page").onclick = closePage;
  byId("editor").onkeydown = ({ key }) => void (key === "Escape" && closePage());
}

export function showEditor() {
  const [page, { maze }] = [findPage(), sight("page")];
  const paper = byId("large");
  if (subject !== (maze ?? page.id)) {
    subject = maze ?? page.id;
    image.removeAttribute("src");
    shown = null;
    fill(paper, image, h("div.spots"));
    fill(byId("page-tools"), tools(page, maze)).scrollTop = 0;
    showProblem();
  }
  showHead(page);
  paper.dataset.kind = page.kind;
  // The whole cover, with its back and spine, has a shape of its own.
  const isCover = page.role === "front";
  const own = isCover ? { ...page, role: "cover", stamp: `whole ${page.stamp}` } : page;
  const setShape = (shape) => paper.style.setProperty("--shape", shape);
  image.onload = () => setShape(image.naturalWidth / image.naturalHeight);
  if (!shown) setShape(book.work.plan.shape);
  image.alt = isCover ? "Preview, the cover: back, spine and front" : altOf(page);
  const neighbours = book.pages.slice(book.pages.indexOf(page) + 1).filter(({ stamp }) => stamp);
  const jobs = () => [
    jobFor(book.work, own),
    ...(others?.jobs(page) ?? []),
    ...neighbours.slice(0, 1).map((each) => jobFor(book.work, each)),
  ];
  if (others) others.onMore = showEditor;
  draw(jobs(), 1, byId("editor"), () => {
    const drawing = drawingOf(own.stamp);
    paper.classList.toggle("waiting", !drawing);
    others?.show();
    if (!drawing || drawing.blob === shown) return;
    showBlob(image, (shown = drawing.blob));
    addNotes(drawing);
    showSpots(paper.lastElementChild, drawing.mazes ?? [], maze, (other) =>
      openPage(findPage(), other),
    );
  });
}
