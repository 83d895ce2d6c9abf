import type { HostRules, RouteInHost } from '@sluice/core';
import { below, type HostPath } from '../paths/host-path.js';
import { hasLiteralsOf, hasRest, REST, type Shape, shapeOf } from '../paths/shape.js';
import type { Stop } from './framework.js';
import type { Guard } from './rules.js';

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
  readonly isWildcard: boolean;
  /** It takes any path: middleware at the root, or a route such as `/*`. */
  readonly isEverywhere: boolean;
  /** It takes one path. */
  readonly isLiteral: boolean;
  readonly #withGuard = new WeakMap<Guard, Place>();
  readonly #leadsTo = new Map<Place, boolean>();

  constructor(
    stop: Stop,
    paths: readonly HostPath[],
    rules: readonly HostRules[],
    { isOpened, isBehindGuard, isOpen }: Pick<Place, 'isOpened' | 'isBehindGuard' | 'isOpen'>,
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
    const rules = [{ ...guard, from: 'route' }, ...this.rules];
    const flags = { isOpened: false, isBehindGuard: true, isOpen: false };
    const place = this.#withGuard.get(guard) ?? new Place(this.stop, this.paths, rules, flags);
    this.#withGuard.set(guard, place);
    return place;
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

export function literalsOf(shape: Shape): number {
  return shape.filter(({ kind }) => kind === 'literal').length;
}
