import { ConfigError } from '@sluice/core';
import type { ListedRoute } from './listing.js';

/**
 * Where a mounted guard may be meant for what directly follows it or for all that does, one that opens gets the narrow
 * meaning and one that restricts the wide. `authenticateWith` admits other callers and not fewer, so neither is safe.
 */
export function assertNoStrayGuards(listed: readonly ListedRoute[]): void {
  const mayAnswer = ({ place: { isRoute, isEverywhere } }: ListedRoute): boolean => isRoute || !isEverywhere;
  const reached = listed.filter((row) => row.place.strayGuard !== undefined && mayAnswer(row));
  const firsts = new Map(reached.toReversed().map((row) => [row.place.strayGuard, row]));
  if (firsts.size === 0) return;
  throw new ConfigError(
    [...firsts].map(([from, { method, path }]) => ({
      code: 'AMBIGUOUS_GUARD',
      message:
        `The authenticateWith in the guard of ${from} reaches ${method} ${path}, which it may not be meant for. ` +
        'Mount it with its router at a prefix of their own, or put it on each route. For all under a prefix, use an area.',
    })),
  );
}
