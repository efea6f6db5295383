// Keeping the preview in step with the work. Starting anything aborts what was under way, so a
// stale reply is never shown; and nothing is taken down until there is a page to put in its place.

import { announce, byId, refreshAll } from "./dom.js";
import { freeLane } from "./editor/drawings.js";
import { showPlanned, startViews, view } from "./editor/view.js";
import { showPlace } from "./pager.js";
import { clearProblem, report } from "./problems.js";
import { ask, onlyTheLatest } from "./python.js";
import { clearDesk, layOut, markWaiting, showPage } from "./sheets.js";
import { command, onChange, setSight, sight, snapshot } from "./store.js";
import { showSummary } from "./summary.js";
import { likelyAfter, stopAfter, viewsOf } from "./views.js";

const TYPING_PAUSE_MS = 300;
const LEAFING_PAUSE_MS = 90;
const IDLE_MS = 300;
const MOST_TURNS = 40; // more mean that other windows crowd the work out of Python's memory
const MOST_PAGES_KEPT = 60;

let good = null; // the last work that could be drawn, with its plan, views and pages
let pending = null; // the change that is not drawn yet
let timer;
const freshSignal = onlyTheLatest();

/** Python's facts about this tab's last good work. */
export const currentPlan = () => (good?.asked.command === command() ? good.plan : undefined);

function restart(task, delay) {
  clearTimeout(timer);
  const signal = freshSignal();
  markWaiting(true);
  const run = () =>
    task(signal)
      .catch(report)
      .finally(() => signal.aborted || markWaiting(false));
  timer = setTimeout(run, delay);
}

export function startPreview() {
  const follow = (what) => {
    pending = what;
    restart(redraw, what.typed ? TYPING_PAUSE_MS : 0);
  };
  onChange(follow);
  startViews(() => follow({}));
  follow({ whole: true });
}

async function redraw(signal) {
  const now = snapshot();
  try {
    await draw(now, pending, signal);
    setSight("last good", now);
    clearProblem();
  } catch (error) {
    if (!signal.aborted && !currentPlan()) await drawLastGood(signal);
    signal.throwIfAborted();
    if (currentPlan() && view() !== "spread") showPlanned(good, {});
    throw error;
  } finally {
    if (!signal.aborted) pending = null;
  }
}

async function draw(work, what, signal) {
  const plan = await ask("plan", work.asked, { files: work.files, lane: freeLane(), signal });
  const views = viewsOf(plan, work.asked.command);
  const notes = new Set([...plan.set_aside, ...plan.notes]);
  const drawn = { ...work, plan, views, pages: new Map(), notes };
  if (view() === "spread")
    return show(drawn, stopAfter(what, views, sight("stop") ?? 0, plan), signal);
  good = drawn;
  showSummary(drawn);
  showPlanned(drawn, what);
  refreshAll();
}

/** After a reload, or a change of tab, it is no longer on the desk. */
async function drawLastGood(signal) {
  clearDesk();
  if (sight("last good")) await draw(sight("last good"), {}, signal).catch(() => {});
}

/** The pages that are open on the desk. */
export const pagesInView = () =>
  currentPlan() ? (good.views[sight("stop") ?? 0]?.pages ?? []) : [];

/** To a stop of the last good work, by its number or by a function of the present one. */
export function turnTo(choose) {
  if (!currentPlan()) return;
  const stop = Math.max(0, Math.min(good.views.length - 1, choose(sight("stop") ?? 0)));
  setSight("stop", stop);
  showPlace(good.views, stop);
  if (pending) pending = {};
  restart(pending ? redraw : (signal) => show(good, stop, signal), LEAFING_PAUSE_MS);
}

async function show(drawn, stop, signal) {
  const view = drawn.views[stop];
  let begun = false;
  const begin = () => {
    [begun, good] = [true, drawn];
    setSight("stop", stop);
    layOut(view, drawn.plan.shape);
    showPlace(drawn.views, stop);
    refreshAll();
  };
  const showOne = async (page, place) => {
    const blob = await pageOf(drawn, page, place, signal);
    signal.throwIfAborted();
    if (!begun) begin();
    showPage(place, page, blob);
    showSummary(drawn);
  };
  await Promise.all(view.pages.map(showOne));
  announce(`Showing ${view.pages.map((page) => page.caption).join(" and ")}.`);
  // A fault on another page is reported when that page is turned to.
  setTimeout(() => readAhead(drawn, stop, signal).catch(() => {}), IDLE_MS);
}

async function readAhead(drawn, stop, signal) {
  for (const view of likelyAfter(drawn.views, stop))
    await Promise.all(view.pages.map((page, place) => pageOf(drawn, page, place, signal)));
}

/** The pages at each `place` on the desk have a lane of their own, so both are made at once. */
async function pageOf(drawn, { role, number }, place, signal) {
  const key = `${role} ${number}`;
  const how = { files: drawn.files, lane: `page ${place}`, signal };
  for (let turn = 0; !drawn.pages.has(key); turn++) {
    const asked = { ...drawn.asked, role, number, in_turns: turn < MOST_TURNS };
    const reply = await ask("page", asked, how);
    if (reply.unfinished) continue;
    for (const note of reply.notes) drawn.notes.add(note);
    if (drawn.pages.size >= MOST_PAGES_KEPT) drawn.pages.delete(drawn.pages.keys().next().value);
    drawn.pages.set(key, reply.blob);
  }
  return drawn.pages.get(key);
}

export function listenForLeafing() {
  byId("back").onclick = () => turnTo((stop) => stop - 1);
  byId("forward").onclick = () => turnTo((stop) => stop + 1);
  const turnToValue = ({ target }) => target.value && turnTo(() => Number(target.value));
  byId("slider").oninput = byId("jumps").onclick = turnToValue;
  byId("stage").onkeydown = ({ key, target }) => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
    if (step && view() === "spread" && target !== byId("slider")) turnTo((stop) => stop + step);
  };
}
