// A path is a place in the project: ["storeys", 2, "weight"].

export const id = path => path.join("/");
export const dotted = path => path.filter(step => typeof step === "string").join(".");
export const within = (path, outer) => outer.every((step, n) => path[n] === step);
export const isMap = value => typeof value === "object" && value !== null && !Array.isArray(value);
export const fold = text => text.toLowerCase().replace(/[\s_/-]+/g, "");

const entryOf = (holder, step) =>
  typeof holder === "object" && holder && Object.hasOwn(holder, step) ? holder[step] : null;
export const valueAt = (root, path) => path.reduce(entryOf, root);

// A copy with `value` put in, by the server's own rule: an emptied block goes, and an emptied row stays.
export function withValue(holder, [step, ...rest], value) {
  if (step === undefined) return value;
  if (typeof step === "number") {
    const items = Array.isArray(holder) ? [...holder] : [];
    while (items.length <= step) items.push({});
    items[step] = withValue(items[step], rest, value) ?? (rest.length ? {} : null);
    return items;
  }
  const entries = { ...(isMap(holder) && holder), [step]: withValue(entryOf(holder, step), rest, value) };
  if (entries[step] === null) delete entries[step];
  return Object.keys(entries).length ? entries : null;
}

export const withChanges = (values, changes) =>
  changes.reduce((holder, change) => withValue(holder, ...change) ?? {}, values);

// Whatever the order of their keys.
export function same(one, other) {
  if (typeof one !== "object" || typeof other !== "object" || !one || !other)
    return (one ?? null) === (other ?? null);
  const keys = Object.keys(one);
  if (Array.isArray(one) !== Array.isArray(other) || keys.length !== Object.keys(other).length) return false;
  return keys.every(key => same(one[key], entryOf(other, key)));
}
