// The strip over the preview that tells of a job under way, or of how one ended.

import { announce, byId, fill, h, iconButton } from "./dom.js";
import { report } from "./problems.js";
import { ask } from "./python.js";

const strip = byId("job");
let running = null;

function replace(...children) {
  if (strip.contains(document.activeElement)) byId("download").focus();
  fill(strip, children).hidden = !children.length;
}

export function tell(...children) {
  const news = h("div", {}, children);
  replace(
    news,
    iconButton("close", "Dismiss", () => replace()),
  );
  // biome-ignore lint/performance/useDomNodeTextContent: it keeps paragraphs apart
  announce(news.innerText);
}

/** What it told was of the work as it stood. A job goes on. */
export const dropOldNews = () => running || replace();

/** Asks a long question, with progress and a way to cancel. Resolves to null if it did not end well. */
export async function runJob(words, name, asked, files) {
  running?.abort();
  const own = (running = new AbortController());
  const bar = h("progress", { "aria-label": words });
  const cancel = () => {
    own.abort();
    tell("Cancelled.");
  };
  replace(h("div", {}, `${words}…`, bar), h("button.plain", { onclick: cancel }, "Cancel"));
  announce(`${words}.`);
  const progress = (value, max) => Object.assign(bar, { max, value });
  try {
    return await ask(name, asked, { files, lane: "job", signal: own.signal, progress });
  } catch (error) {
    if (!own.signal.aborted) replace();
    report(error);
    return null;
  } finally {
    if (running === own) running = null;
  }
}
