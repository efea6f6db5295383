// The stops in leafing through a plan: which pages are seen together, and what each is called.

const NAMES = {
  title: "the title page",
  puzzles: "mazes",
  answers: "answers",
  overleaf: "answers",
  blank: "blank",
  rules: "how to play",
};

function pagesOf(plan, role, command) {
  return (plan.plans[role] ?? []).map((kind, at) => {
    const number = at + 1;
    let caption = role === "main" ? `Page ${number}` : `Answers, page ${number}`;
    if (command === "maze") caption = kind === "puzzles" ? "The maze" : "The answer";
    if (role === "cover") caption = "The cover: back, spine and front";
    const about = command === "maze" || !NAMES[kind] ? "" : `: ${NAMES[kind]}`;
    return { role, number, kind, caption, alt: `Preview, ${caption.toLowerCase()}${about}` };
  });
}

function inPairs(pages, firstAlone) {
  const views = firstAlone ? [pages.slice(0, 1)] : [];
  for (let at = views.length; at < pages.length; at += 2) views.push(pages.slice(at, at + 2));
  return views.map((pages) => ({ pages, apart: !firstAlone }));
}

/** Each is `{pages, apart}`. A book begins with its front beside its first maze. */
export function viewsOf(plan, command) {
  const [main, key, cover] = ["main", "answers", "cover"].map((role) =>
    pagesOf(plan, role, command),
  );
  if (command !== "book") return inPairs([...main, ...key], false);
  const maze = main.find((page) => page.kind === "puzzles");
  const words = { caption: "Front cover", alt: "Preview, front cover" };
  const front = cover.length ? { ...cover[0], ...words, role: "front", front: true } : main[0];
  const glance = { pages: [...new Set([front, maze])], apart: true, glance: true };
  const wrap = cover.map((page) => ({ pages: [page], wrap: true }));
  return [glance, ...wrap, ...inPairs(main, true), ...inPairs(key, false)];
}

export const holds = (view, ...kinds) => view.pages.some((page) => kinds.includes(page.kind));

/** The first stop that has a page of one of these kinds, or -1. */
export const firstWith = (views, ...kinds) =>
  views.findIndex((v) => !v.glance && holds(v, ...kinds));

/** The places worth a button, each as `[label, stop]`. */
export function landmarks(views, command) {
  const all = [
    ["First look", views.findIndex((view) => view.glance)],
    ["Cover", firstWith(views, "cover")],
    [command === "book" ? "Mazes" : "Sheets", firstWith(views, "puzzles")],
    ["Answers", firstWith(views, "answers", "overleaf")],
  ];
  return all.filter(([, stop]) => stop >= 0);
}

/** The views that are likely to be turned to from `stop`, the likeliest first. */
export function likelyAfter(views, stop) {
  const marks = landmarks(views).map(([, at]) => at);
  return [stop + 1, ...marks, stop + 2, stop - 1].map((at) => views[at]).filter(Boolean);
}

const ON_THE_BACK = ["blurb", "spine"];

// The kinds of page on which a change to an option shows. Any other shows on the mazes.
const SHOWS_ON = {
  "title subtitle author volume": ["cover", "title"],
  "cover cover_layout cover_hero theme cover_picture cover_text": ["cover"],
  "answers answers_per_page reveal": ["answers", "overleaf"],
  title_page: ["title"],
  "copyright year isbn": ["copyright"],
  belongs_to: ["belongs"],
  contents: ["contents"],
  how_to_play: ["rules"],
  certificate: ["certificate"],
  front_matter: ["front"],
  back_matter: ["back"],
  page: ["own"],
  "seed paper count printer stock avoid language style": [],
};

export function kindsShowing(option) {
  const named = Object.keys(SHOWS_ON).find((names) => names.split(" ").includes(option));
  return ON_THE_BACK.includes(option) ? ["cover"] : (SHOWS_ON[named] ?? ["puzzles"]);
}

/** Where to look after a change: at `stop` still, if the change shows there. */
export function stopAfter({ option, section }, views, stop, plan) {
  const here = Math.min(stop, views.length - 1);
  if (section !== null && section !== undefined) {
    const number = plan.sections[section]?.[["title", "intro"].includes(option) ? 0 : 1];
    const found = views.findIndex(
      (v) => !v.glance && v.pages.some((p) => p.role === "main" && p.number === number),
    );
    return found < 0 ? here : found;
  }
  if (!option) return here;
  const [kinds, onBack] = [kindsShowing(option), ON_THE_BACK.includes(option)];
  if (holds(views[here], ...kinds) && !onBack) return here;
  const found = onBack
    ? firstWith(views, ...kinds)
    : views.findIndex((view) => holds(view, ...kinds));
  return found < 0 ? here : found;
}
