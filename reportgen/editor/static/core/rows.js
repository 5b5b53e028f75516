// Following a row when the project changes around it. A row is known by its name, or else by all that it holds.
// An edit whose row cannot be told is refused, never put into the row that now has its number.
import { isMap, same, valueAt, withValue } from "./paths.js";

class Unplaced extends Error {}

const nameOf = row => (typeof row?.name === "string" ? row.name : null);
const sameName = (one, other) => nameOf(one) !== null && nameOf(one) === nameOf(other);
const placesOf = (rows, isAlike) => [...rows.keys()].filter(place => isAlike(rows[place]));

// For each row of `before`, its number in `after`, or -1. If the change `isOwn`, a row may be altered in place.
function matching(before, after, isOwn) {
  if (same(before, after)) return [...before.keys()];
  const places = before.map(row => {
    for (const isAlike of [other => sameName(row, other), other => same(row, other)]) {
      const [was, is] = [before, after].map(rows => placesOf(rows, isAlike));
      if (was.length === 1 && is.length === 1) return is[0];
    }
    return -1;
  });
  const inPlace = isOwn && before.length === after.length;
  return places.map((place, old) => (place < 0 && inPlace && !places.includes(old) ? old : place));
}

// The place in `after` that `path` was in `before`; null if it is gone.
export function samePlace(path, before, after, isOwn = false) {
  if (!path.length || same(before, after)) return path;
  const [step, ...rest] = path;
  const isRow = typeof step === "number";
  if (after !== null && !(isRow ? Array.isArray(after) : isMap(after))) return null;
  let moved = step;
  if (isRow) {
    const [was, is] = [before, after].map(rows => (Array.isArray(rows) ? rows : []));
    moved = step < was.length ? matching(was, is, isOwn)[step] : is.length + step - was.length;
    if (moved < 0) return null;
  }
  const inner = samePlace(rest, valueAt(before, [step]), valueAt(after, [moved]), isOwn);
  return inner && [moved, ...inner];
}

// `theirs`, with what `mine` changed in `base`.
function merged(base, mine, theirs) {
  if (same(base, mine)) return theirs;
  if (same(base, theirs) || same(mine, theirs)) return mine;
  const given = [base, mine, theirs].filter(value => value !== null);
  if (given.every(value => typeof value === "string")) return mine;
  if (given.every(Array.isArray)) return mergedRows(base ?? [], mine ?? [], theirs ?? []);
  if (!given.every(isMap)) throw new Unplaced();
  const keys = new Set([base, mine].flatMap(value => Object.keys(value ?? {})));
  return [...keys].reduce(
    (holder, key) =>
      withValue(holder, [key], merged(...[base, mine, theirs].map(value => valueAt(value, [key])))),
    theirs,
  );
}

function mergedRows(base, mine, theirs) {
  const inMine = matching(base, mine, true);
  const inTheirs = matching(base, theirs, false);
  const kept = inMine.filter(place => place >= 0);
  if (kept.some((place, n) => place < kept[n - 1])) throw new Unplaced(); // mine has them in another order
  // Each of their rows, and the rows of mine that come before it.
  const rows = [...theirs.map(row => [row]), []];
  for (const [old, row] of base.entries()) {
    if (same(row, mine[inMine[old]])) continue;
    if (inTheirs[old] < 0) throw new Unplaced();
    rows[inTheirs[old]] =
      inMine[old] < 0 ? [] : [merged(row, mine[inMine[old]], theirs[inTheirs[old]]) ?? {}];
  }
  let next = theirs.length;
  for (const place of [...mine.keys()].reverse()) {
    const old = inMine.indexOf(place);
    if (old < 0 && theirs.some(row => sameName(row, mine[place]))) throw new Unplaced();
    if (old < 0) rows[next].unshift(mine[place]);
    else if (inTheirs[old] >= 0) next = inTheirs[old];
  }
  return rows.flat().length ? rows.flat() : null;
}

// Changes that were made to `base`, as they must be made to `target`. `unplaced` are those that cannot be,
// each with the values that it was made to.
export function carried(changes, base, target, isOwn = false) {
  const result = { changes: [], unplaced: [] };
  let mine = base;
  let theirs = target;
  for (const [path, value] of changes) {
    try {
      const place = samePlace(path, mine, theirs, isOwn);
      if (!place) throw new Unplaced();
      const was = valueAt(mine, path);
      const is = valueAt(theirs, place);
      const change = [place, merged(was, value, is)];
      result.changes.push(change);
      theirs = withValue(theirs, ...change) ?? {};
    } catch (error) {
      if (!(error instanceof Unplaced)) throw error;
      result.unplaced.push({ path, value, values: mine });
    }
    mine = withValue(mine, path, value) ?? {};
  }
  return result;
}
