// Saying what a paste or a drop did, with any error or warning that the project has gained by it.
import { within } from "../core/paths.js";
import { settled, store } from "../core/store.js";
import { notify, view } from "../core/view.js";
import { placeName } from "./links.js";

const SHOWN = 4;

// `before` are the faults that the project had. Those at `path` are told even so.
export async function report({ said, warnings }, before, path = null) {
  const lines = [said.join(" "), ...warnings];
  notify(lines.join("\n"), warnings.length ? "warning" : "info");
  const { notice } = view;
  await settled();
  if (view.notice !== notice || store.refusal) return;
  const isNew = fault => !before.some(old => old.text === fault.text) || (path && within(fault.path, path));
  const faults = store.state.faults.filter(isNew);
  if (!faults.length) return;
  if (!store.state.results) lines.push("There are no results until this is mended:");
  lines.push(...faults.slice(0, SHOWN).map(fault => `${placeName(fault.path)}: ${fault.text}`));
  if (faults.length > SHOWN) lines.push(`${faults.length - SHOWN} more stand at their fields.`);
  notify(lines.join("\n"), "warning");
}
