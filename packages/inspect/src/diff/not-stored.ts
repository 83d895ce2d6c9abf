import { isDeepStrictEqual } from 'node:util';
import { keyOf } from '../audit/policy.js';
import { listText } from '../base/words.js';
import { chainsIn, type Snapshot } from '../snapshot/format.js';
import { limitedTo } from '../snapshot/settings.js';
import { paired } from './change.js';
import { type Chain, chainOf } from './filters.js';

/** What is not compared because the stored snapshot lacks it. */
export function notYetStored(stored: Snapshot, now: Snapshot, file: string): string[] {
  const routes = paired(stored.routes, now.routes, keyOf).filter(({ was, is }) => was && is);
  const names = new Set(routes.flatMap(({ was, is }) => storedInPart(chainOf(stored, was), chainOf(now, is))));
  const lacking = [
    ...(stored.version === 1 ? ["who may call, the filters' settings and code, and the limits"] : []),
    ...(stored.hostRoutes === undefined && now.hostRoutes !== undefined ? ["the host's routes"] : []),
    ...(stored.version === 2 && chainsIn(now).some(({ bindings }) => bindings.some(({ calls }) => calls?.length))
      ? ['the functions that checks use']
      : []),
    ...(names.size > 0 ? [`parts of the schemas of ${listText([...names])}`] : []),
  ];
  const which = stored.version === 1 ? `the version 1 snapshot ${file}` : file;
  return lacking.map((what) => `${what}, which --update would add to ${which}`);
}

function storedInPart(before: Chain, after: Chain): string[] {
  return Object.entries(after.filters ?? {}).flatMap(([name, { settings = {} }]) =>
    isDeepStrictEqual(limitedTo(before.filters?.[name]?.settings, settings), settings) ? [] : name,
  );
}
