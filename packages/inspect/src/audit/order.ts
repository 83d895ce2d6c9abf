// Which of a host's routes may get a request before another does. An earlier route can answer it, or refuse it.

import type { GuardedHost, ListedRoute } from '@sluice/hosts';
import { hasLiteralsOf, regexOf, ShapeIndex, shareMethod } from '@sluice/hosts/paths';
import { isSpelledAlike } from './reach.js';

interface Placed {
  readonly route: ListedRoute;
  readonly at: number;
}

/** For each route and middleware, the routes that overlap it and may come first. */
export function routesAhead({ listed, host }: GuardedHost): Map<ListedRoute, ListedRoute[]> {
  const placed = listed.map((route, at) => ({ route, at }));
  const index = new ShapeIndex(
    placed.filter(({ route }) => route.place.isRoute),
    ({ route }) => route.shape,
  );
  const isAhead = host.ranksRoutes ? mayOutrank : isEarlier;
  return new Map(
    placed.map((one) => {
      const { shape, place } = one.route;
      const ahead = index
        .overlapping(shape)
        .filter((other) => shareMethod(other.route.method, place.method) && isAhead(other, one));
      return [one.route, ahead.map(({ route }) => route)];
    }),
  );
}

function isEarlier(other: Placed, one: Placed): boolean {
  return other.at < one.at;
}

/** In a host that takes the most specific route. Where its ranks are in doubt, each may outrank the other. */
function mayOutrank(other: Placed, one: Placed): boolean {
  const [theirs, { shape: own, place }] = [other.route.shape, one.route];
  // Hooks run before any route, and a not-found handler after all.
  if (!place.isRoute) return place.stop.role === 'handler';
  if (!theirs.some(regexOf)) return hasLiteralsOf(theirs, own) || !hasLiteralsOf(own, theirs);
  const isTie = isSpelledAlike(own, theirs) && own.every((step, at) => !regexOf(step) === !regexOf(theirs[at]));
  return !isTie || isEarlier(other, one);
}
