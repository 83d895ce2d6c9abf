import { byPriority } from '../chain/order.js';
import { type Buffered, DEFAULT_LIMITS, type Limits } from '../http/limits.js';
import type { AppOptions } from '../api/app.js';
import { type Filter, ownerOf } from '../api/filter.js';
import { is, validOptions } from '../api/options.js';
import { Outages } from '../chain/outages.js';
import type { Problem } from '../api/problems.js';
import { passOn } from '../api/route.js';
import { parseTemplate, type Template } from '../routing/template.js';
import { checkBindingsUsed, checkChains, checkPassOn } from './check-chains.js';
import { FilterChecker } from './check-filter.js';
import { Providers } from './collect-providers.js';
import {
  BOUND,
  BYTE_LIMITS,
  BYTES,
  type DeclaredArea,
  type DeclaredRoute,
  NOTHING_INHERITED,
  RouteTable,
  type Scope,
  withValues,
} from './collect-routes.js';
import { prefixKeys, type ResolvedRoute, Resolver } from './resolve-route.js';
import type { Selection } from './select.js';

/** An app with every question answered. Plans are compiled from it, and `describe` reads it. */
export interface ResolvedApp {
  readonly host: boolean;
  readonly limits: Limits;
  readonly onError: AppOptions['onError'];
  readonly outages: Outages;
  readonly buffered: Buffered;
  readonly providers: Providers;
  /** What the app itself carries. */
  readonly scope: Scope;
  /** Every filter anywhere in the app, by ascending priority. */
  readonly filters: readonly Filter[];
  readonly routes: readonly ResolvedRoute[];
  readonly areas: readonly DeclaredArea[];
  /** One for each prefix that has an area, and the root. In front of a host, each has a fallback route. */
  readonly prefixes: readonly { readonly template: Template; readonly fallback: ResolvedRoute | undefined }[];
  /** In front of a host: what the route's path would get without it. */
  readonly fallbackFor: (route: ResolvedRoute) => ResolvedRoute | undefined;
  readonly unmatched: Selection;
}

const APP = {
  providers: is.list,
  routes: is.list,
  bindings: BOUND,
  host: is.boolean,
  limits: is.object,
  onError: is.function,
};
// Schemas and JSON.stringify recurse, so depth has a ceiling.
const LIMITS = {
  ...BYTE_LIMITS,
  targetLength: is.integer(1),
  jsonDepth: is.integer(1, 1024),
  fields: is.integer(1),
  bufferedBytes: BYTES,
};

/** Collects, selects, orders and checks. What is wrong is added to `problems`, and left out of the result. */
export function resolveApp(given: AppOptions, problems: Problem[]): ResolvedApp {
  const options = validOptions('createApp', given, APP, problems);
  const { host = false, onError } = options;
  const limits = { ...DEFAULT_LIMITS, ...validOptions('createApp: limits', options.limits, LIMITS, problems) };
  const app: Scope = { from: 'app', label: 'the app', bindings: withValues(options.bindings), filters: [] };

  const checker = new FilterChecker(problems);
  const providers = new Providers(options.providers ?? [], checker, problems);
  const table = new RouteTable([providers.routes, options.routes ?? []], checker, problems);
  const resolver = new Resolver(app, providers, table.areas, checker, problems);
  const routes = table.routes.map((route) => resolver.resolve(route));
  const unmatched = resolver.unmatched();

  const prefixes = new Map<string, ResolvedApp['prefixes'][number]>();
  for (const { path, template } of [...table.areas, { path: '/', template: parseTemplate('/') }]) {
    const key = prefixKeys(template).at(-1) as string;
    if (!prefixes.has(key))
      prefixes.set(key, { template, fallback: host ? resolver.resolve(fallbackRoute(path)) : undefined });
  }
  const fallbackFor = ({ route }: ResolvedRoute): ResolvedRoute | undefined =>
    prefixes.get(prefixKeys(route.template).findLast((key) => prefixes.has(key)) as string)?.fallback;
  const all = [...routes, ...[...prefixes.values()].flatMap(({ fallback }) => fallback ?? [])];

  const found = [
    checkChains(all, unmatched),
    checkBindingsUsed(app, table.scopes, all, unmatched),
    routes.flatMap((resolved) => checkPassOn(resolved, fallbackFor(resolved))),
    checkedByFilters(checker.filters),
  ];
  for (const problem of found.flat()) problems.push(problem);

  const filters = checker.filters.toSorted(byPriority);
  return {
    host,
    limits,
    onError,
    outages: new Outages(),
    buffered: { bytes: 0, limit: bufferedLimit(limits, table.routes, problems) },
    providers,
    scope: app,
    filters,
    routes,
    areas: table.areas,
    prefixes: [...prefixes.values()],
    fallbackFor,
    unmatched,
  };
}

/** Two filters of one kind find the same fault, which is told once. */
export function checkedByFilters(filters: readonly Filter[]): Problem[] {
  const written = [...new Set(filters.map(ownerOf))] as Filter[];
  const problems = filters.flatMap((filter) => filter.checkApp?.(written) ?? []);
  return [...new Map(problems.map((problem) => [problem.message, problem])).values()];
}

/** By default the largest body fits with its decoded form, a host's copy, and room to spare. */
function bufferedLimit(
  { bufferedBytes, bodyBytes }: Limits,
  routes: readonly DeclaredRoute[],
  problems: Problem[],
): number {
  const largest = routes.reduce((most, { limits }) => Math.max(most, limits.bodyBytes ?? 0), bodyBytes);
  if (bufferedBytes === undefined && largest === Infinity) {
    const owner = bodyBytes === Infinity ? 'the app' : routes.find(({ limits }) => limits.bodyBytes === Infinity)?.name;
    const message = `createApp: ${owner} has bodyBytes: Infinity, so nothing would bound the bodies held in memory. Set limits.bufferedBytes.`;
    problems.push({ code: 'BAD_OPTION', message });
  }
  return bufferedBytes ?? Math.max(2 ** 28, 4 * largest);
}

function fallbackRoute(prefix: string): DeclaredRoute {
  const path = `${prefix.replace(/\/$/, '')}/{rest:.*}`;
  // An empty scope of its own keeps depth 0 for routes, as everywhere else.
  const scopes = [{ from: 'route', label: path, bindings: [], filters: [] }];
  return {
    ...NOTHING_INHERITED,
    scopes,
    name: `* ${path}`,
    method: '*',
    path,
    template: parseTemplate(path),
    handler: passOn,
    isFallback: true,
  };
}
