import { duplicateFilter, repeatedNames } from '../chain/check-hooks.js';
import { priorityOf } from '../chain/order.js';
import { type Binding, optionsOf } from '../api/binding.js';
import { type Filter, WAY_IN } from '../api/filter.js';
import { isFromAdapter, type Key, slotOf } from '../api/key.js';
import type { Problem } from '../api/problems.js';
import { isPassOn } from '../api/route.js';
import { hasRegex } from '../routing/template.js';
import type { Scope } from './collect-routes.js';
import { hasPolicyBeyond } from './compare.js';
import type { ResolvedRoute } from './resolve-route.js';
import type { Selection } from './select.js';

const labelOf = ({ info }: ResolvedRoute): string => `${info.method} ${info.path}`;
const filtersOf = ({ chosen }: Selection): Filter[] => chosen.map(({ filter }) => filter);

/** Repeated names and missing keys. A fault that many routes share is told once, by the first of them. */
export function checkChains(routes: readonly ResolvedRoute[], unmatched: Selection): Problem[] {
  const faults = new Map<string, { tell: (where: string) => Problem; first: string; more: number }>();
  const check = (selection: Selection, needs: readonly Key<unknown>[], label: string): void => {
    for (const tell of faultsOf(filtersOf(selection), needs)) {
      const { message } = tell('');
      const known = faults.get(message);
      if (known === undefined) faults.set(message, { tell, first: label, more: 0 });
      else known.more++;
    }
  };
  for (const resolved of routes) check(resolved, resolved.route.needs, labelOf(resolved));
  // With no route, no request hook runs, so nothing can be asked of keys.
  const unmatchedNames = repeatedNames(filtersOf(unmatched)).filter(
    (name) => !faults.has(duplicateFilter(name, '').message),
  );
  return [
    ...[...faults.values()].map(({ tell, first, more }) => tell(`on ${first}${more > 0 ? ` and ${more} more` : ''}`)),
    ...unmatchedNames.map((name) => duplicateFilter(name, 'among the providers')),
  ];
}

function* faultsOf(filters: readonly Filter[], needs: readonly Key<unknown>[]): Generator<(where: string) => Problem> {
  for (const name of repeatedNames(filters)) yield (where) => duplicateFilter(name, where);
  if (needs.length === 0 && !filters.some((filter) => filter.needs?.length)) return;

  // A filter counts from its first hook. One with none on the way in comes after all of it, and provides nothing.
  const phaseOf = (filter: Filter): number => [...WAY_IN.map((hook) => filter[hook]), true].findIndex(Boolean);
  const inOrder = filters.toSorted((a, b) => phaseOf(a) - phaseOf(b));
  const provided = new Set<symbol>();
  for (const filter of [...inOrder, undefined]) {
    for (const key of filter === undefined ? needs : (filter.needs ?? [])) {
      if (isFromAdapter(key) || provided.has(slotOf(key))) continue;
      const late = inOrder.find(
        (other) => other !== filter && other.provides?.some((each) => slotOf(each) === slotOf(key)),
      );
      const laterPhase =
        late !== undefined &&
        (filter === undefined || phaseOf(late) > phaseOf(filter) || phaseOf(late) === WAY_IN.length);
      yield (where) => keyNotProvided(where, key, filter, late, laterPhase);
    }
    if (filter !== undefined && phaseOf(filter) < WAY_IN.length)
      for (const key of filter.provides ?? []) provided.add(slotOf(key));
  }
}

function keyNotProvided(
  where: string,
  key: Key<unknown>,
  consumer: Filter | undefined,
  late: Filter | undefined,
  laterPhase: boolean,
): Problem {
  const who = consumer === undefined ? 'the handler' : `filter "${consumer.name}" (priority ${priorityOf(consumer)})`;
  let why =
    'no filter there provides it. Add one that lists it in provides, or give the route the binding that brings one.';
  if (late !== undefined) {
    why = `"${late.name}", which provides it, runs `;
    why +=
      laterPhase || consumer === undefined
        ? 'in a later phase. Provide it from an earlier hook.'
        : `later (priority ${priorityOf(late)}). Move it forward: configure(filter, { priority: ${priorityOf(consumer) - 1} }).`;
  }
  return { code: 'KEY_NOT_PROVIDED', message: `${where}, ${who} needs the key "${key.name}", but ${why}` };
}

/** A binding that changes nothing is most likely a guard that was never registered. */
export function checkBindingsUsed(
  app: Scope,
  scopes: readonly Scope[],
  routes: readonly ResolvedRoute[],
  unmatched: Selection,
): Problem[] {
  const carriers = carriersOf(routes);
  return [
    ...unusedIn(app, carriers.get(app) ?? [], () => true, unmatched.usedBindings),
    ...scopes.flatMap((scope) => unusedIn(scope, carriers.get(scope), () => true)),
  ];
}

/** The same for some of the bindings of a host's guards. */
export function checkBindingsUsedIn(
  scopes: readonly Scope[],
  routes: readonly ResolvedRoute[],
  isChecked: (binding: Binding<unknown>) => boolean,
): Problem[] {
  const carriers = carriersOf(routes);
  return scopes.flatMap((scope) => unusedIn(scope, carriers.get(scope), isChecked));
}

function carriersOf(routes: readonly ResolvedRoute[]): Map<Scope, ResolvedRoute[]> {
  const carriers = new Map<Scope, ResolvedRoute[]>();
  for (const resolved of routes) {
    for (const { scope } of resolved.carried) {
      const ofScope = carriers.get(scope) ?? [];
      ofScope.push(resolved);
      carriers.set(scope, ofScope);
    }
  }
  return carriers;
}

function unusedIn(
  scope: Scope,
  carriers: readonly ResolvedRoute[] | undefined,
  isChecked: (binding: Binding<unknown>) => boolean,
  usedUnmatched?: ReadonlySet<Binding<unknown>>,
): Problem[] {
  return [...new Set(scope.bindings.map(({ binding }) => binding))].filter(isChecked).flatMap((binding) => {
    const why = whyUnused(binding, carriers, usedUnmatched?.has(binding) === true);
    if (why === undefined) return [];
    return { code: 'UNHEEDED_BINDING', message: `${scope.label} carries the binding "${binding.name}", but ${why}` };
  });
}

/** `carriers` are the routes that get the binding from one declaration. Undefined when all is well. */
function whyUnused(
  binding: Binding<unknown>,
  carriers: readonly ResolvedRoute[] | undefined,
  isUsedUnmatched: boolean,
): string | undefined {
  const { enforced, optional, usedBy } = optionsOf(binding);
  const fix = usedBy && `Add ${usedBy} to providers, or make it run there.`;
  const uses = ({ usedBindings }: ResolvedRoute): boolean => usedBindings.has(binding);
  const open = enforced ? carriers?.find((route) => !uses(route)) : undefined;
  if (open !== undefined) {
    return `no filter enforces it on ${labelOf(open)}. ${fix ?? 'Make the filter that it is for run there.'}`;
  }
  if (optional || isUsedUnmatched || carriers?.some(uses)) return undefined;
  if (carriers === undefined) return 'has no route under it. Check its prefix.';
  return `no filter heeds it there. ${fix ?? 'Register the filter that it is for, or make it with { optional: true }.'}`;
}

/** `fallback` is what a request would get if it missed this route. There is one only in front of a host. */
export function checkPassOn(resolved: ResolvedRoute, fallback: ResolvedRoute | undefined): Problem[] {
  if (!isPassOn(resolved.route.handler)) return [];
  const label = labelOf(resolved);
  if (fallback === undefined) {
    return [
      { code: 'PASS_ON_WITHOUT_HOST', message: `${label} is passed on, but to no host. Give createApp host: true.` },
    ];
  }
  if (!hasRegex(resolved.route.template) || !hasPolicyBeyond(resolved, fallback)) return [];
  const message = `${label} has a regex: a path that misses it would reach the host without this route's policy. Use a plain {variable}, or an area.`;
  return [{ code: 'REGEX_ON_PASS_ON', message }];
}
