// The class list: a file or pasted names, and who was read from it.

import { counted, fill, h, live } from "../dom.js";
import { take } from "../files.js";
import { fold } from "../folds.js";
import { report } from "../problems.js";
import { ask, onlyTheLatest, uploaded } from "../python.js";
import { whole } from "../scope.js";
import { allWorks, expectChange, work } from "../store.js";
import { fileControl } from "./file.js";
import { pasteBox } from "./pasted.js";
import { asCsv, leftOutList, pupilTable } from "./pupil-table.js";

export const OF_THE_LIST = ["name_column", "level_column", "rows", "sheet", "side_by_side"];

const PASTED = { name: "pasted names.txt", what: "names", placeholder: "One to a line" };
const UNSET = Object.fromEntries(["roster", ...OF_THE_LIST].map((name) => [name, undefined]));
// Corrections are kept as a list of their own, which is read with no guessing.
const AS_CORRECTED = { name_column: "1", level_column: "2", rows: "2-" };

const blame = (error) => report(error, { option: "roster", section: null });
const reading = () => Object.fromEntries(Object.keys(UNSET).map((name) => [name, whole.get(name)]));

/** `uncorrected` is how the list was read before it was corrected, if it has been. */
function setList(values, files, uncorrected) {
  const also = (work) => (work.uncorrected = uncorrected);
  whole.setAll({ ...UNSET, ...values }, { option: "roster", files, also });
}

export async function useClassList(file) {
  const { name, files } = await take(file, (work().uncorrected ?? reading()).roster);
  setList({ roster: name }, files);
}

/** Class lists end with the server. Resolves to whether one had to be dropped for that. */
export async function dropLostLists() {
  let dropped = false;
  for (const each of allWorks()) {
    const key = each.files[each.table.roster];
    if (!key || (await uploaded(key))) continue;
    for (const name of Object.keys(UNSET)) delete each.table[name];
    delete each.uncorrected;
    dropped ||= each === work();
  }
  return dropped;
}

async function correct(pupils, putBack = []) {
  if (!pupils.length) return setList({});
  const before = work().uncorrected ?? { ...reading(), putBack: [] };
  const wanted = before.roster.replace(/^.*[/\\]/, "").replace(/(\.[^.]*)?$/, " corrected.csv");
  const { name, files } = await take(new File([asCsv(pupils)], wanted), wanted);
  setList({ roster: name, ...AS_CORRECTED }, files, {
    ...before,
    putBack: [...before.putBack, ...putBack],
  });
}

function readOut(controls) {
  const holder = h("div.stack.read-out");
  const table = h("div.stack");
  const ways = fold("Not read as you meant?", () => controls(OF_THE_LIST, whole));
  const wanted = () =>
    JSON.stringify([reading(), whole.get("encoding"), work().files[whole.get("roster")]]);
  let shown;
  const freshSignal = onlyTheLatest();
  let corrections = Promise.resolve();
  let inTable; // the pupils that it shows, as they would be saved

  const onCorrected = (pupils, putBack) => {
    inTable = asCsv(pupils);
    corrections = expectChange(corrections.then(() => correct(pupils, putBack).catch(blame)));
  };

  const read = async (signal) => {
    const { table: all, files, uncorrected } = work();
    const askOf = (values) =>
      ask("pupils", { command: "worksheet", table: { ...all, ...values } }, { files, signal });
    const now = await askOf({});
    await corrections;
    signal.throwIfAborted();
    // After a correction it is not rebuilt under the user's hands, unless that was read otherwise.
    if (uncorrected && asCsv(now.pupils) === inTable) return;
    inTable = null;
    const first = uncorrected ? await askOf({ ...UNSET, ...uncorrected }) : now;
    const count = h("p", { role: "status" });
    const showCount = (pupils) =>
      fill(
        count,
        h("strong", {}, counted(pupils.length, "pupil")),
        ". Correct any name or level here.",
      );
    const { element, add } = pupilTable(now.pupils, (pupils, putBack) => {
      showCount(pupils);
      onCorrected(pupils, putBack);
    });
    const leftOut = first.left_out.filter(({ row }) => !uncorrected?.putBack.includes(row));
    const notes = now.notes.map((note) => h("p.hint", {}, note));
    fill(table, showCount(now.pupils), element, leftOutList(leftOut, add), notes);
  };

  return live(fill(holder, table, ways), () => {
    holder.hidden = !whole.get("roster");
    ways.hidden = Boolean(work().uncorrected);
    if (wanted() === shown) return;
    shown = wanted();
    const signal = freshSignal();
    if (!work().uncorrected) fill(table);
    if (holder.hidden) return;
    // The preview meets the same fault, and reports it.
    read(signal).catch((error) => {
      if (signal.aborted) return;
      fill(table);
      ways.open ||= !error.table && error.mentions?.length > 0;
    });
  });
}

export function pupilsControl(about, scope, controls) {
  const nameOf = () =>
    work().uncorrected ? `${work().uncorrected.roster}, corrected` : whole.get("roster");
  const ways = { use: useClassList, clear: () => setList({}) };
  const after = [pasteBox(about.name, scope, { ...PASTED, ...ways }), readOut(controls)];
  const control = fileControl(about, scope, { ...ways, nameOf, after });
  control.classList.add("whole-width");
  return control;
}
