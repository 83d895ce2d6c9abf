// What the proxy does with its connections to the upstream, and when they fail.

import { once } from 'node:events';
import { createServer, type RequestListener, type ServerResponse } from 'node:http';
import https from 'node:https';
import { createServer as createTcpServer, type Socket } from 'node:net';
import type { TLSSocket } from 'node:tls';
import { protect } from '@sluice/adapter-node-http';
import type { AppOptions } from '@sluice/core';
import { concurrencyLimit, idempotency } from '@sluice/filters';
import { cache } from '@sluice/filters/cache';
import { type ProxyOptions, proxyServer } from '@sluice/gateway';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { latch, MIB, strictApp } from '../../../test/support/probes.js';
import { countsOf, headOf, open, tls, wire } from '../../../test/support/sites.js';
import { iterating, proxying } from './support.js';

const portOfPeer: RequestListener = (request, response) =>
  void request.resume().on('end', () => response.end(`${request.socket.remotePort}`));

async function inFrontOf(options: ProxyOptions, policy: AppOptions = {}) {
  const { app, reported } = strictApp({ ...policy, host: true });
  return { ...(await open(protect(proxyServer(options), app))), reported };
}

describe('a connection that carried a body', () => {
  test.each(['GET', 'POST'])('by %s is closed, so an upstream that reads none cannot run it', async (method) => {
    const ran: string[] = [];
    const lazy = createTcpServer((socket) =>
      socket.on('data', (bytes) => {
        for (const head of String(bytes).split('\r\n\r\n').filter(Boolean)) {
          if (socket.writableEnded) return;
          ran.push(head.split(' ')[1]);
          socket.write('HTTP/1.1 200 OK\r\nContent-Length: 0\r\n\r\n');
          if (/^connection: close/im.test(head)) socket.end();
        }
      }),
    );
    const { ask } = await inFrontOf({ upstream: `http://127.0.0.1:${(await open(lazy)).port}` });
    await ask('/pub', { method, body: headOf('GET /admin') });
    await ask('/next');
    expect(ran).toEqual(['/pub', '/next']);
  });

  test.each([
    [false, 3],
    [true, 1],
  ])('with reuseAfterBody: %s, leaves two uploads and two GETs with %i in all', async (reuseAfterBody, count) => {
    const { ask } = await proxying(portOfPeer, {}, { reuseAfterBody });
    const ports = new Set<string>();
    for (const body of ['a', undefined, 'b', undefined]) ports.add((await ask('/', { body })).text);
    expect(ports.size).toBe(count);
  });
});

test.each(['NTLM', 'negotiate'])(
  'a connection that %s signs in serves its handshake and nobody else',
  async (scheme) => {
    const states = new WeakMap<Socket, string>();
    const site = await proxying(({ socket, headers: { authorization } }, response) => {
      if (authorization === `${scheme} hello`) states.set(socket, 'challenged');
      if (authorization === `${scheme} proof` && states.has(socket)) states.set(socket, 'ada');
      response.writeHead(states.get(socket) === 'ada' ? 200 : 401).end();
    });
    const status = async (word?: string) =>
      (await site.ask('/', { headers: word ? { authorization: `${scheme} ${word}` } : {} })).status;
    const stranger = (...lines: string[]) => wire(site.port, headOf('GET /', ...lines)).until(/\r\n\r\n/);
    expect(await status('hello')).toBe(401);
    expect(await stranger(`Authorization: ${scheme} proof`)).toMatch(/^HTTP\/1.1 401/);
    expect(await status('proof')).toBe(200);
    expect(await stranger()).toMatch(/^HTTP\/1.1 401/);
    // Behind a balancer, these may be another person's.
    expect([await status(), await status('other')]).toEqual([401, 401]);
  },
);

describe('an https upstream', () => {
  async function secure(address: string, named: string, servername?: string) {
    const server = https.createServer(tls(), ({ socket }, response) =>
      response.end(`${(socket as TLSSocket).servername} ${socket.remotePort}`),
    );
    await once(server.listen(0, address), 'listening');
    const upstream = `https://${named}:${(await open(server)).port}`;
    return inFrontOf({ upstream, upstreamTls: { ca: tls().ca, ...(servername && { servername }) } });
  }

  test.each([
    ['127.0.0.1', '127.0.0.1', 'false'],
    ['::1', '[::1]', 'false'],
    ['127.0.0.1', 'localhost', 'localhost'],
  ])('on %s is checked as %s, whatever the Host', async (address, named, servername) => {
    const { ask } = await secure(address, named);
    const { text } = await ask('/', { headers: { host: 'a.test' } });
    expect(text.split(' ')[0]).toBe(servername);
    expect((await ask('/', { headers: { host: 'b.test' } })).text).toBe(text);
  });

  test('is refused when its certificate has only the name in the client’s Host', async () => {
    const { ask, reported } = await secure('::ffff:127.0.0.1', '[::ffff:127.0.0.1]');
    expect((await ask('/', { headers: { host: 'localhost' } })).status).toBe(502);
    expect(reported()).toHaveLength(1);
  });

  test.each([
    ['localhost', 200],
    ['other.test', 502],
  ])('at an address that its certificate lacks, with the servername %s, gives %i', async (servername, status) => {
    const { ask, reported } = await secure('::ffff:127.0.0.1', '[::ffff:127.0.0.1]', servername);
    expect([(await ask('/')).status, reported().length]).toEqual([status, status === 200 ? 0 : 1]);
  });
});

describe('an upstream that hangs up on a request', () => {
  test.each([
    ['GET', undefined, 1, 200, 2],
    ['PROPFIND', undefined, 1, 200, 2],
    ['REPORT', undefined, 1, 200, 2],
    ['SEARCH', undefined, 1, 200, 2],
    ['GET', undefined, 2, 502, 2],
    ['GET', 'body', 1, 502, 1],
    ['POST', undefined, 1, 502, 1],
  ])('by %s with the body %s, %i times, gives %i after %i tries', async (method, body, failures, status, tries) => {
    let asked = 0;
    const site = await proxying(({ url, socket }, response) =>
      url === '/' && ++asked <= failures ? socket.destroy() : response.end(),
    );
    await site.ask('/warm');
    const answer = await site.ask('/', { method, body, headers: body ? {} : { 'content-length': 0 } });
    expect([answer.status, asked, site.reported().length]).toEqual([status, tries, status === 200 ? 0 : 1]);
  });

  test('keeps the idempotency key, which is free when it refused the connection', async () => {
    const site = await proxying(({ url, socket }, response) => (url === '/dead' ? socket.destroy() : response.end()), {
      providers: [idempotency()],
    });
    const ask = (path: string) => site.ask(path, { body: 'order', headers: { 'idempotency-key': path } });
    await ask('/dead');
    expect((await ask('/dead')).headers['idempotent-replayed']).toBe('true');
    await once(site.upstream.close(), 'close');
    expect((await ask('/pay')).status).toBe(502);
    await once(site.upstream.listen(site.direct.port, '127.0.0.1'), 'listening');
    expect((await ask('/pay')).status).toBe(200);
    expect(site.reported()).toHaveLength(2);
  });
});

describe('a body with no length', () => {
  const begun = 'HTTP/1.1 200 OK\r\nCache-Control: max-age=60\r\n\r\nhalf';

  test.each([0, 50])('that is reset after %i ms is cut, reported and not stored', async (ms) => {
    const upstream = vi.fn<RequestListener>(({ socket }) => {
      socket.write(begun);
      if (ms === 0) socket.resetAndDestroy();
      else setTimeout(() => socket.resetAndDestroy(), ms);
    });
    const site = await proxying(upstream, { providers: [cache()] });
    const outcome = () =>
      site.ask('/').then(
        ({ status }) => (status === 200 ? 'whole' : 'failed'),
        () => 'failed',
      );
    expect([await outcome(), await outcome()]).toEqual(['failed', 'failed']);
    expect(upstream).toHaveBeenCalledTimes(2);
    expect(site.reported()).toEqual(Array(2).fill('The upstream gave no whole answer.'));
  });

  test.each(['http', 'https'])('that ends in good order is whole (%s)', async (scheme) => {
    const listener: RequestListener = ({ socket }) => socket.end(begun + 'x'.repeat(MIB));
    const { port } = await open(scheme === 'http' ? createServer(listener) : https.createServer(tls(), listener));
    const { ask } = await inFrontOf({ upstream: `${scheme}://127.0.0.1:${port}`, upstreamTls: { ca: tls().ca } });
    expect((await ask('/')).bytes.length).toBe(MIB + 4);
  });
});

test.each(['guarded', 'bare'])('a body that breaks off is a reset for a client of HTTP/1.0 (%s)', async (kind) => {
  const logged = vi.spyOn(console, 'error').mockReturnValue();
  onTestFinished(() => logged.mockRestore());
  const answering = latch<ServerResponse>();
  const site = await proxying((_, response) => (response.write('half'), answering.open(response)));
  const { port } =
    kind === 'bare' ? await open(proxyServer({ upstream: `http://127.0.0.1:${site.direct.port}` })) : site;
  const client = wire(port, 'GET / HTTP/1.0\r\nHost: localhost\r\n\r\n');
  await client.until(/half/);
  (await answering.opened).destroy();
  expect((await client.closed).error).toMatchObject({ code: 'ECONNRESET' });
  expect(site.reported().length + logged.mock.calls.length).toBe(1);
});

describe('a client that leaves', () => {
  test.each(['guarded', 'bare'])('has every pipelined call cancelled (%s)', async (kind) => {
    const calls: ServerResponse[] = [];
    const site = await proxying((_, response) => calls.push(response));
    const { port } =
      kind === 'bare' ? await open(proxyServer({ upstream: `http://127.0.0.1:${site.direct.port}` })) : site;
    const { socket } = wire(port, headOf('GET /').repeat(12));
    await vi.waitFor(() => expect(calls).toHaveLength(12), 4000);
    socket.destroy();
    await vi.waitFor(() => expect(calls.filter(({ destroyed }) => !destroyed)).toHaveLength(0), 4000);
  });

  test('keeps its slot of concurrencyLimit until the upstream answers', async () => {
    const [arrived, ended] = [latch<ServerResponse>(), latch()];
    const site = await proxying(({ url }, response) => (url === '/slow' ? arrived.open(response) : response.end()), {
      providers: [
        concurrencyLimit({ max: 1, queue: 0, hostGraceMs: 60_000 }),
        { name: 'watcher', complete: () => ended.open() },
      ],
    });
    const call = site.get('/slow');
    const slow = await arrived.opened;
    call.leave();
    await ended.opened;
    expect((await site.ask('/')).status).toBe(503);
    slow.end();
    await vi.waitFor(async () => expect((await site.ask('/')).status).toBe(200), 4000);
    expect(site.reported().join()).not.toContain('upstream');
  });
});

describe('a response', () => {
  test('that a filter replaces is read to its end, though the client stalls', async () => {
    const [large, finished] = [Buffer.alloc(16 * MIB), vi.fn()];
    const site = await proxying((_, response) => response.end(large, finished), {
      providers: [{ name: 'replacing', writeBody: () => large }],
    });
    wire(site.port, headOf('GET /')).socket.pause();
    await vi.waitFor(() => expect(finished).toHaveBeenCalled(), 10_000);
  });

  test.each([
    ['no app', undefined],
    ['an app', []],
    ['a filter that reads it', [iterating]],
  ])('that is stalled under %s keeps waiting while a pipelined one is written', async (_, providers) => {
    const late = latch<ServerResponse>();
    const upstream = createServer(({ url }, response) =>
      url === '/large' ? response.end(Buffer.alloc(32 * MIB, '~')) : late.open(response),
    );
    const server = proxyServer({ upstream: `http://127.0.0.1:${(await open(upstream)).port}` });
    const { port } = await open(providers ? protect(server, strictApp({ host: true, providers }).app) : server);
    const accepted = once(server, 'connection');
    const client = wire(port, headOf('GET /large') + headOf('GET /late', 'Connection: close'));
    client.socket.pause();
    const [toClient] = await accepted;
    await vi.waitFor(() => expect(toClient.writableNeedDrain).toBe(true), 4000);
    const second = (await late.opened).setHeader('connection', 'close');
    for (let count = 0; count < 200; count++)
      await new Promise((written) => second.write('^', () => setImmediate(written)));
    await once(second.end().req.socket, 'close');
    expect(toClient.writableLength).toBeLessThan(MIB);
    client.socket.resume();
    const { received } = await client.closed;
    expect(countsOf(received, '~', '^')).toEqual([32 * MIB, 200]);
  });

  test.each([
    ['http://OWN/a?b', 'http://site.test/a?b'],
    ['https://OWN', 'http://site.test'],
    ['//OWN/a', 'http://site.test/a'],
    ['http://OWN0/a', 'http://OWN0/a'],
    ['http://other.test/?to=http://OWN/', 'http://other.test/?to=http://OWN/'],
    ['/a', '/a'],
  ])('that redirects to %s sends the client to %s', async (given, wanted) => {
    const site = await proxying(
      ({ headers }, response) => response.writeHead(302, { location: given.replace('OWN', headers.host!) }).end(),
      {},
      { keepHost: false },
    );
    const { headers } = await site.ask('/', { headers: { host: 'site.test' } });
    expect(headers.location).toBe(wanted.replace('OWN', `127.0.0.1:${site.direct.port}`));
  });

  test.each([
    ['0; url=http://OWN/a', '0; url=http://site.test/a'],
    ["5,URL = 'http://OWN'", "5,URL = 'http://site.test'"],
    ['0; //OWN/a', '0; http://site.test/a'],
    ['0; url=/a?url=http://OWN/', '0; url=/a?url=http://OWN/'],
  ])('with Refresh: %s says %s', async (given, wanted) => {
    const site = await proxying(
      ({ headers }, response) => response.setHeader('refresh', given.replace('OWN', headers.host!)).end(),
      {},
      { keepHost: false },
    );
    const { headers } = await site.ask('/', { headers: { host: 'site.test' } });
    expect(headers.refresh).toBe(wanted.replace('OWN', `127.0.0.1:${site.direct.port}`));
  });

  test.each([
    [60_000, 200],
    [70_000, 502],
  ])('with a head of %i bytes is a %i', async (size, status) => {
    const site = await proxying((_, response) => response.setHeader('x-big', 'a'.repeat(size)).end());
    const { received } = await wire(site.port, headOf('GET /', 'Connection: close')).closed;
    expect([received.split(' ')[1], received.length > size]).toEqual([`${status}`, status === 200]);
    expect(site.reported()).toHaveLength(status === 200 ? 0 : 1);
  });

  test.each([
    ['1.1', 8],
    ['1.0', 0],
  ])('to HTTP/%s comes after at most %i early hints', async (version, count) => {
    const link = 'Link: </a.css>; rel=preload; as=style, </b.js>; rel="preload"\r\n';
    const site = await proxying(({ socket }, response) => {
      socket.write(`HTTP/1.1 103 Early Hints\r\n${link}X-Inner: 1\r\n\r\n`.repeat(20));
      response.end('page');
    });
    const { received } = await wire(site.port, headOf('GET /', 'Connection: close').replace('1.1', version)).closed;
    expect(received.split('HTTP/1.1 200')).toEqual([
      `HTTP/1.1 103 Early Hints\r\n${link}\r\n`.repeat(count),
      expect.stringMatching(/page$/),
    ]);
  });

  test.each(['http', 'https'])('that refuses a large upload and hangs up is passed on (%s)', async (scheme) => {
    const listener: RequestListener = ({ socket }) =>
      socket.write('HTTP/1.1 413 Too Large\r\nContent-Length: 2\r\n\r\nno', () => socket.destroy());
    const server = scheme === 'http' ? createServer(listener) : https.createServer(tls(), listener);
    const upstream = `${scheme}://127.0.0.1:${(await open(server)).port}`;
    const { ask } = await inFrontOf({ upstream, upstreamTls: { ca: tls().ca } });
    const body = Buffer.alloc(4 * MIB);
    for (let round = 0; round < 10; round++)
      expect(await ask('/', { body })).toMatchObject({ status: 413, text: 'no' });
  });
});
