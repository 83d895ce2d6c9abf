import type { ByteStream } from '@sluice/core';
import { watchPush } from '../intercept/patches.js';
import type { AnyRequest } from '../wire/messages.js';
import { bufferedIn, hasArrived } from '../wire/upload.js';

const MAX_KEPT_BYTES = 2 ** 20;

/** A chain that runs inside the host may come after its body parser. This keeps what that parser reads. */
export class KeptUpload {
  readonly #request: AnyRequest;
  #chunks: Uint8Array[] | undefined = [];
  #bytes = 0;
  #isWhole: boolean;

  constructor(request: AnyRequest) {
    this.#request = request;
    this.#isWhole = hasArrived(request);
    if (request.readableDidRead) this.#chunks = undefined;
    for (const chunk of bufferedIn(request)) this.#keep(chunk);
    if (!this.#isWhole) watchPush(request, (chunk) => this.#keep(chunk));
  }

  #keep(chunk: Uint8Array | string | null): void {
    if (chunk === null) return void (this.#isWhole = true);
    this.#bytes += chunk.length;
    if (this.#bytes > MAX_KEPT_BYTES) this.#chunks = undefined;
    this.#chunks?.push(typeof chunk === 'string' ? Buffer.from(chunk) : chunk);
  }

  /** Undefined unless the host has read the body, and all of it was kept. */
  get body(): ByteStream | undefined {
    const chunks = this.#chunks;
    if (chunks === undefined || !this.#isWhole || !this.#request.readableDidRead) return undefined;
    return (async function* () {
      yield* chunks;
    })();
  }
}
