import type { Cryptography } from './crypto/cryptography.js';
import { nodeCryptography } from './crypto/node.js';
import { webCryptography } from './crypto/web.js';
import { IS_WORKERD } from './server/workerd.js';

export type { Cryptography, WebKey } from './crypto/cryptography.js';

// Asked for and not imported, so that this module loads everywhere. In Next.js's Edge runtime, which has no `versions`, to
// ask would throw. workerd's module cannot use the keys of its Web Crypto.
const node = globalThis.process?.versions && !IS_WORKERD ? process.getBuiltinModule?.('node:crypto') : undefined;

/**
 * Digests, signatures and seals: synchronous through `node:crypto` where the runtime has it, and Web Crypto elsewhere.
 *
 * @example
 * const logDigest = (text: string) => andThen(cryptography.sha256(text), (digest) => log(digest));
 */
export const cryptography: Cryptography = node === undefined ? webCryptography : nodeCryptography(node);
