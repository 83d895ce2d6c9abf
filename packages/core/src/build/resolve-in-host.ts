// A host's route has two sources of policy: its guards, and the app's route for the same path, which is an area's
// fallback or a `passOn` route. The guards are the nearer.

import { type BindingValue, optionsOf } from '../api/binding.js';
import type { Filter } from '../api/filter.js';
import type { HostRules, RouteInHost } from '../api/host-routes.js';
import { Principal, slotOf } from '../api/key.js';
import { validOptions } from '../api/options.js';
import type { Problem } from '../api/problems.js';
import { FilterChecker } from './check-filter.js';
import { BOUND, type Scope, withValues } from './collect-routes.js';
import { lifts } from './compare.js';
import { restrictionsOf } from './exemptions.js';
import type { ResolvedApp } from './resolve-app.js';
import { type ResolvedRoute, Resolver } from './resolve-route.js';

export interface ResolvedInHost {
  readonly resolved: ResolvedRoute;
  /** With every binding that the guards were given, for the checks. */
  readonly asWritten: ResolvedRoute;
  /** One for each of the route's rules. */
  readonly scopes: readonly Scope[];
}

const scopeOfRules = new WeakMap<HostRules, Scope>();

/** `earlier` is the app's route for the request as it was sent, if the host has since made another of it. */
export function resolveInHost(
  app: ResolvedApp,
  route: RouteInHost,
  own: ResolvedRoute,
  earlier: ResolvedRoute | undefined,
  problems: Problem[],
): ResolvedInHost {
  // New ones, for each tells of a fault only once, and leaves the filter out from then on.
  const checker = new FilterChecker(problems);
  const resolver = new Resolver(app.scope, app.providers, app.areas, checker, problems);
  const scopes = route.rules.map((rules) => scopeOf(rules, route, checker, problems));
  const kept = earlier === undefined ? [] : [restrictionsBeyond(earlier, own)];
  const isDeclared = own.route.isFallback !== true;
  const named =
    isDeclared || scopes.length === 0 ? {} : { name: labelOf(route), method: route.method, path: route.path };
  const resolve = (guards: readonly Scope[]): ResolvedRoute =>
    resolver.resolve({
      ...own.route,
      ...named,
      scopes: [...guards, ...kept, ...(isDeclared || guards.length === 0 ? own.route.scopes : [])],
    });

  const asWritten = resolve(scopes);
  const held = [
    ...kept,
    ...own.route.scopes,
    ...app.areas
      .filter((area) => own.areas.includes(area.scope) && !route.isUnder(area.path))
      .map(({ scope }) => scope),
  ];
  const narrowed = scopes.map((scope, depth) => {
    const outer = [...held, ...scopes.filter((_, at) => at > depth && route.rules[at]?.isHeld)];
    const bindings = scope.bindings.filter((bound) => !mayCancel(bound, outer, asWritten));
    return bindings.length === scope.bindings.length ? scope : { ...scope, bindings };
  });
  const isNarrowed = narrowed.some((scope, at) => scope !== scopes[at]);
  return { resolved: isNarrowed ? resolve(narrowed) : asWritten, asWritten, scopes };
}

function labelOf({ method, path }: RouteInHost): string {
  return `${method} ${path}`;
}

function scopeOf(rules: HostRules, route: RouteInHost, checker: FilterChecker, problems: Problem[]): Scope {
  const label = `the guard of ${rules.from === 'route' ? labelOf(route) : rules.from}`;
  const { bindings } = validOptions(label, { bindings: rules.bindings }, { bindings: BOUND }, problems);
  const filters = checker.attached(rules.filters, `the filters of ${label}`);
  const scope = scopeOfRules.get(rules) ?? { from: rules.from, label, bindings: withValues(bindings), filters };
  scopeOfRules.set(rules, scope);
  return scope;
}

/** What `earlier` asks and `own` does not. Its exemptions were for another path. */
function restrictionsBeyond(earlier: ResolvedRoute, own: ResolvedRoute): Scope {
  const bindings = restrictionsOf(earlier).carried.filter(
    (each) =>
      optionsOf(each.binding).lifts === undefined &&
      !earlier.carried.some((nearer) => lifts(nearer, each)) &&
      !own.carried.some(({ scope }) => scope === each.scope),
  );
  const filters = earlier.chosen
    .filter(({ reason }) => reason.kind === 'attached' || reason.kind === 'dynamicFeature')
    .map(({ filter }) => filter)
    .filter(({ name }) => !own.chosen.some(({ filter }) => filter.name === name && filter.guards === undefined));
  const label = `the path as it was sent, ${earlier.info.path}`;
  return { from: `path ${earlier.info.path}`, label, bindings, filters };
}

/** Whether a binding could switch off what one of the `outer` scopes asks of a guard. */
function mayCancel(
  { binding }: BindingValue<unknown>,
  outer: readonly Scope[],
  { candidates }: ResolvedRoute,
): boolean {
  if (optionsOf(binding).widens === false) return false;
  const isCarried = outer.some(({ bindings }) => bindings.some((asked) => asked.binding === binding));
  if (isCarried && candidates.some(({ filter }) => choosesCallerBy(filter, binding))) return true;
  const isAskedOf = (filter: Filter): boolean =>
    outer.some(
      ({ filters, bindings }) =>
        filters.includes(filter) ||
        bindings.some(
          (asked) =>
            asked.binding !== binding &&
            optionsOf(asked.binding).lifts === undefined &&
            (filter.reads?.includes(asked.binding) || filter.bindings?.includes(asked.binding)),
        ) ||
        (filter.guards !== undefined &&
          bindings.some((asked) => asked.binding === binding && asked.value !== undefined)),
    );
  return candidates.some(({ filter }) => {
    const isRead = filter.guards !== undefined && filter.reads?.includes(binding) === true;
    return (isRead || filter.unless?.includes(binding) || isLiftedFor(filter, binding)) && isAskedOf(filter);
  });
}

/** Whether the binding tells this filter whom to believe, as `authenticateWith` tells `authenticate`. */
export function choosesCallerBy({ reads, provides }: Filter, binding: BindingValue<unknown>['binding']): boolean {
  const findsCaller = provides?.some((key) => slotOf(key) === slotOf(Principal)) === true;
  return findsCaller && optionsOf(binding).enforced === true && reads?.includes(binding) === true;
}

/** A report-only filter has no `guards`, and must still report what it would have refused. */
function isLiftedFor({ reads }: Filter, binding: BindingValue<unknown>['binding']): boolean {
  return optionsOf(binding).lifts !== undefined && reads?.includes(binding) === true;
}
