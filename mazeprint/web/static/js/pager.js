// Showing where in the pages the preview stands.

import { byId, fill, h } from "./dom.js";
import { command } from "./store.js";
import { landmarks } from "./views.js";

export function showPlace(views, stop) {
  const last = views.length - 1;
  byId("pager").hidden = byId("back").hidden = byId("forward").hidden = !last;
  // Not `disabled`: a button that has the focus would lose it.
  byId("back").setAttribute("aria-disabled", String(stop === 0));
  byId("forward").setAttribute("aria-disabled", String(stop === last));
  Object.assign(byId("slider"), { max: last, value: stop });
  byId("slider").setAttribute(
    "aria-valuetext",
    views[stop].pages.map((page) => page.caption).join(", "),
  );

  const jumps = byId("jumps");
  const marks = landmarks(views, command());
  if (jumps.textContent !== marks.map(([label]) => label).join("")) {
    fill(
      jumps,
      marks.map(([label]) => h("button", {}, label)),
    );
  }
  const passed = marks.findLastIndex(([, at]) => at <= stop);
  marks.forEach(([label, at], place) => {
    jumps.children[place].setAttribute("value", at);
    jumps.children[place].setAttribute(
      "aria-current",
      String(place === passed && (label !== "Cover" || at === stop)),
    );
  });
}
