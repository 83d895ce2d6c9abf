import {
  andThen,
  type ByteStream,
  HostNotReached,
  type MaybePromise,
  type Payload,
  type RequestView,
  type ResponseContext,
  withSameLength,
} from '@sluice/core';
import { isWhole, mediaTypeOf } from '@sluice/core/http';
import { readAhead } from '../shared/read-ahead.js';
import { ownHeaders, type StoredBody } from '../shared/stored-response.js';
import type { Lease } from './lease.js';

export type Keeps = (response: Readonly<ResponseContext>) => boolean;

export interface RecordingSettings {
  readonly leaseMs: number;
  readonly maxEntryBytes: number;
  readonly keeps: Keeps | undefined;
}

/** How long a streamed response's head waits for its end. Once the head is out, a client that leaves cuts the stream. */
const HOLD_MS = 1000;

/** The request that holds a key, on its way to the handler and back. Its response is stored before it is sent. */
export class FirstRequest {
  readonly #settings: RecordingSettings;
  readonly #request: RequestView;
  readonly #lease: Lease;
  #headers: [string, string][] = [];
  #freesKey = false;
  #hasClientLeft = false;

  constructor(settings: RecordingSettings, request: RequestView, lease: Lease) {
    this.#settings = settings;
    this.#request = request;
    this.#lease = lease;
    // The client that leaves is the one that will ask again, so the handler gets to finish.
    request.outlastClient(settings.leaseMs, () => (this.#hasClientLeft = true));
    request.defer(() => this.#onHandlerSettled());
  }

  onResponse(response: ResponseContext): MaybePromise<void> {
    // Nothing in a store may be enough to sign in.
    this.#headers = ownHeaders(this.#request, response).filter(([name]) => name !== 'set-cookie');
    if (this.#request.get(HostNotReached)) return this.#lease.end(undefined);
    // An abort comes from a later filter, so the handler has not run.
    this.#freesKey = response.source === 'abort' || this.#settings.keeps?.(response) === false;
    // After a cancel the handler may still be running.
    if (this.#freesKey) return this.#request.signal.aborted ? undefined : this.#lease.end(undefined);
    // A response without an entity passes no writeBody hook.
    if (response.entity === undefined || response.entity === null) return this.#store(response, undefined);
  }

  onBody(response: ResponseContext, payload: Payload): MaybePromise<Payload> {
    if (this.#freesKey) return payload;
    if (!isWhole(payload)) return this.#storeStream(response, payload);
    const stored = payload.length > this.#settings.maxEntryBytes ? this.#lose() : this.#store(response, payload);
    return andThen(stored, () => payload);
  }

  #storeStream(response: ResponseContext, source: ByteStream): Promise<Payload> {
    const holdMs = mediaTypeOf(response.headers.get('content-type')) === 'text/event-stream' ? 0 : HOLD_MS;
    // Taken now, for outer filters may change the head before the body ends.
    const head = this.#headOf(response);
    return new Promise((resolve) => {
      const send = (): void => {
        clearTimeout(timer);
        resolve(withSameLength(stream));
      };
      // With no client there is nobody to keep waiting.
      const timer = setTimeout(() => this.#hasClientLeft || send(), holdMs);
      const stream = readAhead(source, this.#settings.maxEntryBytes, (body) => {
        // A handler's stream may answer an aborted signal by ending in good order, with half a body.
        const isWholeBody = body instanceof Uint8Array && !this.#request.signal.aborted;
        return andThen(isWholeBody ? this.#lease.end({ state: 'answered', ...head, body }) : this.#lose(), send);
      });
    });
  }

  #headOf({ status, headers }: ResponseContext): { status: number; headers: [string, string][] } {
    // Serializing may have chosen the type.
    const types = headers.getAll('content-type').map((type): [string, string] => ['content-type', type]);
    return { status, headers: this.#headers.filter(([name]) => name !== 'content-type').concat(types) };
  }

  #store(response: ResponseContext, body: StoredBody): MaybePromise<void> {
    return this.#lease.end({ state: 'answered', ...this.#headOf(response), body });
  }

  #lose(): MaybePromise<void> {
    return this.#lease.end({ state: 'lost' });
  }

  /** Ends the lease if nothing else has. */
  #onHandlerSettled(): MaybePromise<void> {
    return this.#freesKey || this.#request.get(HostNotReached) ? this.#lease.end(undefined) : this.#lose();
  }
}
