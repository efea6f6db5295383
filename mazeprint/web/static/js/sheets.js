// The sheets of paper on the desk.

import { openDialog } from "./dialog.js";
import { byId, fill, h, icon, showBlob } from "./dom.js";

const USUAL_SHAPE = 0.77;
const desk = byId("pages");

const sheets = () => [...desk.querySelectorAll(".sheet")];

function clear(sheet) {
  const image = sheet.querySelector("img");
  if (image) URL.revokeObjectURL(image.src);
  image?.remove();
}

function enlarge(figure) {
  const { src } = figure.querySelector("img") ?? {};
  if (src)
    openDialog(figure.textContent, h("img.enlarged", { src, alt: "The page, enlarged" }), {
      wide: true,
    });
}

/** A sheet for each page of `view`. One that held a like page keeps it until the new one comes. */
export function layOut(view, shape) {
  for (const sheet of sheets().slice(view.pages.length)) {
    clear(sheet);
    sheet.parentElement.remove();
  }
  while (desk.children.length < view.pages.length) {
    const figure = h(
      "figure",
      { onclick: () => enlarge(figure) },
      h("div.sheet.waiting"),
      h("figcaption"),
    );
    desk.append(figure);
  }
  desk.classList.toggle("apart", Boolean(view.apart));
  desk.style.setProperty("--count", view.pages.length);
  desk.style.setProperty("--shape", shape);
  sheets().forEach((sheet, place) => {
    const { caption = "", front = false, kind = "" } = view.pages[place];
    sheet.classList.toggle("front", front);
    sheet.parentElement.dataset.kind = kind;
    if (sheet.nextSibling.textContent === caption) return;
    clear(sheet);
    fill(
      sheet.nextSibling,
      h("button", { "aria-label": `${caption}: look closer` }, caption, icon("zoom")),
    );
  });
}

export function showPage(place, page, blob) {
  const sheet = sheets()[place];
  const image = sheet.querySelector("img") ?? sheet.appendChild(h("img"));
  // A cover, or a maze with no paper, has a shape of its own.
  const ownShape = () =>
    sheet.parentElement.style.setProperty(
      "--shape",
      String(image.naturalWidth / image.naturalHeight),
    );
  if (page.front) sheet.parentElement.style.removeProperty("--shape");
  image.onload = page.front ? null : ownShape;
  image.alt = page.alt;
  showBlob(image, blob);
  sheet.classList.remove("waiting");
}

export function clearDesk() {
  for (const sheet of sheets()) clear(sheet);
  for (const id of ["pages", "heading", "summary", "notes"]) fill(byId(id));
  layOut({ pages: [{}, {}], apart: true }, USUAL_SHAPE);
}

export function markWaiting(waiting) {
  if (!desk.children.length) clearDesk();
  desk.setAttribute("aria-busy", waiting);
  for (const sheet of sheets()) sheet.classList.toggle("waiting", waiting);
}
