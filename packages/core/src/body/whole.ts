// A Response shows every body as a stream, even the string that it was made from. Such a body is told from a real
// stream by being all there at once.

import { type ByteSource, type ByteStream, collect } from '../http/streams.js';

/** How far a real stream may be read ahead of the client, past its first chunk. */
const MAX_READ_AHEAD = 2 ** 20;
/** What a chunk counts for at least, so that tiny ones reach the limit too. */
const MIN_CHUNK = 4096;

const responseBodies = new WeakSet<object>();
let wholeBodiesAreByteStreams: boolean | undefined;

/** The body of a Response that a program made, noted for `mayBeWhole`. */
export function bodyOf({ body }: Response): ReadableStream | undefined {
  if (body === null) return undefined;
  responseBodies.add(body);
  return body;
}

/** On Node and workerd a whole body is always a byte stream, so there an ordinary stream is never read ahead. */
export function mayBeWhole(entity: unknown): boolean {
  if (!responseBodies.has(entity as object)) return false;
  return !(wholeBodiesAreByteStreams ??= isByteStream(new Response(' ').body)) || isByteStream(entity);
}

function isByteStream(stream: unknown): boolean {
  try {
    (stream as ReadableStream).getReader({ mode: 'byob' }).releaseLock();
    return true;
  } catch {
    return false;
  }
}

/** All the bytes, if the source ends before a timer of no delay fires. Otherwise the same stream, from its start. */
export async function readIfWhole(source: ByteSource): Promise<Uint8Array | ByteStream> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const tooLate = new Promise<undefined>((resolve) => {
    timer = setTimeout(() => resolve(undefined));
  });
  const chunks: Uint8Array[] = [];
  try {
    for (let ahead = 0; ; ) {
      const pull = source.next();
      // A failure is left for the stream's reader.
      const pulled = await Promise.race([pull.catch(() => undefined), tooLate]);
      if (pulled?.done) return chunks.length === 1 ? (chunks[0] as Uint8Array) : await collect(chunks);
      if (pulled === undefined || ahead >= MAX_READ_AHEAD) return resumed(chunks, pull, source);
      // A copy, for the source may fill its buffer again at the next pull.
      if (chunks.push(new Uint8Array(pulled.value)) > 1) ahead += Math.max(pulled.value.length, MIN_CHUNK);
    }
  } finally {
    clearTimeout(timer);
  }
}

async function* resumed(chunks: Uint8Array[], pull: ReturnType<ByteSource['next']>, rest: ByteSource): ByteStream {
  yield* chunks.splice(0);
  const { value } = await pull;
  if (value !== undefined) yield value;
  yield* rest;
}
