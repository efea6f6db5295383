// Making elements. Text is only ever appended as text, so nothing that a user types can be markup.

const ICONS = {
  undo: "M9 14 4 9l5-5M4 9h10a6 6 0 0 1 0 12h-3",
  open: "M3 19V5h6l2 3h8v3M3 19l3-8h16l-3 8z",
  save: "M4 4h13l3 3v13H4zM8 4v5h7M8 20v-6h8v6",
  command: "m5 7 5 5-5 5M13 18h6",
  shuffle: "M3 7h3c6 0 5 10 11 10h4M3 17h3c6 0 5-10 11-10h4M18 4l3 3-3 3M18 14l3 3-3 3",
  download: "M12 4v11M7 11l5 5 5-5M5 20h14",
  upload: "M12 16V5M7 9l5-5 5 5M4 15v5h16v-5",
  file: "M6 3h8l5 5v13H6zM14 3v5h5",
  up: "m6 15 6-6 6 6",
  down: "m6 9 6 6 6-6",
  left: "m15 5-7 7 7 7",
  right: "m9 5 7 7-7 7",
  close: "M6 6l12 12M18 6 6 18",
  zoom: "M10.5 17a6.5 6.5 0 1 0 0-13 6.5 6.5 0 0 0 0 13zM15.5 15.5 20 20M8 10.5h5M10.5 8v5",
  plus: "M12 5v14M5 12h14",
  auto: "m10 5 2 6 6 2-6 2-2 6-2-6-6-2 6-2zM19 3v4M17 5h4",
  book: "M12 6c-2-1.5-5-2-9-2v14c4 0 7 .5 9 2 2-1.5 5-2 9-2V4c-4 0-7 .5-9 2zv14",
  pin: "M8 3h8M9.5 3v7L6 15h12l-3.5-5V3M12 15v6",
  grip: "M12 3v18M3 12h18M9 6l3-3 3 3M9 18l3 3 3-3M6 9l-3 3 3 3M18 9l3 3-3 3",
  pencil: "m4 20 1-4L16 5l3 3L8 19zM14 7l3 3",
  swap: "M4 8h15M15 4l4 4-4 4M20 16H5M9 12l-4 4 4 4",
  crop: "M7 3v14h14M3 7h14v14",
  pages: "M4 4h7v7H4zM14 4h6v7h-6zM4 14h7v6H4zM14 14h6v6h-6z",
};

/** @type {(selector: string) => HTMLElement[]} */
export const findAll = (selector) => Array.from(document.querySelectorAll(selector));

export const byId = (id) => document.getElementById(id);

let made = 0;
export const freshId = () => `made-${++made}`;

/**
 * `h("p.hint", {id, onclick, "aria-label": ...}, children...)`. Children that are false are left out.
 * @template {keyof HTMLElementTagNameMap | `${keyof HTMLElementTagNameMap}.${string}`} Spec
 * @param {Spec} spec
 * @returns {HTMLElementTagNameMap[Spec extends `${infer Tag}.${string}` ? Tag : Spec]}
 */
export function h(spec, properties = {}, ...children) {
  const [tag, ...classes] = spec.split(".");
  const element = document.createElement(tag);
  element.classList.add(...classes);
  for (const [name, value] of Object.entries(properties)) {
    if (value === undefined || value === null) continue;
    if (name.includes("-") || name === "role") element.setAttribute(name, value);
    else element[name] = value;
  }
  return fill(element, ...children);
}

export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter(Boolean));
  return element;
}

export function icon(name) {
  const [svg, path] = ["svg", "path"].map((tag) =>
    document.createElementNS("http://www.w3.org/2000/svg", tag),
  );
  svg.setAttribute("viewBox", "0 0 24 24");
  svg.setAttribute("class", "icon");
  svg.setAttribute("aria-hidden", "true");
  path.setAttribute("d", ICONS[name]);
  svg.append(path);
  return svg;
}

export const iconButton = (name, label, onclick) =>
  h("button.quiet", { "aria-label": label, title: label, onclick }, icon(name));

/** Runs `refresh` now, and again after each change for as long as the element is on the page. */
export function live(element, refresh) {
  element.dataset.live = "";
  element.addEventListener("refresh", refresh);
  refresh();
  return element;
}

export function refreshAll() {
  for (const element of findAll("[data-live]")) {
    if (element.isConnected) element.dispatchEvent(new Event("refresh"));
  }
}

/** Shows `blob` in `image`, and lets go of what it showed before. */
export function showBlob(image, blob) {
  if (image.src) URL.revokeObjectURL(image.src);
  image.src = URL.createObjectURL(blob);
  return image;
}

export const counted = (count, noun) =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

export const announce = (text) => fill(byId("status"), text);
