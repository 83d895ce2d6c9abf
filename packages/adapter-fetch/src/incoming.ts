import {
  type ByteStream,
  HostContext,
  type HostMatch,
  type HostRequest,
  HostRoute,
  HttpError,
  type Incoming,
  key,
  type Key,
  type MaybePromise,
  type Outgoing,
  type Repeater,
} from '@sluice/core';
import type { GuardedHost, Passage } from '@sluice/hosts';
import { addressOf } from './connection.js';
import { requestForHost } from './host.js';
import { keepAlive } from './keep-alive.js';
import { hasLostUpload, whenClientLeaves } from './leaving.js';
import { RoutedHost } from './routed-host.js';

/** The runtime's own request. Reading its body takes that body from the engine. */
export const FetchRequest: Key<Request> = key('fetch request', { fromAdapter: true });

const Env = key('env', { fromAdapter: true });

/**
 * The argument after the request, under the caller's type.
 *
 * @example
 * const Env = envKey<{ REGION: string }>();
 * route('GET', '/region', (request) => request.require(Env).REGION);
 */
export function envKey<T>(): Key<T> {
  return Env as Key<T>;
}

type Fetch<Rest extends unknown[]> = (request: Request, ...rest: Rest) => MaybePromise<Response>;

/** What `toFetchHandler` takes. `Rest` is what the runtime passes after the request. */
export interface FetchOptions<Rest extends unknown[]> {
  /** The server that answers what the app passes on: a function, or an app with one as `fetch`, such as Hono's. The app needs `host: true`. */
  host?: Fetch<Rest> | { readonly fetch: Fetch<Rest> };
  /** Who sent it. Default: what Workers, Bun, Deno or `@hono/node-server` say. */
  remoteAddress?: (request: Request, ...rest: Rest) => string | undefined;
  /**
   * Whether the connection is TLS. Default: what Workers, Bun or `@hono/node-server` say of it. Elsewhere false, because
   * a client may have chosen the scheme of the Request's URL.
   */
  secure?: boolean | ((request: Request, ...rest: Rest) => boolean);
}

/** The options with their defaults, and the host's framework if Sluice knows it. */
export interface Settings<Rest extends unknown[]> extends FetchOptions<Rest> {
  readonly host: Fetch<Rest> | undefined;
  readonly guarded: GuardedHost | undefined;
}

export type Respond<Rest extends unknown[]> = (
  incoming: FetchIncoming<Rest>,
  request: Request,
  rest: Rest,
) => Promise<Response>;

const TAKEN: ByteStream = {
  [Symbol.asyncIterator]() {
    throw new Error(
      "Something has read the Request's body already. Put Sluice ahead of it (in a host, mount a guard() there), or give it a clone.",
    );
  },
};

const cutShort = (): Error => new HttpError(400, { detail: 'The upload was cut short.' });
const LOST: ByteStream = { [Symbol.asyncIterator]: () => ({ next: () => Promise.reject(cutShort()) }) };

async function* readCopy(request: Request): AsyncGenerator<Uint8Array> {
  const reader = (request.clone().body as ReadableStream<Uint8Array>).getReader();
  try {
    for (let read = await reader.read(); !read.done; read = await reader.read()) yield read.value;
  } finally {
    // Not awaited, for it settles only once the host is done with its half too.
    reader.cancel().catch(() => {});
  }
}

/** A Request as the engine reads it. */
export class FetchIncoming<Rest extends unknown[]> implements Incoming {
  readonly method: string;
  readonly target: string;
  readonly headers: Headers;
  /** Present when the host's router is the match. */
  readonly hostRouter: Passage | undefined;
  readonly #request: Request;
  readonly #rest: Rest;
  readonly #options: Settings<Rest>;
  readonly #respond: Respond<Rest>;
  #isRepeat = false;
  #routed: RoutedHost | undefined = undefined;
  #address: string | undefined = undefined;
  #awaitedHost: Promise<Response> | undefined = undefined;
  /** The host's 101, if the runtime has switched protocols already and takes no other answer. */
  switched: Response | undefined = undefined;

  constructor(request: Request, rest: Rest, options: Settings<Rest>, respond: Respond<Rest>) {
    this.method = request.method;
    this.target = request.url;
    this.headers = request.headers;
    this.hostRouter = options.guarded?.passage();
    this.#request = request;
    this.#rest = rest;
    this.#options = options;
    this.#respond = respond;
  }

  get secure(): boolean {
    const { secure } = this.#options;
    // Anything but true, such as the promise of an async function, must not pass for it.
    return (typeof secure === 'function' ? secure(this.#request, ...this.#rest) : secure) === true;
  }

  get remoteAddress(): string | undefined {
    const { remoteAddress = addressOf } = this.#options;
    return (this.#address ??= remoteAddress(this.#request, ...this.#rest));
  }

  /** Runtimes forget the address once the client has left or is upgraded, so a request that may last asks in time. */
  keepAddress(): void {
    try {
      void this.remoteAddress;
    } catch {
      // It throws again for the filter that asks, where it becomes that request's error.
    }
  }

  body(): ByteStream | undefined {
    const { body, bodyUsed } = this.#routed?.request ?? this.#request;
    if (body === null) return undefined;
    return hasLostUpload(this.#rest) ? LOST : bodyUsed || body.locked ? TAKEN : body;
  }

  copyBody(): ByteStream | undefined {
    const body = this.body();
    if (body === undefined || body === LOST || body === TAKEN) return body;
    return readCopy(this.#routed?.request ?? this.#request);
  }

  onDisconnect(listener: () => void): void {
    // Deno aborts the signal of a request that it upgrades.
    if (!this.headers.has('upgrade')) whenClientLeaves(this.#request, this.#rest, listener);
  }

  lookup<T>(wanted: Key<T>): T | undefined {
    if (wanted === HostRoute) return this.hostRouter?.template as T;
    if (wanted === HostContext) return this.hostRouter?.context as T;
    return (wanted === FetchRequest ? this.#request : wanted === Env ? this.#rest[0] : undefined) as T | undefined;
  }

  hostAnswered(): Promise<unknown> | undefined {
    return this.hostRouter?.isAtWork === false
      ? undefined
      : this.#awaitedHost && Promise.allSettled([this.#awaitedHost]);
  }

  keepAlive(work: Promise<void>): void {
    keepAlive(work, this.#rest);
  }

  get repeater(): Repeater {
    this.keepAddress();
    const repeat = async (signal: AbortSignal): Promise<unknown> => {
      const request = new Request(this.target, { headers: this.headers, signal });
      const copy = new FetchIncoming(request, this.#rest, this.#options, this.#respond);
      copy.#isRepeat = true;
      copy.#address = this.#address;
      const { body } = await this.#respond(copy, request, this.#rest);
      // The engine has reported a body that fails.
      return body?.pipeTo(new WritableStream()).catch(() => {});
    };
    return { isRepeat: this.#isRepeat, repeat };
  }

  routeInHost(passed: HostRequest, onMatch: (match: HostMatch) => boolean): void {
    const passage = this.hostRouter as Passage;
    const request = requestForHost(this.#request, passed);
    this.keepAddress();
    passage.begin(
      request,
      passed,
      request.method !== 'GET' && request.method !== 'HEAD' && request.body !== null,
      onMatch,
    );
    this.#routed = new RoutedHost(passage, request, passed);
    this.#routed.start(() => this.#options.host?.(request, ...this.#rest) as MaybePromise<Response>);
  }

  /** What to send for the engine's answer. */
  withHostHeaders(outgoing: Outgoing): MaybePromise<Outgoing> {
    return this.#routed?.withHostHeaders(outgoing) ?? outgoing;
  }

  passOn(passed: HostRequest): MaybePromise<Response> {
    this.keepAddress();
    if (passed.body === undefined && this.#hasLostUpload()) throw cutShort();
    const response =
      this.#routed?.resume(passed) ?? this.#options.host?.(requestForHost(this.#request, passed), ...this.#rest);
    return (this.#awaitedHost = Promise.resolve(response).then(
      (answer) => this.#received(answer),
      // A host whose read fails because its client has left has not crashed.
      (error: unknown) => Promise.reject(this.#hasLostUpload() ? cutShort() : error),
    ));
  }

  /** Node calls any unread request aborted once its client has left, even one with no body. */
  #hasLostUpload(): boolean {
    return hasLostUpload(this.#rest) && this.#request.body !== null;
  }

  #received(response: (Response & { webSocket?: unknown }) | undefined): Response {
    this.#awaitedHost = undefined;
    if (typeof response?.status !== 'number') {
      throw new TypeError('The host gave no Response. After an upgrade on Bun, return one with the status 101.');
    }
    if (response.status === 101 && !response.webSocket) this.switched = response;
    return response;
  }
}
