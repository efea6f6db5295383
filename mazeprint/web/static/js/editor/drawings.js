// The pictures of a book's pages. Each is kept under a key that sums up all that it depends on,
// so that a change redraws only the pages that it touches. Two of Python's workers draw them.

import { ask, Problem } from "../python.js";

const MOST_KEPT = 400;
const MOST_TURNS = 40;
const GRACE_MS = 5000; // a worker that is stopped must read the user's pictures again

const lanes = ["page 0", "page 1"].map((name) => ({ name, job: null, stop: null }));
const kept = new Map();
const failed = new Map();
let wanted = [];
let onDrawn = () => {};

/** Python's reply, with its `blob`; or undefined. */
export const drawingOf = (key) => kept.get(key);

/** The `Problem` that kept it from being drawn. */
export const failureOf = (key) => failed.get(key);

export const forgetFailures = () => failed.clear();

/** For a question that should not wait behind a drawing. */
export const freeLane = () => (lanes.find((lane) => !lane.job) ?? lanes[0]).name;

/** What to draw for a `page` of a `work`. */
export const jobFor = ({ asked, files }, { role, number, stamp }) => ({
  key: stamp,
  asked: { ...asked, role, number },
  files,
});

const isWanted = (job) => wanted.some(({ key }) => key === job.key);
const isDue = ({ key }) =>
  key && !kept.has(key) && !failed.has(key) && !lanes.some((lane) => lane.job?.key === key);

/** Draws `jobs` in their order, in place of any before, and calls `listener` after each. */
export function want(jobs, listener = () => {}) {
  [wanted, onDrawn] = [jobs, listener];
  for (const lane of lanes) {
    const { job, stop } = lane;
    if (!job) drawAll(lane);
    else if (!isWanted(job)) setTimeout(() => isWanted(job) || stop.abort(), GRACE_MS);
  }
}

async function drawAll(lane) {
  while ((lane.job = wanted.find(isDue))) {
    lane.stop = new AbortController();
    try {
      await draw(lane.job, lane);
    } catch (error) {
      if (error instanceof Problem) failed.set(lane.job.key, error);
      else if (!lane.stop.signal.aborted) throw error;
    }
    onDrawn();
  }
}

async function draw(job, lane) {
  const how = { files: job.files, lane: lane.name, signal: lane.stop.signal };
  for (let turn = 0; isWanted(job); turn++) {
    const reply = await ask("page", { ...job.asked, in_turns: turn < MOST_TURNS }, how);
    if (reply.unfinished) continue;
    for (const key of [job.key, reply.stamp])
      if (key) kept.set(key, { ...reply, asked: job.asked });
    while (kept.size > MOST_KEPT) kept.delete(kept.keys().next().value);
    return;
  }
}
