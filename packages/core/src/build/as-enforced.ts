// To report what would be refused, routes are compared as they will be once their report-only filters are enforced.

import { type Filter, isReportOnly, ownerOf, REPORT_ONLY } from '../api/filter.js';
import type { ResolvedRoute } from './resolve-route.js';

const standIns = new WeakMap<Filter, Filter>();

/** Only for comparing, never to be run. It is the same object each time. */
export function asEnforced(filter: Filter): Filter {
  if (!isReportOnly(filter)) return filter;
  const written = ownerOf(filter) as Filter;
  const standIn = standIns.get(filter) ?? { ...filter, guards: written.guards?.bind(written), [REPORT_ONLY]: false };
  standIns.set(filter, standIn);
  return standIn;
}

export function withAllEnforced(route: ResolvedRoute): ResolvedRoute {
  return { ...route, chosen: route.chosen.map((each) => ({ ...each, filter: asEnforced(each.filter) })) };
}
