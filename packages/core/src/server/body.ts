import { parseForm } from '../body/form.js';
import { parseJson } from '../body/json.js';
import { readText } from '../body/text.js';
import { codecFor } from '../chain/codecs.js';
import type { Hook } from '../chain/hook.js';
import { refusal } from '../http/error.js';
import { overLimit } from '../http/limits.js';
import { assertOneType, mediaTypeOf, parameterOf } from '../http/media.js';
import { MeteredStream } from '../http/metered.js';
import { ByteSource, type ByteStream, collect, ignore, isStream } from '../http/streams.js';
import type { RequestBody, RequestView } from '../api/contexts.js';
import { Misuse } from '../api/problems.js';
import type { HeldBytes } from './held-bytes.js';
import type { ServerRequest } from './request.js';

type Bytes = Uint8Array<ArrayBuffer>;
type Limit = 'bodyBytes' | 'streamBytes';

/** About what the objects of a chunk take that is kept for a host. A client can send a chunk for each byte. */
const KEPT_CHUNK_BYTES = 256;

/** The body after some of its readBody hooks. */
interface Buffered {
  readonly hooks: readonly Hook[];
  readonly bytes: Promise<Bytes>;
}

/** What a read has to do with the end of the request. */
export interface ReadControls {
  readonly heldBytes: HeldBytes;
  countWhole(bytes: number): void;
  watchClient(): void;
  clientLeft(): void;
  failOnAbort(upload: MeteredStream): void;
}

/** A request's body: read on demand, within its limits, and through its readBody hooks (R40, R41). */
export class Body implements RequestBody {
  readonly #request: ServerRequest;
  readonly #context: RequestView;
  readonly #controls: ReadControls;
  /** It reads `Incoming.copyBody`. */
  readonly #isCopy: boolean;
  #wire: Promise<Bytes> | undefined = undefined;
  #decoded: Buffered | undefined = undefined;
  #streamed = false;

  constructor(request: ServerRequest, context: RequestView, controls: ReadControls, isCopy = false) {
    this.#request = request;
    this.#context = context;
    this.#controls = controls;
    this.#isCopy = isCopy;
  }

  raw(): Promise<Bytes> {
    return this.#read(false, (bytes) => bytes);
  }

  bytes(): Promise<Bytes> {
    return this.#read(true, (bytes) => bytes);
  }

  text(): Promise<string> {
    return this.#read(true, (bytes) => readText(bytes, this.#charset));
  }

  json(): Promise<unknown> {
    return this.#read(true, (bytes) => parseJson(bytes, this.#charset, this.#request.plan.limits));
  }

  form(): Promise<FormData> {
    return this.#read(true, (bytes) => parseForm(bytes, this.#contentType, this.#request.plan.limits));
  }

  async value(): Promise<unknown> {
    if (this.#contentType === undefined && !this.#request.hasBody()) return undefined;
    assertOneType(this.#contentType);
    const type = mediaTypeOf(this.#contentType);
    const read = codecFor('read', type, this.#request.plans.codecs);
    if (read === undefined) throw refusal(415, `A body of type ${type.slice(0, 100)} cannot be read.`);
    return read(await this.bytes(), this.#context);
  }

  stream(): ByteStream {
    this.#checkUnstreamed();
    this.#streamed = true;
    return this.#chunks();
  }

  /** The wire's bytes, if they were taken from the adapter. */
  forHost(): Promise<Bytes> | undefined {
    if (this.#streamed) throw new Misuse('A filter took body.stream(), so the host would get no body. Use body.raw().');
    return this.#wire;
  }

  get #contentType(): string | undefined {
    return this.#request.headers.get('content-type');
  }

  /** The length that the client gave, whatever a filter has made of that header. */
  get #announced(): number {
    return Number(this.#request.incoming.headers.get('content-length'));
  }

  get #charset(): string | undefined {
    return parameterOf(this.#contentType, 'charset');
  }

  #checkUnstreamed(): void {
    if (this.#streamed)
      throw new Misuse('The body was taken by stream(), and is gone. Read it buffered first, or only once.');
  }

  async #read<T>(decoded: boolean, parse: (bytes: Bytes) => T): Promise<T> {
    this.#checkUnstreamed();
    const { chain, limits } = this.#request.plan;
    const wire = await (this.#wire ??= this.#collectWire());
    const bytes =
      decoded && chain.readBody.length > 0 && this.#request.hasBody() ? await this.#decode(chain.readBody) : wire;
    // What was read before matching has only met the app's limit.
    if (Math.max(wire.length, bytes.length) > limits.bodyBytes) throw overLimit('body', 'bodyBytes', limits);
    return parse(bytes);
  }

  #collectWire(): Promise<Bytes> {
    const { incoming, plan, plans } = this.#request;
    // A host gets the very chunks that are read here, so a filter must get a copy.
    if (plans.host) return this.#collect(this.#open('bodyBytes'), undefined, true);
    // Any other source may use its buffer again.
    if (incoming.takeWholeBody === undefined) return this.#collect(this.#open('bodyBytes'));
    const announced = this.#announced;
    const streamed = (): Promise<Bytes> => this.#collect(this.#open('bodyBytes'), announced);
    if (!(announced <= plan.limits.bodyBytes)) return streamed();
    // A server announces a request before it parses the body that came with it.
    return Promise.resolve().then(() => {
      const whole = incoming.takeWholeBody?.();
      if (whole === undefined) return streamed();
      this.#controls.countWhole(whole.length);
      return whole;
    });
  }

  #collect(source: ByteStream, announced?: number, isKeptForHost = false): Promise<Bytes> {
    const held = this.#controls.heldBytes;
    const bytes = collect(source, announced, (length) =>
      held.add(isKeptForHost ? length + Math.max(length, KEPT_CHUNK_BYTES) : length),
    );
    held.during(bytes);
    return bytes;
  }

  /** The furthest that the body has got along `hooks`. A read before matching ran the global ones, which may not come first. */
  #furthest(hooks: readonly Hook[]): Buffered | undefined {
    const decoded = this.#decoded;
    if (decoded?.hooks.every((hook, at) => hook.owner === hooks[at]?.owner)) return decoded;
    return this.#wire && { hooks: [], bytes: this.#wire };
  }

  #decode(hooks: readonly Hook[]): Promise<Bytes> {
    const start = this.#furthest(hooks) as Buffered;
    const left = hooks.slice(start.hooks.length);
    if (left.length === 0) return start.bytes;
    this.#decoded = {
      hooks,
      bytes: start.bytes.then((bytes) => this.#collect(this.#through(left, replay(bytes), 'bodyBytes'))),
    };
    return this.#decoded.bytes;
  }

  /** Nothing is settled before the first pull, by when a route may have brought its own hooks and limit. */
  async *#chunks(): AsyncGenerator<Uint8Array> {
    if (!this.#request.hasBody()) return;
    const hooks = this.#request.plan.chain.readBody;
    const start = this.#furthest(hooks);
    const source =
      start === undefined ? this.#open('streamBytes') : this.#limited(replay(await start.bytes), 'streamBytes');
    yield* this.#through(hooks.slice(start?.hooks.length), source, 'streamBytes');
  }

  #open(limit: Limit): ByteStream {
    const { incoming, plan, plans } = this.#request;
    if (this.#announced > plan.limits[limit]) throw overLimit('body', limit, plan.limits);
    const source = this.#isCopy ? incoming.copyBody?.() : incoming.body(plans.host && limit === 'bodyBytes');
    if (source === undefined) return replay(new Uint8Array());
    this.#controls.watchClient();
    return this.#limited(new ByteSource(source).open(), limit, () => this.#controls.clientLeft());
  }

  #through(hooks: readonly Hook[], source: ByteStream, limit: Limit): ByteStream {
    if (hooks.length === 0) return source;
    for (const hook of hooks) {
      const result = hook.run.call(hook.owner, this.#context, source);
      if (!isStream(result)) {
        Promise.resolve(result).catch(ignore);
        throw new Misuse(`The readBody hook of filter "${hook.name}" gave no stream. Return one at once.`);
      }
      source = result as ByteStream;
    }
    return this.#limited(source, limit);
  }

  #limited(source: ByteStream, limit: Limit, onFailure?: () => void): ByteStream {
    const { plan } = this.#request;
    const meter = { limit: plan.limits[limit], overLimit: () => overLimit('body', limit, plan.limits), onFailure };
    const stream = new MeteredStream(ByteSource.of(source), meter);
    this.#controls.failOnAbort(stream);
    return stream;
  }
}

async function* replay(bytes: Bytes): AsyncGenerator<Uint8Array> {
  if (bytes.length > 0) yield bytes;
}
