// A file from another program: what it holds, the choices that it leaves, and its use in the project.
import { button, h } from "../core/dom.js";
import { dotted, withValue } from "../core/paths.js";
import { post } from "../core/server.js";
import { read, set, store } from "../core/store.js";
import { arrange, notify, redraw } from "../core/view.js";
import { pickFile } from "../form/controls.js";
import { fieldNamed, goTo } from "../form/links.js";

const WHAT = {
  Site: "Import a USGS reply…",
  Soil: "Import a boring log…",
  Storeys: "Import from ETABS or Excel…",
};

export function importButton(section) {
  const applies = section !== "Site" || fieldNamed("site.usgs");
  return section in WHAT && applies && button(WHAT[section], () => pickFile(null, inspect));
}

export function acceptDrops(target) {
  const hasFiles = event => event.dataTransfer.types.includes("Files");
  const show = on => document.body.classList.toggle("dropping", on);
  target.addEventListener("dragover", event => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    show(true);
  });
  target.addEventListener("dragleave", event => event.relatedTarget || show(false));
  target.addEventListener("drop", event => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    show(false);
    const { files } = event.dataTransfer;
    files.length === 1 && store.values
      ? inspect(files[0])
      : notify("Drop one file at a time, on a sound project.", "warning");
  });
}

async function inspect(file) {
  notify(`Reading ${file.name}…`);
  try {
    const found = await post("inspect", file, { name: file.name });
    arrange({ notice: null, dialog: () => dialog(file, found) });
  } catch (refusal) {
    notify(refusal.message, "error");
  }
}

const close = () => arrange({ dialog: null });
const labelOf = path => fieldNamed(dotted(path))?.labels.at(-1) ?? path.at(-1);
const row = (label, ...content) =>
  h("div.field", { "data-key": label }, h("span.label", label), h("div.entry", content));

function dialog(file, found) {
  const { path, others } = found;
  const choose = (place, value) => {
    found.source = withValue(found.source, place, value);
    redraw();
  };
  const one = (label, key, names) =>
    names.length > 1 &&
    row(
      label,
      h(
        "select",
        {
          "aria-label": label,
          value: found.source[key] ?? "",
          onchange: ({ target }) => choose([key], target.value || null),
        },
        names.map(name => h("option", { value: name }, name)),
      ),
    );
  const earlier =
    path[0] === "model" ? (read([...path, "file"]) ?? []).filter(name => name !== found.file) : [];
  const lacking = found.tables.some(table => table.rows && Object.values(table.units).includes(""));
  const { static: statics = [], other = [], spectrum = [] } = found.cases;
  const replaced = [
    ...(read(path) !== null && !found.joins ? [path] : []),
    ...others.filter(([, value]) => value === null).map(([place]) => place),
  ];
  const use = async () => {
    close();
    try {
      const { name } = await post("upload", file, { name: file.name });
      const source = "usgs" in found.source ? { usgs: name } : { ...found.source, file: [name] };
      set(path, found.joins ? { ...read(path), ...source, file: [...earlier, name] } : source);
      for (const change of others) set(...change);
      goTo(path);
      notify(`${name} is copied beside the project, which now reads it. Undo takes this back.`);
    } catch (refusal) {
      notify(refusal.message, "error");
    }
  };
  return h(
    "dialog",
    { onclose: close, "aria-label": "Import a file" },
    h("h2", `${file.name}: ${found.kind}`),
    found.tables.length > 0 &&
      h(
        "table.found",
        found.tables.map(table =>
          h(
            "tr",
            h("td", table.title),
            h("td", table.gives),
            h("td", `${table.rows} ${table.rows === 1 ? "row" : "rows"}`),
          ),
        ),
      ),
    one("Tower", "tower", found.towers),
    one("Boring", "boring", found.borings),
    cases("Static case", "case", [...statics, ...other], found, choose),
    cases("Spectrum case", "spectrum_case", spectrum, found, choose),
    found.tables.some(table => table.gives.includes("storey shears")) &&
      one("Gravity case", "gravity_case", ["", ...statics, ...other]),
    lacking &&
      row(
        "Units",
        h("input", {
          "aria-label": "Units",
          placeholder: "kN, m",
          value: found.source.units ?? "",
          onchange: ({ target }) => choose(["units"], target.value || null),
        }),
      ),
    earlier.length > 0 &&
      h(
        "label.tick",
        h("input", {
          type: "checkbox",
          checked: Boolean(found.joins),
          onchange: ({ target }) => {
            found.joins = target.checked;
            redraw();
          },
        }),
        `Use it together with ${earlier.join(", ")}`,
      ),
    h(
      "ul.help",
      found.notes.map(note =>
        h(
          "li",
          note.replaceAll(/`([^`]*)`/g, (_, key) => fieldNamed(key)?.labels.join(" › ") ?? key),
        ),
      ),
      others
        .filter(([, value]) => value !== null)
        .map(([place, value]) => h("li", `${labelOf(place)} becomes ${value}.`)),
      replaced.length > 0 &&
        h("li", h("b", `It replaces what you have under ${replaced.map(labelOf).join(", ")}.`)),
    ),
    h(
      "footer",
      button("Cancel", close),
      button("Use this file", use, { classes: { primary: true }, autofocus: true }),
    ),
  );
}

// Several cases of one direction, such as EQX+e and EQX-e, are enveloped.
function cases(label, key, names, found, choose) {
  return (
    names.length > 0 &&
    ["x", "y"].map(axis => {
      const title = `${label} ${axis.toUpperCase()}`;
      const chosen = [found.source[key]?.[axis] ?? []].flat();
      const tick = name => {
        const next = chosen.includes(name) ? chosen.filter(each => each !== name) : [...chosen, name];
        const onchange = () => choose([key, axis], next.length ? next : null);
        return h(
          "label.tick",
          { "data-key": name },
          h("input", { type: "checkbox", checked: chosen.includes(name), onchange }),
          name,
        );
      };
      return row(title, h("div.cases", { role: "group", "aria-label": title }, names.map(tick)));
    })
  );
}
