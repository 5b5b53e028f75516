// How the page is arranged just now. None of this is part of the project.

export const view = {
  section: sessionStorage.getItem(location.search) ?? "Job",
  sheets: true,
  revealed: new Set(), // keys shown though they are empty and not usual, as "storeys.drift"
  unfolded: new Map(), // by block, the keys under its open "More"
  modes: new Map(), // by field, which of its forms is shown while it is empty
  units: new Map(), // by field, the unit chosen while it is empty
  details: new Map(), // by grid, the cell that is opened under it
  guide: null, // the open item being settled: its id, and its direction if it has just one
  notice: null,
  dialog: null,
};

let draw = () => {};
let drawing = false;
export const drawWith = how => (draw = how);

// Removing the focused field fires its events, which may ask for a redraw in the middle of one.
export function redraw() {
  if (drawing) return queueMicrotask(redraw);
  drawing = true;
  try {
    draw();
  } finally {
    drawing = false;
  }
}

let isAsked = false;

// Once, after all the changes that are made in one go.
export function redrawSoon() {
  if (isAsked) return;
  isAsked = true;
  queueMicrotask(() => {
    isAsked = false;
    redraw();
  });
}

export function arrange(changes) {
  Object.assign(view, changes);
  redraw();
}

export function showSection(section, guide = null) {
  sessionStorage.setItem(location.search, section);
  view.unfolded.clear();
  const moved = section !== view.section;
  arrange({ section, guide, notice: null });
  if (moved) document.querySelector("main").scrollTop = 0;
}

// `level` is "info", "warning" or "error".
export const notify = (text, level = "info") => arrange({ notice: { text, level } });
