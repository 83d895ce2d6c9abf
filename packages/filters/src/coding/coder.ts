import type { ByteStream, MaybePromise } from '@sluice/core';

/** A content coding. */
export type Encoding = 'br' | 'gzip' | 'deflate';

/** A runtime's compression. */
export interface Coder {
  /** Best first. */
  readonly encodings: readonly Encoding[];
  /** Whether each chunk of a stream comes out at once, or only when a buffer has filled. */
  readonly flushes: boolean;
  /** The longest whole body that `encode` is done with when it returns. */
  readonly maxSyncLength: number;
  encode(encoding: Encoding, whole: string | Uint8Array): MaybePromise<Uint8Array>;
  encodeStream(encoding: Encoding, source: ByteStream): ByteStream;
  /** A short body, without the cost of a stream. Undefined leaves it to `decodeStream`, also if it is damaged. */
  decodeShort?(encoding: Encoding, whole: Uint8Array): Uint8Array | undefined;
  /** Inflates only as fast as its reader pulls. An error of `source` comes out unchanged. */
  decodeStream(encoding: Encoding, source: ByteStream): ByteStream;
}
