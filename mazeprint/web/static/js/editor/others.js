// A few other mazes for one place in the book, to pick from.

import { h, icon, showBlob } from "../dom.js";
import { drawingOf, failureOf } from "./drawings.js";
import { besideCode, editMaze, editOf, putEdits } from "./edits.js";
import { book } from "./pages.js";

const AT_ONCE = 6;

const redone = (redo) => ({ redo: redo || undefined });

export class Others {
  #cards;
  #first;
  #keys = [];
  #maze;
  onMore = () => {};

  constructor(maze) {
    this.#maze = maze;
    this.#first = AT_ONCE * Math.floor(Number(editOf(maze).redo ?? 0) / AT_ONCE);
    this.#cards = Array.from({ length: AT_ONCE }, (_, at) => {
      const image = h("img", { alt: "" });
      const onclick = () => editMaze(maze, redone(this.#first + at));
      return { image, shown: null, button: h("button.paper", { onclick }, image) };
    });
    const turn = (step) => () => {
      this.#first = Math.max(0, this.#first + step * AT_ONCE);
      for (const card of this.#cards) card.image.removeAttribute("src");
      this.onMore();
    };
    this.back = h(
      "button.quiet",
      { onclick: turn(-1), "aria-label": "Earlier choices" },
      icon("left"),
    );
    const more = h("button.quiet", { onclick: turn(1) }, "More mazes", icon("right"));
    this.element = h(
      "div.others",
      { role: "group", "aria-label": "Mazes for this place" },
      h("div.line", {}, h("span.label", {}, "Pick a maze for this place"), this.back, more),
      h(
        "div.cards",
        {},
        this.#cards.map(({ button }) => button),
      ),
    );
  }

  /** Each is the same page of a work that differs in this maze alone. */
  jobs({ role, number }) {
    const { asked, files } = book.work;
    const jobs = this.#cards.map((_, at) => {
      const values = besideCode(redone(this.#first + at));
      const table = putEdits({ ...asked.table }, [[this.#maze, values]]);
      const key = JSON.stringify([Object.entries(table).sort(), files, number]);
      return { key, asked: { ...asked, table, role, number }, files };
    });
    this.#keys = jobs.map(({ key }) => key);
    return jobs;
  }

  show() {
    const edit = editOf(this.#maze);
    this.back.hidden = !this.#first;
    this.element.style.setProperty("--shape", book.work.plan.shape);
    this.#cards.forEach((card, at) => {
      const [redo, drawing] = [this.#first + at, drawingOf(this.#keys[at])];
      const { button, image } = card;
      button.setAttribute("aria-label", `Choice ${redo + 1}`);
      button.setAttribute("aria-pressed", String(!edit.code && redo === Number(edit.redo ?? 0)));
      button.disabled = Boolean(failureOf(this.#keys[at]));
      button.classList.toggle("waiting", !drawing && !button.disabled);
      if (!drawing || (drawing.blob === card.shown && image.src)) return;
      showBlob(image, (card.shown = drawing.blob));
      // Only this maze's share of the page is shown.
      const { box } = drawing.mazes.find(({ number }) => number === this.#maze);
      const [left, top, width, height] = box;
      const side = 1.06 * Math.max(width, height);
      image.style.scale = String(1 / side);
      image.style.translate = [left + width / 2, top + height / 2]
        .map((middle) => `${(100 * (0.5 - middle)) / side}%`)
        .join(" ");
    });
  }
}
