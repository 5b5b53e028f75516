// Dialogs. Each gives a promise of its answer, which is null if it is cancelled.
import { button, h } from "./dom.js";
import { arrange, view } from "./view.js";

// `content` is given the function that closes the dialog with an answer, and is called at every redraw.
export function dialog(title, content) {
  if (view.dialog) return Promise.resolve(null);
  const opener = document.activeElement;
  return new Promise(resume => {
    const close = answer => {
      arrange({ dialog: null });
      opener.focus();
      resume(answer);
    };
    // The heading has the focus, so that a key meant for the form gives no answer.
    const draw = () =>
      h(
        "dialog",
        { oncancel: () => close(null), "aria-label": title },
        h("h2", { tabindex: -1, autofocus: true }, title),
        content(close),
      );
    arrange({ dialog: draw, notice: null });
  });
}

// `options` are [answer, words]; `text` is a paragraph, or several.
export const ask = ({ title, text, options }) =>
  dialog(title, close => [
    [text].flat().map(paragraph => paragraph && h("p", paragraph)),
    h(
      "footer",
      button("Cancel", () => close(null), { classes: { cancel: true } }),
      options.map(([answer, words]) => button(words, () => close(answer))),
    ),
  ]);
