import { CHAIN_HOOKS } from '../audit/hooks.js';
import type { Snapshot, StoredFilter, StoredFilters, StoredHooks, StoredChain } from '../snapshot/format.js';
import { limitedTo } from '../snapshot/settings.js';
import { added, changed, type Direction, type Finding, removed, without } from './change.js';
import { compareSettings } from './settings.js';

/** The filters of a route, or of no route. */
export interface Chain {
  readonly hooks: StoredHooks;
  readonly guards: readonly string[];
  /** Undefined in version 1. */
  readonly filters: StoredFilters | undefined;
}

/** A finding, with the filter that it is about. */
interface FilterFinding extends Finding {
  readonly filter: string;
}

export function chainOf(snapshot: Snapshot, route?: StoredChain): Chain {
  const filters = snapshot.filters && { ...snapshot.filters, ...route?.filters };
  return { hooks: route?.hooks ?? snapshot.unmatched, guards: route?.guards ?? [], filters };
}

export function namesIn({ hooks }: Chain): string[] {
  return [...new Set(Object.values(hooks).flat())];
}

export function compareFilters(before: Chain, after: Chain): FilterFinding[] {
  const [had, has] = [namesIn(before), namesIn(after)];
  const stayed = has.filter((name) => had.includes(name));
  return [
    ...without(had, has).map((filter) => ({ filter, ...removed(`lost ${filter}`, whenLost(before, filter)) })),
    ...without(has, had).map((filter) => {
      const stored = after.filters?.[filter];
      return {
        filter,
        ...added(`gained ${filter}${stored?.reportOnly ? ', which only reports' : ''}`, whenGained(stored)),
      };
    }),
    ...compareHooks(before.hooks, after.hooks, stayed),
    ...stayed.flatMap((filter) =>
      compareFilter(filter, before.filters?.[filter], after.filters?.[filter]).map((finding) => ({
        filter,
        ...finding,
      })),
    ),
  ];
}

function whenLost({ filters, guards }: Chain, name: string): Direction {
  const filter = filters?.[name];
  return guards.includes(name) || (filter?.effect === 'restricts' && !filter.reportOnly) ? 'wider' : 'unknown';
}

/** A filter that states no effect may sign a caller in, or answer in the handler's place. */
function whenGained(filter: StoredFilter | undefined): Direction {
  return filter?.effect === undefined ? 'unknown' : filter.effect === 'opens' ? 'wider' : 'narrower';
}

function compareHooks(before: StoredHooks, after: StoredHooks, stayed: readonly string[]): FilterFinding[] {
  return CHAIN_HOOKS.flatMap((kind) => {
    const [was, is] = [before, after].map((hooks) => (hooks[kind] ?? []).filter((name) => stayed.includes(name))) as [
      string[],
      string[],
    ];
    const [oldOrder, newOrder] = [was.filter((name) => is.includes(name)), is.filter((name) => was.includes(name))];
    const moved = oldOrder.findIndex((name, at) => name !== newOrder[at]);
    const order = `now runs the ${kind} hook of ${newOrder[moved]} before that of ${oldOrder[moved]}`;
    return [
      ...without(was, is).map((filter) => ({ filter, ...removed(`lost the ${kind} hook of ${filter}`, 'unknown') })),
      ...without(is, was).map((filter) => ({ filter, ...added(`gained the ${kind} hook of ${filter}`, 'unknown') })),
      ...(moved < 0 ? [] : [{ filter: newOrder[moved] as string, ...changed(order, 'unknown') }]),
    ];
  });
}

function compareFilter(name: string, was: StoredFilter | undefined, is: StoredFilter | undefined): Finding[] {
  const reporting =
    was?.reportOnly === is?.reportOnly
      ? []
      : is?.reportOnly
        ? [changed(`now only reports what ${name} would refuse`, 'wider')]
        : [changed(`now enforces ${name}`, is?.effect === 'restricts' ? 'narrower' : 'unknown')];
  if (was === undefined || is === undefined) return reporting;
  // A hook that came or went is told of as such.
  const rewritten = Object.keys(is.code ?? {}).filter(
    (kind) => (kind === 'guards' || was.code?.[kind] !== undefined) && was.code?.[kind] !== is.code?.[kind],
  );
  return [
    ...reporting,
    ...compareSettings(`${name}.effect`, was.effect, is.effect),
    ...compareSettings(name, was.settings, is.settings && limitedTo(was.settings, is.settings)),
    ...rewritten.map((kind) => changed(`changed the code of ${name}.${kind}`, 'unknown')),
  ];
}
