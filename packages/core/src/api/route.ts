import type { Limits } from '../http/limits.js';
import type { Bound } from './binding.js';
import type { HandlerContext } from './contexts.js';
import type { Filter } from './filter.js';
import type { Key } from './key.js';
import { Misuse } from './problems.js';

/** One method, a list, or '*' for any. */
export type Methods = string | readonly string[];

/** Returns a Reply, a WHATWG Response, undefined or null (204), or an entity (200). */
export type Handler<Path extends string> = (request: HandlerContext<Path>) => unknown;

/** What a route or a group declares. */
export interface RouteOptions {
  name?: string;
  bindings?: readonly Bound[];
  /** Attached directly, whatever their bindings, and sorted with the rest. */
  filters?: readonly Filter[];
  /** Keys that the handler relies on. The app builds only if filters provide them. */
  needs?: readonly Key<unknown>[];
  /** Media types of the request's body; others are a 415. */
  consumes?: readonly string[];
  /** Media types of the response, chosen by Accept; with none acceptable, a 406. */
  produces?: readonly string[];
  limits?: Partial<Pick<Limits, 'bodyBytes' | 'streamBytes'>>;
}

/** What `route`, `group` and `area` make. Only `createApp` looks inside. */
export interface Route {
  readonly kind: 'route';
}

/** Routes, nested in lists as deeply as is convenient. */
export type Routes = Route | readonly Routes[];

export type Declaration = Route & { readonly path: string; readonly options: RouteOptions } & (
    | { readonly form: 'route'; readonly method: Methods; readonly handler: Handler<string> }
    | { readonly form: 'group'; readonly routes: readonly Routes[] }
    | { readonly form: 'area' }
  );

function declare(declaration: Declaration): Route {
  return Object.freeze(declaration);
}

/**
 * A route. Templates look like `/books/{id}`, `/books/{id:\d+}` and `/files/{rest:.*}`.
 *
 * @example
 * route('GET', '/books/{id}', (request) => books.get(request.param('id')));
 */
export function route<Path extends string>(method: Methods, path: Path, handler: Handler<Path>): Route;
/** A route with bindings, filters, media types or limits of its own. */
export function route<Path extends string>(
  method: Methods,
  path: Path,
  options: RouteOptions,
  handler: Handler<Path>,
): Route;
export function route(
  method: Methods,
  path: string,
  ...rest: [Handler<string>] | [RouteOptions, Handler<string>]
): Route {
  const [options, handler] = rest.length === 1 ? [{}, rest[0]] : rest;
  return declare({ kind: 'route', form: 'route', method, path, options, handler });
}

/**
 * A prefix and options for the routes listed in it.
 *
 * @example
 * group('/books', { produces: ['application/json'] }, [route('GET', '/', handler), route('GET', '/{id}', handler)]);
 */
export function group(prefix: string, options: Omit<RouteOptions, 'name'>, routes: readonly Routes[]): Routes {
  return declare({ kind: 'route', form: 'group', path: prefix, options, routes });
}

/**
 * Bindings and filters for everything under a path, wherever it is declared and whoever answers it.
 *
 * @example
 * area('/admin', { bindings: [rolesAllowed('admin')] });
 */
export function area(prefix: string, options: Pick<RouteOptions, 'bindings' | 'filters'>): Routes {
  return declare({ kind: 'route', form: 'area', path: prefix, options });
}

export type PassOn = Handler<string> & { readonly kind: 'passOn' };

const PASS_ON = Symbol.for('sluice.passOn');

/**
 * The handler of a route that the host server answers. As a mapper, it leaves a refusal to the host's error handler.
 *
 * @example
 * route('DELETE', '/books/{id}', { bindings: [rolesAllowed('editor')] }, passOn);
 * mapper(401, passOn);
 */
export const passOn: PassOn = Object.assign(
  () => {
    throw new Misuse('passOn cannot be called. Give it to route() as the handler itself.');
  },
  { kind: 'passOn' as const, [PASS_ON]: true },
);

export function isPassOn(handler: object): boolean {
  return PASS_ON in handler;
}
