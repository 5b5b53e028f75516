// The editor's page: sections on the left, the form in the middle, results and sheets on the right.
import { h, patch } from "../core/dom.js";
import { whenRestarted } from "../core/restart.js";
import { file } from "../core/server.js";
import { follow, keepUnsaved, read, retry, store, whenRowsMove } from "../core/store.js";
import { drawWith, redraw, view } from "../core/view.js";
import { pasteIntoField } from "../grid/clipboard.js";
import { showMoved } from "../grid/moves.js";
import { followUnits } from "../grid/units.js";
import { acceptDrops } from "./drop.js";
import { resumeMaking } from "./making.js";
import { notices } from "./notices.js";
import { results } from "./results.js";
import { navigation, section } from "./sections.js";
import { followSheets, sheets } from "./sheets.js";
import { hasDraft } from "./text.js";
import { showStanding, step, toolbar } from "./toolbar.js";

export function open(page) {
  document.title = `${file.split("/").at(-1)} – reportgen`;
  drawWith(() => {
    patch(
      page,
      store.state ? workspace() : h("div.start", notices(), h("a", { href: "./" }, "Open another project")),
    );
    document.querySelector("dialog:not([open])")?.showModal();
    if (store.state) followSheets();
  });
  addEventListener("keydown", shortcuts);
  for (const name of ["input", "change", "focusout"]) addEventListener(name, () => setTimeout(showStanding));
  addEventListener("paste", pasteIntoField);
  addEventListener("beforeunload", event => {
    document.activeElement.blur();
    if (store.unsaved.length) keepUnsaved();
    if (store.unsaved.length || hasDraft()) event.preventDefault();
  });
  whenRowsMove((before, after, isOwn) => {
    followUnits(before, after);
    showMoved(before, after, isOwn);
  });
  whenRestarted(state => state.place === store.state?.place, retry);
  const text = sessionStorage.getItem("notice"); // from the start page
  if (text) view.notice = { text, level: "warning" };
  sessionStorage.removeItem("notice");
  acceptDrops(window);
  follow().then(resumeMaking);
}

function workspace() {
  const typed = Array.isArray(read(["storeys"])) ? read(["storeys"]).map(row => row?.name) : [];
  const levels = (store.state.results?.levels ?? typed).filter(name => typeof name === "string");
  return h(
    "div.workspace",
    { classes: { "no-sheets": !view.sheets } },
    toolbar(),
    navigation(),
    h("div.middle", notices(), h("main", section())),
    h("aside", { "aria-label": "Results" }, results(), sheets()),
    h(
      "datalist",
      { id: "levels" },
      levels.map(value => h("option", { value })),
    ),
    view.dialog?.(),
  );
}

function shortcuts(event) {
  const { target } = event;
  const key = event.key?.toLowerCase();
  if (key === "escape" && target.typing) {
    target.typing = false;
    redraw();
  }
  if (!(event.ctrlKey || event.metaKey) || view.dialog) return;
  if (key === "s") {
    event.preventDefault(); // every change is saved as it is made; this one is made now
    target.blur();
    target.focus();
  } else if ((key === "z" || key === "y") && !target.typing) {
    event.preventDefault();
    step(key === "y" || event.shiftKey ? "redo" : "undo");
  }
}
