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
const drafts = new Map(); // by fact, a book value that waits for a tick: unsigned, it would stop the job

const GROUPS = [
  ["Check these first", "A tenth more or less would change a governing force or a verdict.", /^yes/],
  ["Rules and combinations", "These have no single number to try.", /^not tried$/],
  ["Other numbers", "A tenth more or less would change no governing force and no verdict.", /^no$/],
];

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
  const book = drafts.get(fact.key) ?? fact.book;
  const isKept = on || !fact.differs;
  if (isKept) drafts.delete(fact.key);
  else drafts.set(fact.key, book);
  pending.set(fact.key, on);
  fact.book = isKept ? book : "";
  sign(fact, { keys: [fact.key], initials: on ? initials : "", book: { [fact.key]: fact.book } });
}

// A new value is not the one that was signed, so it takes the sign-off back.
function enter(fact, book) {
  if (book.trim()) drafts.set(fact.key, book);
  else drafts.delete(fact.key);
  if (!fact.book && !(fact.is_signed && book.trim())) return redraw();
  pending.set(fact.key, false);
  fact.book = "";
  sign(fact, { keys: [fact.key], book: { [fact.key]: "" } });
}

export function factsPage() {
  if (listedAt !== store.state.stamp) fetchListing();
  if (!listing?.facts)
    return h(
      "p.help",
      listing
        ? "Mend the errors to see the facts that this project uses."
        : "Finding which facts matter to this project…",
    );
  const { facts, table } = listing;
  const signed = facts.filter(fact => fact.is_signed && !stops(fact)).length;
  return [
    h(
      "p.help",
      "The code's tables come from secondary sources. These are the facts in this project that lack a second one. ",
      `Compare each with the printed code, and tick it. Where the book differs, type its value first, and it is used. Your sign-offs are kept in ${table}, for any project that names it.`,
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
    GROUPS.map(([title, help, matters]) => {
      const rows = facts.filter(fact => matters.test(fact.matters)).map(row);
      return rows.length > 0 && [h("h3.facts", title), h("p.help", help), rows];
    }),
  ];
}

const stops = fact => fact.differs && !fact.is_used;

function status(fact) {
  if (drafts.has(fact.key)) return "tick to sign your value and use it";
  if (stops(fact)) return fact.is_signed ? "your value cannot be used" : "your value is not signed";
  const signer = `${fact.initials}, ${fact.date}`;
  if (fact.is_used) return `your value is used, signed by ${signer}`;
  return fact.is_signed ? `signed off by ${signer}` : fact.support;
}

function row(fact) {
  const name = `${fact.clause}: ${fact.about}`;
  const effect = fact.matters.startsWith("yes") && fact.matters.replace("yes:", "changes");
  return h(
    "div.fact",
    { "data-key": fact.key, classes: { signed: fact.is_signed, differs: stops(fact) } },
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
        h("small", [fact.clause, status(fact), effect].filter(Boolean).join(" · ")),
        fact.about,
        fact.value && [": ", h("b", fact.value)],
      ),
    ),
    h("input.book", {
      placeholder: "If the book differs",
      "aria-label": `Book value of ${name}`,
      "aria-invalid": stops(fact),
      value: drafts.get(fact.key) ?? fact.book,
      onchange: ({ target }) => enter(fact, target.value),
    }),
  );
}
