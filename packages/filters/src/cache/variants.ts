// The responses of one URL, told apart by the request headers that Vary names (RFC 9111 §4.1).

import { andThen, type MaybePromise, type RequestView } from '@sluice/core';
import { CLOCK_SLACK_MS, discardAt } from './freshness.js';
import type { Entry, Variants } from './records.js';
import { usualSpelling } from './spelling.js';
import { FAILED, type Storage, type Stored } from './storage.js';

export interface Found {
  /** That which the request's response would have. */
  readonly key: string;
  /** Fresh or stale. */
  readonly entry: Entry | undefined;
  readonly hasFailed: boolean;
}

export function findEntry(storage: Storage, url: string, request: RequestView): MaybePromise<Found> {
  return andThen(storage.get(url, request), (record) => {
    if (record === FAILED || record?.kind !== 'variants') return found(url, record);
    return findVariant(storage, url, record, request);
  });
}

/**
 * A response is stored under the values that its handler saw, and only the usual spelling answers for the others.
 * Otherwise anyone could send "DE" to a handler that knows only "de", and so choose the language for all who send that.
 */
function findVariant(storage: Storage, url: string, variants: Variants, request: RequestView): MaybePromise<Found> {
  const key = variantKey(url, variants, request);
  return andThen(storage.get(key, request), (exact) => {
    const usualKey = exact === undefined ? variantKey(url, variants, request, usualSpelling) : key;
    return andThen(usualKey === key ? exact : storage.get(usualKey, request), (variant) => found(key, variant));
  });
}

/** Stores `entry` as the variant that these headers of the request select. False if the store failed. */
export function storeEntry(
  storage: Storage,
  url: string,
  request: RequestView,
  vary: readonly string[],
  entry: Entry,
): MaybePromise<boolean> {
  const until = discardAt(entry);
  if (vary.length === 0) return storage.set(url, entry, until, request);
  return andThen(storage.get(url, request), (record) => {
    const known =
      record !== FAILED && record?.kind === 'variants' && record.vary.join() === vary.join() ? record : undefined;
    const expiresAt = Math.max(until, known?.expiresAt ?? 0);
    const variants: Variants = { kind: 'variants', id: known?.id ?? crypto.randomUUID(), vary, expiresAt };
    // The index goes first: written last, it could undo an invalidation that came in between.
    return andThen(
      storage.set(url, variants, expiresAt, request),
      (isSet) => isSet && storage.set(variantKey(url, variants, request), entry, until, request),
    );
  });
}

function found(key: string, record: Stored): Found {
  if (record === FAILED || record?.kind !== 'entry') return { key, entry: undefined, hasFailed: record === FAILED };
  const now = Date.now();
  const isOfUse = record.createdAt <= now + CLOCK_SLACK_MS && (record.expiresAt > now || discardAt(record) > now);
  return { key, entry: isOfUse ? record : undefined, hasFailed: false };
}

function variantKey(
  url: string,
  { id, vary }: Variants,
  { headers }: RequestView,
  spell?: typeof usualSpelling,
): string {
  const values = vary.map((name) => {
    const value = headers.get(name);
    return value === undefined ? null : (spell?.(name, value) ?? value);
  });
  return `${url} ${id} ${JSON.stringify(values)}`;
}
