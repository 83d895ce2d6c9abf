// A host can come to a route without running a guard that is mounted for it. @koa/router matches routes in any case and
// its own middleware in one, Express 4 takes `/api//admin` into a router at `/api`, and an error skips middleware.

import type { HostRules } from '@sluice/core';
import { contains, mayOverlap, shapeOfPath, shareMethod } from '../paths/shape.js';
import type { Host, Stop } from './framework.js';
import { type ListedRoute, listStops } from './listing.js';
import { mountedRulesOf, type Place } from './place.js';
import { Scope } from './scope.js';
import { isOnPath } from './spellings.js';
import { takes } from './stops.js';
import { type Effects, minds, refusing, withoutBindings } from './stray.js';

const NONE: readonly Place[] = [];
/** More at one mount are made by a closure for each request, and no listing of the host would find them. */
const MAX_STRANGERS = 16;
const ignore = (): void => {};

/** Holds a request to the guards that the listing shows ahead of its place, whether or not the host has run them. */
export class SkippedGuards {
  readonly #host: Host;
  readonly #effects: Effects;
  readonly #rows = new WeakMap<Stop, ListedRoute[]>();
  /** Where each list of a router's stops has been entered. */
  readonly #entered = new WeakMap<readonly Stop[], WeakSet<Scope>>();
  /** How many routers were found at a mount, of which nothing had been listed. */
  readonly #strangers = new WeakMap<Scope, number>();
  #unpassed = new WeakMap<Place, readonly Place[]>();
  #isEmpty = true;

  constructor(host: Host, listed: readonly ListedRoute[], effects: Effects) {
    this.#host = host;
    this.#effects = effects;
    this.#add(listed);
  }

  /** A router that a closure hides, or that has grown since the last check, is listed when a request enters it. */
  enter(stops: readonly Stop[], scope: Scope): void {
    const scopes = this.#entered.get(stops);
    if (scopes?.has(scope)) return;
    this.#entered.set(stops, (scopes ?? new WeakSet<Scope>()).add(scope));
    const own = listStops(stops, scope.forListing, ignore);
    const unlisted = this.#unlisted(own).length;
    if (unlisted === 0) return;
    const strangers = (this.#strangers.get(scope) ?? 0) + (unlisted === own.length ? 1 : 0);
    this.#strangers.set(scope, strangers);
    // Only the whole host's listing has the guards of the routers around it.
    if (strangers <= MAX_STRANGERS)
      this.#add(this.#unlisted(listStops(this.#host.stops(), new Scope(this.#effects, true), ignore)));
    this.#add(this.#unlisted(own));
  }

  #unlisted(rows: readonly ListedRoute[]): ListedRoute[] {
    return rows.filter(({ place }) => this.#rowsOf(place).length === 0);
  }

  #add(rows: readonly ListedRoute[]): void {
    for (const row of rows) this.#rows.set(row.place.stop, [...(this.#rows.get(row.place.stop) ?? []), row]);
    if (rows.every(({ guardsAhead }) => guardsAhead.length === 0)) return;
    this.#unpassed = new WeakMap();
    this.#isEmpty = false;
  }

  /** Where a mount is known only from a request, so is the path of all that is under it. */
  #rowsOf({ stop, path }: Place): ListedRoute[] {
    return this.#rows.get(stop)?.filter(({ place }) => place.path === path || !isKnown(place)) ?? [];
  }

  /** The guards that the request has not come by, and that may be for it. Nearly always none. */
  of(place: Place): readonly Place[] {
    return this.#isEmpty ? NONE : (this.#unpassed.get(place) ?? this.#find(place));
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
    const ahead = [...new Set(this.#rowsOf(place).flatMap(({ guardsAhead }) => guardsAhead))];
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
