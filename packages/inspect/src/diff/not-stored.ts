import { isDeepStrictEqual } from 'node:util';
import { keyOf } from '../audit/policy.js';
import { hostName } from '../audit/variants.js';
import { listText } from '../base/words.js';
import { withPlainMount } from '../hosts/listing.js';
import { chainsIn, type Snapshot } from '../snapshot/format.js';
import { limitedTo } from '../snapshot/settings.js';
import { paired } from './change.js';
import { type Chain, chainOf } from './filters.js';

/** What is not compared because the stored snapshot lacks it. */
export function notYetStored(stored: Snapshot, now: Snapshot, file: string): string[] {
  const routes = paired(stored.routes, now.routes, keyOf).filter(({ was, is }) => was && is);
  const names = new Set(routes.flatMap(({ was, is }) => storedInPart(chainOf(stored, was), chainOf(now, is))));
  const merged = mergedIn(stored, now);
  const lacking = [
    ...(stored.version === 1 ? ["who may call, the filters' settings and code, and the limits"] : []),
    ...(stored.hostRoutes === undefined && now.hostRoutes !== undefined ? ["the host's routes"] : []),
    ...(stored.version === 2 && chainsIn(now).some(({ bindings }) => bindings.some(({ calls }) => calls?.length))
      ? ['the functions that checks use']
      : []),
    ...(merged.length > 0 ? [`the possibly new ${listText(merged)}`] : []),
    ...(names.size > 0 ? [`parts of the schemas of ${listText([...names])}`] : []),
  ];
  const which = stored.version === 1 ? `the version 1 snapshot ${file}` : file;
  return lacking.map((what) => `${what}, which --update would add to ${which}`);
}

/** Version 2 has one row for all that share a method and a path, so it does not say how many there were. */
function mergedIn({ version, hostRoutes: were = [] }: Snapshot, { hostRoutes = [] }: Snapshot): string[] {
  if (version !== 2) return [];
  const old = new Set(were.map((route) => withPlainMount(hostName(route))));
  return hostRoutes
    .filter(({ method, path, variant }) => variant !== undefined && old.has(withPlainMount(hostName({ method, path }))))
    .map(hostName);
}

function storedInPart(before: Chain, after: Chain): string[] {
  return Object.entries(after.filters ?? {}).flatMap(([name, { settings = {} }]) =>
    isDeepStrictEqual(limitedTo(before.filters?.[name]?.settings, settings), settings) ? [] : name,
  );
}
