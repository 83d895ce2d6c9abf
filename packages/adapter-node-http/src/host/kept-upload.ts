import type { ByteStream } from '@sluice/core';
import type { Passage } from '@sluice/hosts';
import { watchPush } from '../intercept/patches.js';
import type { AnyRequest } from '../wire/messages.js';
import { bufferedIn, hasArrived } from '../wire/upload.js';

const MAX_KEPT_BYTES = 2 ** 20;
/** As much as Node buffers of a request anyway. */
const ALWAYS_KEPT_BYTES = 2 ** 16;

/** A chain that runs inside the host may come after its body parser. This keeps what that parser reads. */
export class KeptUpload {
  readonly #request: AnyRequest;
  readonly #passage: Pick<Passage, 'mayJudge'>;
  #chunks: Uint8Array[] | undefined = [];
  #bytes = 0;
  #isWhole: boolean;

  constructor(request: AnyRequest, passage: Pick<Passage, 'mayJudge'>) {
    this.#passage = passage;
    this.#request = request;
    this.#isWhole = hasArrived(request);
    if (request.readableDidRead) this.#chunks = undefined;
    for (const chunk of bufferedIn(request)) this.#keep(chunk);
    if (!this.#isWhole) watchPush(request, (chunk) => this.#keep(chunk));
  }

  #keep(chunk: Uint8Array | string | null): void {
    if (chunk === null) return void (this.#isWhole = true);
    if (this.#chunks === undefined) return;
    this.#bytes += chunk.length;
    if (this.#bytes > MAX_KEPT_BYTES || (this.#bytes > ALWAYS_KEPT_BYTES && !this.#passage.mayJudge))
      this.#chunks = undefined;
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
