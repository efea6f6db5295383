// Choices that are pictures.

import { h, icon } from "../dom.js";
import { thumbnail } from "../thumbnails.js";
import { bound, choices } from "./choices.js";
import { group, unsetLabel } from "./field.js";

export const automatic = (scope) => ({
  value: "",
  label: unsetLabel(scope, "Auto"),
  picture: icon("auto"),
});

export const pictured = (about, offered = about.choices) =>
  offered.map((choice) => ({ ...choice, picture: thumbnail(about.name, choice.value) }));

export function tiles(about, scope, holder, offered, ...after) {
  const mix = choices(holder, offered, bound(about, scope));
  return group(about, scope, mix, holder, after);
}

export const tilesControl = (about, scope) =>
  tiles(about, scope, h("div.tiles"), [automatic(scope), ...pictured(about)]);

export function topicControl(about, scope) {
  const none = scope.isWhole
    ? pictured(about, [{ value: "", label: "No topic" }])
    : [automatic(scope)];
  return tiles(about, scope, h("div.tiles.full"), [...pictured(about), ...none]);
}
