import { reply, route } from '@sluice/core';
import type { CacheStore } from '@sluice/filters/cache';
import { offerBytes } from '../src/cache/store.js';

/** A route whose body counts its runs. */
export function counting(headers: Record<string, string> = { 'cache-control': 'max-age=60' }, status = 200) {
  let runs = 0;
  return route(['GET', 'PUT'], '/', () => reply(status, `run ${++runs}`, headers));
}

export async function bodies(call, ...requests: RequestInit[]) {
  const seen: string[] = [];
  for (const request of requests) seen.push(await (await call('/', request)).text());
  return seen;
}

/** A store that takes bytes, as `redisStore` does. */
export function byteStore(values = new Map<string, Uint8Array>()): CacheStore {
  const unused = () => Promise.reject(new Error('Text was used in place of bytes.'));
  const store = { get: unused, set: () => unused(), delete: async (key) => void values.delete(key) };
  offerBytes(store, { get: async (key) => values.get(key), set: async (key, value) => void values.set(key, value) });
  return store;
}

/** A store that is asynchronous and holds text. */
export function textStore(values = new Map<string, string>()): CacheStore {
  return {
    get: async (key) => values.get(key),
    set: async (key, value) => void values.set(key, value),
    delete: async (key) => void values.delete(key),
  };
}
