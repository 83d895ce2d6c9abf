import type { Filter, MapError, RouteInfo } from '@sluice/core';
import { checkOptions, is } from '@sluice/core/options';
import { type Class, isClass } from './records.js';
import { declaring, misuse, type OnClass, requireParentheses } from './usage.js';

/** The hooks that a `@Provider()` class may have. `implements FilterHooks` checks their signatures. */
export type FilterHooks = Omit<Filter, 'name' | 'priority' | 'bindings' | 'kind' | 'call'>;

/** A filter's settings, as on a plain filter. The name defaults to the class's. */
export type ProviderOptions = Partial<Pick<Filter, 'name' | 'unless' | 'reads' | 'provides' | 'needs'>>;

/** What a `@Maps` class has. */
export interface Mapper<E extends Error> {
  readonly map: MapError<E>;
}

/** What a `@DynamicFeature()` class has. */
export interface Attacher {
  /** Asked once per route, when the app is built. Returns plain filters, or injected instances of filter classes. */
  readonly attach: (route: RouteInfo) => Filter | FilterHooks | readonly (Filter | FilterHooks)[] | undefined;
}

/**
 * Makes a class a filter. Its hooks are methods named as on a plain filter: `request`, `response` and the rest. Its
 * name defaults to the class's. A singleton may also state its settings as fields: a decorator's name and priority win,
 * and lists add up.
 *
 * @example
 * ```ts
 * @Provider() class NoStore {
 *   response(_: RequestView, response: ResponseContext) { response.headers.set('cache-control', 'no-store'); }
 * }
 * ```
 */
export function Provider(options: ProviderOptions = {}): OnClass {
  requireParentheses('Provider', arguments);
  const rules = { name: is.string, unless: is.list, reads: is.list, provides: is.list, needs: is.list };
  checkOptions('@Provider', options, rules);
  return declaring('Provider', ['class'], { provider: options });
}

/**
 * A filter class's place in the chain: the lowest is nearest the wire. Default: `Priorities.USER`.
 *
 * @example
 * ```ts
 * @Provider() @Priority(Priorities.AUTHENTICATION) class ApiKey { request(request: RequestContext) {} }
 * ```
 */
export function Priority(priority: number): OnClass {
  requireParentheses('Priority', arguments);
  if (typeof priority !== 'number') throw misuse('@Priority needs a number, such as Priorities.AUTHENTICATION.');
  return declaring('Priority', ['class'], { priority });
}

/**
 * Makes a class the mapper of an error class, or of the HttpErrors with a status. May be repeated.
 *
 * @example
 * ```ts
 * @Maps(OutOfStock) class Conflict { map(error: OutOfStock) { return reply(409, error.message); } }
 * ```
 */
export function Maps<E extends Error>(error: Class<E> | number): OnClass<{ readonly map: MapError<never> }> {
  const isErrorClass = isClass(error) && (error === (Error as Class) || error.prototype instanceof Error);
  requireParentheses('Maps', arguments, isErrorClass || !isClass(error) || !('map' in error.prototype));
  if (!isErrorClass && typeof error !== 'number') throw misuse('@Maps needs a class that extends Error, or a status.');
  return declaring('Maps', ['class'], { maps: [error] });
}

/**
 * Makes a class a dynamic feature: its `attach(route)` chooses filters for each route.
 *
 * @example
 * ```ts
 * @DynamicFeature() class AuditWrites { attach(route: RouteInfo) { return route.method === 'GET' ? undefined : audit; } }
 * ```
 */
export function DynamicFeature(): OnClass<Attacher> {
  requireParentheses('DynamicFeature', arguments);
  return declaring('DynamicFeature', ['class'], { dynamicFeature: true });
}
