import { andThen, ConfigError, type MaybePromise } from '@sluice/core';
import { cryptography, type WebKey } from '@sluice/core/crypto';
import { base64url } from 'jose';
import { MAX_TOKEN_LENGTH } from '../shared/token-cache.js';

/** `{"alg":"dir","enc":"A256GCM"}`. A sealed value is a compact JWE (RFC 7516) with this header and no other. */
const HEADER = 'eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0';
/** Browsers keep sealed values across releases. A new format takes a new prefix, and this one must still open. */
const PREFIX = `v1.${HEADER}..`;
const IV_BYTES = 12;
const TAG_BYTES = 16;
const IV_TEXT_AND_TAG = /^([\w-]{16})\.([\w-]+)\.([\w-]{22})$/;
const MIN_SECRET_LENGTH = 32;
const MIN_DISTINCT_CHARACTERS = 8;
const utf8 = new TextEncoder();
const text = new TextDecoder();

export type Sealed<T> = T & { readonly iat: number; readonly exp: number };

/** Encrypts and authenticates data that a client keeps for us. */
export interface Seal<T> {
  close(content: T, maxAgeSeconds: number): Promise<string>;
  /** Undefined for anything expired, changed, or sealed with another secret or for another purpose. */
  open(sealed: string): MaybePromise<Sealed<T> | undefined>;
}

/** The first secret seals and all of them open. Each purpose has its own keys, so no value passes for another kind. */
export function createSeal<T extends object>(secrets: readonly string[], purpose: string): Seal<T> {
  let derived: readonly WebKey[] | undefined;
  const keys = (): MaybePromise<readonly WebKey[]> =>
    derived ?? Promise.all(secrets.map((secret) => deriveKey(secret, purpose))).then((all) => (derived = all));
  return {
    async close(content, maxAgeSeconds) {
      // With its fraction, so that a login just after a revocation is told from one just before.
      const iat = Date.now() / 1000;
      const json = JSON.stringify({ ...content, iat, exp: Math.ceil(iat) + maxAgeSeconds });
      const iv = crypto.getRandomValues(new Uint8Array(IV_BYTES));
      const [newest] = await keys();
      const bytes = await cryptography.encrypt(newest as WebKey, iv, HEADER, json);
      const parts = [iv, bytes.subarray(0, -TAG_BYTES), bytes.subarray(-TAG_BYTES)];
      return PREFIX + parts.map((part) => base64url.encode(part)).join('.');
    },
    open(sealed) {
      const parts = partsOf(sealed);
      if (parts === undefined) return undefined;
      const opening = andThen(keys(), (all) => decryptWithAny(all, parts));
      return andThen(opening, (opened) => {
        const content = opened && (JSON.parse(text.decode(opened)) as Sealed<T>);
        return content !== undefined && content.exp * 1000 > Date.now() ? content : undefined;
      });
    },
  };
}

/** Tells a value that has opened from all others. Its text would not, for base64 has several spellings of one value. */
export function idOfSealed(sealed: string): string {
  const [iv = ''] = sealed.slice(PREFIX.length).split('.');
  return base64url.encode(base64url.decode(iv));
}

interface Parts {
  readonly iv: Uint8Array;
  readonly bytes: Uint8Array;
}

function partsOf(sealed: string): Parts | undefined {
  if (!sealed.startsWith(PREFIX) || sealed.length > MAX_TOKEN_LENGTH) return undefined;
  const [, iv = '', encrypted, tag = ''] = IV_TEXT_AND_TAG.exec(sealed.slice(PREFIX.length)) ?? [];
  // No bytes have such a length in base64.
  if (encrypted === undefined || encrypted.length % 4 === 1) return undefined;
  const start = base64url.decode(encrypted);
  const bytes = new Uint8Array(start.length + TAG_BYTES);
  bytes.set(start);
  bytes.set(base64url.decode(tag), start.length);
  return { iv: base64url.decode(iv), bytes };
}

function decryptWithAny([key, ...older]: readonly WebKey[], parts: Parts): MaybePromise<Uint8Array | undefined> {
  if (key === undefined) return undefined;
  return andThen(
    cryptography.decrypt(key, parts.iv, HEADER, parts.bytes),
    (opened) => opened ?? decryptWithAny(older, parts),
  );
}

async function deriveKey(secret: string, purpose: string): Promise<WebKey> {
  const material = await crypto.subtle.importKey('raw', utf8.encode(secret), 'HKDF', false, ['deriveKey']);
  const hkdf = { name: 'HKDF', hash: 'SHA-256', salt: utf8.encode('sluice.v1'), info: utf8.encode(purpose) };
  return crypto.subtle.deriveKey(hkdf, material, { name: 'AES-GCM', length: 256 }, true, ['encrypt', 'decrypt']);
}

/** One secret or several as a list, or a ConfigError that never quotes them. */
export function checkedSecrets(given: unknown): readonly string[] {
  const secrets: readonly unknown[] = Array.isArray(given) && given.length > 0 ? given : [given];
  return secrets.map((secret, index) => {
    const fault = faultIn(secret);
    if (fault === undefined) return secret as string;
    const which = secrets.length === 1 ? 'secret' : `secret[${index}]`;
    const message = `session: ${which} ${fault}. Make one with "openssl rand -base64 32", and give it to every machine.`;
    throw new ConfigError([{ code: 'WEAK_SECRET', message }]);
  });
}

function faultIn(secret: unknown): string | undefined {
  if (typeof secret !== 'string' || secret === '') return 'is missing or no string';
  if (secret.length < MIN_SECRET_LENGTH) return `has fewer than ${MIN_SECRET_LENGTH} characters`;
  const period = (secret + secret).indexOf(secret, 1);
  if (period < MIN_SECRET_LENGTH || new Set(secret).size < MIN_DISTINCT_CHARACTERS)
    return 'is too repetitive to be random';
  return undefined;
}
