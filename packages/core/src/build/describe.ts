import { priorityOf } from '../chain/order.js';
import type { Limits } from '../http/limits.js';
import { type Binding, type BindingValue, isDocumentation, optionsOf } from '../api/binding.js';
import type { RouteInfo } from '../api/contexts.js';
import type { AppDescription, BindingDescription, ChainDescription, RouteDescription } from '../api/description.js';
import { type Filter, isReportOnly, ownerOf } from '../api/filter.js';
import { isPassOn } from '../api/route.js';
import { checkPolicy } from './check-policy.js';
import { hasPolicyBeyond } from './compare.js';
import { chainOf } from './compiled-route.js';
import { enforcedPart } from './enforced.js';
import { restrictionsOf } from './exemptions.js';
import type { ResolvedApp } from './resolve-app.js';
import type { ResolvedRoute } from './resolve-route.js';
import type { Selection } from './select.js';

const REPORT_ONLY = { reportOnly: true } as const;

export function describe(app: ResolvedApp, policies: boolean): AppDescription {
  const { host, routes, prefixes, areas, unmatched, providers } = app;
  const all = [...routes, ...prefixes.flatMap(({ fallback }) => fallback ?? [])];
  // A copy throughout, so that no reader can change what the next one sees.
  const plain: AppDescription = structuredClone({
    version: 1,
    host,
    routes: all.map(describeRoute),
    areas: areas.map(({ path, scope }) => ({
      path,
      bindings: scope.bindings.filter((each) => !isDocumentation(each)).map(describeBinding),
      filters: scope.filters.map(({ name }) => name),
    })),
    unmatched: describeChain(unmatched, undefined),
    mappers: [...providers.mappers.values()].map(({ name }) => name),
  });
  if (!policies) return plain;
  return {
    ...plain,
    routes: all.map((resolved, index) => describeWithPolicies(app, resolved, plain.routes[index])),
    unmatched: withPolicies(plain.unmatched, unmatched, limitsOf(app), undefined),
  };
}

export function describeWithPolicies(
  app: ResolvedApp,
  resolved: ResolvedRoute,
  described: RouteDescription = structuredClone(describeRoute(resolved)),
): RouteDescription {
  const { info, route, documentation } = resolved;
  const fallback = app.fallbackFor(resolved);
  const closesOtherMethods =
    described.declared &&
    isPassOn(route.handler) &&
    info.method !== '*' &&
    fallback !== undefined &&
    hasPolicyBeyond(restrictionsOf(enforcedPart(resolved)), enforcedPart(fallback));
  const limits = { ...limitsOf(app), ...route.limits };
  return { ...withPolicies(described, resolved, limits, info), info, documentation, closesOtherMethods };
}

function limitsOf({ limits, buffered }: ResolvedApp): Limits {
  return { ...limits, bufferedBytes: buffered.limit };
}

function withPolicies<T extends ChainDescription>(
  chain: T,
  { chosen }: Selection,
  limits: Limits,
  route: RouteInfo | undefined,
): T {
  const filters = chosen.map(({ filter }, index) => {
    const policy = filter.describePolicy?.(route);
    checkPolicy(filter.name, policy);
    const dependsOn = route && filter.dependsOn?.(route);
    return { ...chain.filters[index], policy, dependsOn, source: ownerOf(filter) as Filter };
  });
  return { ...chain, filters, limits };
}

function describeRoute(resolved: ResolvedRoute): RouteDescription {
  const { name, method, path, consumes, produces } = resolved.info;
  return {
    name,
    method,
    path,
    consumes,
    produces,
    answeredBy: isPassOn(resolved.route.handler) ? 'host' : 'handler',
    declared: resolved.route.isFallback !== true,
    bindings: resolved.carried.map((each) => ({
      ...describeBinding(each),
      from: each.scope.from,
      depth: each.depth,
      ...(isOnlyReported(each.binding, resolved) && REPORT_ONLY),
    })),
    ...describeChain(resolved, resolved.info),
  };
}

function isOnlyReported(binding: Binding<unknown>, { chosen }: Selection): boolean {
  const obeying = chosen.filter(({ filter }) => filter.reads?.includes(binding) || filter.bindings?.includes(binding));
  return obeying.length > 0 && obeying.every(({ filter }) => isReportOnly(filter));
}

function describeChain(selection: Selection, route: RouteInfo | undefined): ChainDescription {
  const hooks = Object.entries(chainOf(selection, (hook) => hook)).map(([kind, ofKind]) => {
    const runs = route !== undefined || (kind !== 'request' && kind !== 'aroundHandler');
    return [kind, runs ? ofKind.map(({ name }) => name) : []];
  });
  return {
    filters: selection.chosen.map(({ filter, reason }) => ({
      name: filter.name,
      priority: priorityOf(filter),
      // Only `true` counts: the promise of an async answer would pass for a guard.
      guards: route !== undefined && !isReportOnly(filter) && filter.guards?.(route) === true,
      ...(isReportOnly(filter) && REPORT_ONLY),
      reason,
    })),
    hooks: Object.fromEntries(hooks),
    skipped: selection.skipped,
  };
}

function describeBinding({ binding, value }: BindingValue<unknown>): BindingDescription {
  const { describe } = optionsOf(binding);
  return describe === undefined ? { name: binding.name } : { name: binding.name, value: String(describe(value)) };
}
