import type { webcrypto } from 'node:crypto';
import { toBase64 } from '@exodus/bytes/base64.js';
import { type Cryptography, hashBitsOf } from './cryptography.js';

const bytesOf = (data: string | Uint8Array): Uint8Array<ArrayBuffer> =>
  typeof data === 'string' ? new TextEncoder().encode(data) : (data as Uint8Array<ArrayBuffer>);

const gcm = (iv: Uint8Array, context: string): webcrypto.AesGcmParams => ({
  name: 'AES-GCM',
  iv: bytesOf(iv),
  additionalData: bytesOf(context),
});

export const webCryptography: Cryptography = {
  async sha256(data) {
    return toBase64(new Uint8Array(await crypto.subtle.digest('SHA-256', bytesOf(data))));
  },
  verify(key, signature, data) {
    // Each algorithm takes what it needs of these.
    const bits = hashBitsOf(key);
    const algorithm = { name: key.algorithm.name, hash: `SHA-${bits}`, saltLength: bits / 8 };
    const verifying = crypto.subtle.verify(algorithm, key as webcrypto.CryptoKey, bytesOf(signature), bytesOf(data));
    // Some runtimes throw for a signature of the wrong length.
    return verifying.catch(() => false);
  },
  async encrypt(key, iv, context, text) {
    return new Uint8Array(await crypto.subtle.encrypt(gcm(iv, context), key as webcrypto.CryptoKey, bytesOf(text)));
  },
  decrypt(key, iv, context, sealed) {
    return crypto.subtle.decrypt(gcm(iv, context), key as webcrypto.CryptoKey, bytesOf(sealed)).then(
      (opened) => new Uint8Array(opened),
      () => undefined,
    );
  },
};
