// Messages above the form: a save that was refused, a file that is gone, or the outcome of the last action.
import { button, h } from "../core/dom.js";
import { resolve, store } from "../core/store.js";
import { arrange, view } from "../core/view.js";
import { prose } from "../form/links.js";

const notice = (key, level, text, ...buttons) =>
  h(
    "div.notice",
    { "data-key": key, classes: { [level]: true }, role: level === "info" ? "status" : "alert" },
    h("p", prose(text)),
    buttons,
  );

export function notices() {
  const { refusal, lost, unsaved } = store;
  const yours = unsaved.length === 1 ? "Your last change is" : `Your last ${unsaved.length} changes are`;
  return h(
    "div.notices",
    refusal &&
      notice(
        "refusal",
        "error",
        `${refusal.message} ${yours} not saved.`,
        button(refusal.status === 409 ? "Add mine to it" : "Try again", () => resolve(true)),
        button("Discard mine", () => resolve(false)),
      ),
    lost && !refusal && notice("lost", "error", lost),
    view.notice &&
      notice(
        "last",
        view.notice.level,
        view.notice.text,
        button("×", () => arrange({ notice: null }), { classes: { remove: true }, "aria-label": "Close" }),
      ),
  );
}
