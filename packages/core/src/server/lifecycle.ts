import { asOutage, HttpError } from '../http/error.js';
import { type Filter, ownerOf } from '../api/filter.js';

/** Starts and stops an app's filters. */
export class Lifecycle {
  /** True when a request need not wait. */
  isRunning = true;
  readonly #filters: Filter[] = [];
  readonly #owners = new Set<object>();
  readonly #started = new Set<Filter>();
  /** Those whose stop hook has run since the last start. */
  #stopped = new Set<Filter>();
  #isStopped = false;
  /** The last start or stop that was asked for, until it has settled. */
  #pending: Promise<void> | undefined;

  /** They start in the order in which they are added. A request that comes after this waits for them. */
  add(filters: readonly Filter[]): void {
    for (const filter of filters) {
      if (!(filter.start ?? filter.stop) || this.#owners.has(ownerOf(filter))) continue;
      this.#owners.add(ownerOf(filter));
      this.#filters.push(filter);
      this.isRunning = false;
    }
  }

  start(): Promise<void> {
    if (this.isRunning) return Promise.resolve();
    return this.#enqueue(false);
  }

  /** Resolves when requests may run, or with the 503 that they get instead. */
  async admit(): Promise<HttpError | undefined> {
    try {
      if (!this.#isStopped) await this.start();
      return this.isRunning ? undefined : unavailable('The app has been stopped');
    } catch (cause) {
      return unavailable('The app could not start', cause);
    }
  }

  stop(): Promise<void> {
    this.isRunning = this.#filters.length === 0;
    return this.#enqueue(true);
  }

  /** Starts and stops run one at a time, so that the last one asked for decides. A repeated one joins the first. */
  #enqueue(stops: boolean): Promise<void> {
    if (this.#pending !== undefined && this.#isStopped === stops) return this.#pending;
    this.#isStopped = stops;
    const queued: Promise<void> = Promise.allSettled([this.#pending])
      .then(async () => {
        await (stops ? this.#stopAll() : this.#startAll());
        if (!stops && this.#pending === queued) this.isRunning = this.#started.size === this.#filters.length;
      })
      .finally(() => {
        if (this.#pending === queued) this.#pending = undefined;
      });
    return (this.#pending = queued);
  }

  /** After a failure, the next try goes on from the filter that failed. */
  async #startAll(): Promise<void> {
    this.#stopped = new Set();
    for (const filter of this.#filters) {
      if (this.#started.has(filter)) continue;
      await filter.start?.();
      this.#started.add(filter);
    }
  }

  async #stopAll(): Promise<void> {
    const errors: unknown[] = [];
    for (const filter of this.#filters.toReversed()) {
      // One with no start hook may hold what its factory opened, so it is stopped even if the app never ran.
      const holds = this.#started.delete(filter) || filter.start === undefined;
      if (!holds || this.#stopped.has(filter)) continue;
      this.#stopped.add(filter);
      try {
        await filter.stop?.();
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw errors.length === 1 ? errors[0] : new AggregateError(errors, 'Stop hooks failed.');
  }
}

function unavailable(why: string, cause?: unknown): HttpError {
  return asOutage(why, new HttpError(503, { detail: `${why}.`, cause }));
}
