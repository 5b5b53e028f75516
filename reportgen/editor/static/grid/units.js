// A column keeps its unit, whatever is typed in its cells, so that a number typed alone means what it did.
import { id, valueAt } from "../core/paths.js";
import { commonUnit, split } from "../form/units.js";

const STORAGE = `units ${location.search}`;
const held = new Map(JSON.parse(sessionStorage.getItem(STORAGE)) ?? []);

// A project that changes from SI to US has other usual units, and starts afresh.
const keyOf = (path, column) => `${id([...path, column.id])} ${column.form.units[0]}`;

export function keepUnit(path, column, unit) {
  held.set(keyOf(path, column), { path, name: column.key.name, axis: column.axis, unit });
  sessionStorage.setItem(STORAGE, JSON.stringify([...held]));
}

export function unitOf(path, column, cells) {
  const [usual] = column.form.units ?? [];
  if (!usual) return null;
  if (!held.has(keyOf(path, column))) keepUnit(path, column, commonUnit(cells, usual) ?? usual);
  return held.get(keyOf(path, column)).unit;
}

// A column whose values are all replaced by others in another unit, as by Undo, takes that unit.
export function followUnits(before, after) {
  for (const [key, { path, name, axis, unit }] of held) {
    const [was, is] = [before, after].map(values => {
      const rows = valueAt(values, path);
      const cells = (Array.isArray(rows) ? rows : []).map(row => valueAt(row, [name, axis]) ?? row?.[name]);
      return cells.map(cell => split(cell)[1]).filter(Boolean);
    });
    if (!is.includes(unit) && is.some(other => !was.includes(other))) held.delete(key);
  }
}
