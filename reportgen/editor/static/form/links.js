// Leading to a field, from a fault or from a message that names its key in backticks.
import { h, link } from "../core/dom.js";
import { dotted, id, valueAt } from "../core/paths.js";
import { read, store } from "../core/store.js";
import { showSection, view } from "../core/view.js";

function keysOf(form) {
  if (form.kind === "either") return [...keysOf(form.then), ...keysOf(form.otherwise)];
  return form.keys ?? (form.item ? keysOf(form.item) : []);
}

const isGrid = form => (form.kind === "either" ? isGrid(form.then) : form.kind === "list");

// The field that "storeys[].drift" or "building.irregularities: none" names, if this code has it.
export function fieldNamed(text) {
  const names = text.split(":")[0].replaceAll("[]", "").trim().split(".");
  const field = { path: [], labels: [] };
  let form = store.form;
  for (const name of names) {
    const key = form && keysOf(form).find(candidate => candidate.name === name);
    if (!key) return null;
    field.path.push(...(isGrid(form) ? [0] : []), name);
    field.labels.push(key.label);
    form = key.form;
  }
  return field;
}

export const fieldsIn = text =>
  [...text.matchAll(/`([^`]+)`/g)].map(match => fieldNamed(match[1])).filter(Boolean);
export const sectionOf = path =>
  store.form.sections.find(section => section.keys.includes(path[0]))?.title ?? "Job";

// "Storeys › 3F › Weight". `values` are those in which the path's rows are counted.
export function placeName(path, values = store.values) {
  let form = store.form;
  const names = path.map((step, n) => {
    if (typeof step === "number") {
      const name = valueAt(values, [...path.slice(0, n + 1), "name"]);
      return typeof name === "string" ? name : `row ${step + 1}`;
    }
    const key = form && keysOf(form).find(one => one.name === step);
    form = key?.form ?? form;
    return key?.label ?? (/^[xy]$/.test(step) ? step.toUpperCase() : step);
  });
  return names.join(" › ") || "The project";
}

export function prose(text, guide = view.guide) {
  let last = null; // in "`storeys[].edge_a` and `edge_b`", the second is a key of the storeys too
  return text.split(/`([^`]*)`/).map((part, n) => {
    const field =
      n % 2 &&
      store.form &&
      (fieldNamed(part) ?? (last && fieldNamed(`${dotted(last.path.slice(0, -1))}.${part}`)));
    last = field || last;
    if (!field) return n % 2 ? h("b", part) : part;
    const value = part.split(/: (.*)/)[1];
    const label = field.labels.join(" › ") + (value && !/[{[]/.test(value) ? `: ${value}` : "");
    return link(label, () => goTo(field.path, guide));
  });
}

export function goTo(path, guide = null) {
  for (const n of path.keys()) view.revealed.add(dotted(path.slice(0, n + 1)));
  // A take-off's line lies in a grid under its storey's.
  const row = path.findIndex(step => typeof step === "number");
  if (row >= 0 && path.length > row + 2 && !["x", "y"].includes(path[row + 2])) {
    view.details.set(id(path.slice(0, row)), { row: path[row], name: path[row + 1] });
  }
  showSection(sectionOf(path), guide);
  focusOn(guide?.axis ? towards(path, guide.axis) : path);
}

// The field of one direction: its half of a pair; or in a table of both directions, its row or a new one.
function towards(path, axis) {
  const rows = read(path);
  if (!Array.isArray(rows) || !rows.some(row => row?.direction)) return [...path, axis];
  const row = rows.findIndex(one => one?.direction?.toLowerCase() === axis);
  return [...path, row < 0 ? rows.length : row];
}

export function focusOn(path) {
  const fields = [...document.querySelectorAll("main [data-path]")];
  for (let length = path.length; length > 0; length--) {
    const wanted = `${id(path.slice(0, length))}/`;
    const field = fields.find(control => `${control.dataset.path}/`.startsWith(wanted));
    if (field) {
      field.scrollIntoView({ block: "center", inline: "center" });
      const glow = { background: "#fff4d9", boxShadow: "0 0 0 6px #fff4d9" };
      field.closest(".field")?.animate([glow, glow, {}], 1600);
      return field.focus();
    }
  }
}
