// A number is shown apart from its unit, as in a spreadsheet. The file holds them together: "4200 kN".

const NUMBER = String.raw`[-+−]?[.,]?\d(?:[\d.,]| (?=\d{3}))*(?:[eE][-+]?\d+)?`;
const BARE = new RegExp(`^${NUMBER}$`);
const WITH_UNIT = new RegExp(`^(${NUMBER}) ?([a-zA-Z°][a-zA-Z/²]*2?)$`);

// ["4200", "kN"]; or the whole text and no unit, for such as 12'-6".
export function split(text) {
  return (typeof text === "string" && WITH_UNIT.exec(text)?.slice(1)) || [text, null];
}

export const joined = (typed, unit) => (unit && BARE.test(typed) ? `${typed} ${unit}` : typed);

// A number that has lost its unit must not look as if it had the one beside it.
export const lacksUnit = text => typeof text === "string" && BARE.test(text) && Number(text) !== 0;

// Of two that are as common, the `usual` one.
export function commonUnit(values, usual) {
  const counts = new Map();
  for (const [, unit] of values.map(split)) if (unit) counts.set(unit, (counts.get(unit) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || (b[0] === usual) - (a[0] === usual))[0]?.[0];
}
