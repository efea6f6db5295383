// A file dropped beside its control still goes where it belongs.

import { openBookFile } from "./book-files.js";
import { useFile } from "./controls/file.js";
import { useClassList } from "./controls/pupils.js";
import { listOf } from "./form.js";
import { showPanel } from "./panel.js";
import { report } from "./problems.js";
import { whole } from "./scope.js";
import { command, setSight, switchTo } from "./store.js";

async function route(files) {
  const [first] = files;
  if (files.some((file) => /\.toml$/i.test(file.name))) return openBookFile(files);
  if (first.type.startsWith("image/")) {
    const hides = listOf(whole.get("puzzle")).includes("reveal") || whole.get("reveal");
    const [name, fold] = hides ? ["reveal", "Kind of puzzle"] : ["mask", "Shape"];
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
    route([...event.dataTransfer.files]).catch((error) => report(error, {}));
  };
}
