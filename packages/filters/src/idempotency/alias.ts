// In a store, a signed-in caller's record is kept under a key that also holds how they signed in, where every release
// looks for it. An alias under the caller's own key leads a try with other credentials to the same record.

import { parseRecord } from '../shared/stored-response.js';
import type { StoreKeys } from './identify.js';
import type { IdempotencyStore } from './store.js';

/** Where the record is: under the key of these credentials, unless an earlier try by this caller has chosen another key. */
export async function followAlias(store: IdempotencyStore, keys: StoreKeys, ttlMs: number): Promise<string> {
  if (keys.ofCredentials === undefined) return keys.ofCaller;
  const [alias, own] = [keys.ofCaller, await keys.ofCredentials()];
  const found = await store.compareAndSet(alias, undefined, JSON.stringify({ version: 1, aliasOf: own }), ttlMs);
  if (found === undefined) return own;
  const { version, aliasOf } = parseRecord(found);
  if (version !== 1 || typeof aliasOf !== 'string')
    throw new TypeError('A stored alias is damaged, or of a later version.');
  // This try may store a record, which the alias must outlast.
  await store.compareAndSet(alias, found, found, ttlMs);
  return aliasOf;
}
