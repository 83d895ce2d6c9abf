// Hono and @koa/router copy a nested router's routes and middleware into its parent. They then run its middleware for
// the routes of a later router too, which a guard that opens must not reach. So each copy notes where it was written.

import type { Stop } from './framework.js';
import { pairGuards } from './stops.js';

/** For a copy: one token for each router that it was nested in, the innermost first. */
const origins = new WeakMap<object, readonly object[]>();

/** Notes that `copies` were made of one router's `originals`, in their order. */
export function noteCopies(originals: readonly object[], copies: readonly object[]): void {
  // A router that is mounted twice is two routers.
  const [renewed, own] = [new Map<object, object>(), {}];
  const renew = (token: object): object => renewed.get(token) ?? (renewed.set(token, {}).get(token) as object);
  for (const [index, copy] of copies.entries())
    origins.set(copy, [...(origins.get(originals[index] as object) ?? []).map(renew), own]);
}

/**
 * As `pairGuards`, for stops that were read from `sources`. `isForAll` says whether a guard at the start of its router
 * was given to all of it.
 */
export function pairCopiedGuards(
  stops: readonly Stop[],
  sources: readonly object[],
  isForAll: (index: number) => boolean,
): readonly Stop[] {
  const routersOf = (index: number): readonly object[] => origins.get(sources[index] as object) ?? [];
  const inRouter = new Map<object, Set<Stop>>();
  for (const [index, stop] of stops.entries())
    for (const router of routersOf(index)) inRouter.set(router, (inRouter.get(router) ?? new Set<Stop>()).add(stop));
  const startsRouter = (index: number): boolean => {
    const [router] = routersOf(index);
    return index === 0 || (router !== undefined && !routersOf(index - 1).includes(router));
  };
  pairGuards(stops, (index) => startsRouter(index) && isForAll(index));
  for (const [index, stop] of stops.entries()) {
    const own = stop.kind === 'guard' ? inRouter.get(routersOf(index)[0] as object) : undefined;
    if (own !== undefined)
      stop.only = stop.only === undefined ? own : new Set([...stop.only].filter((other) => own.has(other)));
  }
  return stops;
}

export function isCopy(source: object): boolean {
  return origins.has(source);
}
