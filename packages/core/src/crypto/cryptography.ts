import type { MaybePromise } from '../api/promise.js';

/** A `CryptoKey` of Web Crypto. One that is not extractable is always used asynchronously. */
export interface WebKey {
  readonly algorithm: { readonly name: string };
  readonly extractable: boolean;
  readonly type: string;
  readonly usages: readonly string[];
}

/** The primitives that a request may need. Text counts as its UTF-8. */
export interface Cryptography {
  /** In base64, with padding. */
  sha256(data: string | Uint8Array): MaybePromise<string>;
  /** Whether the key signed `data`, by the key's own algorithm and in the form that RFC 7518 gives it. */
  verify(key: WebKey, signature: Uint8Array, data: string): MaybePromise<boolean>;
  /** With an AES-GCM key. The result ends in a tag of 16 bytes, which covers `context` too. */
  encrypt(key: WebKey, iv: Uint8Array, context: string, text: string): MaybePromise<Uint8Array>;
  /** Undefined if anything was changed, or the key is another. */
  decrypt(key: WebKey, iv: Uint8Array, context: string, sealed: Uint8Array): MaybePromise<Uint8Array | undefined>;
}

interface KeyAlgorithm {
  readonly name: string;
  readonly hash?: { readonly name: string };
  readonly namedCurve?: string;
}

/** The size of the SHA-2 hash that goes with a key. P-521 takes SHA-512. */
export function hashBitsOf(key: WebKey): number {
  const { hash, namedCurve }: KeyAlgorithm = key.algorithm;
  return Math.min(Number((hash?.name ?? namedCurve ?? '').slice(-3)), 512);
}
