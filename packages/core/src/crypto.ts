import type { Cryptography } from './crypto/cryptography.js';
import { nodeCryptography } from './crypto/node.js';
import { webCryptography } from './crypto/web.js';

export type { Cryptography, WebKey } from './crypto/cryptography.js';

// Asked for and not imported, so that this module loads everywhere.
const node = globalThis.process?.getBuiltinModule?.('node:crypto');

/**
 * Digests, signatures and seals: synchronous through `node:crypto` where the runtime has it, and Web Crypto elsewhere.
 *
 * @example
 * const logDigest = (text: string) => andThen(cryptography.sha256(text), (digest) => log(digest));
 */
export const cryptography: Cryptography = node === undefined ? webCryptography : nodeCryptography(node);
