import { andThen, isThenable, type MaybePromise, type RequestView } from '@sluice/core';
import { outage } from '../shared/outage.js';
import type { KeyRecord, Records, State } from './records.js';

export interface LeaseSettings {
  readonly ttlMs: number;
  readonly leaseMs: number;
}

/** Which key a request asks for, and what tells it from another request with that key. */
export interface Claim {
  readonly key: string;
  readonly fingerprint: string;
}

/** So that a lease outlasts two renewals that fail. */
const RENEWALS = 4;

export function storeFailure(cause: unknown): Error {
  return outage('idempotency: the store failed', cause);
}

/** One request's hold on a key. It lapses unless it is renewed, so a process that dies does not keep the key for good. */
export class Lease<Value = unknown> {
  readonly #settings: LeaseSettings;
  readonly #records: Records<Value>;
  readonly #claim: Claim;
  readonly #running: Value;
  readonly #request: Pick<RequestView, 'report'>;
  #timer: ReturnType<typeof setInterval> | undefined;
  #isEnded = false;

  constructor(settings: LeaseSettings, records: Records<Value>, claim: Claim, request: Pick<RequestView, 'report'>) {
    this.#settings = settings;
    this.#records = records;
    this.#claim = claim;
    this.#running = records.encode({ state: 'running', fingerprint: claim.fingerprint });
    this.#request = request;
  }

  /** The record of an earlier request, or undefined if the key is now this one's. */
  take(): MaybePromise<KeyRecord | undefined> {
    const { leaseMs } = this.#settings;
    return andThen(this.#records.compareAndSet(this.#claim.key, undefined, this.#running, leaseMs), (found) => {
      // A client that lost its connection sends a command again, which then finds its own work.
      if (found !== undefined && found !== this.#running) return this.#records.decode(found);
      this.#repeat(() => this.#write(this.#running, leaseMs));
      return undefined;
    });
  }

  /** Stores what became of the request, or with undefined frees the key. Only the first call counts. It never fails. */
  end(state: State | undefined): MaybePromise<void> {
    if (this.#isEnded) return;
    this.#isEnded = true;
    clearInterval(this.#timer);
    const value = state && this.#records.encode({ fingerprint: this.#claim.fingerprint, ...state });
    const write = (): MaybePromise<boolean> => this.#write(value, this.#settings.ttlMs);
    return andThen(write(), (isWritten) => {
      if (isWritten) return;
      // The store may be back before the lease lapses and lets a repeat run.
      let tries = RENEWALS;
      this.#repeat(async () => {
        if (--tries === 0 || (await write())) clearInterval(this.#timer);
      });
    });
  }

  #repeat(work: () => unknown): void {
    this.#timer = setInterval(work, this.#settings.leaseMs / RENEWALS);
    // Only Node's timers have it.
    (this.#timer as { unref?(): void }).unref?.();
  }

  /** False if the store failed. */
  #write(value: Value | undefined, ttlMs: number): MaybePromise<boolean> {
    const failed = (cause: unknown): boolean => (this.#request.report(storeFailure(cause)), false);
    try {
      const written = this.#replace(value, ttlMs);
      return isThenable(written) ? written.then(() => true, failed) : true;
    } catch (cause) {
      return failed(cause);
    }
  }

  #replace(value: Value | undefined, ttlMs: number): MaybePromise<void> {
    const { key } = this.#claim;
    const isRenewal = value === this.#running;
    return andThen(this.#records.compareAndSet(key, this.#running, value, ttlMs), (first) => {
      if (value === undefined || (isRenewal && this.#isEnded)) return;
      // The lease has lapsed, but the key may still be free.
      return andThen(first ?? this.#records.compareAndSet(key, undefined, value, ttlMs), (found) => {
        if (isRenewal || found === undefined || found === this.#running || found === value) return;
        this.#request.report(
          new Error('idempotency: a lease lapsed, and a repeat ran the handler too. Raise leaseMs.'),
        );
      });
    });
  }
}
