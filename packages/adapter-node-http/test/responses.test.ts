import { AsyncLocalStorage } from 'node:async_hooks';
import type { ServerResponse } from 'node:http';
import { gzipSync } from 'node:zlib';
import { toListener } from '@sluice/adapter-node-http';
import { type Filter, mapper, redirect, reply, route } from '@sluice/core';
import { describe, expect, test } from 'vitest';
import { latch, listening, open, PROTOCOLS, serverFor, source, strictApp } from './support.js';

const stamp: Filter = { name: 'stamp', response: (_request, response) => response.headers.append('x-stamp', '1') };
const COOKIES = ['a=1; Expires=Wed, 21 Oct 2026 07:28:00 GMT', 'b=2'];

async function* streamOf(...chunks: string[]) {
  yield* chunks;
}

describe.each(PROTOCOLS)('a response over %s', (protocol) => {
  const answering = (handler: () => unknown, ...providers: Filter[]) =>
    listening(protocol, { providers, routes: [route('GET', '/', handler)] });

  test('has a line for each cookie, and keeps those that were set before the listener', async () => {
    const { app } = strictApp({ routes: [route('GET', '/', () => reply(200, 'a', { 'set-cookie': COOKIES }))] });
    const listener = toListener(app);
    const server = serverFor(protocol, (request, response: ServerResponse) => {
      if (response.req.url === '/?early') response.setHeader('set-cookie', 'early=0');
      listener(request, response);
    });
    const site = await open(server, protocol);
    expect((await site.ask('/')).headers['set-cookie']).toEqual(COOKIES);
    expect((await site.ask('/?early')).headers['set-cookie']).toEqual(['early=0', ...COOKIES]);
  });

  test('to HEAD has the length in bytes and no body', async () => {
    const site = await answering(() => 'né');
    expect(await site.ask('/', { method: 'HEAD' })).toMatchObject({ text: '', headers: { 'content-length': '3' } });
    expect(await site.ask('/')).toMatchObject({ text: 'né', headers: { 'content-length': '3' } });
  });

  test.each([
    ['HEAD', 200],
    ['GET', 204],
    ['GET', 205],
    ['GET', 304],
  ])('to %s with status %i closes its stream unsent', async (method, status) => {
    const body = source();
    const site = await answering(() => reply(status, body), stamp);
    expect(await site.ask('/', { method })).toMatchObject({ status, text: '' });
    await body.closed;
    expect(body.pulled).toBe(0);
  });

  test('with immutable headers still takes a filter’s', async () => {
    const site = await answering(() => Response.redirect('http://example.test/', 302), stamp);
    expect((await site.ask('/')).headers).toMatchObject({ location: 'http://example.test/', 'x-stamp': '1' });
  });

  test('that fetch has decoded says nothing of gzip', async () => {
    const upstream = await open(
      serverFor('http', (_request, response: ServerResponse) =>
        response.setHeader('content-encoding', 'gzip').end(gzipSync('plain '.repeat(99))),
      ),
    );
    const site = await answering(() => fetch(`http://127.0.0.1:${upstream.port}`));
    const { text, headers } = await site.ask('/');
    expect([text, headers['content-encoding']]).toEqual(['plain '.repeat(99), undefined]);
  });

  test.each([
    ['nothing', () => undefined],
    ['ASCII', () => 'a'],
    ['long ASCII', () => 'a'.repeat(200_000)],
    ['text', () => 'é€'],
    ['bytes', () => new Uint8Array(1)],
    ['a stream', () => streamOf('a')],
  ])('of %s has its headers in Latin-1', async (_kind, entity) => {
    const site = await answering(() => reply(200, entity(), { 'x-name': 'Zoë' }));
    expect((await site.ask('/')).headers['x-name']).toBe('Zoë');
  });

  test('may name headers of one connection, which HTTP/2 forbids', async () => {
    const headers = { connection: 'close', 'keep-alive': 'timeout=5', te: 'gzip', 'http2-settings': 'a' };
    expect((await (await answering(() => reply(200, 'a', headers))).ask('/')).text).toBe('a');
  });

  test('cannot be split by a header value', async () => {
    const echo: Filter = {
      name: 'echo',
      request: (request) => request.responseHeaders.set('x-echo', request.query.get('v') ?? ''),
    };
    const site = await listening(protocol, {
      providers: [echo, mapper(TypeError, () => reply(422))],
      routes: [route('GET', '/', () => redirect('/a\r\nb: €'))],
    });
    for (const value of ['%0D', '%0A', '%00', '%E2%82%AC']) expect((await site.ask(`/?v=a${value}`)).status).toBe(422);
    expect((await site.ask('/')).headers.location).toBe('/a%0D%0Ab:%20%E2%82%AC');
  });

  test('that is one constant carries nothing over', async () => {
    const constant = reply(200, 'a', { 'x-stamp': '0' });
    const site = await answering(() => constant, stamp);
    for (const _ of [1, 2, 3]) expect((await site.ask('/')).headers['x-stamp']).toBe('0, 1');
  });

  test.each([
    ['a thrown string', () => Promise.reject('secret')],
    ['a thrown undefined', () => Promise.reject(undefined)],
    ['a thrown object', () => Promise.reject({ secret: 1 })],
    ['an entity that JSON cannot write', () => ({ secret: 1n })],
  ])('to %s is a 500 through the response chain', async (_kind, handler) => {
    const site = await answering(handler, stamp);
    const answer = await site.ask('/');
    expect(answer).toMatchObject({ status: 500, headers: { 'x-stamp': '1' } });
    expect(answer.text).not.toContain('secret');
    expect(site.reported()).toHaveLength(1);
  });

  test('keeps one async context from the body to the last pull and complete', async () => {
    const storage = new AsyncLocalStorage<string>();
    const completed = latch<string | undefined>();
    const context: Filter = {
      name: 'context',
      enter: (request, run) => storage.run(request.path, run),
      complete: () => completed.open(storage.getStore()),
    };
    const echo = route('POST', '/echo', async function* (request) {
      yield `${await request.body.text()} ${storage.getStore()}`;
      yield ` ${storage.getStore()}`;
    });
    const site = await listening(protocol, { providers: [context], routes: [echo] });
    expect((await site.ask('/echo', { body: 'in' })).text).toBe('in /echo /echo');
    expect(await completed.opened).toBe('/echo');
  });
});
