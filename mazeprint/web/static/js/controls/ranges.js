// A row of steps to choose from, and a menu for where a range of them ends.

import { fill, h, live } from "../dom.js";
import { command } from "../store.js";
import { choices } from "./choices.js";
import { group, hintFor } from "./field.js";

const numbers = (first, last) =>
  Array.from({ length: last - first + 1 }, (_, at) => String(first + at));

function rangeControl(about, scope, steps, words) {
  const ends = () =>
    String(scope.get(about.name) ?? "")
      .toLowerCase()
      .split("-")
      .filter(Boolean);
  const offered = [
    { value: "", label: scope.isWhole ? words.unset : "Same" },
    ...steps.map((value) => ({ value, label: value === "adult" ? "Adult" : value })),
  ];
  const holder = h("div.chips.steps");
  choices(holder, offered, {
    read: () => ends().slice(0, 1),
    write: ([first]) => scope.set(about.name, first),
  });

  const last = h("select");
  last.onchange = () => scope.set(about.name, [ends()[0], last.value].filter(Boolean).join("-"));
  const aside = h("label.aside", {}, words.upTo, last);
  live(aside, () => {
    const [low, high = ""] = ends();
    const later = new Set(
      [...steps.filter((step) => Number(step) > Number(low)), high].filter(Boolean),
    );
    fill(
      last,
      h("option", { value: "" }, "–"),
      [...later].map((value) => h("option", { value }, value)),
    );
    last.value = high;
    aside.hidden = !later.size || command() === "maze" || scope.isOneMaze;
    for (const { value, parentElement } of holder.querySelectorAll("input")) {
      parentElement.classList.toggle(
        "within",
        Number(value) > Number(low) && Number(value) <= Number(high),
      );
    }
  });
  return group(about, scope, holder, aside, hintFor(about));
}

export const ageControl = (about, scope) =>
  rangeControl(about, scope, [...numbers(3, 10), "12", "adult"], { unset: "Any", upTo: "up to" });

export const levelControl = (about, scope) =>
  rangeControl(about, scope, numbers(1, 10), { unset: "Auto", upTo: "rising to" });
