import { reply, route } from '@sluice/core';
import { compress, etag, responseHeaders } from '@sluice/filters';
import { cache } from '@sluice/filters/cache';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { directivesOf } from '../src/cache/directives.js';
import { bodies, counting, textStore } from './cache-support.js';
import { inProcess, settle } from './support.js';

const NOW = Date.parse('2030-01-01T12:00:00Z');
const FRESH = { 'cache-control': 'max-age=60' };
const [HIT, MISS] = [
  ['run 1', 'run 1'],
  ['run 1', 'run 2'],
];
const wishing = (value: string) => ({ headers: { 'cache-control': value } });

beforeEach(() => void vi.useFakeTimers({ toFake: ['Date', 'performance'], now: NOW }));
afterEach(() => void vi.useRealTimers());

describe.each([
  ['memory', () => cache()],
  ['a store', () => cache({ store: textStore() })],
])('in %s', (_, made) => {
  test('a response is reused with its headers and age, until its lifetime ends', async () => {
    const call = inProcess(
      [made()],
      [counting({ ...FRESH, 'x-own': '1', age: '10', connection: 'x-hop', 'x-hop': '1' })],
    );
    const first = await call('/');
    vi.advanceTimersByTime(49_999);
    const second = await call('/');
    expect(await second.text()).toBe('run 1');
    expect(Object.fromEntries(second.headers)).toMatchObject({
      ...FRESH,
      'content-type': first.headers.get('content-type'),
      'x-own': '1',
      age: '59',
      'cache-status': 'sluice; hit',
    });
    expect(second.headers.has('x-hop')).toBe(false);
    vi.advanceTimersByTime(1);
    expect(await bodies(call, {})).toEqual(['run 2']);
  });

  test('the host and the query are part of the key', async () => {
    const call = inProcess([made()], [counting()]);
    const texts: string[] = [];
    for (const url of ['/', '/?a=1', 'http://other.test/', '/?a=1']) texts.push(await (await call(url)).text());
    expect(texts).toEqual(['run 1', 'run 2', 'run 3', 'run 2']);
  });

  test('variants are kept side by side, and a change drops them all', async () => {
    const call = inProcess([made()], [counting({ ...FRESH, vary: 'Accept-Language' })]);
    const [de, fr] = ['de', 'fr'].map((language) => ({ headers: { 'accept-language': language } }));
    expect(await bodies(call, de, fr, {}, de, fr)).toEqual(['run 1', 'run 2', 'run 3', 'run 1', 'run 2']);
    expect(await bodies(call, { method: 'PUT' }, de, fr)).toEqual(['run 4', 'run 5', 'run 6']);
  });

  test.each([
    ['JSON', () => ({ a: 'é' }), Buffer.from('{"a":"é"}')],
    ['bytes', () => Uint8Array.of(0, 255), Buffer.of(0, 255)],
    ['a stream', () => new Blob(['a', 'b']).stream(), Buffer.from('ab')],
    ['no entity', () => undefined, Buffer.of()],
  ])('%s comes back as it was sent', async (_, entity, bytes) => {
    const handler = vi.fn(() => reply(200, entity(), FRESH));
    const call = inProcess([made()], [route('GET', '/', handler)]);
    await (await call('/')).arrayBuffer();
    await settle();
    expect(Buffer.from(await (await call('/')).arrayBuffer())).toEqual(bytes);
    expect(handler).toHaveBeenCalledOnce();
  });
});

describe('what is stored', () => {
  test.each([
    [{ 'cache-control': 'Max-Age="60", must-revalidate, proxy-revalidate' }, 200, HIT],
    [{ 'cache-control': 's-maxage=60, max-age=0' }, 200, HIT],
    [{ expires: new Date(NOW + 5000).toUTCString() }, 200, HIT],
    [FRESH, 404, HIT],
    [FRESH, 500, HIT],
    [FRESH, 299, HIT],
    [{ 'cache-control': 'max-age=60, must-understand' }, 299, MISS],
    [FRESH, 206, MISS],
    [{}, 200, MISS],
    [{ expires: '0' }, 200, MISS],
    [{ expires: '3600' }, 200, MISS],
    [{ expires: 'Thu, 18 Aug 2050 02:01:18 AEST' }, 200, MISS],
    [{ expires: 'Thu, 18 Aug 2050 02:01:18 UTC' }, 200, MISS],
    [{ expires: 'Thu 18 Aug 2050 02:01:18 GMT' }, 200, MISS],
    [{ expires: 'THU, 18 AUG 2050 02:01:18 gmt' }, 200, HIT],
    [{ expires: 'Thursday, 18-Aug-44 02:01:18 GMT' }, 200, HIT],
    [{ expires: 'Thu Aug  8 02:01:18 2050' }, 200, HIT],
    [{ ...FRESH, expires: '0' }, 200, HIT],
    [{ 'cache-control': 'max-age=abc', expires: new Date(NOW + 5000).toUTCString() }, 200, MISS],
    [{ 'cache-control': 'max-age=99999999999999999999' }, 200, HIT],
    [{ ...FRESH, age: '7200' }, 200, MISS],
    [{ ...FRESH, age: '7200, 0' }, 200, MISS],
    [{ ...FRESH, age: '7200.0' }, 200, HIT],
    [{ ...FRESH, age: '-7200' }, 200, HIT],
    [{ ...FRESH, age: 'abc' }, 200, HIT],
    [{ ...FRESH, date: new Date(NOW - 61_000).toUTCString() }, 200, MISS],
    [{ ...FRESH, date: 'yesterday' }, 200, HIT],
    [{ 'cache-control': 'public, immutable', 'last-modified': new Date(0).toUTCString() }, 200, MISS],
    [{ 'cache-control': 'max-age=60, s-maxage=0' }, 200, MISS],
    [{ 'cache-control': 'max-age=60, PRIVATE' }, 200, MISS],
    [{ 'cache-control': 'max-age=60, private="x-a"' }, 200, MISS],
    [{ 'cache-control': 'max-age=60, no-store' }, 200, MISS],
    [{ 'cache-control': 'max-age=60, no-cache' }, 200, MISS],
    [{ 'cache-control': 'ext="a, max-age=60"' }, 200, MISS],
    [{ 'cache-control': 'public, max-age=60', 'set-cookie': 'a=1' }, 200, MISS],
    [{ ...FRESH, vary: 'accept, *' }, 200, MISS],
  ])('%j on a %i', async (headers, status, expected) => {
    expect(await bodies(inProcess([cache()], [counting(headers, status)]), {}, {})).toEqual(expected);
  });

  test("a filter's Cache-Control counts, either way", async () => {
    expect(await bodies(inProcess([cache(), responseHeaders(FRESH)], [counting({})]), {}, {})).toEqual(HIT);
    expect(
      await bodies(inProcess([cache(), responseHeaders({ 'cache-control': 'no-store' })], [counting()]), {}, {}),
    ).toEqual(MISS);
  });

  test('an entity that a filter replaced is not, so nothing is wrapped twice', async () => {
    const wrap = { name: 'wrap', response: (_, response) => void (response.entity = `[${response.entity}]`) };
    expect(await bodies(inProcess([cache(), wrap], [counting()]), {}, {})).toEqual(['[run 1]', '[run 2]']);
  });

  test('half a stream is not, whether it failed or the client left', async () => {
    let runs = 0;
    async function* body() {
      const run = ++runs;
      yield 'half';
      if (run === 1) throw new Error('broken');
      if (run === 2) await new Promise(() => {});
      yield ' and the rest';
    }
    const call = inProcess([cache()], [route('GET', '/', () => reply(200, body(), FRESH))]);
    await expect((await call('/')).text()).rejects.toThrow();
    const reader = (await call('/')).body!.getReader();
    await reader.read();
    await reader.cancel();
    await settle();
    expect(await bodies(call, {})).toEqual(['half and the rest']);
    expect(call.errors.splice(0)).toHaveLength(1);
  });

  test('a body past maxEntryBytes is sent whole, but not stored', async () => {
    expect(await bodies(inProcess([cache({ maxEntryBytes: 4 })], [counting()]), {}, {})).toEqual(MISS);
    let runs = 0;
    const stream = route('GET', '/', () => reply(200, new Blob([`run ${++runs}`]).stream(), FRESH));
    expect(await bodies(inProcess([cache({ maxEntryBytes: 4 })], [stream]), {}, {})).toEqual(MISS);
  });

  test('past maxBytes the least recently used goes', async () => {
    const call = inProcess(
      [cache({ maxBytes: 25_000 })],
      [route('GET', '/{name}', () => reply(200, new Uint8Array(10_000), FRESH))],
    );
    const hits: boolean[] = [];
    for (const name of 'abacab') hits.push((await call(`/${name}`)).headers.has('age'));
    expect(hits).toEqual([false, false, true, false, true, false]);
  });

  test('directives are read back as they were written', () => {
    const name = fc.stringMatching(/^[a-z-]{1,8}$/);
    const value = fc.string({ unit: fc.constantFrom('public', ',', ' ', '=', '1', '\\"') });
    fc.assert(
      fc.property(fc.uniqueArray(fc.tuple(name, value), { selector: ([first]) => first }), (pairs) => {
        const header = pairs.map(([key, text]) => (text === '' ? key.toUpperCase() : `${key}="${text}"`)).join(' , ');
        expect([...directivesOf({ get: () => header } as never)]).toEqual(pairs);
      }),
    );
  });
});

describe('a request', () => {
  test.each([
    ['no-cache', ['run 2', 'run 2']],
    ['max-age=0', ['run 2', 'run 2']],
    ['max-age=5', ['run 2', 'run 2']],
    ['max-age=20', ['run 1', 'run 1']],
    ['min-fresh=55', ['run 2', 'run 2']],
    ['no-cache, no-store', ['run 2', 'run 1']],
  ])('with %s, ten seconds on, and the next one get %j', async (wish, expected) => {
    const call = inProcess([cache()], [counting()]);
    await call('/');
    vi.advanceTimersByTime(10_000);
    expect(await bodies(call, wishing(wish), {})).toEqual(expected);
  });

  test('cannot force a miss without obeyClients', async () => {
    expect(await bodies(inProcess([cache({ obeyClients: false })], [counting()]), {}, wishing('no-cache'))).toEqual(
      HIT,
    );
  });

  test('with only-if-cached gets a 504 on a miss, which is no error of the server', async () => {
    expect((await inProcess([cache()], [counting()])('/', wishing('only-if-cached'))).status).toBe(504);
  });

  test("HEAD is answered from GET's response, and stores nothing", async () => {
    const call = inProcess([cache()], [counting()]);
    expect(await bodies(call, { method: 'HEAD' }, {})).toEqual(['', 'run 2']);
    expect((await call('/', { method: 'HEAD' })).headers.has('age')).toBe(true);
  });

  test('that holds the stored tag gets a 304', async () => {
    const call = inProcess([cache()], [counting({ ...FRESH, etag: '"v1"' })]);
    await call('/');
    expect((await call('/', { headers: { 'if-none-match': '"v1"' } })).status).toBe(304);
  });

  test('gets its own encoding of one entry, under one tag', async () => {
    const call = inProcess([cache(), etag(), compress({ minBytes: 0 })], [counting()]);
    const zipped = await call('/', { headers: { 'accept-encoding': 'gzip' } });
    const plain = await call('/');
    expect([zipped.headers.get('content-encoding'), await plain.text()]).toEqual(['gzip', 'run 1']);
    expect(plain.headers.get('etag')).toBe(zipped.headers.get('etag'));
  });
});
