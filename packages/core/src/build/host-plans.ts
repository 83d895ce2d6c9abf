import { byPriority } from '../chain/order.js';
import { optionsOf } from '../api/binding.js';
import type { Filter } from '../api/filter.js';
import type { HostMatch, HostRules, RouteInHost } from '../api/host-routes.js';
import { Principal, slotOf } from '../api/key.js';
import { ConfigError, type Problem } from '../api/problems.js';
import { asEnforced, withAllEnforced } from './as-enforced.js';
import { checkBindingsUsedIn, checkChains } from './check-chains.js';
import { withValues } from './collect-routes.js';
import { hasPolicyBeyond } from './compare.js';
import { chainOf, CompiledRoute, type Link, resolvedOf } from './compiled-route.js';
import type { Enforced } from './enforced.js';
import { forUpgrades } from './exemptions.js';
import type { HostPlans, RoutePlan, Sequel } from './plan.js';
import { checkedByFilters, type ResolvedApp } from './resolve-app.js';
import { choosesCallerBy, type ResolvedInHost, resolveInHost } from './resolve-in-host.js';
import type { ResolvedRoute } from './resolve-route.js';

/** By one key after another. */
type Cache<T> = WeakMap<object, Map<object | undefined, T>>;

const filtersOf = ({ chosen }: ResolvedRoute): Filter[] => chosen.map(({ filter }) => filter);

/** Makes the plans of a host's own routes, each when it is first needed. */
export class HostPlanner implements HostPlans {
  readonly #app: ResolvedApp;
  readonly #link: Link;
  readonly #enforced: Enforced;
  readonly #onFilters: (filters: readonly Filter[]) => void;
  readonly #plans = new WeakMap<RouteInHost, Cache<RoutePlan>>();
  readonly #sequels: Cache<Sequel> = new WeakMap();

  /** `onFilters` hears of the filters of each new plan. */
  constructor(app: ResolvedApp, link: Link, enforced: Enforced, onFilters: (filters: readonly Filter[]) => void) {
    this.#app = app;
    this.#link = link;
    this.#enforced = enforced;
    this.#onFilters = onFilters;
  }

  planFor(route: RouteInHost, own: RoutePlan, earlier: RoutePlan | undefined): RoutePlan {
    if (route.rules.length === 0 && earlier === undefined) return own;
    const known = this.#plans.get(route)?.get(own)?.get(earlier);
    if (known !== undefined) return known;
    const problems: Problem[] = [];
    const found = resolveInHost(this.#app, route, resolvedOf(own), earlier && resolvedOf(earlier), problems);
    this.#assertSound([found], problems, false);
    const upgrades = forUpgrades(found.resolved);
    const plan = this.#compile(found.resolved, upgrades && this.#compile(upgrades));
    const cache = this.#plans.get(route) ?? new WeakMap();
    this.#plans.set(route, cache);
    return remember(cache, own, earlier, plan);
  }

  check(matches: readonly HostMatch[], ownOf: (match: HostMatch) => RoutePlan): void {
    const problems: Problem[] = [];
    const guarded = matches.filter(({ route }) => route.rules.length > 0);
    const found = guarded.map((match) =>
      resolveInHost(this.#app, match.route, resolvedOf(ownOf(match)), undefined, problems),
    );
    this.#assertSound(found, problems, true);
    for (const match of guarded) this.planFor(match.route, ownOf(match), undefined);
  }

  /** A router's binding need only be used on one of its routes, which only a check of them all can tell. */
  #assertSound(found: readonly ResolvedInHost[], problems: Problem[], areAll: boolean): void {
    const routes = found.map(({ asWritten }) => asWritten);
    const scopes = [...new Set(found.flatMap((each) => each.scopes))];
    const known = new Set(this.#app.filters);
    const added = [...new Set(routes.flatMap(filtersOf))].filter((filter) => !known.has(filter));
    const all = [
      ...problems,
      ...checkChains(routes, this.#app.unmatched),
      ...checkBindingsUsedIn(scopes, routes, (binding) => areAll || optionsOf(binding).enforced === true),
      ...(added.length > 0 ? checkedByFilters([...known, ...added]) : []),
    ];
    if (all.length > 0) throw new ConfigError([...new Map(all.map((each) => [each.message, each])).values()]);
  }

  #compile(resolved: ResolvedRoute, upgrades?: CompiledRoute): CompiledRoute {
    this.#enforced.add(resolved);
    const inScopes = resolved.candidates.map(({ filter }) => filter);
    this.#onFilters([...inScopes, ...resolved.route.scopes.flatMap(({ filters }) => filters)]);
    return new CompiledRoute(resolved, chainOf(resolved, this.#link), this.#app.limits, this.#link, upgrades);
  }

  opens(rules: HostRules, root: RoutePlan): boolean {
    const route = { method: '*', path: '/', rules: [{ ...rules }], isUnder: () => true };
    const { resolved } = resolveInHost(this.#app, route, resolvedOf(root), undefined, []);
    // A guard that is mounted ahead of no route gets no plan, and still protects a file server's files.
    this.#enforced.add(resolved);
    const cancels = resolved.carried.some(
      ({ binding, depth }) => depth === 0 && optionsOf(binding).lifts !== undefined,
    );
    const isGuarded = filtersOf(resolved).some((filter) => filter.guards?.(resolved.info));
    return !isGuarded && (cancels || hasPolicyBeyond(resolvedOf(root), resolved));
  }

  choosesCaller({ bindings, filters }: HostRules): boolean {
    const all = [...this.#app.filters, ...filters];
    return withValues(bindings).some(({ binding }) => all.some((filter) => choosesCallerBy(filter, binding)));
  }

  sequelOf(passed: RoutePlan, next: RoutePlan): Sequel {
    const known = this.#sequels.get(passed)?.get(next);
    return known ?? remember(this.#sequels, passed, next, this.#sequel(passed, next));
  }

  #sequel(passed: RoutePlan, next: RoutePlan): Sequel {
    const [before, after] = [resolvedOf(passed), resolvedOf(next)];
    const ran = new Set<unknown>(filtersOf(before));
    const readsOtherwise = ({ reads = [], bindings = [] }: Filter): boolean =>
      [...reads, ...bindings].some((binding) => {
        const [was, is] = [before.info.getAll(binding), after.info.getAll(binding)];
        return was.length !== is.length || was.some((value, at) => value !== is[at]);
      });
    const left = before.chosen.filter(({ filter }) => !after.chosen.some((other) => other.filter === filter));
    const both = { ...after, chosen: [...left, ...after.chosen].sort((a, b) => byPriority(a.filter, b.filter)) };
    const forgetsCaller = left.some(({ filter }) => filter.provides?.some((key) => slotOf(key) === slotOf(Principal)));
    return {
      // Whatever ran on the way in must see the way out.
      plan: left.length === 0 ? next : new CompiledRoute(both, chainOf(both, this.#link), this.#app.limits, this.#link),
      forgetsCaller,
      isStricter:
        forgetsCaller ||
        hasPolicyBeyond(withAllEnforced(after), withAllEnforced(before)) ||
        filtersOf(after).some(readsOtherwise),
      request: next.chain.request.map((hook) => {
        const filter = hook.owner as Filter;
        const isDue = !ran.has(filter) || Boolean(asEnforced(filter).guards?.(next.info)) || readsOtherwise(filter);
        return { hook, isDue, provides: filter.provides ?? [] };
      }),
      aroundHandler: next.chain.aroundHandler.filter(
        ({ owner }) => !ran.has(owner) || next.guards.includes(owner as object),
      ),
    };
  }
}

function remember<T>(cache: Cache<T>, first: object, second: object | undefined, value: T): T {
  cache.set(first, (cache.get(first) ?? new Map<object | undefined, T>()).set(second, value));
  return value;
}
