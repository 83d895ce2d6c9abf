import { LRUCache } from 'lru-cache';
import { Deadline } from './deadline.js';

/** Longer tokens are refused unread. */
export const MAX_TOKEN_LENGTH = 16_000;
const MAX_BYTES = 32 * 2 ** 20;
/** About what an entry's objects take, without its text. */
const OVERHEAD_BYTES = 600;

/** 16 bytes in base64. */
const PROOF_LENGTH = 22;

interface Entry<T> {
  readonly token: string;
  readonly value: T;
  readonly end: Deadline;
}

/** Remembers what checked tokens stood for, each for a time. When full, it forgets the one unused for longest. */
export class TokenCache<T> {
  readonly #entries: LRUCache<string, Entry<T>> | undefined;
  readonly #isCounted: boolean;

  /** It holds `count` entries, or without one as many as fit in 32 MiB. */
  constructor(count?: number) {
    this.#isCounted = count !== undefined;
    // With `max`, the library would allocate all of its room at once.
    this.#entries = count === 0 ? undefined : new LRUCache({ maxSize: count ?? MAX_BYTES });
  }

  get(token: string): T | undefined {
    const entry = this.#entries?.get(this.keyOf(token));
    if (entry?.token !== token) return undefined;
    if (!entry.end.hasPassed) return entry.value;
    this.#entries?.delete(this.keyOf(token));
    return undefined;
  }

  /** `sourceLength` is that of the text from which `value` was read. */
  set(token: string, value: T, forMs: number, sourceLength: number = token.length): void {
    if (this.#entries === undefined || !(forMs > 0)) return;
    const size = this.#isCounted ? 1 : OVERHEAD_BYTES + token.length + 2 * sourceLength;
    // A copy, for a slice would keep the whole header that it was cut from.
    const copy = ` ${token}`.slice(1);
    this.#entries.set(this.keyOf(copy), { token: copy, value, end: new Deadline(forMs) }, { size });
  }

  protected keyOf(token: string): string {
    return token;
  }
}

/** For tokens that end in a signature or a tag. That tells them apart, and is much less to hash on each request. */
export class SignedTokenCache<T> extends TokenCache<T> {
  protected override keyOf(token: string): string {
    return token.slice(-PROOF_LENGTH);
  }
}
