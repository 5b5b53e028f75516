// The file as text: for those who like it, and for a file too broken to be shown as a form.
import { h, link } from "../core/dom.js";
import { command, store } from "../core/store.js";
import { redraw } from "../core/view.js";
import { faultList, takeFaults } from "../form/faults.js";

// Text that was refused stays on show, so that it is not lost. Its version is that of the file it came from.
let draft = null;

export const hasDraft = () => draft !== null;

async function save(text, version) {
  draft = { text, version };
  if (await command("retype", draft)) draft = null;
  redraw();
}

export function textPage() {
  const { text, version } = store.state;
  const onchange = ({ target }) => save(target.value, draft?.version ?? version);
  const shown = draft?.text ?? text;
  const lines = shown.split("\n");
  return [
    h(
      "p.help",
      store.values
        ? "The project file, which is the only thing stored. You need never edit it here. A change is saved when you leave the box."
        : "This file cannot be shown as a form until its text is mended. A change is saved when you leave the box.",
    ),
    draft !== null &&
      h(
        "p.fault.error",
        "This text is not saved. ",
        link(draft.version === version ? "Try again" : "Save it over the newer file", () =>
          save(draft.text, version),
        ),
        " ",
        link("Show the file as it is", () => {
          draft = null;
          redraw();
        }),
      ),
    faultList(takeFaults([]), fault => fault.line && h("b", `Line ${fault.line}: `)),
    h(
      "div.source",
      h("pre", { "aria-hidden": true }, lines.map((_, n) => n + 1).join("\n")),
      h("textarea", {
        "aria-label": "File text",
        "data-path": "",
        rows: lines.length + 2,
        wrap: "off",
        spellcheck: "false",
        value: shown,
        onchange,
      }),
    ),
  ];
}
