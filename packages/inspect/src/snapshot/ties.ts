// The order of declaration matters in two places: between templates whose patterns rank the same, and between
// routes of one template whose media types fit equally well. Whether two patterns really overlap is not worked out.

import type { RouteDescription } from '@sluice/core';
import { parseTemplate } from '@sluice/core/http';
import { shareMethod } from '@sluice/hosts/paths';
import { templateKeyOf } from '../audit/policy.js';
import { groupedBy } from '../base/fields.js';

interface Placed {
  readonly route: RouteDescription;
  /** Without the names of its variables. */
  readonly template: string;
  readonly place: number;
}

/** For each route, those that may take a request of its own just because they were declared first. */
export function earlierInTies(routes: readonly RouteDescription[]): Map<RouteDescription, RouteDescription[]> {
  const placed = routes.map((route, place) => ({ route, place, template: templateKeyOf({ ...route, method: '' }) }));
  const groups = groupedBy(placed, ({ route }) => withoutPatterns(route.path));
  return new Map([...groups.values()].flatMap(earlierAmong));
}

/** The same for templates that differ only in their patterns. */
function withoutPatterns(path: string): string {
  return JSON.stringify(
    parseTemplate(path).segments.map((segment) => (segment.kind === 'pattern' ? 'pattern' : segment)),
  );
}

function earlierAmong(group: readonly Placed[]): [RouteDescription, RouteDescription[]][] {
  // A template ranks by its first route, of whatever method.
  const firsts = new Map(group.toReversed().map(({ template, place }) => [template, place]));
  const first = ({ template }: Placed): number => firsts.get(template) as number;
  const isAhead = (other: Placed, one: Placed): boolean =>
    other.template === one.template
      ? other.route.method === one.route.method && other.place < one.place
      : shareMethod(other.route.method, one.route.method) && first(other) < first(one);
  return group.map((one) => [one.route, group.filter((other) => isAhead(other, one)).map(({ route }) => route)]);
}
