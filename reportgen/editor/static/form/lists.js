// Lists of single values, and values under names of the user's choosing.
import { button, h } from "../core/dom.js";
import { fold, id } from "../core/paths.js";
import { notify, redraw, view } from "../core/view.js";
import { marked } from "./faults.js";
import { editor, slotAt } from "./fields.js";
import { focusOn } from "./links.js";

export function plainList(form, slot) {
  if (form.item.kind === "choice") return ticks(form, slot);
  const items = slot.value ?? [];
  const entry = (value, n) => {
    const put = given => {
      const all = items.toSpliced(n, 1, ...(given ? [given] : []));
      slot.set(all.length ? all : null);
    };
    return h(
      "div.item",
      { "data-key": n },
      editor(form.item, { path: [...slot.path, n], label: `${slot.label} ${n + 1}`, value, set: put }),
    );
  };
  return h("div.items", [...items, null].map(entry));
}

function ticks(form, slot) {
  const items = slot.value ?? [];
  const strange = items.filter(
    item => !form.item.options.some(option => fold(option.value) === fold(String(item))),
  );
  const tick = (label, checked, next) =>
    h(
      "label.tick",
      { "data-key": label },
      h("input", {
        type: "checkbox",
        checked,
        "data-path": id(slot.path),
        ...marked(slot.path),
        onchange: () => slot.set(next),
      }),
      label,
    );
  const option = ({ value, label }) => {
    const others = items.filter(item => fold(String(item)) !== fold(value));
    const has = others.length < items.length;
    return tick(label, has, has ? (others.length ? others : null) : [...items, value]);
  };
  const isNone = slot.value?.length === 0;
  return h(
    "div.ticks",
    { role: "group", "aria-label": slot.label },
    form.none && tick("None", isNone, isNone ? null : []),
    [...form.item.options, ...strange.map(item => ({ value: String(item), label: String(item) }))].map(
      option,
    ),
  );
}

export function namedValues(form, slot) {
  // A name joins the file with its first value. Until then it waits here.
  const waiting = `names ${id(slot.path)}`;
  const names = [...new Set([...Object.keys(slot.value ?? {}), ...(view.modes.get(waiting) ?? [])])];
  const add = ({ target }) => {
    const name = target.value.trim();
    target.value = "";
    if (!name) return;
    if (names.includes(name)) return notify(`${name} is already in the list.`, "warning");
    view.modes.set(waiting, [...names, name]);
    redraw();
    focusOn([...slot.path, name]);
  };
  const entry = name => {
    const named = slotAt([...slot.path, name], `${slot.label} ${name}`);
    const remove = () => {
      view.modes.set(
        waiting,
        names.filter(other => other !== name),
      );
      if (named.value === null) return redraw();
      named.set(null);
      notify(`Removed ${name}. Undo brings it back.`);
    };
    return h(
      "div.named",
      { "data-key": name, classes: { card: form.item.kind === "block" } },
      h("b.name", name),
      editor(form.item, named),
      button("×", remove, {
        classes: { remove: true },
        title: `Remove ${name}`,
        "aria-label": `Remove ${name}`,
      }),
    );
  };
  return h(
    "div.items",
    names.map(entry),
    h("input.add", {
      "data-path": id(slot.path),
      "aria-label": `Add to ${slot.label}`,
      placeholder: "Type a name to add, then Enter",
      list: form.item.kind === "number" ? "levels" : null,
      onchange: add,
    }),
  );
}
