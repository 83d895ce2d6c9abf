import { type ByteStream, type Filter, HttpError, Priorities } from '@sluice/core';
import { listItems } from '@sluice/core/http';
import { checkOptions } from '@sluice/core/options';
import { codingName } from './accept-encoding.js';
import type { Coder, Encoding } from './coder.js';
import { runtimeCoder } from './runtime.js';

/**
 * Inflates request bodies as they are read. The app's limits hold for the inflated bytes too, and stop the work.
 *
 * @example
 * createApp({ providers: [decompress()], routes })
 */
export function decompress(): Filter;
export function decompress(options?: unknown): Filter {
  checkOptions('decompress', options, {});
  const coder = runtimeCoder();
  const accepted = coder.encodings.join(', ');
  return {
    name: 'decompress',
    priority: Priorities.ENTITY_CODER,
    describePolicy: () => ({ effect: 'opens' }),
    readBody(request, source) {
      const codings = listItems(request.headers.get('content-encoding')?.toLowerCase())
        .map(codingName)
        .filter((coding) => coding !== 'identity');
      if (codings.length === 0) return source;
      const encoding = coder.encodings.find((known) => known === codings[0]);
      // Layers multiply the work, and the limits see only the outermost and the innermost.
      if (encoding === undefined || codings.length > 1) {
        const detail = `Content-Encoding must be one of ${accepted}, applied once.`;
        throw new HttpError(415, { detail, headers: { 'accept-encoding': accepted } });
      }
      return inflate(coder, encoding, source, Number(request.headers.get('content-length')));
    },
  };
}

/** Bad data is the client's fault. A failure to read it, such as a limit, stays what it is. */
async function* inflate(coder: Coder, encoding: Encoding, source: ByteStream, announced: number): ByteStream {
  let sourceFailed = false;
  async function* watched(): ByteStream {
    try {
      yield* source;
    } catch (error) {
      sourceFailed = true;
      throw error;
    }
  }
  try {
    yield* announced <= coder.maxSyncLength
      ? inflateShort(coder, encoding, watched(), announced)
      : coder.decodeStream(encoding, watched());
  } catch (cause) {
    throw sourceFailed ? cause : new HttpError(400, { detail: `The body is not valid ${encoding} data.`, cause });
  }
}

/** In one call if the body comes in one chunk. Its announced length is only a hint, so the end must be seen. */
async function* inflateShort(coder: Coder, encoding: Encoding, source: ByteStream, announced: number): ByteStream {
  const rest = source[Symbol.asyncIterator]();
  const taken: Uint8Array[] = [];
  let next = await rest.next();
  if (!next.done && next.value.length === announced) {
    // A copy, for the source may use its buffer again.
    const whole = new Uint8Array(next.value);
    taken.push(whole);
    next = await rest.next();
    const plain = next.done ? coder.decodeShort?.(encoding, whole) : undefined;
    if (plain !== undefined) return yield plain;
  }
  if (!next.done) taken.push(next.value);
  async function* all(): ByteStream {
    yield* taken;
    yield* { [Symbol.asyncIterator]: () => rest };
  }
  try {
    yield* coder.decodeStream(encoding, all());
  } finally {
    // The decoder may stop before it has reached `rest`.
    rest.return?.().catch(() => {});
  }
}
