import type { MaybePromise, RequestView } from '@sluice/core';
import { LRUCache } from 'lru-cache';
import { outage } from '../shared/outage.js';
import { bytesInMemory } from '../shared/stored-response.js';
import { fromBytes, fromText, toBytes, toText } from './formats.js';
import { CLOCK_SLACK_MS } from './freshness.js';
import type { CacheRecord } from './records.js';
import { byteAccessOf, type CacheStore } from './store.js';

export const FAILED = 'failed';

export type Stored = CacheRecord | undefined | typeof FAILED;

/** Where records are kept. It never throws: `request` is told of trouble, and goes on as with no cache. */
export interface Storage {
  get(key: string, request: RequestView): MaybePromise<Stored>;
  /** `until` is the time from which it may be dropped. False if it failed. */
  set(key: string, record: CacheRecord, until: number, request: RequestView): MaybePromise<boolean>;
  delete(key: string, request: RequestView): MaybePromise<void>;
}

export function memoryStorage(maxBytes: number): Storage {
  const records = new LRUCache<string, CacheRecord>({ maxSize: maxBytes, sizeCalculation: sizeOf });
  let clockOffset = -Infinity;
  return {
    get(key) {
      const offset = Date.now() - performance.now();
      // The clock has stepped back, which would add that much to every lifetime.
      if (offset < clockOffset - CLOCK_SLACK_MS) records.clear();
      clockOffset = offset;
      return records.get(key);
    },
    set: (key, record) => records.set(key, record).has(key),
    delete: (key) => void records.delete(key),
  };
}

// The objects around the data, so that many tiny records are bounded too.
const OVERHEAD_BYTES = 512;

function sizeOf(record: CacheRecord, key: string): number {
  const parts =
    record.kind === 'entry' ? [record.body ?? '', record.text ?? '', ...record.headers.flat()] : record.vary;
  return [key, ...parts].reduce((sum, part) => sum + bytesInMemory(part), OVERHEAD_BYTES);
}

export function sharedStorage(store: CacheStore): Storage {
  async function read(key: string): Promise<CacheRecord | undefined> {
    const value = await (byteAccessOf(store) ?? store).get(key);
    return value === undefined ? undefined : value instanceof Uint8Array ? fromBytes(value) : fromText(value);
  }
  const write = (key: string, record: CacheRecord, ttlMs: number): Promise<void> =>
    byteAccessOf(store)?.set(key, toBytes(record), ttlMs) ?? store.set(key, toText(record), ttlMs);
  return {
    get: (key, request) => surviving(request, () => read(key)),
    set: async (key, record, until, request) =>
      (await surviving(request, () => write(key, record, Math.max(1, until - Date.now())))) !== FAILED,
    delete: async (key, request) => void (await surviving(request, () => store.delete(key))),
  };
}

async function surviving<T>(request: RequestView, work: () => Promise<T>): Promise<T | typeof FAILED> {
  try {
    return await work();
  } catch (cause) {
    request.report(outage('cache: the store failed', cause));
    return FAILED;
  }
}
