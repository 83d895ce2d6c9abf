// The tokens that `forwardIdentity` signs.

import type { MaybePromise, Policy, Principal, RequestView } from '@sluice/core';
import { checkOptions, is } from '@sluice/core/options';
import { type CryptoKey, importPKCS8, type JWK, type KeyObject, SignJWT, base64url } from 'jose';
import { aToken, badOption } from '../shared/options.js';
import { TokenCache } from '../shared/token-cache.js';
import type { Claims } from './claims.js';
import { pemOrSecret } from './given-keys.js';
import { PUBLIC_KEY_ALGORITHMS, SECRET_ALGORITHMS } from './key-source.js';

type SigningKey = Uint8Array | JWK | CryptoKey | KeyObject;

/** How `forwardIdentity` signs its tokens. */
export interface IdentityTokenOptions {
  /**
   * A shared secret of 32 bytes or more; or a private key as PKCS #8 PEM, a JWK, a CryptoKey or a KeyObject. `undefined`
   * is refused at start-up, so an environment variable can be passed as it is.
   */
  readonly key: string | SigningKey | undefined;
  /** The token's `iss`. */
  readonly issuer: string;
  /** The token's `aud`: the upstream's name. */
  readonly audience: string;
  /**
   * In 'authorization' the token follows "Bearer". Any other header holds it bare. A client's own value never reaches
   * the upstream. Default: 'authorization'.
   */
  readonly header?: string;
  /** Default: HS256 for a secret, RS256 for RSA, and otherwise that of the key's curve. */
  readonly algorithm?: string;
  /** The `kid` in the token's header. Default: that of a JWK. */
  readonly keyId?: string;
  /** How long a token lasts, up to an hour. It is reused for half of that, for up to 1000 callers. Default: 60. */
  readonly maxAgeSeconds?: number;
  /** More claims. They cannot replace `sub`, `roles`, `iss`, `aud`, `iat` or `exp`. */
  readonly claims?: (principal: Principal, request: RequestView) => Claims | undefined;
}

export interface IdentityTokens {
  /** In lower case. */
  readonly header: string;
  /** Rejects if the key cannot sign. */
  readonly start: () => Promise<void>;
  tokenFor(principal: Principal, request: RequestView): MaybePromise<string>;
  describe(): Policy;
}

type Sign = (claims: Claims) => Promise<string>;

const OWNER = 'forwardIdentity jwt';

export function identityTokens(options: IdentityTokenOptions): IdentityTokens {
  checkOptions(OWNER, options, {
    key: is.required({ ...is.either(is.string, is.object), wanted: 'a shared secret or a private key' }),
    issuer: is.required(is.string),
    audience: is.required(is.string),
    header: aToken,
    algorithm: is.oneOf(...SECRET_ALGORITHMS, ...PUBLIC_KEY_ALGORITHMS),
    keyId: is.string,
    maxAgeSeconds: is.integer(2, 3600),
    claims: is.function,
  });
  const { issuer, audience, algorithm, maxAgeSeconds = 60, claims: moreClaims } = options;
  const header = options.header?.toLowerCase() ?? 'authorization';
  const keyId = options.keyId ?? (options.key as JWK).kid;
  const key = checkedKey(options.key as string | SigningKey);
  const signed = new TokenCache<string>();
  let sign: Sign;

  return {
    header,
    async start() {
      sign = await signerOf(key, algorithm, keyId);
    },
    tokenFor(principal, request) {
      const more = moreClaims?.(principal, request);
      if (more instanceof Promise) throw new TypeError(`${OWNER}: claims must return an object, not a promise.`);
      const claims = { ...more, sub: principal.name, roles: principal.roles, iss: issuer, aud: audience };
      const text = JSON.stringify(claims);
      const known = signed.get(text);
      if (known !== undefined) return known;
      const iat = Math.floor(Date.now() / 1000);
      return sign({ ...claims, iat, exp: iat + maxAgeSeconds }).then((token) => {
        signed.set(text, token, (iat + maxAgeSeconds / 2) * 1000 - Date.now(), token.length);
        return token;
      });
    },
    describe: () => ({ header, issuer, audience, algorithm, keyId, maxAgeSeconds, claims: moreClaims }),
  };
}

/** A string that comes back is a PEM. */
function checkedKey(key: string | SigningKey): string | SigningKey {
  if (typeof key === 'string' || key instanceof Uint8Array) return pemOrSecret(OWNER, key);
  if ('kty' in key && key.kty === 'oct') return checkedKey(base64url.decode(key.k ?? ''));
  // jose freezes a JWK that it is given.
  return 'kty' in key ? { ...key } : key;
}

/** With the first algorithm that the key can sign with. */
async function signerOf(given: string | SigningKey, algorithm?: string, kid?: string): Promise<Sign> {
  for (const alg of algorithm === undefined ? [...SECRET_ALGORITHMS, ...PUBLIC_KEY_ALGORITHMS] : [algorithm]) {
    try {
      const key = typeof given === 'string' ? await importPKCS8(given, alg) : given;
      const sign: Sign = (claims) => new SignJWT(claims).setProtectedHeader({ alg, kid, typ: 'JWT' }).sign(key);
      await sign({});
      return sign;
    } catch {
      // The key is for another algorithm.
    }
  }
  throw badOption(
    `${OWNER}: key cannot sign${algorithm === undefined ? '' : ` with ${algorithm}`}. Give a shared secret, or a private key (RSA needs 2048 bits, and a PEM starts with "BEGIN PRIVATE KEY").`,
  );
}
