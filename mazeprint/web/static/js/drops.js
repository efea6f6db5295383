// A file dropped beside its control still goes where it belongs.

import { isOwnTopic, isPicture } from "./art/folder.js";
import { useOwnArt } from "./art/pictures.js";
import { openBookFile } from "./book-files.js";
import { useFile } from "./controls/file.js";
import { pictureOption } from "./controls/kinds.js";
import { useClassList } from "./controls/pupils.js";
import { findPage } from "./editor/editor.js";
import { useOwnPages } from "./editor/own-pages.js";
import { pageAt } from "./editor/sheet.js";
import { showPanel } from "./panel.js";
import { report } from "./problems.js";
import { whole } from "./scope.js";
import { command, setSight, switchTo } from "./store.js";

/** For one option, whose control is under the `fold` of that name. */
async function usePicture(file, name, fold) {
  await useFile({ name }, whole, file);
  setSight(`${fold} null`, true);
  showPanel();
  document.querySelector(`#panel [data-option=${name}]`).scrollIntoView({ block: "center" });
}

function routePicture(file, target, page) {
  const ofKind = pictureOption(whole);
  if (target.closest("[data-kind=cover]")) return usePicture(file, "cover_picture", "Cover design");
  if (page) return useOwnPages([file], page);
  if (ofKind) return usePicture(file, ofKind, "Kind of puzzle");
  if (isOwnTopic() || target.closest("[data-option=topic]")) return useOwnArt([file]);
  return usePicture(file, "mask", "Shape");
}

async function route(files, target) {
  const [first] = files;
  const page = target.closest("#editor") ? findPage() : pageAt(target);
  if (files.some((file) => /\.(toml|mazeprint)$/i.test(file.name))) return openBookFile(files);
  if (command() === "book" && /\.pdf$/i.test(first.name)) return useOwnPages(files, page);
  if (files.filter(isPicture).length > 1) return useOwnArt(files);
  if (first.type.startsWith("image/")) return routePicture(first, target, page);
  if (command() !== "worksheet") switchTo("worksheet");
  return useClassList(first);
}

const called = (method, entry) => new Promise(method.bind(entry));

/** A dropped file, or all in a dropped folder. A reader gives them a batch at a time. */
async function filesIn(entry) {
  if (entry.isFile) return [await called(entry.file, entry)];
  const [reader, files] = [entry.createReader(), []];
  for (let batch; (batch = await called(reader.readEntries, reader)).length; )
    for (const each of batch) files.push(...(await filesIn(each)));
  return files;
}

export function listenForDrops() {
  const hasFiles = (event) => event.dataTransfer.types.includes("Files");
  document.ondragover = (event) => void (hasFiles(event) && event.preventDefault());
  document.ondrop = (event) => {
    if (!hasFiles(event) || event.defaultPrevented) return;
    event.preventDefault();
    const entries = [...event.dataTransfer.items].map((item) => item.webkitGetAsEntry());
    const used = entries.some((entry) => entry?.isDirectory)
      ? Promise.all(entries.map(filesIn)).then((files) => useOwnArt(files.flat()))
      : route([...event.dataTransfer.files], event.target);
    used.catch((error) => report(error, {}));
  };
}
