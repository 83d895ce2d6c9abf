/** Text under keys, for many machines. `redisStore` makes one. Every call must settle in bounded time. */
export interface CacheStore {
  get(key: string): Promise<string | undefined>;
  set(key: string, value: string, ttlMs: number): Promise<void>;
  delete(key: string): Promise<void>;
  /** The same keys with bytes for values. If it is there, it is used in place of `get` and `set`, and bodies need no base64. */
  readonly bytes?: {
    get(key: string): Promise<Uint8Array | undefined>;
    set(key: string, value: Uint8Array, ttlMs: number): Promise<void>;
  };
}
