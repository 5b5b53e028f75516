// The editor's page: sections on the left, the form in the middle, results and sheets on the right.
import { h, patch } from "../core/dom.js";
import { file } from "../core/server.js";
import { command, follow, read, store } from "../core/store.js";
import { drawWith, redraw, view } from "../core/view.js";
import { acceptDrops } from "./drop.js";
import { notices } from "./notices.js";
import { results } from "./results.js";
import { navigation, section } from "./sections.js";
import { followSheets, sheets } from "./sheets.js";
import { showStanding, toolbar } from "./toolbar.js";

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
  addEventListener("beforeunload", event => {
    document.activeElement.blur();
    if (store.unsaved.length) event.preventDefault();
  });
  const text = sessionStorage.getItem("notice"); // from the start page
  if (text) view.notice = { text, level: "warning" };
  sessionStorage.removeItem("notice");
  acceptDrops(window);
  follow();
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
  if (!(event.ctrlKey || event.metaKey)) return;
  if (key === "s") {
    event.preventDefault(); // every change is saved as it is made; this one is made now
    target.blur();
    target.focus();
  } else if ((key === "z" || key === "y") && !target.typing) {
    event.preventDefault();
    command(key === "y" || event.shiftKey ? "redo" : "undo");
  }
}
