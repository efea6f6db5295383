// Where a control reads and writes its option: the whole work, a section, or one maze.

import { form } from "./form.js";
import { change, command, work } from "./store.js";

const DECIDED_BY_AGE = ["level", "corridor"]; // or a new age would change nothing
const NOT_INHERITED = ["title", "count", "intro"];

export const isUnset = (value) => value === undefined || value === "" || value?.length === 0;

export class Scope {
  constructor(section = null) {
    this.section = section;
  }

  get isWhole() {
    return this.section === null;
  }

  get isOneMaze() {
    return false;
  }

  get table() {
    return (this.isWhole ? work().table : work().table.section?.[this.section]) ?? {};
  }

  get(option) {
    return this.table[option];
  }

  offers(option) {
    const control = form.controls.get(option);
    return Boolean(this.isWhole ? control?.commands.includes(command()) : control?.in_section);
  }

  /** Whether some of the book's sections have a value of their own. */
  isSetBelow(option) {
    return (
      !NOT_INHERITED.includes(option) &&
      (this.get("section") ?? []).some((section) => option in section)
    );
  }

  set(option, value, how = {}) {
    this.setAll({ [option]: value }, { option, ...how });
  }

  /** `how` names the `option` that was changed, and may bring `files`, or `also` edit the work. */
  setAll(values, { files = {}, also = null, ...how }) {
    const edit = (work) => {
      for (const [option, value] of Object.entries(values)) this.#put(option, value);
      Object.assign(work.files, files);
      also?.(work);
    };
    change(edit, { section: this.section, ...how });
  }

  #put(option, value) {
    const table = this.table;
    if (isUnset(value)) return void delete table[option];
    const rivals = form.rivals.find((names) => names.includes(option)) ?? [];
    for (const name of rivals) if (name !== option) delete table[name];
    // As on the command line, what is chosen for the whole outranks what its sections had.
    const below = this.isWhole ? (table.section ?? []) : [];
    const outranked = NOT_INHERITED.includes(option) ? [] : [option, ...rivals];
    if (option === "age") {
      outranked.push(...DECIDED_BY_AGE);
      for (const name of DECIDED_BY_AGE) delete table[name];
    }
    for (const section of below) for (const name of outranked) delete section[name];
    // A total would override the sections' own numbers.
    if (option === "count" && !this.isWhole) delete work().table.count;
    table[option] = value;
  }
}

export const whole = new Scope();
