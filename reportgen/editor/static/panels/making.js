// Making the PDF, the workbook or the review package, and asking first if that would change an issued revision.
import { ask } from "../core/ask.js";
import { h } from "../core/dom.js";
import { address, get, post } from "../core/server.js";
import { apply, settled, store } from "../core/store.js";
import { notify, redraw } from "../core/view.js";

const UNDER_WAY = `making ${location.search}`;

export const making = { progress: null };

export const make = kind => follow(kind, () => begin(kind));

// A page that is reloaded takes up what it was making.
export function resumeMaking() {
  const kind = sessionStorage.getItem(UNDER_WAY);
  if (kind) follow(kind, () => get("progress"));
}

// The first report of progress; null if the user thinks better of it.
async function begin(kind) {
  await saved();
  const conflict = kind !== "workbook" && (await get("issued"));
  const answer = conflict ? await ask(question(conflict, kind)) : "go on";
  if (answer === null) return null;
  if (answer === "next") {
    apply(conflict.changes);
    await saved();
    making.said.push(
      `Revision ${conflict.next} is started, as a draft. Revision ${conflict.revision} stays as ${conflict.file}.`,
    );
  }
  sessionStorage.setItem(UNDER_WAY, kind);
  return post("export", {}, { kind });
}

async function saved() {
  await settled();
  if (store.unsaved.length) throw new Error("Your last changes are not saved, so nothing was made.");
  if (!store.state.results) throw new Error("Nothing was made, because the project has errors.");
}

function question({ revision, date, file, is_signed, is_edited, next }, kind) {
  const why = is_edited
    ? "The project has changed since."
    : "Another version of reportgen made it, so the sheets may differ.";
  const again =
    kind === "pdf"
      ? `If ${revision} never left the office, you may issue it again. The earlier file is kept either way.`
      : `A package of ${revision} holds that very file, without the changes.`;
  return {
    title: `Start revision ${next}?`,
    text: [
      `Revision ${revision} was issued on ${date}${is_signed ? " and signed" : ""}, as ${file}. ${why}`,
      `Revision ${next} starts as a draft, and ${revision} keeps its row on the cover. ${again}`,
    ],
    options: [
      ["go on", kind === "pdf" ? `Issue ${revision} again` : `Pack ${revision} as issued`],
      ["next", `Start revision ${next}`],
    ],
  };
}

async function follow(kind, start) {
  Object.assign(making, { progress: { step: "Starting", share: 0 }, said: [] });
  redraw();
  try {
    let last = await untilMade(await start());
    // What was made from the project as it no longer is was not kept.
    while (last?.is_outdated) {
      making.progress = { step: "Starting again, with your change", share: 0 };
      redraw();
      last = await untilMade(await begin(kind));
      if (last?.done) making.said.push("It was made again, to take in the change that you made meanwhile.");
    }
    sessionStorage.removeItem(UNDER_WAY);
    making.progress = null;
    last ? deliver(last) : redraw();
  } catch (refusal) {
    if (refusal.status !== 0) sessionStorage.removeItem(UNDER_WAY); // a reload cuts a request off in that way
    making.progress = null;
    notify(refusal.message, "error");
  }
}

async function untilMade(first) {
  let report = first;
  while (report?.step) {
    making.progress = report;
    redraw();
    await new Promise(resume => setTimeout(resume, 200));
    report = await get("progress");
  }
  return report;
}

function deliver({ error, done, fails, said, warnings }) {
  if (error) return notify(error, "error");
  h("a", { href: address("download"), download: done }).click();
  const lead = `${done} is saved beside the project, and a copy is in your downloads.`;
  const cautions = [...(fails ? ["A code check fails, and it says so."] : []), ...warnings];
  notify(
    [[lead, ...making.said, ...said].join(" "), ...cautions].join("\n"),
    cautions.length ? "warning" : "info",
  );
}
