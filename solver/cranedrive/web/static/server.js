// Questions to the server.

export class Refusal extends Error {
  /** `isInput` tells a wrong request from a server that could not answer. */
  constructor(faults, isInput) {
    super(faults.map(faultText).join(" "));
    this.faults = faults;
    this.isInput = isInput;
  }
}

export const faultText = (fault) => `${fault.cause.replace(/\.$/, "")}. ${fault.cure}`.trim();

const failure = (cause, cure) => new Refusal([{ key: null, cause, cure }], false);

/** `body` is a request or a file; `query` is a list of [name, value]. */
export async function send(route, body, query = [], signal = undefined) {
  const isFile = body instanceof Blob;
  const posted = {
    method: "POST",
    headers: { "Content-Type": isFile ? "application/yaml" : "application/json" },
    body: isFile ? body : JSON.stringify(body),
    signal,
  };
  const response = await fetch(`page/${route}?${new URLSearchParams(query)}`, body && posted).catch(() => {
    throw failure("The server does not answer", "Check that `cranedrive serve` is still running.");
  });
  if (response.ok) return response;
  const refusal = await response.json().catch(() => null);
  if (refusal?.errors) throw new Refusal(refusal.errors, response.status === 422);
  throw failure(`The server failed (${response.status})`, "Its terminal shows why.");
}

/** A line of questions of which only the latest counts: the answer to an earlier one is never delivered. */
export class Channel {
  #current = null;

  drop() {
    this.#current?.abort();
    this.#current = null;
  }

  async ask(route, body, query, onAnswer, onRefusal) {
    this.drop();
    const mine = (this.#current = new AbortController());
    let answer;
    try {
      answer = await (await send(route, body, query, mine.signal)).json();
    } catch (error) {
      if (mine === this.#current) onRefusal(error instanceof Refusal ? error : failure("The answer broke off", ""));
      return;
    }
    if (mine === this.#current) onAnswer(answer);
  }
}
