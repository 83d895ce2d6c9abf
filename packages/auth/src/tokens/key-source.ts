import type { MaybePromise } from '@sluice/core';
import type { CryptoKey, JWSHeaderParameters } from 'jose';

/** The keys in force at one time. A rotation makes a new KeySet. */
export interface KeySet {
  /** Those that may have signed a token with this header. Each is made for the header's algorithm, and no other. */
  candidates(header: JWSHeaderParameters): MaybePromise<readonly CryptoKey[]>;
  /** The issuers that those keys are published for, where the set says so. */
  issuersOf?(header: JWSHeaderParameters): readonly string[];
}

/** Where signing keys come from. */
export interface KeySource {
  /** The keys, if they are at hand and not too old. */
  current(): KeySet | undefined;
  /** `report` hears why they are stale ones. */
  get(report?: (error: unknown) => void): Promise<KeySet>;
  /** Keys fetched after `seen`. Absent where keys never change. */
  newerThan?(seen: KeySet): Promise<KeySet>;
}

export const SECRET_ALGORITHMS: readonly string[] = ['HS256', 'HS384', 'HS512'];
export const PUBLIC_KEY_ALGORITHMS: readonly string[] = [
  ...['RS', 'PS', 'ES'].flatMap((family) => [`${family}256`, `${family}384`, `${family}512`]),
  'EdDSA',
  'Ed25519',
];

/** RFC 7518 §3.3 forbids RSA keys under 2048 bits. */
export function isStrongEnough(key: CryptoKey): boolean {
  return ((key.algorithm as { modulusLength?: number }).modulusLength ?? 2048) >= 2048;
}
