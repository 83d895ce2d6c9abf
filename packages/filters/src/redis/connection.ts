import slotOf from 'cluster-key-slot';
import { Breaker } from './breaker.js';

/** A client of node-redis or of ioredis, for one server or for a cluster. */
export type RedisClient = {
  get(key: string): Promise<unknown>;
  del(key: string): Promise<unknown>;
  ping(): Promise<unknown>;
} & (
  | { pSetEx(key: string, ms: number, value: string): Promise<unknown> }
  | { psetex(key: string, ms: number, value: string): Promise<unknown> }
);

/** What else the clients have, each in its own form. */
interface Extras {
  eval(script: string, ...rest: unknown[]): Promise<unknown>;
  getBuffer?(key: string): Promise<unknown>;
  withTypeMapping?(mapping: Record<number, unknown>): Pick<RedisClient, 'get'>;
  /** Of a cluster: who serves each slot. ioredis lists addresses, the master's first. */
  readonly slots?: readonly (readonly string[] | { readonly master: { readonly address: string } } | undefined)[];
  readonly options?: { readonly keyPrefix?: string };
  readonly _keyPrefix?: string;
}

// node-redis's RESP_TYPES.BLOB_STRING.
const BLOB_STRING = 36;

/** Sends commands through the breaker of the server that holds their key, so that one shard's outage spares the others. */
export class Connection {
  readonly #client: RedisClient & Extras;
  readonly #timeoutMs: number;
  readonly #breakers = new Map<string | undefined, Breaker>();

  constructor(client: RedisClient, timeoutMs: number) {
    this.#client = client as RedisClient & Extras;
    this.#timeoutMs = timeoutMs;
  }

  run<T>(key: string, command: () => Promise<T>): Promise<T> {
    const shard = this.#shardOf(key);
    const breaker = this.#breakers.get(shard) ?? new Breaker(this.#timeoutMs);
    this.#breakers.set(shard, breaker);
    // A cluster's client sends PING to any node, or to all.
    return breaker.run(command, () => (this.#client.slots ? this.#eval('return 1', key, []) : this.#client.ping()));
  }

  script(script: string, key: string, ...args: string[]): Promise<unknown> {
    return this.run(key, () => this.#eval(script, key, args));
  }

  set(key: string, value: string | Uint8Array, ttlMs: number): Promise<unknown> {
    const client = this.#client;
    // Both take a Buffer for a string, but ioredis would write any other bytes as a list of numbers.
    const sent = (
      typeof value === 'string' ? value : Buffer.from(value.buffer, value.byteOffset, value.length)
    ) as string;
    return this.run(key, () =>
      'pSetEx' in client ? client.pSetEx(key, ttlMs, sent) : client.psetex(key, ttlMs, sent),
    );
  }

  /** A GET that leaves the value undecoded. Undefined for a client that has none, as node-redis 4. */
  bytesGetter(): ((key: string) => Promise<unknown>) | undefined {
    const mapped = this.#client.withTypeMapping?.({ [BLOB_STRING]: Buffer });
    const get = mapped?.get.bind(mapped) ?? this.#client.getBuffer?.bind(this.#client);
    return get && ((key) => this.run(key, () => get(key)));
  }

  #eval(script: string, key: string, args: string[]): Promise<unknown> {
    const client = this.#client;
    return 'pSetEx' in client
      ? client.eval(script, { keys: [key], arguments: args })
      : client.eval(script, 1, key, ...args);
  }

  /** Undefined for a single server, and for a cluster that the client has yet to learn. */
  #shardOf(key: string): string | undefined {
    const { slots } = this.#client;
    if (slots === undefined) return undefined;
    const { options, _keyPrefix: clientPrefix = options?.keyPrefix ?? '' } = this.#client;
    const servers = slots[slotOf(clientPrefix + key)];
    return servers && ('master' in servers ? servers.master.address : servers[0]);
  }
}

/** Only nil is no value. A client's type mapping can make a Buffer of any text. */
export function textOf(reply: unknown): string | undefined {
  if (typeof reply === 'string' || Buffer.isBuffer(reply)) return reply.toString();
  if (reply === null) return undefined;
  throw new TypeError("Redis's answer came as neither text nor a Buffer. Check the client's type mapping.");
}

export function bytesOf(reply: unknown): Uint8Array | undefined {
  if (reply instanceof Uint8Array) return reply;
  if (reply === null) return undefined;
  throw new TypeError("Redis's answer did not come as a Buffer. Check the client's type mapping.");
}
