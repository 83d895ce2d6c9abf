import { UpstreamError } from './errors.js';
import type { Lifetime } from './lifetime.js';
import { toWebStream } from './streams.js';

type Body = NonNullable<Response['body']>;

interface Head {
  readonly status: number;
  readonly statusText: string;
  readonly headers: () => [name: string, value: string][];
}

/** What the body of the caller's Response belongs to. */
interface Source {
  readonly lifetime: Lifetime;
  /** As it came, before any hook. */
  readonly original: Response;
  /** Whether a failure of the body is the network's. */
  readonly isUpstreams: boolean;
}

/** The servers of other runtimes take a Response's body past its methods, so the call would never hear of its end. */
const IS_NODE = ((globalThis as { navigator?: { userAgent?: string } }).navigator?.userAgent ?? 'Node').startsWith(
  'Node',
);

/** The caller's Response. The call lasts until its body has ended. `heedsSignal` is said of the fetch that got it. */
export function deliver(body: Body | null, head: Head, source: Source, heedsSignal: boolean): Response {
  const { original, isUpstreams } = source;
  // @hono/node-server puts a class of its own in the place of Response, and reads what its constructor was given.
  const isReadByMethods = IS_NODE && Object.getPrototypeOf(original) === Base.prototype;
  // No Response can be made on a stream of which a hook has read a part.
  const isDirect = isReadByMethods && heedsSignal && body !== null && isUpstreams && !original.bodyUsed;
  return isDirect
    ? new DirectResponse(body, head, source)
    : watchedResponse(body, { ...head, headers: head.headers() }, source);
}

/** On a second stream, which ends the call and is ended by it. */
function watchedResponse(body: Body | null, init: ResponseInit, source: Source): Response {
  const { lifetime, original } = source;
  if (body === null) lifetime.end();
  const watched =
    body &&
    toWebStream(body, {
      started: (fail) => lifetime.onAbort(fail),
      ended: () => lifetime.end(),
      onFailure: (cause) => failure(source, cause),
    });
  return locatedAs(original, new Response(watched, init));
}

function failure({ lifetime, isUpstreams }: Source, cause: unknown): unknown {
  lifetime.end();
  return isUpstreams ? new UpstreamError('network', { cause }) : cause;
}

/** No constructor takes these, and callers of fetch resolve a Location against the `url`. */
function locatedAs(original: Response, response: Response): Response {
  return Object.defineProperties(response, {
    url: { value: original.url },
    redirected: { value: original.redirected },
    clone: { value: () => locatedAs(original, Response.prototype.clone.call(response)) },
  });
}

type Reader = 'text' | 'arrayBuffer' | 'json' | 'blob' | 'formData' | 'clone';

/** Node's types declare these members as fields, which a subclass could not replace. */
interface Base extends Omit<Response, Reader | 'headers' | 'body' | 'bodyUsed'> {
  get headers(): Headers;
  get body(): Response['body'];
  get bodyUsed(): boolean;
  text(): Promise<string>;
  arrayBuffer(): Promise<ArrayBuffer>;
}
const Base: new (body: Body, init: ResponseInit) => Base = Response;

/**
 * On fetch's own stream. Most callers read it whole, which shows its end and its failure with no second stream.
 * Whoever wants more gets the body of a `watchedResponse`.
 */
class DirectResponse extends Base {
  readonly #source: Source;
  /** The headers, until someone asks for them. */
  #unset: Head['headers'] | undefined;
  #watched: Response | undefined;
  #isRead = false;

  constructor(body: Body, { status, statusText, headers }: Head, source: Source) {
    super(body, { status, statusText });
    this.#source = source;
    this.#unset = headers;
  }

  override get headers(): Headers {
    const headers = super.headers;
    for (const [name, value] of this.#unset?.() ?? []) headers.append(name, value);
    this.#unset = undefined;
    return headers;
  }

  override get url(): string {
    return this.#source.original.url;
  }

  override get redirected(): boolean {
    return this.#source.original.redirected;
  }

  override get body(): Response['body'] {
    return this.#isRead ? super.body : this.#watch().body;
  }

  override get bodyUsed(): boolean {
    return this.#watched?.bodyUsed ?? this.#isRead;
  }

  override text(): Promise<string> {
    return this.#watched?.text() ?? this.#whole(super.text());
  }

  override arrayBuffer(): Promise<ArrayBuffer> {
    return this.#watched?.arrayBuffer() ?? this.#whole(super.arrayBuffer());
  }

  json(): Promise<unknown> {
    return this.text().then(JSON.parse);
  }

  async bytes(): Promise<Uint8Array<ArrayBuffer>> {
    return new Uint8Array(await this.arrayBuffer());
  }

  async blob(): Promise<Blob> {
    return this.#watch().blob();
  }

  async formData(): Promise<FormData> {
    return this.#watch().formData();
  }

  clone(): Response {
    const copy = this.#watch().clone();
    // The headers may have changed since.
    for (const name of Array.from(copy.headers.keys())) copy.headers.delete(name);
    for (const [name, value] of this.headers) copy.headers.append(name, value);
    return copy;
  }

  #watch(): Response {
    if (this.#isRead) throw new TypeError('The body has been read already.');
    return (this.#watched ??= watchedResponse(super.body, this, this.#source));
  }

  #whole<T>(read: Promise<T>): Promise<T> {
    // A second read fails by the caller's fault.
    if (this.#isRead) return read;
    this.#isRead = true;
    const { lifetime } = this.#source;
    return new Promise((resolve, reject) => {
      lifetime.onAbort(reject);
      read.then(
        (value) => resolve((lifetime.end(), value)),
        (cause: unknown) => reject(failure(this.#source, cause)),
      );
    });
  }
}
