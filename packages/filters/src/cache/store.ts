/** Text under keys, for many machines. `redisStore` makes one. Every call must settle in bounded time. */
export interface CacheStore {
  get(key: string): Promise<string | undefined>;
  set(key: string, value: string, ttlMs: number): Promise<void>;
  delete(key: string): Promise<void>;
}

/** A store's keys with bytes for values, so that bodies need no JSON or base64. */
export interface ByteAccess {
  get(key: string): Promise<Uint8Array | undefined>;
  set(key: string, value: Uint8Array, ttlMs: number): Promise<void>;
}

type Methods = Readonly<Record<'get' | 'set', object>>;

/** By the store's own methods, so that nothing goes around a wrapper of them, such as one that encrypts. */
const accesses = new WeakMap<object, ByteAccess>();

export function offerBytes({ get, set }: Methods, access: ByteAccess): void {
  accesses.set(get, access).set(set, access);
}

export function byteAccessOf({ get, set }: Methods): ByteAccess | undefined {
  const access = accesses.get(get);
  return access === accesses.get(set) ? access : undefined;
}
