// A file server reads `/private%2Fa` as `/private/a`, which a guard at `/private` does not. That guard holds too.

import { looseSpellings } from '@sluice/core/http';
import { mayOverlap, shapeOfPath } from '../paths/shape.js';
import type { Host, Stop } from './framework.js';
import type { Place } from './place.js';
import type { Guard } from './rules.js';
import { MAX_DEPTH } from './stops.js';

/** Undefined if there are too many to list. A host may have changed the path, so the engine need not have refused it. */
export function otherSpellingsOf(path: string): string[] | undefined {
  try {
    return looseSpellings(path).slice(1);
  } catch {
    return undefined;
  }
}

/** Those of the `mounted` guards that restrict, and that only another spelling of `path` would pass. */
export function guardsOfOtherSpellings(mounted: readonly Place[], host: Host, path: string): Guard[] {
  const others = otherSpellingsOf(path);
  const isPassed = ({ stop, paths, shapes }: Place, spelling: string): boolean => {
    // Where the pattern is not known, the host's own matchers are asked.
    if (host.stopsFor === undefined && paths.some(({ unlisted }) => unlisted))
      return isOnPath(stop, host.stops(), spelling, 0);
    // "//private" has the same shape, and no router takes it for "/private".
    return !spelling.includes('//') && shapes.some((shape) => mayOverlap(shape, shapeOfPath(spelling)));
  };
  const isForAll = ({ isEverywhere, paths }: Place): boolean =>
    isEverywhere && paths.every(({ unlisted }) => !unlisted);
  return mounted
    .filter((guard) => !guard.isOpen && !isForAll(guard))
    .filter((guard) => !isPassed(guard, path) && (others?.some((other) => isPassed(guard, other)) ?? true))
    .flatMap(({ stop }) => stop.guards);
}

/** Whether the host's own matchers take this path to the guard. */
export function isOnPath(guard: Stop, stops: readonly Stop[], path: string, depth: number): boolean {
  return stops.some((stop) => {
    const match = stop === guard || stop.kind === 'router' ? stop.match(path, undefined as never) : undefined;
    if (match === undefined || stop === guard) return match !== undefined;
    return depth < MAX_DEPTH && isOnPath(guard, stop.stops?.() ?? [], match.rest ?? path, depth + 1);
  });
}
