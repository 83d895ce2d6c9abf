import type { HostRules, RouteInHost } from '@sluice/core';
import { below, type HostPath } from '../paths/host-path.js';
import { hasLiteralsOf, hasRest, REST, type Shape, shapeOf } from '../paths/shape.js';
import type { Stop } from './framework.js';
import { type Guard, rulesOf } from './rules.js';

type Standing = Pick<
  Place,
  'isOpened' | 'isBehindGuard' | 'isOpen' | 'passed' | 'sources' | 'lacksParams' | 'strayGuard'
>;

/** A route or a middleware where it is mounted, with the guards that reach it there. */
export class Place implements RouteInHost {
  readonly stop: Stop;
  readonly method: string;
  readonly path: string;
  /** From the host's root. */
  readonly paths: readonly HostPath[];
  readonly shapes: readonly Shape[];
  readonly rules: readonly HostRules[];
  readonly isRoute: boolean;
  /** A guard that opens was mounted for it alone. */
  readonly isOpened: boolean;
  /** A guard that is mounted ahead of it has been passed. */
  readonly isBehindGuard: boolean;
  /** One of its guards opens it. */
  readonly isOpen: boolean;
  /** The mounted guards that the request has come by. */
  readonly passed: readonly Stop[];
  /** For each of its rules, the mounted guard that it is from, if it is from one. */
  readonly sources: readonly (Stop | undefined)[];
  /** The names that its pattern has twice, where it inherits guards that may mean either. */
  readonly repeatedParams: readonly string[];
  /** The host has skipped one of its guards, so what that guard's parameters were is not known. */
  readonly lacksParams: boolean;
  /** Where a guard is mounted that chooses its authenticators, and that may be meant for something else alone. */
  readonly strayGuard: string | undefined;
  readonly isWildcard: boolean;
  /** It takes any path: middleware at the root, or a route such as `/*`. */
  readonly isEverywhere: boolean;
  /** It takes one path. */
  readonly isLiteral: boolean;
  readonly #withGuard = new WeakMap<Guard, Place>();
  readonly #behind = new WeakMap<Place, Place>();
  readonly #leadsTo = new Map<Place, boolean>();

  constructor(
    stop: Stop,
    paths: readonly HostPath[],
    rules: readonly HostRules[],
    { isOpened, isBehindGuard, isOpen, passed, sources, lacksParams, strayGuard }: Standing,
  ) {
    this.stop = stop;
    this.method = stop.method;
    this.isRoute = stop.kind === 'route';
    this.paths = paths;
    this.shapes = shapesOf(stop, paths);
    const written = [...new Set(paths.map(({ path }) => path))];
    this.path = written.map((path) => (this.isRoute || stop.isExact ? path : `${path.replace(/\/$/, '')}/*`)).join();
    this.rules = rules;
    this.isOpened = isOpened;
    this.isOpen = isOpen;
    this.isBehindGuard = isBehindGuard;
    this.passed = passed;
    this.sources = sources;
    this.repeatedParams = stop.inherited?.length ? paths.flatMap(repeatedIn) : [];
    this.lacksParams = lacksParams;
    this.strayGuard = strayGuard;
    this.isWildcard = this.shapes.some(hasRest);
    this.isEverywhere = this.shapes.some((shape) => hasRest(shape) && shape.every(({ kind }) => kind !== 'literal'));
    this.isLiteral = this.shapes.every((shape) => shape.every(({ kind }) => kind === 'literal'));
  }

  isUnder(area: string): boolean {
    const prefix = [...shapeOf(area), REST];
    return this.shapes.some((shape) => hasLiteralsOf(shape, prefix));
  }

  /** With one more guard as its nearest, such as one that was not seen until it ran. */
  with(guard: Guard): Place {
    const place = this.#withGuard.get(guard) ?? this.#inserting(0, { ...guard, from: 'route' }, undefined, false);
    this.#withGuard.set(guard, place);
    return place;
  }

  /** With a mounted guard that the host has skipped. It stands where it was written: nearer than those that it follows. */
  behind(guard: Place, rulesOfGuard: (nearer: readonly HostRules[]) => HostRules): Place {
    let place = this.#behind.get(guard);
    if (place === undefined) {
      const first = this.sources.findIndex((source) => source !== undefined && guard.passed.includes(source));
      const at = first < 0 ? Infinity : first;
      const hasParams = guard.paths.some(({ shape, unlisted }) => unlisted || shape.some(({ kind }) => kind === 'one'));
      place = this.#inserting(at, rulesOfGuard(this.rules.slice(0, at)), guard.stop, hasParams);
      this.#behind.set(guard, place);
    }
    return place;
  }

  #inserting(at: number, added: HostRules, source: Stop | undefined, lacksParams: boolean): Place {
    // The first are always the place's own.
    const isBare = this.rules.length === 0 && source !== undefined;
    const [rules, sources] = isBare ? [[rulesOf([], 'route')], [undefined]] : [this.rules, this.sources];
    return new Place(this.stop, this.paths, rules.toSpliced(at, 0, added), {
      sources: sources.toSpliced(at, 0, source),
      isOpened: false,
      isBehindGuard: true,
      isOpen: false,
      passed: this.passed,
      lacksParams: lacksParams || this.lacksParams,
      strayGuard: undefined,
    });
  }

  /** Whether this middleware is part of the way to `target`, and not a handler that `target` merely overlaps. */
  leadsTo(target: Place): boolean {
    let known = this.#leadsTo.get(target);
    if (known === undefined) {
      const isBelow = (shape: Shape, mount: Shape): boolean =>
        hasLiteralsOf(shape, mount) && (!hasRest(shape) || literalsOf(shape) > literalsOf(mount));
      const { role } = this.stop;
      known =
        role === 'hooks' ||
        (role !== 'handler' && target.shapes.every((shape) => this.shapes.some((mount) => isBelow(shape, mount))));
      this.#leadsTo.set(target, known);
    }
    return known;
  }
}

export function shapesOf({ kind, isExact }: Stop, paths: readonly HostPath[]): Shape[] {
  return paths.map((path) => (kind === 'route' || isExact ? path.shape : below(path)));
}

export function mountedRulesOf({ guards }: Stop, paths: readonly HostPath[]): HostRules {
  return rulesOf(guards, `router ${[...new Set(paths.map(({ path }) => path || '/'))].join()}`);
}

function repeatedIn({ path }: HostPath): string[] {
  const names = Array.from(path.matchAll(/:(\w+)/g), ([, name]) => name as string);
  return names.filter((name, at) => names.indexOf(name) !== at);
}

function literalsOf(shape: Shape): number {
  return shape.filter(({ kind }) => kind === 'literal').length;
}
