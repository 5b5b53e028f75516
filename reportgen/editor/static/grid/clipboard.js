// To and from Excel. The server reads the cells, as it would a table file, and works out what they change.
import { ask } from "../core/ask.js";
import { untilTyped } from "../core/dom.js";
import { post } from "../core/server.js";
import { apply, store } from "../core/store.js";
import { notify, redraw } from "../core/view.js";
import { report } from "../form/report.js";
import { position } from "./keys.js";
import { keepUnit } from "./units.js";

// Text that is not cells goes in at the caret, as in any field.
function isCells({ clipboardData }, field) {
  const text = clipboardData.getData("text/plain");
  const isOne = !/[\t\n]/.test(text.trimEnd());
  const isCopiedCell = /<table|<google-sheets/i.test(clipboardData.getData("text/html"));
  if (field.matches("textarea")) return /\t/.test(text) || (isCopiedCell && !(isOne && field.typing));
  if (!isOne || !field.matches("input:not([type])")) return true;
  return !field.typing && (field.matches(".number") || isCopiedCell || text.endsWith("\n"));
}

function described({ path, all, columns }, at = { row: 0, column: 0 }) {
  return {
    project: store.values,
    path,
    units: Object.fromEntries(all.filter(column => column.unit).map(column => [column.id, column.unit])),
    shown: columns.slice(at.column).map(column => column.id),
    cursor: at.row,
  };
}

export async function pasteInto(event, table) {
  const field = document.activeElement;
  const at = position(field);
  if (!at || !isCells(event, field)) return;
  event.preventDefault();
  event.stopPropagation();
  const asked = { ...described(table, at), text: event.clipboardData.getData("text/plain"), answers: {} };
  field.typing = false;
  redraw();
  try {
    let paste = await post("paste_cells", asked);
    while (paste.question) {
      await untilTyped();
      const answer = await ask(paste.question);
      if (answer === null) return notify("Nothing was pasted.");
      asked.answers[paste.question.id] = answer;
      paste = await post("paste_cells", asked);
    }
    await untilTyped();
    const { faults } = store.state;
    if (!apply(paste.changes, asked.project))
      throw new Error("Nothing was pasted, because the table changed meanwhile. Paste again.");
    for (const column of table.all.filter(column => column.unit)) {
      keepUnit(table.path, column, paste.units[column.id] ?? column.unit);
    }
    await report(paste, faults);
  } catch (refusal) {
    notify(refusal.message, "error");
  }
}

export async function copyTable(table) {
  try {
    await navigator.clipboard.writeText((await post("copy_cells", described(table))).text);
    notify("The table is copied, with its headings. Paste it into Excel.");
  } catch (refusal) {
    notify(`The table was not copied. ${refusal.message}`, "error");
  }
}

// Outside a table, the browser would run several cells together: 3 and 200 would become 3 200.
export function pasteIntoField(event) {
  const field = document.activeElement;
  const text = event.clipboardData.getData("text/plain");
  if (!field.matches("main input:not([type])") || position(field)) return;
  const cells = text.trim().split(/[\t\r\n]+/);
  if (cells.length > 1 && (field.matches(".number, .date") || text.includes("\t"))) {
    event.preventDefault();
    notify(
      `Nothing was pasted. ${field.ariaLabel} takes one value, and the paste has ${cells.length} cells.`,
      "error",
    );
  } else if (field.matches(".number, .date") && !field.typing) {
    field.select(); // so that it replaces the number, and is not put among its digits
  }
}
