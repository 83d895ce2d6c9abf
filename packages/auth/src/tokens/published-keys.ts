import {
  type CryptoKey,
  createLocalJWKSet,
  errors,
  type JSONWebKeySet,
  type JWK,
  type JWSHeaderParameters,
} from 'jose';
import type { Connection } from '../idp/connection.js';
import type { Metadata } from '../idp/discovery.js';
import { unavailable } from '../idp/errors.js';
import { type Loaded, Remote } from '../idp/remote.js';
import { withoutSecrets } from '../shared/urls.js';
import { isStrongEnough, type KeySet, type KeySource } from './key-source.js';

const KEYS_MAX_AGE_MS = 10 * 60 * 1000;

/** The keys published at an address, or at the one that an issuer's metadata names. */
export function publishedKeys(from: string | Metadata, connection: Connection, staleMs = 0): KeySource {
  async function load(): Promise<Loaded<KeySet>> {
    try {
      const url = typeof from === 'string' ? from : (await from.get()).jwks_uri;
      if (url === undefined) throw new Error('its metadata has no jwks_uri');
      const response = await connection.fetch(url, {
        headers: { accept: 'application/json, application/jwk-set+json' },
      });
      if (response.status !== 200) throw new Error(`${withoutSecrets(url)} answered ${response.status}`);
      return { value: keySetOf((await response.json()) as JSONWebKeySet), freshMs: KEYS_MAX_AGE_MS, staleMs };
    } catch (error) {
      throw unavailable("Fetching the provider's keys", error);
    }
  }
  return new Remote(load, 2 * connection.timeoutMs);
}

function keySetOf(document: JSONWebKeySet): KeySet {
  const select = createLocalJWKSet(document);
  // By key id and algorithm. Only what the document has is kept, so made-up headers take no room.
  const found = new Map<unknown, Map<unknown, readonly CryptoKey[]>>();

  async function find(header: JWSHeaderParameters): Promise<readonly CryptoKey[]> {
    const keys: CryptoKey[] = [];
    try {
      keys.push(await select(header));
    } catch (error) {
      if (error instanceof errors.JWKSMultipleMatchingKeys) for await (const key of error) keys.push(key);
      else if (!(error instanceof errors.JWKSNoMatchingKey)) throw unavailable("Importing the provider's key", error);
    }
    const strong = keys.filter(isStrongEnough);
    if (strong.length > 0) found.set(header.kid, new Map(found.get(header.kid)).set(header.alg, strong));
    return strong;
  }

  return {
    candidates: (header) => found.get(header.kid)?.get(header.alg) ?? find(header),
    issuersOf: (header) =>
      document.keys.flatMap(({ kid, issuer }: JWK & { issuer?: unknown }) =>
        typeof issuer === 'string' && (typeof header.kid !== 'string' || kid === header.kid) ? issuer : [],
      ),
  };
}
