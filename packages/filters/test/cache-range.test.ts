import { reply, route } from '@sluice/core';
import { compress } from '@sluice/filters';
import { type CacheOptions, cache } from '@sluice/filters/cache';
import { expect, test } from 'vitest';
import { inProcess } from './support.js';

const LONG_AGO = 'Tue, 01 Jan 2019 12:00:00 GMT';
const OFFERED = {
  'cache-control': 'public, max-age=60',
  'accept-ranges': 'bytes',
  etag: '"v1"',
  'last-modified': LONG_AGO,
};
const WHOLE = '200 null é2345678';
const HANDLER = '200 null from the handler';

/** Stores nine bytes. Later runs of the handler answer otherwise. */
async function stored(headers: object = {}, status = 200, options: CacheOptions = {}, cuts = true) {
  let runs = 0;
  const page = route('GET', '/', (request) =>
    request.headers.has('x-cut')
      ? reply(206, 'a part')
      : reply(status, runs++ ? 'from the handler' : Buffer.from('é2345678'), {
          ...OFFERED,
          'content-type': 'text/plain',
          ...headers,
        }),
  );
  const call = inProcess([cache(options), compress({ minBytes: 0 })], [page]);
  await call('/');
  if (cuts) await call('/', { headers: { range: 'bytes=0-0', 'x-cut': '1' } });
  return (asked: Record<string, string>, method = 'GET') => call('/', { method, headers: asked });
}

const seen = async (response: Response) =>
  `${response.status} ${response.headers.get('content-range')} ${await response.text()}`;

test.each([
  [{ range: 'bytes=0-2' }, '206 bytes 0-2/9 é2'],
  [{ range: 'Bytes=7-' }, '206 bytes 7-8/9 78'],
  [{ range: 'bytes=-3' }, '206 bytes 6-8/9 678'],
  [{ range: 'bytes=8-999' }, '206 bytes 8-8/9 8'],
  [{ range: 'bytes=2-3', 'accept-encoding': 'gzip' }, '206 bytes 2-3/9 23'],
  [{ range: 'bytes=2-3', 'if-range': '"v1"' }, '206 bytes 2-3/9 23'],
  [{ range: 'bytes=2-3', 'if-range': LONG_AGO }, '206 bytes 2-3/9 23'],
  [{ range: 'bytes=2-3', 'if-range': '"v0"' }, WHOLE],
  [{ range: 'bytes=2-3', 'if-range': 'W/"v1"' }, WHOLE],
  [{ range: 'bytes=2-3', 'if-range': 'Tue, 01 Jan 2019 12:00:01 GMT' }, WHOLE],
  [{ range: 'bytes=2-3', 'if-none-match': '"v0"' }, HANDLER],
  [{ range: 'bytes=2-3', 'cache-control': 'no-cache' }, HANDLER],
  [{ range: 'bytes=9-' }, HANDLER],
  [{ range: 'bytes=3-2' }, HANDLER],
  [{ range: 'bytes=0-1,4-5' }, HANDLER],
  [{ range: 'bytes=a-b' }, HANDLER],
  [{ range: 'pages=0-1' }, HANDLER],
])('%j gets %j, and leaves the entry as it was', async (headers, expected) => {
  for (const beforeMatching of [false, true]) {
    const ask = await stored({}, 200, { beforeMatching });
    expect([await seen(await ask(headers)), await seen(await ask({}))]).toEqual([expected, WHOLE]);
  }
});

test("a part has its own length and the entry's headers, but not the digest of the whole", async () => {
  const { headers } = await (await stored({ 'content-digest': 'sha-256=:AA==:' }))({ range: 'bytes=0-2' });
  expect(Object.fromEntries(headers)).toMatchObject({
    ...OFFERED,
    'content-length': '3',
    'cache-status': 'sluice; hit',
  });
  expect(headers.has('content-digest')).toBe(false);
});

test('a Range goes to the handler for what offers no bytes, for another status and for HEAD', async () => {
  const range = { range: 'bytes=2-3' };
  for (const offered of [[], 'none'])
    expect(await seen(await (await stored({ 'accept-ranges': offered }))(range))).toBe(HANDLER);
  expect(await seen(await (await stored({ 'accept-ranges': 'items' }))({ range: 'items=2-3' }))).toBe(HANDLER);
  expect(await seen(await (await stored({}, 404))(range))).toBe('404 null from the handler');
  expect((await (await stored())(range, 'HEAD')).headers.get('content-length')).toBe('16');
});

test('nothing is cut for a handler that has never sent a part', async () => {
  expect(await seen(await (await stored({}, 200, {}, false))({ range: 'bytes=2-3' }))).toBe(HANDLER);
});

test('a hook that changes bytes in place changes no later hit', async () => {
  const addOne = { name: 'add-one', writeBody: (_, __, body) => ((body[0] += 1), body) };
  const call = inProcess([cache(), addOne], [route('GET', '/', () => reply(200, Uint8Array.of(0x30), OFFERED))]);
  const sent = async () => (await call('/')).text();
  expect([await sent(), await sent(), await sent()]).toEqual(['1', '1', '1']);
});

test('a weak validator earns no part', async () => {
  const justNow = new Date().toUTCString();
  const ask = await stored({ etag: 'W/"v1"', 'last-modified': justNow, date: justNow, age: '5' });
  for (const validator of ['W/"v1"', '"v1"', justNow])
    expect(await seen(await ask({ range: 'bytes=2-3', 'if-range': validator }))).toBe(WHOLE);
});

test('a stale entry gives no part, and neither does one that the caller may not share', async () => {
  const range = { range: 'bytes=2-3' };
  const stale = await stored({ 'cache-control': 'max-age=0, stale-while-revalidate=60' });
  expect(await seen(await stale(range))).toBe(HANDLER);
  expect((await stale({ ...range, 'cache-control': 'only-if-cached' })).status).toBe(504);
  const anonymous = await stored({ 'cache-control': 'max-age=60' });
  expect(await seen(await anonymous({ ...range, cookie: 'a=b' }))).toBe(HANDLER);
});

test("the handler's answer to a Range is not stored", async () => {
  const page = route('GET', '/', ({ headers }) => reply(headers.has('range') ? 416 : 200, 'text', OFFERED));
  const call = inProcess([cache()], [page]);
  expect([(await call('/', { headers: { range: 'bytes=9-' } })).status, (await call('/')).status]).toEqual([416, 200]);
});
