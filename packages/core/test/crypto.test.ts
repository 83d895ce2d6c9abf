import * as node from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { nodeCryptography } from '../src/crypto/node.js';
import { webCryptography } from '../src/crypto/web.js';
import { cryptography } from '../src/crypto.js';

const { subtle } = crypto;
const utf8 = (text) => new TextEncoder().encode(text);
const hex = (text) => Buffer.from(text, 'hex');
const flipped = (bytes, at) => Uint8Array.from(bytes, (byte, index) => (index === at ? byte ^ 1 : byte));
const aesKey = (bytes, extractable = true) =>
  subtle.importKey('raw', bytes, 'AES-GCM', extractable, ['encrypt', 'decrypt']);
const rsa = { modulusLength: 2048, publicExponent: Uint8Array.of(1, 0, 1) };
const ALGORITHMS = {
  HS256: { name: 'HMAC', hash: 'SHA-256' },
  HS512: { name: 'HMAC', hash: 'SHA-512' },
  RS256: { name: 'RSASSA-PKCS1-v1_5', hash: 'SHA-256', ...rsa },
  RS384: { name: 'RSASSA-PKCS1-v1_5', hash: 'SHA-384', ...rsa },
  PS384: { name: 'RSA-PSS', hash: 'SHA-384', saltLength: 48, ...rsa },
  ES256: { name: 'ECDSA', hash: 'SHA-256', namedCurve: 'P-256' },
  ES512: { name: 'ECDSA', hash: 'SHA-512', namedCurve: 'P-521' },
  Ed25519: { name: 'Ed25519' },
};

describe.each([
  ['node:crypto', nodeCryptography(node)],
  ['Web Crypto', webCryptography],
])('%s', (_, seam) => {
  test('hashes text as its UTF-8, at any length', async () => {
    expect(await seam.sha256('abc')).toBe('ungWv48Bz+pBQUDeXa4iI7ADYaOWF3qctBD/YfIAFa0=');
    for (const text of ['', 'é😀', 'half \ud83d', 'x'.repeat(1_100_000)]) {
      const expected = node.createHash('sha256').update(utf8(text)).digest('base64');
      expect([await seam.sha256(text), await seam.sha256(utf8(text))]).toEqual([expected, expected]);
    }
  });

  test.each(Object.entries(ALGORITHMS))('verifies %s, and nothing that was changed', async (_name, algorithm) => {
    const made = await subtle.generateKey(algorithm, true, ['sign', 'verify']);
    const key = made.publicKey ?? made;
    const signature = new Uint8Array(await subtle.sign(algorithm, made.privateKey ?? made, utf8('é.b')));
    expect(await seam.verify(key, signature, 'é.b')).toBe(true);
    expect(await seam.verify(key, signature, 'é.c')).toBe(false);
    const damaged = [flipped(signature, 5), signature.slice(0, -1), Uint8Array.of(...signature, 0), new Uint8Array()];
    for (const each of damaged) expect(await seam.verify(key, each, 'é.b')).toBe(false);
  });

  test('verifies with a key that cannot be exported', async () => {
    const key = await subtle.generateKey(ALGORITHMS.HS256, false, ['sign', 'verify']);
    const signature = new Uint8Array(await subtle.sign('HMAC', key, utf8('a')));
    expect([await seam.verify(key, signature, 'a'), await seam.verify(key, signature, 'b')]).toEqual([true, false]);
  });

  test('encrypts as test case 14 of the GCM specification does', async () => {
    const sealed = await seam.encrypt(await aesKey(new Uint8Array(32)), new Uint8Array(12), '', '\0'.repeat(16));
    expect(Buffer.from(sealed)).toEqual(hex('cea7403d4d606b6e074ec5d3baf39d18d0d1c8a799996bf0265b98b5d48ab919'));
  });

  test.each([true, false])('opens only what was sealed so (extractable: %s)', async (extractable) => {
    const [key, iv] = [await aesKey(new Uint8Array(32).fill(1), extractable), new Uint8Array(12).fill(2)];
    const sealed = await seam.encrypt(key, iv, 'context', 'é');
    expect([...(await seam.decrypt(key, iv, 'context', sealed))]).toEqual([...utf8('é')]);
    const wrong = [
      [await aesKey(new Uint8Array(32), extractable), iv, 'context', sealed],
      [key, flipped(iv, 0), 'context', sealed],
      [key, new Uint8Array(), 'context', sealed],
      [key, iv, 'another', sealed],
      [key, iv, 'context', flipped(sealed, 0)],
      [key, iv, 'context', sealed.slice(0, -4)],
      [key, iv, 'context', (await seam.encrypt(key, iv, 'context', '')).slice(0, 12)],
    ];
    for (const each of wrong) expect(await seam.decrypt(...each)).toBeUndefined();
  });
});

test('on Node a digest needs no promise', () => {
  expect(cryptography.sha256('')).toBe('47DEQpj8HBSa+/TImW+5JCeuQeRkm5NMpJWZG3hSuFU=');
});
