import type { ByteStream, Payload } from '../http/streams.js';
import type { Binding } from './binding.js';
import type { ClientFilter } from './client.js';
import type {
  HandlerContext,
  Outcome,
  PreMatchContext,
  RequestContext,
  RequestView,
  ResponseContext,
  RouteInfo,
} from './contexts.js';
import { isKey, type Key } from './key.js';
import { checkOptions, is } from './options.js';
import type { Policy } from './policy.js';
import type { Problem } from './problems.js';
import type { MaybePromise } from './promise.js';
import type { Reply } from './reply.js';

/**
 * One piece of policy: a plain object or a class instance with one or more hooks, each of which may be async.
 *
 *     enter → preMatch → match → request → aroundHandler(handler) → response → writeBody → send → complete
 *
 * To refuse a request, call `abortWith` or throw. Returning a value refuses nothing, so it is a 500:
 *
 *     request: (request) => allowed(request) || reply(403)                     // wrong
 *     request(request) { if (!allowed(request)) request.abortWith(reply(403)) } // right
 *
 * Hooks are declared as properties so that their parameters are checked strictly.
 */
export interface Filter {
  /** Unique in a chain, unless it is `repeatable`. Errors, traces and audits use it. */
  readonly name: string;
  /** Lets one chain hold several under one name, as it may of `validate`. */
  readonly repeatable?: boolean;
  /** For a filter that acts on its own name: the members that differ when `configure` gives it another. */
  readonly withName?: (name: string) => Partial<Filter>;
  /** The lowest is nearest the wire: first on the way in, last on the way out. Default: 5000. */
  readonly priority?: number;
  /** Runs only on routes that carry all of these. None: global. */
  readonly bindings?: readonly Binding<unknown>[];
  /** Skipped on routes that carry any of these. */
  readonly unless?: readonly Binding<unknown>[];
  /** Bindings that it obeys by looking at the route, such as roles or a limit for one route. */
  readonly reads?: readonly Binding<unknown>[];
  /** Whether it turns strangers away from this route. Audits ask, and so does the check of paths passed to a host. */
  readonly guards?: (route: RouteInfo) => boolean;
  /** Its settings on this route, or with no route, for `sluice diff` and the other audits. With `alsoAs` or `formerPaths`, a request may ask too, once for each route. */
  readonly describePolicy?: (route: RouteInfo | undefined) => Policy;
  /** What its protection on this route depends on. Forward auth has none of these, and so refuses the app. No request calls it. */
  readonly dependsOn?: (route: RouteInfo) => readonly Dependency[];
  /** Asked once by `createApp`, with all the app's filters as they were written. What it returns stops the build. */
  readonly checkApp?: (filters: readonly Filter[]) => readonly Problem[];
  /**
   * Brings a dynamic feature, named after this filter: it returns the filters to add to a route. It is asked about every
   * route of the app and of its host, also where this filter does not run. It is not asked of a filter that only a
   * host's guard or another dynamic feature brings. What it returns is not changed by `configure` or `reportOnly`.
   *
   * @example
   * const writes: Filter = { name: 'writes', request() {}, dynamicFeature: ({ method }) => (method === 'GET' ? undefined : audit) };
   */
  readonly dynamicFeature?: (route: RouteInfo) => Filter | readonly Filter[] | undefined;
  /** Keys that it may set. */
  readonly provides?: readonly Key<unknown>[];
  /** Keys whose provider must run earlier, or the app does not build. On the way out they may still be unset. */
  readonly needs?: readonly Key<unknown>[];

  /** Calls `run` once, at once, inside an async context (AsyncLocalStorage, a span) that the whole request keeps. */
  readonly enter?: (request: RequestView, run: () => void) => void;
  /** Runs before routing, for every request with a well-formed target. */
  readonly preMatch?: (request: PreMatchContext) => MaybePromise<void>;
  /** Runs once a route is matched. Await whatever decides an abort: a late `abortWith` cannot stop the handler. */
  readonly request?: (request: RequestContext) => MaybePromise<void>;
  /** For transactions and the like. `proceed` runs the handler, once, and rejects with what it throws. */
  readonly aroundHandler?: (request: HandlerContext, proceed: () => Promise<Reply>) => MaybePromise<Reply | Response>;
  /** Transforms the request's body when it is first read. Leave the headers alone: a host gets the wire's bytes. */
  readonly readBody?: (request: RequestView, source: ByteStream) => ByteStream;
  /** Runs on every response, also when this filter's `request` hook was never reached. */
  readonly response?: (request: RequestView, response: ResponseContext) => MaybePromise<void>;
  /** Gets the serialized entity and returns what to send. Status and headers can still change. */
  readonly writeBody?: (request: RequestView, response: ResponseContext, payload: Payload) => MaybePromise<Payload>;
  /** Exactly once, after the last byte, a failure or the client's leaving. */
  readonly complete?: (request: RequestView, outcome: Outcome) => MaybePromise<void>;

  /** Once, before the first request. */
  readonly start?: () => MaybePromise<void>;
  readonly stop?: () => MaybePromise<void>;
  /** These two keep a binding, a class or an uncalled factory from passing for a filter. */
  readonly kind?: never;
  readonly call?: never;
}

/** The request's body, the handler's time at work, or the handler's own response. Behind a host, the host is the handler. */
export type Dependency = 'body' | 'handler' | 'response';

/** The priorities of JAX-RS. Any finite number will do, such as `Priorities.AUTHENTICATION + 1`. */
export const Priorities: {
  readonly AUTHENTICATION: 1000;
  readonly AUTHORIZATION: 2000;
  readonly HEADER_DECORATOR: 3000;
  readonly ENTITY_CODER: 4000;
  readonly USER: 5000;
} = Object.freeze({
  AUTHENTICATION: 1000,
  AUTHORIZATION: 2000,
  HEADER_DECORATOR: 3000,
  ENTITY_CODER: 4000,
  USER: 5000,
});

export const WAY_IN = ['enter', 'preMatch', 'request', 'readBody', 'aroundHandler'] as const;
export const WAY_OUT = ['response', 'writeBody', 'complete'] as const;

/** The hooks that a request passes through. */
export type HookName = (typeof WAY_IN)[number] | (typeof WAY_OUT)[number];

export const CHAIN_HOOKS: readonly HookName[] = [...WAY_IN, ...WAY_OUT];
export const HOOKS: readonly (HookName | 'start' | 'stop')[] = [...CHAIN_HOOKS, 'start', 'stop'];

const OWNER = Symbol.for('sluice.owner');
/** Marks what `reportOnly` makes. */
export const REPORT_ONLY: unique symbol = Symbol.for('sluice.reportOnly');
const FIELDS = ['name', 'priority', 'bindings', 'unless', 'reads', 'provides', 'needs', 'repeatable', 'kind'] as const;
const METHODS = [...HOOKS, 'guards', 'describePolicy', 'dependsOn', 'checkApp', 'dynamicFeature', 'withName'] as const;
const SETTINGS = {
  name: is.string,
  priority: { wanted: 'a number', test: (value: unknown) => typeof value === 'number' },
  bindings: is.list,
  unless: is.list,
};

type FilterSettings = Partial<Pick<Filter, 'name' | 'priority' | 'bindings' | 'unless'>>;
/** One that hands out the key which it provides, as `validate` does. */
type KeyedFilter<T> = Filter & { readonly key: Key<T> };

/**
 * The same filter, with its own `this`, under other settings given at registration.
 *
 * @example
 * const Quiet = binding('Quiet');
 * configure(audit, { priority: Priorities.AUTHENTICATION, unless: [Quiet] });
 */
export function configure<T>(filter: KeyedFilter<T>, settings: FilterSettings): KeyedFilter<T>;
/** The same filter under other settings. */
export function configure(filter: Filter, settings: FilterSettings): Filter;
/** The same client filter under another name or priority. */
export function configure(
  filter: ClientFilter,
  settings: Partial<Pick<ClientFilter, 'name' | 'priority'>>,
): ClientFilter;
export function configure(given: object, settings: Partial<Filter>): object {
  checkOptions('configure', { ...settings, filter: given }, { ...SETTINGS, filter: is.required(is.object) });
  const filter = given as Filter;
  const renamed = settings.name === undefined ? undefined : filter.withName?.(settings.name);
  const configured: Record<PropertyKey, unknown> = { [OWNER]: ownerOf(given), [REPORT_ONLY]: isReportOnly(given) };
  for (const field of FIELDS) configured[field] = settings[field] ?? renamed?.[field] ?? filter[field];
  for (const method of METHODS) {
    const hook: unknown = renamed?.[method] ?? filter[method];
    if (hook !== undefined) configured[method] = typeof hook === 'function' ? hook.bind(filter) : hook;
  }
  const { key } = given as Partial<KeyedFilter<unknown>>;
  if (isKey(key)) configured.key = key;
  return configured;
}

/** The object that the user wrote, behind any `configure`. */
export function ownerOf(filter: object): object {
  return (filter as { [OWNER]?: object })[OWNER] ?? filter;
}

export function isReportOnly(filter: object | undefined): boolean {
  return (filter as { [REPORT_ONLY]?: boolean } | undefined)?.[REPORT_ONLY] === true;
}
