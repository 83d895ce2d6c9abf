import type { Problem } from '@sluice/core';
import { mayOverlap, shareMethod } from '../paths/shape.js';
import type { Place } from './place.js';

/** Requirements that are mounted after the routes on their path, with nothing left to guard. `places` are in the host's order. */
export function lateGuards(places: readonly Place[]): Problem[] {
  return places.flatMap((guard, at) => {
    if (guard.stop.kind !== 'guard' || !isRequirement(guard)) return [];
    for (let later = at + 1; later < places.length; later++) if (mayTake(places[later] as Place, guard)) return [];
    const missed = places.find((place) => place.isRoute && mayTake(place, guard));
    if (missed === undefined) return [];
    const message =
      `The guard at ${guard.path} is mounted after ${missed.method} ${missed.path}, and nothing follows it, so it protects nothing. ` +
      'Mount it before its routes. If it is meant for paths with no route, put your 404 handler after it.';
    return { code: 'LATE_GUARD', message };
  });
}

function isRequirement({ stop }: Place): boolean {
  const bindings = stop.guards.flatMap((guard) =>
    guard.bindings.map((each) => ('binding' in each ? each.binding : each)),
  );
  return bindings.some((binding) => 'enforced' in binding && binding.enforced === true);
}

function mayTake({ stop, method, shapes }: Place, guard: Place): boolean {
  if (stop.kind === 'guard' || stop.isForErrors || !shareMethod(method, guard.method)) return false;
  return shapes.some((shape) => guard.shapes.some((own) => mayOverlap(own, shape)));
}
