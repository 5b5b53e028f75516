// A grid's columns: one for each key of its rows, and two for a key that differs by direction.
import { dotted, valueAt } from "../core/paths.js";
import { read } from "../core/store.js";
import { view } from "../core/view.js";
import { faultsIn } from "../form/faults.js";
import { along, slotAt } from "../form/fields.js";
import { unitOf } from "./units.js";

export const rowsAt = path => (Array.isArray(read(path)) ? read(path) : []);

export function rowName(path) {
  const name = read([...path, "name"]);
  return typeof name === "string" ? name : `row ${path.at(-1) + 1}`;
}

export function columnsOf(form, path) {
  const rows = rowsAt(path);
  const faulty = faultsIn(path).map(fault => fault.path[path.length + 1]);
  // Keys that this code does not have get a column too, so that they can be cleared.
  const strays = [...new Set(rows.flatMap(row => (typeof row === "object" && row ? Object.keys(row) : [])))]
    .filter(name => !form.keys.some(key => key.name === name))
    .map(name => ({ name, label: name, form: { kind: "text" } }));
  return [...form.keys, ...strays].flatMap(key => {
    const name = dotted([...path, key.name]);
    const used = rows.some(row => valueAt(row, [key.name]) !== null) || faulty.includes(key.name);
    if (used && !strays.includes(key)) view.revealed.add(name); // so that clearing a column does not hide it
    const shown = key.usual || used || view.revealed.has(name);
    return (key.form.kind === "pair" ? ["x", "y"] : [null]).map(axis => ({
      ...columnOf(key, axis, path, rows),
      shown,
    }));
  });
}

function columnOf(key, axis, path, rows) {
  const whole = axis ? key.form.item : key.form;
  const form = whole.kind === "either" ? whole.then : whole;
  const column = {
    key,
    axis,
    form,
    detail: whole.kind === "either" ? whole.otherwise : null,
    id: axis ? `${key.name}.${axis}` : key.name,
    label: axis ? `${key.label} ${axis.toUpperCase()}` : key.label,
  };
  const cells = rows.map((_, row) => cellSlot(path, row, column).value);
  return { ...column, unit: unitOf(path, column, cells) };
}

export function cellSlot(path, row, column) {
  const whole = slotAt([...path, row, column.key.name], column.key.label, column.key.default);
  const slot = column.axis ? along(whole, column.axis) : whole;
  return { ...slot, label: `${column.label}, row ${row + 1}`, unit: column.unit };
}
