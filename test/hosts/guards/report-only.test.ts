import { createServer } from 'node:http';
import { toFetchHandler } from '@sluice/adapter-fetch';
import { protect } from '@sluice/adapter-node-http';
import { authorize, permitAll, rolesAllowed } from '@sluice/auth';
import {
  type App,
  type AppOptions,
  area,
  binding,
  type Filter,
  HttpError,
  passOn,
  reportOnly,
  route,
} from '@sluice/core';
import { proxyServer, toForwardAuth } from '@sluice/gateway';
import { guard } from '@sluice/hosts/express';
import { guard as honoGuard } from '@sluice/hosts/hono';
import express from 'express';
import { Hono } from 'hono';
import methodOverride from 'method-override';
import { describe, expect, test, vi } from 'vitest';
import { endings, strictApp } from '../../support/probes.js';
import { type Ask, open, type Site, whole } from '../../support/sites.js';
import { AS, keys, openFetch } from './support.js';

const admins = { bindings: [rolesAllowed('admin')] };
const ROUTES = [area('/admin', admins), route('DELETE', '/tasks/{id}', admins, passOn)];
const FORM = { 'content-type': 'application/x-www-form-urlencoded' };
const closed: Filter = {
  name: 'closed',
  request() {
    throw new HttpError(403);
  },
};

const echo = () =>
  createServer((request, response) => {
    void whole(request).then((body) => response.end(`${request.method} ${request.url} ${body.length}`));
  });
const echoFetch = async (request: Request) =>
  new Response(`${request.method} ${request.url.replace(/^.*?\/\/[^/]*/, '')} ${(await request.text()).length}`);
const echoExpress = () =>
  express().use(async (request, response) =>
    response.send(`${request.method} ${request.url} ${(await whole(request)).length}`),
  );

const HOSTS: Record<string, (app: App) => Promise<Site>> = {
  'a Node server': (app) => open(protect(echo(), app)),
  'a fetch function': (app) => openFetch(toFetchHandler(app, { host: echoFetch })),
  'a proxy': async (app) =>
    open(protect(proxyServer({ upstream: `http://127.0.0.1:${(await open(echo())).port}` }), app)),
  Express: (app) => open(createServer(protect(echoExpress(), app))),
  Hono: (app) => openFetch(toFetchHandler(app, { host: new Hono().use((c) => echoFetch(c.req.raw)) })),
};

/** Gives the text of the host's answer, or else the status, and then what would have been refused. */
async function trying(
  serve: (app: App) => Promise<Site>,
  { providers = [reportOnly(authorize())], ...options }: AppOptions = {},
) {
  const { filter, all } = endings();
  const site = await serve(
    strictApp({ host: true, routes: ROUTES, ...options, providers: [filter, keys(), ...providers] }).app,
  );
  return async (line: string, ask: Ask = {}) => {
    const [method, path] = line.split(' ') as [string, string];
    const { status, text } = await site.ask(path, { method, ...ask, headers: { ...AS.member, ...ask.headers } });
    await vi.waitFor(() => expect(all).toHaveLength(1), { interval: 1 });
    return [
      status === 200 ? text : status,
      ...(all.pop()?.wouldRefuse ?? []).map((each) => `${each.filter} ${each.status}`),
    ];
  };
}

describe.each(Object.entries(HOSTS))('under reportOnly, in front of %s', (name, serve) => {
  test("Sluice's own refusals are reported, and the host gets the request as it was sent", async () => {
    const ask = await trying(serve);

    for (const [line, status] of [
      ['PUT /tasks/1', 405],
      ['GET /ADMIN/x', 400],
      ['GET /x/..%2Fadmin', 400],
      ['GET /ADMIN.html', 400],
      ['GET /a%E0%A4?q=%', 400],
      ['GET /a%00', 400],
    ] as const)
      expect(await ask(line)).toEqual([`${line} 0`, `sluice ${status}`]);
    expect(await ask('GET /admin/x')).toEqual(['GET /admin/x 0', 'authorize 403']);
    expect((await ask('OPTIONS /tasks/1'))[0]).toBe('OPTIONS /tasks/1 0');
  });

  test('a refusal that protects something enforced is carried out', async () => {
    const ask = await trying(serve, {
      routes: [area('/admin', { ...admins, filters: [closed] }), area('/staff', admins)],
    });

    for (const line of ['GET /ADMIN', 'GET /x/..%2Fadmin', 'GET /admin/%E0']) expect(await ask(line)).toEqual([400]);
    expect(await ask('GET /STAFF')).toEqual(['GET /STAFF 0', 'sluice 400']);
  });

  test('so is one for a binding that an enforced filter reads too, or that no filter declares', async () => {
    const [Shared, Loose] = [binding('Shared'), binding('Loose', { optional: true })];
    const reader = { name: 'reader', reads: [Shared], request() {} };
    const providers = [reader, reportOnly({ ...reader, name: 'trial' })];
    const ask = await trying(serve, {
      providers,
      routes: [area('/a', { bindings: [Shared] }), area('/b', { bindings: [Loose] })],
    });

    expect([await ask('GET /A'), await ask('GET /B')]).toEqual([[400], [400]]);
  });

  test('hidden dots and a malformed target are refused while any guard is enforced', async () => {
    const ask = await trying(serve, { providers: [authorize(), reportOnly(closed)], routes: [] });

    expect([await ask('GET /x/..%2Fy'), await ask('GET /%E0')]).toEqual([[400], [400]]);
  });

  test('a limit on the target still holds', async () => {
    const ask = await trying(serve, { limits: { targetLength: 10 } });

    expect(await ask('GET /%E0/0123456789')).toEqual([414]);
  });

  const routes = [route('POST', '/tasks/{id}', passOn), route('DELETE', '/tasks/{id}', admins, passOn)];

  test('a request that names a stricter method is reported, unless that method has an enforced filter', async () => {
    const enforced = [route('POST', '/notes', passOn), route('DELETE', '/notes', { filters: [closed] }, passOn)];
    const ask = await trying(serve, { routes: [...routes, ...enforced] });

    expect(await ask('POST /tasks/1?_method=DELETE')).toEqual(['POST /tasks/1?_method=DELETE 0', 'sluice 400']);
    expect(await ask('POST /notes?_method=DELETE')).toEqual([400]);
  });

  // On Node, no body is searched.
  if (/Node|Express/.test(name)) return;

  test('a body that is searched for a method reaches the host whole', async () => {
    const ask = await trying(serve, { routes, limits: { bodyBytes: 100 } });
    const post = (body: string, headers = {}) => ask('POST /tasks/1', { body, headers: { ...FORM, ...headers } });
    const large = 'x'.repeat(300_000);

    expect(await post('a=1')).toEqual(['POST /tasks/1 3']);
    expect(await post('_method=DELETE')).toEqual(['POST /tasks/1 14', 'sluice 400']);
    expect(await post('a=1', { 'content-encoding': 'gzip' })).toEqual(['POST /tasks/1 3', 'sluice 415']);
    expect(await post(large)).toEqual(['POST /tasks/1 300000', 'sluice 413']);
    expect(await post(large, { 'transfer-encoding': 'chunked' })).toEqual(['POST /tasks/1 300000', 'sluice 413']);
  });
});

describe('under reportOnly', () => {
  const ok = (request: express.Request, response: express.Response) => void response.send(request.method);
  const inFrontOf = (host: express.Express) => (app: App) => open(protect(createServer(host), app));

  test("a host's own change of the method is reported", async () => {
    const routes = [route('POST', '/a', passOn), route('DELETE', '/a', admins, passOn)];
    const ask = await trying(inFrontOf(express().use(methodOverride('x-verb')).delete('/a', ok)), { routes });

    expect(await ask('POST /a', { headers: { 'x-verb': 'DELETE' } })).toEqual([
      'DELETE',
      'sluice 400',
      'authorize 403',
    ]);
  });

  test("a guard that enforces an area's role keeps the refusal of another spelling", async () => {
    const enforcing = { ...authorize(), name: 'enforcing' };
    const ask = await trying(inFrontOf(express().get('/admin/a', guard(enforcing), ok).get('/admin/b', ok)));

    expect(await ask('GET /ADMIN/a')).toEqual([400]);
    expect(await ask('GET /ADMIN/b')).toEqual(['GET', 'sluice 400']);
  });

  test('an enforced guard that is mounted ahead of no route keeps the refusal of hidden dots', async () => {
    const ask = await trying(inFrontOf(express().use('/private', guard(closed)).use(ok)));

    expect(await ask('GET /x/..%2Fprivate/f')).toEqual([400]);
  });

  test('a filter that only a guard brings counts too', async () => {
    const host = new Hono().get('/:a', honoGuard(reportOnly(closed)), (c) => c.text('ok'));
    const ask = await trying((app) => openFetch(toFetchHandler(app, { host })), { providers: [], routes: [] });

    expect(await ask('GET /%E0')).toEqual(['ok', 'sluice 400', 'closed 403']);
  });

  test('what would not be refused once the filter is enforced is not reported', async () => {
    const routes = [route('GET', '/open', { bindings: [permitAll] }, passOn)];
    const ask = await trying((app) => open(protect(echo(), app)), { routes });

    expect(await ask('PUT /open')).toEqual(['PUT /open 0']);
  });

  test('an upgrade on an open path is reported', async () => {
    const ask = await trying((app) => open(protect(echo(), app)), { bindings: [permitAll] });

    expect(await ask('GET /', { headers: { upgrade: 'websocket', 'x-api-key': [] } })).toEqual([
      'GET / 0',
      'authorize 401',
    ]);
  });

  test('the host is shown the Accept that was sent', async () => {
    const routes = [
      route('GET', '/r', { produces: ['text/html'] }, passOn),
      route('GET', '/r', { ...admins, produces: ['text/csv'] }, passOn),
    ];
    const host = createServer((request, response) => response.end(request.headers.accept));
    const ask = await trying((app) => open(protect(host, app)), { routes });

    expect(await ask('GET /r', { headers: { accept: 'text/html, text/csv;q=0.5' } })).toEqual([
      'text/html, text/csv;q=0.5',
    ]);
  });

  test('`match` and `describe` agree with what runs', () => {
    const { app } = strictApp({ host: true, providers: [keys(), reportOnly(authorize())], routes: ROUTES });

    for (const path of ['/tasks/1', '/ADMIN', '/%E0'])
      expect(app.match('PUT', path)).toMatchObject({ path: '/{rest:.*}' });
    expect(app.describe({ policies: true }).routes[0]).toMatchObject({ method: 'DELETE', closesOtherMethods: false });
  });

  test('forward auth lets a form and a path with dots pass', async () => {
    const routes = [route('POST', '/a', passOn), route('DELETE', '/a', admins, passOn)];
    const ask = await trying((app) => open(createServer(toForwardAuth(app, { proxy: 'traefik' }))), { routes });
    const question = {
      'x-forwarded-method': 'POST',
      'x-forwarded-host': 'a.test',
      'x-forwarded-proto': 'https',
      'x-forwarded-for': '127.0.0.1',
    };

    expect(await ask('GET /', { headers: { ...question, ...FORM, 'x-forwarded-uri': '/a' } })).toEqual([
      '',
      'sluice 400',
    ]);
    expect(await ask('GET /', { headers: { ...question, 'x-forwarded-uri': '/x/../b' } })).toEqual(['', 'sluice 400']);
  });
});
