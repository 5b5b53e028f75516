// The project as the page holds it. Each change shows at once and is saved in its turn.
import { valueAt, withValue } from "./paths.js";
import { get, post } from "./server.js";
import { notify, redraw, redrawSoon } from "./view.js";

export const store = {
  state: null, // as the server last gave it
  values: null, // with the changes that are not yet saved
  form: null,
  lastResults: null, // from before any present faults
  unsaved: [],
  refusal: null, // why the unsaved changes were not taken
  lost: null, // why the file cannot be followed
};

let turn = Promise.resolve();
function inTurn(work) {
  turn = turn.then(work).catch(error => notify(error.message, "error"));
  return turn;
}

export const settled = () => turn;
export const read = path => valueAt(store.values, path);

// Changes made in one go are saved together, and undone together.
export function set(path, value) {
  store.values = withValue(store.values, path, value) ?? {};
  if (store.unsaved.push([path, value]) === 1 || !store.refusal) inTurn(save);
  redrawSoon();
}

async function save() {
  const changes = [...store.unsaved];
  if (!changes.length || store.refusal) return;
  try {
    const state = await post("change", { version: store.state.version, changes });
    store.unsaved.splice(0, changes.length);
    await take(state);
  } catch (refusal) {
    store.refusal = refusal;
    redraw();
  }
}

// After a refusal: make the unsaved changes to the file as it now is, or give them up.
export const resolve = keep =>
  inTurn(async () => {
    const state = await get("state");
    Object.assign(store, { refusal: null, unsaved: keep ? store.unsaved : [] });
    await take(state);
    await save();
  });

// "undo", "redo", or another action that saves the file.
export const command = (action, body = {}) =>
  inTurn(async () => {
    if (!store.refusal) await take(await post(action, { version: store.state.version, ...body }));
  });

async function take(state) {
  const sameForm = JSON.stringify(state.form) === JSON.stringify(store.state?.form);
  if (!sameForm) store.form = await get("form", { code: state.form.code ?? "", units: state.form.units });
  store.state = state;
  store.lastResults = state.results ?? store.lastResults;
  store.values = store.unsaved.reduce((values, change) => withValue(values, ...change), state.values);
  redraw();
}

// Follows the file, and the tables that it names, when they are saved in another program.
export async function follow() {
  await inTurn(async () => {
    const before = store.lost;
    try {
      // Text being typed belongs to the file as it was shown, so its save must meet any change as a conflict.
      const stale = !store.state || (await get("stamp")) !== store.state.stamp;
      if (stale && !store.unsaved.length && !document.activeElement.typing) await take(await get("state"));
      store.lost = null;
    } catch (refusal) {
      store.lost = refusal.message;
    }
    if (before !== store.lost) redraw();
  });
  setTimeout(follow, document.hidden ? 5000 : 1000);
}
