// How a host's route has changed: who may call it, and each chain that its guards give it.

import { isWithin, NOBODY, whoText } from '../audit/access.js';
import { type HostName, hostName } from '../audit/variants.js';
import { routeText } from '../audit/words.js';
import { groupedBy } from '../base/fields.js';
import { listText } from '../base/words.js';
import { withPlainMount } from '../hosts/listing.js';
import type { Snapshot, StoredChain, StoredHostChain, StoredHostRoute } from '../snapshot/format.js';
import { compareAccess, newCaller } from './access.js';
import { added, changed, type Finding, paired, removed, widestOf, without } from './change.js';
import { compareRoutes } from './routes.js';

export interface ComparedHostRoute {
  readonly route: StoredHostRoute;
  readonly stays: boolean;
  readonly findings: readonly Finding[];
}

/** A snapshot, with the chain of each of the app's routes by its name. */
interface Side {
  readonly snapshot: Snapshot;
  readonly own: ReadonlyMap<string, StoredChain>;
}

export function compareHostRoutes(stored: Snapshot, taken: Snapshot): ComparedHostRoute[] {
  if (taken.hostRoutes === undefined) return [];
  const [before, after] = [sideOf(stored), sideOf(taken)];
  // A snapshot without the host's routes still says what they ran before they had guards.
  if (stored.hostRoutes === undefined)
    return taken.hostRoutes.map((route) => ({
      route,
      stays: true,
      findings: compareChains(before, undefined, after, route.chains),
    }));
  const old = new Map(stored.hostRoutes.map((route) => [keyOf(route), route]));
  // Version 2 has one route for all its variants.
  const keyInStored = (route: StoredHostRoute): string =>
    keyOf(stored.version === 2 ? { ...route, variant: undefined } : route);
  const kept = new Set(taken.hostRoutes.map(keyInStored));
  const gone = stored.hostRoutes.filter((route) => !kept.has(keyOf(route)));
  return [
    // What a route that is gone leaves to others is told of on those.
    ...gone.map((route) => ({ route, stays: false, findings: [removed('is gone', 'narrower')] })),
    ...taken.hostRoutes.map((is) => {
      const was = old.get(keyInStored(is));
      if (was === undefined) return { route: is, stays: false, findings: [newHostRoute(is)] };
      const passed = without(was.after ?? [], is.after ?? []).flatMap((name) => old.get(name) ?? []);
      const findings = [
        ...compareChains(before, was.chains, after, is.chains),
        ...compareCallers(was, is),
        ...compareOrder(before, passed, after, is),
      ];
      return { route: is, stays: true, findings };
    }),
  ];
}

function keyOf(route: HostName): string {
  return withPlainMount(hostName(route));
}

/** Requests that met one of `passed` first now come straight to `route`. A swap shows here too, on the one that moved up. */
function compareOrder(
  before: Side,
  passed: readonly StoredHostRoute[],
  after: Side,
  route: StoredHostRoute,
): Finding[] {
  const mayHaveRefusedMore = ({ chains, access }: StoredHostRoute): boolean => {
    // With no guard, the path alone decides, whichever route answers.
    if (chains === undefined && route.chains === undefined) return false;
    // One check may decide otherwise on another route, for it reads that route's parameters.
    if (access.some(({ checks, guards }) => checks ?? guards)) return true;
    return widestOf(compareChains(before, chains, after, route.chains)) !== 'narrower';
  };
  const names = passed.filter(mayHaveRefusedMore).map(hostName);
  if (names.length === 0) return [];
  return [
    changed(`no longer comes after ${listText(names, 3)}, and may get requests that were refused there`, 'unknown'),
  ];
}

function sideOf(snapshot: Snapshot): Side {
  return { snapshot, own: new Map(snapshot.routes.map((route) => [routeText(route), route])) };
}

function whoMayCall({ access }: StoredHostRoute): string {
  return access.map(whoText).sort().join('; or ');
}

function newHostRoute(route: StoredHostRoute): Finding {
  const isReached = route.access.some((access) => !isWithin(access, NOBODY));
  const finding = added(`is new, for ${whoMayCall(route)}`, isReached ? 'wider' : 'narrower');
  return { ...finding, caller: route.access[0] && newCaller(NOBODY, route.access[0]) };
}

function compareCallers(was: StoredHostRoute, is: StoredHostRoute): Finding[] {
  // A change that leaves the words alone is one of code, and is told of on the chain that has it.
  if (whoMayCall(was) === whoMayCall(is)) return [];
  const admitted = is.access.filter((access) => !was.access.some((old) => isWithin(access, old)));
  const findings = admitted.flatMap((access) => was.access.flatMap((old) => compareAccess(old, access) ?? []));
  const isOnePolicy = was.access.length === 1 && is.access.length === 1;
  const finding = changed(`changed who may call from ${whoMayCall(was)} to ${whoMayCall(is)}`, widestOf(findings));
  return [{ ...finding, caller: isOnePolicy ? findings[0]?.caller : undefined }];
}

type Chains = readonly StoredHostChain[] | undefined;

function compareChains(before: Side, were: Chains, after: Side, are: Chains): Finding[] {
  const between = (was: StoredChain, is: StoredChain, behind: string | undefined): Finding[] =>
    compareRoutes(before.snapshot, was, after.snapshot, is).map((finding) =>
      // The example of a witness need not pass that guard.
      behind === undefined
        ? finding
        : { ...finding, text: `${finding.text}, for requests that also match ${behind}`, caller: undefined },
    );
  const findings = paired(numbered(were), numbered(are), ({ key }) => key).flatMap(({ was, is, either: { chain } }) => {
    if (was && is) return between(was.chain, is.chain, chain.behind);
    const others = was ? counterparts(chain, are, after) : counterparts(chain, were, before);
    if (others.length === 0)
      return [changed(`is ${was ? 'no longer' : 'now'} reached through ${chain.through}`, 'unknown')];
    return others.flatMap((other) => (was ? between(chain, other, chain.behind) : between(other, chain, chain.behind)));
  });
  return [...groupedBy(findings, ({ text }) => text).values()].map((same) => ({
    ...same[0],
    direction: widestOf(same),
  }));
}

/** A host may have one route twice, with other guards. */
function numbered(chains: Chains = []): { key: string; chain: StoredHostChain }[] {
  const groups = groupedBy(chains, ({ through, behind }) => JSON.stringify([through, behind]));
  return [...groups].flatMap(([key, same]) => same.map((chain, at) => ({ key: `${key} ${at}`, chain })));
}

/** The chains of the other snapshot that the requests of one which came or went may meet. */
function counterparts({ through, behind }: StoredHostChain, others: Chains, { own }: Side): readonly StoredChain[] {
  if (others === undefined) return [own.get(through) ?? []].flat();
  const choices = [
    others.filter((other) => other.through === through && other.behind === behind),
    others.filter((other) => other.behind === behind),
    others.filter((other) => other.through === through && other.behind === undefined),
    others.filter((other) => other.behind === undefined),
  ];
  return choices.find(({ length }) => length > 0) ?? [];
}
