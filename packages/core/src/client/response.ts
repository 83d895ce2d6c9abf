import { serialize } from '../chain/serialize.js';
import { endToEndHeaders, isResponse } from '../http/fetched.js';
import { HeaderList, listOf, pairsOf } from '../http/headers.js';
import { checkedStatus, forbidsBody, isStatus } from '../http/status.js';
import { closeStream, isStream } from '../http/streams.js';
import type { ClientResponseContext } from '../api/client.js';
import { Misuse } from '../api/problems.js';
import type { Reply } from '../api/reply.js';
import { deliver } from './delivered.js';
import type { Lifetime } from './lifetime.js';
import { statusTextOf } from './status-text.js';
import { toWebStream } from './streams.js';

type Body = Response['body'];

/** One attempt's response, as its hooks see it. */
export class AttemptResponse implements ClientResponseContext {
  readonly source: ClientResponseContext['source'];
  /** As it came, before any hook. */
  readonly original: Response;
  #status: number;
  #headers: HeaderList | undefined;
  #body: Body;
  readonly #lifetime: Lifetime;

  constructor(given: Response | Reply, source: ClientResponseContext['source'], lifetime: Lifetime) {
    const original = isResponse(given) ? given : toResponse(given);
    this.source = source;
    this.original = original;
    // RFC 9110 §15: a client treats an invalid status as a server's failure.
    this.#status = isStatus(original.status) ? original.status : 502;
    this.#body = original.body;
    this.#lifetime = lifetime;
    lifetime.keep(original.body);
  }

  get headers(): HeaderList {
    return (this.#headers ??= listOf(endToEndHeaders(this.original)));
  }

  get status(): number {
    return this.#status;
  }

  set status(status: number) {
    this.#status = checkedStatus(status);
  }

  get body(): Body {
    return this.#body;
  }

  set body(body: Body) {
    if (body === this.#body) return;
    if (body !== null && !isStream(body)) throw new Misuse('A body is a stream or null: try new Response(text).body.');
    this.headers.remove('content-length', 0);
    this.#body = body;
    this.#lifetime.keep(body);
  }

  /** Frees the connection now, and not at the end of the call. */
  drop(): void {
    closeStream(this.#body);
    closeStream(this.original.body);
  }

  deliver(heedsSignal: boolean): Response {
    const { status, original } = this;
    const body = forbidsBody(status) ? null : this.#body;
    const statusText = status === original.status ? statusTextOf(original) : '';
    const isUpstreams = this.source === 'upstream' && body === original.body;
    const source = { lifetime: this.#lifetime, original, isUpstreams };
    return deliver(body, { status, statusText, headers: () => pairsOf(this.headers.flat) }, source, heedsSignal);
  }
}

/** A Reply, written as a server would write it. */
function toResponse(reply: Reply): Response {
  const headers = new HeaderList([]);
  headers.overlay(reply.headers);
  const hasBody = reply.entity !== undefined && reply.entity !== null && !forbidsBody(reply.status);
  if (!hasBody) closeStream(reply.entity);
  const payload = hasBody ? serialize(reply.entity, headers, undefined, new Map()) : null;
  const body = isStream(payload) ? toWebStream(payload) : payload;
  return new Response(body, { status: reply.status, headers: [...headers] });
}
