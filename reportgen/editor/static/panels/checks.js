// Every verdict, and the way to settle each open item: by its fields, or by a disposition.
import { button, h, link } from "../core/dom.js";
import { read, set, store } from "../core/store.js";
import { arrange, notify, redraw, showSection, view } from "../core/view.js";
import { faultList, takeFaults } from "../form/faults.js";
import { editor, slotAt } from "../form/fields.js";
import { fieldsIn, focusOn, goTo, prose } from "../form/links.js";

export const isOpen = check => check.status === "not checked" && !check.settled;
export const standing = check =>
  isOpen(check) ? "open" : check.status === "not checked" ? "settled" : check.status;
const WORDS = { open: "Not checked", settled: "Not checked, settled", pass: "Pass", fail: "Fail" };
const ELSEWHERE = "It does not apply, or is shown elsewhere";

export const badge = check =>
  h("span.badge", { classes: { [standing(check)]: true } }, WORDS[standing(check)]);
const checks = () => store.lastResults?.checks ?? [];

// A check that comes out alike in both directions has no direction of its own.
const axisOf = check => (check.axes.length === 1 ? check.axes[0] : null);
const guideTo = check => ({ id: check.id, title: check.title, axis: axisOf(check) });

// Its name under `dispositions`. An answer that is given for one direction settles only that one.
const nameOf = check => check.answer ?? (axisOf(check) ? `${check.id}/${axisOf(check)}` : check.id);

export function settle(check) {
  const [first] = isOpen(check) ? fieldsIn(check.hint) : [];
  first && first.path[0] !== "dispositions" ? goTo(first.path, guideTo(check)) : dispose(check);
}

function dispose(check) {
  if (check.status === "not checked") view.revealed.add(`dispositions.${nameOf(check)}`);
  showSection("Checks");
  document.querySelectorAll("article.check")[checks().indexOf(check)]?.scrollIntoView({ block: "center" });
  if (check.status === "not checked") focusOn(["dispositions", nameOf(check)]);
}

// Above the field that an open item has led to.
export function guide() {
  if (!view.guide) return null;
  const { id, title, axis } = view.guide;
  const alike = checks().filter(check => check.id === id && (!axis || check.axes.includes(axis)));
  const check = alike.find(one => one.title === title && isOpen(one)) ?? alike.find(isOpen) ?? alike[0];
  return (
    check &&
    h(
      "div.guide",
      { role: "status" },
      h(
        "p",
        store.state.results && badge(check),
        " ",
        h("b", `${check.title}. `),
        check.message,
        " ",
        isOpen(check) && prose(check.hint),
      ),
      isOpen(check) && link(ELSEWHERE, () => dispose(check)),
      button("×", () => arrange({ guide: null }), { classes: { remove: true }, "aria-label": "Close" }),
    )
  );
}

export function checksPage() {
  const form = store.form.keys.find(key => key.name === "dispositions").form.item;
  const answerable = checks().filter(check => check.status === "not checked");
  const sharing = check => answerable.filter(other => nameOf(other) === nameOf(check));
  const answer = check => {
    if (check.status !== "not checked") return null;
    const [first] = sharing(check);
    if (first !== check)
      return check.answer && h("p.help", `The answer under ${first.title} settles this too.`);
    const axes = new Set(sharing(check).flatMap(other => other.axes));
    return disposition(nameOf(check), form, axes.size > 1 ? check.id : null);
  };
  const card = check =>
    h(
      "article.check",
      { "data-key": `${check.id} ${check.title}` },
      h("header", store.state.results && badge(check), h("b", check.title), h("small", check.clause)),
      h("p", check.message, " ", isOpen(check) && prose(check.hint, guideTo(check))),
      answer(check),
    );
  const names = answerable.map(nameOf);
  // While an answer is half given there are no results, and it still belongs to the card that it was begun in.
  const isPart = name =>
    answerable.some(
      check =>
        view.modes.get(`apart ${check.id}`) && names.includes(check.id) && name.startsWith(`${check.id}/`),
    );
  const idle = Object.keys(read(["dispositions"]) ?? {}).filter(
    name => !names.includes(name) && !isPart(name),
  );
  return [
    h(
      "p.help",
      store.state.results
        ? "An item that is not checked is never a pass. Give its data, or say why it needs none; the sheets print your answer."
        : "Mend the errors to see the verdicts.",
    ),
    checks().map(card),
    idle.map(name =>
      h(
        "article.check",
        { "data-key": `idle ${name}` },
        h("header", h("b", name)),
        h("p.help", "No open item takes this answer."),
        answerFields(name, form),
      ),
    ),
    faultList(takeFaults(["dispositions"])),
    reminders(store.lastResults?.reminders ?? []),
  ];
}

const reminders = list =>
  list.length > 0 &&
  h(
    "section",
    { id: "reminders" },
    h("h3", "Reminders for the permit"),
    h("p.help", "These are not checks, and the sheets do not print them."),
    list.map(({ title, text }) => h("p", h("b", `${title}. `), text)),
  );

export function showReminders() {
  showSection("Checks");
  document.getElementById("reminders")?.scrollIntoView({ block: "center" });
}

// `id` is given where the answer holds for both directions, and so may be parted.
function disposition(name, form, id) {
  const shared = read(["dispositions", name]);
  if (id && shared === null && view.modes.get(`apart ${id}`)) {
    return ["x", "y"].map(axis =>
      h(
        "div.along",
        { "data-key": axis },
        h("b", `Along ${axis.toUpperCase()}`),
        answerFields(`${id}/${axis}`, form),
      ),
    );
  }
  if (shared === null && !view.revealed.has(`dispositions.${name}`)) {
    return link(ELSEWHERE, () => {
      view.revealed.add(`dispositions.${name}`);
      redraw();
      focusOn(["dispositions", name]);
    });
  }
  const part = () => {
    view.modes.set(`apart ${id}`, true);
    if (shared === null) return redraw();
    set(["dispositions", name], null);
    for (const axis of ["x", "y"]) set(["dispositions", `${id}/${axis}`], shared);
  };
  return [
    id && h("p.help", "This answer holds for X and Y. ", link("Answer each direction by itself", part)),
    answerFields(name, form),
  ];
}

function answerFields(name, form) {
  const slot = slotAt(["dispositions", name], name);
  const remove = () => {
    slot.set(null);
    notify("The answer is removed. Undo brings it back.");
  };
  return [editor(form, slot), slot.value !== null && link("Remove this answer", remove)];
}
