// Choices that are pictures.

import { artFolder, ownPictures } from "../art/folder.js";
import { ownArt, pictureOf } from "../art/pictures.js";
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
  const own = ownPictures()
    .slice(0, 1)
    .map(({ path }) => ({ value: artFolder(), label: "Your own", picture: pictureOf(path) }));
  const offered = [...pictured(about), ...own, ...none];
  return tiles(about, scope, h("div.tiles.full"), offered, scope.isWhole && ownArt());
}
