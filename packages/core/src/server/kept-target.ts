// With `keepForHost` the host gets one path and the guards go by another. Only one chain runs, so it must do for all.

import { type Filter, isReportOnly } from '../api/filter.js';
import type { RoutePlan } from '../build/plan.js';
import type { Target } from '../http/path.js';
import type { Match, Router } from '../routing/router.js';

/** What the host gets in place of the path that routing uses, and the lists of `PathOptions`. */
export interface KeptTarget {
  readonly target: Target;
  readonly otherReadings: readonly string[];
  readonly alsoAs: readonly string[];
  readonly formerPaths: readonly string[];
}

const WILDCARD = '{rest:.*}';

/** Of `path` and those whose restrictions hold too, the one whose chain should run. */
export function strictestPath(router: Router<RoutePlan>, method: string, path: string, kept: KeptTarget): string {
  let strictest = path;
  for (const candidate of [...kept.alsoAs, ...kept.formerPaths]) {
    const [[own], [other]] = [router.peek(method, strictest), router.peek(method, candidate)];
    if (own === undefined || !other?.passesOn || own.restrictsBeyond(other)) continue;
    const counts = kept.alsoAs.includes(candidate) || (other !== own && !isAround(other, path));
    if (counts && (other.restrictsBeyond(own) || mayDecideByPath(other))) strictest = candidate;
  }
  return strictest;
}

/** R53 for the paths that the host may go by. The router has checked only `path`, which it matched. */
export function checkKept(
  { hostReadings }: Router<RoutePlan>,
  method: string,
  path: string,
  { route, siblings }: Match<RoutePlan>,
  { target, otherReadings, alsoAs, formerPaths }: KeptTarget,
  isUpgrade: boolean,
): void {
  hostReadings.refuseHiddenDots([target.path]);
  hostReadings.refuseStricter(method, otherReadings, route, siblings);
  const asksMore = (found: RoutePlan): boolean => {
    const other = (isUpgrade && found.forUpgrades) || found;
    return mayDecideByPath(other) || (!siblings.includes(found) && hostReadings.restrictsBeyond(other, route));
  };
  const unjudged = (paths: readonly string[]): string[] => paths.filter((other) => other !== path);
  hostReadings.refuseAny(method, unjudged(alsoAs), route, asksMore);
  // A former path may stand for the very page that is judged, as its data does.
  const isOwn = (other: RoutePlan): boolean => siblings.includes(other) || isAround(other, path);
  hostReadings.refuseAny(method, unjudged(formerPaths), route, (other) => !isOwn(other) && asksMore(other));
}

/** Whether it is the route of an area that holds `path`. What that path overrides of it is overridden on purpose. */
function isAround(route: RoutePlan, path: string): boolean {
  return route.path.endsWith(WILDCARD) && `${path}/`.startsWith(route.path.slice(0, -WILDCARD.length));
}

/** Whether passing its chain on one path says nothing of another. Roles and scopes are the same on every path. */
function mayDecideByPath({ guards, chain, info }: RoutePlan): boolean {
  const asksMoreThanRoles = (guard: Filter): boolean => {
    const callers = guard.describePolicy?.(info)?.callers;
    return callers === undefined || (callers.checks?.length ?? 0) > 0;
  };
  // Nothing is known of a filter with no `guards`, but a function that is bound for it is given the request.
  const callsBinding = (filter: Filter): boolean =>
    filter.guards === undefined &&
    !isReportOnly(filter) &&
    [...(filter.reads ?? []), ...(filter.bindings ?? [])].some((binding) => typeof info.get(binding) === 'function');
  return (
    (guards as readonly Filter[]).some(asksMoreThanRoles) ||
    chain.request.some(({ owner }) => callsBinding(owner as Filter))
  );
}
