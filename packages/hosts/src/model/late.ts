// A guard does not hold for the routes that are written before it. That is often meant, so only the plain mistake is refused.

import type { Problem } from '@sluice/core';
import { hasLiteralsOf, mayOverlap, shareMethod } from '../paths/shape.js';
import type { Visit } from './listing.js';
import type { Place } from './place.js';

/** Requirements at a prefix that follow a route of their router with no guard, and that nothing under the prefix follows. */
export function lateGuards(visits: readonly Visit[]): Problem[] {
  return visits.flatMap(({ place: guard, outer }, at) => {
    if (!isRequirementAtPrefix(guard) || isFollowed(guard, visits, at)) return [];
    const router = outer.at(-1) as object;
    const missed = visits.find(
      ({ place, outer }) =>
        place.isRoute && place.rules.length === 0 && outer.includes(router) && isUnder(place, guard),
    )?.place;
    if (missed === undefined) return [];
    const message =
      `The guard at ${guard.path} is mounted after ${missed.method} ${missed.path}, so it does not protect it, and no route there follows. ` +
      'Mount it before its routes. If that route is meant to be free of it, give it a guard of its own, such as guard(authenticated).';
    return { code: 'LATE_GUARD', message };
  });
}

function isRequirementAtPrefix({ stop, paths, isWildcard, isEverywhere }: Place): boolean {
  if (stop.kind !== 'guard' || !isWildcard || isEverywhere || paths.some(({ unlisted }) => unlisted)) return false;
  return stop.guards
    .flatMap(({ bindings }) => bindings.map((each) => ('binding' in each ? each.binding : each)))
    .some((binding) => 'enforced' in binding && binding.enforced === true);
}

/** Middleware further out, such as a 404 handler, does not count. A router there does, for it may get routes later. */
function isFollowed(guard: Place, visits: readonly Visit[], at: number): boolean {
  for (let later = at + 1; later < visits.length; later++) {
    const { place } = visits[later] as Visit;
    if (place.stop.kind === 'guard' || place.stop.isForErrors) continue;
    if (place.isRoute ? overlaps(place, guard) : isUnder(place, guard)) return true;
  }
  return false;
}

function overlaps({ method, shapes }: Place, guard: Place): boolean {
  return (
    shareMethod(method, guard.method) && shapes.some((shape) => guard.shapes.some((own) => mayOverlap(own, shape)))
  );
}

function isUnder(place: Place, guard: Place): boolean {
  return overlaps(place, guard) && place.shapes.some((shape) => guard.shapes.some((own) => hasLiteralsOf(shape, own)));
}
