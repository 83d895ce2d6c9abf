// Reads Express's layers as parts and targets.

import { type Layer, matchOf, type Route, type Router } from '../express/layers.js';
import { innerRouterOf, mountOf, UNSEEN_MOUNT } from '../express/mounts.js';
import { guardOf } from '../model/rules.js';
import { type HostPath, methodsToList, ROOT, under } from '../paths/host-path.js';
import { readPattern } from '../paths/patterns.js';
import { type Code, insiderOf, onlyCallsNext, partFor } from './parts.js';
import type { Part, Site, Target } from './scanner.js';

/** What a router leaves of a whole path. Undefined if it is not mounted there. */
type Rest = (path: string) => string | undefined;

/** Where each route was added. */
export const sites: WeakMap<object, Site | undefined> = new WeakMap();
/** The routers that a mounted function was seen to call. */
export const hiddenRouters: WeakMap<Part, Set<Router>> = new WeakMap();
/** Null for a layer that just runs. */
const parts = new WeakMap<Layer, Part | null>();
const sizes = new WeakMap<Route, number>();

function isPlain({ handle }: Layer): boolean {
  return handle.length < 4 && guardOf(handle) === undefined && insiderOf(handle)?.kind !== 'unlisted';
}

export function partOf(layer: Layer): Part | undefined {
  if (!parts.has(layer)) {
    const isOwn =
      layer.name === 'query' || layer.name === 'expressInit' || Symbol.for('sluice.middleware') in layer.handle;
    const isMounted = 'route' in layer && layer.route === undefined && innerRouterOf(layer) === undefined;
    parts.set(layer, isMounted && !isOwn && isPlain(layer) ? partFor(layer.handle, 3) : null);
  }
  return parts.get(layer) ?? undefined;
}

/** Gives the layers inside a route their parts. Each method's last function is a handler. */
export function readRoute(route: Route): void {
  if (sizes.get(route) === route.stack.length) return;
  sizes.set(route, route.stack.length);
  // `app.all` adds the same functions for each method.
  const made = [new Map<unknown, Part>(), new Map<unknown, Part>()] as const;
  const later = new Set<string | undefined>();
  const layers = route.stack.filter(isPlain).toReversed();
  for (const [at, layer] of layers.entries()) {
    const isLast = layer.method === undefined ? later.size === 0 : !later.has(layer.method);
    const known = made[isLast ? 0 : 1];
    const isFollowed = at > 0 && layers[at - 1]?.method === layer.method;
    known.set(layer.handle, known.get(layer.handle) ?? partFor(layer.handle, 3, route, isLast, isFollowed));
    parts.set(layer, known.get(layer.handle) as Part);
    if (!onlyCallsNext(layer.handle)) later.add(layer.method);
  }
}

/** For a method, the function that may be the last although others follow it, for they are for other methods. */
export function isLastFor(route: Route, layer: Layer, method: string): boolean {
  const name = method === 'HEAD' && !route.methods.head ? 'get' : method.toLowerCase();
  const mayAnswer = (each: Layer): boolean => isPlain(each) && !onlyCallsNext(each.handle);
  return route.stack.findLast((each) => (each.method ?? name) === name && mayAnswer(each)) === layer;
}

export function pathsOf(layer: Layer): HostPath[] {
  if (layer.route === undefined) return mountOf(layer) ?? [UNSEEN_MOUNT];
  return readPattern(layer.route.path, layer.regexp === undefined ? 'express5' : 'express4');
}

export function targetsOf(
  router: Router,
  prefixes: readonly HostPath[] = [ROOT],
  restOf: Rest = (path) => path,
  outer: readonly Router[] = [],
): Target[] {
  if (outer.includes(router)) return [];
  return router.stack.flatMap((layer) => {
    const paths = prefixes.flatMap((prefix) => pathsOf(layer).map((own) => under(prefix, own)));
    const inside: Rest = (path) => {
      const rest = restOf(path);
      const match = rest === undefined ? undefined : matchOf(layer, rest);
      return match && (rest?.slice(match.path.replace(/\/$/, '').length) || '/');
    };
    const takes = (path: string): boolean => inside(path) !== undefined;
    const { route } = layer;
    if (route !== undefined) {
      const site = sites.get(route);
      return handlersOf(route).map(([method, part]) => ({
        method,
        paths,
        part,
        takes,
        headers: insiderOf(Object(part.code))?.headers,
        site: part.name ? undefined : site,
      }));
    }
    const part = partOf(layer);
    const routers = part === undefined ? [innerRouterOf(layer) ?? []].flat() : [...(hiddenRouters.get(part) ?? [])];
    const own = part === undefined || insiderOf(layer.handle) ? [] : [{ method: 'USE', paths, part, takes }];
    return [...own, ...routers.flatMap((inner) => targetsOf(inner, paths, inside, [...outer, router]))];
  });
}

function handlersOf(route: Route): [string, Part][] {
  readRoute(route);
  const methods = new Map<Part, string[]>();
  for (const name of Object.keys(route.methods)) {
    const own = route.stack.flatMap((layer) => ((layer.method ?? name) === name ? (partOf(layer) ?? []) : []));
    // Where other methods' functions follow those of `all`, the last of these is middleware and may still answer.
    const mayAnswer = ({ code }: Part): boolean => name === '_all' && !onlyCallsNext(code as Code);
    const handler = own.find(({ kind }) => kind === 'handler') ?? own.findLast(mayAnswer);
    if (handler !== undefined) methods.set(handler, [...(methods.get(handler) ?? []), name]);
  }
  return [...methods].flatMap(([part, names]) => methodsToList(names).map((name): [string, Part] => [name, part]));
}
