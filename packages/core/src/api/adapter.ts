// The contract between the engine and a server. An adapter only translates: every rule lives in the engine.

import type { IncomingHeaders } from '../http/headers.js';
import type { ByteStream, Payload } from '../http/streams.js';
import type { Outcome, Repeater, RequestView } from './contexts.js';
import type { HostResponse } from './host-response.js';
import type { HostMatch } from './host-routes.js';
import type { Key } from './key.js';
import type { MaybePromise } from './promise.js';

/** A request as the server got it. Everything costly is behind a method, for most requests never ask. */
export interface Incoming {
  readonly method: string;
  /** As received and not decoded: a path with its query, an absolute URL, or "*". A raw byte is one character. */
  readonly target: string;
  /** HTTP/2's `:authority` appears here as `host`. */
  readonly headers: IncomingHeaders;
  readonly secure: boolean;
  readonly remoteAddress: string | undefined;
  /**
   * Undefined when there is no body. It may be called more than once and must read nothing until it is iterated,
   * which happens at most once. Ending the iteration early must leave the response deliverable.
   * A pull that fails means that the client has left; for a body that something else took, throw when the iterator is
   * asked for. With `keep`, a host may need the same bytes afterwards.
   */
  body(keep: boolean): ByteStream | undefined;
  /**
   * The body's bytes, read so that the host still finds them all, wherever the iteration ends. Without this, a body
   * that is too large to search for a method (R56) is refused even under `reportOnly`.
   */
  copyBody?(): ByteStream | undefined;
  /**
   * Takes the body if all of it is there already, which spares a buffered read its stream. Otherwise it takes nothing.
   * An adapter that has this must not change a chunk of `body` once it has given it.
   */
  takeWholeBody?(): Uint8Array<ArrayBuffer> | undefined;
  /** Calls `listener` when the client leaves, or at once if it has left. Asked at most once. */
  onDisconnect?(listener: () => void): void;
  /** Values for the adapter's own keys: the native request, a platform's env. */
  lookup?<T>(key: Key<T>): T | undefined;
  /** Present when a host server stands behind the app. Resolves at the head of the host's response. */
  passOn?(request: HostRequest): MaybePromise<HostResponse>;
  /**
   * In place of `passOn`, for a host that writes to the client itself and must not notice a delay. Start the host, and
   * give `onHead` the head of its response: once, and in the async context of this call. That runs the way out, and
   * returns the Outgoing unless a hook has to be waited for. Either way `app.handle` gives it too, so send it only once.
   * Having got an Outgoing, do not throw.
   */
  startHost?(request: HostRequest, onHead: (head: HostResponse) => Outgoing | undefined): void;
  /** Present when the host's own router is the match (R59). */
  readonly hostRouter?: HostRouter | undefined;
  /**
   * Required with `hostRouter`. Start the host, which waits at the first thing that needs a chain while `onMatch` runs it.
   * `passOn` or `startHost` then lets it go on. Call `onMatch` again for each further route: unless that returns true,
   * the host waits in the same way.
   */
  routeInHost?(request: HostRequest, onMatch: (match: HostMatch) => boolean): void;
  /** True if the adapter calls `checkMethod` whenever the host changes the method. The engine then reads no form for it. */
  readonly checksMethod?: boolean;
  /**
   * While the host has the request and has not begun to answer, resolves when it does, even to a client that has left.
   * It never rejects. Without this, `concurrencyLimit` frees the slot of a request whose host is still at work.
   */
  hostAnswered?(): Promise<unknown> | undefined;
  /** "1.0", "1.1" or "2", for metrics and spans. */
  readonly httpVersion?: string | undefined;
  /** True from the moment the server begins to shut down. Without this, `health` says "ready" to the end. */
  readonly isShuttingDown?: boolean;
  /** For a platform that would end the request along with its client: keeps it running until `work` settles. */
  keepAlive?(work: Promise<void>): void;
  /** Without this, `cache` cannot refresh an entry in the background. */
  readonly repeater?: Repeater | undefined;
}

/** What the engine asks of a host's router, for one request. */
export interface HostRouter {
  /** Whether the host has any `guard`. */
  readonly hasRules: boolean;
  /** Whether the host is waiting for a chain, so that it can be given a `refusal` to answer. */
  readonly isWaiting: boolean;
  /** The route that such a request would most likely take, before the host has it. */
  peek(method: string, path: string, host: string): HostMatch | undefined;
}

/** A request as the filters left it, for the host. */
export interface HostRequest {
  readonly method: string;
  /** The canonical path, with the query, or the "*" of OPTIONS. */
  readonly target: string;
  /** Undefined when no filter changed one. */
  readonly headers: [name: string, value: string][] | undefined;
  /** The names among them that a filter set, whatever the client had sent. A proxy must not take these for claims. */
  readonly setByFilters: readonly string[];
  /** The wire's bytes if a filter read them. Otherwise the body is still unread. */
  readonly body: Uint8Array<ArrayBuffer> | undefined;
  /** What the host's handlers may be shown. */
  readonly context: RequestView;
  /** Whether a filter wants the response even if the client leaves. Stop the host in a deferred task, then. */
  readonly outlastsClient: boolean;
  /** Present when another method on this path has a stricter policy. It throws the 400 for such a method. */
  readonly checkMethod?: ((method: string) => void) | undefined;
  /**
   * For an adapter's own refusal of a request that the host might read as another. True if the app enforces nothing that
   * this could get around: it is then in `wouldRefuse`, and the request must go on.
   */
  readonly waive?: ((refusal: Error) => boolean) | undefined;
  /** Set when the request was refused, and a mapper has left the answer to the host's error handler. No route may run. */
  readonly refusal?: Error | undefined;
}

/** What to send, exactly as it is. */
export interface Outgoing {
  readonly status: number;
  /** name, value, name, value… Names are in lower case and may repeat. Values are Latin-1. */
  readonly headers: string[];
  /**
   * A string is sent as UTF-8. For a stream, send the head at once, pull only as fast as the client reads, and break
   * the connection if it throws.
   */
  readonly body: Payload | undefined;
  /**
   * The response that this one was made from, in two cases. For a 101, it holds the platform's WebSocket. When `body`
   * is a host's own, untouched, an adapter may send those bytes its own way instead, and tell `finish` their number.
   * After `startHost` it must: the headers then keep the host's own framing, and this is set even with no `body`.
   */
  readonly original: HostResponse | undefined;
  /** As `response.refusedBy`. An adapter need not look at it. */
  readonly refusedBy?: string | undefined;
  /**
   * Present when someone waits for the end, as always with a stream, which it closes. Call it once, and hand the
   * result to a platform's waitUntil. It never throws.
   */
  readonly finish: ((ended: Outcome['ended'], error?: unknown, bytes?: number) => MaybePromise<void>) | undefined;
}
