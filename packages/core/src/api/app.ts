import type { Limits } from '../http/limits.js';
import type { Incoming, Outgoing } from './adapter.js';
import type { Bound } from './binding.js';
import type { RequestView, RouteInfo, WouldRefuse } from './contexts.js';
import type { AppDescription } from './description.js';
import type { HostRoutes } from './host-routes.js';
import type { Provider } from './providers.js';
import type { Routes } from './route.js';

/** Everything that `createApp` takes. */
export interface AppOptions {
  providers?: readonly Provider[];
  routes?: readonly Routes[];
  /** Carried by every route. */
  bindings?: readonly Bound[];
  /** The app stands in front of another server, which answers what the app does not. */
  host?: boolean;
  limits?: Partial<Limits>;
  /** Hears of errors that are answered with a 5xx, and of failures after the head was sent. Default: console.error. */
  onError?: (error: unknown, request: RequestView) => void;
}

/** A built policy. An adapter puts it on a server. */
export interface App {
  readonly host: boolean;
  /** For adapters and tools: what it makes of the rules beside a host's own routes. It needs `host: true`. */
  readonly hostRoutes: HostRoutes;
  /** For adapters. Synchronous when every step was. Never throws or rejects. */
  handle(incoming: Incoming): Outgoing | Promise<Outgoing>;
  /** For adapters: tells `onError` of a failure in the adapter's own code. It runs no filter, and never throws. */
  report(error: unknown, incoming: Incoming): void;
  /**
   * The route that a request would take, or the status that answers it instead. Runs no filter, so no rewrite either.
   * `headers` choose between routes by media type; a Content-Type stands for a body.
   */
  match(method: string, target: string, headers?: { accept?: string; 'content-type'?: string }): RouteInfo | number;
  /**
   * Every route with its resolved chains and why each filter is there, as plain JSON. `policies` adds the filters'
   * settings and the limits. That result is for tools: it holds the app's own objects, so it is neither JSON nor safe to publish.
   */
  describe(options?: { policies?: boolean }): AppDescription;
  /**
   * A copy of this app that tells `listener` of every hook that it has run, and calls `before` ahead of each. The two
   * start and stop as one. The original pays nothing.
   */
  observe(listener: (step: Step, request: RequestView) => void, before?: (request: RequestView) => void): App;
  /** Runs the filters' start hooks. The first request does so if nobody has. */
  start(): Promise<void>;
  /** Runs the stop hooks. An app that has any start or stop hook then answers 503 until it is started again. */
  stop(): Promise<void>;
}

/** One hook, handler or mapper that ran. */
export interface Step {
  /** Of the filter, the route or the mapper. */
  readonly name: string;
  /** A hook's name, "handler", "host" or "mapper". */
  readonly hook: string;
  readonly result: 'passed' | 'aborted' | 'threw';
  readonly ms: number;
  /** What it threw. */
  readonly error?: unknown;
  /** Set when the hook passed only because its filter is `reportOnly`. */
  readonly wouldRefuse?: WouldRefuse;
}
