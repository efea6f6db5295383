// The table in which pupils are corrected, and the list of what was left out.

import { counted, h, icon, iconButton } from "../dom.js";

const LEVELS = ["", 1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
const ROWS_AT_A_TIME = 200;

export function asCsv(pupils) {
  const rows = pupils.map(
    ({ name, level }) => `"${name.replaceAll('"', '""')}",${level ?? ""}\r\n`,
  );
  return `\ufeffName,Level\r\n${rows.join("")}`;
}

/** `onCorrected` gets all the pupils, and the numbers of any rows that were put back. */
export function pupilTable(read, onCorrected) {
  const pupils = read.map((pupil) => ({ ...pupil }));
  const body = h("tbody");
  const corrected = (putBack) =>
    onCorrected(
      pupils.filter((pupil) => pupil.name).map((pupil) => ({ ...pupil })),
      putBack,
    );

  const row = (pupil) => {
    const name = h("input", {
      type: "text",
      value: pupil.name,
      autocomplete: "off",
      spellcheck: false,
    });
    const level = h(
      "select",
      {},
      LEVELS.map((value) =>
        h("option", { value, selected: value === (pupil.level ?? "") }, String(value || "Auto")),
      ),
    );
    name.onchange = level.onchange = () => {
      Object.assign(pupil, { name: name.value.trim(), level: level.value || null });
      corrected();
    };
    const remove = iconButton("close", "Remove", () => {
      pupils.splice(pupils.indexOf(pupil), 1);
      const neighbour = element.nextElementSibling ?? element.previousElementSibling;
      (neighbour?.querySelector("button") ?? adder).focus();
      element.remove();
      number();
      corrected();
    });
    const element = h(
      "tr",
      {},
      ["", name, level, remove].map((cell) => h("td", {}, cell)),
    );
    return element;
  };

  const number = () =>
    [...body.rows].forEach(({ cells }, at) => {
      cells[0].textContent = String(at + 1);
      ["Name of pupil", "Level of pupil", "Remove pupil"].forEach((words, column) => {
        cells[column + 1].firstElementChild.setAttribute("aria-label", `${words} ${at + 1}`);
      });
    });

  const showUpTo = (count) => {
    body.append(...pupils.slice(body.rows.length, count).map(row));
    more.hidden = body.rows.length === pupils.length;
    number();
  };

  const add = (name, putBack) => {
    pupils.push({ name, level: null });
    showUpTo(pupils.length);
    body.lastElementChild.querySelector("input").focus();
    if (name) corrected([putBack]);
  };

  const adder = h("button.quiet", { onclick: () => add("") }, icon("plus"), "Add a pupil");
  const more = h(
    "button.quiet",
    { onclick: () => showUpTo(body.rows.length + ROWS_AT_A_TIME) },
    "Show more",
  );
  const unseen = (words) => h("span.unseen", {}, words);
  const head = h(
    "tr",
    {},
    [unseen("Number"), "Name", "Level", unseen("Remove")].map((cell) =>
      h("th", { scope: "col" }, cell),
    ),
  );
  showUpTo(ROWS_AT_A_TIME);
  const table = h("table", { "aria-label": "Pupils" }, h("thead", {}, head), body);
  return { element: h("div", {}, h("div.pupils", {}, table), adder, more), add };
}

/** `add` puts one back. */
export function leftOutList(rows, add) {
  if (!rows.length) return null;
  const item = ({ row, text, reason }) => {
    const putBack = h("button.link", { "aria-label": `Put back row ${row}` }, "Put back");
    const element = h("li", {}, h("span", {}, `Row ${row}, “${text}”. ${reason}`), putBack);
    putBack.onclick = () => {
      add(text, row);
      (list.children.length > 2 ? element : list).remove();
    };
    return element;
  };
  const shown = rows.slice(0, ROWS_AT_A_TIME).map(item);
  const rest =
    rows.length > shown.length &&
    h("li", {}, `And ${counted(rows.length - shown.length, "more row")}.`);
  const list = h("ul.left-out", {}, h("li", {}, h("strong", {}, "Left out")), shown, rest);
  return list;
}
