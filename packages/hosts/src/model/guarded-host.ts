import { type App, ConfigError, type HostMatch, type HostRules } from '@sluice/core';
import { bySpecificity, hasLiteralsOf, mayOverlap, type Shape, shapeOfPath, shareMethod } from '../paths/shape.js';
import { ShapeIndex } from '../paths/shape-index.js';
import type { Host } from './framework.js';
import { lateGuards } from './late.js';
import {
  behindGuards,
  exampleFor,
  type ListedRoute,
  listStops,
  partialGuardsOf,
  tellsMethodsApart,
  type Visit,
} from './listing.js';
import { misspeltAreas } from './misspelt.js';
import { Passage, type Surroundings } from './passage.js';
import type { Place } from './place.js';
import type { Guard } from './rules.js';
import { Scope } from './scope.js';
import { SkippedGuards } from './skipped.js';
import { NO_PARAMS, takes } from './stops.js';
import { guardsOfOtherSpellings } from './spellings.js';
import { type Effects, strayProblem } from './stray.js';
import { Way } from './way.js';

/** What a request would meet in a host, up to its first route. */
export interface Forecast {
  readonly middleware: readonly Met[];
  readonly route: Met | undefined;
  /** False if the route was chosen by its pattern as listed, because the host matches only real requests. */
  readonly isByHost: boolean;
}

interface Met {
  readonly listed: ListedRoute;
  readonly match: HostMatch;
}

const known = new WeakMap<App, WeakMap<Host, GuardedHost>>();

/** A host with an app in front of it. */
export class GuardedHost implements Surroundings {
  readonly app: App;
  readonly host: Host;
  readonly root: Scope;
  /** As of the last check. */
  skipped: SkippedGuards;
  readonly #effects: Effects;
  /** As of the last check. */
  #listed: readonly ListedRoute[] = [];
  /** Of the places in `#listed`. */
  #index = new ShapeIndex<number>([], () => []);
  /** Those that are mounted by themselves. */
  #guards: Place[] = [];
  #rivals = new WeakMap<Place, readonly Shape[]>();
  #hasRules = false;
  #isChecked = false;

  private constructor(app: App, host: Host) {
    this.app = app;
    this.host = host;
    const opening = new WeakMap<HostRules, boolean>();
    const opens = (rules: HostRules): boolean => {
      if (!opening.has(rules)) opening.set(rules, app.hostRoutes.opens(rules));
      return opening.get(rules) === true;
    };
    this.#effects = { opens, choosesCaller: (rules) => app.hostRoutes.choosesCaller(rules) };
    this.root = new Scope(this.#effects);
    this.skipped = this.#newSkipped();
  }

  #newSkipped(): SkippedGuards {
    return new SkippedGuards(this.host, this.#effects, () => this.host.stops(), this.root);
  }

  static of(app: App, host: Host): GuardedHost {
    const ofApp = known.get(app) ?? new WeakMap<Host, GuardedHost>();
    const guarded = ofApp.get(host) ?? new GuardedHost(app, host);
    known.set(app, ofApp.set(host, guarded));
    return guarded;
  }

  /** For one request. */
  passage(): Passage {
    try {
      this.checkOnce();
    } catch {
      // `Passage.begin` throws it again, where it becomes the request's error.
    }
    return new Passage(this);
  }

  /** Its routes and middleware, in the host's order. */
  list(): ListedRoute[] {
    return this.#list().listed;
  }

  #list(): { listed: ListedRoute[]; visits: Visit[] } {
    const visits: Visit[] = [];
    const listed = listStops(this.host.stops(), this.root.forListing, (visit) => visits.push(visit));
    this.#guards = visits.map(({ place }) => place).filter(({ stop }) => stop.kind === 'guard');
    return { listed, visits };
  }

  /** Throws a ConfigError for what is wrong with its guards, or with the app's areas. */
  check(): void {
    this.host.attach();
    this.#isChecked = false;
    const { listed, visits } = this.#list();
    this.#listed = listed;
    this.#index = new ShapeIndex(listed.keys(), (at) => (listed[at] as ListedRoute).shape);
    this.#rivals = new WeakMap();
    this.skipped = this.#newSkipped();
    this.#hasRules = this.#guards.length > 0 || listed.some(({ place }) => place.rules.length > 0);
    // A guard that reaches nothing that is listed may still reach a router that a closure hides.
    const listedRules = new Set(
      listed.flatMap(({ place }) => place.rules.flatMap(({ bindings, filters }) => [...bindings, ...filters])),
    );
    const isIdle = ({ bindings, filters }: Guard): boolean =>
      [...bindings, ...filters].some((rule) => !listedRules.has(rule));
    const idle = this.#guards.filter(({ stop }) => stop.guards.some(isIdle));
    this.app.hostRoutes.check(
      [...listed, ...idle.map((place) => ({ place, shape: place.shapes[0] as Shape }))].map(exampleFor),
    );
    const reached = listed
      .toReversed()
      .flatMap(({ place, method, path }) =>
        place.strayGuard === undefined ? [] : [[place.strayGuard, `${method} ${path}`] as const],
      );
    if (reached.length > 0) throw new ConfigError([...new Map(reached)].map((first) => strayProblem(...first)));
    const late = lateGuards(visits);
    if (late.length > 0) throw new ConfigError(late);
    // A route whose path is not known may lie under any area.
    if (listed.some(({ place, unlisted }) => place.isRoute && unlisted !== undefined && place.isEverywhere)) return;
    const problems = misspeltAreas(
      this.app.describe(),
      listed.map(({ shape }) => shape),
    );
    if (problems.length > 0) throw new ConfigError(problems);
  }

  /** Routes may have been added since an earlier check, so the first request makes one too. */
  checkOnce(): void {
    if (this.#isChecked) return;
    this.check();
    this.#isChecked = true;
  }

  /** What the last check has listed, even if it threw. */
  get listed(): readonly ListedRoute[] {
    return this.#listed;
  }

  /** For tools, after a check: the mounted guards that restrict some of a row's requests, and not all. */
  partialGuardsOf(route: ListedRoute): Place[] {
    return partialGuardsOf(route).filter(({ rules: [own] }) => own !== undefined && !this.#effects.opens(own));
  }

  /** For tools, after a check: what the engine is told of a request at a place, behind some of its partial guards. */
  matchFor(place: Place, method: string, path: string, guards: readonly Place[] = []): HostMatch {
    const [route, shadowed] = [behindGuards(place, guards), this.shadowedBy(place, path)];
    return { route, method, path, params: NO_PARAMS, tellsMethodsApart: tellsMethodsApart(place), shadowed };
  }

  /** For tools, after a check. It runs no middleware, so it knows of no rewrite. `hostName` is the Host header. */
  forecast(method: string, path: string, hostName = 'localhost'): Forecast {
    const asked = shapeOfPath(path);
    const fitting = this.#overlapping(asked).filter(({ place }) => takes(place.stop, method));
    const met = (listed: ListedRoute): Met => {
      const isPassed = ({ stop, shapes }: Place): boolean =>
        takes(stop, method) && shapes.some((shape) => mayOverlap(shape, asked));
      return {
        listed,
        match: this.matchFor(listed.place, method, path, this.partialGuardsOf(listed).filter(isPassed)),
      };
    };
    const way = this.#wayOf(method, path, hostName);
    const routes = fitting.filter(({ place }) => place.isRoute);
    // A way begins behind `toMiddleware`.
    const early = routes.find(({ isAheadOfApp }) => isAheadOfApp);
    const chosen = early === undefined ? way?.route?.place : undefined;
    const isChosen = ({ place }: ListedRoute): boolean => place.stop === chosen?.stop;
    const listed = early ?? (way ? (routes.find(isChosen) ?? this.#listed.find(isChosen)) : this.#best(routes));
    const isAhead = (each: ListedRoute): boolean =>
      listed === undefined ||
      (this.host.ranksRoutes ? each.place.stop.role !== 'handler' : fitting.indexOf(each) < fitting.indexOf(listed));
    return {
      middleware: fitting.filter((each) => !each.place.isRoute && isAhead(each)).map(met),
      route: listed && (chosen ? { listed, match: this.matchFor(chosen, method, path) } : met(listed)),
      isByHost: way !== undefined,
    };
  }

  /** Undefined if the host's matchers need a real request. */
  #wayOf(method: string, path: string, host: string): Way | undefined {
    if (this.host.stopsFor !== undefined) return undefined;
    try {
      return new Way(this.host.stops(), this, method, path, { method, path, host }, undefined);
    } catch {
      return undefined;
    }
  }

  get hasRules(): boolean {
    return this.#hasRules;
  }

  /** By the listing alone, so it may differ from what the host will choose. */
  routeFor(method: string, path: string): Place | undefined {
    return this.#best(this.#routesFor(method, shapeOfPath(path)))?.place;
  }

  /** What would take a request that has not been sent, as a preflight asks. Undefined if that cannot be told. */
  placeFor(method: string, path: string, hostName: string): Place | undefined {
    const way = this.#wayOf(method, path, hostName);
    if (way !== undefined) return way.route?.place ?? way.guardedMiddleware;
    const asked = shapeOfPath(path);
    const best = this.#best(this.#routesFor(method, asked));
    if (best !== undefined) return best.unlisted === undefined ? best.place : undefined;
    const isMounted = ({ place }: ListedRoute): boolean =>
      !place.isRoute && !place.isEverywhere && place.rules.length > 0;
    return this.#overlapping(asked).findLast(isMounted)?.place;
  }

  #best(fitting: readonly ListedRoute[]): ListedRoute | undefined {
    return (this.host.ranksRoutes ? fitting.toSorted((a, b) => bySpecificity(a.shape, b.shape)) : fitting)[0];
  }

  /** Whether a guard opens something that could take this path. */
  mayOpen(path: string): boolean {
    return this.#overlapping(shapeOfPath(path)).some(({ place }) => place.isOpen);
  }

  behindLooseGuards(place: Place, path: string): Place {
    return guardsOfOtherSpellings(this.#guards, this.host, path).reduce((behind, guard) => behind.with(guard), place);
  }

  /** See `HostMatch.shadowed`. */
  shadowedBy(place: Place, path: string): number[] | undefined {
    const rivals = this.#rivalsOf(place);
    if (rivals.length === 0) return undefined;
    const asked = shapeOfPath(path);
    const isVariable = (index: number): boolean => place.shapes.every((shape) => shape[index]?.kind !== 'literal');
    const indexes = rivals
      .filter((shape) => mayOverlap(shape, asked))
      .flatMap((shape) => shape.flatMap(({ kind }, index) => (kind === 'literal' && isVariable(index) ? index : [])));
    return indexes.length > 0 ? indexes : undefined;
  }

  /** The routes that spell out more of some of its paths. */
  #rivalsOf(place: Place): readonly Shape[] {
    let rivals = this.#rivals.get(place);
    if (rivals === undefined) {
      const rivalsOf = (own: Shape): Shape[] =>
        this.#routesFor(place.method, own).flatMap(({ shape }) => (hasLiteralsOf(own, shape) ? [] : [shape]));
      const isAsked = place.isRoute && !place.isLiteral && !this.host.ranksRoutes;
      rivals = isAsked ? place.shapes.flatMap(rivalsOf) : [];
      this.#rivals.set(place, rivals);
    }
    return rivals;
  }

  #routesFor(method: string, shape: Shape): ListedRoute[] {
    return this.#overlapping(shape).filter(({ place }) => place.isRoute && shareMethod(place.method, method));
  }

  /** In the host's order. */
  #overlapping(shape: Shape): ListedRoute[] {
    return this.#index
      .overlapping(shape)
      .sort((a, b) => a - b)
      .map((at) => this.#listed[at] as ListedRoute);
  }
}
