// The file's name and standing, undo, and the buttons that make the set.
import { button, h } from "../core/dom.js";
import { same } from "../core/paths.js";
import { file } from "../core/server.js";
import { command, settled, store } from "../core/store.js";
import { arrange, notify, view } from "../core/view.js";
import { placeName } from "../form/links.js";
import { make, making } from "./making.js";

const KINDS = { package: "Review package", workbook: "Workbook", pdf: "Build PDF" };
const isTyping = () =>
  document.activeElement.typing && document.activeElement.matches("main input:not([type])");

const standing = () =>
  store.refusal ? "Not saved" : isTyping() ? "Enter saves" : store.unsaved.length ? "Saving…" : "Saved";

// Without a redraw of the whole page, which would slow typing in a long table.
export const showStanding = () => document.querySelector(".standing")?.replaceChildren(standing());

// The innermost place that holds all that differs.
function changedPlace(before, after) {
  const isAlike =
    [before, after].every(value => typeof value === "object" && value) && before.length === after.length;
  const keys = isAlike
    ? Object.keys({ ...before, ...after }).filter(key => !same(before[key], after[key]))
    : [];
  if (keys.length !== 1) return [];
  const [key] = keys;
  return [Array.isArray(after) ? Number(key) : key, ...changedPlace(before[key], after[key])];
}

// "undo" or "redo". It says where, because that may be in another section.
export async function step(action) {
  const before = settled().then(() => store.state);
  if (!(await command(action))) return;
  const { values, [action]: wasPossible } = await before;
  if (!wasPossible) return notify(`There is nothing to ${action}.`);
  const place = changedPlace(values, store.state.values);
  notify(
    `${action === "undo" ? "Undid" : "Redid"} the last change${place.length ? ` to ${placeName(place)}` : ""}.`,
  );
}

export function toolbar() {
  const { undo, redo, results } = store.state;
  const { progress } = making;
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
    button("Undo", () => step("undo"), { disabled: !undo, title: "Ctrl+Z", "data-repeats": true }),
    button("Redo", () => step("redo"), { disabled: !redo, title: "Ctrl+Y", "data-repeats": true }),
    h(
      "span.making",
      { role: "status" },
      progress && [progress.step, h("progress", { value: progress.share, "aria-label": "Progress" })],
    ),
    button(view.sheets ? "Hide sheets" : "Show sheets", () => arrange({ sheets: !view.sheets })),
    Object.entries(KINDS).map(maker),
  );
}
