import type { HostMatch, HostRules, RouteInHost } from '@sluice/core';
import type { HostPath } from '../paths/host-path.js';
import { mayOverlap, type Shape, shareMethod } from '../paths/shape.js';
import type { Stop } from './framework.js';
import { mountedRulesOf, type Place } from './place.js';
import { rulesOf } from './rules.js';
import type { Scope } from './scope.js';
import { NO_PARAMS } from './stops.js';

/** Something in a host that may answer a request. */
export interface ListedRoute extends HostPath {
  /** "*" for every method, and "USE" for middleware. */
  readonly method: string;
  /** As the host writes it. Middleware has its name after it, in brackets. */
  readonly path: string;
  /** What a request must have beside its method and path, such as "version 2". */
  readonly constraint?: string | undefined;
  /** It is mounted ahead of `toMiddleware`, so no filter runs for it. */
  readonly isAheadOfApp?: boolean;
  /** Its host has `toMiddleware` somewhere else than at the root. */
  readonly isAppUnderPath?: boolean;
  /** It is an error handler, which gets no request that has not failed. */
  readonly isForErrors?: boolean;
  readonly place: Place;
  /** The guards that are mounted ahead of it, at whatever path. */
  readonly guardsAhead: readonly Place[];
  /** As in `HostMatch`. */
  readonly tellsMethodsApart: boolean;
}

/** What only a listing reads of a stop. Each is as in `ListedRoute`. */
export interface ListedStop extends Stop {
  isAppUnderPath?: boolean;
}

type Constraints = Readonly<Record<string, unknown>>;

/** By a route's own list of guards, which is what a stop keeps of a note. */
const constraints = new WeakMap<Stop['guards'], Constraints>();

export function noteConstraints(guards: Stop['guards'], given: Constraints): void {
  constraints.set(guards, given);
}

export function constraintsOf(guards: Stop['guards']): Constraints {
  return constraints.get(guards) ?? {};
}

/** Of a constraint other than a version or a host only the name is shown, for its value may be a secret. */
function constraintText(given: Constraints): string | undefined {
  const texts = Object.keys(given)
    .filter((name) => given[name] !== undefined)
    .sort()
    .map((name) => (isShownConstraint(name) ? `${name} ${[given[name]].flat().map(valueText).join(' or ')}` : name));
  return texts.join(', ') || undefined;
}

export function isShownConstraint(name: string): boolean {
  return name === 'version' || name === 'host';
}

/** NestJS has a symbol for "any version". */
function valueText(value: unknown): string {
  return typeof value === 'symbol' ? 'any' : String(value);
}

/** A stop that a listing came to, with `outer` as it was then. */
export interface Visit {
  readonly place: Place;
  readonly outer: readonly object[];
}

/** `outer` holds the routers that lead here, and their lists of stops, for a router can be mounted in itself. */
export function listStops(
  stops: readonly ListedStop[],
  start: Scope,
  onVisit: (visit: Visit) => void,
  outer: readonly object[] = [stops],
  outerGuards: readonly Place[] = [],
): ListedRoute[] {
  let [scope, guards] = [start, outerGuards];
  return stops.flatMap((stop) => {
    const place = scope.place(stop);
    onVisit({ place, outer });
    if (stop.kind === 'guard') {
      guards = [place, ...guards];
      scope = scope.behind(stop);
      return [];
    }
    const inner = stop.stops?.() ?? [];
    const isRouter = stop.kind === 'router' && !outer.includes(stop) && !outer.includes(inner);
    const rows = isRouter
      ? listStops(inner, scope.inside(stop), onVisit, [...outer, stop, inner], guards)
      : rowsOf(place, guards);
    const { isAheadOfApp, isAppUnderPath, isForErrors } = stop;
    if (!isAheadOfApp && !isAppUnderPath && !isForErrors) return rows;
    return rows.map((row) => ({
      ...row,
      ...(isAheadOfApp && { isAheadOfApp }),
      ...(isAppUnderPath && { isAppUnderPath }),
      ...(isForErrors && { isForErrors }),
    }));
  });
}

function rowsOf(place: Place, guardsAhead: readonly Place[]): ListedRoute[] {
  const { stop, method, paths, shapes } = place;
  const shared = { place, guardsAhead, tellsMethodsApart: tellsMethodsApart(place) };
  const constraint = constraintText(constraintsOf(stop.guards));
  if (place.isRoute) return paths.map((path) => ({ ...path, method, constraint, ...shared }));
  return paths.map(({ path }, index) => ({
    method: 'USE',
    path: `${path || '/'} (${stop.name || 'anonymous'})`,
    shape: shapes[index] as Shape,
    unlisted: 'middleware, which may answer any path under its mount',
    ...shared,
  }));
}

export function tellsMethodsApart({ isRoute, isWildcard, method }: Place): boolean {
  return isRoute && !(isWildcard && method === '*');
}

/** The mounted guards that only some of a row's requests pass, as one at `/admin` for the route `/:section/stats`. */
export function partialGuardsOf({ place, shape, guardsAhead }: ListedRoute): Place[] {
  return guardsAhead.filter((guard) => {
    if (!shareMethod(guard.method, place.method) || !guard.shapes.some((own) => mayOverlap(own, shape))) return false;
    const { from, bindings, filters } = mountedRulesOf(guard.stop, guard.paths);
    const isSame = (rules: HostRules): boolean =>
      rules.from === from &&
      bindings.every((each) => rules.bindings.includes(each)) &&
      filters.every((each) => rules.filters.includes(each));
    return !place.rules.some(isSame);
  });
}

/** A place as a request finds it that has passed these of its partial guards. */
export function behindGuards(place: Place, guards: readonly Place[]): RouteInHost {
  if (guards.length === 0) return place;
  const own = place.rules.length > 0 ? place.rules : [rulesOf([], 'route')];
  const rules = [...own, ...guards.map((guard) => ({ ...mountedRulesOf(guard.stop, guard.paths), isHeld: true }))];
  return { method: place.method, path: place.path, rules, isUnder: (area) => place.isUnder(area) };
}

/**
 * A request that stands for a whole row. Its variables fit no literal.
 *
 * @example
 * findHost(app, hono)?.list().map((route) => app.hostRoutes.describe(exampleFor(route)));
 */
export function exampleFor({ place, shape }: Pick<ListedRoute, 'place' | 'shape'>): HostMatch {
  const segments = shape.map((step) => (step.kind === 'literal' ? encodeURIComponent(step.text) : '%7B%7D'));
  const method = place.method === '*' ? 'GET' : place.method;
  return { route: place, method, path: `/${segments.join('/')}`, params: NO_PARAMS, tellsMethodsApart: true };
}
