// Whose key a request has, and what tells it from another request. Both are part of the stored format.

import { andThen, HttpError, type MaybePromise, Principal, type RequestView } from '@sluice/core';
import { cryptography } from '@sluice/core/crypto';
import { mediaTypeOf, parameterOf } from '@sluice/core/http';
import { networkOf } from '../shared/address.js';
import { signedInCaller } from '../shared/caller.js';
import { soundsLikeCredentials } from '../shared/credentials.js';

export const HEADER = 'idempotency-key';

export type IdempotencyBy = (request: RequestView) => string | undefined;

const MAX_KEY_LENGTH = 255;
// The draft has a Structured Field string (RFC 8941 §3.3.3), whose parameters mean nothing. Most clients send it bare.
const QUOTED = /^"((?:[ !#-[\]-~]|\\["\\])+)"(?:;[^,]*)?$/;
const BARE = /^[!#-+\--~]+$/;

/** Throws a 400 for a header that holds no single key. */
export function parseKey(header: string): string {
  const key = BARE.test(header) ? header : QUOTED.exec(header)?.[1]?.replace(/\\(.)/g, '$1');
  if (key !== undefined && key.length <= MAX_KEY_LENGTH) return key;
  const detail = `Idempotency-Key must be one string of 1 to ${MAX_KEY_LENGTH} ASCII characters, such as a UUID in quotes.`;
  throw new HttpError(400, { detail });
}

/** Hashed, for they may be made of credentials. */
export interface StoreKeys {
  /** The same for every try of one caller. */
  readonly ofCaller: string;
  /** For a signed-in caller: with how they signed in. */
  readonly ofCredentials?: () => MaybePromise<string>;
}

export function storeKeysOf(
  request: RequestView,
  url: URL,
  key: string,
  by: IdempotencyBy | undefined,
): MaybePromise<StoreKeys> {
  const named: unknown = by?.(request) ?? undefined;
  if (named !== undefined && typeof named !== 'string') {
    throw new TypeError('idempotency: `by` must return a string or undefined, and cannot be async.');
  }
  const principal = request.get(Principal);
  const guessed = principal === undefined && named === undefined ? guessCaller(request) : undefined;
  const keyFor = (signedIn: unknown): MaybePromise<string> =>
    cryptography.sha256(JSON.stringify([url.host, signedIn, named, guessed, key]));
  return andThen(keyFor(signedInCaller(request)), (ofCaller) => ({
    ofCaller,
    ofCredentials: principal && (() => keyFor([principal.scheme, principal.claims?.iss, principal.name])),
  }));
}

/** A host may check any header, so all count that sound like credentials. With none, only the address is left. */
function guessCaller({ headers, remoteAddress = '' }: RequestView): unknown {
  const credentials = [...headers].filter(([name]) => name !== HEADER && soundsLikeCredentials(name));
  return credentials.length > 0 ? credentials.sort(([a], [b]) => (a < b ? -1 : 1)) : networkOf(remoteAddress, 64);
}

/** Whose room in memory a key takes. Unlike a header that sounds like credentials, this cannot be made up. */
export function holderOf(request: RequestView): string {
  return signedInCaller(request) ?? networkOf(request.remoteAddress ?? '', 64);
}

export function fingerprintOf(request: RequestView, url: URL, bytes: Uint8Array): MaybePromise<string> {
  const target = request.keptTarget ?? url.pathname + url.search;
  const type = request.headers.get('content-type');
  // A client that sends a form again picks a new boundary for it.
  const boundary = mediaTypeOf(type).startsWith('multipart/') ? parameterOf(type, 'boundary') : undefined;
  const body = boundary ? JSON.stringify(new TextDecoder('latin1').decode(bytes).split(`--${boundary}`)) : bytes;
  return andThen(cryptography.sha256(body), (digest) =>
    cryptography.sha256(JSON.stringify([request.method, target, digest])),
  );
}
