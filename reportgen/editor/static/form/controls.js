// The control of one value. A `slot` is {path, value, set, label}, and in a grid also its column's `unit`.
import { button, h } from "../core/dom.js";
import { fold, id } from "../core/paths.js";
import { post } from "../core/server.js";
import { notify, redraw, view } from "../core/view.js";
import { marked } from "./faults.js";
import { joined, lacksUnit, split } from "./units.js";

const ACCEPTED = { image: ".png,.jpg,.jpeg,.svg", yaml: ".yaml,.yml" };
const YES = ["true", "yes", "y", "on", "1"];
const NO = ["false", "no", "n", "off", "0"];

export const isSingle = form => form.kind in CONTROLS;

export function control(form, slot) {
  if (slot.value !== null && typeof slot.value !== "string") return misfit(slot);
  return CONTROLS[form.kind](form, slot);
}

// A value of a shape that its key does not take. It can only be removed.
export const misfit = slot =>
  h(
    "span.misfit",
    h(
      "span",
      typeof slot.value === "string"
        ? slot.value
        : JSON.stringify(slot.value).replaceAll('"', " ").slice(0, 80),
    ),
    button("Remove", () => slot.set(null), {
      "data-path": id(slot.path),
      "aria-label": `Remove ${slot.label}`,
    }),
  );

const common = slot => ({
  "data-path": id(slot.path),
  "data-key": id(slot.path),
  "aria-label": slot.label,
  ...marked(slot.path),
});

function textBox(slot, shown, written = typed => typed, properties = {}, tag = "input") {
  return h(tag, {
    ...common(slot),
    autocomplete: "off",
    spellcheck: tag === "input" ? "false" : null,
    placeholder: slot.default,
    value: shown ?? "",
    // The same text entered again leaves the file's own spelling of it.
    onchange: ({ target }) => {
      const typed = target.value.trim();
      if (typed !== shown || lacksUnit(slot.value)) slot.set(written(typed) || null);
    },
    ...properties,
  });
}

// A key that is meant to move on would choose another unit, and change what every number means.
function spareUnit(event) {
  if (!event.altKey && /^(Arrow.*|Page.*|Home|End|\S)$/.test(event.key) && !event.ctrlKey && !event.metaKey)
    event.preventDefault();
}

export const unitList = (units, unit, label, choose) =>
  h(
    "select.unit",
    {
      "aria-label": `Unit of ${label}`,
      value: unit,
      onchange: ({ target }) => choose(target.value),
      onkeydown: spareUnit,
    },
    [...new Set([...units, unit])].map(name => h("option", { value: name }, name)),
  );

export const sayReinterpreted = (label, unit) =>
  notify(
    `${label} is now in ${unit}, with the same digits: nothing was converted. Undo takes this back.`,
    "warning",
  );

function number(form, slot) {
  const [digits, written] = split(slot.value);
  const words =
    form.words &&
    h(
      "datalist",
      { id: `words/${id(slot.path)}` },
      form.words.map(value => h("option", { value })),
    );
  const properties = { classes: { number: true }, list: words?.id };
  if ("unit" in slot) {
    return [
      textBox(
        slot,
        written === slot.unit ? digits : slot.value,
        typed => joined(typed, slot.unit),
        properties,
      ),
      words,
    ];
  }
  const unit = form.units.length ? (written ?? view.units.get(id(slot.path)) ?? form.units[0]) : null;
  const choose = chosen => {
    view.units.set(id(slot.path), chosen);
    if (!written && !lacksUnit(slot.value)) return redraw();
    slot.set(`${digits} ${chosen}`);
    if (written) sayReinterpreted(slot.label, chosen);
  };
  const unitShows = written || slot.value === null || /^[\d.]+$/.test(slot.value);
  return h(
    "span.quantity",
    textBox(slot, unit ? digits : slot.value, typed => joined(typed, unit), properties),
    unit && unitShows && unitList(form.units, lacksUnit(slot.value) ? "" : unit, slot.label, choose),
    form.suffix && h("span.suffix", form.suffix),
    words,
  );
}

function choice(form, slot) {
  const spelt =
    Object.entries(form.aliases).find(([alias]) => fold(alias) === fold(slot.value ?? ""))?.[1] ?? slot.value;
  const chosen = form.options.find(option => fold(option.value) === fold(spelt ?? ""))?.value ?? slot.value;
  const usual = form.options.find(option => option.value === String(slot.default));
  const option = entry => h("option", { value: entry.value }, entry.label);
  const groups = [...new Set(form.options.map(entry => entry.group))];
  const properties = { ...common(slot), classes: { blank: !chosen, wide: groups[0] }, value: chosen ?? "" };
  const list = h(
    "select",
    { ...properties, onchange: ({ target }) => slot.set(target.value || null) },
    option({ value: "", label: usual?.label ?? "" }),
    chosen && !form.options.some(entry => entry.value === chosen) && option({ value: chosen, label: chosen }),
    groups.map(group => {
      const options = form.options.filter(entry => entry.group === group).map(option);
      return group ? h("optgroup", { label: group }, options) : options;
    }),
  );
  // Two groups may hold systems of one name, and a closed list does not show the group.
  return groups[0]
    ? h("div.grouped", list, h("small", form.options.find(entry => entry.value === chosen)?.group))
    : list;
}

function flag(_form, slot) {
  const said = fold(slot.value ?? "false");
  if (slot.default === false && [...YES, ...NO].includes(said)) {
    const onchange = ({ target }) => slot.set(target.checked ? "true" : null);
    return h("input", { ...common(slot), type: "checkbox", checked: YES.includes(said), onchange });
  }
  const aliases = Object.fromEntries([
    ...YES.map(word => [word, "true"]),
    ...NO.map(word => [word, "false"]),
  ]);
  return choice(
    {
      aliases,
      options: [
        { value: "true", label: "Yes" },
        { value: "false", label: "No" },
      ],
    },
    slot,
  );
}

function text(form, slot) {
  const long = form.long || slot.value?.includes("\n");
  const properties = long ? { rows: 2 } : { list: form.level ? "levels" : null, title: slot.value };
  return textBox(slot, slot.value, undefined, properties, long ? "textarea" : "input");
}

export function pickFile(accept, use) {
  h("input", {
    type: "file",
    accept,
    onchange: ({ target }) => target.files[0] && use(target.files[0]),
  }).click();
}

function file(form, slot) {
  const keep = chosen =>
    post("upload", chosen, { name: chosen.name }).then(
      kept => slot.set(kept.name),
      error => notify(error.message, "error"),
    );
  return h(
    "span.file",
    textBox(slot, slot.value),
    button("Choose…", () => pickFile(ACCEPTED[form.holds], keep)),
  );
}

const date = (_form, slot) =>
  textBox(slot, slot.value, undefined, { placeholder: "yyyy-mm-dd", classes: { date: true } });

const CONTROLS = { number, choice, flag, text, file, date };
