import type { Coder } from './coder.js';
import { webCoder } from './web.js';
import { zlibCoder } from './zlib.js';

/** zlib where there is one. It is asked for and not imported, so that this module loads everywhere. */
export function runtimeCoder(): Coder {
  // In Next.js's Edge runtime, which has no `versions`, to ask would throw.
  const zlib = globalThis.process?.versions && process.getBuiltinModule?.('node:zlib');
  return zlib === undefined ? webCoder : zlibCoder(zlib);
}
