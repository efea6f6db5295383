// The one way to Python. To run it in the browser, only this file needs to change.

const NEWLINE = 10;
const VISIT_SECONDS = 30;
const STOPPED =
  "mazeprint has stopped. Start it again and reload this page: your choices are kept.";

/** What was wrong: a `message`, and perhaps the `option`, `section` and `file` at fault. */
export class Problem extends Error {
  constructor(facts) {
    super(facts.message);
    Object.assign(this, { mentions: [] }, facts);
  }
}

/** Gives a function that aborts the signal that it gave before, and gives a new one. */
export function onlyTheLatest() {
  let underWay;
  return () => {
    underWay?.abort();
    underWay = new AbortController();
    return underWay.signal;
  };
}

async function reached(promise) {
  try {
    return await promise;
  } catch (error) {
    throw error.name === "AbortError" ? error : new Problem({ message: STOPPED, general: true });
  }
}

async function post(address, body, signal) {
  const response = await reached(fetch(address, { method: "POST", body, signal }));
  if (!response.ok) throw new Problem({ message: await response.text(), general: true });
  return response;
}

/**
 * Resolves to the reply's facts, with its data as `blob`. `files` gives each name's upload key.
 * Questions in one `lane` share what was last worked out. Once `signal` aborts, it only rejects.
 * @param {{files?: object, lane?: string, signal?: AbortSignal, progress?: Function}} how
 */
export async function ask(name, asked = {}, how = {}) {
  const { files = {}, lane = "side", signal, progress } = how;
  const body = JSON.stringify({ name, arguments: asked, files, lane });
  const reader = (await post("ask", body, signal)).body.getReader();
  const data = [];
  let facts;
  let rest = new Uint8Array();
  for (let chunk; (chunk = (await reached(reader.read())).value); ) {
    if (facts) {
      data.push(chunk);
      continue;
    }
    rest = joined(rest, chunk);
    for (let end; !facts && (end = rest.indexOf(NEWLINE)) >= 0; rest = rest.subarray(end + 1)) {
      const line = JSON.parse(new TextDecoder().decode(rest.subarray(0, end)));
      if (line.progress) progress?.(...line.progress);
      facts = line.facts;
    }
  }
  signal?.throwIfAborted();
  if (!facts) throw new Problem({ message: STOPPED, general: true });
  if (facts.problem) throw new Problem(facts.problem);
  return { ...facts, blob: new Blob([rest, ...data], { type: facts.type }) };
}

function joined(first, second) {
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

/** Resolves to the key under which Python holds it. */
export const upload = async (blob) => (await post("uploads", blob)).text();

/** Resolves to null if it is no longer held. */
export async function uploaded(key) {
  const response = await reached(fetch(`uploads/${key}`));
  return response.ok ? response.blob() : null;
}

/** A server without a console stops when no page calls. */
export function keepVisiting() {
  setInterval(() => post("visit").catch(() => {}), VISIT_SECONDS * 1000);
}
