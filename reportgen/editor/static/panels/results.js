// Base shears, verdicts and open items; or, while there are errors, those. No old number stays on show.
import { h, link } from "../core/dom.js";
import { set, store } from "../core/store.js";
import { showSection } from "../core/view.js";
import { goTo, sectionOf } from "../form/links.js";
import { isOpen, settle, showReminders, standing } from "./checks.js";

const SIGNS = { fail: "✕", open: "?", settled: "–", pass: "✓" };

export function results() {
  const latest = store.state.results;
  return h(
    "div.results",
    { id: "results", "aria-live": "polite", classes: { stale: store.refusal || store.lost } },
    latest
      ? [h("div.shears", latest.shears.map(shear), tally(latest.counts)), chips(latest.checks)]
      : errors(),
  );
}

const shear = ({ title, value, note }) =>
  h(
    "div.shear",
    { "data-key": title },
    h("small", title),
    h("output", { "aria-label": title }, value),
    h("small", note),
  );

function tally({ fail = 0, open = 0, pass = 0, settled = 0 }) {
  return h(
    "button.tally",
    { type: "button", onclick: () => showSection("Checks"), classes: { fail, open: open && !fail } },
    h(
      "b",
      fail
        ? `${fail} ${fail === 1 ? "check fails" : "checks fail"}`
        : open
          ? `${open} not checked`
          : "Nothing fails",
    ),
    h(
      "small",
      [`${pass} pass`, fail && open && `${open} not checked`, settled && `${settled} settled`]
        .filter(Boolean)
        .join(", "),
    ),
  );
}

function chips(checks) {
  const chip = check =>
    h(
      "button.chip",
      {
        type: "button",
        classes: { [standing(check)]: true },
        title: check.message,
        onclick: () => settle(check),
      },
      h("i", { role: "img", "aria-label": check.status }, SIGNS[standing(check)]),
      check.title,
    );
  const firsts = store.state.faults.filter(
    (fault, n, all) => all.findIndex(other => sectionOf(other.path) === sectionOf(fault.path)) === n,
  );
  const warnings = firsts.map(fault =>
    h(
      "button.chip.open",
      { type: "button", title: fault.text, onclick: () => goTo(fault.path) },
      h("i", { role: "img", "aria-label": "warning" }, "!"),
      `Warning in ${sectionOf(fault.path)}`,
    ),
  );
  const reminders = store.state.results.reminders.map(({ title, text }) =>
    h("button.chip.reminder", { type: "button", title: text, onclick: showReminders }, `Reminder: ${title}`),
  );
  const unsettled = checks.filter(check => check.status === "fail" || isOpen(check));
  return h("div.chips", unsettled.map(chip), warnings, reminders);
}

function errors() {
  const faults = store.state.faults.filter(fault => fault.level === "error");
  const entry = fault =>
    h(
      "button.error-line",
      { type: "button", onclick: () => store.values && goTo(fault.path) },
      h("b", store.values ? `${sectionOf(fault.path)}: ` : `Line ${fault.line}: `),
      fault.text.replaceAll("`", ""),
    );
  const foreign = faults.filter(fault => fault.foreign);
  return h(
    "div.errors",
    h(
      "h2",
      `No results until ${faults.length === 1 ? "one error is" : `${faults.length} errors are`} mended`,
    ),
    foreign.length > 1 &&
      link(`Remove the ${foreign.length} entries that this code does not use`, () => {
        for (const { path } of foreign) set(path, null);
      }),
    h("div.error-lines", faults.map(entry)),
  );
}
