// The facts that lack two sources, to be compared with the printed code and signed off.
import { h } from "../core/dom.js";
import { get } from "../core/server.js";
import { command, store } from "../core/store.js";
import { notify, redraw } from "../core/view.js";
import { faultList } from "../form/faults.js";

let listing = null;
let listedAt = null; // the project's stamp
let initials = "";
const pending = new Map(); // by fact, a tick that is on its way to the file

async function fetchListing() {
  listedAt = store.state.stamp;
  try {
    listing = await get("facts");
  } catch (refusal) {
    notify(refusal.message, "error");
  }
  redraw();
}

async function sign(fact, body) {
  await command("sign_off", { keys: [], initials: "", book: {}, ...body });
  await fetchListing();
  pending.delete(fact.key);
  redraw();
}

function tick(fact, on) {
  if (on && !initials) {
    notify("Give your initials first.", "warning");
    return document.querySelector("input.initials").focus();
  }
  pending.set(fact.key, on);
  sign(fact, { keys: [fact.key], initials: on ? initials : "" });
}

export function factsPage() {
  if (listedAt !== store.state.stamp) fetchListing();
  if (!listing?.facts)
    return h("p.help", listing ? "Mend the errors to see the facts that this project uses." : "Listing…");
  const { facts, table } = listing;
  const signed = facts.filter(fact => fact.is_signed && !fact.differs).length;
  return [
    h(
      "p.help",
      "The code's tables come from secondary sources. These are the facts in this project that lack a second one. ",
      `Compare each with the printed code, and tick it. Your sign-offs are kept in ${table}, for any project that names it.`,
    ),
    h(
      "div.signer",
      h(
        "label",
        "Your initials ",
        h("input.initials", {
          value: initials,
          maxlength: 20,
          oninput: ({ target }) => (initials = target.value.trim()),
        }),
      ),
      h("b", { role: "status" }, `${signed} of ${facts.length} signed off`),
    ),
    faultList(store.state.faults.filter(fault => fault.text.startsWith(table))),
    facts.map(row),
  ];
}

function row(fact) {
  const name = `${fact.clause}: ${fact.about}`;
  return h(
    "div.fact",
    { "data-key": fact.key, classes: { signed: fact.is_signed, differs: fact.differs } },
    h(
      "label",
      h("input", {
        type: "checkbox",
        "data-path": "",
        checked: pending.get(fact.key) ?? fact.is_signed,
        onchange: ({ target }) => tick(fact, target.checked),
      }),
      h(
        "span",
        h(
          "small",
          `${fact.clause} · ${fact.is_signed ? `signed off by ${fact.initials}, ${fact.date}` : fact.support}`,
        ),
        fact.about,
        fact.value && [": ", h("b", fact.value)],
      ),
    ),
    h("input.book", {
      placeholder: "If the book differs",
      "aria-label": `Book value of ${name}`,
      "aria-invalid": fact.differs,
      value: fact.book,
      onchange: ({ target }) => {
        fact.book = target.value;
        sign(fact, { book: { [fact.key]: fact.book } });
      },
    }),
  );
}
