// When rows move, the cursor and an open take-off go with their rows.

import { id } from "../core/paths.js";
import { samePlace } from "../core/rows.js";
import { redraw, view } from "../core/view.js";

const pathOf = text => text.split("/").map(step => (/^\d+$/.test(step) ? Number(step) : step));

export function showMoved(before, after, isOwn) {
  for (const [table, { row, name }] of view.details) {
    const place = samePlace([...pathOf(table), row], before, after, isOwn);
    place ? view.details.set(table, { row: place.at(-1), name }) : view.details.delete(table);
  }
  const field = document.activeElement;
  const path = field.closest("main .grid") && field.dataset.path ? pathOf(field.dataset.path) : null;
  // The last step may be a storey's name that looks like a number.
  const row = path?.slice(
    0,
    path.findLastIndex((step, n) => typeof step === "number" && n < path.length - 1) + 1,
  );
  const place = row && samePlace(row, before, after, isOwn);
  redraw();
  if (place && id(place) !== id(row)) {
    const moved = id([...place, ...path.slice(row.length)]);
    const next = document.querySelector(`main [data-path="${CSS.escape(moved)}"]`);
    next ? next.focus() : field.blur();
  } else if (row && !place && !isOwn) {
    field.blur(); // or the next key would go to the row that took its place
  }
  if (row && document.activeElement.matches("input.number")) document.activeElement.select();
}
