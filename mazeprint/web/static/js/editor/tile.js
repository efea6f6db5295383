// One page on the sheet: its picture, its name, and the buttons that stand on it.

import { fill, h, icon, showBlob } from "../dom.js";
import { drawingOf, failureOf } from "./drawings.js";
import { isChanged, isKept, keep } from "./edits.js";
import { bringBack, remove } from "./order.js";
import { chooseOwnPages } from "./own-pages.js";
import { altOf, isMovable } from "./pages.js";
import { addNotes, openPage } from "./view.js";

const tool = (look, picture, onclick) => h(`button.tool.${look}`, { onclick }, icon(picture));

function label(button, words) {
  button.setAttribute("aria-label", words);
  button.title = words;
}

export class Tile {
  #image = h("img", { draggable: false });
  #caption = h("p.caption");
  #tools = null;
  #shown = null;
  #edits = [];
  page = null;

  constructor() {
    const onclick = () => (this.page.dropped ? bringBack(this.page) : openPage(this.page));
    this.button = h("button.paper", { onclick, "aria-describedby": "sheet-keys" }, this.#image);
    this.element = h("li.tile", {}, this.button, this.#caption);
  }

  get isKept() {
    return this.#edits.length > 0 && this.#edits.every(isKept);
  }

  /** `edits` are the work's, by number. */
  set(page, edits) {
    if (page.dropped && this.page?.mazes.length > 1) this.#image.removeAttribute("src");
    this.page = page;
    this.#edits = (page.mazes ?? []).map((number) => edits.get(number) ?? { number });
    const hasChanged = !page.dropped && this.#edits.some(isChanged);
    Object.assign(this.element.dataset, { id: page.id, kind: page.kind });
    this.element.classList.toggle("movable", isMovable(page));
    this.#image.alt = page.role ? altOf(page) : "";
    const about = [page.name, hasChanged && "changed", this.isKept && "kept"].filter(Boolean);
    this.button.setAttribute("aria-label", page.dropped ? "Bring back" : about.join(", "));
    fill(
      this.#caption,
      h("span.name", {}, page.name),
      hasChanged && h("span.changed", {}, "changed"),
      page.role === "main" && h("span.number", {}, `p. ${page.number}`),
    );
  }

  /** Only one tile is in the order of tabbing. Arrow keys reach the others. */
  set isTabStop(value) {
    for (const button of this.element.querySelectorAll("button")) button.tabIndex = value ? 0 : -1;
  }

  /** Once it is in sight: a long book has thousands. */
  show() {
    const { page } = this;
    const drawing = drawingOf(page.stamp);
    if (drawing && drawing.blob !== this.#shown)
      showBlob(this.#image, (this.#shown = drawing.blob));
    if (drawing) addNotes(drawing);
    const hasFailed = Boolean(page.refused || failureOf(page.stamp));
    this.element.classList.toggle("failed", hasFailed);
    this.element.classList.toggle("waiting", !drawing && !page.dropped && !hasFailed);
    const { pin, out, add, grip } = (this.#tools ??= this.#madeTools());
    const name = page.own ? page.name : page.name.toLowerCase();
    label(pin, `Keep ${name} when shuffling`);
    label(out, page.own ? `Remove ${name}` : `Leave out ${name}`);
    label(add, `Add your own page after ${name}`);
    pin.setAttribute("aria-pressed", String(this.isKept));
    pin.hidden = !page.mazes || Boolean(page.dropped);
    out.hidden = grip.hidden = !isMovable(page);
    add.hidden = page.role !== "main";
  }

  #madeTools() {
    const tools = {
      pin: tool("pin", "pin", () => keep(this.page.mazes, !this.isKept)),
      out: tool("out", "close", () => remove(this.page)),
      add: tool("add", "plus", () => chooseOwnPages(this.page)),
      grip: h("span.tool.grip", { title: "Drag to move" }, icon("grip")),
    };
    this.element.append(...Object.values(tools));
    this.isTabStop = this.button.tabIndex === 0;
    return tools;
  }

  discard() {
    URL.revokeObjectURL(this.#image.src);
    this.element.remove();
  }
}
