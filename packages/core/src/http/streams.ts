/** A body that arrives in chunks. */
export type ByteStream = AsyncIterable<Uint8Array>;

/** A serialized entity. */
export type Payload = string | Uint8Array | ByteStream;

const encoder = new TextEncoder();
const DONE: IteratorReturnResult<undefined> = { done: true, value: undefined };

export function ignore(): void {}

/** Web streams, Node streams and any other async iterable. */
export function isStream(value: unknown): value is AsyncIterable<unknown> {
  return typeof (value as Partial<ByteStream> | null | undefined)?.[Symbol.asyncIterator] === 'function';
}

/**
 * Whether a payload is all there, and not a stream.
 *
 * @example
 * const sizes: Filter = { name: 'sizes', writeBody: (_request, _response, body) => (log(`${isWhole(body)}`), body) };
 */
export function isWhole(payload: Payload): payload is string | Uint8Array {
  return typeof payload === 'string' || payload instanceof Uint8Array;
}

/** Releases whatever stands behind a stream that nobody is reading. Anything else is left alone. */
export function closeStream(value: unknown): void {
  if (isStream(value)) void new ByteSource(value).return();
}

/**
 * Any kind of stream as bytes, read once. Unlike an async generator, it can be closed before the first pull
 * and while a pull is pending, which is when clients leave.
 */
export class ByteSource implements AsyncIterableIterator<Uint8Array> {
  /** As that of the payload which it replaces. */
  hasSameLength = false;
  readonly #stream: AsyncIterable<unknown>;
  #reader: ReadableStreamDefaultReader<unknown> | undefined;
  #iterator: AsyncIterator<unknown> | undefined;
  #closed = false;
  #isCut = false;
  #expected = 0;
  #received = 0;

  constructor(stream: AsyncIterable<unknown>) {
    this.#stream = stream;
    // A Node stream that fails before its first pull would crash the process. The pull still gets the error.
    if (isNodeStream(stream)) stream.on('error', ignore);
  }

  static of(stream: AsyncIterable<unknown>): ByteSource {
    return stream instanceof ByteSource ? stream : new ByteSource(stream);
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  reads(stream: AsyncIterable<unknown>): boolean {
    return stream === this || stream === this.#stream;
  }

  /** Makes it fail if it ends before `length` bytes. */
  expect(length: number): void {
    this.#expected = length;
  }

  /** Takes hold of the stream, as the first pull would. */
  open(): this {
    const stream = this.#stream;
    if (isWebStream(stream)) this.#reader ??= stream.getReader();
    else this.#iterator ??= stream[Symbol.asyncIterator]();
    return this;
  }

  async next(): Promise<IteratorResult<Uint8Array, undefined>> {
    if (this.#closed) return this.#end();
    this.open();
    const { done, value } = await (this.#reader?.read() ?? (this.#iterator as AsyncIterator<unknown>).next());
    if (done) {
      this.#closed = true;
      return this.#end();
    }
    const bytes = typeof value === 'string' ? encoder.encode(value) : value;
    if (!(bytes instanceof Uint8Array))
      throw new TypeError(`A streamed body must yield bytes or strings, not a value of type ${typeof value}.`);
    this.#received += bytes.length;
    return { done: false, value: bytes };
  }

  /** Resolves at once: a generator that is stuck in an await would never finish closing. */
  async return(): Promise<IteratorResult<Uint8Array, undefined>> {
    this.#close();
    return DONE;
  }

  #close(): void {
    if (this.#closed) return;
    this.#closed = true;
    try {
      this.#release()?.then(undefined, ignore);
    } catch {
      // Nobody wants the stream any more, nor its errors.
    }
  }

  /** Closes it over its reader's head, who then gets an error: a clean end would pass a part off as the whole. */
  cut(): void {
    this.#isCut ||= !this.#closed;
    this.#close();
  }

  #end(): typeof DONE {
    if (this.#isCut) throw new DOMException('The response was given up before its body ended.', 'AbortError');
    if (this.#received < this.#expected)
      throw new Error(`The body ended after ${this.#received} of the ${this.#expected} bytes of its Content-Length.`);
    return DONE;
  }

  #release(): PromiseLike<unknown> | undefined {
    const stream = this.#stream;
    if (isWebStream(stream)) return (this.#reader ?? stream).cancel();
    if (isNodeStream(stream)) return void stream.destroy();
    return (this.#iterator ?? stream[Symbol.asyncIterator]()).return?.();
  }
}

/**
 * For a writeBody hook that passes every byte on. Given this, the response keeps its Content-Length.
 *
 * @example
 * async function* watched(body: AsyncIterable<Uint8Array>) {
 *   for await (const chunk of body) yield (log(`${chunk.length}`), chunk);
 * }
 * const watch: Filter = {
 *   name: 'watch',
 *   writeBody: (_request, _response, body) => (typeof body === 'string' || body instanceof Uint8Array ? body : withSameLength(watched(body))),
 * };
 */
export function withSameLength(stream: ByteStream): ByteStream {
  const source = new ByteSource(stream);
  source.hasSameLength = true;
  return source;
}

function isWebStream(stream: object): stream is ReadableStream<unknown> {
  return 'getReader' in stream;
}

function isNodeStream(stream: object): stream is { on(event: 'error', listener: () => void): void; destroy(): void } {
  return 'destroy' in stream && 'on' in stream;
}

/** How many chunks may wait to be copied: a list of tiny ones takes far more than their bytes. */
const MAX_WAITING = 64;

/**
 * All the bytes of a stream, with no limit: `onChunk` may throw to set one. With an `announced` length, chunks that have
 * their buffers to themselves must not change afterwards: they are copied late, and a lone one not at all.
 *
 * @example
 * const bytes = await collect(request.body.stream());
 */
export async function collect(
  stream: ByteStream | Iterable<Uint8Array>,
  announced?: number,
  onChunk?: (length: number) => void,
): Promise<Uint8Array<ArrayBuffer>> {
  const waiting: Uint8Array[] = [];
  let bytes = new Uint8Array();
  let copied = 0;
  let length = 0;
  const copy = (room: number): void => {
    if (length > bytes.length) {
      const larger = new Uint8Array(room);
      larger.set(bytes);
      bytes = larger;
    }
    for (const chunk of waiting.splice(0)) {
      bytes.set(chunk, copied);
      copied += chunk.length;
    }
  };
  for await (const chunk of stream) {
    onChunk?.(chunk.length);
    length += chunk.length;
    if (waiting.push(chunk) > MAX_WAITING || !announced || chunk.buffer.byteLength > chunk.length)
      copy(length === announced ? length : Math.max(length, copied * 2));
  }
  if (waiting[0]?.length === length) return new Uint8Array(waiting[0].buffer as ArrayBuffer);
  copy(length);
  return bytes.length === length ? bytes : bytes.slice(0, length);
}

const ASCII = /^[\0-\x7f]*$/;
// Where the runtime has it, this counts several times as fast as any standard way.
const { Buffer } = globalThis as { Buffer?: { byteLength(text: string): number } };

export function byteLength(payload: string | Uint8Array): number {
  if (typeof payload !== 'string') return payload.length;
  if (Buffer !== undefined) return Buffer.byteLength(payload);
  return ASCII.test(payload) ? payload.length : encoder.encode(payload).length;
}
