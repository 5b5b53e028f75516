// To and from Excel. The server reads the cells, as it would a table file.
import { dotted, fold } from "../core/paths.js";
import { post } from "../core/server.js";
import { read, set } from "../core/store.js";
import { notify } from "../core/view.js";
import { split } from "../form/units.js";
import { cellSlot, rowsAt } from "./columns.js";
import { position } from "./keys.js";

export async function pasteInto(event, table) {
  const text = event.clipboardData.getData("text/plain");
  const at = position(document.activeElement);
  const oneCell = !/[\t\n]/.test(text.trimEnd());
  if (!at || (oneCell && document.activeElement.matches("input, textarea"))) return;
  event.preventDefault();
  document.activeElement.typing = false;
  const isNumber = column => column.form.kind === "number";
  const columns = table.all.map(column => ({
    key: column.id,
    label: column.label,
    unit: isNumber(column) ? (column.unit ?? "") : null,
  }));
  try {
    const shown = table.columns.slice(at.column).map(column => column.id);
    const paste = await post("paste", {
      text,
      grid: { key: dotted(table.path), columns, shown, base: read(["building", "base"]) },
    });
    const said = [put(paste, table, at.row), ...(paste.warnings ?? [])];
    if (paste.unread.length) said.push(`Not read: ${paste.unread.join(", ")}.`);
    notify(said.join(" "), said.length > 1 ? "warning" : "info");
  } catch (refusal) {
    notify(refusal.message, "error");
  }
}

function put({ how, rows }, { path, all, slot }, cursor) {
  const before = rowsAt(path);
  const count = `${rows.length} ${rows.length === 1 ? "row" : "rows"}`;
  if (how === "whole") {
    slot.set(rows);
    if (path[0] === "storeys" && read(["storey_order"])) set(["storey_order"], null);
    return `The table now has the ${count} that you pasted${path[0] === "storeys" ? ", lowest first" : ""}.`;
  }
  const named = name => before.findIndex(row => fold(String(row?.name)) === fold(name ?? ""));
  const targets = rows.map((cells, n) =>
    how === "name" ? named(cells.name) : how === "replace" ? n : cursor + n,
  );
  const unknown = rows
    .filter((_, n) => targets[n] < 0 || targets.indexOf(targets[n]) < n)
    .map(cells => cells.name);
  if (unknown.length) {
    const mend = "To replace the table, paste its heights and weights together.";
    throw new Error(
      `Nothing was pasted. These levels are not in the table, or come twice: ${unknown.join(", ")}. ${mend}`,
    );
  }
  if (how === "replace") slot.set(rows.map(() => ({})));
  rows.forEach((cells, n) => {
    for (const [key, value] of Object.entries(cells)) {
      const column = all.find(each => each.id === key);
      column
        ? cellSlot(path, targets[n], column).set(value)
        : set([...path, targets[n], ...key.split(".")], value);
    }
  });
  const left = how === "cursor" ? before.length - cursor - rows.length : 0;
  return `Pasted ${count}${how === "name" ? ", matched by level" : ""}.${left > 0 ? ` The ${left} below stayed as before.` : ""}`;
}

export async function copyTable({ path, columns }) {
  const quoted = text => (/["\t\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  const cell = (row, column) => {
    const { value } = cellSlot(path, row, column);
    const [digits, unit] = split(value);
    const text =
      typeof value !== "string" ? (value ? "(several)" : "") : unit && unit === column.unit ? digits : value;
    return quoted(/^[=+@]|^-\D/.test(text) ? `'${text}` : text); // never a formula
  };
  const head = columns.map(column => column.label + (column.unit ? ` (${column.unit})` : ""));
  const lines = [head, ...rowsAt(path).map((_, row) => columns.map(column => cell(row, column)))];
  await navigator.clipboard.writeText(lines.map(line => line.join("\t")).join("\r\n"));
  notify("The table is copied, with its headings. Paste it into Excel.");
}
