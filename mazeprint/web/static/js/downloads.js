// The Download button, and the menu beside it.

import { checkForPrinter } from "./check.js";
import { byId, fill, h } from "./dom.js";
import { findPage } from "./editor/editor.js";
import { view } from "./editor/view.js";
import { save } from "./files.js";
import { runJob, tell } from "./notice.js";
import { currentPlan, pagesInView } from "./preview.js";
import { command, settledSnapshot } from "./store.js";

const WORDS = { main: "the pages", cover: "the cover", answers: "the answers" };

async function download(role, format, now) {
  now ??= await settledSnapshot();
  const reply = await runJob(
    `Making ${WORDS[role]}`,
    "download",
    { ...now.asked, role, format },
    now.files,
  );
  if (!reply) return;
  save(reply.blob, reply.name);
  const others =
    now.asked.command === "maze" || format !== "pdf"
      ? []
      : reply.roles.filter((each) => each !== role);
  const offers = others.map((other) =>
    h("button.link", { onclick: () => download(other, format, now) }, `Get ${WORDS[other]} too`),
  );
  const done = h(
    "p.line",
    {},
    h("strong.passed", {}, `${reply.name} is in your downloads.`),
    offers,
  );
  if (reply.printer && role === "main" && format === "pdf")
    return checkForPrinter(reply.printer, now, done);
  tell(
    done,
    reply.notes.map((note) => h("p.hint", {}, note)),
  );
}

async function downloadAnother(words, name, asked = {}) {
  const now = await settledSnapshot();
  const reply = await runJob(`Making ${words}`, name, { ...now.asked, ...asked }, now.files);
  if (!reply) return;
  save(reply.blob, reply.name);
  tell(h("strong.passed", {}, `${reply.name} is in your downloads.`));
}

/** Each has its `role` and `number`. */
export function downloadPages(pages, format, called) {
  const [{ role, number }] = pages;
  if (role === "front" || role === "cover") return download("cover", "pdf");
  called ??= `${role === "main" ? "" : `${role}-`}page-${number}`;
  const asked = { role, numbers: pages.map((page) => page.number), format, called };
  return downloadAnother(pages.length > 1 ? `the ${called}` : "the page", "extract", asked);
}

const entry = (label, format, act) => ({ label, format, act });

/** Those in view, and the key where it is a part of the book. */
function pageEntries(plans) {
  const inView = { spread: pagesInView(), page: [findPage()], sheet: [] }[view()];
  const formats = view() === "page" ? ["pdf", "svg", "png"] : ["pdf"];
  const single = (page) =>
    formats.map((format) =>
      entry(`${page.caption ?? `Page ${page.number}`} alone`, format.toUpperCase(), () =>
        downloadPages([page], format),
      ),
    );
  const key = (plans.main ?? []).flatMap((kind, at) =>
    ["answers", "overleaf"].includes(kind) ? { role: "main", number: at + 1 } : [],
  );
  return [
    key.length > 0 && entry("The answers alone", "PDF", () => downloadPages(key, "pdf", "answers")),
    ...inView.filter((page) => ["main", "answers"].includes(page?.role)).flatMap(single),
  ];
}

function entries() {
  const { plans = {}, printer } = currentPlan() ?? {};
  const file = (label, role, format) =>
    entry(label, format.toUpperCase(), () => download(role, format));
  if (command() === "maze") {
    const answers = plans.answers ? ["pdf", "svg", "png"] : [];
    return [
      ...["svg", "png"].map((format) => file("This page", "main", format)),
      ...answers.map((format) => file("The answer", "answers", format)),
    ];
  }
  return [
    plans.cover && file("The cover", "cover", "pdf"),
    plans.answers && file("The answers", "answers", "pdf"),
    ...pageEntries(plans),
    command() === "book" &&
      entry("Pictures and a sample for the shop", "ZIP", () =>
        downloadAnother("the listing", "listing"),
      ),
    file("Every page, to edit", "main", "svg"),
    file("Every page, as pictures", "main", "png"),
    printer &&
      entry(`Check it for ${printer}`, "", async () =>
        checkForPrinter(printer, await settledSnapshot()),
      ),
  ].filter(Boolean);
}

export function listenForDownloads() {
  const [opener, menu] = [byId("others"), byId("menu")];
  const setOpen = (open) => {
    menu.hidden = !open;
    opener.setAttribute("aria-expanded", String(open));
  };
  const close = () => {
    opener.focus();
    setOpen(false);
  };
  const button = ({ label, format, act }) => {
    const onclick = () => {
      close();
      act();
    };
    return h("button", { onclick }, label, " ", h("span.hint", {}, format));
  };
  byId("download").onclick = () => download("main", "pdf");
  opener.onclick = () => {
    fill(menu, entries().map(button));
    setOpen(menu.hidden);
  };
  menu.parentElement.onkeydown = ({ key }) => {
    if (key === "Escape") close();
  };
  for (const type of ["click", "focusin"]) {
    document.addEventListener(
      type,
      (event) => event.composedPath().includes(menu.parentElement) || setOpen(false),
    );
  }
}
