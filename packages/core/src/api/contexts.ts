// What hooks and handlers are given. Each phase's type offers only what is legal in it.

import type { HeaderMap } from '../http/headers.js';
import type { ByteStream } from '../http/streams.js';
import type { Binding, BindingValue } from './binding.js';
import type { Key } from './key.js';
import type { Reply } from './reply.js';

/** One method of one route, as filters see it. It is the same object for every request, so it can key a WeakMap. */
export interface RouteInfo {
  /** Default: the method and the path. */
  readonly name: string;
  /** '*' for any. */
  readonly method: string;
  /** The template, with its groups' prefixes. */
  readonly path: string;
  readonly consumes: readonly string[];
  readonly produces: readonly string[];
  /** All that it carries, nearest first. Depth 0 is the route's own; each group, each area and the app add one. */
  readonly bindings: readonly (BindingValue<unknown> & { readonly depth: number })[];
  has(binding: Binding<unknown>): boolean;
  /** The nearest value: route, group, area, app. */
  get<T>(binding: Binding<T>): T | undefined;
  /** Every value, nearest first. */
  getAll<T>(binding: Binding<T>): readonly T[];
}

/** A request, in any phase. */
export interface RequestView {
  readonly method: string;
  /** The canonical path: the one that routing uses. */
  readonly path: string;
  /** The path and query that a host gets, when `keepForHost` has made them differ from `path`. Key a cache by it. */
  readonly keptTarget: string | undefined;
  readonly query: URLSearchParams;
  /** A copy: changing it changes nothing. */
  readonly url: URL;
  readonly headers: HeaderMap;
  readonly cookies: ReadonlyMap<string, string>;
  readonly body: RequestBody;
  readonly secure: boolean;
  readonly remoteAddress: string | undefined;
  /** "1.0", "1.1" or "2", if the adapter can tell. */
  readonly httpVersion: string | undefined;
  /** True from the moment the server begins to shut down, if the adapter can tell. */
  readonly isShuttingDown: boolean;
  /** Present if the adapter can send this GET again, as a cache does to refresh an entry. */
  readonly repeater: Repeater | undefined;
  /** Aborts when the client leaves or the request is cancelled; never after a normal end. */
  readonly signal: AbortSignal;
  /** Undefined until a route is matched. */
  readonly route: RouteInfo | undefined;
  readonly params: Readonly<Record<string, string | undefined>>;
  /**
   * One of `params`. A name that the route lacks is a 500, so use this wherever a value decides access: a misspelt
   * `params.name` is undefined, and equals a claim that is missing too.
   *
   * @example
   * allowIf((principal, request) => principal.claims?.tenant === request.param('tenantId'));
   */
  param(name: string): string;
  get<T>(key: Key<T>): T | undefined;
  /** Throws, naming the key, when it is not set. */
  require<T>(key: Key<T>): T;
  set<T>(key: Key<T>, value: NoInfer<T>): void;
  /** Headers that whichever response is sent starts with, an error's too. In a response hook, use `response.headers`. */
  readonly responseHeaders: HeaderMap;
  /**
   * Aborts `signal` and answers now, as if `reason` had been thrown. A filter that cancels from a timer or after
   * an await gives its hook's `this` as `by`, so that logs and metrics name it as it is registered.
   */
  cancel(reason: Error, by?: { readonly name: string }): void;
  /** Tells `onError` of a failure that the request survives. */
  report(error: unknown): void;
  /** Clean-up or background work. Tasks run last first, after the `complete` hooks and once the handler has settled. */
  defer(task: () => unknown): void;
  /**
   * Calls `task` once, when the work is done and only sending is left. After a cancel or the client's leaving, that is
   * when the handler settles. A host may never answer then, so it gets `hostGraceMs`. Default: 2,000.
   */
  onSettled(task: () => unknown, options?: { readonly hostGraceMs?: number | undefined }): void;
  /** If the client leaves before there is a response, the request goes on for up to `ms`, and `onLeft` hears of it. The longest time counts. */
  outlastClient(ms: number, onLeft?: () => void): void;
}

/** Sends a GET through the server again, with no client behind it. Take it while the client is there. */
export interface Repeater {
  /** Whether this request is itself such a copy. */
  readonly isRepeat: boolean;
  /** Resolves when the copy's response has ended, or `signal` has cut it short. */
  readonly repeat: (signal: AbortSignal) => Promise<unknown>;
}

export interface AbortOptions {
  /** The answer was kept from an earlier request, so it is no refusal whatever its status. */
  readonly stored?: boolean;
  /** The UTF-8 of an entity that is text. They are sent if no hook changes that text, which spares encoding it again. */
  readonly bytes?: Uint8Array | undefined;
}

/** A request before matching, when it can still be redirected to another route. */
export interface PreMatchContext extends RequestView {
  /** Answers with `reply` once this hook has ended. */
  abortWith(reply: Reply | Response, options?: AbortOptions): void;
  setMethod(method: string): void;
  /**
   * Keeps the query unless `path` has one. With `keepForHost`, routing and guards go by `path`, and a host still gets the
   * path and the query as they were. `otherReadings` are what else the host might take that for: a stricter policy on one is a 400.
   */
  setPath(path: string, options?: PathOptions): void;
  /** What a trusted proxy says of the client. */
  setForwarded(client: Forwarded): void;
  /** The route that this path would take with that method: what a CORS preflight asks about. */
  routeFor(method: string): RouteInfo | undefined;
  /** As in `RequestContext`, for the route that this path would take. */
  hasGuardAhead(): boolean;
}

export interface PathOptions {
  readonly keepForHost?: boolean;
  readonly otherReadings?: readonly string[];
  /**
   * With `keepForHost`: paths whose restrictions hold too. The strictest path becomes the request's. It is a 400 if
   * another asks for more, or has a guard that may decide by the path, as `allowIf` may.
   */
  readonly alsoAs?: readonly string[];
  /** The same for paths that the new one stands in for, except for an area around both, or a route that fits by variables alone. */
  readonly formerPaths?: readonly string[];
  /** Whether the host may route `formerPaths` as they are. A route of variables then counts too. Default: false. */
  readonly formerPathsAreRouted?: boolean;
}

export interface Forwarded {
  readonly secure?: boolean;
  readonly host?: string;
  readonly remoteAddress?: string;
}

/** A matched request. */
export interface HandlerContext<Path extends string = string> extends RequestView {
  readonly route: RouteInfo;
  readonly params: Readonly<Record<ParamNames<Path>, string> & Record<string, string | undefined>>;
}

/** A matched request that can still be refused. */
export interface RequestContext extends HandlerContext {
  /** Answers with `reply` once this hook has ended. No later request hook runs, nor the handler. */
  abortWith(reply: Reply | Response, options?: AbortOptions): void;
  /** Whether a filter that `guards` this route has a hook still to run. If so, give no stored answer from this hook. */
  hasGuardAhead(): boolean;
}

type ParamNames<Path extends string> = Path extends `${string}{${infer Variable}}${infer Rest}`
  ? (Variable extends `${infer Name}:${string}` ? Name : Variable) | ParamNames<Rest>
  : never;

/** Nothing is read until asked for. Buffered reads may be repeated and mixed, by filters and the handler alike. */
export interface RequestBody {
  /** As on the wire, before any readBody hook: what a signature covers. */
  raw(): Promise<Uint8Array<ArrayBuffer>>;
  bytes(): Promise<Uint8Array<ArrayBuffer>>;
  /** By the byte order mark, else the declared charset, else as UTF-8. */
  text(): Promise<string>;
  json(): Promise<unknown>;
  /** urlencoded or multipart. */
  form(): Promise<FormData>;
  /** By the codec for the request's Content-Type. */
  value(): Promise<unknown>;
  /** Unbuffered. It is the last read: any after it throws. */
  stream(): ByteStream;
}

/** A response on its way out. */
export interface ResponseContext {
  status: number;
  readonly headers: HeaderMap;
  /** Not yet serialized. */
  entity: unknown;
  readonly source: 'handler' | 'abort' | 'error' | 'host';
  /** The name of the route, filter or mapper that made it; "sluice" for the engine's own answers. */
  readonly producer: string;
  /**
   * The filter that refused the request, whatever a mapper made of that: by an abort with a status of 400 or more, by an
   * HttpError, or by `cancel`. It is "cancel" for a later one that did not say whose it was.
   */
  readonly refusedBy: string | undefined;
  readonly error: Error | undefined;
}

/** How a request ended. */
export interface Outcome {
  readonly ended: 'sent' | 'failed' | 'disconnected';
  /** Undefined when the client left before there was one. */
  readonly response: Readonly<ResponseContext> | undefined;
  /** Of the body, as far as it was handed to the server. */
  readonly bytes: number;
  readonly ms: number;
  /** Why it failed. */
  readonly error?: unknown;
  /** What `reportOnly` filters would have done, and Sluice itself for their sake, in order. */
  readonly wouldRefuse: readonly WouldRefuse[];
}

/** A refusal that a `reportOnly` filter did not carry out. */
export interface WouldRefuse {
  /** The filter's name, or "sluice" for a refusal that would have protected only report-only filters. */
  readonly filter: string;
  /** Of its reply or its HttpError, and otherwise 500. No mapper is asked. */
  readonly status: number;
  /** What it threw, or gave to `cancel`. */
  readonly error?: unknown;
}
