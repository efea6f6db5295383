// A series: starting the next volume, and the earlier books whose mazes this one leaves out.

import { saveWhole } from "../book-files.js";
import { announce, fill, h, iconButton, live } from "../dom.js";
import { choose, hold, take } from "../files.js";
import { runJob, tell } from "../notice.js";
import { report } from "../problems.js";
import { whole } from "../scope.js";
import { settledSnapshot } from "../store.js";
import { group } from "./field.js";

const ENDING = / codes\.json$/;

const avoided = () => [whole.get("avoid") ?? []].flat();
const volume = () => Number(whole.get("volume")) || 1;
const blame = (error) => report(error, { option: "avoid", section: null });

/** Only a book's codes are kept, so a later volume does not carry the earlier ones' pictures. */
async function codesOf(name, asked, files) {
  const reply = await runJob(`Noting the mazes of ${name}`, "codes", asked, files);
  return reply && take(new File([reply.blob], `${name} codes.json`));
}

async function startNextVolume() {
  const [{ asked, files }, number] = [await settledSnapshot(), volume()];
  const codes = await codesOf(`volume ${number}`, asked, files);
  if (!codes) return;
  const saved = await saveWhole();
  const values = { volume: String(number + 1), avoid: [...avoided(), codes.name] };
  const also = (work) => delete work.released;
  whole.setAll(
    { ...values, maze: undefined, redo: undefined, isbn: undefined },
    { option: "volume", files: codes.files, also },
  );
  tell(
    h("strong.passed", {}, `This is now volume ${number + 1}.`),
    ` It has none of the mazes of volume ${number}, which is saved as ${saved}.`,
  );
}

async function avoidBook(file) {
  const name = `earlier${file.name.match(/\.\w+$/)?.[0] ?? ""}`;
  const [{ files }, stem] = [await settledSnapshot(), file.name.replace(/\.\w+$/, "")];
  const codes = await codesOf(stem, { file: name }, { ...files, [name]: await hold(file) });
  if (!codes) return;
  whole.set("avoid", [...new Set([...avoided(), codes.name])], { files: codes.files });
  tell(`No maze of ${stem} will come again.`);
}

export function seriesControl(about, scope) {
  const next = h("button.plain", { onclick: () => startNextVolume().catch(blame) });
  const earlier = h(
    "button.plain",
    { onclick: () => choose(([file]) => avoidBook(file).catch(blame)) },
    "Avoid an earlier book…",
  );
  const books = h("div.line");
  const chip = (file) => {
    const name = file.replace(ENDING, "");
    const forget = () => {
      earlier.focus();
      whole.set(
        "avoid",
        avoided().filter((each) => each !== file),
      );
      announce(`${name} is no longer avoided.`);
    };
    return h("span.chosen", {}, name, iconButton("close", `Stop avoiding ${name}`, forget));
  };
  const ways = h("div.row", {}, next, earlier);
  return live(group(about, scope, h("p.hint", {}, about.hint), books, ways), () => {
    fill(next, `Start volume ${volume() + 1}`);
    fill(books, avoided().map(chip)).hidden = !avoided().length;
  });
}
