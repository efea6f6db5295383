// Showing the user's own pictures, with a way to rename, crop and remove each.

import { announce, fill, h, icon, iconButton, live, showBlob } from "../dom.js";
import { choose } from "../files.js";
import { report } from "../problems.js";
import { uploaded } from "../python.js";
import { expectChange, work } from "../store.js";
import { cropPicture } from "./crop.js";
import { addPictures, alterPicture, isOwnTopic, ownPictures, removePicture } from "./folder.js";

const blame = (error) => report(error, { option: "topic", section: null });

/** The file that Python holds under `key`, as a browser can show it; or null if it is lost. */
export async function pictureBlob(key, name) {
  const blob = await uploaded(key);
  return blob && /\.svg$/i.test(name) ? new Blob([blob], { type: "image/svg+xml" }) : blob;
}

export function pictureOf(path) {
  const image = h("img", { alt: "" });
  image.onload = () => URL.revokeObjectURL(image.src);
  pictureBlob(work().files[path], path).then(
    (blob) => blob && showBlob(image, blob),
    () => {}, // the preview reports that mazeprint has stopped
  );
  return image;
}

export const useOwnArt = (files) => expectChange(addPictures(files)).catch(blame);

function card({ path, name }) {
  const input = h("input", { type: "text", value: name, "aria-label": `Name of ${name}` });
  // The card stays, so that a click that ends the typing still finds its button.
  input.onchange = () => {
    element.dataset.path = ""; // until its new one is known
    if (input.value.trim()) path = alterPicture(path, { name: input.value });
    element.dataset.path = path;
    ({ name } = ownPictures().find((each) => each.path === path));
    input.value = name;
    label();
  };
  const crop = iconButton("crop", "", () => cropPicture(path, name).catch(blame));
  const remove = iconButton("close", "", () => {
    (element.nextElementSibling ?? element.previousElementSibling)?.querySelector("input").focus();
    removePicture(path);
    announce(`${name} is removed.`);
  });
  const label = () => {
    input.ariaLabel = `Name of ${name}`;
    crop.ariaLabel = crop.title = `Crop ${name}`;
    remove.ariaLabel = remove.title = `Remove ${name}`;
  };
  label();
  const picture = h("span.picture");
  const element = h("li", { "data-path": path }, picture, input, crop, remove);
  let shown;
  return live(element, () => {
    const key = work().files[path];
    if (key && key !== shown) fill(picture, pictureOf(path));
    shown = key ?? shown;
  });
}

function cards() {
  const list = h("ul.art", { "aria-label": "Your own pictures" });
  return live(list, () => {
    const [pictures, old] = [ownPictures(), [...list.querySelectorAll("li")]];
    if (old.some(({ dataset }) => !dataset.path)) return;
    for (const each of old) if (!(each.dataset.path in work().files)) each.remove();
    const isNew = ({ path }) => !old.some(({ dataset }) => dataset.path === path);
    list.append(...pictures.filter(isNew).map(card));
  });
}

/** What stands under the topics. */
export function ownArt() {
  const add = (look, words, properties) =>
    h(`button.${look}`, { onclick: () => choose(useOwnArt, properties) }, words);
  const several = { multiple: true, accept: "image/*" };
  const offer = h(
    "p.line.offer",
    {},
    add("link", [icon("upload"), "Use your own pictures"], several),
    add("link", "or a folder of them", { webkitdirectory: true }),
  );
  const own = h(
    "div.stack.follows",
    {},
    h("p.hint", {}, "Their names make the story lines: fox, castle, Grandpa."),
    cards(),
    h(
      "div.row",
      {},
      add("plain", "Add pictures…", several),
      add("plain", "Add a folder…", { webkitdirectory: true }),
    ),
  );
  return live(h("div", {}, offer, own), () => {
    offer.hidden = isOwnTopic();
    own.hidden = !isOwnTopic();
  });
}
