// A spreadsheet's keys: arrows and Enter move, Ctrl+D fills down, Alt+Insert and Alt+Delete add and remove rows.
import { id } from "../core/paths.js";
import { apply } from "../core/store.js";
import { notify, redraw } from "../core/view.js";
import { cellSlot, rowName, rowsAt } from "./columns.js";

const FAR = 10000; // rows or columns: as far as there are any
const PAGE = 10;

export function position(element) {
  const cell = element.closest("tbody td:not(.tools)");
  return cell && { row: cell.parentNode.sectionRowIndex, column: cell.cellIndex - 1 };
}

// What is being typed goes to its own row, before any row moves.
function finishTyping() {
  const field = document.activeElement;
  if (!field.typing) return;
  field.blur();
  redraw();
  field.focus();
}

function focusCell({ path }, row, column) {
  const { rows } = document.querySelector(`[data-key="${CSS.escape(`grid ${id(path)}`)}"] tbody`) ?? {};
  const field = rows?.[row].cells[column + 1].querySelector("[data-path]");
  field?.focus();
  field?.select?.();
}

export function insertRow(table, row, column = 0) {
  finishTyping();
  const said = `Inserted a row above ${rowName([...table.path, row])}.`;
  apply([[table.path, rowsAt(table.path).toSpliced(row, 0, {})]]);
  focusCell(table, row, column);
  notify(said);
}

export function deleteRow({ path }, row) {
  finishTyping();
  const said = `Deleted ${rowName([...path, row])}. Undo brings it back.`;
  const rest = rowsAt(path).toSpliced(row, 1);
  apply([[path, rest.length ? rest : null]]);
  notify(said);
}

function fillDown({ path, columns }, at, field) {
  const column = columns[at.column];
  const [above, here] = [at.row - 1, at.row].map(row => cellSlot(path, row, column));
  if (above.value === null) return notify("There is nothing in the cell above to copy.");
  field.typing = false;
  here.set(above.value);
  redraw();
  focusCell({ path }, at.row, at.column);
  notify(`Copied ${column.label} from ${rowName([...path, at.row - 1])} to ${rowName([...path, at.row])}.`);
}

export function moveAbout(event, table) {
  const { target, key } = event;
  const at = position(target);
  if (!at) return;
  const count = () => rowsAt(table.path).length;
  if (event.altKey && (key === "Insert" || key === "Delete")) {
    event.preventDefault();
    if (event.repeat || at.row === count()) return; // a key that is held down takes one row
    return key === "Insert" ? insertRow(table, at.row, at.column) : deleteRow(table, at.row);
  }
  if ((event.ctrlKey || event.metaKey) && key.toLowerCase() === "d") {
    event.preventDefault();
    return fillDown(table, at, target);
  }
  const step = stepFor(event);
  if (!step) return;
  event.preventDefault();
  finishTyping(); // which may add the row to move to
  const last = Math.abs(step[0]) > 1 ? Math.max(count() - 1, at.row) : count();
  const within = (place, end) => Math.min(Math.max(place, 0), end);
  focusCell(table, within(at.row + step[0], last), within(at.column + step[1], table.columns.length - 1));
}

// In a cell with a list, the browser would choose another entry for any of these keys.
function stepFor({ target, key, shiftKey, altKey, ctrlKey, metaKey }) {
  const isText = typeof target.selectionStart === "number";
  if (altKey || target.tagName === "TEXTAREA") return null;
  if (key === "Enter") return target.tagName === "INPUT" ? [shiftKey ? -1 : 1, 0] : null;
  const far = ctrlKey || metaKey ? FAR : 1;
  const down = { ArrowUp: -far, ArrowDown: far, PageUp: -PAGE, PageDown: PAGE }[key];
  if (down) return [down, 0];
  const across = { ArrowLeft: -far, ArrowRight: far, Home: -FAR, End: FAR }[key];
  if (!across) return null;
  if (!isText) return [0, across];
  const isWhole = target.selectionStart === 0 && target.selectionEnd === target.value.length;
  const isAtEnd = across < 0 ? target.selectionEnd === 0 : target.selectionStart === target.value.length;
  return Math.abs(across) === 1 && !shiftKey && (isWhole || isAtEnd) ? [0, across] : null;
}
