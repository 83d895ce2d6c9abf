import { hash } from 'node:crypto';
import { reply, route } from '@sluice/core';
import { cryptography } from '@sluice/core/crypto';
import { checkPreconditions, etag } from '@sluice/filters';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { tagOf } from '../src/etag/tag.js';
import { fingerprint } from '../src/shared/fingerprint.js';
import { inProcess } from './support.js';

const NOON = 'Tue, 01 Jan 2030 12:00:00 GMT';
const EARLIER = 'Tue, 01 Jan 2030 11:59:59 GMT';
const OWN = { etag: '"v1"', vary: 'Accept', 'cache-control': 'max-age=5', 'last-modified': NOON };
const routes = [
  route(['GET', 'POST'], '/own', () => reply(200, 'body', OWN)),
  route('GET', '/missing', () => reply(404, 'none', OWN)),
  route('HEAD', '/head', () => reply(200, undefined, OWN)),
  route('GET', '/echo/{text}', ({ params }) => ({ text: params.text })),
];
const holding = (tag: string) => ({ headers: { 'if-none-match': tag } });

describe('a tag', () => {
  test('follows the body, is the same for HEAD, and earns a 304', async () => {
    const call = inProcess([etag()], routes);
    const tag = (await call('/echo/a')).headers.get('etag')!;
    expect(tag).toMatch(/^W\/"[\w-]+"$/);
    expect((await call('/echo/a', { method: 'HEAD' })).headers.get('etag')).toBe(tag);
    expect((await call('/echo/a', holding(tag))).status).toBe(304);
    expect((await call('/echo/b', holding(tag))).status).toBe(200);
  });

  test('is not made for a stream, an error or a long body', async () => {
    const stream = route('GET', '/stream', () => new Blob(['a']).stream());
    const call = inProcess([etag({ maxBytes: 20 })], [routes, stream]);
    for (const path of ['/stream', '/no', `/echo/${'a'.repeat(20)}`])
      expect((await call(path)).headers.get('etag')).toBeNull();
  });

  test('differs for different bodies', () => {
    const text = fc.string({ unit: 'binary' });
    fc.assert(
      fc.property(
        text,
        text,
        text,
        (around, a, b) => a === b || fingerprint(around + a + around) !== fingerprint(around + b + around),
      ),
    );
    const similar = Array.from({ length: 200_000 }, (_, id) => fingerprint(`{"id":${id},"stock":${id % 7}}`));
    expect(new Set(similar).size).toBe(similar.length);
  });

  test('is the same for text and for its bytes, so that it holds for a hit of the cache', () => {
    const text = fc.oneof(
      fc.string({ maxLength: 300, size: 'max' }),
      fc.string({ unit: 'binary', maxLength: 150, size: 'max' }),
    );
    fc.assert(fc.property(text, (body) => tagOf(body) === tagOf(new TextEncoder().encode(body))));
  });

  test.each(['node:crypto', 'Web Crypto'])('of a long body is its SHA-256, with %s', async (name) => {
    if (name === 'Web Crypto') {
      const later = vi
        .spyOn(cryptography, 'sha256')
        .mockImplementation(async (data) =>
          Buffer.from(await crypto.subtle.digest('SHA-256', Buffer.from(data))).toString('base64'),
        );
      onTestFinished(() => later.mockRestore());
    }
    const body = 'é'.repeat(200);
    const tag = `W/"${hash('sha256', body, 'base64').slice(0, 22)}"`;
    const call = inProcess([etag()], [route('GET', '/', () => body)]);
    expect((await call('/')).headers.get('etag')).toBe(tag);
    expect((await call('/', holding(tag))).status).toBe(304);
  });
});

describe('a 304', () => {
  test('is empty, and keeps ETag, Vary and Cache-Control', async () => {
    const response = await inProcess([etag()], routes)('/own', holding('W/"v1"'));
    expect([response.status, await response.text()]).toEqual([304, '']);
    expect(Object.fromEntries(response.headers)).toMatchObject(OWN);
  });

  test('is never the answer to a 404 or a POST', async () => {
    const call = inProcess([etag()], routes);
    expect((await call('/missing', holding('W/"v1"'))).status).toBe(404);
    expect((await call('/own', { method: 'POST', ...holding('W/"v1"') })).status).toBe(200);
  });

  test.each([
    [{ 'if-none-match': '"a", "b,c" ,"v1"' }, 304],
    [{ 'if-none-match': '*' }, 304],
    [{ 'if-none-match': '"v10", v1' }, 200],
    [{ 'if-modified-since': NOON }, 304],
    [{ 'if-modified-since': 'Tue Jan  1 12:00:00 2030' }, 304],
    [{ 'if-modified-since': 'Tuesday, 01-Jan-30 12:00:00 GMT' }, 304],
    [{ 'if-modified-since': EARLIER }, 200],
    [{ 'if-modified-since': '2040' }, 200],
    [{ 'if-modified-since': NOON, 'if-none-match': '"v0"' }, 200],
  ])('%j gives %i, with an entity and without', async (headers, status) => {
    const call = inProcess([etag()], routes);
    expect((await call('/own', { headers })).status).toBe(status);
    expect((await call('/head', { method: 'HEAD', headers })).status).toBe(status);
  });

  test('is given exactly when a list names the tag', async () => {
    const call = inProcess([etag()], routes);
    const tag = fc.tuple(
      fc.constantFrom('', 'W/'),
      fc.string({ unit: fc.constantFrom('v1', ',', '*', 'W/', '\\'), maxLength: 3 }),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(tag), fc.constantFrom(',', ', ', ' ,,'), async (tags, comma) => {
        const { status } = await call('/own', holding(tags.map(([weak, text]) => `${weak}"${text}"`).join(comma)));
        expect(status).toBe(tags.some(([, text]) => text === 'v1') ? 304 : 200);
      }),
    );
  });

  test('closes the stream that it replaces', async () => {
    const cancel = vi.fn();
    const call = inProcess([etag()], [route('GET', '/', () => reply(200, new ReadableStream({ cancel }), OWN))]);
    expect((await call('/', holding('"v1"'))).status).toBe(304);
    await vi.waitFor(() => expect(cancel).toHaveBeenCalledOnce());
  });
});

describe('checkPreconditions', () => {
  const present = { etag: '"v1"', lastModified: new Date(Date.parse(NOON) + 500) };

  test.each([
    [{}, present, 204],
    [{ 'if-match': '"v0", "v1"' }, present, 204],
    [{ 'if-match': '"v0"' }, present, 412],
    [{ 'if-match': 'W/"v1"' }, present, 412],
    [{ 'if-match': '*' }, present, 204],
    [{ 'if-match': '*' }, undefined, 412],
    [{ 'if-none-match': '*' }, present, 412],
    [{ 'if-none-match': '*' }, undefined, 204],
    [{ 'if-unmodified-since': NOON }, present, 204],
    [{ 'if-unmodified-since': EARLIER }, present, 412],
    [{ 'if-unmodified-since': EARLIER, 'if-match': '"v1"' }, present, 204],
  ])('%j against %j gives %i', async (headers, current, status) => {
    const call = inProcess([], [route('PUT', '/', (request) => checkPreconditions(request, current))]);
    expect((await call('/', { method: 'PUT', headers })).status).toBe(status);
  });
});
