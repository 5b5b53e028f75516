// The file's name and standing, undo, and the buttons that make the set.
import { button, h } from "../core/dom.js";
import { address, file, get, post } from "../core/server.js";
import { command, settled, store } from "../core/store.js";
import { arrange, notify, redraw, view } from "../core/view.js";

const KINDS = { package: "Review package", workbook: "Workbook", pdf: "Build PDF" };
let progress = null;
const isTyping = () =>
  document.activeElement.typing && document.activeElement.matches("main input:not([type])");

const standing = () =>
  store.refusal ? "Not saved" : isTyping() ? "Enter saves" : store.unsaved.length ? "Saving…" : "Saved";

// Without a redraw of the whole page, which would slow typing in a long table.
export const showStanding = () => document.querySelector(".standing")?.replaceChildren(standing());

export function toolbar() {
  const { undo, redo, results } = store.state;
  const folder = file.split("/").slice(0, -1).join("/");
  const maker = ([kind, title]) =>
    button(title, () => make(kind), {
      classes: { primary: kind === "pdf" },
      disabled: !results || Boolean(progress),
      title: !results && "Mend the errors first",
    });
  return h(
    "header.toolbar",
    h(
      "a.brand",
      { href: `./?${new URLSearchParams({ folder })}`, title: "Start or open another project" },
      "reportgen",
    ),
    h("h1", file.split("/").at(-1)),
    h("span.standing", { role: "status", classes: { error: store.refusal } }, standing()),
    button("Undo", () => command("undo"), { disabled: !undo, title: "Ctrl+Z" }),
    button("Redo", () => command("redo"), { disabled: !redo, title: "Ctrl+Y" }),
    h(
      "span.making",
      { role: "status" },
      progress && [progress.step, h("progress", { value: progress.share, "aria-label": "Progress" })],
    ),
    button(view.sheets ? "Hide sheets" : "Show sheets", () => arrange({ sheets: !view.sheets })),
    Object.entries(KINDS).map(maker),
  );
}

async function make(kind) {
  progress = { step: "Starting", share: 0 };
  redraw();
  try {
    await settled();
    if (store.unsaved.length) throw new Error("Your last changes are not saved, so nothing was made.");
    for (progress = await post("export", {}, { kind }); progress.step; progress = await get("progress")) {
      redraw();
      await new Promise(resume => setTimeout(resume, 200));
    }
    const { error, done, fails } = progress;
    if (error) throw new Error(error);
    progress = null;
    h("a", { href: address("download"), download: done }).click();
    const said = `${done} is saved beside the project, and a copy is in your downloads.`;
    notify(fails ? `${said} A code check fails, and it says so.` : said, fails ? "warning" : "info");
  } catch (refusal) {
    progress = null;
    notify(refusal.message, "error");
  }
}
