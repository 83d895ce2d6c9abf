import { isDeepStrictEqual } from 'node:util';
import type { Binding, ChainDescription, Filter, FilterDescription, RouteDescription, RouteInfo } from '@sluice/core';
import { accessOf } from '../audit/access.js';
import type { Audit, Row } from '../audit/audit.js';
import { type AnyFunction, functionText } from '../audit/fingerprint.js';
import { helpersOf } from '../audit/helpers.js';
import { CHAIN_HOOKS } from '../audit/hooks.js';
import { guardsOf, type Identity, keyOf } from '../audit/policy.js';
import { bindingText, routeText } from '../audit/words.js';
import { Failure } from '../base/failure.js';
import {
  FORMAT,
  type Limits,
  type Snapshot,
  type StoredBinding,
  type StoredChain,
  type StoredFilter,
  type StoredFilters,
  type StoredHooks,
  type StoredHostRoute,
  VERSION,
} from './format.js';
import { type JsonObject, storedSetting } from './settings.js';
import { earlierInTies } from './ties.js';

/** What a chain has unless it says otherwise. */
interface Shared {
  readonly limits: Limits;
  readonly filters: StoredFilters;
}

const EFFECTS = [undefined, 'restricts', 'opens', 'neutral'];

/** By code unit, which no locale changes. */
function sortedBy<T>(items: readonly T[], key: (item: T) => string): T[] {
  const keyed = items.map((item) => ({ item, key: key(item) }));
  return keyed.sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0)).map(({ item }) => item);
}

/** Priorities' numbers and routes' names stay out, and so does the order of declarations where it breaks no tie. */
export function takeSnapshot({ policy: { routes, areas, unmatched, mappers }, rows, seesHost }: Audit): Snapshot {
  const ties = earlierInTies(routes);
  const shared = { limits: limitsOf(unmatched), filters: filtersOf(unmatched) };
  const hostRoutes = rows.filter(({ hostRoute }) => hostRoute).map((row) => storedHostRoute(row, shared));
  return {
    format: FORMAT,
    version: VERSION,
    ...shared,
    routes: sortedBy(routes, keyOf).map((route) => {
      const earlier = ties.get(route) ?? [];
      return {
        method: route.method,
        path: route.path,
        consumes: route.consumes.toSorted(),
        produces: route.produces.toSorted(),
        ...storedChain(route, shared),
        ...(!route.declared && { isFallback: true }),
        ...(route.closesOtherMethods && { closesOtherMethods: true }),
        ...(earlier.length > 0 && { after: earlier.map(storedName).sort() }),
      };
    }),
    ...(seesHost && {
      hostRoutes: sortedBy(hostRoutes, ({ method, path, variant = '' }) => `${path} ${method} ${variant}`),
    }),
    areas: [...new Set(areas.map(({ path }) => path))].sort().map((path) => {
      const here = areas.filter((area) => area.path === path);
      const bindings = here.flatMap((area) => area.bindings.map(bindingText)).sort();
      return { path, bindings, filters: here.flatMap((area) => area.filters).sort() };
    }),
    unmatched: storedHooks(unmatched),
    mappers: mappers.toSorted(),
  };
}

function storedHostRoute({ method, path, variant, access, hostRoute }: Row, shared: Shared): StoredHostRoute {
  const after = hostRoute?.after.toSorted() ?? [];
  const stored = {
    method,
    path,
    ...(variant !== undefined && { variant }),
    ...(after.length > 0 && { after }),
    access,
  };
  const approaches = hostRoute?.through ?? [];
  if (approaches.every(({ route, chain }) => chain === route)) return stored;
  const chains = approaches.map(({ route, chain, behind }) => ({
    through: storedName(route),
    ...(behind !== undefined && { behind }),
    ...storedChain(chain, shared),
  }));
  return { ...stored, chains: sortedBy(chains, ({ through, behind = '' }) => `${through} ${behind}`) };
}

function storedChain(route: RouteDescription, shared: Shared): StoredChain {
  const depths = [...new Set(route.bindings.map(({ depth }) => depth))];
  const bindings = route.bindings.map(({ name, value, from, depth }, index): StoredBinding => {
    const carried = route.info?.bindings[index];
    const given = typeof carried?.value === 'function' ? (carried.value as AnyFunction) : undefined;
    return {
      name,
      value,
      from,
      level: depths.indexOf(depth),
      code: given && functionText(given),
      calls: given && helpersOf(given),
      usedBy: carried && usersOf(carried.binding, route),
    };
  });
  return {
    answeredBy: route.answeredBy,
    guards: guardsOf(route).sort(),
    access: accessOf(route),
    bindings: sortedBy(bindings, ({ name }) => name).sort((a, b) => a.level - b.level),
    hooks: storedHooks(route),
    ...differences('filters', filtersOf(route), shared.filters),
    ...differences('limits', limitsOf(route), shared.limits),
  };
}

/** Undefined if a filter reads it and leaves it out of its policy, or if no filter says that it uses it. */
export function usersOf(binding: Binding<unknown>, { filters, skipped, info }: RouteDescription): string[] | undefined {
  const readers = filters.filter(
    ({ source, reason }) =>
      source?.reads?.includes(binding) || (reason.kind === 'binding' && reason.bindings.includes(binding.name)),
  );
  const switchedOff = skipped.filter(
    ({ because, bindings }) => because === 'unless' && bindings.includes(binding.name),
  );
  const users = [...readers, ...switchedOff].map(({ name }) => name);
  const isStatedBy = ({ policy, source }: FilterDescription): boolean =>
    policy !== undefined &&
    (!source?.reads?.includes(binding) || (info !== undefined && asksFor(binding, source, info)));
  return users.length > 0 && readers.every(isStatedBy) ? users.sort() : undefined;
}

/** A policy that never reads a binding's value stays the same whatever that becomes, which would pass for no effect. */
function asksFor(binding: Binding<unknown>, filter: Filter, route: RouteInfo): boolean {
  const isBare = route.getAll(binding).every((value) => value === undefined);
  let hasAsked = false;
  const asking = (wanted: Binding<unknown>, isEnough = true): RouteInfo => {
    hasAsked ||= isEnough && wanted === binding;
    return route;
  };
  const watched = route.bindings.map((each) => ({
    ...each,
    get value() {
      asking(each.binding);
      return each.value;
    },
  }));
  const policy = filter.describePolicy?.({
    ...route,
    get bindings() {
      asking(binding, isBare);
      return watched;
    },
    has: (wanted) => asking(wanted, isBare).has(wanted),
    get: (wanted) => asking(wanted).get(wanted),
    getAll: (wanted) => asking(wanted).getAll(wanted),
  });
  // A value that does not hold on this route need not be read.
  const { admits, lifted = [] } = policy?.callers ?? {};
  return hasAsked || admits === 'nobody' || lifted.some((each) => each.binding === binding);
}

function filtersOf(chain: ChainDescription): StoredFilters {
  return Object.fromEntries(
    sortedBy(chain.filters, ({ name }) => name).map((filter) => [
      filter.name,
      { ...storedFilter(filter), ...(filter.reportOnly && { reportOnly: true }) },
    ]),
  );
}

function storedFilter({ name, policy, source }: FilterDescription): StoredFilter {
  if (policy === undefined) {
    const hooks = [...CHAIN_HOOKS, 'guards' as const].flatMap((kind) =>
      source?.[kind] ? [[kind, functionText(source[kind])]] : [],
    );
    return { code: Object.fromEntries(hooks) };
  }
  // A promise would be stored as no settings, and hide every change.
  if (typeof policy !== 'object' || policy === null || 'then' in policy || !EFFECTS.includes(policy.effect)) {
    throw new Failure(
      `The describePolicy of "${name}" must return an object, at once, whose effect is "restricts", "opens", "neutral" or left out.`,
    );
  }
  const { effect, callers: _callers, contract: _contract, ...settings } = policy;
  return { ...(effect && { effect }), settings: storedSetting(settings) as JsonObject };
}

function limitsOf({ limits }: ChainDescription): Limits {
  return storedSetting({ ...limits }) as Limits;
}

function differences<T>(field: string, own: Readonly<Record<string, T>>, shared: Readonly<Record<string, T>>): object {
  const differing = Object.entries(own).filter(([name, value]) => !isDeepStrictEqual(value, shared[name]));
  return differing.length > 0 ? { [field]: Object.fromEntries(differing) } : {};
}

/** As `routeText` gives it for the stored route. */
function storedName(route: Identity): string {
  return routeText({ ...route, consumes: route.consumes.toSorted(), produces: route.produces.toSorted() });
}

function storedHooks({ hooks }: ChainDescription): StoredHooks {
  return Object.fromEntries(CHAIN_HOOKS.filter((kind) => hooks[kind].length > 0).map((kind) => [kind, hooks[kind]]));
}
