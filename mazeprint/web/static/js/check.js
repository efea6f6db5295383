// What a printer would say of the finished book.

import { counted, h } from "./dom.js";
import { runJob, tell } from "./notice.js";

const list = (lines) =>
  lines.length > 0 &&
  h(
    "ul",
    {},
    lines.map((line) => h("li", {}, line)),
  );

/** `above` is shown over the result. */
export async function checkForPrinter(printer, now, above) {
  const result = await runJob(
    `Checking it against ${printer}’s rules`,
    "check",
    now.asked,
    now.files,
  );
  if (!result) return;
  const what = counted(result.pages, "page") + (result.with_cover ? " and the cover" : "");
  const verdict = result.ok
    ? h("strong.passed", {}, `Checked ${what} for ${printer}: nothing to object to.`)
    : h(
        "strong.failed",
        {},
        `Checked ${what}: ${printer} may object to ${counted(result.findings.length, "thing")}.`,
      );
  tell(
    above,
    h("p", {}, verdict),
    list(result.findings),
    list(result.advice.map((line) => [h("strong", {}, "Advice. "), line])),
    list(result.notes),
    result.cover_size && h("p", {}, result.cover_size),
    result.unchecked.length > 0 &&
      h("details", {}, h("summary", {}, "What cannot be checked here"), list(result.unchecked)),
  );
}
