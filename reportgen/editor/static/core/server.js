// Calls to the editor's server. Addresses are relative, so each carries the token.

export const query = new URLSearchParams(location.search);
export const file = query.get("file");

const STOPPED = "The editor has stopped. Run `reportgen edit` again, and open the address that it prints.";

export class Refusal extends Error {
  constructor(message, status) {
    super(message);
    this.status = status;
  }

  // An editor that is started again has another token, and so refuses this page.
  get isCutOff() {
    return this.status === 0 || this.status === 403;
  }
}

export const address = (action, asks = {}) =>
  `${action}?${new URLSearchParams({ ...(file && { file }), ...asks })}`;

async function reply(action, asks, options) {
  const answer = await fetch(address(action, asks), options).catch(() => {
    throw new Refusal(STOPPED, 0);
  });
  if (answer.status === 403) throw new Refusal("The editor was started again, at a new address.", 403);
  const isData = answer.headers.get("Content-Type")?.includes("json");
  const content = await (isData ? answer.json() : answer.text());
  if (!answer.ok) throw new Refusal(content.error ?? content, answer.status);
  return content;
}

export const get = (action, asks) => reply(action, asks);
export const post = (action, body = {}, asks = {}) =>
  reply(action, asks, { method: "POST", body: body instanceof Blob ? body : JSON.stringify(body) });
