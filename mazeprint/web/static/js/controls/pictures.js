// Choosing among the built-in pictures; and a shape, which may be one of them or a word.

import { openDialog } from "../dialog.js";
import { fill, h, iconButton, live, showBlob } from "../dom.js";
import { choiceLabel, listOf } from "../form.js";
import { report } from "../problems.js";
import { ask, onlyTheLatest } from "../python.js";
import { command } from "../store.js";
import { group, hintFor } from "./field.js";
import { uploadLink } from "./file.js";
import { automatic, pictured, tiles } from "./tiles.js";

const WORD = "text:";
const OWN_NAME = `${WORD}{name}`;
const SEARCH_PAUSE_MS = 200;

/** `first` are offered before any search, each as `[value, label, image]`. Returns the dialog. */
export function findPicture(onChosen, { first = [], beside = [] } = {}) {
  const search = h("input", {
    type: "search",
    autofocus: true,
    placeholder: "whale, castle, train…",
    "aria-label": "Find a picture",
  });
  const [gallery, count] = [h("div.gallery.icons"), h("p.hint", { role: "status" })];
  const button = ([value, label, image]) => {
    const onclick = () => {
      dialog.close();
      onChosen(value);
    };
    return h("button", { onclick }, h("span.picture", {}, image), label.replaceAll("-", " "));
  };
  const builtIn = ({ name, svg }) => {
    const image = showBlob(h("img", { alt: "" }), new Blob([svg], { type: "image/svg+xml" }));
    image.onload = () => URL.revokeObjectURL(image.src);
    return [`picture:${name}`, name, image];
  };
  const freshSignal = onlyTheLatest();
  let timer;
  const find = async () => {
    const signal = freshSignal();
    const { pictures, total } = await ask("pictures", { word: search.value }, { signal });
    const own = first.filter(([, label]) =>
      label.toLowerCase().includes(search.value.toLowerCase()),
    );
    const others = pictures
      .map(builtIn)
      .filter(([value]) => !own.some((each) => each[0] === value));
    fill(gallery, [...own, ...others].map(button));
    const all = total + own.length + others.length - pictures.length;
    const found = all ? `${all} found.` : "None found. Try a shorter word.";
    fill(count, search.value ? found : "These are a few. Type a word to search over a thousand.");
  };
  search.oninput = () => {
    clearTimeout(timer);
    timer = setTimeout(() => find().catch(report), SEARCH_PAUSE_MS);
  };
  const dialog = openDialog(
    "Choose a picture",
    [h("div.line.search", {}, search, beside), count, gallery],
    { wide: true },
  );
  fill(gallery, first.map(button));
  find().catch(report);
  return dialog;
}

export const findButton = (about, scope, words) =>
  h("button.plain", { onclick: () => findPicture((value) => scope.set(about.name, value)) }, words);

function wordInput(about, scope) {
  const input = h("input", {
    type: "text",
    placeholder: "or a word, or a name",
    "aria-label": `${about.label}: a word`,
  });
  input.oninput = () =>
    scope.set(about.name, input.value.trim() && WORD + input.value.trim(), { typed: true });
  return live(input, () => {
    const value = String(scope.get(about.name) ?? "");
    if (input !== document.activeElement)
      input.value = value.startsWith(WORD) ? value.slice(WORD.length) : "";
  });
}

function ownNameSwitch(about, scope) {
  const input = h("input", { type: "checkbox" });
  input.onchange = () => scope.set(about.name, input.checked ? OWN_NAME : undefined);
  const label = h("label.switch", {}, input, "Each pupil’s own name");
  return live(label, () => {
    input.checked = scope.get(about.name) === OWN_NAME;
    label.hidden = !scope.get("roster") && !input.checked;
  });
}

export function shapeControl(about, scope) {
  const offered = [
    automatic(scope),
    ...pictured(about, [{ value: "none", label: "Plain" }, ...about.choices]),
  ];
  const others = h(
    "div.row",
    {},
    findButton(about, scope, "More pictures…"),
    wordInput(about, scope),
  );
  return tiles(about, scope, h("div.tiles.small"), offered, others);
}

export function pictureControl(about, scope, outline) {
  const chosen = h("span.chosen");
  const find = findButton(about, scope, "Choose a picture…");
  const clear = () => {
    scope.set(about.name, undefined);
    find.focus();
  };
  live(chosen, () => {
    const isTyped = about.takes_words && String(scope.get(about.name)).startsWith(WORD);
    const names = listOf(scope.get(about.name)).map((value) => choiceLabel(about.name, value));
    fill(chosen, names.join(", "), iconButton("close", "Remove this picture", clear)).hidden =
      !names.length || isTyped;
  });
  const ways = h("div.row", {}, find, uploadLink(about, scope, "Your own file…", "plain"));
  return group(
    about,
    scope,
    chosen,
    outline,
    ways,
    about.takes_words && wordInput(about, scope),
    hintFor(about),
    about.takes_words && command() === "worksheet" && ownNameSwitch(about, scope),
  );
}
