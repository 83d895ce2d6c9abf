// Express's own objects, as far as Sluice reads them, in versions 4 and 5.

import type { IncomingMessage, ServerResponse } from 'node:http';

export type Next = (error?: unknown) => void;
export type Handler = (request: Request, response: ServerResponse, next: Next) => unknown;

export interface Request extends IncomingMessage {
  url: string;
  method: string;
  app?: App;
  route?: Route;
  baseUrl?: string;
  originalUrl?: string;
  params?: Readonly<Record<string, unknown>>;
  query?: unknown;
}

export interface Layer {
  readonly handle: Handler;
  readonly name: string;
  readonly route?: Route;
  /** Of a layer inside a route. */
  readonly method?: string;
  /** Express 4 has these two. */
  readonly regexp?: RegExp & { readonly fast_slash?: boolean };
  readonly keys?: readonly { readonly name: string | number }[];
  /** Express 5 has this. */
  readonly slash?: boolean;
  /** What it was given. Router 2.3 is the first to keep that. */
  readonly rawPath?: unknown;
  /** Before router 2.3, as in Express 4, it returns true and leaves the match on the layer. */
  match(path: string): Match | boolean | undefined;
}

export interface Match {
  readonly pattern?: string | RegExp;
  readonly path: string;
  readonly params: Readonly<Record<string, unknown>>;
}

export interface Route {
  readonly path: string | RegExp | (string | RegExp)[];
  readonly methods: Readonly<Record<string, boolean>>;
  readonly stack: readonly Layer[];
}

export interface Router {
  readonly stack: readonly Layer[];
  readonly params?: Readonly<Record<string, Handler[]>>;
}

export interface App {
  readonly parent?: App;
  readonly mountpath?: unknown;
  handle: Handler;
  listen?(...args: unknown[]): unknown;
  get(setting: string): unknown;
}

const NO_ROUTER: Router = { stack: [] };

/** Of an app, or a router itself. */
export function routerOf(host: unknown): Router | undefined {
  if (typeof host !== 'function' || !('handle' in host)) return undefined;
  const app = host as { stack?: unknown; route?: unknown; lazyrouter?: unknown; _router?: Router; router?: Router };
  // Express 4 makes its router for the first route, and throws when `router` is read.
  if (app.lazyrouter !== undefined) return app._router ?? NO_ROUTER;
  if (!Array.isArray(app.stack)) return app.router;
  // Connect has a stack too, of another kind.
  return typeof app.route === 'function' ? (app as Router) : undefined;
}

/** Express reads what a match leaves on a layer at once, so another match does it no harm. */
export function matchOf(layer: Layer, path: string): Match | undefined {
  try {
    const result = layer.match(path);
    if (result !== true) return result || undefined;
    const { path: matched, params } = layer as Layer & Match;
    return { path: matched, params };
  } catch {
    // A parameter that cannot be decoded.
    return undefined;
  }
}
