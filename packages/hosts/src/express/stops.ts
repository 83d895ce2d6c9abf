import type { Stop, StopMatch } from '../model/framework.js';
import { noteGrowth } from '../model/growth.js';
import type { ListedStop } from '../model/listing.js';
import { noteOf } from '../model/notes.js';
import { guardOf } from '../model/rules.js';
import { NO_PARAMS, pairGuards, roleOf, withParams } from '../model/stops.js';
import { type HostPath, methodsToList } from '../paths/host-path.js';
import { type Dialect, readPattern } from '../paths/patterns.js';
import { type Layer, matchOf, type Route, type Router } from './layers.js';
import { innerRouterOf, mountOf, UNSEEN_MOUNT } from './mounts.js';
import { mountTemplate } from './template.js';

/** Marks what `toMiddleware` makes. */
const SLUICE = Symbol.for('sluice.middleware');
const AT_ROOT: StopMatch = { params: NO_PARAMS };

interface LayerStop extends ListedStop {
  /** Its mount's template is known only from a request. */
  readonly isUnseen?: boolean;
  isAheadOfApp?: boolean;
}

/** What was read of a layer. A route has one stop for each of its methods. */
export interface Read {
  readonly router: Router;
  readonly stops: readonly LayerStop[];
  /** How many handlers the route had. */
  readonly size: number | undefined;
}

const ofLayer = new WeakMap<Layer, Read>();
const aheadOfApp = new WeakSet<Layer>();
const ofRouter = new WeakMap<Router, { length: number; last: Layer | undefined; stops: readonly Stop[] }>();

/** Undefined if its router has not been read since it last changed. */
export function readOf(layer: Layer): Read | undefined {
  const read = ofLayer.get(layer);
  return read?.size === layer.route?.stack.length ? read : undefined;
}

/** `onRead` hears of each router whenever it is read anew. */
export function stopsOf(
  router: Router,
  isApp: boolean,
  onRead: (router: Router) => void,
  isStale = false,
): readonly Stop[] {
  const { stack } = router;
  const known = ofRouter.get(router);
  if (!isStale && known?.length === stack.length && known.last === stack.at(-1)) return known.stops;
  for (const layer of (isApp && layersAhead(router)) || []) markAhead(layer);
  const stops = stack.flatMap((layer) => {
    const read = readOf(layer) ?? { router, stops: readLayer(layer, router, onRead), size: layer.route?.stack.length };
    ofLayer.set(layer, read);
    if (aheadOfApp.has(layer)) markAhead(layer);
    return read.stops;
  });
  if (known !== undefined && stops.some((stop, at) => stop !== known.stops[at])) noteGrowth();
  if (isApp && hasAppUnderPath(router, false, [])) for (const stop of stops) stop.isAppUnderPath = true;
  ofRouter.set(router, { length: stack.length, last: stack.at(-1), stops });
  onRead(router);
  return pairGuards(stops, (index) => index === 0 && !isApp && precedesKnownMiddleware(stops));
}

/** What a request meets before `toMiddleware`, which may be in a router at the root. Undefined if there is none. */
function layersAhead(router: Router, outer: readonly Router[] = []): Layer[] | undefined {
  if (outer.includes(router)) return undefined;
  for (const [index, layer] of router.stack.entries()) {
    const inner = innerRouterOf(layer);
    const inside = SLUICE in layer.handle ? [] : inner && layersAhead(inner, [...outer, router]);
    if (inside !== undefined && isAtRoot(layer)) return [...router.stack.slice(0, index), ...inside];
  }
  return undefined;
}

/** Whether `toMiddleware` is mounted under a path, in a router that is, or inside a route. */
function hasAppUnderPath(router: Router, isUnderPath: boolean, outer: readonly Router[]): boolean {
  if (outer.includes(router)) return false;
  return router.stack.some((layer) => {
    if (layer.route !== undefined) return layer.route.stack.some(({ handle }) => SLUICE in handle);
    if (SLUICE in layer.handle) return isUnderPath || !isAtRoot(layer);
    const inner = innerRouterOf(layer);
    return inner !== undefined && hasAppUnderPath(inner, isUnderPath || !isAtRoot(layer), [...outer, router]);
  });
}

function isAtRoot(layer: Layer): boolean {
  // Express 5 takes `['/']` for that one path.
  if (matchOf(layer, '/x') === undefined) return false;
  return mountOf(layer)?.every(({ shape, unlisted }) => shape.length === 0 && unlisted === undefined) ?? false;
}

/** A layer of an inner router may be read before or after this is known. */
function markAhead(layer: Layer): void {
  aheadOfApp.add(layer);
  for (const stop of readOf(layer)?.stops ?? []) stop.isAheadOfApp = true;
}

/** Whether a router's first guard is followed by middleware that is known to serve nothing, so is not meant for that. */
function precedesKnownMiddleware(stops: readonly Stop[]): boolean {
  const role = stops.find(({ kind }) => kind !== 'guard')?.role;
  return stops[0]?.paths[0]?.shape.length === 0 && (role === 'headers' || role === 'parser' || role === 'session');
}

function readLayer(layer: Layer, router: Router, onRead: (router: Router) => void): LayerStop[] {
  const dialect = layer.regexp === undefined ? 'express5' : 'express4';
  const { route, handle } = layer;
  if (route !== undefined) return routeStops(layer, route, dialect);
  if (SLUICE in handle || isExpress4Setup(layer, router)) return [];
  const known = mountOf(layer);
  const isUnseen = known === undefined || known.some(({ unlisted }) => unlisted !== undefined);
  const mount = {
    method: '*',
    paths: known ?? [UNSEEN_MOUNT],
    name: handle.name,
    isUnseen,
    guards: [],
    match: layer.slash || layer.regexp?.fast_slash ? () => AT_ROOT : mountMatcher(layer, isUnseen),
  };
  const [guard, inner] = [guardOf(handle), innerRouterOf(layer)];
  if (guard !== undefined) return [{ ...mount, kind: 'guard', guards: [guard] }];
  if (inner !== undefined) return [{ ...mount, kind: 'router', stops: () => stopsOf(inner, false, onRead) }];
  // An error handler gets no request that has not failed.
  if (handle.length > 3) return [{ ...mount, kind: 'middleware', isForErrors: true, match: () => undefined }];
  return [{ ...mount, kind: 'middleware', role: roleOf(handle, 3), handler: handle }];
}

function mountMatcher(layer: Layer, isUnseen: boolean): Stop['match'] {
  const byTemplate = new Map<string, readonly HostPath[]>();
  return (path) => {
    const match = matchOf(layer, path);
    if (match === undefined) return undefined;
    const template = isUnseen ? mountTemplate(layer, match) : undefined;
    if (template !== undefined && !byTemplate.has(template))
      byTemplate.set(template, readPattern(template, 'express4'));
    return {
      params: withParams(NO_PARAMS, match.params),
      rest: path.slice(match.path.replace(/\/$/, '').length) || '/',
      paths: template === undefined ? undefined : byTemplate.get(template),
    };
  };
}

/** In the order in which they take a request: HEAD before GET, and "*" last. */
function routeStops(layer: Layer, route: Route, dialect: Dialect): LayerStop[] {
  const paths = readPattern(route.path, dialect);
  const note = noteOf(route);
  const match = (path: string, request: object | undefined): StopMatch | undefined => {
    const params = matchOf(layer, path)?.params;
    if (params && request && note?.kind === 'route' && note.takes?.(request) === false) return undefined;
    return params && { params: withParams(NO_PARAMS, params) };
  };
  const handlersOf = (name: string): Layer['handle'][] =>
    route.stack.flatMap(({ method, handle }) => (method === undefined || method === name ? handle : []));
  const isAlike = (one: string, other: string): boolean => {
    const [ones, others] = [handlersOf(one), handlersOf(other)];
    return ones.length === others.length && ones.every((handle, at) => handle === others[at]);
  };
  const names = Object.keys(route.methods);
  // `app.all` adds each method by name.
  const any = names.includes('_all') ? '_all' : methodsToList(names)[0] === '*' ? 'trace' : undefined;
  const own = names.filter(
    (name) => any === undefined || !isAlike(name, any) || (name === 'head' && !isAlike('get', any)),
  );
  const ordered = own.sort((a, b) => Number(b === 'head') - Number(a === 'head'));
  return [...ordered, ...(any === undefined ? [] : [any])].map((name) => {
    const handlers = handlersOf(name);
    const guards = handlers.flatMap((handler) => guardOf(handler) ?? []);
    const stop = { method: name === any ? '*' : name.toUpperCase(), paths, guards, match };
    if (note?.kind === 'middleware') return { ...stop, ...note, isExact: true };
    if (note?.kind === 'route') return { ...stop, kind: 'route', guards: note.guards, inherited: note.inherited };
    const [handler] = handlers;
    if (guards.length === handlers.length) return { ...stop, kind: 'guard', isExact: true };
    // As in `app.options('*', cors())`.
    if (handlers.length === 1 && handler !== undefined && roleOf(handler, 3) === 'headers')
      return { ...stop, kind: 'middleware', isExact: true, role: 'headers', handler, name: handler.name };
    return { ...stop, kind: 'route' };
  });
}

/** The two layers with which Express 4 starts every app. They parse the query and set prototypes. */
function isExpress4Setup(layer: Layer, { stack: [first, second] }: Router): boolean {
  return second?.handle.name === 'expressInit' && (layer === first || layer === second);
}
