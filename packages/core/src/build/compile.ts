import type { Filter } from '../api/filter.js';
import { HostContext } from '../api/host-keys.js';
import { slotOf } from '../api/key.js';
import type { Problem } from '../api/problems.js';
import { isPassOn } from '../api/route.js';
import { Router } from '../routing/router.js';
import { chainOf, CompiledRoute, type Link } from './compiled-route.js';
import { Enforced } from './enforced.js';
import { forUpgrades } from './exemptions.js';
import { HostPlanner } from './host-plans.js';
import type { Chain, Plans, RoutePlan } from './plan.js';
import type { ResolvedApp } from './resolve-app.js';
import type { ResolvedRoute } from './resolve-route.js';
import type { Selection } from './select.js';

/** `onFilters` hears of the filters that a host's routes bring later. */
export function compile(
  app: ResolvedApp,
  link: Link,
  onFilters: (filters: readonly Filter[]) => void,
): Plans & { readonly inHost: HostPlanner; readonly needsContext: boolean } {
  const { host, limits, providers, onError, outages, buffered } = app;
  // Routes with the same filters share one chain, which keeps a large app small and its hooks in the cache.
  const places = new Map(app.filters.map((filter, place) => [filter, place]));
  const chains = new Map<string, Chain>();
  const shared = (selection: Selection): Chain => {
    const key = selection.chosen.map(({ filter }) => places.get(filter)).join();
    const chain = chains.get(key) ?? chainOf(selection, link);
    chains.set(key, chain);
    return chain;
  };
  const plan = (resolved: ResolvedRoute): RoutePlan => {
    const unexempted = isPassOn(resolved.route.handler) ? forUpgrades(resolved) : undefined;
    const upgrades = unexempted && new CompiledRoute(unexempted, shared(unexempted), limits, link);
    return new CompiledRoute(resolved, shared(resolved), limits, link, upgrades);
  };
  const areas = app.prefixes.map(({ template, fallback }) => ({
    template,
    fallback: fallback && plan(fallback),
  }));
  const router = new Router(app.routes.map(plan), areas, host);
  const enforced = new Enforced(router);
  if (host)
    for (const route of [...app.routes, ...app.prefixes.flatMap(({ fallback }) => fallback ?? [])]) enforced.add(route);
  const plans = {
    host,
    router,
    enforced,
    unmatched: { info: undefined, chain: shared(app.unmatched), limits },
    mappers: new Map([...providers.mappers].map(([slot, hook]) => [slot, link(hook)])),
    codecs: providers.codecs,
    completes: [...chains.values()].some((chain) => chain.complete.length > 0),
    needsContext: app.filters.some(needsContext),
    onError,
    outages,
    buffered,
    inHost: new HostPlanner(app, link, enforced, (filters) => {
      plans.completes ||= filters.some((filter) => filter.complete !== undefined);
      plans.needsContext ||= filters.some(needsContext);
      onFilters(filters);
    }),
  };
  return plans;
}

function needsContext({ needs }: Filter): boolean {
  return needs?.some((key) => slotOf(key) === slotOf(HostContext)) === true;
}

export function checkDuplicateRoutes({ router }: Plans): Problem[] {
  return router.duplicates.map(([first, second]) => ({
    code: 'DUPLICATE_ROUTE',
    message: `No request can tell ${second.method} ${second.path} from ${first.method} ${first.path}. Remove one, or give them different consumes or produces.`,
  }));
}
