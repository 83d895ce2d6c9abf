import { andThen, type MaybePromise } from '@sluice/core';
import { cryptography } from '@sluice/core/crypto';

/** SHA-256, in base64url. */
export function digestOf(text: string): MaybePromise<string> {
  return andThen(cryptography.sha256(text), (digest) => digest.slice(0, -1).replaceAll('+', '-').replaceAll('/', '_'));
}
