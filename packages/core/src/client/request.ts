import { type HeaderList, listOf, pairsOf } from '../http/headers.js';
import { isStream } from '../http/streams.js';
import type { ClientRequestContext } from '../api/client.js';
import { type Key, readKey, required, writeKey } from '../api/key.js';
import type { Reply } from '../api/reply.js';
import type { Call } from './call-state.js';
import { copyOf, resolveUrl } from './input.js';
import { toWebStream } from './streams.js';

/** One attempt's request, as its hooks see it. */
export class AttemptRequest implements ClientRequestContext {
  method: string;
  body: RequestInit['body'];
  readonly headers: HeaderList;
  readonly attempt: number;
  readonly abortWith: (reply: Reply | Response) => void;
  readonly #call: Call;
  #url: URL | undefined;

  constructor(call: Call, attempt: number, abortWith: (reply: unknown) => void) {
    const { input } = call;
    this.method = input.method;
    this.body = copyOf(input.body);
    this.headers = listOf(input.headers);
    this.attempt = attempt;
    this.abortWith = abortWith;
    this.#call = call;
  }

  get url(): URL {
    return (this.#url ??= new URL(this.#call.input.url));
  }

  set url(url: URL) {
    // A missing one must fail the call, and not leave it its first target.
    this.#url = url ?? resolveUrl(url, undefined);
  }

  /** The URL as the hooks left it, checked. */
  get target(): string {
    const given = this.#call.input.url;
    return this.#url === undefined || String(this.#url) === given ? given : resolveUrl(this.#url, undefined);
  }

  get baseOrigin(): string | undefined {
    return this.#call.plan.baseUrl?.origin;
  }

  get signal(): AbortSignal {
    return this.#call.lifetime.signal;
  }

  get<T>(key: Key<T>): T | undefined {
    const own = readKey(this.#call.values, key);
    return own === undefined ? this.#call.parent?.get(key) : own;
  }

  require<T>(key: Key<T>): T {
    return required(key, this.get(key));
  }

  set<T>(key: Key<T>, value: T): void {
    this.#call.values = writeKey(this.#call.values, key, value);
  }
}

/** What fetch and Request take. */
export type Sendable = [target: string | Request, init: RequestInit];

/** The request as its hooks left it. */
export function toSendable(
  { method, target: url, headers, body }: AttemptRequest,
  { input, lifetime }: Call,
): Sendable {
  const isCallersBody = body === input.body;
  const sent = pairsOf(headers.flat).filter(([name]) => isCallersBody || name !== 'content-length');
  // `follow` is done by the client itself.
  const redirect: RequestInit['redirect'] = input.init.redirect === 'error' ? 'error' : 'manual';
  const init = { ...input.init, method, headers: sent, body, redirect, signal: lifetime.signal };
  // Only the caller's own Request knows its body's length.
  const { request } = input;
  if (request !== undefined && body === request.body && url === input.url)
    return [request, { ...init, body: undefined }];
  if (!isStream(body)) return [url, init];
  // A source that fails, as at a size limit, is no fault of the upstream's.
  const onFailure = (error: unknown): unknown => {
    lifetime.abort(error);
    return error;
  };
  return [url, { ...init, body: toWebStream(body, { onFailure }), duplex: 'half' }];
}
