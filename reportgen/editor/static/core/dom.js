// Building elements, and bringing the page up to date without disturbing the field in use.

// h("td.number", {onclick}, …children). The properties may be left out. Text always goes in as text.
export function h(selector, ...children) {
  const properties = children[0]?.constructor === Object ? children.shift() : {};
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  const { value, checked, classes: more, ...attributes } = properties;
  element.className = [...classes, ...Object.keys(more ?? {}).filter(name => more[name])].join(" ");
  element.handlers = {};
  for (const [name, given] of Object.entries(attributes)) {
    if (name.startsWith("on")) element[name] = element.handlers[name] = given;
    else if (given !== undefined && given !== null && given !== false) {
      element.setAttribute(name, given === true && !name.startsWith("aria-") ? "" : given);
    }
  }
  element.append(...children.flat(Infinity).filter(child => child || child === 0));
  if (value !== undefined) element.value = value;
  if (checked !== undefined) element.checked = checked;
  return element;
}

export const button = (text, onclick, properties = {}) =>
  h("button", { type: "button", onclick, ...properties }, text);
export const link = (text, onclick, properties = {}) =>
  h("button.link", { type: "button", onclick, ...properties }, text);

const identity = node => `${node.nodeName} ${node.getAttribute?.("data-key") ?? node.classList?.[0] ?? ""}`;

// Gives `parent` these children. Elements that are already there stay, with their focus and scroll.
export function patch(parent, children) {
  let next = parent.firstChild;
  for (const fresh of [children].flat(Infinity).filter(Boolean)) {
    const wanted = identity(fresh);
    let old = next;
    while (old && identity(old) !== wanted) old = old.nextSibling;
    if (!old) {
      parent.insertBefore(fresh, next);
      continue;
    }
    while (next !== old) next = drop(next);
    next = old.nextSibling;
    update(old, fresh);
  }
  while (next) next = drop(next);
}

function drop(node) {
  const after = node.nextSibling;
  node.remove();
  return after;
}

function update(old, fresh) {
  if (old.nodeType !== Node.ELEMENT_NODE) {
    if (old.data !== fresh.data) old.data = fresh.data;
    return;
  }
  const { value, checked } = fresh;
  for (const { name } of [...old.attributes])
    if (!fresh.hasAttribute(name) && name !== "open") old.removeAttribute(name);
  for (const { name, value } of fresh.attributes)
    if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  for (const name in old.handlers) old[name] = null;
  old.handlers = fresh.handlers;
  Object.assign(old, fresh.handlers);
  patch(old, [...fresh.childNodes]);
  if (old.type === "checkbox" || old.type === "radio") old.checked = checked;
  else if (old.matches("input:not([type=file]), select, textarea") && !old.typing && old.value !== value)
    old.value = value;
}

// A second click would land on whatever took the place of the first one's button, such as the next row's ×.
addEventListener(
  "click",
  event => {
    if (event.detail > 1 && event.target.closest("button:not([data-repeats])")) event.stopPropagation();
  },
  true,
);

// What is being typed is not yet the project's, and must outlive a redraw. Escape gives it up.
addEventListener(
  "input",
  ({ target }) => (target.typing = target.matches("textarea, input:not([type])")),
  true,
);
for (const name of ["change", "focusout"])
  addEventListener(name, ({ target }) => (target.typing = false), true);

export async function untilTyped() {
  while (document.activeElement?.typing) await new Promise(resume => setTimeout(resume, 20));
}
