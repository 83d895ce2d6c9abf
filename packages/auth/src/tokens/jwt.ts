// jose verifies only asynchronously. So the signature is checked by core's cryptography, and jose then reads the rest as
// an unsecured JWT, with its own rules for `crit`, `typ` and the claims.

import { andThen, type MaybePromise } from '@sluice/core';
import { cryptography } from '@sluice/core/crypto';
import {
  base64url,
  type CryptoKey,
  decodeProtectedHeader,
  errors,
  type JWSHeaderParameters,
  type JWTClaimVerificationOptions,
  type JWTPayload,
  UnsecuredJWT,
} from 'jose';
import type { KeySet, KeySource } from './key-source.js';

/** A token in the form of a signed JWT, of which nothing has been checked. */
export interface Jwt {
  readonly header: JWSHeaderParameters;
  readonly signed: string;
  readonly signature: Uint8Array;
  /** The same, with the algorithm "none". */
  readonly unsecured: string;
}

export interface Verified {
  readonly claims: JWTPayload;
  /** The set that held the token's key. */
  readonly keys: KeySet;
}

interface Header {
  readonly encoded: string;
  readonly fields: JWSHeaderParameters;
  readonly unsecured: string;
}

/** Made once, for anyone can send such tokens and a stack costs more than the check. */
const NOT_SIGNED = new errors.JWSSignatureVerificationFailed();

/** All tokens of one key have the same header. */
let lastHeader: Header | undefined;

export function parseJwt(token: string): Jwt | undefined {
  const parts = token.split('.');
  if (parts.length !== 3) return undefined;
  const [encoded, payload, signature] = parts as [string, string, string];
  try {
    if (lastHeader?.encoded !== encoded) {
      const fields = decodeProtectedHeader(token);
      lastHeader = { encoded, fields, unsecured: base64url.encode(JSON.stringify({ ...fields, alg: 'none' })) };
    }
    return {
      header: lastHeader.fields,
      signed: token.slice(0, -signature.length - 1),
      signature: base64url.decode(signature),
      unsecured: `${lastHeader.unsecured}.${payload}.`,
    };
  } catch {
    return undefined;
  }
}

/** Checks a JWT's signature and claims. The token's own fault is returned, and any other is thrown. */
export function verifyJwt(
  jwt: Jwt,
  source: KeySource,
  rules: JWTClaimVerificationOptions,
  report?: (error: unknown) => void,
): MaybePromise<Verified | errors.JOSEError> {
  const held = source.current();
  const signer =
    held === undefined
      ? source.get(report).then((keys) => signerIn(keys, jwt, source.current() === keys ? undefined : source))
      : signerIn(held, jwt, source);
  return andThen(signer, (keys) => {
    if (keys === undefined) return NOT_SIGNED;
    try {
      return { claims: UnsecuredJWT.decode(jwt.unsecured, rules).payload, keys };
    } catch (error) {
      if (error instanceof errors.JOSEError) return error;
      throw error;
    }
  });
}

/** `keys` if one of them signed the token, or else a newer set of `source`'s that holds the one that did. */
function signerIn(keys: KeySet, jwt: Jwt, source?: KeySource): MaybePromise<KeySet | undefined> {
  return andThen(keys.candidates(jwt.header), (candidates) =>
    andThen(isSignedByAny(jwt, candidates, 0), (isSigned) => {
      if (isSigned) return keys;
      const mayBeNewKey = candidates.length === 0 || jwt.header.kid === undefined;
      return mayBeNewKey ? source?.newerThan?.(keys).then((newer) => signerIn(newer, jwt)) : undefined;
    }),
  );
}

function isSignedByAny(jwt: Jwt, keys: readonly CryptoKey[], from: number): MaybePromise<boolean> {
  const key = keys[from];
  if (key === undefined) return false;
  return andThen(
    cryptography.verify(key, jwt.signature, jwt.signed),
    (isSigned) => isSigned || isSignedByAny(jwt, keys, from + 1),
  );
}
