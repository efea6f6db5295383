// Bringing in the user's own pages.

import { choose } from "../files.js";
import { report } from "../problems.js";
import { expectChange } from "../store.js";
import { addOwnPages } from "./order.js";
import { book } from "./pages.js";
import { focusTile } from "./sheet.js";
import { setView } from "./view.js";

/** After the page `target`; with none, before the first maze. */
export async function useOwnPages(files, target) {
  if (!book.work) return;
  const page = await expectChange(addOwnPages(files, target));
  setView("sheet");
  focusTile(page.id);
}

export const chooseOwnPages = (target) =>
  choose((files) => useOwnPages(files, target).catch((error) => report(error, {})), {
    accept: ".pdf,image/*",
    multiple: true,
  });
