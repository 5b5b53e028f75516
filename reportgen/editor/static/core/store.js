// The project as the page holds it. Each change shows at once and is saved in its turn.
import { untilTyped } from "./dom.js";
import { same, valueAt, withChanges } from "./paths.js";
import { carried } from "./rows.js";
import { get, post, Refusal } from "./server.js";
import { stash, takeStashed } from "./stash.js";
import { notify, redraw, redrawSoon } from "./view.js";

export const store = {
  state: null, // as the server last gave it
  values: null, // with the changes that are not yet saved
  form: null,
  lastResults: null, // from before any present faults
  unsaved: [],
  refusal: null, // why the unsaved changes were not taken
  isStashed: false, // whether the browser keeps them
  unplaced: [], // changes that were given up, because their rows are gone
  lost: null, // why the file cannot be followed
};

let turn = Promise.resolve();

function inTurn(work) {
  turn = turn.then(work).catch(error => notify(error.message, "error"));
  return turn;
}

export const settled = () => turn;
export const read = path => valueAt(store.values, path);

// Draws the page when its rows may have moved: (values before, values after, whether this page moved them).
let showMoved = redraw;
export const whenRowsMove = how => (showMoved = how);

// Changes made in one go are saved together, and undone together.
export function set(path, value) {
  store.values = withChanges(store.values, [[path, value]]);
  store.unsaved.push([path, value]);
  store.refusal ? keepUnsaved() : inTurn(save);
  redrawSoon();
}

// Changes that were worked out from `base` some time ago, or that move rows. Says whether all were made.
export function apply(changes, base = store.values) {
  const before = store.values;
  const moved = carried(changes, base, before, true);
  if (moved.unplaced.length) return false;
  for (const change of moved.changes) set(...change);
  showMoved(before, store.values, true);
  return true;
}

export const unsavedWork = () => {
  const { place, version, values } = store.state;
  return { place, version, values, changes: store.unsaved };
};

export function keepUnsaved() {
  store.isStashed = stash(store.unsaved.length ? unsavedWork() : null);
}

async function save() {
  const changes = [...store.unsaved];
  if (!changes.length || store.refusal) return;
  try {
    const state = await post("change", { version: store.state.version, changes });
    const form = await formOf(state);
    store.unsaved.splice(0, changes.length);
    hold(state, form);
  } catch (refusal) {
    store.refusal = refusal;
  }
  if (store.refusal || !store.unsaved.length) keepUnsaved();
  redraw();
}

export const retry = () =>
  inTurn(() => {
    store.refusal = null;
    return save();
  });

// After a refusal: make the unsaved changes to the file as it now is, or give them up.
export const resolve = keep =>
  inTurn(async () => {
    const state = await get("state").catch(refusal => {
      if (keep) throw refusal;
      return store.state;
    });
    if (keep && !state.values)
      throw new Error("The file is not sound YAML now. Mend it, then add your changes.");
    // The last save may have been made, though its answer never came.
    if (!keep || same(state.values, store.values)) store.unsaved = [];
    store.refusal = null;
    await take(state, false);
    keepUnsaved();
    await save();
  });

// "undo", "redo", or another action that saves the file. Says whether it was done.
export async function command(action, body = {}) {
  let isDone = false;
  await inTurn(async () => {
    if (store.refusal) throw new Error("Your last changes are not saved. Settle that first.");
    await take(await post(action, { version: store.state.version, ...body }), true);
    isDone = true;
  });
  return isDone;
}

async function formOf(state) {
  if (same(state.form, store.state?.form)) return store.form;
  return get("form", { code: state.form.code ?? "", units: state.form.units });
}

function hold(state, form) {
  store.form = form;
  store.state = state;
  store.lastResults = state.results ?? store.lastResults;
  store.values = withChanges(state.values, store.unsaved);
}

// A state whose rows may be other than those on show. Text being typed belongs to those, so it is waited for.
async function take(state, isOwn) {
  const form = await formOf(state);
  await untilTyped();
  const before = store.values;
  if (store.unsaved.length) {
    const moved = carried(store.unsaved, store.state.values, state.values, isOwn);
    store.unsaved = moved.changes;
    store.unplaced.push(...moved.unplaced);
  }
  hold(state, form);
  showMoved(before, store.values, isOwn);
}

// Changes that an earlier page could not save.
async function recover() {
  const { place, version, values } = store.state;
  const earlier = await takeStashed(place);
  if (!earlier || same(withChanges(earlier.values, earlier.changes), values)) return;
  store.unsaved.unshift(...earlier.changes);
  if (earlier.version !== version) {
    store.refusal = new Refusal("The file has been changed since an earlier page made these changes.", 409);
    store.state = { ...store.state, version: earlier.version, values: earlier.values };
  }
  hold(store.state, store.form);
  keepUnsaved();
  await save();
  redraw();
  if (!store.refusal)
    notify("The changes that could not be saved earlier are saved now. Undo takes them back.");
}

// Follows the file, and the tables that it names, when they are saved in another program.
export async function follow() {
  await inTurn(async () => {
    const before = store.lost;
    // An edit that is under way must meet any change as a conflict, and be asked about.
    const isIdle = () => !store.unsaved.length && !document.activeElement.typing;
    try {
      const isStale = !store.state || (await get("stamp")) !== store.state.stamp;
      const state = isStale && isIdle() && (await get("state"));
      if (state && isIdle()) await take(state, false);
      store.lost = null;
    } catch (refusal) {
      store.lost = refusal;
    }
    if (before?.message !== store.lost?.message) redraw();
    if (store.lost) return;
    if (store.refusal?.isCutOff) retry();
    else if (store.values && isIdle()) await recover();
  });
  setTimeout(follow, document.hidden ? 5000 : 1000);
}
