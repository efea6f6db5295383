// A file dropped beside its control still goes where it belongs.

import { openBookFile } from "./book-files.js";
import { useFile } from "./controls/file.js";
import { useClassList } from "./controls/pupils.js";
import { listOf } from "./form.js";
import { showPanel } from "./panel.js";
import { report } from "./problems.js";
import { whole } from "./scope.js";
import { command, setSight, switchTo } from "./store.js";

/** The option that takes a picture dropped on `target`, and the fold that holds its control. */
function useOfPicture(target) {
  if (target.closest("[data-kind=cover]")) return ["cover_picture", "Cover design"];
  const hides = listOf(whole.get("puzzle")).includes("reveal") || whole.get("reveal");
  return hides ? ["reveal", "Kind of puzzle"] : ["mask", "Shape"];
}

async function route(files, target) {
  const [first] = files;
  if (files.some((file) => /\.(toml|mazeprint)$/i.test(file.name))) return openBookFile(files);
  if (first.type.startsWith("image/")) {
    const [name, fold] = useOfPicture(target);
    await useFile({ name }, whole, first);
    setSight(`${fold} null`, true);
    showPanel();
    return document.querySelector(`[data-option=${name}]`).scrollIntoView({ block: "center" });
  }
  if (command() !== "worksheet") switchTo("worksheet");
  return useClassList(first);
}

export function listenForDrops() {
  const hasFiles = (event) => event.dataTransfer.types.includes("Files");
  document.ondragover = (event) => void (hasFiles(event) && event.preventDefault());
  document.ondrop = (event) => {
    if (!hasFiles(event) || event.defaultPrevented) return;
    event.preventDefault();
    route([...event.dataTransfer.files], event.target).catch((error) => report(error, {}));
  };
}
