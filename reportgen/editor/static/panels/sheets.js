// The live sheets. They are changed in place, so that they keep their scroll and their figures.
import { h, patch } from "../core/dom.js";
import { get } from "../core/server.js";
import { store } from "../core/store.js";
import { notify, view } from "../core/view.js";
import { acceptDrops } from "./drop.js";

const WIDTH = 770; // px: the text of a sheet, and a narrow margin
const FACES = ["serif", "serif-italic", "serif-bold", "serif-bold-italic", "sans"].map(
  name => `@font-face {
  font-family: "Report ${name === "sans" ? "Sans" : "Serif"}"; src: url(font/${name});
  font-weight: ${name.includes("bold") ? "bold" : "normal"}; font-style: ${name.includes("italic") ? "italic" : "normal"} }`,
);
const ON_SCREEN = `${FACES.join("")} body { padding: 6mm 10mm } img[loading] { min-height: 40mm }`;

let frame = null;
let shown = null; // the stamp of the project on show
let fetching = false;

export function sheets() {
  const onload = ({ target }) => {
    frame = target;
    shown = null;
    acceptDrops(frame.contentWindow);
    new ResizeObserver(fit).observe(frame);
    followSheets();
  };
  return h(
    "div.sheets",
    { classes: { stale: !store.state.results } },
    h("iframe", { src: `${location.pathname}frame`, title: "The sheets", onload }),
    !store.state.results && h("p.veil", "The sheets follow once the errors are mended."),
  );
}

function fit() {
  if (frame.clientWidth)
    frame.contentDocument.documentElement.style.zoom = Math.min(frame.clientWidth / WIDTH, 1.3);
}

export async function followSheets() {
  const { stamp, results } = store.state;
  if (!frame || fetching || !results || !view.sheets || stamp === shown) return;
  fetching = true;
  const page = frame.contentDocument;
  try {
    const fresh = new DOMParser().parseFromString(await get("sheets"), "text/html");
    patch(page.head, [...fresh.head.querySelectorAll("style"), h("style", ON_SCREEN)]);
    patch(page.body, [...fresh.body.childNodes]);
    if (!shown) page.getElementById("summary")?.scrollIntoView();
  } catch (refusal) {
    page.body.replaceChildren();
    if (stamp === store.state.stamp && !store.unsaved.length) notify(refusal.message, "error");
  }
  shown = stamp;
  page.documentElement.dataset.stamp = stamp;
  fetching = false;
  followSheets();
}
