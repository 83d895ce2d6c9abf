import { type ByteStream, HttpError } from '@sluice/core';
import { watchPush } from '../intercept/patches.js';
import type { NodeIncoming } from '../wire/incoming.js';
import type { AnyRequest } from '../wire/messages.js';
import { bufferedIn, hasArrived } from '../wire/upload.js';

const MAX_KEPT_BYTES = 2 ** 20;
/** As much as Node buffers of any request, so only what is past this counts towards the total. */
const UNCOUNTED_BYTES = 2 ** 16;
const MAX_TOTAL_BYTES = 32 * 2 ** 20;

/** Those of this process that count, oldest first. */
const counting = new Set<KeptUpload>();
let totalBytes = 0;

const PUSHED_OUT: ByteStream = {
  [Symbol.asyncIterator]() {
    const detail = 'The server holds too many uploads. Try again shortly.';
    throw new HttpError(503, { detail, headers: { 'retry-after': '1' } });
  },
};

type Owner = Pick<NodeIncoming, 'request' | 'whenOver'>;

/** A chain that runs inside the host may come after its body parser. This keeps what that parser reads. */
export class KeptUpload {
  readonly #incoming: Owner;
  readonly #request: AnyRequest;
  #chunks: Uint8Array[] | undefined = [];
  #bytes = 0;
  #counted = 0;
  #isWhole: boolean;
  #wasPushedOut = false;

  constructor(incoming: Owner) {
    const { request } = incoming;
    this.#incoming = incoming;
    this.#request = request;
    this.#isWhole = hasArrived(request);
    if (request.readableDidRead) this.#chunks = undefined;
    for (const chunk of bufferedIn(request)) this.#keep(chunk);
    if (!this.#isWhole) watchPush(request, (chunk) => this.#keep(chunk));
  }

  #keep(chunk: Uint8Array | string | null): void {
    if (chunk === null) return void (this.#isWhole = true);
    if (this.#chunks === undefined) return;
    this.#chunks.push(typeof chunk === 'string' ? Buffer.from(chunk) : chunk);
    this.#bytes += chunk.length;
    const added = this.#bytes - UNCOUNTED_BYTES - this.#counted;
    if (added <= 0) return;
    if (this.#bytes > MAX_KEPT_BYTES) return this.#drop();
    this.#counted += added;
    totalBytes += added;
    counting.add(this);
    if (this.#counted === added) this.#incoming.whenOver(() => this.#drop());
    // The oldest go, so that stalled uploads cannot keep the room from others.
    for (const oldest of counting) {
      if (totalBytes <= MAX_TOTAL_BYTES) break;
      oldest.#wasPushedOut = true;
      oldest.#drop();
    }
  }

  #drop(): void {
    counting.delete(this);
    totalBytes -= this.#counted;
    this.#counted = 0;
    this.#chunks = undefined;
  }

  /** Undefined unless the host has read the body, and all of it was kept. */
  get body(): ByteStream | undefined {
    const chunks = this.#chunks;
    if (this.#wasPushedOut && this.#request.readableDidRead) return PUSHED_OUT;
    if (chunks === undefined || !this.#isWhole || !this.#request.readableDidRead) return undefined;
    return (async function* () {
      yield* chunks;
    })();
  }
}
