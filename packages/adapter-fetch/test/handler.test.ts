import { envKey, FetchRequest, toFetchHandler } from '@sluice/adapter-fetch';
import { type AppOptions, createApp, type Filter, reply, route } from '@sluice/core';
import { describe, expect, test } from 'vitest';
import { endings, latch, source, strictApp } from '../../../test/support/probes.js';

const stamp: Filter = { name: 'stamp', response: (_request, response) => response.headers.append('x-stamp', '1') };

function asking(options: AppOptions) {
  const handler = toFetchHandler(strictApp(options).app);
  return (path: string, init?: RequestInit, ...rest: unknown[]) =>
    handler(new Request(`http://a${path}`, init), ...rest);
}

describe('toFetchHandler', () => {
  test('routes by the canonical path', async () => {
    const ask = asking({ routes: [route('GET', '/admin/{name}', ({ path, params }) => `${path} ${params.name}`)] });
    for (const path of ['/%61dmin/a%2fb', '/x/%2e%2e/admin/a%2Fb']) {
      expect(await (await ask(path)).text()).toBe('/admin/a%2Fb a/b');
    }
    expect((await ask('//')).status).toBe(404);
    expect((await ask('/%zz%')).status).toBe(400);
    expect((await ask('/admin/a', { headers: { host: 'a/b' } })).status).toBe(400);
  });

  test('shows the Request, its sender and the env, and believes no URL’s scheme', async () => {
    const Env = envKey<{ address: string }>();
    const shown = route('GET', '/', { needs: [Env, FetchRequest] }, (request) => [
      request.secure,
      request.remoteAddress,
      request.require(Env),
      request.require(FetchRequest).url,
    ]);
    const handler = toFetchHandler(createApp({ routes: [shown] }), {
      remoteAddress: (_request, env: { address: string }) => env.address,
    });
    const env = { address: '192.0.2.1' };
    expect(await (await handler(new Request('https://a/'), env)).json()).toEqual([
      false,
      env.address,
      env,
      'https://a/',
    ]);
    expect(await (await handler(new Request('http://a/'), env)).json()).toEqual([false, env.address, env, 'http://a/']);
  });

  test.each([
    [false, 'https://a/', 'false http:'],
    [true, 'http://a/', 'true https:'],
    [(_: Request, tls: boolean) => !tls, 'https://a/', 'false http:'],
    [(_: Request, tls: boolean) => tls, 'http://a/', 'true https:'],
    [async () => false, 'https://a/', 'false http:'],
  ])('believes its secure option, and not the URL (%#)', async (secure, url, shown) => {
    const app = createApp({ routes: [route('GET', '/', (request) => `${request.secure} ${request.url.protocol}`)] });
    const handler = toFetchHandler<[boolean]>(app, { secure: secure as boolean });
    expect(await (await handler(new Request(url), true)).text()).toBe(shown);
  });

  test('asks for the address while the runtime still knows it', async () => {
    const [gate, runtime] = [latch(), { address: '192.0.2.1' as string | undefined }];
    const late = route('GET', '/', (request) => gate.opened.then(() => request.remoteAddress));
    const handler = toFetchHandler(createApp({ routes: [late] }), { remoteAddress: () => runtime.address });
    const response = handler(new Request('http://a/'));
    runtime.address = undefined;
    gate.open();
    expect(await (await response).text()).toBe('192.0.2.1');
  });

  test('fails only a request that needs the address when it cannot be had', async () => {
    const { app, reported } = strictApp({
      routes: [route('GET', '/{field}', async (request) => request[request.params.field])],
    });
    const handler = toFetchHandler(app, { remoteAddress: () => expect.fail('no server') });
    expect((await handler(new Request('http://a/method'))).status).toBe(200);
    expect((await handler(new Request('http://a/remoteAddress'))).status).toBe(500);
    expect(reported()).toEqual(['no server']);
  });

  test('keeps cookies apart, and adds to immutable headers', async () => {
    const cookies = ['a=1; Expires=Wed, 21 Oct 2026 07:28:00 GMT', 'b=2'];
    const ask = asking({
      providers: [stamp],
      routes: [
        route('GET', '/cookies', () => reply(200, 'a', { 'set-cookie': cookies })),
        route('GET', '/moved', () => Response.redirect('http://b/', 302)),
      ],
    });
    expect((await ask('/cookies')).headers.getSetCookie()).toEqual(cookies);
    expect(Object.fromEntries((await ask('/moved')).headers)).toMatchObject({ location: 'http://b/', 'x-stamp': '1' });
  });

  test('gives text the engine’s type and length, not the runtime’s', async () => {
    const ask = asking({ routes: [route('GET', '/', () => reply(200, 'é', { 'content-type': 'text/csv' }))] });
    for (const method of ['GET', 'HEAD']) {
      const { headers } = await ask('/', { method });
      expect(Object.fromEntries(headers)).toEqual({ 'content-type': 'text/csv', 'content-length': '2' });
    }
  });

  test.each([
    ['HEAD', 200],
    ['GET', 204],
    ['GET', 205],
    ['GET', 304],
  ])('answers %s with status %i and no body, and closes the stream', async (method, status) => {
    const body = source();
    const response = await asking({ routes: [route('GET', '/', () => reply(status, body))] })('/', { method });
    expect([response.status, response.body]).toEqual([status, null]);
    await body.closed;
  });

  test('says so when something else has read the body', async () => {
    const { app, reported } = strictApp({ routes: [route('POST', '/', (request) => request.body.text())] });
    const request = new Request('http://a/', { method: 'POST', body: 'a' });
    await request.text();
    expect((await toFetchHandler(app)(request)).status).toBe(500);
    expect(reported()).toEqual([expect.stringContaining('Put Sluice ahead of it')]);
  });

  test.each([
    ['whole', () => 'a'],
    ['streamed', () => source(1)],
  ])('hands complete and deferred tasks of a %s response to waitUntil', async (_kind, entity) => {
    const [gate, ended, done] = [latch(), endings(), [] as string[]];
    const deferring = route('GET', '/', (request) => {
      request.defer(() => gate.opened.then(() => done.push('task')));
      return entity();
    });
    const waited: Promise<unknown>[] = [];
    const env = { waitUntil: () => done.push('a binding of that name') };
    const ask = asking({ providers: [ended.filter], routes: [deferring] });
    const response = await ask('/', {}, env, {
      waitUntil: (work) => waited.push(work.then(() => done.push('waited'))),
    });
    expect(waited).toHaveLength(1);
    await response.text();
    gate.open();
    await waited[0];
    expect(done).toEqual(['task', 'waited']);
    expect(ended.all).toMatchObject([{ ended: 'sent' }]);
  });

  test('names the fix for a misuse', () => {
    const host = () => new Response();
    expect(() => toFetchHandler(createApp({ host: true }))).toThrow(/HOST_MISMATCH.*host: hono /);
    expect(() => toFetchHandler(createApp({}), { host })).toThrow(/HOST_MISMATCH.*host: true/);
    expect(() => toFetchHandler(createApp({ host: true }), { host: {} as never })).toThrow(/host must be a function/);
    expect(() => toFetchHandler(undefined as never)).toThrow(/createApp/);
  });
});

test('an https URL that the runtime does not vouch for is reported once, unless secure is given', async () => {
  const { app, reported } = strictApp({ routes: [route('GET', '/', ({ secure }) => [secure])] });
  const [silent, told] = [toFetchHandler(app), toFetchHandler(app, { secure: false })];
  for (const handler of [told, silent, silent])
    expect(await (await handler(new Request('https://a/'))).json()).toEqual([false]);
  expect(reported().map(String)).toEqual([expect.stringContaining('Give secure: true')]);
});
