import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import http2 from 'node:http2';
import { text } from 'node:stream/consumers';
import { contextOf, protect, toMiddleware } from '@sluice/adapter-node-http';
import { createApp, type Filter } from '@sluice/core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { atRest, latch, strictApp } from '../../../../test/support/probes.js';
import { headOf, open, tls, wire } from '../../../../test/support/sites.js';
import { AS_ADA, guard, slowStamp } from './support/filters.js';
import { protecting } from './support/hosts.js';

const echo = (request: IncomingMessage, response: ServerResponse) =>
  void text(request).then((body) => response.end(body));
const guarded = () => strictApp({ host: true, providers: [guard] }).app;

describe('protect', () => {
  test('guards a server that listens already, and listeners that are added later', async () => {
    const server = createServer();
    const site = await open(server);
    expect(protect(server, guarded())).toBe(server);
    server.prependListener('request', echo);
    expect([(await site.ask('/')).status, (await site.ask('/', AS_ADA)).status]).toEqual([401, 200]);
  });

  test('starts the app with its first server, and stops it after the last and its tasks', async () => {
    const [events, task, stopped] = [[] as string[], latch(), latch()];
    const life: Filter = {
      name: 'life',
      start: () => void events.push('start'),
      request: (request) => request.defer(() => task.opened.then(() => events.push('task'))),
      stop: () => (events.push('stop'), stopped.open()),
    };
    const { app } = strictApp({ host: true, providers: [life] });
    const servers = [protect(createServer(echo), app), protect(createServer(echo), app)];
    const [, second] = [await open(servers[0]), await open(servers[1])];
    expect(events).toEqual(['start']);
    await once(servers[0].close(), 'close');
    await atRest(() => events.length);
    expect((await second.ask('/')).status).toBe(200);
    await once(servers[1].close(), 'close');
    await atRest(() => events.length);
    task.open();
    await stopped.opened;
    expect(events).toEqual(['start', 'task', 'stop']);
  });

  test('names the fix for a misuse', () => {
    expect(() => protect(createServer(), createApp({}))).toThrow(/HOST_MISMATCH.*host: true/);
    expect(() => toMiddleware(createApp({}))).toThrow(/HOST_MISMATCH.*host: true/);
    expect(() => protect((() => {}) as never, guarded())).toThrow(/BAD_SERVER.*a Node server, or an app of/);
    expect(() => contextOf({} as never)).toThrow(/Use protect/);
  });

  test('answers 500 when the server has no listener to pass on to', async () => {
    const { app, reported } = strictApp({ host: true });
    expect((await (await open(protect(createServer(), app))).ask('/')).status).toBe(500);
    expect(reported()).toEqual([expect.stringContaining('no "request" listener')]);
  });
});

describe('Expect: 100-continue', () => {
  const reader: Filter = { name: 'reader', priority: 9000, request: async ({ body }) => void (await body.raw()) };
  const expecting = (port: number, ...headers: string[]) =>
    wire(port, headOf('POST /', 'Expect: 100-continue', 'Content-Length: 4', ...headers));

  test.each<[string, Filter[], (server) => unknown]>([
    ['a plain host', [], () => {}],
    ['a filter that reads the body', [reader], () => {}],
    ['two apps on one server', [], (server) => protect(server, createApp({ host: true }))],
    [
      'a host with its own checkContinue listener',
      [],
      (server) =>
        server.on('checkContinue', (request, out) => (out.writeContinue(), server.emit('request', request, out))),
    ],
  ])('gets its 100 only past the guard, with %s', async (_what, filters, prepare) => {
    const counted = vi.fn();
    const server = createServer(echo);
    prepare(server);
    const providers = [guard, slowStamp, { name: 'counted', preMatch: () => void counted() }, ...filters];
    const { port } = await open(protect(server, strictApp({ host: true, providers }).app));
    expect((await expecting(port).closed).received).toMatch(/^HTTP\/1.1 401/);
    const accepted = expecting(port, 'X-User: ada');
    expect(await accepted.until(/\r\n\r\n/)).toBe('HTTP/1.1 100 Continue\r\n\r\n');
    accepted.socket.write('body');
    expect(await accepted.until(/body$/)).toContain('x-stamp: host 200');
    expect(counted).toHaveBeenCalledTimes(2);
  });

  test('and any other expectation pass the guard before the host’s listener', async () => {
    const site = await protecting(echo, { providers: [guard] });
    site.server.on('checkExpectation', (_request, response) => response.end('met'));
    expect((await site.ask('/', { headers: { expect: 'more' } })).text).toBe('who?');
    expect((await site.ask('/', { headers: { expect: 'more', ...AS_ADA.headers } })).text).toBe('met');
  });
});

describe('protect on HTTP/2', () => {
  test('guards the HTTP/1 clients of a server that allows them', async () => {
    const server = protect(http2.createSecureServer({ ...tls(), allowHTTP1: true }, echo as never), guarded());
    const site = await open(server, 'https');
    expect([(await site.ask('/')).status, (await site.ask('/', AS_ADA)).status]).toEqual([401, 200]);
  });

  test('answers CONNECT with a 405, and never calls the host’s listener', async () => {
    const listener = vi.fn();
    const { port } = await open(protect(http2.createServer(echo as never), guarded()).on('connect', listener));
    const session = http2.connect(`http://127.0.0.1:${port}`).on('error', () => {});
    onTestFinished(() => session.destroy());
    const stream = session.request({ ':method': 'CONNECT', ':authority': 'localhost:1' }).on('error', () => {});
    expect((await once(stream, 'response'))[0][':status']).toBe(405);
    expect(listener).not.toHaveBeenCalled();
  });

  test('refuses a server with "stream" listeners, which no filter can stand in front of', () => {
    const server = http2.createServer().on('stream', () => {});
    expect(() => protect(server, guarded())).toThrow(/BAD_SERVER.*"request" listeners/);
  });

  test.each<[string, (server: http2.Http2Server, listener: () => void) => unknown]>([
    ['the server', (server, listener) => server.on('stream', listener)],
    ['a session', (server, listener) => server.on('session', (session) => session.on('stream', listener))],
  ])('answers 500 when one is added to %s later, and never calls it', async (_where, add) => {
    const [listener, logged] = [vi.fn(), vi.spyOn(console, 'error').mockImplementation(() => {})];
    onTestFinished(() => logged.mockRestore());
    const server = protect(http2.createServer(echo as never), guarded());
    add(server, listener);
    expect((await (await open(server, 'http2')).ask('/')).status).toBe(500);
    expect(listener).not.toHaveBeenCalled();
    expect(logged).toHaveBeenCalledWith(expect.stringContaining('"request" listeners'));
  });
});
