// The start page: a code and a kind of building to start from, or a project to open.
import { h, patch } from "../core/dom.js";
import { get, post, query } from "../core/server.js";

const page = { folder: query.get("folder") ?? "", listing: null, code: null, kind: null, error: null };
const openAddress = file => `./?${new URLSearchParams({ file })}`;
const inFolder = name => (page.folder ? `${page.folder}/${name}` : name);
let root;

export async function open(element) {
  root = element;
  await enter(page.folder);
  root.querySelector("input[name=name]")?.focus();
}

async function enter(folder) {
  try {
    Object.assign(page, { listing: await get("start", { folder }), folder, error: null });
  } catch (refusal) {
    page.error = refusal.message;
  }
  draw();
}

function draw() {
  patch(
    root,
    h(
      "div.start",
      h(
        "header",
        h("h1", "reportgen"),
        h("p", "Seismic and wind calculation sets, step by step, ready to check and seal."),
      ),
      page.error && h("div.notice.error", { role: "alert" }, h("p", page.error)),
      page.listing && h("div.halves", newProject(), projects()),
    ),
  );
}

function begin({ file }) {
  sessionStorage.setItem(
    "notice",
    "Every value here is a placeholder. Go down the sections and put in your own; each is saved as you go.",
  );
  location.assign(openAddress(file));
}

function newProject() {
  const { codes, kinds } = page.listing;
  const code = page.code ?? codes[0];
  const kind = kinds.find(offered => offered.id === page.kind) ?? kinds[0];
  const option = (group, value, chosen, ...content) =>
    h(
      "label.option",
      { "data-key": value },
      h("input", {
        type: "radio",
        name: group,
        checked: chosen,
        onchange: () => {
          page[group] = value;
          draw();
        },
      }),
      content,
    );
  const onsubmit = async event => {
    event.preventDefault();
    const asked = { folder: page.folder, name: page.name, file: query.get("new") ?? "", code, kind: kind.id };
    await post("create", asked).then(begin, refusal => {
      page.error = refusal.message;
      draw();
    });
  };
  return h(
    "form.card",
    { onsubmit },
    h("h2", "New project"),
    h(
      "label.name",
      h("b", "Project name"),
      h("input", {
        name: "name",
        required: true,
        autocomplete: "off",
        maxlength: 100,
        value: page.name ?? "",
        oninput: ({ target }) => (page.name = target.value),
      }),
    ),
    h(
      "fieldset.codes",
      h("legend", "Code"),
      codes.map(name => option("code", name, name === code, h("b", name))),
    ),
    h(
      "fieldset.kinds",
      h("legend", "Kind of building to start from"),
      kinds.map(offered =>
        option("kind", offered.id, offered === kind, h("b", offered.title), h("small", offered.about)),
      ),
    ),
    h(
      "footer",
      h("span.help", "Its numbers are placeholders, for you to replace."),
      h("button.primary", { type: "submit" }, "Create project"),
    ),
  );
}

function projects() {
  const { path, folders, projects: listed } = page.listing;
  const folder = (title, target) =>
    h(
      "button.entry.folder",
      { type: "button", "data-key": `folder ${title}`, onclick: () => enter(target) },
      title,
    );
  return h(
    "section.card",
    h("h2", "Open a project"),
    h("p.help.path", path),
    h(
      "div.entries",
      listed.map(({ name, code }) =>
        h("a.entry", { href: openAddress(inFolder(name)), "data-key": name }, h("b", name), h("small", code)),
      ),
      !listed.length && h("p.help", "This folder has no projects yet."),
      page.folder && folder("Up one folder", page.folder.split("/").slice(0, -1).join("/")),
      folders.map(name => folder(name, inFolder(name))),
    ),
    h("p.help", "A new project is saved in this folder."),
  );
}
