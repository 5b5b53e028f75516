// The list of sections, and the one that is open.
import { button, h } from "../core/dom.js";
import { read, store } from "../core/store.js";
import { showSection, view } from "../core/view.js";
import { faultList, faultsIn, resetFaults, takeFaults } from "../form/faults.js";
import { field, fieldsOf, strays } from "../form/fields.js";
import { sectionOf } from "../form/links.js";
import { checksPage, guide } from "./checks.js";
import { importButton } from "./drop.js";
import { factsPage } from "./facts.js";
import { textPage } from "./text.js";

const TEXT = "File text";
const PAGES = { Facts: factsPage, [TEXT]: textPage };

const titles = () =>
  store.values ? [...store.form.sections.map(part => part.title), ...Object.keys(PAGES)] : [TEXT];
const current = () => (titles().includes(view.section) ? view.section : titles()[0]);

export function navigation() {
  const entry = title => {
    const faults = store.state.faults.filter(
      fault => fault.level === "error" && sectionOf(fault.path) === title,
    );
    const count = faults.length > 0 && h("span.count", { title: "Errors" }, faults.length);
    return button([title, count], () => showSection(title), {
      "data-key": title,
      "aria-current": title === current() && "page",
    });
  };
  return h("nav", { "aria-label": "Sections" }, titles().map(entry));
}

export function section() {
  resetFaults();
  const title = current();
  const next = titles()[titles().indexOf(title) + 1];
  const advance = () => {
    showSection(next);
    document.querySelector("main [data-path]")?.focus();
  };
  return h(
    "div.section",
    { "data-key": title },
    guide(),
    h("header", h("h2", title), importButton(title)),
    PAGES[title]?.() ?? (title === "Checks" ? checksPage() : keysPage(title)),
    next && next !== TEXT && h("footer", button(`Next: ${next} →`, advance, { "data-repeats": true })),
  );
}

function levelsRead() {
  const levels = !Array.isArray(read(["storeys"])) && store.state.results?.levels;
  return (
    levels && h("p.levels", h("b", `${levels.length} levels are read, lowest first: `), levels.join(", "))
  );
}

function keysPage(title) {
  const names = store.form.sections.find(part => part.title === title).keys;
  const keys = names.map(name => store.form.keys.find(key => key.name === name));
  // An analysis model stands in for the storeys, so it takes their place at the top.
  if (title === "Storeys" && read(["model"]) && !read(["storeys"])) {
    keys.sort((a, b) => (b.name === "model") - (a.name === "model"));
    for (const [n, key] of keys.entries()) keys[n] = { ...key, usual: false };
  }
  const fields = keys
    .filter(key => key.name !== "format" || faultsIn(["format"]).length)
    .map((key, n) => {
      const draw = () => {
        const isFolded = view.unfolded.has(` ${key.name}`);
        return field(
          key,
          [],
          !isFolded && key.label !== title && key.name !== "project",
          key.name !== "project",
        );
      };
      return n ? fieldsOf([key], [], draw, key.label) : draw();
    });
  if (title === "Storeys") return [levelsRead(), fields];
  if (title !== "Job") return fields;
  // The first section also holds whatever belongs to no other.
  const others = strays(store.form.keys, []);
  return [faultList(takeFaults([]).filter(fault => sectionOf(fault.path) === title)), fields, others];
}
