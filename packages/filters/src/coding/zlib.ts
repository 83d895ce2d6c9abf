import type { Transform } from 'node:stream';
import type * as Zlib from 'node:zlib';
import type { ByteStream } from '@sluice/core';
import type { Coder } from './coder.js';

// Up to here the trip to the thread pool costs more than the work.
const MAX_SYNC_LENGTH = 16 * 1024;
// What a short body may inflate to before a limit has seen any of it.
const AT_ONCE = { maxOutputLength: 128 * 1024 };
// Each piece of output is a trip to the thread pool.
const DECODING = { chunkSize: 64 * 1024 };
// The default of 11 is meant for files that are compressed once.
const BROTLI_QUALITY = 4;

export function zlibCoder(zlib: typeof Zlib): Coder {
  const { BROTLI_PARAM_QUALITY, BROTLI_OPERATION_FLUSH, Z_SYNC_FLUSH } = zlib.constants;
  const brotli = { params: { [BROTLI_PARAM_QUALITY]: BROTLI_QUALITY } };
  const codings = {
    br: {
      now: (whole: Zlib.InputType) => zlib.brotliCompressSync(whole, brotli),
      later: (whole: Zlib.InputType, done: Zlib.CompressCallback) => zlib.brotliCompress(whole, brotli, done),
      encoder: () => zlib.createBrotliCompress({ ...brotli, flush: BROTLI_OPERATION_FLUSH }),
      decoder: () => zlib.createBrotliDecompress(DECODING),
    },
    gzip: {
      now: zlib.gzipSync,
      later: (whole: Zlib.InputType, done: Zlib.CompressCallback) => zlib.gzip(whole, done),
      encoder: () => zlib.createGzip({ flush: Z_SYNC_FLUSH }),
      decoder: () => zlib.createGunzip(DECODING),
    },
    deflate: {
      now: zlib.deflateSync,
      later: (whole: Zlib.InputType, done: Zlib.CompressCallback) => zlib.deflate(whole, done),
      encoder: () => zlib.createDeflate({ flush: Z_SYNC_FLUSH }),
      decoder: () => zlib.createInflate(DECODING),
    },
  };
  return {
    encodings: ['br', 'gzip', 'deflate'],
    flushes: true,
    maxSyncLength: MAX_SYNC_LENGTH,
    encode(encoding, whole) {
      if (whole.length <= MAX_SYNC_LENGTH) return codings[encoding].now(whole);
      return new Promise((resolve, reject) => {
        codings[encoding].later(whole, (error, bytes) => (error ? reject(error) : resolve(bytes)));
      });
    },
    encodeStream: (encoding, source) => through(source, codings[encoding].encoder),
    decodeShort(encoding, whole) {
      // Brotli fills its window, of up to 16 MiB, before it puts out a byte.
      if (encoding === 'br') return undefined;
      try {
        return (encoding === 'gzip' ? zlib.gunzipSync : zlib.inflateSync)(whole, AT_ONCE);
      } catch {
        return undefined;
      }
    },
    decodeStream: (encoding, source) => through(source, codings[encoding].decoder),
  };
}

/** The transform is made at the first pull, so a stream that is dropped unread holds no native memory. */
async function* through(source: ByteStream, create: () => Transform): ByteStream {
  const transform = create();
  feed(source, transform).catch((error: Error) => transform.destroy(error));
  try {
    yield* transform;
  } finally {
    transform.destroy();
  }
}

async function feed(source: ByteStream, transform: Transform): Promise<void> {
  let resume = (): void => {};
  // A destroyed transform may never call back.
  transform.once('close', () => resume());
  for await (const chunk of source) {
    if (transform.destroyed) return;
    await new Promise<void>((resolve) => {
      resume = resolve;
      transform.write(chunk, () => resolve());
    });
    if (transform.destroyed) return;
  }
  transform.end();
}
