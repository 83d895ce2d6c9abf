import { randomBytes } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib';
import { route } from '@sluice/core';
import { decompress } from '@sluice/filters';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { madeWith } from './runtimes.js';
import { inProcess, onSocket } from './support.js';

const routes = [route('POST', '/', (request) => request.body.bytes())];
const sending = (body, encoding: string) => ({ method: 'POST', body, headers: { 'content-encoding': encoding } });

function inChunks(bytes: Uint8Array, size: number, onPull = () => {}) {
  let at = 0;
  return new ReadableStream({
    pull(controller) {
      onPull();
      if (at >= bytes.length) controller.close();
      else controller.enqueue(bytes.subarray(at, (at += size)));
    },
  });
}

describe.each(['zlib', 'web'])('with %s', (coder) => {
  const app = () => inProcess([madeWith(coder, decompress)], routes);

  test.each([
    ['gzip', gzipSync('héllo')],
    ['X-GZIP', gzipSync('héllo')],
    ['deflate', deflateSync('héllo')],
    ['identity', 'héllo'],
  ])('%s is read as the plain body', async (encoding, body) => {
    expect(await (await app()('/', sending(body, encoding))).text()).toBe('héllo');
  });

  test('any bytes in any chunks come out as they went in', async () => {
    const call = app();
    await fc.assert(
      fc.asyncProperty(fc.uint8Array({ maxLength: 300 }), fc.integer({ min: 5, max: 400 }), async (bytes, size) => {
        const response = await call('/', sending(inChunks(gzipSync(bytes), size), 'gzip'));
        expect(new Uint8Array(await response.arrayBuffer())).toEqual(bytes);
      }),
    );
  });

  test.each([
    ['no gzip', Buffer.from('plain text')],
    ['cut short', gzipSync('hello world').subarray(0, -6)],
  ])('a body that is %s is a 400', async (_, body) => {
    expect(await (await app()('/', sending(body, 'gzip'))).json()).toMatchObject({
      status: 400,
      detail: 'The body is not valid gzip data.',
    });
  });

  test.each(['zstd', 'gzip, gzip'])('%s is a 415 that says what is accepted', async (encoding) => {
    const response = await app()('/', sending('x', encoding));
    expect(response.status).toBe(415);
    expect(response.headers.get('accept-encoding')).toContain('gzip');
  });

  describe('a short body of known length', () => {
    const [one, two] = [gzipSync('one '), gzipSync('two')];
    const announcing = (length: number, body, encoding = 'gzip') => ({
      ...sending(body, encoding),
      headers: { 'content-encoding': encoding, 'content-length': `${length}` },
    });

    test.each([0, 10, 128 * 1024, 128 * 1024 + 1])(
      'inflates to its %i bytes, in one chunk or in many',
      async (length) => {
        const text = 'a'.repeat(length);
        for (const [encoding, packed] of Object.entries({ gzip: gzipSync(text), deflate: deflateSync(text) }))
          for (const body of [packed, inChunks(packed, 5)])
            expect(await (await app()('/', announcing(packed.length, body, encoding))).text()).toBe(text);
      },
    );

    test.runIf(coder === 'zlib')('is read to its end, whatever length was announced', async () => {
      const body = inChunks(Buffer.concat([one, two]), one.length);
      expect(await (await app()('/', announcing(one.length, body))).text()).toBe('one two');
    });

    test('is a 400 when damaged, and a 413 past the limit', async () => {
      const call = inProcess([madeWith(coder, decompress)], routes, { limits: { bodyBytes: 1000 } });
      const statusOf = async (body: Buffer) => (await call('/', announcing(body.length, body))).status;
      const bodies = [one.subarray(0, -6), gzipSync(Buffer.alloc(1001)), gzipSync(Buffer.alloc(4_000_000))];
      expect(await Promise.all(bodies.map(statusOf))).toEqual([400, 413, 413]);
    });
  });

  const small = gzipSync(Buffer.alloc(64 * 1024 * 1024));

  test('a small body that inflates past the limit is a 413', async () => {
    expect((await app()('/', sending(small, 'gzip'))).status).toBe(413);
  });

  test('past the limit of a stream, the rest is not read', async () => {
    const reading = route('POST', '/', { limits: { streamBytes: 1024 * 1024 } }, ({ body }) => buffer(body.stream()));
    const call = inProcess([madeWith(coder, decompress)], [reading]);
    let pulls = 0;
    // Well past the 64 KiB that Node's web streams take in before they inflate any.
    const long = Buffer.concat(Array.from({ length: 8 }, () => small));
    const chunks = inChunks(long, 1024, () => pulls++);
    expect((await call('/', sending(chunks, 'gzip'))).status).toBe(413);
    expect(pulls).toBeLessThan(long.length / 1024 / 2);
  });

  test('the limit on the wire stays a 413', async () => {
    const call = inProcess([madeWith(coder, decompress)], routes, { limits: { bodyBytes: 1000 } });
    expect((await call('/', sending(inChunks(gzipSync(randomBytes(995)), 100), 'gzip'))).status).toBe(413);
  });
});

test('over a socket, brotli is read, and the client gets its 413', async () => {
  const { url } = await onSocket([decompress()], routes);
  expect((await fetch(url, sending(gzipSync(Buffer.alloc(8 * 1024 * 1024)), 'gzip'))).status).toBe(413);
  expect(await (await fetch(url, sending(brotliCompressSync('héllo'), 'br'))).text()).toBe('héllo');
});
