// Changes that could not be saved wait in the browser's storage, so that they outlive the page and the editor.
// A page holds a lock on its own for as long as it is open. Any other page of the project may take the rest.

const PREFIX = "unsaved ";
const pageKey = PREFIX + crypto.randomUUID();
navigator.locks.request(pageKey, () => new Promise(() => {}));

// `unsaved` is {place, version, values, changes}, or null once there is nothing to keep. Says whether it is kept.
export function stash(unsaved) {
  try {
    unsaved ? localStorage.setItem(pageKey, JSON.stringify(unsaved)) : localStorage.removeItem(pageKey);
    return true;
  } catch {
    return false; // the storage is full, or switched off
  }
}

// What a page that is now closed left of the project at `place`; or what another page sent in the address.
export async function takeStashed(place) {
  const sent = new URLSearchParams(location.hash.slice(1)).get("unsaved");
  if (sent) {
    history.replaceState(null, "", location.pathname + location.search);
    const unsaved = JSON.parse(sent);
    if (unsaved.place !== place)
      throw new Error(`The changes are for ${unsaved.place}, so they were not made here.`);
    return unsaved;
  }
  for (const key of Object.keys(localStorage).filter(name => name.startsWith(PREFIX) && name !== pageKey)) {
    const unsaved = await navigator.locks.request(key, { ifAvailable: true }, lock => {
      const stashed = lock && JSON.parse(localStorage.getItem(key));
      if (stashed?.place !== place) return null;
      localStorage.removeItem(key);
      return stashed;
    });
    if (unsaved) return unsaved;
  }
  return null;
}
