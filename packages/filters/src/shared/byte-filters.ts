import type { Filter } from '@sluice/core';

const known = new WeakSet<Filter>();

/** Notes a filter whose `writeBody` hook does the same for text as for its bytes. */
export function takingBytes<F extends Filter>(filter: F): F {
  known.add(filter);
  return filter;
}

/** A hook that masks text may well let bytes pass. */
export function mayNeedText(filter: Filter): boolean {
  return filter.writeBody !== undefined && !known.has(filter);
}
