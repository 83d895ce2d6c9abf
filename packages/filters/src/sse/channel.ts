import { checkOptions, is } from '@sluice/core/options';
import { format, type ServerEvent } from './event.js';
import type { Sink, Source } from './stream.js';

/** The same events for many clients. Give it to `sse`. */
export interface SseChannel {
  /** Sends an event to each client that listens now, and waits for none. Throws a TypeError for one that cannot be written. */
  send(event: ServerEvent | string): void;
}

/** Options of `sseChannel`. */
export interface SseChannelOptions {
  /** How many of the latest events are kept for slow clients. The stream of one that is further behind ends. Default: 1,000. */
  readonly backlog?: number;
}

const RULES = { backlog: is.integer(1) };
const encoder = new TextEncoder();

/**
 * Makes a source for `sse` that writes each event once, however many clients listen.
 *
 * @example
 * const sales = sseChannel();
 * route('GET', '/sales', () => sse(sales));
 * sales.send({ event: 'sale', data: { sku: 'book-1' } });
 */
export function sseChannel(options: SseChannelOptions = {}): SseChannel {
  checkOptions('sseChannel', options, RULES);
  return new Channel(options.backlog ?? 1000);
}

export class Channel implements SseChannel {
  readonly #backlog: number;
  /** A ring: each is at the remainder of its number. */
  readonly #latest: Uint8Array[] = [];
  #sent = 0;
  /** Only those that have caught up are known here, so a stream that nobody reads holds nothing. */
  readonly #waiting = new Set<() => void>();

  constructor(backlog: number) {
    this.#backlog = backlog;
  }

  send(event: ServerEvent | string): void {
    const bytes = encoder.encode(format(event));
    this.#latest[this.#sent++ % this.#backlog] = bytes;
    for (const ask of this.#waiting) ask();
    this.#waiting.clear();
  }

  subscribe(sink: Sink): Source {
    let next = this.#sent;
    const ask = (): void => {
      if (next === this.#sent) this.#waiting.add(ask);
      else if (this.#sent - next > this.#backlog) sink.end();
      else sink.give(this.#latest[next++ % this.#backlog] as Uint8Array);
    };
    return { ask, close: () => this.#waiting.delete(ask) };
  }
}
