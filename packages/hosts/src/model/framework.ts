// What Sluice must know of a framework. The adapters and the `sluice` command go by this alone.

import type { HostRules } from '@sluice/core';
import type { HostPath } from '../paths/host-path.js';
import type { Guard } from './rules.js';

export type Params = Readonly<Record<string, string>>;

/**
 * What is known of a middleware. It decides only when the chain runs, and whatever a middleware answers is judged.
 *
 * - `headers`: sets CORS or security headers. It runs for refusals and preflights too.
 * - `parser`: reads the body, so the chain runs first if it can.
 * - `session`: loads a session or its user, so it runs before a chain that reads the host's user.
 * - `hooks`: stands for the hooks of the route that follows it, and so is no handler of its own.
 * - `files`: serves files.
 * - `handler`: takes no `next`, so it never runs ahead of a chain.
 */
export type Role = 'headers' | 'parser' | 'session' | 'hooks' | 'files' | 'handler';

/** One thing that a request can meet in a host. Keep it for as long as the host has that thing. */
export interface Stop {
  /** A `guard` is one that is mounted by itself, for what follows it. A `router` holds more stops. */
  readonly kind: 'route' | 'middleware' | 'guard' | 'router';
  /** '*' for any. */
  readonly method: string;
  /** Relative to its router: the pattern of a route, or else the mount. */
  readonly paths: readonly HostPath[];
  /** Of the function, for listings. */
  readonly name?: string | undefined;
  /** A route's own, or those of a `guard` stop. */
  readonly guards: readonly Guard[];
  /** The rules of what it was declared in, where that is no `router` stop. Nearest first. */
  readonly inherited?: readonly HostRules[] | undefined;
  readonly role?: Role | undefined;
  /** The function, for `headers`. */
  readonly handler?: unknown;
  /** It is not mounted at a prefix: its pattern must fit the whole path. */
  readonly isExact?: boolean | undefined;
  /** It stands ahead of `toMiddleware`, so no filter runs for it. */
  readonly isAheadOfApp?: boolean | undefined;
  /** It is an error handler, which gets no request that has not failed. */
  readonly isForErrors?: boolean | undefined;
  /** For a `guard`: if it opens, it opens only these. See `pairGuards`. */
  only?: ReadonlySet<Stop> | undefined;
  /** For a `router`. */
  stops?(): readonly Stop[];
  /** Asks the host's own matcher, with the path that is left. `context` is what the host's handlers get, if there is a request. */
  match(path: string, context: never): StopMatch | undefined;
}

/** What a stop's own matcher has found. */
export interface StopMatch {
  readonly params: Params;
  /** What is left of the path for a router's stops. Default: all of it. */
  readonly rest?: string | undefined;
  /** For a mount whose pattern is known only from a request. Keep one list for each pattern. */
  readonly paths?: readonly HostPath[] | undefined;
}

/** How a host lets an adapter stand in front of the ways in that lead past its server. */
export interface Front {
  /** Runs the app for a request that it has not seen, and `run` to hand that to the host. */
  enter(request: object, response: object, run: (hasOtherHeaders: boolean) => void): void;
  /** Whether the app has seen this request. */
  has(request: object): boolean;
  /** Puts the app in front of a server that the host has made. */
  protect(server: unknown): void;
  /** Throws the ConfigError of the host's rules. */
  check(): void;
  /** The host has closed. */
  close(): Promise<void>;
}

/** One app of a framework. `Context` is what its handlers get. */
export interface Host<Context = never> {
  /** In the order in which a request meets them. Give the same list until it changes, for a long one is indexed. */
  stops(): readonly Stop[];
  /** Fewer than all, for a host that has matched this request already. */
  stopsFor?(context: Context): readonly Stop[];
  /** The host takes the most specific route, and not the first. */
  readonly ranksRoutes?: boolean;
  /** Makes each route and middleware wait for `Passage`. It is called before the first request, and perhaps again. */
  attach(): void;
  methodOf(context: Context): string;
  /** The whole path, as the host reads it now. */
  pathOf(context: Context): string;
  /** For a fetch host: the Request that its handlers read, which a filter may replace while the host waits. */
  requestOf?(context: Context): Request;
  setRequest?(context: Context, request: Request): void;
  /** For a fetch host. The adapter sets it: it takes a request that came around Sluice, or else gives undefined. */
  enter?: ((request: Request, ...rest: unknown[]) => Promise<Response> | undefined) | undefined;
  /** For `protect`, given the app and not its server. */
  standBehind?(front: Front): void;
  /** The server, if the host has made it before it listens. */
  readonly server?: unknown;
  /** Whether a server's listener is this host's own. */
  isListener?(listener: unknown): boolean;
  /** For tools: resolves when all its routes are added. */
  ready?(): PromiseLike<unknown>;
  /** What `stops` leaves out. */
  readonly notExamined?: readonly string[];
  /** The template of the route that a request took, for a host that knows it better than its stops do. */
  templateOf?(context: Context): string | undefined;
}

/** Teaches Sluice a framework. */
export interface Framework {
  readonly name: string;
  /** Given an app, a server's request listener or a fetch function. The same app gives the same Host. */
  hostOf(value: unknown): Host | undefined;
  /** For tools, before the user's modules load: begins to note what the framework itself forgets. */
  watch?(): void;
}
