// A list of like entries as a table that is worked as a spreadsheet is.
import { button, h, link } from "../core/dom.js";
import { dotted, id, isMap, within } from "../core/paths.js";
import { read, store } from "../core/store.js";
import { notify, redraw, view } from "../core/view.js";
import { control, isSingle, sayReinterpreted, unitList } from "../form/controls.js";
import { faultList, faultsIn, marked, takeFaults } from "../form/faults.js";
import { editor, slotAt } from "../form/fields.js";
import { focusOn } from "../form/links.js";
import { lacksUnit, split } from "../form/units.js";
import { copyTable, pasteInto } from "./clipboard.js";
import { cellSlot, columnsOf, rowName, rowsAt } from "./columns.js";
import { deleteRow, insertRow, moveAbout } from "./keys.js";
import { keepUnit } from "./units.js";

export function grid(form, slot) {
  const { path } = slot;
  const rows = rowsAt(path);
  const all = columnsOf(form, path);
  const columns = all.filter(column => column.shown);
  const table = { slot, path, all, columns };
  const detail = opened(table);
  const nameOf = row => (typeof rows[row]?.name === "string" ? rows[row].name : `Row ${row + 1}`);
  const where = ({ path: place }) => {
    const column = all.find(candidate => candidate.key.name === place[path.length + 1]);
    return link(`${nameOf(place[path.length])}${column ? `, ${column.key.label}` : ""}:`, () =>
      focusOn(place),
    );
  };
  return h(
    "div.grid",
    { "data-key": `grid ${id(path)}` },
    h(
      "div.scroller",
      h(
        "table",
        {
          "aria-label": slot.label,
          onkeydown: event => moveAbout(event, table),
          onpaste: event => pasteInto(event, table),
          onmousedown: selectOnClick,
        },
        h(
          "thead",
          h(
            "tr",
            h("th.count"),
            columns.map(column => heading(table, column)),
            h("th.tools"),
          ),
        ),
        h(
          "tbody",
          [...rows, null].map((_, row) => line(table, row, row === rows.length)),
        ),
      ),
    ),
    h(
      "div.under",
      moreColumns(table),
      rows.length > 0 && link("Copy to Excel", () => copyTable(table)),
      h("span.help", "Paste from Excel into any cell, with or without headings."),
    ),
    faultList(
      [...rows, null].flatMap((_, row) => takeFaults([...path, row])),
      where,
    ),
    detail,
  );
}

// As in a spreadsheet, what is typed after a click replaces the number. A second click sets the caret.
function selectOnClick(event) {
  const { target } = event;
  if (!target.matches("input.number") || target === document.activeElement || event.button !== 0) return;
  event.preventDefault();
  target.focus();
  target.select();
}

function heading({ path }, column) {
  // The numbers on show keep their digits, as under a retyped heading in a spreadsheet.
  const choose = unit => {
    keepUnit(path, column, unit);
    let count = 0;
    rowsAt(path).forEach((_, row) => {
      const cell = cellSlot(path, row, column);
      const [digits, written] = split(cell.value);
      if (written !== column.unit && !lacksUnit(cell.value)) return;
      cell.set(`${digits} ${unit}`);
      count += 1;
    });
    count ? sayReinterpreted(column.label, unit) : redraw();
  };
  return h(
    "th",
    { scope: "col", title: column.key.help, "data-key": column.id, classes: { [column.form.kind]: true } },
    h("span", column.label),
    column.form.suffix && h("small", ` (${column.form.suffix})`),
    column.unit && unitList(column.form.units, column.unit, column.label, choose),
  );
}

function line(table, row, isNew) {
  const { path, columns } = table;
  const tool = (sign, title, act) => button(sign, act, { title, "aria-label": title, tabindex: -1 });
  const faulty = faultsIn([...path, row]).some(fault => fault.level === "error");
  return h(
    "tr",
    { "data-key": row, classes: { new: isNew, faulty } },
    h("th.count", { scope: "row" }, isNew ? "+" : row + 1),
    columns.map(column => h("td", { "data-key": column.id }, cell(table, row, column, isNew))),
    h(
      "td.tools",
      !isNew && [
        tool("+", `Insert a row above row ${row + 1} (Alt+Insert)`, () => insertRow(table, row)),
        tool("×", `Delete row ${row + 1} (Alt+Delete)`, () => deleteRow(table, row)),
      ],
    ),
  );
}

function cell({ path }, row, column, isNew) {
  const slot = {
    ...cellSlot(path, row, column),
    ...(isNew && column.form.kind !== "flag" && { default: null }),
  };
  const inner = column.detail ?? (isSingle(column.form) ? null : column.form);
  if (!inner) return control(column.form, slot);
  const open = () => {
    view.details.set(id(path), { row, name: column.key.name });
    redraw();
    document.querySelector(".detail [data-path]")?.focus();
  };
  const isTakeOff = column.detail && inner.item?.kind === "block";
  const what = isTakeOff ? "Take-off" : inner.kind === "named" ? "By storey" : "List";
  if (column.detail && (slot.value === null || typeof slot.value === "string")) {
    const title = `${what}: ${slot.label}`;
    return h(
      "span.expandable",
      control(column.form, slot),
      !isNew && button("…", open, { title, "aria-label": title }),
    );
  }
  const entries = Object.values(slot.value ?? {});
  const isSpelt = inner.item?.kind === "text" || !entries.length;
  const summary = isSpelt ? entries.join(", ") : `${what} (${entries.length})`;
  return h(
    "button.opens",
    {
      type: "button",
      onclick: open,
      "data-path": id(slot.path),
      "aria-label": slot.label,
      ...marked(slot.path),
    },
    summary,
  );
}

// The take-off or list of one cell, under the table.
function opened({ path, all }) {
  const { row, name } = view.details.get(id(path)) ?? {};
  const column = all.find(candidate => candidate.key.name === name);
  if (!column || !isMap(read([...path, row]))) return null;
  const slot = slotAt([...path, row, name], column.label);
  const close = () => {
    view.details.delete(id(path));
    redraw();
    focusOn(slot.path);
  };
  const isOne = column.detail && typeof slot.value === "string";
  const body = editor(column.detail ?? column.form, isOne ? { ...slot, value: null } : slot);
  return h(
    "div.detail",
    h(
      "header",
      h("h4", `${column.label} of ${rowName([...path, row])}`),
      column.detail &&
        !isOne &&
        slot.value &&
        link("Use one value instead", () => {
          slot.set(null);
          close();
          notify(`${column.label} of ${rowName([...path, row])} is cleared. Undo brings it back.`);
        }),
      button("Done", close),
    ),
    h("p.help", isOne ? `What you enter here replaces ${slot.value}.` : sharing(slot.path)),
    body,
  );
}

function sharing(path) {
  const names = places => places.map(place => rowName(place.slice(0, path.length - 1))).join(", ");
  const source = store.state.shared.find(repeat => within(path, repeat.path));
  if (source) return `The same as for ${names([source.of])}. A change here gives this row a copy of its own.`;
  const users = store.state.shared.filter(repeat => within(path, repeat.of)).map(repeat => repeat.path);
  return users.length ? `Also used by ${names(users)}, which change with it.` : "";
}

function moreColumns({ path, all }) {
  const keys = [...new Set(all.filter(column => !column.shown).map(column => column.key))];
  const onchange = ({ target }) => {
    view.revealed.add(dotted([...path, target.value]));
    redraw();
  };
  return (
    keys.length > 0 &&
    h(
      "select.columns",
      { "aria-label": "Add a column", value: "", onchange },
      h("option", { value: "" }, "Add a column…"),
      keys.map(key => h("option", { value: key.name, title: key.help }, key.label)),
    )
  );
}
