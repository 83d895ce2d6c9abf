import type { IncomingMessage, ServerResponse } from 'node:http';
import { stopsFitting } from '../model/fitting.js';
import type { Params, Stop, StopMatch } from '../model/framework.js';
import { noteGrowth } from '../model/growth.js';
import { pairCopiedGuards } from '../model/origins.js';
import { guardOf } from '../model/rules.js';
import { NO_PARAMS, roleOf, withParams } from '../model/stops.js';
import { below, methodsToList, ROOT } from '../paths/host-path.js';
import { readPattern } from '../paths/patterns.js';

/** On the middleware that Sluice puts first in a layer: that layer. */
export const GATED: unique symbol = Symbol.for('sluice.gated');

export interface Context {
  readonly req: IncomingMessage;
  readonly res: ServerResponse;
  readonly method: string;
  readonly path: string;
  readonly host: string;
  /** What koa-mount has cut from the path. */
  readonly mountPath?: string;
  readonly params?: Readonly<Record<string, unknown>>;
  readonly body?: unknown;
  readonly status: number;
  respond?: boolean;
}

export type Middleware = ((context: Context, next: () => Promise<unknown>) => unknown) & {
  readonly router?: Router;
  readonly _name?: string;
  readonly [GATED]?: Layer;
};

/** Of @koa/router or koa-router. One with no methods is a router's own middleware. */
export interface Layer {
  readonly path: unknown;
  readonly methods: readonly string[];
  readonly stack: Middleware[];
  readonly opts?: { readonly end?: boolean; readonly pathAsRegExp?: boolean };
  match(path: string): boolean;
  captures(path: string): unknown;
  params(path: string, captures: unknown, known: object): Readonly<Record<string, unknown>>;
}

export interface Router {
  readonly stack: readonly Layer[];
  readonly allowedMethods: unknown;
  matchHost?(host: string): boolean;
}

const EVERYWHERE: StopMatch = { params: NO_PARAMS };
/** How the versions of the router end the path of its own middleware. */
const ANY_REST = /(?:\{\/\*rest\}|\(\?:\\\/\|\$\)|\(\[\^\\?\/\]\*\)|\(\.\*\))$/;

const ofLayer = new WeakMap<Layer, { readonly size: number; readonly stops: readonly Stop[] }>();
const layerOf = new WeakMap<Stop, Layer>();
const ofRouter = new WeakMap<Router, { readonly length: number; readonly stops: readonly Stop[] }>();

export function isRouter(value: unknown): value is Router {
  const { stack, allowedMethods } = Object(value) as Partial<Router>;
  return Array.isArray(stack) && typeof allowedMethods === 'function';
}

/** For one of the app's own middleware. */
export function stopOf(middleware: Middleware): Stop {
  const { router, _name: name = middleware.name, length } = middleware;
  const stop = { method: '*', paths: [ROOT], name, guards: [], match: () => EVERYWHERE };
  const guard = guardOf(middleware);
  if (guard !== undefined) return { ...stop, kind: 'guard', guards: [guard] };
  if (isRouter(router)) {
    // A router runs none of its middleware for a request that none of its routes takes.
    const isTaken = (path: string, { host, method }: Context): boolean =>
      router.matchHost?.(host) !== false &&
      stopsFitting(stopsOfRouter(router), path).some((each) => {
        const layer = layerOf.get(each) as Layer;
        return layer.methods.includes(method) && layer.match(path);
      });
    const match = (path: string, context: Context | undefined): StopMatch | undefined =>
      context === undefined || isTaken(path, context) ? EVERYWHERE : undefined;
    return { ...stop, kind: 'router', stops: () => stopsOfRouter(router), match };
  }
  // `allowedMethods()` has no name. It only sets a status once all else has passed.
  const role = /\.matched\b.*\ballowed.*\bimplemented/s.test(String(middleware))
    ? 'headers'
    : roleOf({ name, length }, 2);
  return { ...stop, kind: 'middleware', role, handler: middleware };
}

export function stopsOfRouter(router: Router): readonly Stop[] {
  const known = ofRouter.get(router);
  if (known?.length === router.stack.length) return known.stops;
  if (known !== undefined) noteGrowth();
  const layers = router.stack.flatMap((layer) => stopsOfLayer(layer).map(() => layer));
  const isForAll = (index: number): boolean => ANY_REST.test(String(layers[index]?.path));
  const stops = pairCopiedGuards(router.stack.flatMap(stopsOfLayer), layers, isForAll);
  ofRouter.set(router, { length: router.stack.length, stops });
  return stops;
}

/** A route has one for each of its methods. */
export function stopsOfLayer(layer: Layer): readonly Stop[] {
  const handlers = layer.stack.filter((handler) => !(GATED in handler));
  const known = ofLayer.get(layer);
  if (known?.size === handlers.length) return known.stops;
  const stops = readLayer(layer, handlers);
  for (const stop of stops) layerOf.set(stop, layer);
  ofLayer.set(layer, { size: handlers.length, stops });
  return stops;
}

/** Without the wildcard that the router adds to the path of its own middleware. */
export function ofMount({ rest: _named, 0: _numbered, ...written }: Params): Params {
  return written;
}

function readLayer(layer: Layer, handlers: readonly Middleware[]): Stop[] {
  const { path, methods, opts } = layer;
  const match = (asked: string): StopMatch | undefined =>
    layer.match(asked) ? { params: withParams(NO_PARAMS, layer.params(asked, layer.captures(asked), {})) } : undefined;
  const guards = handlers.flatMap((handler) => guardOf(handler) ?? []);
  const own = handlers.filter((handler) => !('param' in handler));
  const isGuard = guards.length === own.length;
  if (methods.length === 0) {
    const paths = readPattern(typeof path === 'string' ? path.replace(ANY_REST, '') : path, 'express5');
    const [handler] = own as [Middleware];
    const matchMount = (asked: string): StopMatch | undefined => {
      const found = match(asked);
      return found && { params: ofMount(found.params) };
    };
    const stop = { method: '*', paths, guards, match: matchMount, isExact: opts?.end === true, name: handler.name };
    return [isGuard ? { ...stop, kind: 'guard' } : { ...stop, kind: 'middleware', role: roleOf(handler, 2), handler }];
  }
  const pattern = opts?.pathAsRegExp && typeof path === 'string' ? new RegExp(path) : path;
  const paths = readPattern(pattern, 'express5').map((read) =>
    opts?.end === false ? { ...read, shape: below(read) } : read,
  );
  return methodsToList(methods).map((method) => ({
    kind: isGuard ? 'guard' : 'route',
    method,
    paths,
    guards,
    match,
    isExact: true,
  }));
}
