// Calls to the editor's server. Addresses are relative, so each carries the token.

export const query = new URLSearchParams(location.search);
export const file = query.get("file");

export class Refusal extends Error {
  constructor(message, status) {
    super(message);
    this.status = status;
  }
}

export const address = (action, asks = {}) =>
  `${action}?${new URLSearchParams({ ...(file && { file }), ...asks })}`;

async function reply(action, asks, options) {
  const answer = await fetch(address(action, asks), options).catch(() => {
    throw new Refusal("The editor has stopped. Run `reportgen edit` again.", 0);
  });
  const isData = answer.headers.get("Content-Type")?.includes("json");
  const content = await (isData ? answer.json() : answer.text());
  if (!answer.ok) throw new Refusal(content.error ?? content, answer.status);
  return content;
}

export const get = (action, asks) => reply(action, asks);
export const post = (action, body = {}, asks = {}) =>
  reply(action, asks, { method: "POST", body: body instanceof Blob ? body : JSON.stringify(body) });
