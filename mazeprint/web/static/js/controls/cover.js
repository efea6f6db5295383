// A cover's layout, hero and colours, picked from pictures; and the copyright page.

import { isOwnTopic, ownPictures } from "../art/folder.js";
import { pictureOf } from "../art/pictures.js";
import { fill, h, live } from "../dom.js";
import { choiceLabel } from "../form.js";
import { currentPlan } from "../preview.js";
import { work } from "../store.js";
import { bound, choices } from "./choices.js";
import { bare, group } from "./field.js";
import { uploadLink } from "./file.js";
import { findButton } from "./pictures.js";
import { automatic, pictured } from "./tiles.js";

/** A book file's "auto" is the same as no choice. */
function picker(about, scope, holder, offered) {
  const binding = bound(about, scope);
  const read = () => binding.read().filter((value) => value !== "auto");
  choices(holder, [automatic(scope), ...offered], { ...binding, read });
  return holder;
}

const without = (about, ...values) => about.choices.filter(({ value }) => !values.includes(value));

export function layoutControl(about, scope) {
  const offered = pictured(about, without(about, "auto"));
  return group(about, scope, picker(about, scope, h("div.tiles.full.tall"), offered));
}

export function themeControl(about, scope) {
  const offered = pictured(about, without(about, "auto", "topic"));
  return group(about, scope, picker(about, scope, h("div.tiles.small.full"), offered));
}

/** The pictures on offer follow the topic. */
export function heroControl(about, scope) {
  const ways = h(
    "div.row",
    {},
    findButton(about, scope, "More heroes…"),
    uploadLink(about, scope, "Your own hero…", "plain"),
  );
  const control = group(about, scope);
  const label = control.firstChild;
  let shown;
  return live(control, () => {
    const heroes = currentPlan()?.heroes ?? [];
    const own = isOwnTopic() ? ownPictures() : [];
    const now = JSON.stringify([heroes, own.map(({ path }) => [path, work().files[path]])]);
    if (now === shown) return;
    shown = now;
    const ownTiles = own.map(({ path, name }) => ({
      value: path,
      label: name,
      picture: pictureOf(path),
    }));
    const offered = heroes.map((value) => ({
      value,
      label: choiceLabel(about.name, value).replaceAll("-", " "),
    }));
    fill(
      control,
      label,
      picker(about, scope, h("div.tiles.small"), own.length ? ownTiles : pictured(about, offered)),
      ways,
    );
  });
}

/** A year or an ISBN implies the page, so turning it off clears them. */
export function copyrightControl(about, scope, controls) {
  const input = h("input", { type: "checkbox" });
  const off = { copyright: false, year: undefined, isbn: undefined };
  input.onchange = () =>
    scope.setAll(input.checked ? { copyright: true } : off, { option: about.name });
  const words = h("textarea", {
    rows: 2,
    placeholder: about.hint,
    "aria-label": "Your own copyright notice",
  });
  words.oninput = () => scope.set(about.name, words.value.trim() || true, { typed: true });
  const details = h(
    "div.stack.follows",
    {},
    h("div.row", {}, controls(["year", "isbn"], scope)),
    words,
  );
  const control = bare(about, scope, h("label.switch", {}, input, about.label), details);
  return live(control, () => {
    const own = scope.get(about.name);
    input.checked = Boolean(own || scope.get("year") || scope.get("isbn"));
    details.hidden = !input.checked && !details.contains(document.activeElement);
    if (words !== document.activeElement) words.value = typeof own === "string" ? own : "";
  });
}
