import { utf8fromStringLoose } from '@exodus/bytes/utf8.js';
import { andThen, type MaybePromise } from '@sluice/core';
import { cryptography } from '@sluice/core/crypto';
import { fingerprint } from '../shared/fingerprint.js';

/** Up to here, calling SHA-256 costs more than all of `fingerprint`. */
const SHORT_BYTES = 256;
const NOT_ASCII = /[\x80-\uffff]/;
/** 132 bits. */
const DIGEST_LENGTH = 22;

/** Text has the tag of its UTF-8, because the client gets the same bytes. Weak, so that it holds for the compressed bytes too. */
export function tagOf(body: string | Uint8Array): MaybePromise<string> {
  if (body.length > SHORT_BYTES)
    return andThen(cryptography.sha256(body), (digest) => `W/"${digest.slice(0, DIGEST_LENGTH)}"`);
  return typeof body === 'string' && NOT_ASCII.test(body)
    ? tagOf(utf8fromStringLoose(body))
    : `W/"${fingerprint(body)}"`;
}
