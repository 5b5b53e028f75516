// Messages under the form: a save that was refused, a file that is gone, or the outcome of the last action.
import { button, h } from "../core/dom.js";
import { withChanges } from "../core/paths.js";
import { withUnsaved } from "../core/restart.js";
import { resolve, retry, store, unsavedWork } from "../core/store.js";
import { arrange, notify, redraw, view } from "../core/view.js";
import { placeName, prose } from "../form/links.js";

const notice = (key, level, text, ...controls) =>
  h(
    "div.notice",
    { "data-key": key, classes: { [level]: true }, role: level === "info" ? "status" : "alert" },
    h("p", prose(text)),
    controls,
  );

const closer = close => button("×", close, { classes: { remove: true }, "aria-label": "Close" });

const worded = ({ path, value, values }) =>
  `${placeName(path, values)}: ${typeof value === "string" ? value : value === null ? "cleared" : "changed"}`;

export function notices() {
  const { refusal, lost, unplaced } = store;
  return h(
    "div.notices",
    refusal && refused(refusal),
    lost && !refusal && notice("lost", "error", lost.message),
    unplaced.length > 0 && notPlaced(unplaced),
    view.notice &&
      notice(
        "last",
        view.notice.level,
        view.notice.text,
        closer(() => arrange({ notice: null })),
      ),
  );
}

function refused(refusal) {
  const { unsaved } = store;
  const { message, isCutOff } = refusal.isCutOff ? (store.lost ?? refusal) : refusal;
  const yours = unsaved.length === 1 ? "Your last change is" : `Your last ${unsaved.length} changes are`;
  const kept = isCutOff && store.isStashed ? " yet. This browser keeps them, and saves them then" : "";
  const listed = unsaved.slice(-10).map(([path, value], n, last) => {
    const values = withChanges(store.state.values, unsaved.slice(0, unsaved.length - last.length + n));
    return worded({ path, value, values });
  });
  return notice(
    "refusal",
    "error",
    [`${message} ${yours} not saved${kept}:`, ...listed].join("\n"),
    h(
      "div.actions",
      refusal.status === 409 ? button("Add mine to it", () => resolve(true)) : button("Try again", retry),
      button("Discard mine", () => resolve(false)),
      isCutOff &&
        h("input", {
          "aria-label": "New address",
          placeholder: "Or paste its new address here",
          oninput: sendOn,
        }),
    ),
  );
}

function sendOn({ target }) {
  const address = withUnsaved(target.value.trim(), unsavedWork());
  if (!address || !/\/[\w-]{8,}\/$/.test(new URL(address).pathname)) return;
  target.value = "";
  target.blur();
  window.open(address, "_blank", "noopener");
  notify("Your changes are sent to the editor's new page. Close this one once that shows them.");
}

function notPlaced(unplaced) {
  const close = () => {
    store.unplaced = [];
    redraw();
  };
  const lead =
    "Not added, because the row was removed or changed meanwhile. Enter it again where it belongs:";
  return notice("unplaced", "warning", [lead, ...unplaced.map(worded)].join("\n"), closer(close));
}
