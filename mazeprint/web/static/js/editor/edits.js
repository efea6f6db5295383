// The user's changes to single mazes: the work's [[maze]] tables, each known by its `number`.

import { form, listOf } from "../form.js";
import { isUnset, Scope } from "../scope.js";
import { change, freshSeed, work } from "../store.js";

const NOT_OF_ITS_LOOK = ["number", "seed", "move_to", "drop"];
const BESIDE_A_CODE = ["code", "story", "start_picture", "goal_picture", "draw"];

/** By number. A book file may speak of one maze twice, or have `redo` beside its tables. */
export function editsIn(table) {
  const edits = new Map();
  const redone = listOf(table.redo).map((number) => ({ number, redo: 1 }));
  for (const each of [...[table.maze ?? []].flat(), ...redone]) {
    const number = Number(each.number);
    const keys = Object.entries(each).map(([key, value]) => [key.replaceAll("-", "_"), value]);
    if (number) edits.set(number, { ...edits.get(number), ...Object.fromEntries(keys), number });
  }
  return edits;
}

export const editOf = (number) => editsIn(work().table).get(number) ?? { number };

/** `changes` are pairs of a number and its new values. The same edits are always spelled alike. */
export function putEdits(table, changes) {
  const edits = editsIn(table);
  for (const [number, values] of changes) edits.set(number, { ...edits.get(number), ...values });
  const isGiven = ([key, value]) => key !== "number" && value !== undefined;
  const tables = [...edits]
    .sort(([first], [second]) => first - second)
    .map(([number, edit]) => ({
      number,
      ...Object.fromEntries(Object.entries(edit).filter(isGiven).sort()),
    }))
    .filter((edit) => Object.keys(edit).length > 1);
  const oneLiners = [table.maze ?? []].flat().filter((each) => typeof each === "string");
  table.maze = [...oneLiners, ...tables];
  delete table.redo;
  if (!table.maze.length) delete table.maze;
  return table;
}

/** A code settles the maze, so it gives way to any change that would make another. */
export const besideCode = (values) =>
  Object.keys(values).every((key) => BESIDE_A_CODE.includes(key))
    ? values
    : { code: undefined, ...values };

export function editMaze(number, values, { files = {}, ...how } = {}) {
  const edit = (work) => {
    putEdits(work.table, [[number, besideCode(values)]]);
    Object.assign(work.files, files);
  };
  change(edit, { option: "maze", ...how, maze: number });
}

const changedKeys = (edit) => Object.keys(edit).filter((key) => !NOT_OF_ITS_LOOK.includes(key));

export const isChanged = (edit) => changedKeys(edit).length > 0;

export const reset = (number) =>
  editMaze(number, Object.fromEntries(changedKeys(editOf(number)).map((key) => [key, undefined])));

// A kept maze has the seed that it came from. One that is let go stays so until the next shuffle.

export const isKept = (edit) => "seed" in edit && !work().released?.includes(edit.number);

export function keep(numbers, wanted) {
  const edit = (work) => {
    const { seed } = work.table;
    const own = (number) => String(editOf(number).seed ?? seed);
    const isDue = (number) => !wanted && own(number) === String(seed);
    work.released = (work.released ?? []).filter((number) => !numbers.includes(number));
    if (!wanted) work.released.push(...numbers.filter((number) => !isDue(number)));
    putEdits(
      work.table,
      numbers.map((number) => [number, { seed: isDue(number) ? undefined : own(number) }]),
    );
  };
  change(edit, { option: "maze", maze: numbers[0] });
}

export function shuffleBook() {
  const edit = (work) => {
    const free = [...editsIn(work.table).values()].filter((each) => !isKept(each));
    putEdits(
      work.table,
      free.map(({ number }) => [number, { seed: undefined, redo: undefined }]),
    );
    delete work.released;
    work.table.seed = freshSeed();
  };
  change(edit, { option: "seed", section: null });
}

/** Lets the panel's controls read and write one maze's table. */
export class MazeScope extends Scope {
  constructor(number) {
    super(`maze ${number}`);
    this.number = number;
  }

  get table() {
    return editOf(this.number);
  }

  get isOneMaze() {
    return true;
  }

  setAll(values, how) {
    const own = {};
    for (const [option, value] of Object.entries(values)) {
      const rivals = !isUnset(value) && form.rivals.find((names) => names.includes(option));
      for (const name of rivals || []) own[name] ??= undefined;
      own[option] = isUnset(value) ? undefined : value;
    }
    editMaze(this.number, own, { section: this.section, ...how });
  }
}
