// Any value's editor, by the kind of its form. No key is named here: the server describes them all.
import { ask } from "../core/ask.js";
import { button, h, link } from "../core/dom.js";
import { dotted, id, isMap, same } from "../core/paths.js";
import { apply, read, set, store } from "../core/store.js";
import { notify, redraw, view } from "../core/view.js";
import { grid } from "../grid/grid.js";
import { control, isSingle, misfit } from "./controls.js";
import { faultList, faultsIn, takeFaults } from "./faults.js";
import { prose } from "./links.js";
import { namedValues, plainList } from "./lists.js";

export const slotAt = (path, label, usual) => ({
  path,
  label,
  default: usual,
  value: read(path),
  set: value => set(path, value),
});

// One direction of a value that may stand for both.
export function along(pair, axis) {
  const shared = typeof pair.value === "string";
  const slot = slotAt([...pair.path, axis], `${pair.label} ${axis.toUpperCase()}`);
  if (!shared) return slot;
  const setBoth = value =>
    pair.set(
      Object.fromEntries(
        Object.entries({ x: pair.value, y: pair.value, [axis]: value }).filter(([, given]) => given),
      ),
    );
  return { ...slot, value: pair.value, set: setBoth };
}

export function editor(form, slot) {
  if (isSingle(form)) return control(form, slot);
  const fits = { block: isMap, named: isMap, list: Array.isArray }[form.kind]?.(slot.value) ?? true;
  if (slot.value !== null && !fits) return misfit(slot);
  if (form.kind === "list") return form.item.kind === "block" ? grid(form.item, slot) : plainList(form, slot);
  return { block, pair, either, named: namedValues }[form.kind](form, slot);
}

const isWide = form =>
  form.kind === "either"
    ? isWide(form.then) || isWide(form.otherwise)
    : form.kind === "block" || (["list", "named", "pair"].includes(form.kind) && isWide(form.item));

// A key with its label, help and faults.
export function field(key, outer, titled = true, explained = true) {
  const path = [...outer, key.name];
  const body = editor(key.form, slotAt(path, key.label, key.default));
  const faults = faultList(takeFaults(path));
  const help = explained && key.help && h("p.help", prose(key.help));
  if (isWide(key.form)) {
    // A block that needs keys of its own, such as a podium, cannot be left out by clearing just one.
    const remove = () => {
      set(path, null);
      notify(`${key.label} is removed. Undo brings it back.`);
    };
    const isWhole = !key.required && key.form.keys?.some(inner => inner.required) && read(path) !== null;
    return h(
      "section.group",
      { "data-key": id(path), "aria-label": key.label },
      isWhole &&
        link("Remove", remove, {
          classes: { whole: true },
          "aria-label": `Remove ${key.label}`,
        }),
      titled && h("h3", key.label),
      help,
      faults,
      body,
    );
  }
  const focus = ({ target }) => target.parentNode.querySelector("[data-path]")?.focus();
  return h(
    "div.field",
    { "data-key": id(path) },
    h("span.label", { classes: { required: key.required }, onclick: focus }, key.label),
    h("div.entry", h("div.control", body), faults, help),
  );
}

export const isShown = (key, path) =>
  key.usual || read(path) !== null || view.revealed.has(dotted(path)) || faultsIn(path).length > 0;

// The usual keys and those in use; the rest fold away. While the fold is open, no key moves out of it.
export function fieldsOf(keys, outer, draw = key => field(key, outer), title = null) {
  const fold = `${id(outer)} ${keys[0]?.name}`;
  const open = view.unfolded.get(fold);
  const folded = keys.filter(key => (open ? open.includes(key.name) : !isShown(key, [...outer, key.name])));
  const toggle = () => {
    open
      ? view.unfolded.delete(fold)
      : view.unfolded.set(
          fold,
          folded.map(key => key.name),
        );
    redraw();
  };
  const names = title ? keys[0].help.replaceAll("`", "") : folded.map(key => key.label).join(", ");
  return [
    keys.filter(key => !folded.includes(key)).map(draw),
    folded.length > 0 &&
      h(
        "div.more",
        { "data-key": `more ${fold}` },
        h(
          "button.fold",
          { type: "button", onclick: toggle, "aria-expanded": open ? "true" : "false", title: names },
          h("b", title ?? (open ? "Fewer" : "More")),
          !open && h("span", names),
        ),
        open && folded.map(draw),
      ),
  ];
}

// Entries that this code has no key for.
export function strays(keys, path) {
  const names = Object.keys(isMap(read(path)) ? read(path) : {}).filter(
    name => !keys.some(key => key.name === name),
  );
  return names.map(name =>
    h(
      "div.field",
      { "data-key": id([...path, name]) },
      h("span.label", name),
      h("div.entry", misfit(slotAt([...path, name], name)), faultList(takeFaults([...path, name]))),
    ),
  );
}

function block(form, slot) {
  // A file may gather a system's keys under X and Y. They are shown so only where it does.
  const gathered = ["x", "y"].filter(axis => form.gathers && slot.value?.[axis]);
  const keys = form.keys
    .filter(key => !form.gathers || !["x", "y"].includes(key.name) || gathered.length)
    .map(key =>
      gathered.length ? { ...key, usual: key.name.length === 1 && key.form.kind === "block" } : key,
    );
  return h("div.block", fieldsOf(keys, slot.path), strays(form.keys, slot.path));
}

function pair(form, slot) {
  const { value, path } = slot;
  const isPair = isMap(value) && (!isWide(form.item) || "x" in value || "y" in value);
  const apart =
    !form.shared ||
    isPair ||
    (view.modes.get(id(path)) ?? (form.apart && value === null && form.item.kind === "number"));
  const toggle = () => {
    if (isPair) return join(form, slot);
    view.modes.set(id(path), !apart);
    if (isMap(value)) slot.set({ x: value, y: value });
    redraw();
  };
  const half = axis =>
    h("div.axis", { "data-key": axis }, h("i", axis.toUpperCase()), editor(form.item, along(slot, axis)));
  return h(
    "div.pair",
    { classes: { stacked: isWide(form.item) || form.item.options?.[0].group } },
    apart ? ["x", "y"].map(half) : h("div.axis", { "data-key": "both" }, editor(form.item, slot)),
    form.shared && link(apart ? "Same for both" : "X and Y differ", toggle, { "data-key": "toggle" }),
    isPair && strays([{ name: "x" }, { name: "y" }], path),
  );
}

// One value for both directions. Where they differ, one of them is lost, so the user says which.
async function join(form, { path, value, label }) {
  const base = store.values;
  const shown = axis => {
    const text = typeof value[axis] === "string" ? value[axis] : "its values";
    return form.item.options?.find(option => option.value === text)?.label ?? text;
  };
  const given = ["x", "y"].filter(axis => axis in value);
  let [axis] = given;
  if (given.length > 1 && !same(value.x, value.y)) {
    axis = await ask({
      title: "Which is to hold for both?",
      text: `${label} differs between X and Y. The one that you do not choose is removed.`,
      options: given.map(one => [one, `${one.toUpperCase()}: ${shown(one)}`]),
    });
    if (!axis) return;
  }
  view.modes.set(id(path), false);
  if (!apply([[path, value[axis] ?? null]], base))
    return notify(`${label} was changed meanwhile, and is left as it is.`, "warning");
  if (axis) notify(`${label} is now ${shown(axis)} for both X and Y.`);
}

const wayOf = form =>
  form.kind === "file" || form.keys?.some(key => key.name === "file")
    ? "From a file"
    : ({ list: "Table", block: "Details", named: "By storey", text: "By short name" }[form.kind] ??
      "One value");

// The other form shows empty, and replaces the value only once something is entered in it.
function either(form, slot) {
  const fits = { text: value => typeof value === "string", list: Array.isArray, map: isMap }[form.when];
  const ways =
    form.when === "text" && form.otherwise.kind === "block"
      ? [form.otherwise, form.then]
      : [form.then, form.otherwise];
  const held = slot.value === null ? null : fits(slot.value) ? form.then : form.otherwise;
  const asked = view.modes.get(`way ${id(slot.path)}`);
  const shown = asked?.over === JSON.stringify(slot.value) ? ways[asked.way] : (held ?? ways[0]);
  const choose = way => () => {
    view.modes.set(`way ${id(slot.path)}`, { way, over: JSON.stringify(slot.value) });
    redraw();
  };
  return h(
    "div.either",
    h(
      "div.ways",
      { role: "group", "aria-label": `How to give ${slot.label}` },
      ways.map((way, n) =>
        button(wayOf(way), choose(n), { "aria-pressed": way === shown ? "true" : "false" }),
      ),
    ),
    held && held !== shown && h("p.help", "What you enter here replaces the other."),
    editor(shown, shown === held ? slot : { ...slot, value: null }),
  );
}
