import type { HostMatch } from '@sluice/core';
import type { HostPath } from '../paths/host-path.js';
import type { Shape } from '../paths/shape.js';
import type { Stop } from './framework.js';
import type { Place } from './place.js';
import type { Scope } from './scope.js';
import { NO_PARAMS } from './stops.js';

/** Something in a host that may answer a request. */
export interface ListedRoute extends HostPath {
  /** "*" for every method, and "USE" for middleware. */
  readonly method: string;
  /** As the host writes it. Middleware has its name after it, in brackets. */
  readonly path: string;
  /** It is mounted ahead of `toMiddleware`, so no filter runs for it. */
  readonly isAheadOfApp?: boolean;
  readonly place: Place;
}

/** `outer` holds the stops that lead here, for a router can be mounted in itself. */
export function listStops(
  stops: readonly Stop[],
  start: Scope,
  onGuard: (place: Place) => void,
  outer: readonly Stop[] = [],
): ListedRoute[] {
  let scope = start;
  return stops.flatMap((stop) => {
    if (stop.kind === 'guard') {
      onGuard(scope.place(stop));
      scope = scope.behind(stop);
      return [];
    }
    const isRouter = stop.kind === 'router' && !outer.includes(stop);
    const rows = isRouter
      ? listStops(stop.stops?.() ?? [], scope.inside(stop), onGuard, [...outer, stop])
      : rowsOf(scope.place(stop));
    return stop.isAheadOfApp ? rows.map((row) => ({ ...row, isAheadOfApp: true })) : rows;
  });
}

function rowsOf(place: Place): ListedRoute[] {
  const { stop, method, paths, shapes } = place;
  if (place.isRoute) return paths.map((path) => ({ ...path, method, place }));
  return paths.map(({ path }, index) => ({
    method: 'USE',
    path: `${path || '/'} (${stop.name || 'anonymous'})`,
    shape: shapes[index] as Shape,
    unlisted: 'middleware, which may answer any path under its mount',
    place,
  }));
}

/** A request that stands for a whole row. Its variables fit no literal. */
export function exampleFor({ place, shape }: ListedRoute): HostMatch {
  const segments = shape.map((step) => (step.kind === 'literal' ? encodeURIComponent(step.text) : '%7B%7D'));
  const method = place.method === '*' ? 'GET' : place.method;
  return { route: place, method, path: `/${segments.join('/')}`, params: NO_PARAMS, tellsMethodsApart: true };
}
