import { isDeepStrictEqual } from 'node:util';
import { whoText } from '../audit/access.js';
import type { Snapshot, StoredChain } from '../snapshot/format.js';
import { compareAccess } from './access.js';
import { compareBindings } from './bindings.js';
import { added, changed, type Finding, removed, widestOf, without } from './change.js';
import { chainOf, compareFilters } from './filters.js';
import { compareHelpers } from './helpers.js';
import { compareSettings } from './settings.js';

export function guardedText({ guards }: StoredChain): string {
  return guards.length === 0 ? 'unguarded' : `guarded by ${guards.join(', ')}`;
}

/** How a request that took `was` fares now that it takes `is`. */
export function compareRoutes(before: Snapshot, was: StoredChain, after: Snapshot, is: StoredChain): Finding[] {
  const access = was.access && is.access && compareAccess(was.access, is.access);
  const guards = new Set([...was.guards, ...is.guards]);
  const filters = compareFilters(chainOf(before, was), chainOf(after, is));

  // A change in who may call is told through its cause, where that is a binding or a guard that came or went.
  let isAccessShown = false;
  const bindings = compareBindings(was.bindings, is.bindings).flatMap(({ usedBy, isOptOut, ...finding }): Finding[] => {
    if (isOptOut) return [{ ...finding, direction: finding.kind === 'added' ? 'wider' : 'narrower' }];
    if (usedBy === undefined) return [{ ...finding, direction: 'unknown' }];
    const effects = filters.filter(({ filter }) => usedBy.includes(filter));
    if (access === undefined || !usedBy.some((name) => guards.has(name))) {
      return effects.length > 0 ? [] : [{ ...finding, direction: 'narrower' }];
    }
    isAccessShown = true;
    return [{ ...finding, direction: access.direction, caller: access.caller }];
  });
  const guarding = compareGuards(was, is, isAccessShown ? undefined : access);

  return [
    ...(was.answeredBy === is.answeredBy ? [] : [changed(`is now answered by the ${is.answeredBy}`, 'unknown')]),
    ...filters.map(({ filter: _filter, ...finding }) => finding),
    ...bindings,
    ...compareHelpers(was.bindings, is.bindings),
    ...guarding,
    ...(access === undefined || isAccessShown || guarding.length > 0 ? [] : [access]),
    ...(was.limits || is.limits
      ? compareLimits(
          { ...before.limits, ...was.limits },
          { ...after.limits, ...is.limits },
          Object.keys({ ...was.limits, ...is.limits }),
        )
      : []),
  ];
}

function compareGuards(was: StoredChain, is: StoredChain, access: Finding | undefined): Finding[] {
  if (isDeepStrictEqual(was.guards, is.guards)) return [];
  // A name such as "authorize" does not say whom a route that was open now admits.
  const callers = was.guards.length === 0 && is.access?.admits === 'signed-in' ? `, for ${whoText(is.access)}` : '';
  const text = `is now ${guardedText(is)}${callers}`;
  const finding = without(was.guards, is.guards).length > 0 ? removed(text, 'wider') : added(text, 'narrower');
  return [
    access === undefined ? finding : { ...finding, direction: widestOf([finding, access]), caller: access.caller },
  ];
}

export function compareLimits(
  was: Snapshot['limits'] = {},
  is: Snapshot['limits'] = {},
  names: readonly string[] = Object.keys(was),
): Finding[] {
  return names.flatMap((name) => {
    const [old, current] = [was[name], is[name]];
    return old === undefined || current === undefined
      ? []
      : compareSettings(`limits.${name}`, { allows: old }, { allows: current });
  });
}
