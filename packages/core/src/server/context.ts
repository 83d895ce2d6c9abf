import { toError } from '../http/error.js';
import type { HeaderMap } from '../http/headers.js';
import type {
  AbortOptions,
  Forwarded,
  PathOptions,
  PreMatchContext,
  Repeater,
  RequestBody,
  RouteInfo,
} from '../api/contexts.js';
import { type Key, required } from '../api/key.js';
import { Misuse } from '../api/problems.js';
import { isThenable, type MaybePromise } from '../api/promise.js';
import type { Reply } from '../api/reply.js';
import type { Completion } from './completion.js';
import type { Phase } from './phase.js';
import { logFailure, noteReport } from './reports.js';
import type { ServerRequest } from './request.js';

const HOST_GRACE_MS = 2000;

/** What hooks can do to a request that is under way. */
export interface Controls {
  readonly phase: Phase;
  /** Whether the hook that is running has called `abortWith`. */
  readonly isAborted: boolean;
  readonly body: RequestBody;
  readonly completion: Pick<Completion, 'signal' | 'defer' | 'onSettled' | 'outlastClient'>;
  abortWith(given: unknown, options: AbortOptions | undefined): void;
  cancel(reason: Error, by: { readonly name: string } | undefined): void;
  hasGuardAhead(): boolean;
  /** What the handler of a `passOn` route does. */
  askHost(): MaybePromise<Reply>;
  /** What `passOn` does as a mapper. */
  handToHost(error: Error): MaybePromise<Reply>;
}

/** The object that hooks and handlers get. It has no state: it shows the request, and guards what each phase may do. */
export class RequestContext implements PreMatchContext {
  readonly #request: ServerRequest;
  readonly #controls: Controls;

  constructor(request: ServerRequest, controls: Controls) {
    this.#request = request;
    this.#controls = controls;
  }

  // For the hooks that the engine wraps or writes itself, which get only the context.

  static requestOf(context: unknown): ServerRequest {
    return (context as RequestContext).#request;
  }

  static controlsOf(context: unknown): Controls {
    return (context as RequestContext).#controls;
  }

  get method(): string {
    return this.#request.method;
  }

  get path(): string {
    return this.#request.target.path;
  }

  get keptTarget(): string | undefined {
    const target = this.#request.kept?.target;
    return target && target.path + target.search;
  }

  get query(): URLSearchParams {
    return this.#request.query;
  }

  get url(): URL {
    return this.#request.url;
  }

  get headers(): HeaderMap {
    return this.#request.headers;
  }

  get cookies(): ReadonlyMap<string, string> {
    return this.#request.cookies;
  }

  get body(): RequestBody {
    return this.#controls.body;
  }

  get secure(): boolean {
    return this.#request.secure;
  }

  get remoteAddress(): string | undefined {
    return this.#request.remoteAddress;
  }

  get httpVersion(): string | undefined {
    return this.#request.incoming.httpVersion;
  }

  get isShuttingDown(): boolean {
    return this.#request.incoming.isShuttingDown === true;
  }

  get repeater(): Repeater | undefined {
    return this.#request.incoming.repeater;
  }

  get signal(): AbortSignal {
    return this.#controls.completion.signal;
  }

  get route(): RouteInfo | undefined {
    return this.#request.plan.info;
  }

  get params(): Readonly<Record<string, string | undefined>> {
    return this.#request.params;
  }

  param(name: string): string {
    const { params, route } = this;
    if (Object.hasOwn(params, name)) return params[name] as string;
    if (route === undefined) throw new Misuse(`param("${name}") needs a route, and none is matched.`);
    const known = Object.keys(params).join(', ') || 'none';
    throw new Misuse(`The route ${route.method} ${route.path} has no parameter "${name}". It has ${known}.`);
  }

  get responseHeaders(): HeaderMap {
    return this.#request.responseHeaders;
  }

  get<T>(key: Key<T>): T | undefined {
    return this.#request.get(key);
  }

  require<T>(key: Key<T>): T {
    return required(key, this.#request.get(key), this.route);
  }

  set<T>(key: Key<T>, value: T): void {
    this.#request.set(key, value);
  }

  abortWith(reply: Reply | Response, options?: AbortOptions): void {
    this.#controls.abortWith(reply, options);
  }

  cancel(reason: Error, by?: { readonly name: string }): void {
    this.#controls.cancel(toError(reason), by);
  }

  report(error: unknown): void {
    const { onError, outages } = this.#request.plans;
    noteReport(this, error);
    if (outages.count(error, this)) return;
    const log = (failure: unknown): void => logFailure(failure, this);
    try {
      const result: unknown = (onError ?? log)(error, this);
      if (isThenable(result)) result.then(undefined, log);
    } catch (failure) {
      log(new AggregateError([error, failure], 'onError threw.'));
    }
  }

  defer(task: () => unknown): void {
    if (typeof task !== 'function')
      throw new Misuse('defer takes a function, which it calls when the request has ended.');
    this.#controls.completion.defer(task);
  }

  onSettled(task: () => unknown, options?: { readonly hostGraceMs?: number }): void {
    this.#controls.completion.onSettled(task, options?.hostGraceMs ?? HOST_GRACE_MS);
  }

  outlastClient(ms: number, onLeft?: () => void): void {
    this.#controls.completion.outlastClient(ms, onLeft);
  }

  setMethod(method: string): void {
    this.#beforeMatching('setMethod').setMethod(method);
  }

  setPath(path: string, options?: PathOptions): void {
    this.#beforeMatching('setPath').setPath(path, options);
  }

  setForwarded(client: Forwarded): void {
    this.#beforeMatching('setForwarded').setForwarded(client);
  }

  routeFor(method: string): RouteInfo | undefined {
    return this.#request.routesFor(method)[0]?.info;
  }

  hasGuardAhead(): boolean {
    return this.#controls.hasGuardAhead();
  }

  #beforeMatching(call: string): ServerRequest {
    if (this.#controls.phase !== 'preMatch') throw new Misuse(`${call} works only inside a preMatch hook.`);
    return this.#request;
  }
}
