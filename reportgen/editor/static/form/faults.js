// Errors and warnings. Each is shown once, by the innermost field that holds its place.
import { h } from "../core/dom.js";
import { within } from "../core/paths.js";
import { store } from "../core/store.js";
import { prose } from "./links.js";

let waiting = [];

export const resetFaults = () => (waiting = [...store.state.faults]);
export const faultsIn = path => store.state.faults.filter(fault => within(fault.path, path));

export function takeFaults(path) {
  const taken = waiting.filter(fault => within(fault.path, path));
  waiting = waiting.filter(fault => !taken.includes(fault));
  return taken;
}

export const faultList = (faults, where = () => "") =>
  faults.map(fault =>
    h("p.fault", { classes: { [fault.level]: true }, role: "alert" }, where(fault), prose(fault.text)),
  );

// For the control of a value at fault.
export function marked(path) {
  const levels = faultsIn(path).map(fault => fault.level);
  return { "aria-invalid": levels.includes("error"), "data-doubtful": levels.includes("warning") };
}
