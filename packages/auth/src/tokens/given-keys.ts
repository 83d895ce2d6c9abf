import {
  type CryptoKey,
  exportJWK,
  importJWK,
  importSPKI,
  importX509,
  type JWK,
  type KeyObject,
  base64url,
} from 'jose';
import { badOption } from '../shared/options.js';
import { isStrongEnough, type KeySet, type KeySource, SECRET_ALGORITHMS } from './key-source.js';

/** A shared secret of 32 bytes or more; or a public key as PEM, a certificate, a JWK, a CryptoKey or a KeyObject. */
export type VerificationKey = string | Uint8Array | JWK | CryptoKey | KeyObject;

/** Imports one key for an algorithm. It rejects or gives undefined where the two do not fit. */
type Importer = (algorithm: string) => Promise<CryptoKey | undefined>;

const MIN_SECRET_BYTES = 32;
/** A PEM's label; its dashes when UTF-8 is read as UTF-16; and its start in UTF-16 and then base64. */
const GARBLED_PEM = /(BEGIN|END)[ A-Z]+(KEY|CERTIFICATE)|\u2D2D{2}|^(\/\/4tAC0A|\/v8ALQAt|LQAtAC0A)/;

/** Keys from the app's own settings, each imported once for every algorithm that it fits. */
export function givenKeys(given: readonly VerificationKey[], algorithms: readonly string[]): KeySource {
  if (given.length === 0) throw badOption('bearer: key is an empty list. Give one key or more.');
  const importers = given.map(importerOf);
  let keys: KeySet | undefined;
  return {
    current: () => keys,
    async get() {
      if (keys !== undefined) return keys;
      const imported = await importAll(importers, algorithms);
      return (keys ??= { candidates: ({ alg = '' }) => imported.get(alg) ?? [] });
    },
  };
}

/** The 32 bytes of an Ed25519 public key look just like a secret, and taken for one they would let anyone sign. */
export function refuseBareBytes(key: VerificationKey): void {
  if (!(key instanceof Uint8Array) || typeof pemOrSecret('bearer', key) === 'string') return;
  throw badOption(
    "bearer: key is bare bytes, which may be a secret or a public key. For a secret, add algorithms: ['HS256']. Give a public key as PEM or as a JWK.",
  );
}

/** For a policy: a public key as it is, so that a swap shows, and of a secret only that it is one. */
export function describeKey(key: VerificationKey): unknown {
  if (typeof key === 'string' || key instanceof Uint8Array) {
    const found = pemOrSecret('bearer', key);
    return typeof found === 'string' ? found.replace(/\s+/g, ' ') : 'secret';
  }
  if (!('type' in key)) return key.kty === 'oct' ? 'secret' : publicMembers(key);
  if (key.type !== 'public') return 'secret';
  // Web Crypto exports only asynchronously, and a policy is stated at once.
  if ('algorithm' in key) return `CryptoKey for ${algorithmsOf(key).join(', ')}`;
  return publicMembers((key as KeyObject & { export(options: object): JWK }).export({ format: 'jwk' }));
}

function publicMembers({ kty, kid, alg, crv, n, e, x, y }: JWK): JWK {
  return { kty, kid, alg, crv, n, e, x, y };
}

async function importAll(
  importers: readonly Importer[],
  algorithms: readonly string[],
): Promise<Map<string, CryptoKey[]>> {
  const imported = new Map(algorithms.map((algorithm): [string, CryptoKey[]] => [algorithm, []]));
  for (const importer of importers) {
    let usable = false;
    for (const [algorithm, keys] of imported) {
      const key = await importer(algorithm).catch(() => undefined);
      if (key === undefined || !key.usages.includes('verify') || !isStrongEnough(key)) continue;
      keys.push(key);
      usable = true;
    }
    if (!usable) {
      throw badOption(
        `bearer: a key is damaged, or fits none of ${algorithms.join(', ')}. Give a public key (RSA needs 2048 bits) or a shared secret of ${MIN_SECRET_BYTES} bytes.`,
      );
    }
  }
  return imported;
}

function importerOf(key: VerificationKey): Importer {
  if (typeof key === 'string' || key instanceof Uint8Array) {
    const found = pemOrSecret('bearer', key);
    if (typeof found !== 'string') return secretImporter(found);
    if (found.includes('PRIVATE KEY-----')) throw privateKey();
    return (algorithm) => (found.startsWith('-----BEGIN CERTIFICATE') ? importX509 : importSPKI)(found, algorithm);
  }
  if (typeof key !== 'object' || key === null) {
    throw badOption('bearer: a key is missing, or no string, bytes or key object. Is its environment variable set?');
  }
  if (('type' in key && key.type === 'private') || (key as JWK).d !== undefined) throw privateKey();
  if ('algorithm' in key) return async (algorithm) => (algorithmsOf(key).includes(algorithm) ? key : undefined);
  return async (algorithm) => {
    const jwk = 'type' in key ? await exportJWK(key) : key;
    if ((jwk.alg ?? algorithm) !== algorithm || (jwk.use ?? 'sig') !== 'sig') return undefined;
    if (jwk.kty === 'oct') return secretImporter(base64url.decode(jwk.k ?? ''))(algorithm);
    return (await importJWK(jwk, algorithm)) as CryptoKey;
  };
}

/** A string that comes back is a PEM. Taken for a shared secret, a public key would let anyone sign tokens. */
export function pemOrSecret(owner: string, key: string | Uint8Array): string | Uint8Array {
  const bytes = typeof key === 'string' ? new TextEncoder().encode(key) : Uint8Array.from(key);
  const text = new TextDecoder().decode(bytes);
  const start = text.indexOf('-----BEGIN');
  // Environment variables often hold line breaks as "\n".
  if (start >= 0) return text.slice(start).replaceAll('\\n', '\n').trim();
  // Random bytes may hold anything, but these characters get into text only when it is read in the wrong encoding.
  const isMisread = typeof key === 'string' && /[^\P{Cc}\s]|\uFFFD/u.test(key);
  if (isMisread || GARBLED_PEM.test(text.replaceAll('\0', ''))) {
    throw badOption(
      `${owner}: key is garbled. Was it saved or read as UTF-16? Give the whole PEM, or the secret, in UTF-8.`,
    );
  }
  if (looksLikePublicKey(bytes, text.replaceAll('\0', ''))) {
    throw badOption(
      `${owner}: key looks like a public key in JSON, DER or base64. Give it as PEM, or as a parsed JWK.`,
    );
  }
  // So would the place where it is kept, which is no secret either.
  if (/^\s*(https?|file):\/\/|\.(pem|crt|cer|der|pub|key|json|jwks?)\s*$/i.test(text)) {
    throw badOption(
      `${owner}: key looks like an address or a file name. Give the key itself${owner === 'bearer' ? ', or its address as jwksUri' : ''}.`,
    );
  }
  refuseShortSecret(owner, bytes);
  return bytes;
}

function looksLikePublicKey(bytes: Uint8Array, text: string): boolean {
  // A sequence that fills the input and starts with a sequence, with its length in one, two or three bytes.
  const [tag, first = 0, second = 0, third = 0] = bytes;
  const [start, length] = first === 0x82 ? [4, second * 256 + third] : first === 0x81 ? [3, second] : [2, first];
  const isDer = tag === 0x30 && bytes[start] === 0x30 && start + length === bytes.length;
  return isDer || /"kty"|^\W*(MII.{300}|MFkwEw|MHYwEA|MIGbMB|MCowBQ|LS0tLS1CRUdJT|ssh-)/s.test(text);
}

function refuseShortSecret(owner: string, secret: Uint8Array): void {
  if (secret.length < MIN_SECRET_BYTES) {
    throw badOption(
      `${owner}: a shared secret needs ${MIN_SECRET_BYTES} bytes or more. Make one with: openssl rand -base64 32`,
    );
  }
}

function secretImporter(secret: Uint8Array): Importer {
  refuseShortSecret('bearer', secret);
  return async (algorithm) => {
    if (!SECRET_ALGORITHMS.includes(algorithm)) return undefined;
    return crypto.subtle.importKey('raw', secret, { name: 'HMAC', hash: `SHA-${algorithm.slice(2)}` }, true, [
      'verify',
    ]);
  };
}

const FAMILIES: Readonly<Record<string, string>> = {
  HMAC: 'HS',
  'RSASSA-PKCS1-v1_5': 'RS',
  'RSA-PSS': 'PS',
  ECDSA: 'ES',
};

/** A CryptoKey is made for one algorithm, and may be impossible to export. */
function algorithmsOf(key: CryptoKey): readonly string[] {
  const { name, hash, namedCurve } = key.algorithm as { name: string; hash?: { name: string }; namedCurve?: string };
  if (name === 'Ed25519') return ['EdDSA', 'Ed25519'];
  const bits = (hash?.name ?? namedCurve ?? '').slice(-3).replace('521', '512');
  return [`${FAMILIES[name]}${bits}`];
}

function privateKey(): Error {
  return badOption('bearer: key is a private key. Checking tokens takes only the public one, so give that.');
}
