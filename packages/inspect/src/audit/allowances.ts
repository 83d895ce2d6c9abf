import type { RouteDescription } from '@sluice/core';
import { hasLiteralsOf, hasRest, shapeOf } from '@sluice/hosts/paths';
import { withPlainMount } from '../hosts/listing.js';
import type { Row } from './audit.js';
import { routeText } from './words.js';

const bare = (path: string): string => path.replace(/\/$/, '');

/** The values of --allow, and which of them have been needed. Only whole names count, so that nothing is open by accident. */
export class Allowances {
  /** Each spelling that a value stands for, with the values. */
  readonly #byName = new Map<string, string[]>();
  readonly #unused: Set<string>;

  constructor(values: readonly string[]) {
    this.#unused = new Set(values);
    for (const value of this.#unused) {
      const [, method, path] = /^\s*(?:([^\s/]+)\s+)?(\/.*?)\s*$/s.exec(value) ?? [];
      const names = [
        `name ${withPlainMount(value)}`,
        ...(path === undefined ? [] : [`path ${method?.toUpperCase() ?? ''} ${bare(path)}`]),
      ];
      for (const name of names) this.#byName.set(name, [...(this.#byName.get(name) ?? []), value]);
    }
  }

  get unused(): string[] {
    return [...this.#unused];
  }

  naming(route: RouteDescription & Pick<Row, 'variant'>): string[] {
    const { name, method, variant } = route;
    // Middleware of one name may be any code, so what allows the first must not allow one that is added later.
    const path = variant?.startsWith('#') ? `${route.path} ${variant}` : route.path;
    const names = [
      `name ${withPlainMount(name)}`,
      `name ${routeText(route)}`,
      `name ${withPlainMount(`${method} ${path}`)}`,
      `path ${method} ${bare(path)}`,
      `path  ${bare(path)}`,
    ];
    return names.flatMap((each) => this.#byName.get(each) ?? []);
  }

  /** For an area or a `passOn` route that covers nothing, and for an unreachable route. */
  excusesName(name: string): boolean {
    return this.#use(this.#byName.get(`name ${name}`) ?? []);
  }

  /** A host's row is also excused when each of `short`, the app's routes by which it falls short, is. */
  excuses(row: Row, short: readonly RouteDescription[]): boolean {
    if (this.#use(this.naming(row))) return true;
    const values = short.map((route) => (mayStandFor(route, row) ? this.naming(route) : []));
    return values.every(({ length }) => length > 0) && this.#use(values.flat());
  }

  #use(values: readonly string[]): boolean {
    for (const value of values) this.#unused.delete(value);
    return values.length > 0;
  }
}

/** To allow "/books/{id}" must not allow a "/books/export" that the host gains later. */
export function mayStandFor({ path, declared }: RouteDescription, { hostRoute }: Row): boolean {
  if (hostRoute === undefined || !declared) return false;
  const shape = shapeOf(path);
  return hostRoute.shapes.some((hosts) => hasLiteralsOf(shape, hosts) && (!hasRest(shape) || hasRest(hosts)));
}
