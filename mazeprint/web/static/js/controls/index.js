// The control for an option: one made for it, or else the usual one for its kind.

import { h, live } from "../dom.js";
import { form } from "../form.js";
import { command } from "../store.js";
import { copyrightControl, heroControl, layoutControl, themeControl } from "./cover.js";
import { fileControl, questionsControl } from "./file.js";
import { kindsControl } from "./kinds.js";
import { maskControl, outlineOf } from "./mask.js";
import { pictureControl, shapeControl } from "./pictures.js";
import { pupilsControl } from "./pupils.js";
import { ageControl, levelControl } from "./ranges.js";
import { seriesControl } from "./series.js";
import {
  chipsControl,
  coverControl,
  eitherControl,
  paperControl,
  selectControl,
  shareControl,
  switchControl,
} from "./simple.js";
import { tilesControl, topicControl } from "./tiles.js";
import { codeControl, countControl, textControl } from "./typed.js";

const BY_NAME = {
  topic: topicControl,
  age: ageControl,
  level: levelControl,
  grid: tilesControl,
  draw: tilesControl,
  shape: shapeControl,
  mask: (about, scope) => maskControl(about, scope, controls),
  reveal: (about, scope) => pictureControl(about, scope, outlineOf("reveal", scope, controls)),
  questions: questionsControl,
  sums: (about, scope) => chipsControl(about, scope, about.choices),
  mask_fill: chipsControl,
  puzzle: (about, scope) => kindsControl(about, scope, controls),
  roster: (about, scope) => pupilsControl(about, scope, controls),
  paper: paperControl,
  cover: coverControl,
  cover_layout: layoutControl,
  cover_hero: heroControl,
  theme: themeControl,
  copyright: (about, scope) => copyrightControl(about, scope, controls),
  count: countControl,
  code: codeControl,
  avoid: seriesControl,
};

const BY_KIND = {
  switch: switchControl,
  either: eitherControl,
  choice: (about, scope) => (about.many ? chipsControl : selectControl)(about, scope),
  share: shareControl,
  file: fileControl,
  picture: pictureControl,
};

export function control(name, scope) {
  const about = form.controls.get(name);
  const element = (BY_NAME[name] ?? BY_KIND[about.kind] ?? textControl)(about, scope);
  // The kinds stay within reach: a code may need the questions or the picture under one of them.
  const isSettled = about.settled_by_a_code && name !== "puzzle";
  const below = h("p.hint", {}, "Some sections have their own. A choice here replaces those.");
  return live(element, () => {
    element.inert = isSettled && command() === "maze" && Boolean(scope.get("code"));
    if (scope.isSetBelow(name) && command() === "book") element.append(below);
    else below.remove();
  });
}

export const controls = (names, scope) =>
  names.filter((name) => scope.offers(name)).map((name) => control(name, scope));
