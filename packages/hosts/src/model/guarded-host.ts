import { type App, ConfigError, type HostRules } from '@sluice/core';
import { looseSpellings } from '@sluice/core/http';
import { hasLiteralsOf, hasRest, mayOverlap, type Shape, shapeOfPath, shareMethod } from '../paths/shape.js';
import type { Host } from './framework.js';
import { exampleFor, type ListedRoute, listStops } from './listing.js';
import { misspeltAreas } from './misspelt.js';
import { Passage, type Surroundings } from './passage.js';
import { literalsOf, type Place } from './place.js';
import { Scope } from './scope.js';

const known = new WeakMap<App, WeakMap<Host, GuardedHost>>();

/** A host with an app in front of it. */
export class GuardedHost implements Surroundings {
  readonly app: App;
  readonly host: Host;
  readonly root: Scope;
  readonly #opens: (rules: HostRules) => boolean;
  /** As of the last check. */
  #listed: readonly ListedRoute[] = [];
  #mountedGuards: Place[] = [];
  #rivals = new WeakMap<Place, readonly Shape[]>();
  #hasRules = false;
  #isChecked = false;

  private constructor(app: App, host: Host) {
    this.app = app;
    this.host = host;
    const opening = new WeakMap<HostRules, boolean>();
    this.#opens = (rules) => {
      if (!opening.has(rules)) opening.set(rules, app.hostRoutes.opens(rules));
      return opening.get(rules) === true;
    };
    this.root = new Scope(this.#opens);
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
    this.#mountedGuards = [];
    return listStops(this.host.stops(), new Scope(this.#opens, true), (place) => {
      if (!place.isEverywhere && !place.isOpen) this.#mountedGuards.push(place);
    });
  }

  /** Throws a ConfigError for what is wrong with its guards, or with the app's areas. */
  check(): void {
    this.host.attach();
    this.#isChecked = false;
    const listed = (this.#listed = this.list());
    this.#rivals = new WeakMap();
    this.#hasRules = listed.some(({ place }) => place.rules.length > 0);
    this.app.hostRoutes.check(listed.map(exampleFor));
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

  get hasRules(): boolean {
    return this.#hasRules;
  }

  /** By the listing alone, so it may differ from what the host will choose. */
  routeFor(method: string, path: string): Place | undefined {
    const asked = shapeOfPath(path);
    const fitting = this.#routesFor(method).filter(({ shape }) => mayOverlap(shape, asked));
    const rankOf = ({ shape }: ListedRoute): number => 2 * literalsOf(shape) - Number(hasRest(shape));
    if (this.host.ranksRoutes) fitting.sort((a, b) => rankOf(b) - rankOf(a));
    return fitting[0]?.place;
  }

  /** Whether a guard opens something that could take this path. */
  mayOpen(path: string): boolean {
    const asked = shapeOfPath(path);
    return this.#listed.some(({ place, shape }) => place.isOpen && mayOverlap(shape, asked));
  }

  /** A file server reads `/private%2Fa` as `/private/a`, which a guard at `/private` does not. That guard holds too. */
  behindLooseGuards(place: Place, path: string): Place {
    const [sent, ...others] = looseSpellings(path).map(shapeOfPath) as [Shape, ...Shape[]];
    const fits = ({ shapes }: Place, asked: Shape): boolean => shapes.some((shape) => mayOverlap(shape, asked));
    // "//private" has the same shape, and no router takes it for "/private".
    const isPassed = (guard: Place): boolean => fits(guard, sent) && !path.includes('//');
    return this.#mountedGuards
      .filter((guard) => !isPassed(guard) && others.some((asked) => fits(guard, asked)))
      .flatMap(({ stop }) => stop.guards)
      .reduce((behind, guard) => behind.with(guard), place);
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
      const isRival = (shape: Shape): boolean =>
        place.shapes.some((own) => mayOverlap(own, shape) && !hasLiteralsOf(own, shape));
      const isAsked = place.isRoute && !place.isLiteral && !this.host.ranksRoutes;
      rivals = isAsked
        ? this.#routesFor(place.method)
            .map(({ shape }) => shape)
            .filter(isRival)
        : [];
      this.#rivals.set(place, rivals);
    }
    return rivals;
  }

  #routesFor(method: string): ListedRoute[] {
    return this.#listed.filter(({ place }) => place.isRoute && shareMethod(place.method, method));
  }
}
