import { fill, freshId, h, iconButton } from "./dom.js";

/** Shows a modal dialog, which leaves the page when it is closed. */
export function openDialog(heading, children, { wide = false } = {}) {
  const id = freshId();
  const dialog = h(wide ? "dialog.wide" : "dialog", { "aria-labelledby": id });
  const close = iconButton("close", "Close", () => dialog.close());
  fill(dialog, h("div.head", {}, h("h2", { id }, heading), close), children);
  dialog.onclose = () => dialog.remove();
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}
