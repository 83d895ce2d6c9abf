import type { HttpError } from '../http/error.js';
import type { Payload } from '../http/streams.js';
import type { RequestView, RouteInfo } from './contexts.js';
import type { Filter } from './filter.js';
import type { MaybePromise } from './promise.js';
import type { Reply } from './reply.js';
import type { PassOn, Routes } from './route.js';

/** Anything that an app registers besides routes, nested in lists as deeply as is convenient. */
export type Provider = Filter | ErrorMapper | Codec | DynamicFeature | Feature | readonly Provider[];

/** What `feature` makes. */
export interface Feature {
  readonly kind: 'feature';
}
/** What `dynamicFeature` makes. */
export interface DynamicFeature {
  readonly kind: 'dynamicFeature';
}
/** What `mapper` makes. */
export interface ErrorMapper {
  readonly kind: 'mapper';
}
/** What `codec` makes. */
export interface Codec {
  readonly kind: 'codec';
}

/** Turns an error into a response. `delegate` maps another error, such as a wrapper's cause, as if that had been thrown. */
export type MapError<E> = (
  error: E,
  request: RequestView,
  delegate: (other: unknown) => Promise<Reply>,
) => MaybePromise<Reply | Response>;

export interface Coder {
  read?(bytes: Uint8Array, request: RequestView): unknown;
  write?(entity: unknown): Payload;
}

type ErrorClass<E extends Error = Error> = abstract new (...args: never[]) => E;
type Attach = (route: RouteInfo) => Filter | readonly Filter[] | undefined;
type Parts = { providers?: readonly Provider[]; routes?: readonly Routes[] };

export type MadeFeature = Feature & { readonly name: string; readonly parts: Parts };
export type MadeDynamicFeature = DynamicFeature & { readonly name: string; readonly attach: Attach };
export type MadeMapper = ErrorMapper & { readonly type: ErrorClass | number; readonly map: MapError<never> };
export type MadeCodec = Codec & { readonly mediaType: string; readonly coder: Coder };

/**
 * Providers and routes that belong together, such as a login filter and its callback.
 *
 * @example
 * feature('health', { providers: [noStore], routes: [route('GET', '/health', () => 'ok')] });
 */
export function feature(name: string, parts: Parts): Feature {
  return Object.freeze<MadeFeature>({ kind: 'feature', name, parts });
}

/**
 * Asked once per route, by `createApp`, for the filters to add to it.
 *
 * @example
 * dynamicFeature('audit-writes', (route) => (route.method === 'GET' ? undefined : audit));
 */
export function dynamicFeature(name: string, attach: Attach): DynamicFeature {
  return Object.freeze<MadeDynamicFeature>({ kind: 'dynamicFeature', name, attach });
}

/**
 * Answers errors of a class and its subclasses. The nearest class wins.
 *
 * @example
 * mapper(OutOfStock, (error) => reply(409, { message: error.message }));
 */
export function mapper<E extends Error>(type: ErrorClass<E>, map: MapError<E>): ErrorMapper;
/** Answers HttpErrors of one status, the router's 404 included. */
export function mapper(status: number, map: MapError<HttpError>): ErrorMapper;
/** Leaves such refusals of a host's routes to the host's own error handler. Where it cannot, they get the usual answer. */
export function mapper(type: ErrorClass | number, map: PassOn): ErrorMapper;
export function mapper(type: ErrorClass | number, map: MapError<never> | PassOn): ErrorMapper {
  return Object.freeze<MadeMapper>({ kind: 'mapper', type, map: map as MapError<never> });
}

/**
 * Teaches `body.value()` to read a media type, and the engine to write entities as it.
 *
 * @example
 * codec('text/uri-list', { write: (entity) => (entity as string[]).join('\r\n') });
 */
export function codec(mediaType: string, coder: Coder): Codec {
  return Object.freeze<MadeCodec>({ kind: 'codec', mediaType, coder });
}
