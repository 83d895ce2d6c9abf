// An exemption is a binding that switches a filter off: one in its `unless`, or one without which it would guard.
// Beside a route's own rule the guard stays on, and the exemption still lifts what is further out.

import type { Binding } from '../api/binding.js';
import { includingUpgrades, opaqueParams } from '../api/engine-bindings.js';
import type { Filter } from '../api/filter.js';
import { asEnforced } from './as-enforced.js';
import { lifts } from './compare.js';
import type { ResolvedRoute } from './resolve-route.js';
import { FrozenRouteInfo } from './route-info.js';
import { select } from './select.js';

/** What an upgrade meets on a route that the host answers (R54). Undefined if that is the route as it is. */
export function forUpgrades(resolved: ResolvedRoute): ResolvedRoute | undefined {
  const { route, info, carried, candidates, chosen } = resolved;
  if (info.has(includingUpgrades)) return undefined;
  const infoWith = (keeps: (binding: Binding<unknown>) => boolean): FrozenRouteInfo =>
    new FrozenRouteInfo(
      route,
      info.bindings.filter(({ binding }) => keeps(binding)),
    );
  const bound = new Set(carried.map(({ binding }) => binding));
  const unexempted = select(candidates, bound, { ignoresUnless: true });
  const lifting = carried.filter((nearer) => carried.some((outer) => lifts(nearer, outer)));
  const exemptions = unexempted.chosen.flatMap((each) => {
    const filter = asEnforced(each.filter);
    if (filter.guards === undefined) return [];
    const flags = (filter.reads ?? []).filter((binding) => bound.has(binding) && info.get(binding) === undefined);
    if (!filter.guards(info)) return flags.filter((flag) => filter.guards?.(infoWith((other) => other !== flag)));
    // A flag that would guard by itself is a rule too, and must stay.
    return flags.filter(
      (flag) =>
        lifting.some(({ binding }) => binding === flag) && !filter.guards?.(infoWith((other) => other === flag)),
    );
  });
  if (exemptions.length === 0 && unexempted.chosen.length === chosen.length) return undefined;
  return {
    ...resolved,
    ...unexempted,
    info: infoWith((binding) => !exemptions.includes(binding)),
    carried: carried.filter(({ binding }) => !exemptions.includes(binding)),
  };
}

/** The route less the bindings that can refuse nobody there: its exemptions, and what only an idle guard reads. */
export function restrictionsOf(resolved: ResolvedRoute): ResolvedRoute {
  const { info, carried, candidates, chosen } = resolved;
  const isIdle = (filter: Filter): boolean => filter.guards !== undefined && !filter.guards(info);
  const mayRestrict = (binding: Binding<unknown>): boolean => {
    if (binding === includingUpgrades || binding === opaqueParams) return false;
    const readers = chosen.map(({ filter }) => filter).filter((filter) => filter.reads?.includes(binding));
    if (readers.length > 0) return !readers.every(isIdle);
    return !candidates.some(({ filter }) => filter.unless?.includes(binding));
  };
  return { ...resolved, carried: carried.filter(({ binding }) => mayRestrict(binding)) };
}
