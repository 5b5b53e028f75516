// A spreadsheet's keys: arrows and Enter move, Ctrl+D fills down, Alt+Insert and Alt+Delete add and remove rows.
import { redraw } from "../core/view.js";
import { cellSlot, rowsAt } from "./columns.js";

export function position(element) {
  const cell = element.closest("tbody td:not(.tools)");
  return cell && { row: cell.parentNode.sectionRowIndex, column: cell.cellIndex - 1 };
}

export function moveAbout(event, { path, columns }) {
  const { target, key } = event;
  const at = position(target);
  if (!at) return;
  const body = target.closest("tbody");
  if (event.altKey && (key === "Insert" || key === "Delete")) {
    event.preventDefault();
    return body.rows[at.row].querySelectorAll(".tools button")[key === "Insert" ? 0 : 1]?.click();
  }
  if ((event.ctrlKey || event.metaKey) && key.toLowerCase() === "d") {
    event.preventDefault();
    const [above, here] = [at.row - 1, at.row].map(row => cellSlot(path, row, columns[at.column]));
    return at.row > 0 && here.set(above.value);
  }
  const step = stepFor(event);
  if (!step) return;
  event.preventDefault();
  if (target.typing) {
    target.blur(); // which saves it, and may add the row to move to
    redraw();
  }
  const row = Math.min(Math.max(at.row + step[0], 0), rowsAt(path).length);
  const next = body.rows[row].cells[at.column + 1 + step[1]]?.querySelector("[data-path]") ?? target;
  next.focus();
  next.select?.();
}

function stepFor({ target, key, shiftKey, altKey, ctrlKey }) {
  const isText = typeof target.selectionStart === "number";
  if (altKey || ctrlKey || target.tagName === "TEXTAREA") return null;
  if (key === "Enter") return target.tagName === "INPUT" ? [shiftKey ? -1 : 1, 0] : null;
  const whole = !isText || (target.selectionStart === 0 && target.selectionEnd === target.value.length);
  if (shiftKey) return null;
  if (key === "ArrowLeft") return whole || target.selectionEnd === 0 ? [0, -1] : null;
  if (key === "ArrowRight") return whole || target.selectionStart === target.value.length ? [0, 1] : null;
  return { ArrowUp: [-1, 0], ArrowDown: [1, 0] }[key];
}
