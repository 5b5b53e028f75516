// An editor that is started again has a new token. Its first page tells those that are still open.
import { address } from "./server.js";

const channel = new BroadcastChannel("reportgen");

export const announce = () => channel.postMessage(location.pathname);

// `isOurs` is given the project as the new editor has it, which may have been started in another folder.
export function whenRestarted(isOurs, resume) {
  channel.onmessage = async ({ data: start }) => {
    if (start === location.pathname || !/^\/[\w-]+\/$/.test(start)) return;
    const answer = await fetch(start + address("state")).catch(() => null);
    if (!answer?.ok || !isOurs(await answer.json())) return;
    history.replaceState(null, "", start + location.search);
    resume();
  };
}

// For an editor on another port, whose pages share no storage with this one. Null for any other address.
export function withUnsaved(typed, unsaved) {
  const target = URL.canParse(typed) ? new URL(typed) : null;
  if (target?.protocol !== "http:" || !["127.0.0.1", "localhost"].includes(target.hostname)) return null;
  if (!target.searchParams.has("file")) target.search = location.search;
  target.hash = new URLSearchParams({ unsaved: JSON.stringify(unsaved) });
  return target.href;
}
