import { EventEmitter, on } from 'node:events';
import { route } from '@sluice/core';
import { type ServerEvent, sse, sseChannel } from '@sluice/filters';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { deferred, inProcess, nextText, onSocket } from './support.js';

afterEach(() => void vi.useRealTimers());

async function* listed(events: (ServerEvent | string)[]) {
  yield* events;
}
const serving = (events: (ServerEvent | string)[]) => inProcess([], [route('GET', '/', () => sse(listed(events)))]);

test('writes events in the format of EventSource', async () => {
  const response = await serving(['plain', { event: 'stock', id: 7, retryMs: 500, data: { left: 1 } }, { data: '' }])(
    '/',
  );
  expect(response.headers.get('content-type')).toMatch(/^text\/event-stream/);
  expect(response.headers.get('cache-control')).toBe('no-store, no-transform');
  expect(await response.text()).toBe('data: plain\n\nevent: stock\nid: 7\nretry: 500\ndata: {"left":1}\n\ndata: \n\n');
});

test('any text stays the data of one event', async () => {
  const text = fc.string({ unit: fc.constantFrom('\n', '\r', ' ', ':', 'event: x', 'é') });
  const call = inProcess([], [route('GET', '/', ({ query }) => sse(listed([query.get('data')!])))]);
  await fc.assert(
    fc.asyncProperty(text, async (data) => {
      const lines = (await (await call(`/?${new URLSearchParams({ data }).toString()}`)).text()).split(/\r\n|\r|\n/);
      expect(lines.splice(-2)).toEqual(['', '']);
      expect(lines.map((line) => /^data: (.*)$/.exec(line)![1]).join('\n')).toBe(data.replace(/\r\n?/g, '\n'));
    }),
  );
});

test.each([{ event: 'a\ndata: b', data: 1 }, { id: 'a\r', data: 1 }, { price: 1 }, { data: Symbol() }])(
  '%j breaks the stream',
  async (event) => {
    const call = serving([event as ServerEvent]);
    await expect((await call('/')).text()).rejects.toThrow();
    await vi.waitFor(() => expect(call.errors.splice(0)).toMatchObject([{ name: 'TypeError' }]));
  },
);

test('silence is filled with comments, and no event is lost', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const news = deferred<string>();
  async function* events() {
    yield await news.promise;
  }
  const text = (await inProcess([], [route('GET', '/', () => sse(events()))])('/')).text();
  await vi.advanceTimersByTimeAsync(31_000);
  news.resolve('at last');
  expect(await text).toBe(':\n\n:\n\ndata: at last\n\n');
  expect(vi.getTimerCount()).toBe(0);
});

test('a client that leaves during a silence closes the source', async () => {
  const emitter = new EventEmitter();
  const events = () => sse(on(emitter, 'news') as AsyncIterable<never>, { keepAliveMs: 5 });
  const { url } = await onSocket([], [route('GET', '/', events)]);
  const reader = (await fetch(url)).body!.getReader();
  expect(await nextText(reader)).toMatch(/^:\n\n/);
  expect(emitter.listenerCount('news')).toBe(1);
  await reader.cancel();
  await vi.waitFor(() => expect(emitter.listenerCount('news')).toBe(0));
});

test('an uncalled generator function is refused by name', () => {
  expect(() => sse(listed as never)).toThrow(/call it/);
});

/** A stream's chunks, with no server to pull ahead. */
function pulling(...given: Parameters<typeof sse>) {
  const chunks = sse(...given).entity as AsyncIterableIterator<string | Uint8Array>;
  const next = async () => {
    const { done, value } = await chunks.next();
    return done ? 'end' : Buffer.from(value).toString();
  };
  return Object.assign(next, { close: () => chunks.return!() });
}

test('a silence is counted from the last event', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
  const channel = sseChannel();
  const next = pulling(channel, { keepAliveMs: 100 });
  const first = next();
  await vi.advanceTimersByTimeAsync(60);
  channel.send('a');
  const got = [await first];
  void next().then((chunk) => got.push(chunk));

  await vi.advanceTimersByTimeAsync(99);
  expect(got).toEqual(['data: a\n\n']);
  await vi.advanceTimersByTimeAsync(1);
  expect(got).toEqual(['data: a\n\n', ':\n\n']);
});

test('an event or a failure that comes while a comment is being sent is kept for the next pull', async () => {
  const [news, failure] = [deferred<string>(), deferred<void>()];
  async function* events() {
    yield await news.promise;
    await failure.promise;
    throw new Error('broken');
  }
  const next = pulling(events(), { keepAliveMs: 1 });

  expect(await next()).toBe(':\n\n');
  news.resolve('a');
  await new Promise(setImmediate);
  expect([await next(), await next()]).toEqual(['data: a\n\n', ':\n\n']);
  failure.resolve();
  await new Promise(setImmediate);
  await expect(next()).rejects.toThrow('broken');
});

test('each client of a channel gets the events that are sent after it came, in order', async () => {
  const channel = sseChannel();
  const { url } = await onSocket([], [route('GET', '/', () => sse(channel))]);
  const listen = async () => (await fetch(url)).body!.getReader();
  channel.send('for nobody');
  const early = await listen();
  channel.send('é');
  expect(await nextText(early)).toBe('data: é\n\n');
  const late = await listen();
  channel.send({ id: 2, data: [1] });

  expect([await nextText(early), await nextText(late)]).toEqual(Array(2).fill('id: 2\ndata: [1]\n\n'));
  await Promise.all([early.cancel(), late.cancel()]);
});

test('a client that is further behind than the backlog is ended, and holds up no other', async () => {
  const channel = sseChannel({ backlog: 2 });
  const [quick, slow] = [pulling(channel), pulling(channel)];
  channel.send('1');
  channel.send('2');
  expect(await quick()).toBe('data: 1\n\n');
  channel.send('3');

  expect([await quick(), await quick(), await slow()]).toEqual(['data: 2\n\n', 'data: 3\n\n', 'end']);
  const waiting = quick();
  await quick.close();
  expect(await waiting).toBe('end');
});

test("a channel's bad event is the sender's error, and breaks no stream", async () => {
  const channel = sseChannel();
  const next = pulling(channel, { keepAliveMs: false });

  expect(() => channel.send({ event: 'a\nb' })).toThrow('line break');
  channel.send('a');
  expect(await next()).toBe('data: a\n\n');
  expect(() => sseChannel({ backlog: 0 })).toThrow('backlog');
});
