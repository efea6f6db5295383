// A part of the panel that opens. Its controls exist only while it is open.

import { fill, h, icon, live } from "./dom.js";
import { showProblem } from "./problems.js";
import { setSight, sight } from "./store.js";

/** `gist` says in a few words what is set inside. */
export function fold(heading, build, { gist = null, key = heading } = {}) {
  const body = h("div.stack");
  const words = h("span.gist");
  const details = h(
    "details.fold",
    { open: Boolean(sight(key)) },
    h("summary", {}, heading, words, icon("down")),
    body,
  );
  if (details.open) fill(body, build());
  details.ontoggle = () => {
    if (details.open === body.hasChildNodes()) return;
    setSight(key, details.open);
    fill(body, details.open && build());
    showProblem();
    if (details.open)
      details.scrollIntoView({
        block: body.offsetHeight > innerHeight / 2 ? "start" : "nearest",
        behavior: "smooth",
      });
  };
  return gist ? live(details, () => fill(words, gist())) : details;
}
