// The user's own pictures, which are a topic: the work's files in one folder.

import { hold } from "../files.js";
import { listOf } from "../form.js";
import { Problem } from "../python.js";
import { whole } from "../scope.js";
import { change, work } from "../store.js";

const USUAL_FOLDER = "My pictures";
const ENDING = /\.(png|jpe?g|svg|gif|webp)$/i;

export const isPicture = (file) => ENDING.test(file.name) && !file.name.startsWith(".");

const inFolder = (folder) =>
  Object.keys(work().files).filter((path) => path.startsWith(`${folder}/`));

export const artFolder = () =>
  listOf(work().table.topic).find((topic) => inFolder(topic).length) ??
  work().art?.folder ??
  USUAL_FOLDER;

export const isOwnTopic = () => listOf(work().table.topic).includes(artFolder());

export const ownPictures = () =>
  inFolder(artFolder())
    .filter((path) => ENDING.test(path))
    .map((path) => ({ path, name: path.replace(/^.*\//, "").replace(ENDING, "") }));

/** How it was cropped: the `box`, and the `key` and `ending` of the whole picture. */
export const cropOf = (path) => work().art?.crops?.[path];

/** A path for a picture that none of the `taken` has. */
function freePath(folder, name, ending, taken) {
  const plain = name.replace(/[,;:\\/*?"<>|\s]+/g, " ").replace(/^[. ]+|[. ]+$/g, "") || "picture";
  const known = taken.map((path) => path.toLowerCase());
  let path = `${folder}/${plain}${ending}`;
  for (let n = 2; known.includes(path.toLowerCase()); n++)
    path = `${folder}/${plain} ${n}${ending}`;
  return path;
}

export const endingOf = (name) => name.match(ENDING)[0].toLowerCase();

export async function addPictures(chosen) {
  const pictures = chosen.filter(isPicture);
  if (!pictures.length)
    throw new Problem({
      message: "There is no picture there. Give PNG, JPEG, SVG, GIF or WebP files.",
    });
  const [folder, files] = [artFolder(), {}];
  for (const file of pictures) {
    const [key, all] = [await hold(file), { ...work().files, ...files }];
    if (Object.keys(all).some((path) => path.startsWith(`${folder}/`) && all[path] === key))
      continue;
    files[freePath(folder, file.name.replace(ENDING, ""), endingOf(file.name), Object.keys(all))] =
      key;
  }
  const also = (work) => (work.art = { ...work.art, folder });
  whole.setAll(isOwnTopic() ? {} : { topic: folder }, {
    option: "topic",
    whole: true,
    files,
    also,
  });
}

/** Whatever names the picture at `from`, such as an edit, names `to` instead, or nothing. */
function repoint(table, from, to) {
  for (const each of [table, ...(table.maze ?? []), ...(table.section ?? [])]) {
    for (const [key, value] of Object.entries(each)) {
      if (value === from && to) each[key] = to;
      else if (value === from) delete each[key];
    }
  }
}

/** Gives the picture at `path` another `name`, `ending`, upload `key` or `crop`. Returns its path. */
export function alterPicture(path, altered) {
  const { name, ending, key, crop } = {
    ...ownPictures().find((each) => each.path === path),
    ending: endingOf(path),
    key: work().files[path],
    crop: cropOf(path),
    ...altered,
  };
  const others = Object.keys(work().files).filter((each) => each !== path);
  const [folder, to] = [artFolder(), freePath(path.replace(/\/[^/]*$/, ""), name, ending, others)];
  const edit = (work) => {
    const files = Object.entries(work.files).map((each) => (each[0] === path ? [to, key] : each));
    work.files = Object.fromEntries(files);
    work.art = { folder, crops: { ...work.art?.crops, [path]: undefined, [to]: crop } };
    repoint(work.table, path, to);
  };
  change(edit, { option: "topic", section: null });
  return to;
}

export function removePicture(path) {
  const [folder, isLast] = [artFolder(), ownPictures().length === 1];
  const edit = (work) => {
    delete work.files[path];
    delete work.art?.crops?.[path];
    repoint(work.table, path);
    if (isLast) repoint(work.table, folder);
  };
  change(edit, { option: "topic", section: null, whole: isLast });
}
