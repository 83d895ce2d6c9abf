import { type Reply, reply } from '@sluice/core';
import { checkOptions, is } from '@sluice/core/options';
import { Channel, type SseChannel } from './channel.js';
import { format, type ServerEvent } from './event.js';
import { EventStream, type Sink, type Source } from './stream.js';

/** Options of `sse`. */
export interface SseOptions {
  /** After this long a silence a comment is sent, so that proxies keep the connection. Default: 15,000, and 5,000 on Bun. */
  readonly keepAliveMs?: number | false;
}

const RULES = { keepAliveMs: is.either(is.duration(1), is.oneOf(false)) };
// Bun cuts a connection that has been idle for about 10 s.
const KEEP_ALIVE_MS = 'Bun' in globalThis ? 5000 : 15_000;
const HEADERS = {
  'content-type': 'text/event-stream',
  'cache-control': 'no-store, no-transform',
  // Or nginx would hold the events back.
  'x-accel-buffering': 'no',
};

/**
 * A handler's response that streams events, as fast as the client reads. When the client leaves, `events` is closed.
 * A generator notices that only at its next `yield`, so give `request.signal` to whatever it waits for.
 *
 * @example
 * import { setInterval } from 'node:timers/promises';
 * route('GET', '/clock', ({ signal }) => sse(setInterval(1000, 'tick', { signal })));
 */
export function sse(events: AsyncIterable<ServerEvent | string> | SseChannel, options: SseOptions = {}): Reply {
  checkOptions('sse', options, RULES);
  const open = (sink: Sink): Source =>
    events instanceof Channel ? events.subscribe(sink) : iterating(events as AsyncIterable<ServerEvent | string>, sink);
  return reply(200, new EventStream(open, options.keepAliveMs ?? KEEP_ALIVE_MS), HEADERS);
}

function iterating(events: AsyncIterable<ServerEvent | string>, sink: Sink): Source {
  if (typeof events?.[Symbol.asyncIterator] !== 'function') {
    throw new TypeError('sse takes an async iterable or an sseChannel. If you have a generator function, call it.');
  }
  const iterator = events[Symbol.asyncIterator]();
  const failed = (error: unknown): void => sink.fail(error);
  const arrived = (result: IteratorResult<ServerEvent | string>): void => {
    try {
      if (result.done) sink.end();
      else sink.give(format(result.value));
    } catch (error) {
      failed(error);
    }
  };
  return { ask: () => void Promise.resolve(iterator.next()).then(arrived, failed), close: () => iterator.return?.() };
}
