// With `keepForHost` the host gets one path and the guards go by another. Only one chain runs, so it must do for all.

import { type Filter, isReportOnly } from '../api/filter.js';
import type { RoutePlan } from '../build/plan.js';
import { refusal } from '../http/error.js';
import type { Target } from '../http/path.js';
import type { Match, Router } from '../routing/router.js';

/** What the host gets in place of the path that routing uses, and the lists of `PathOptions`. */
export interface KeptTarget {
  readonly target: Target;
  readonly otherReadings: readonly string[];
  readonly alsoAs: readonly string[];
  readonly formerPaths: readonly string[];
  /** Those of `formerPaths` that the host may route as they are. */
  readonly routed: readonly string[];
}

const WILDCARD = '{rest:.*}';
const TWO_POLICIES =
  'The request falls under the policies of two paths, and neither covers the other. An allowIf covers only the path that it is asked about.';

/** Of `path` and those whose restrictions hold too, the one whose chain should run. */
export function strictestPath(router: Router<RoutePlan>, method: string, path: string, kept: KeptTarget): string {
  let strictest = path;
  for (const candidate of [...kept.alsoAs, ...kept.formerPaths]) {
    const [[own], [other]] = [router.peek(method, strictest), router.peek(method, candidate)];
    if (own === undefined || !other?.passesOn || own.restrictsBeyond(other)) continue;
    const counts = kept.alsoAs.includes(candidate) || (other !== own && isWrittenFor(other, candidate, path, kept));
    if (counts && (other.restrictsBeyond(own) || mayDecideByPath(other))) strictest = candidate;
  }
  return strictest;
}

/** R53 for the paths that the host may go by. The router has checked only `path`, which it matched. */
export function checkKept(
  { hostReadings }: Router<RoutePlan>,
  method: string,
  path: string,
  match: Match<RoutePlan>,
  kept: KeptTarget,
  isUpgrade: boolean,
): void {
  const { target, otherReadings, alsoAs, formerPaths } = kept;
  for (const paths of [[target.path], alsoAs, formerPaths]) hostReadings.refuseHiddenDots(paths);
  if (otherReadings.length > 0) hostReadings.refuseStricter(method, otherReadings, match.route, match.siblings);
  if (findsUnjudged(hostReadings, method, path, match, kept, isUpgrade)) throw refusal(400, TWO_POLICIES);
}

/** Whether one of the paths whose restrictions hold too asks for more than `path`. With no method, for any method. */
export function findsUnjudged(
  hostReadings: Router<RoutePlan>['hostReadings'],
  method: string | undefined,
  path: string,
  { route, siblings }: Match<RoutePlan>,
  kept: KeptTarget,
  isUpgrade = false,
): boolean {
  const { alsoAs, formerPaths } = kept;
  const asksMore = (found: RoutePlan): boolean => {
    const other = (isUpgrade && found.forUpgrades) || found;
    return mayDecideByPath(other) || (!siblings.includes(found) && hostReadings.restrictsBeyond(other, route));
  };
  const finds = (paths: readonly string[], test: (other: RoutePlan) => boolean): boolean => {
    const unjudged = paths.filter((other) => other !== path);
    return unjudged.length > 0 && hostReadings.findsAny(method, unjudged, route, test);
  };
  // A former path may stand for the very page that is judged, as its data does.
  const isOfFormer = (other: RoutePlan): boolean =>
    !siblings.includes(other) && formerPaths.some((former) => isWrittenFor(other, former, path, kept));
  return finds(alsoAs, asksMore) || finds(formerPaths, (other) => isOfFormer(other) && asksMore(other));
}

/** Whether it spells out a part of `former` from where `path` differs. `/{team}` may take "/de" only by chance. */
function isWrittenFor(route: RoutePlan, former: string, path: string, { routed }: KeptTarget): boolean {
  if (isAround(route, path)) return false;
  if (routed.includes(former)) return true;
  const segments = path.split('/');
  const shared = former.split('/').findIndex((segment, at) => segment !== segments[at]) - 1;
  const rest = route.template.segments.slice(Math.max(shared, 0));
  return rest.some(({ kind }) => kind === 'literal' || kind === 'pattern');
}

/** Whether it is the route of an area that holds `path`. What that path overrides of it is overridden on purpose. */
function isAround(route: RoutePlan, path: string): boolean {
  return route.path.endsWith(WILDCARD) && `${path}/`.startsWith(route.path.slice(0, -WILDCARD.length));
}

const decidingByPath = new WeakMap<RoutePlan, boolean>();

/** Whether passing its chain on one path says nothing of another. Roles and scopes are the same on every path. */
function mayDecideByPath(route: RoutePlan): boolean {
  if (!decidingByPath.has(route)) decidingByPath.set(route, hasCheckOfItsOwn(route));
  return decidingByPath.get(route) === true;
}

function hasCheckOfItsOwn({ guards, chain, info }: RoutePlan): boolean {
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
