// Files from other programs, dropped on the page or chosen with a section's button.
import { dialog } from "../core/ask.js";
import { button, untilTyped } from "../core/dom.js";
import { isMap, same, withChanges } from "../core/paths.js";
import { carried } from "../core/rows.js";
import { post } from "../core/server.js";
import { apply, command, settled, store } from "../core/store.js";
import { notify, view } from "../core/view.js";
import { pickFile } from "../form/controls.js";
import { fieldNamed, goTo } from "../form/links.js";
import { report } from "../form/report.js";
import { changesOf, importForm } from "./import.js";

const WHAT = {
  Site: "Import a USGS reply…",
  Soil: "Import a boring log…",
  Storeys: "Import from ETABS or Excel…",
};
let turn = Promise.resolve();

export function importButton(section) {
  const applies = section !== "Site" || fieldNamed("site.usgs");
  return section in WHAT && applies && button(WHAT[section], () => pickFile(null, file => takeAll([file])));
}

export function acceptDrops(target) {
  const hasFiles = event => event.dataTransfer.types.includes("Files");
  const show = on => document.body.classList.toggle("dropping", on);
  target.addEventListener("dragover", event => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    show(true);
  });
  target.addEventListener("dragleave", event => event.relatedTarget || show(false));
  target.addEventListener("drop", event => {
    // Dragged text would be put among the digits of whatever field it fell on.
    if (!hasFiles(event) && event.target.closest?.("textarea")) return;
    event.preventDefault();
    show(false);
    if (hasFiles(event)) takeAll([...event.dataTransfer.files]);
    else notify("Nothing was changed. Copy cells and paste them, or drop a file.", "warning");
  });
}

// Each in its turn, so that a later one can join an earlier.
function takeAll(files) {
  if (view.dialog) return notify("Nothing was changed. Answer the question first.", "warning");
  document.activeElement.blur();
  const takeInTurn = async () => {
    for (const file of files) if (!(await take(file))) break;
  };
  turn = turn.then(takeInTurn).catch(refusal => notify(refusal.message, "error"));
}

async function take(file) {
  notify(`Reading ${file.name}…`);
  await settled();
  if (store.refusal) throw new Error("Your last changes are not saved. Settle that first.");
  const plan = await post("inspect", file, { name: file.name });
  await untilTyped();
  if (!(await dialog(`${file.name}: ${plan.kind}`, close => importForm(plan, close)))) return false;

  const { faults } = store.state;
  const isNew = plan.is_copied && !plan.is_there;
  const upload = isNew ? (await post("upload", file, { name: file.name })).name : plan.file;
  const name = plan.saved_over ?? upload;
  await settled();
  const moved = carried(renamed(changesOf(plan), plan.file, name), plan.values, store.values);
  if (moved.unplaced.length)
    throw new Error("The project changed meanwhile, so the file was not used. Drop it again.");
  const isChanged = plan.saved_over || !same(withChanges(store.values, moved.changes), store.values);
  if (plan.saved_over) {
    if (!(await command("update", { changes: moved.changes, old: name, new: upload }))) return false;
  } else if (isChanged) {
    apply(moved.changes);
  }
  goTo(plan.path);
  const said = isChanged
    ? [outcome(plan, name), "Undo takes this back."]
    : [`The project already has all that ${name} gives.`];
  await report({ said, warnings: [] }, faults, plan.path);
  return true;
}

function outcome(plan, name) {
  if (!plan.is_copied) return `The values of ${name} are now in the table.`;
  if (plan.saved_over) return `${name} is updated, and the earlier file is kept beside it.`;
  return plan.is_there
    ? `Your choices for ${name} are changed.`
    : `${name} is copied beside the project, which now names it.`;
}

function renamed(value, old, name) {
  if (Array.isArray(value)) return value.map(item => renamed(item, old, name));
  if (!isMap(value)) return value === old ? name : value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, renamed(item, old, name)]));
}
