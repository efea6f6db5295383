// What can be clicked on a page itself: its story line, its pictures, and its other mazes.

import { isOwnTopic, ownPictures } from "../art/folder.js";
import { pictureOf } from "../art/pictures.js";
import { findPicture } from "../controls/pictures.js";
import { fill, h, icon } from "../dom.js";
import { choose, take } from "../files.js";
import { choiceLabel } from "../form.js";
import { report } from "../problems.js";
import { expectChange } from "../store.js";
import { thumbnail } from "../thumbnails.js";
import { editMaze, editOf } from "./edits.js";
import { book } from "./pages.js";

const ENDS = { start_picture: "start", goal_picture: "finish" };

function placed(element, box) {
  ["left", "top", "width", "height"].forEach((side, at) => {
    element.style[side] = `${100 * box[at]}%`;
  });
  return element;
}

async function usePicture(maze, option, file) {
  const { name, files } = await take(file);
  editMaze(maze, { [option]: name }, { files });
}

const bringPicture = (maze, option, file) =>
  expectChange(usePicture(maze, option, file)).catch((error) => report(error, {}));

function swapPicture(maze, option) {
  const set = (value) => editMaze(maze, { [option]: value });
  const own = ownPictures().map(({ path, name }) => [path, name, pictureOf(path)]);
  const ofTopic = book.work.plan.heroes
    .filter((value) => value.startsWith("picture:"))
    .map((value) => [value, choiceLabel(option, value), thumbnail("cover_hero", value)]);
  const button = (words, act) => {
    const onclick = () => {
      dialog.close();
      act();
    };
    return h("button.plain", { onclick }, words);
  };
  const dialog = findPicture(set, {
    first: isOwnTopic() ? own : [...ofTopic, ...own],
    beside: [
      button("Your own file…", () =>
        choose(([file]) => bringPicture(maze, option, file), { accept: "image/*" }),
      ),
      editOf(maze)[option] && button("As it was", () => set(undefined)),
    ],
  });
}

/** For a maze that has none yet to click on. */
export const pictureButtons = (maze) =>
  h(
    "div.row",
    {},
    Object.entries(ENDS).map(([option, end]) =>
      h("button.plain", { onclick: () => swapPicture(maze, option) }, `At the ${end}…`),
    ),
  );

function pictureSpot(maze, option, box) {
  const words = `Swap the picture at the ${ENDS[option]}`;
  const ondrop = (event) => {
    event.preventDefault();
    if (event.dataTransfer.files.length) bringPicture(maze, option, event.dataTransfer.files[0]);
  };
  const onclick = () => swapPicture(maze, option);
  const properties = { "aria-label": words, title: words, onclick, ondrop };
  return placed(h("button.spot", properties, h("span.tool", {}, icon("swap"))), box);
}

function lineSpot({ number, line, line_box, line_size }) {
  const input = h("input", {
    type: "text",
    value: line,
    placeholder: line ? null : "Type a story line",
    autocomplete: "off",
    "aria-label": "Story line",
  });
  // A long line is set smaller, as it is printed.
  const fit = () => {
    const size = Math.min(line_size, (1.9 * line_box[2]) / Math.max(input.value.length, 1));
    input.style.fontSize = `${100 * size}cqw`;
  };
  input.oninput = fit;
  input.onchange = () => {
    input.classList.add("typed"); // it covers the old line until the page is drawn again
    editMaze(number, { story: input.value.trim() || (line ? "" : undefined) });
  };
  input.onkeydown = (event) => {
    if (event.key !== "Escape") return;
    event.stopPropagation();
    input.value = line;
    input.blur();
  };
  fit();
  return placed(h("label.spot", {}, input, h("span.tool", {}, icon("pencil"))), line_box);
}

/** `mazes` are what Python says is on the page. `pick` turns to another of them. */
export function showSpots(holder, mazes, chosen, pick) {
  const spots = mazes.map((maze, place) => {
    if (maze.number !== chosen) {
      const label = `Change maze ${place + 1} of this page`;
      const onclick = () => pick(maze.number);
      return placed(h("button.spot.other", { "aria-label": label, onclick }), maze.box);
    }
    const pictures = Object.keys(ENDS).map(
      (option, end) => maze.pictures[end] && pictureSpot(chosen, option, maze.pictures[end]),
    );
    return [lineSpot(maze), pictures];
  });
  const focused = holder.contains(document.activeElement) && document.activeElement;
  const line = holder.querySelector("input");
  // A line that is still being typed stays.
  const typing = focused === line && !line.matches(".typed") && line.value;
  fill(holder, spots);
  const label = focused && CSS.escape(focused.ariaLabel);
  const again = label && holder.querySelector(`[aria-label="${label}"]`);
  if (typing && again) again.value = typing;
  if (again && (typing || focused !== line)) again.focus();
  else if (focused) holder.parentElement.focus();
}
