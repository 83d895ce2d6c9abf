import {
  type Filter,
  type HeaderMap,
  type MaybePromise,
  type Payload,
  Priorities,
  type RequestView,
  type ResponseContext,
} from '@sluice/core';
import { isWhole } from '@sluice/core/http';
import { checkOptions, is } from '@sluice/core/options';
import { encodingChooser } from './accept-encoding.js';
import type { Encoding } from './coder.js';
import { runtimeCoder } from './runtime.js';

/** Options of `compress`. */
export interface CompressOptions {
  /** Best first. One that the runtime lacks is passed over. Default: br, then gzip. */
  readonly encodings?: readonly Encoding[];
  /** A shorter body is sent as it is. Text counts by character. Default: 1024. */
  readonly minBytes?: number;
  /** Gets a Content-Type. Default: text, JSON, XML, JavaScript, WebAssembly and raw fonts, but no event stream. */
  readonly compressible?: (contentType: string) => boolean;
  /** How many compressors may be open at once. Past that, a response is sent as it is. Default: 128. */
  readonly maxOpen?: number;
}

const COMPRESSIBLE =
  /^(?:text\/(?!event-stream)[^;\s]+|application\/(?:json|x-ndjson|jsonl|xml|yaml|javascript|wasm)|font\/[ot]tf|[^;\s]+\+(?:json|xml|yaml))\s*(?:;|$)/i;

/**
 * Compresses responses for clients that accept it. A stream stays a stream, and each chunk is sent at once.
 *
 * @example
 * compress({ encodings: ['gzip'], minBytes: 2048 })
 */
export function compress(options: CompressOptions = {}): Filter {
  checkOptions('compress', options, {
    encodings: is.listOf(is.oneOf('br', 'gzip', 'deflate')),
    minBytes: is.integer(0),
    compressible: is.function,
    maxOpen: is.integer(1),
  });
  const { encodings = ['br', 'gzip'], minBytes = 1024, compressible = (type) => COMPRESSIBLE.test(type) } = options;
  const { maxOpen = 128 } = options;
  const coder = runtimeCoder();
  const choose = encodingChooser(encodings.filter((encoding) => coder.encodings.includes(encoding)));
  let open = 0;
  const close = (): void => void open--;
  const staysOpen = (payload: Payload): boolean => !isWhole(payload) || payload.length > coder.maxSyncLength;

  function encode(encoding: Encoding, payload: Payload, request: RequestView): MaybePromise<Payload> {
    if (isWhole(payload)) {
      const encoded = coder.encode(encoding, payload);
      if (!(encoded instanceof Promise)) return encoded;
      open++;
      return encoded.finally(close);
    }
    open++;
    // A stream may never be read, so only the end of the request is sure to come.
    request.defer(close);
    return coder.encodeStream(encoding, payload);
  }

  function isLargeEnough(payload: Payload, headers: HeaderMap): boolean {
    if (isWhole(payload)) return payload.length >= minBytes;
    const length = headers.get('content-length');
    // A stream of unknown length may be live, and must not sit in a buffer.
    return length === undefined ? coder.flushes : Number(length) >= minBytes;
  }

  return {
    name: 'compress',
    priority: Priorities.ENTITY_CODER,
    describePolicy: () => ({ effect: 'neutral' }),
    writeBody(request, response, payload) {
      const { headers } = response;
      if (!compressible(headers.get('content-type') ?? '') || !mayTransform(response)) return payload;
      headers.append('vary', 'Accept-Encoding');
      const encoding = isLargeEnough(payload, headers) ? choose(request.headers.get('accept-encoding')) : undefined;
      if (encoding === undefined || (open >= maxOpen && response.status !== 304 && staysOpen(payload))) return payload;
      // A strong tag and byte ranges stand for the plain bytes.
      const etag = headers.get('etag');
      if (etag?.startsWith('"')) headers.set('etag', `W/${etag}`);
      headers.delete('accept-ranges');
      // A 304 has the Vary and ETag of its 200, and no body.
      if (response.status === 304) return payload;
      headers.set('content-encoding', encoding);
      return encode(encoding, payload, request);
    },
  };
}

// Already encoded, or with a range or a digest of the plain bytes.
const FIXES_THE_BYTES = ['content-encoding', 'content-range', 'content-digest', 'repr-digest'];

function mayTransform({ status, headers }: ResponseContext): boolean {
  if (status === 204 || status === 205 || status === 206) return false;
  return (
    !FIXES_THE_BYTES.some((name) => headers.has(name)) && !/no-transform/i.test(headers.get('cache-control') ?? '')
  );
}
