// A box to type or paste into, in place of a file. Its text is kept as a file of that `name`.

import { h, live } from "../dom.js";
import { report } from "../problems.js";
import { uploaded } from "../python.js";
import { expectChange, work } from "../store.js";

const PAUSE_MS = 400;

/** `use` takes the text as a file, and `clear` is for when there is none. */
export function pasteBox(option, scope, { name, what, placeholder, use, clear }) {
  const box = h("textarea", {
    rows: 5,
    placeholder,
    "aria-label": `Pasted ${what}`,
    spellcheck: false,
  });
  const opener = h("button.link", {}, `or type or paste the ${what}`);
  const useAfterPause = async (text) => {
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    if (text !== box.value || !box.isConnected) return;
    await (text.trim() ? use(new File([text], name)) : clear());
  };
  const blame = (error) => report(error, { option, section: scope.section });
  box.oninput = () => expectChange(useAfterPause(box.value).catch(blame));
  opener.onclick = () => {
    [opener.hidden, box.hidden] = [true, false];
    box.focus();
  };
  return live(h("div.pasted", {}, opener, box), async () => {
    if (box === document.activeElement) return;
    const file = String(scope.get(option) ?? "");
    box.hidden = file.replace(/-\d+(?=\.)/, "") !== name; // a second section's has a number
    opener.hidden = Boolean(file);
    if (box.hidden) box.value = "";
    else box.value ||= (await (await uploaded(work().files[file]).catch(() => null))?.text()) ?? "";
  });
}
