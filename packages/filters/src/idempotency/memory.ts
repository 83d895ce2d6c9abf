import { fingerprint } from '../shared/fingerprint.js';
import { bytesInMemory } from '../shared/stored-response.js';
import type { KeyRecord, Records } from './records.js';

/** A record without a response, and the objects around it. */
const OVERHEAD_BYTES = 512;
/** The objects around a response, and around each of its headers. */
const RESPONSE_BYTES = 128;
const HEADER_BYTES = 96;
/** In this last part of the memory, a caller gets a new key only while its keys take less than this part of what is free. */
const RESERVE = 0.1;

/** Linked in the order of their last write. A Map has an order too, but finding its first entry slows with each deletion. */
interface Entry {
  readonly key: string;
  readonly holder: string;
  record: KeyRecord;
  expiresAt: number;
  responseBytes: number;
  older: Entry | undefined;
  newer: Entry | undefined;
}

/** To forget a live key would run its handler twice. So when full it drops responses, and then refuses new keys. */
export class MemoryStore {
  readonly #entries = new Map<string, Entry>();
  /** The bytes of each holder's keys. */
  readonly #held = new Map<string, number>();
  readonly #maxBytes: number;
  #keyBytes = 0;
  #responseBytes = 0;
  #oldest: Entry | undefined = undefined;
  #newest: Entry | undefined = undefined;
  /** No entry before this one holds a response. */
  #nextToDrop: Entry | undefined = undefined;

  constructor(maxBytes: number) {
    this.#maxBytes = maxBytes;
  }

  /** The records, with new keys counted as those of `caller`. */
  heldBy(caller: string): Records<KeyRecord> {
    return {
      encode: copyOf,
      decode: copyOf,
      compareAndSet: (key, expected, record, ttlMs) => {
        const now = performance.now();
        const entry = this.#entries.get(key);
        const live = entry !== undefined && entry.expiresAt > now ? entry : undefined;
        const found = live?.record;
        if (found !== expected) return found;
        if (entry !== undefined && (live === undefined || record === undefined)) this.#delete(entry);
        while (this.#oldest !== undefined && this.#oldest.expiresAt <= now) this.#delete(this.#oldest);
        if (record === undefined) return found;
        if (live !== undefined) this.#unlink(live);
        // A name may be long, and each key holds this.
        this.#append(live ?? this.#add(key, fingerprint(caller), record), record, now + ttlMs);
        return found;
      },
    };
  }

  #add(key: string, holder: string, record: KeyRecord): Entry {
    this.#checkRoom(key, holder);
    const entry = { key, holder, record, expiresAt: 0, responseBytes: 0, older: undefined, newer: undefined };
    this.#entries.set(key, entry);
    this.#count(holder, keyBytesOf(key));
    return entry;
  }

  #checkRoom(key: string, holder: string): void {
    const free = this.#maxBytes - this.#keyBytes;
    if (free < keyBytesOf(key)) throw this.#noRoom('full of live keys');
    if (free < this.#maxBytes * RESERVE && (this.#held.get(holder) ?? 0) > free * RESERVE)
      throw this.#noRoom('nearly full of live keys, and the rest is kept for other callers');
  }

  #noRoom(how: string): Error {
    return new Error(`Its memory is ${how}: maxBytes is ${this.#maxBytes}. Raise that, or lower ttlMs.`);
  }

  #delete(entry: Entry): void {
    this.#unlink(entry);
    this.#entries.delete(entry.key);
    this.#count(entry.holder, -keyBytesOf(entry.key));
  }

  #count(holder: string, bytes: number): void {
    this.#keyBytes += bytes;
    const held = (this.#held.get(holder) ?? 0) + bytes;
    if (held > 0) this.#held.set(holder, held);
    else this.#held.delete(holder);
  }

  #append(entry: Entry, record: KeyRecord, expiresAt: number): void {
    entry.record = record;
    entry.expiresAt = expiresAt;
    entry.responseBytes = responseBytesOf(record);
    entry.older = this.#newest;
    entry.newer = undefined;
    if (this.#newest !== undefined) this.#newest.newer = entry;
    this.#newest = entry;
    this.#oldest ??= entry;
    this.#nextToDrop ??= entry;
    this.#responseBytes += entry.responseBytes;

    const room = this.#maxBytes - this.#keyBytes;
    if (entry.responseBytes > room) this.#dropResponse(entry);
    for (; this.#responseBytes > room && this.#nextToDrop !== undefined; this.#nextToDrop = this.#nextToDrop.newer)
      this.#dropResponse(this.#nextToDrop);
  }

  #unlink(entry: Entry): void {
    const { older, newer } = entry;
    if (older === undefined) this.#oldest = newer;
    else older.newer = newer;
    if (newer === undefined) this.#newest = older;
    else newer.older = older;
    if (this.#nextToDrop === entry) this.#nextToDrop = newer;
    this.#responseBytes -= entry.responseBytes;
  }

  #dropResponse(entry: Entry): void {
    if (entry.record.state !== 'answered') return;
    entry.record = { fingerprint: entry.record.fingerprint, state: 'lost' };
    this.#responseBytes -= entry.responseBytes;
    entry.responseBytes = 0;
  }
}

/** A handler or a hook may change its buffer, and a slice of text keeps alive the whole that it was cut from. */
function copyOf(record: KeyRecord): KeyRecord {
  if (record.state !== 'answered') return record;
  const { body, headers } = record;
  return {
    ...record,
    headers: headers.map(([name, value]) => [name, detached(value)]),
    body: typeof body === 'string' ? detached(body) : body && new Uint8Array(body),
  };
}

function detached(text: string): string {
  return ` ${text}`.slice(1);
}

function keyBytesOf(key: string): number {
  return bytesInMemory(key) + OVERHEAD_BYTES;
}

function responseBytesOf(record: KeyRecord): number {
  if (record.state !== 'answered') return 0;
  let bytes = RESPONSE_BYTES + bytesInMemory(record.body ?? '');
  for (const [name, value] of record.headers) bytes += HEADER_BYTES + bytesInMemory(name) + bytesInMemory(value);
  return bytes;
}
