// The dialog of a dropped file: what it holds, the choices that it leaves, and what it would replace.
import { button, h } from "../core/dom.js";
import { isMap, valueAt, withValue } from "../core/paths.js";
import { redraw } from "../core/view.js";
import { fieldNamed } from "../form/links.js";

const row = (label, ...content) =>
  h("div.field", { "data-key": label }, h("span.label", label), h("div.entry", content));
const answerTo = question => question.options[question.chosen];
const inWords = note => note.replaceAll(/`([^`]*)`/g, (_, key) => fieldNamed(key)?.labels.join(" › ") ?? key);

export const changesOf = plan => [
  [plan.path, plan.source],
  ...plan.unasked,
  ...plan.questions.flatMap(question => answerTo(question).changes),
];

export function importForm(plan, close) {
  const choose = (place, value) => {
    plan.source = withValue(plan.source, place, value);
    redraw();
  };
  const isChosen = key => !(plan.offered[key]?.length > 1) || plan.source[key];
  const hasUnits = !plan.needs_unit_system || plan.source.units;
  const isReady =
    ["tower", "boring"].every(isChosen) &&
    hasUnits &&
    plan.questions.every(question => answerTo(question)?.stop === "");
  const passedOver = Object.entries(plan.passed_over).map(([title, why]) =>
    why ? `${title} (${why})` : title,
  );
  return [
    plan.tables.length > 0 &&
      h(
        "table.found",
        plan.tables.map(table =>
          h(
            "tr",
            h("td", table.title),
            h("td", table.gives),
            h("td", `${table.rows} ${table.rows === 1 ? "row" : "rows"}`),
          ),
        ),
      ),
    oneOf("Tower", "tower", plan, choose),
    oneOf("Boring", "boring", plan, choose),
    cases("Static case", "case", plan, choose),
    cases("Spectrum case", "spectrum_case", plan, choose),
    oneOf("Gravity case", "gravity_case", plan, choose),
    units(plan, choose),
    plan.questions.map(question),
    h(
      "ul.help",
      plan.losses.map(loss => h("li.loss", loss)),
      [...plan.said, ...plan.notes].map(note => h("li", inWords(note))),
      passedOver.length > 0 && h("li", `Not read: ${passedOver.join("; ")}.`),
    ),
    h(
      "footer",
      button("Cancel", () => close(null), { classes: { cancel: true } }),
      button("Use this file", () => close(true), { classes: { primary: true }, disabled: !isReady }),
    ),
  ];
}

function oneOf(label, key, plan, choose) {
  const names = plan.offered[key] ?? [];
  const isOptional = key === "gravity_case";
  const onchange = ({ target }) => choose([key], target.value || null);
  return (
    names.length > (isOptional ? 0 : 1) &&
    row(
      label,
      h(
        "select",
        { "aria-label": label, value: plan.source[key] ?? "", onchange },
        ["", ...names].map(name => h("option", { value: name }, name)),
      ),
    )
  );
}

// Several cases of one direction, such as EQX+e and EQX-e, are enveloped.
function cases(label, key, plan, choose) {
  const picked = axis => valueAt(plan.source, [key, axis]) ?? [];
  const spectra = key === "case" ? (plan.offered.spectrum_case ?? []) : [];
  const names = (plan.offered[key] ?? []).filter(
    name => !spectra.includes(name) || [...picked("x"), ...picked("y")].includes(name),
  );
  const list = axis => {
    const title = `${"spectrum_case" in plan.offered ? label : "Case"} ${axis.toUpperCase()}`;
    const chosen = picked(axis);
    const tick = name => {
      const next = chosen.includes(name) ? chosen.filter(other => other !== name) : [...chosen, name];
      const onchange = () => choose([key, axis], next.length ? next : null);
      return h(
        "label.tick",
        { "data-key": name },
        h("input", { type: "checkbox", checked: chosen.includes(name), onchange }),
        name,
      );
    };
    return row(title, h("div.cases", { role: "group", "aria-label": title }, names.map(tick)));
  };
  return names.length > 0 && ["x", "y"].map(list);
}

// An export has one system of units. A table of the engineer's own has a unit for each column.
function units(plan, choose) {
  const box = (label, place, placeholder) => {
    const oninput = ({ target }) => choose(place, target.value.trim() || null);
    return row(
      label,
      h("input", { "aria-label": label, placeholder, value: valueAt(plan.source, place) ?? "", oninput }),
    );
  };
  const stated = plan.source.units;
  if (typeof stated === "string" || (plan.needs_unit_system && !isMap(stated))) {
    return box("Units", ["units"], "The file gives none. For example: kN, m");
  }
  const isEarlier = Object.keys(stated ?? {}).some(name => !plan.unitless.includes(name));
  const names = isEarlier ? Object.keys(stated) : plan.unitless;
  return names.map(name => box(`Unit of ${name}`, ["units", name], "The file gives none"));
}

function question(asked, number) {
  const option = ({ label }, place) => {
    const onchange = () => {
      asked.chosen = place;
      redraw();
    };
    return h(
      "label.tick",
      h("input", { type: "radio", name: `question ${number}`, checked: asked.chosen === place, onchange }),
      label,
    );
  };
  const stop = answerTo(asked)?.stop;
  return h(
    "fieldset.question",
    { classes: { open: asked.chosen === null } },
    h("legend", asked.text),
    asked.options.map(option),
    stop && h("p.fault.error", stop),
  );
}
