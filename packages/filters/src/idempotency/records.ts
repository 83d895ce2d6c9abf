import type { MaybePromise } from '@sluice/core';
import { decodeBody, encodeBody, isPairs, parseRecord, type StoredBody } from '../shared/stored-response.js';
import type { IdempotencyStore } from './store.js';

export interface StoredResponse {
  readonly status: number;
  readonly headers: readonly (readonly [string, string])[];
  readonly body: StoredBody;
}

/** What became of the first request with a key. "lost": its handler ran, and there is no whole response to repeat. */
export type State =
  { readonly state: 'running' } | ({ readonly state: 'answered' } & StoredResponse) | { readonly state: 'lost' };

export type KeyRecord = State & { readonly fingerprint: string };

/** Where records are kept, each as a value that `===` tells from every other request's. */
export interface Records<Value> {
  encode(record: KeyRecord): Value;
  decode(value: Value): KeyRecord;
  /** As that of `IdempotencyStore`. */
  compareAndSet(
    key: string,
    expected: Value | undefined,
    value: Value | undefined,
    ttlMs: number,
  ): MaybePromise<Value | undefined>;
}

export function recordsIn(store: IdempotencyStore): Records<string> {
  return { encode: encodeRecord, decode: decodeRecord, compareAndSet: async (...args) => store.compareAndSet(...args) };
}

const VERSION = 1;

function encodeRecord({ state, ...record }: KeyRecord): string {
  const { body, ...rest } = record as Partial<StoredResponse>;
  const owner = state === 'running' ? crypto.randomUUID() : undefined;
  return JSON.stringify({ version: VERSION, state, ...rest, owner, ...encodeBody(body) });
}

/** Throws on what it cannot read: to take that for an unused key would run a handler twice. */
function decodeRecord(json: string): KeyRecord {
  const fields = parseRecord(json);
  const { version, state, fingerprint, owner, status, headers } = fields;
  if (version === VERSION && typeof fingerprint === 'string') {
    if (state === 'lost') return { state, fingerprint };
    if (state === 'running' && typeof owner === 'string') return { state, fingerprint };
    if (state === 'answered' && typeof status === 'number' && isPairs(headers))
      return { state, fingerprint, status, headers, body: decodeBody(fields) };
  }
  throw new TypeError('A stored record is damaged, or of a later version.');
}
