import { closeStream } from '../http/streams.js';
import { MAX_TIMER_MS } from '../api/options.js';
import { UpstreamError } from './errors.js';

/** How long one call may go on: until its deadline, a signal that it follows, or the last byte of its body. */
export class Lifetime {
  readonly #controller = new AbortController();
  readonly #deadline: number;
  #cleanups: (() => void)[] = [];
  /** Not on the signal: Node's fetch holds that until a full collection, and would hold the whole call with it. */
  readonly #listeners = new Set<Listener>();

  constructor(timeoutMs: number, signals: readonly (AbortSignal | null | undefined)[]) {
    this.#deadline = performance.now() + timeoutMs;
    if (timeoutMs !== Infinity) {
      const timer = setTimeout(() => this.abort(new UpstreamError('timeout')), timeoutMs);
      // Some runtimes' timers are plain numbers.
      timer.unref?.();
      this.#cleanups.push(() => clearTimeout(timer));
    }
    for (const signal of signals) {
      if (signal && !signal.aborted)
        this.#cleanups.push(
          listen(signal, listenersOf.get(signal) ?? listenTo(signal), (reason) => this.abort(reason)),
        );
    }
    const aborted = signals.find((signal) => signal?.aborted);
    if (aborted) this.abort(aborted.reason);
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  /** Calls `listener` when the call is aborted, or now if it has been. The result stops listening. */
  onAbort(listener: Listener): () => void {
    return listen(this.signal, this.#listeners, listener);
  }

  hasTimeFor(waitMs: number): boolean {
    return waitMs <= MAX_TIMER_MS && performance.now() + waitMs < this.#deadline;
  }

  /** Rejects as soon as the call is aborted. */
  wait(ms: number): Promise<void> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(resolve, ms);
      this.onAbort((reason) => {
        clearTimeout(timer);
        reject(reason);
      });
    });
  }

  /** Closes `stream` at the end. Until then, whatever took its place may be reading it. */
  keep(stream: unknown): void {
    // Only its reader can close a locked stream, and to try costs an error with its stack.
    this.#cleanups.push(() => (stream as Partial<ReadableStream> | null)?.locked || closeStream(stream));
  }

  abort(reason: unknown): void {
    if (!this.signal.aborted) {
      this.#controller.abort(reason);
      for (const listener of this.#listeners) listener(this.signal.reason);
    }
    this.end();
  }

  end(): void {
    const cleanups = this.#cleanups;
    this.#cleanups = [];
    for (const cleanup of cleanups) cleanup();
  }
}

type Listener = (reason: unknown) => void;

// Many calls may follow one signal. Node warns past ten listeners, and on Node 20 AbortSignal.any leaks.
const listenersOf = new WeakMap<AbortSignal, Set<Listener>>();

function listen(signal: AbortSignal, listeners: Set<Listener>, listener: Listener): () => void {
  if (signal.aborted) listener(signal.reason);
  else listeners.add(listener);
  return () => listeners.delete(listener);
}

function listenTo(signal: AbortSignal): Set<Listener> {
  const listeners = new Set<Listener>();
  listenersOf.set(signal, listeners);
  signal.addEventListener('abort', () => listeners.forEach((listener) => listener(signal.reason)), { once: true });
  return listeners;
}
