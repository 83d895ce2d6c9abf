// A host can come to a route without running a guard that is mounted for it. @koa/router matches routes in any case and
// its own middleware in one, Express 4 takes `/api//admin` into a router at `/api`, and an error skips middleware.

import type { HostRules } from '@sluice/core';
import { contains, mayOverlap, shapeOfPath, shareMethod } from '../paths/shape.js';
import type { Host, Stop } from './framework.js';
import { growth } from './growth.js';
import { type ListedRoute, listStops } from './listing.js';
import { mountedRulesOf, type Place } from './place.js';
import type { Scope } from './scope.js';
import { isOnPath } from './spellings.js';
import { takes } from './stops.js';
import { type Effects, minds, refusing, withoutBindings } from './stray.js';

const NONE: readonly Place[] = [];

/** Holds a request to the guards that a listing shows ahead of its place, whether or not the host has run them. */
export class SkippedGuards {
  readonly #host: Host;
  readonly #effects: Effects;
  readonly #list: () => readonly ListedRoute[];
  /** Of the last listing. */
  #growth: number | undefined = undefined;
  #rows = new Map<Stop, ListedRoute[]>();
  #unpassed = new WeakMap<Place, readonly Place[]>();
  readonly #ofRouters = new WeakMap<readonly Stop[], WeakMap<Scope, SkippedGuards>>();

  /** For these stops at these mounts, and all under them. */
  constructor(host: Host, effects: Effects, stops: () => readonly Stop[], scope: Scope) {
    this.#host = host;
    this.#effects = effects;
    this.#list = () => listStops(stops(), scope.forListing, () => {});
  }

  /** Those of a router that a request has entered, for a closure may hide it from the host's listing. */
  inRouter(stops: readonly Stop[], scope: Scope): SkippedGuards {
    let byScope = this.#ofRouters.get(stops);
    if (byScope === undefined) this.#ofRouters.set(stops, (byScope = new WeakMap()));
    let own = byScope.get(scope);
    if (own === undefined) byScope.set(scope, (own = new SkippedGuards(this.#host, this.#effects, () => stops, scope)));
    return own;
  }

  /** The guards that the request has not come by, and that may be for it. Nearly always none. */
  of(place: Place): readonly Place[] {
    if (this.#growth !== growth()) this.#read();
    return this.#rows.size === 0 ? NONE : (this.#unpassed.get(place) ?? this.#find(place));
  }

  #read(): void {
    this.#rows = new Map();
    this.#unpassed = new WeakMap();
    for (const row of this.#list()) {
      if (row.guardsAhead.length > 0) this.#rows.set(row.place.stop, [...(this.#rows.get(row.place.stop) ?? []), row]);
    }
    this.#growth = growth();
  }

  behind(place: Place, method: string, path: string): Place {
    return this.of(place).reduce((behind, guard) => {
      if (!takes(guard.stop, method)) return behind;
      const isSure = isKnown(guard) && place.shapes.every((own) => guard.shapes.some((mount) => contains(mount, own)));
      if (!isSure && !this.#isMountedAt(guard, path)) return behind;
      return behind.behind(guard, (nearer) => this.#rulesOf(guard, place, nearer, !isSure));
    }, place);
  }

  /** A guard that the host has not run can only restrict. */
  #rulesOf({ stop, paths }: Place, place: Place, nearer: readonly HostRules[], isHeld: boolean): HostRules {
    const { opens, choosesCaller } = this.#effects;
    const rules = { ...withoutBindings(mountedRulesOf(stop, paths), opens), isHeld };
    if (!isHeld || stop.only === undefined || !choosesCaller(rules)) return rules;
    return minds(place.stop, nearer, { ...rules, isHeld: false }, this.#effects)
      ? refusing(rules, place.stop, place.paths)
      : withoutBindings(rules, choosesCaller);
  }

  #isMountedAt(guard: Place, path: string): boolean {
    if (isKnown(guard)) return guard.shapes.some((mount) => mayOverlap(mount, shapeOfPath(path)));
    if (this.#host.stopsFor !== undefined) return false;
    const tidy = path.toLowerCase().replace(/\/+/g, '/');
    return [...new Set([path, tidy])].some((each) => isOnPath(guard.stop, this.#host.stops(), each, 0));
  }

  #find(place: Place): readonly Place[] {
    // Where a mount is known only from a request, so is the path of all that is under it.
    const rows = this.#rows.get(place.stop)?.filter((row) => row.place.path === place.path || !isKnown(row.place));
    const ahead = [...new Set(rows?.flatMap(({ guardsAhead }) => guardsAhead))];
    const mayApply = (guard: Place): boolean =>
      !guard.isOpen &&
      !place.passed.includes(guard.stop) &&
      !place.sources.includes(guard.stop) &&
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
