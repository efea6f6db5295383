// Putting the page together.

import { openBookFile, saveBookFile, showCommand } from "./book-files.js";
import { dropLostLists } from "./controls/pupils.js";
import { byId, findAll, icon, refreshAll } from "./dom.js";
import { listenForDownloads } from "./downloads.js";
import { listenForDrops } from "./drops.js";
import { shuffleBook } from "./editor/edits.js";
import { choose, hasLostFiles } from "./files.js";
import { loadForm } from "./form.js";
import { dropOldNews, tell } from "./notice.js";
import { showPanel } from "./panel.js";
import { listenForLeafing, startPreview } from "./preview.js";
import { report } from "./problems.js";
import { ask, keepVisiting } from "./python.js";
import { whole } from "./scope.js";
import { canUndo, command, freshSeed, loadState, onChange, undo } from "./store.js";
import { listenToTabs, showTabs } from "./tabs.js";

// The books' own faces.
const FONTS = [
  ["round", "mazeprint round", "400"],
  ["text", "mazeprint text", "400"],
  ["bold", "mazeprint text", "600"],
];

async function loadFonts() {
  for (const [name, family, weight] of FONTS) {
    const { blob } = await ask("font", { name });
    document.fonts.add(await new FontFace(family, await blob.arrayBuffer(), { weight }).load());
  }
}

function follow(what) {
  if (what.whole) {
    showTabs();
    showPanel();
  }
  refreshAll();
  dropOldNews();
  byId("undo").setAttribute("aria-disabled", String(!canUndo()));
}

function listen() {
  const inGeneral = (error) => report(error, {});
  byId("undo").onclick = () => canUndo() && undo();
  byId("open").onclick = () =>
    choose((files) => openBookFile(files).catch(inGeneral), { multiple: true });
  byId("save").onclick = () => saveBookFile().catch(report);
  byId("command").onclick = () => showCommand().catch(report);
  byId("shuffle").onclick = () => {
    if (command() === "book") return shuffleBook();
    const afterCode = whole.get("code") ? { code: undefined, answer: undefined } : {};
    whole.setAll({ seed: freshSeed(), ...afterCode }, { option: "seed" });
  };
  document.onkeydown = (event) => {
    const isTyping = document.activeElement.matches("textarea, [type=text], dialog *");
    if (event.key === "z" && (event.ctrlKey || event.metaKey) && !isTyping && canUndo()) undo();
  };
  listenToTabs();
  listenForLeafing();
  listenForDownloads();
  listenForDrops();
  onChange(follow);
}

async function start() {
  for (const button of findAll("[data-icon]")) button.prepend(icon(button.dataset.icon));
  await Promise.all([loadForm(), loadFonts()]);
  loadState();
  const listIsLost = await dropLostLists();
  listen();
  startPreview();
  follow({ whole: true });
  if (listIsLost) tell("Your class list was not kept when mazeprint last stopped. Add it again.");
  else if (await hasLostFiles())
    tell("Your own files were not kept when mazeprint last stopped. Open the file that Save gave.");
  keepVisiting();
}

start()
  .catch((error) => report(error, {}))
  .finally(() => document.body.classList.add("ready"));
