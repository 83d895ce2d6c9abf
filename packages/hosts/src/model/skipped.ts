// A host can come to a route without running a guard that is mounted for it. @koa/router matches routes in any case and
// its own middleware in one, Express 4 takes `/api//admin` into a router at `/api`, and an error skips middleware.

import type { HostRules } from '@sluice/core';
import { contains, mayOverlap, shapeOfPath, shareMethod } from '../paths/shape.js';
import type { Host, Stop } from './framework.js';
import type { ListedRoute } from './listing.js';
import { mountedRulesOf, type Place } from './place.js';
import type { Effects } from './scope.js';
import { leadsTo } from './spellings.js';
import { takes } from './stops.js';
import { refusing, withoutBindings } from './stray.js';

/** Holds a request to the guards that the listing shows ahead of its place, whether or not the host has run them. */
export class SkippedGuards {
  readonly #host: Host;
  readonly #effects: Effects;
  readonly #rows = new Map<Stop, ListedRoute[]>();
  readonly #unpassed = new WeakMap<Place, readonly Place[]>();

  constructor(host: Host, listed: readonly ListedRoute[], effects: Effects) {
    this.#host = host;
    this.#effects = effects;
    for (const row of listed) {
      if (row.guardsAhead.length === 0) continue;
      const same = this.#rows.get(row.place.stop) ?? [];
      this.#rows.set(row.place.stop, same);
      same.push(row);
    }
  }

  /** The guards that the request has not come by, and that may be for it. Nearly always none. */
  of(place: Place): readonly Place[] {
    return this.#unpassed.get(place) ?? this.#find(place);
  }

  behind(place: Place, method: string, path: string): Place {
    return this.of(place).reduce((behind, guard) => {
      if (!takes(guard.stop, method)) return behind;
      const isSure = isKnown(guard) && place.shapes.every((own) => guard.shapes.some((mount) => contains(mount, own)));
      if (!isSure && !this.#isMountedAt(guard, path)) return behind;
      return behind.behind(guard, () => this.#rulesOf(guard, place, !isSure));
    }, place);
  }

  /** A guard that the host has not run can only restrict. */
  #rulesOf({ stop, paths }: Place, place: Place, isHeld: boolean): HostRules {
    const { opens, choosesCaller } = this.#effects;
    const rules = { ...withoutBindings(mountedRulesOf(stop, paths), opens), isHeld };
    if (!isHeld || stop.only === undefined || !choosesCaller(rules)) return rules;
    const rest = withoutBindings(rules, choosesCaller);
    const isOpen =
      place.isOpen &&
      opens({ ...rest, isHeld: false, bindings: [...(place.rules.find(opens)?.bindings ?? []), ...rest.bindings] });
    return isOpen ? rest : refusing(rules, place.stop, place.paths);
  }

  #isMountedAt(guard: Place, path: string): boolean {
    if (isKnown(guard)) return guard.shapes.some((mount) => mayOverlap(mount, shapeOfPath(path)));
    if (this.#host.stopsFor !== undefined) return false;
    const tidy = path.toLowerCase().replace(/\/+/g, '/');
    return [...new Set([path, tidy])].some((each) => leadsTo(guard.stop, this.#host.stops(), each, 0));
  }

  #find(place: Place): readonly Place[] {
    // Where a mount is known only from a request, so is the path of all that is under it.
    const rows = this.#rows.get(place.stop)?.filter((row) => row.place.path === place.path || !isKnown(row.place));
    const ahead = [...new Set(rows?.flatMap(({ guardsAhead }) => guardsAhead))];
    const mayApply = (guard: Place): boolean =>
      !guard.isOpen &&
      !place.passed.includes(guard.stop) &&
      shareMethod(guard.method, place.method) &&
      guard.shapes.some((mount) => place.shapes.some((shape) => mayOverlap(mount, shape)));
    const unpassed = ahead.filter(mayApply);
    this.#unpassed.set(place, unpassed);
    return unpassed;
  }
}

function isKnown({ paths }: Place): boolean {
  return paths.every(({ unlisted }) => unlisted === undefined);
}
