import type { HostRules } from '@sluice/core';
import { type HostPath, ROOT, under } from '../paths/host-path.js';
import { contains, type Shape } from '../paths/shape.js';
import type { Stop } from './framework.js';
import { mountedRulesOf, Place, shapesOf } from './place.js';
import { rulesOf } from './rules.js';
import { type Effects, minds, refusing, withoutBindings } from './stray.js';

/** A guard that a request has passed. */
interface Level {
  readonly stop: Stop;
  readonly rules: HostRules;
  readonly held: HostRules;
  readonly method: string;
  /** Undefined when it is for all of its router. */
  readonly shapes: readonly Shape[] | undefined;
  readonly opens: boolean;
  readonly only: ReadonlySet<Stop> | undefined;
  /** For one that chooses the authenticators: all that it is surely meant for, if it may be meant for more. */
  readonly surelyFor: ReadonlySet<Stop> | undefined;
}

const NO_RULES: HostRules = { from: 'route', bindings: [], filters: [] };

/**
 * Where a request stands in a host: under which mounts, and behind which guards. Each is made once, so that a place
 * is the same object for every request.
 */
export class Scope {
  readonly #effects: Effects;
  readonly #prefixes: readonly HostPath[];
  /** Nearest first. */
  readonly #levels: readonly Level[];
  /** In the listing, which has no request: only a guard that surely applies counts. */
  readonly #isListing: boolean;
  readonly #inner = new WeakMap<object, Scope>();
  readonly #behind = new WeakMap<object, Scope>();
  readonly #places = new WeakMap<object, Place>();

  constructor(
    effects: Effects,
    isListing = false,
    prefixes: readonly HostPath[] = [ROOT],
    levels: readonly Level[] = [],
  ) {
    this.#effects = effects;
    this.#isListing = isListing;
    this.#prefixes = prefixes;
    this.#levels = levels;
  }

  /** At the same mounts and behind the same guards, to list what is there. */
  get forListing(): Scope {
    return new Scope(this.#effects, true, this.#prefixes, this.#levels);
  }

  /** Inside a router, or inside whatever a route or a middleware calls. */
  inside(stop: Stop, paths: readonly HostPath[] = stop.paths): Scope {
    const key = paths === stop.paths ? stop : paths;
    let inner = this.#inner.get(key);
    if (inner === undefined) {
      const isRoute = stop.kind === 'route';
      const prefixes = isRoute ? this.#prefixes : this.#full(paths);
      const own = isRoute && stop.guards.length > 0 ? [this.#level(stop, this.#full(paths), true)] : [];
      const outer = this.#reaching(stop).map((level) => ({
        ...level,
        only: undefined,
        surelyFor: level.surelyFor?.has(stop) ? undefined : level.surelyFor,
      }));
      this.#inner.set(key, (inner = new Scope(this.#effects, this.#isListing, prefixes, [...own, ...outer])));
    }
    return inner;
  }

  /** After a `guard` stop. */
  behind(stop: Stop, paths: readonly HostPath[] = stop.paths): Scope {
    const key = paths === stop.paths ? stop : paths;
    let next = this.#behind.get(key);
    if (next === undefined) {
      const isForAll = !stop.isExact && stop.kind === 'guard' && paths.every(({ shape }) => shape.length === 0);
      const levels = [this.#level(stop, this.#full(paths), isForAll), ...this.#levels];
      this.#behind.set(key, (next = new Scope(this.#effects, this.#isListing, this.#prefixes, levels)));
    }
    return next;
  }

  place(stop: Stop, paths: readonly HostPath[] = stop.paths): Place {
    const key = paths === stop.paths ? stop : paths;
    let place = this.#places.get(key);
    if (place === undefined) this.#places.set(key, (place = this.#place(stop, this.#full(paths))));
    return place;
  }

  #place(stop: Stop, paths: readonly HostPath[]): Place {
    const shapes = shapesOf(stop, paths);
    const isSure = ({ method, shapes: mounts }: Level): boolean =>
      (method === '*' || method === stop.method) &&
      (mounts === undefined || shapes.every((shape) => mounts.some((mount) => contains(mount, shape))));
    // A guard at `/pub` is passed on the way to `/:a/:b` too. It may restrict such a request, but not open the route.
    const levels = this.#reaching(stop).filter((level) => isSure(level) || !(level.opens || this.#isListing));
    const own = stop.guards.length > 0 ? rulesOf(stop.guards, 'route') : NO_RULES;
    const inherited = stop.inherited ?? [];
    const stray = this.#strayAmong(levels, stop, [own, ...inherited], isSure);
    const rulesAt = (level: Level): HostRules => {
      const all = isSure(level) ? level.rules : level.held;
      if (level === stray) return this.#isListing ? all : refusing(all, stop, paths);
      return level.surelyFor?.has(stop) === false ? withoutBindings(all, this.#effects.choosesCaller) : all;
    };
    const outer = [...inherited, ...levels.map(rulesAt)];
    const rules = own === NO_RULES && outer.length === 0 ? [] : [own, ...outer];
    return new Place(stop, paths, rules, {
      passed: this.#levels.map((level) => level.stop),
      sources: rules.map((_, at) => levels[at - 1 - inherited.length]?.stop),
      lacksParams: false,
      strayGuard: stray?.rules.from,
      isOpened: levels[0]?.only !== undefined && stop.kind !== 'route',
      isBehindGuard: levels.some(({ only }) => only === undefined),
      // A guard that restricts is no less needed inside an open router.
      isOpen: (stop.kind === 'guard' ? [own] : rules).some((each) => each !== NO_RULES && this.#effects.opens(each)),
    });
  }

  /** The guard that would choose the authenticators of a stop that it may not be meant for, where that matters. */
  #strayAmong(
    levels: readonly Level[],
    stop: Stop,
    own: readonly HostRules[],
    isSure: (level: Level) => boolean,
  ): Level | undefined {
    const chooser = levels.find(({ rules }) => this.#effects.choosesCaller(rules));
    if (chooser?.surelyFor?.has(stop) !== false) return undefined;
    const nearer = [...own, ...levels.slice(0, levels.indexOf(chooser)).map(({ rules }) => rules)];
    return minds(stop, nearer, isSure(chooser) ? undefined : chooser.rules, this.#effects) ? chooser : undefined;
  }

  #reaching(stop: Stop): Level[] {
    return this.#levels.filter(({ only }) => only?.has(stop) ?? true);
  }

  #level(stop: Stop, paths: readonly HostPath[], isForAll: boolean): Level {
    const rules = mountedRulesOf(stop, paths);
    const opens = this.#effects.opens(rules);
    // A mount whose pattern is not known is sure to cover nothing.
    const known = paths.filter(({ unlisted }) => unlisted === undefined);
    const shapes = isForAll ? undefined : shapesOf(stop, known);
    return {
      stop,
      rules,
      held: { ...rules, isHeld: true },
      method: isForAll && stop.kind === 'route' ? '*' : stop.method,
      shapes,
      opens,
      only: opens ? stop.only : undefined,
      surelyFor: this.#effects.choosesCaller(rules) ? stop.only : undefined,
    };
  }

  #full(paths: readonly HostPath[]): HostPath[] {
    return this.#prefixes.flatMap((prefix) => paths.map((own) => under(prefix, own)));
  }
}
