// Controls that take a file.

import { fill, h, icon, iconButton, live } from "../dom.js";
import { choose, take } from "../files.js";
import { listOf } from "../form.js";
import { report } from "../problems.js";
import { expectChange } from "../store.js";
import { field } from "./field.js";
import { startsWithout } from "./kinds.js";
import { pasteBox } from "./pasted.js";

const COLUMNS_OF = { questions: { question_columns: [] }, spell: { word_column: "" } };

const blame = (about, scope) => (error) =>
  report(error, { option: about.name, section: scope.section });

export async function useFile(about, scope, file) {
  const { name, files } = await take(file, scope.get(about.name));
  const columns = COLUMNS_OF[about.name]; // those of the file before say nothing of this one
  scope.setAll({ [about.name]: name, ...columns }, { option: about.name, files });
}

export function uploadLink(about, scope, words, look = "link") {
  const onclick = () =>
    choose(([file]) => expectChange(useFile(about, scope, file)).catch(blame(about, scope)));
  return h(`button.${look}`, { onclick }, words);
}

export function topicFileControl(scope) {
  const about = {
    name: "topic",
    label: "A topic file of your own",
    hint: "Its pictures, stories and outlines.",
  };
  const nameOf = () =>
    listOf(scope.get("topic"))
      .filter((name) => name.includes("."))
      .join(", ");
  return fileControl(about, scope, { nameOf });
}

export function questionsControl(about, scope) {
  const ways = {
    use: (file) => useFile(about, scope, file),
    clear: () =>
      scope.setAll(
        { [about.name]: undefined, ...startsWithout(about.name) },
        { option: about.name },
      ),
  };
  const after = pasteBox(about.name, scope, {
    name: "my-questions.txt",
    what: "questions",
    placeholder: "Eight or more, one to a line:\nCapital of Peru? Lima\nOpposite of hot = cold",
    ...ways,
  });
  return fileControl(about, scope, { ...ways, after });
}

/** A place to drop or choose a file. `use` takes the file, and `clear` undoes that. */
export function fileControl(about, scope, ways = {}) {
  const {
    use = (file) => useFile(about, scope, file),
    clear = () => scope.set(about.name, undefined),
    nameOf = () => [scope.get(about.name) ?? []].flat().join(", "),
    after,
  } = ways;
  const input = h("input", { type: "file", title: "Choose a file" });
  const [picture, words] = [h("span"), h("span.words")];
  const remove = iconButton("close", "Remove this file", () => {
    clear();
    input.focus();
  });
  const zone = h("div.drop.before-problem", {}, input, picture, words, remove);
  const accept = async (file) => {
    if (file) await expectChange(use(file)).catch(blame(about, scope));
    input.value = ""; // so that the same file, edited, can be chosen again
  };
  input.onchange = () => accept(input.files[0]);
  zone.ondragenter = () => zone.classList.add("over");
  zone.ondragleave = () => zone.classList.remove("over");
  zone.ondrop = (event) => {
    event.preventDefault();
    zone.classList.remove("over");
    accept(event.dataTransfer.files[0]);
  };
  live(zone, () => {
    const name = nameOf();
    zone.classList.toggle("filled", Boolean(name));
    remove.hidden = !name;
    fill(picture, icon(name ? "file" : "upload"));
    fill(
      words,
      name || [h("strong", {}, "Drop a file here, or choose one"), h("p.hint", {}, about.hint)],
    );
  });
  return field({ ...about, hint: "" }, scope, input, zone, after);
}
