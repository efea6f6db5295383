// The lines over and under the preview: what this is, and what mazeprint noticed.

import { byId, counted, fill, h } from "./dom.js";
import { choiceLabel } from "./form.js";

export function showSummary({ asked: { command, table }, plan, notes }) {
  const { title, count } = plan.settled;
  const pages = counted(plan.plans.main.length, "page");
  const paper = choiceLabel("paper", table.paper ?? "letter");
  const facts = {
    book: () => [counted(count, "maze"), pages, paper],
    worksheet: () => [counted(count, "sheet"), `${pages} in all`, paper],
    maze: () => [`Code ${plan.code}`],
  }[command]();
  const usual = table.code ? "Your maze, from its code" : "One maze";
  fill(byId("heading"), (command === "book" ? title : table.title || title) || usual);
  fill(byId("summary"), facts.join("  ·  "));
  fill(
    byId("notes"),
    [...notes].map((note) => h("li", {}, note)),
  ).hidden = !notes.size;
}
