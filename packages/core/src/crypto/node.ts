import type * as NodeCrypto from 'node:crypto';
import { type Cryptography, hashBitsOf, type WebKey } from './cryptography.js';
import { webCryptography as web } from './web.js';

const TAG_BYTES = 16;
/** About a millisecond of hashing. More is left to a thread, so that it holds up no other request. */
const MAX_INLINE_BYTES = 1024 * 1024;

/** Synchronous, for on small inputs the way to Web Crypto's threads and back costs more than the work. */
export function nodeCryptography(node: typeof NodeCrypto): Cryptography {
  const objects = new WeakMap<WebKey, NodeCrypto.KeyObject>();

  function objectOf(key: WebKey): NodeCrypto.KeyObject {
    let object = objects.get(key);
    if (object === undefined) objects.set(key, (object = node.KeyObject.from(key as NodeCrypto.webcrypto.CryptoKey)));
    return object;
  }

  return {
    sha256: (data) => (data.length > MAX_INLINE_BYTES ? web.sha256(data) : node.hash('sha256', data, 'base64')),
    verify(key, signature, data) {
      const { name } = key.algorithm;
      // Elliptic curves take long enough to be better off on a thread.
      if (!key.extractable || (name !== 'HMAC' && name !== 'RSASSA-PKCS1-v1_5'))
        return web.verify(key, signature, data);
      const hash = `sha${hashBitsOf(key)}`;
      if (name !== 'HMAC') return node.createVerify(hash).update(data).verify(objectOf(key), signature);
      const expected = node.createHmac(hash, objectOf(key)).update(data).digest();
      return expected.length === signature.length && node.timingSafeEqual(expected, signature);
    },
    encrypt(key, iv, context, text) {
      if (!key.extractable) return web.encrypt(key, iv, context, text);
      const cipher = node.createCipheriv(gcmOf(key), objectOf(key), iv).setAAD(Buffer.from(context));
      return Buffer.concat([cipher.update(text, 'utf8'), cipher.final(), cipher.getAuthTag()]);
    },
    decrypt(key, iv, context, sealed) {
      if (!key.extractable) return web.decrypt(key, iv, context, sealed);
      if (iv.length === 0 || sealed.length < TAG_BYTES) return undefined;
      const decipher = node.createDecipheriv(gcmOf(key), objectOf(key), iv, { authTagLength: TAG_BYTES });
      decipher.setAAD(Buffer.from(context)).setAuthTag(sealed.subarray(-TAG_BYTES));
      const opened = decipher.update(sealed.subarray(0, -TAG_BYTES));
      try {
        decipher.final();
        return opened;
      } catch {
        return undefined;
      }
    },
  };
}

function gcmOf({ algorithm }: WebKey): NodeCrypto.CipherGCMTypes {
  return `aes-${(algorithm as NodeCrypto.webcrypto.AesKeyAlgorithm).length as 128 | 192 | 256}-gcm`;
}
