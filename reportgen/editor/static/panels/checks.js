// Every verdict, and the way to settle each open item: by its fields, or by a disposition.
import { button, h, link } from "../core/dom.js";
import { read, set, store } from "../core/store.js";
import { arrange, showSection, view } from "../core/view.js";
import { faultList, takeFaults } from "../form/faults.js";
import { editor, slotAt } from "../form/fields.js";
import { fieldsIn, focusOn, goTo, prose } from "../form/links.js";

export const isOpen = check => check.status === "not checked" && !check.settled;
export const standing = check =>
  isOpen(check) ? "open" : check.status === "not checked" ? "settled" : check.status;
const WORDS = { open: "Not checked", settled: "Not checked, settled", pass: "Pass", fail: "Fail" };

export const badge = check =>
  h("span.badge", { classes: { [standing(check)]: true } }, WORDS[standing(check)]);
const checks = () => store.lastResults?.checks ?? [];

export function settle(check) {
  const [first] = isOpen(check) ? fieldsIn(check.hint) : [];
  first && first.path[0] !== "dispositions" ? goTo(first.path, check.id) : dispose(check);
}

function dispose(check) {
  if (check.status === "not checked") view.revealed.add(`dispositions.${check.id}`);
  showSection("Checks");
  document.getElementById(`check-${check.id}`)?.scrollIntoView({ block: "center" });
  if (check.status === "not checked") focusOn(["dispositions", check.id]);
}

// Above the field that an open item has led to.
export function guide() {
  const own = checks().filter(check => check.id === view.guide);
  const check = own.find(isOpen) ?? own[0];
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
      isOpen(check) && link("It does not apply, or is shown elsewhere", () => dispose(check)),
      button("×", () => arrange({ guide: null }), { classes: { remove: true }, "aria-label": "Close" }),
    )
  );
}

export function checksPage() {
  const key = store.form.keys.find(each => each.name === "dispositions");
  const firstOpen = id => checks().find(check => check.id === id && check.status === "not checked");
  const card = (check, n) =>
    h(
      "article.check",
      {
        id: checks().findIndex(each => each.id === check.id) === n && `check-${check.id}`,
        "data-key": `${check.id} ${check.title}`,
      },
      h("header", store.state.results && badge(check), h("b", check.title), h("small", check.clause)),
      h("p", check.message, " ", isOpen(check) && prose(check.hint, check.id)),
      firstOpen(check.id) === check && disposition(check.id, key.form.item),
    );
  const idle = Object.keys(read(["dispositions"]) ?? {}).filter(id => !firstOpen(id));
  return [
    h(
      "p.help",
      store.state.results
        ? "An item that is not checked is never a pass. Give its data, or say why it needs none; the sheets print your answer."
        : "Mend the errors to see the verdicts.",
    ),
    checks().map(card),
    idle.map(id =>
      h(
        "article.check",
        { "data-key": `idle ${id}` },
        h("header", h("b", id)),
        h("p.help", "No open item has this name."),
        disposition(id, key.form.item),
      ),
    ),
    faultList(takeFaults(["dispositions"])),
  ];
}

function disposition(id, form) {
  const slot = slotAt(["dispositions", id], id);
  if (slot.value === null && !view.revealed.has(`dispositions.${id}`)) {
    return link("It does not apply, or is shown elsewhere", () => dispose({ id, status: "not checked" }));
  }
  return [editor(form, slot), slot.value !== null && link("Remove this answer", () => set(slot.path, null))];
}
