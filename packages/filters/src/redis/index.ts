import { createHash } from 'node:crypto';
import { checkOptions, is } from '@sluice/core/options';
import { type CacheStore, offerBytes } from '../cache/store.js';
import type { IdempotencyStore } from '../idempotency/store.js';
import type { RateLimitStore } from '../rate-limit/store.js';
import { bytesOf, Connection, type RedisClient, textOf } from './connection.js';
import { reserve } from './reserve.js';
import { type RedisSessions, redisSessions } from './sessions.js';

export type { RedisClient } from './connection.js';

/** Options of `redisStore`. */
export interface RedisStoreOptions {
  /** Starts every key. Give each service that shares a Redis its own. Default: "sluice". */
  readonly prefix?: string;
  /** How long a command may take before Redis counts as away. Default: 500. */
  readonly timeoutMs?: number;
}

const isClient = is.either(
  is.having(['ping', 'pSetEx'], 'a client of node-redis'),
  is.having(['ping', 'psetex'], 'of ioredis'),
);

// An empty argument stands for no value.
const COMPARE_AND_SET = `
local found = redis.call('GET', KEYS[1])
if (found or '') == ARGV[1] then
  if ARGV[2] == '' then redis.call('DEL', KEYS[1]) else redis.call('SET', KEYS[1], ARGV[2], 'PX', ARGV[3]) end
end
return found or nil
`;

/**
 * A store for `rateLimit`, `cache`, `idempotency` and `session`. The client stays yours to connect, to listen to for
 * errors and to close.
 *
 * A rate limit costs one atomic script for each request, and one more if `counts` gives it back. A session costs one
 * command. A cache hit costs one, two if the response has Vary, and three if it was stored for another spelling of that
 * header.
 *
 * @example
 * const store = redisStore(redis); // a connected client of node-redis or ioredis
 * const providers = [rateLimit({ limit: 100, windowMs: 60_000, store }), cache({ store })];
 */
export function redisStore(
  client: RedisClient,
  options: RedisStoreOptions = {},
): RateLimitStore & CacheStore & IdempotencyStore & RedisSessions {
  checkOptions('redisStore', { client }, { client: is.required(isClient) });
  checkOptions('redisStore', options, { prefix: is.string, timeoutMs: is.duration(1) });
  const { prefix = 'sluice', timeoutMs = 500 } = options;
  const redis = new Connection(client, timeoutMs);
  // Hashed, for a key may be long, and may hold an API key or a cookie.
  const keyOf = (kind: 'rate' | 'cache' | 'sessions' | 'idempotency', key: string): string =>
    `${prefix}:v1:${kind}:${createHash('sha256').update(key).digest('base64url')}`;
  const set = async (key: string, value: string | Uint8Array, ttlMs: number): Promise<void> =>
    void (await redis.set(keyOf('cache', key), value, ttlMs));

  const store: ReturnType<typeof redisStore> = {
    ...redisSessions((script, user, ...args) => redis.script(script, keyOf('sessions', user), ...args)),
    reserve: (key, charge) => reserve(redis, keyOf('rate', key), charge),
    async get(key) {
      const name = keyOf('cache', key);
      return textOf(await redis.run(name, () => client.get(name)));
    },
    set,
    async delete(key) {
      const name = keyOf('cache', key);
      await redis.run(name, () => client.del(name));
    },
    async compareAndSet(key, expected = '', value = '', ttlMs) {
      return textOf(await redis.script(COMPARE_AND_SET, keyOf('idempotency', key), expected, value, `${ttlMs}`));
    },
  };
  const getBytes = redis.bytesGetter();
  if (getBytes) offerBytes(store, { get: (key) => getBytes(keyOf('cache', key)).then(bytesOf), set });
  return store;
}
