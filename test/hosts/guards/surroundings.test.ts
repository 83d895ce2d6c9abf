// Guards together with what else a host or an app has: CORS, sessions, rate limits, async contexts and uploads.

import { AsyncLocalStorage } from 'node:async_hooks';
import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import Router from '@koa/router';
import { toFetchHandler } from '@sluice/adapter-fetch';
import { protect } from '@sluice/adapter-node-http';
import * as auth from '@sluice/auth';
import { createApp } from '@sluice/core';
import { cors, corsPolicy, etag, rateLimit, rateLimited } from '@sluice/filters';
import { guard } from '@sluice/hosts/express';
import { guard as fastifyGuard } from '@sluice/hosts/fastify';
import { guard as honoGuard } from '@sluice/hosts/hono';
import { guard as koaGuard } from '@sluice/hosts/koa';
import express from 'express';
import oldRouter from 'express-old-router';
import express4 from 'express4';
import Fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';
import { describe, expect, test, vi } from 'vitest';
import { open } from '../../support/sites.js';
import { AS, keys, openFetch, policy, statuses } from './support.js';

const { apiKey, authenticate, authenticated, authenticateWith, authorize, hostUser, permitAll, rolesAllowed } = auth;
const ADMINS = [401, 403, 200];
const admin = rolesAllowed('admin');
const ok = (_, response) => response.end('ok');
const onExpress = (host, app = policy()) => open(createServer(protect(host, app)));
const onKoa = (host, app = policy()) => open(createServer(protect(host, app).callback()));

describe('a guard that the host skips holds in a router that was not listed', () => {
  const koaRoutes = () =>
    new Router({ prefix: '/admin' })
      .use(koaGuard(admin))
      .get('/stats', (context) => (context.body = 'ok'))
      .routes();

  test.each([[[]], [[permitAll]]])('on Koa, in a closure, also one that is opened (%#)', async (outer) => {
    const routes = koaRoutes();
    const site = await onKoa(new Koa().use(koaGuard(outer)).use((context, next) => routes(context, next)));
    expect(await statuses(site, 'GET /Admin/stats')).toEqual(ADMINS);
  });

  test.each([0, 1])('on Koa, added to %i middleware after the first request', async (count) => {
    const host = new Koa();
    if (count > 0) host.use((_, next) => next());
    const site = await onKoa(host);
    await site.ask('/');
    host.use(koaRoutes());
    expect(await statuses(site, 'GET /Admin/stats')).toEqual(ADMINS);
  });

  test.each([
    ['the app', (host) => host.use('/api/admin', guard(admin)).use('/api', express4.Router().get('/admin', ok))],
    ['an empty router', (_, early) => early.get('/admin', ok)],
  ])('on Express 4, added to %s after the first request', async (name, add) => {
    const [host, early] = [express4().get('/', guard(permitAll), ok), express4.Router()];
    if (name !== 'the app') host.use('/api/admin', guard(admin)).use('/api', early);
    const site = await onExpress(host);
    await site.ask('/');
    add(host, early);
    expect(await statuses(site, 'GET /api//admin')).toEqual(ADMINS);
  });

  test('on Express 4, where a closure chooses between routers that share one', async () => {
    const api = express4.Router().get('/admin', ok);
    const [plain, guarded] = [express4.Router(), express4.Router().use('/api/admin', guard(admin))].map((each) =>
      each.use('/api', api),
    );
    const site = await onExpress(
      express4().use((request, response, next) => (request.query.plain ? plain : guarded)(request, response, next)),
    );
    expect(await statuses(site, 'GET /api/admin?plain=1')).toEqual([401, 200, 200]);
    expect(await statuses(site, 'GET /api//admin')).toEqual(ADMINS);
    expect(await statuses(site, 'GET /api/admin?plain=1')).toEqual([401, 200, 200]);
  });

  test('on Express 4, added late inside a closure', async () => {
    const inner = express4.Router().get('/first', ok);
    const router = express4.Router().use('/api/admin', guard(admin)).use('/api', inner);
    const site = await onExpress(express4().use((request, response, next) => router(request, response, next)));
    expect(await statuses(site, 'GET /api/first')).toEqual([401, 200, 200]);
    inner.get('/admin', ok);
    expect(await statuses(site, 'GET /api//admin')).toEqual(ADMINS);
  });

  test('on Express 4, in a closure', async () => {
    const router = express4.Router().use('/api/admin', guard(admin)).use('/api', express4.Router().get('/admin', ok));
    const site = await onExpress(express4().use('/v1', (request, response, next) => router(request, response, next)));
    expect(await statuses(site, 'GET /v1/api//admin')).toEqual(ADMINS);
  });
});

test.each(['/auth', '/AUTH'])(
  'an authenticateWith that may not be meant for a route means the same at %s',
  async (at) => {
    const by = (key) => authenticateWith(apiKey({ keys: { [key]: { name: 'mia' } } }));
    const host = express()
      .set('case sensitive routing', true)
      .use('/auth', guard(by('refresh')), express.Router().post('/refresh', ok))
      .get('/:org/hook', guard(by('hook')), ok)
      .use(guard(permitAll), express.Router().get('/:org/me', guard(authenticated), ok));
    const site = await onExpress(host, createApp({ host: true, providers: [keys(), authorize()], onError() {} }));
    expect((await site.ask(`${at}/hook`, { headers: { 'x-api-key': 'hook' } })).status).toBe(200);
    expect((await site.ask(`${at}/me`, { headers: AS.member })).status).toBe(500);
  },
);

describe.each([
  ['5', express],
  ['5.2', oldRouter],
])('a preflight on Express %s gets the corsPolicy of its own route', (_, make) => {
  const origin = 'https://partner.test';
  const wide = () => guard(corsPolicy({ origins: [origin] }));
  const feed = () => make.Router().put('/', wide(), ok);
  const account = () => make.Router().put('/', ok);

  test.each([
    ['in the first router', () => make().use('/feed', feed()).use('/account', account())],
    ['in the last router', () => make().use('/account', account()).use('/feed', feed())],
    [
      'that is a regex',
      () =>
        make()
          .put(/^\/feed$/, wide(), ok)
          .put('/account', ok),
    ],
    ['that is a mounted handler', () => make().use('/feed', wide(), ok).put('/account', ok)],
  ])('%s', async (_name, build) => {
    const site = await onExpress(build(), policy({ providers: [cors({ origins: ['https://app.test'] })] }));
    const ask = { method: 'OPTIONS', headers: { origin, 'access-control-request-method': 'PUT' } };
    const allowed = async (path) => (await site.ask(path, ask)).headers['access-control-allow-origin'];
    expect([await allowed('/feed'), await allowed('/account')]).toEqual([origin, undefined]);
  });
});

describe("the host's user", () => {
  const user = () => hostUser((request) => request.user);
  function session(request, _, next) {
    request.user = { name: 'mia' };
    next();
  }

  test('is found by a guard after a body parser', async () => {
    const site = await onExpress(
      express()
        .use(express.json(), session)
        .post('/', guard(authenticateWith(user())), ok),
    );
    const ask = { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{}' };
    expect((await site.ask('/', ask)).status).toBe(200);
  });

  test('cannot be found behind middleware at a prefix that comes before the session, which is reported once', async () => {
    const errors = [];
    const onError = (error) => errors.push(error.message);
    const logger = (_request, _response, next) => next();
    const app = createApp({ host: true, providers: [authenticate([user()]), authorize()], onError });
    const site = await onExpress(express().use('/api', logger).use(session).get('/api/me', ok), app);
    expect([(await site.ask('/api/me')).status, (await site.ask('/api/me')).status]).toEqual([401, 401]);
    expect(errors).toEqual([expect.stringMatching(/"logger" at \/api\/\*.*Mount the session first/)]);
  });
});

test('Hono gets a parameter with a backslash or a tab', async () => {
  const host = new Hono().get('/users/:name', honoGuard(permitAll), (c) => c.text(c.req.param('name')));
  const site = await openFetch(toFetchHandler(policy(), { host }));
  expect((await site.ask('/users/CORP%5Cmia%09')).text).toBe('CORP\\mia\t');
});

test('a Hono app whose router cannot be asked stops the start', () => {
  const frameworks = Symbol.for('sluice.frameworks');
  const added = vi.spyOn(globalThis, frameworks, 'get').mockReturnValue([]);
  try {
    expect(() => toFetchHandler(policy(), { host: new Hono() })).toThrow("import '@sluice/hosts/hono'");
  } finally {
    added.mockRestore();
  }
});

test("a fetch host's body is whole to the filters if it is all there, and else a stream", async () => {
  const later = () =>
    new ReadableStream({ pull: (out) => sleep(20).then(() => (out.enqueue(Buffer.from('late')), out.close())) });
  const host = new Hono()
    .get('/whole', honoGuard(permitAll), (c) => c.json({ a: 1 }))
    .get('/stream', honoGuard(permitAll), (c) => c.body(later()));
  const handle = toFetchHandler(policy({ providers: [etag()] }), { host });
  const seen = async (path) => {
    const response = await handle(new Request(`http://localhost${path}`));
    return [response.headers.get('content-length'), response.headers.has('etag'), await response.text()];
  };
  expect(await seen('/whole')).toEqual(['7', true, '{"a":1}']);
  expect(await seen('/stream')).toEqual([null, false, 'late']);
});

test.each(['1234', null])("a fetch host's answer to HEAD keeps its length, %s", async (length) => {
  const host = () => new Response('', { headers: length ? { 'content-length': length } : {} });
  const handle = toFetchHandler(policy({ providers: [etag()] }), { host });
  const { headers } = await handle(new Request('http://localhost/', { method: 'HEAD', headers: AS.member }));
  expect([headers.get('content-length'), headers.has('etag')]).toEqual([length, false]);
});

test("a second route runs in the host's async context", async () => {
  const storage = new AsyncLocalStorage();
  const app = () => policy({ providers: [{ name: 'around', aroundHandler: (_, proceed) => proceed() }] });
  const onNode = express()
    .use(guard(), (_request, _response, next) => storage.run('kept', next))
    .get('/', (_request, _response, next) => next())
    .get('/', guard(admin), (_, response) => response.end(storage.getStore()));
  const hono = new Hono()
    .use(honoGuard())
    .use((_, next) => storage.run('kept', next))
    .get('/', (_, next) => next())
    .get('/', honoGuard(admin), (c) => c.text(storage.getStore()));
  for (const site of [await onExpress(onNode, app()), await openFetch(toFetchHandler(app(), { host: hono }))])
    expect((await site.ask('/', { headers: AS.admin })).text).toBe('kept');
});

test("Fastify's HEAD counts towards the limit of its GET", async () => {
  const host = protect(Fastify(), policy({ providers: [rateLimit({})] }));
  host.get('/', { onRequest: fastifyGuard(permitAll, rateLimited({ limit: 2, windowMs: 60_000 })) }, () => 'ok');
  const got = [];
  for (const method of ['GET', 'HEAD', 'HEAD', 'GET']) got.push((await host.inject({ method, url: '/' })).statusCode);
  expect(got).toEqual([200, 200, 429, 429]);
});

test("a second route's guard can read a large body that the first route has parsed", async () => {
  const lengths = [];
  const measure = {
    name: 'measure',
    request: async (request) => void lengths.push((await request.body.text()).length),
  };
  const host = express()
    .post(
      '/',
      guard(permitAll),
      express.text({ limit: '1mb' }),
      (request, _, next) => ((request.url = '/other'), next()),
    )
    .post('/other', guard(permitAll, measure), ok);
  const ask = { method: 'POST', headers: { 'content-type': 'text/plain' }, body: 'x'.repeat(500_000) };
  expect([(await (await onExpress(host)).ask('/', ask)).status, lengths]).toEqual([200, [500_000]]);
});

test.each([
  ['sets 404', (context) => Object.assign(context, { body: null, status: 404 })],
  ['throws', (context) => ((context.body = null), context.throw(404))],
])('an open Koa route with a null body that %s opens no deferred file', async (_, handler) => {
  const host = new Koa()
    .use(async (context, next) => {
      await next();
      if (!context.body && context.status === 404) context.body = Readable.from(['private']);
    })
    .use((context, next) => next().catch((error) => (context.status = error.status)))
    .use(new Router().get('/:slug', koaGuard(permitAll), handler).routes());
  expect((await (await onKoa(host)).ask('/notes.txt')).status).toBe(401);
});
