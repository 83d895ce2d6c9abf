// Requests that come to a handler by another way than the one that its guards were written for.

import { once } from 'node:events';
import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import fastifyWebsocket from '@fastify/websocket';
import Router from '@koa/router';
import { toFetchHandler } from '@sluice/adapter-fetch';
import { protect } from '@sluice/adapter-node-http';
import { allowIf, apiKey, authenticated, authenticateWith, authorize, permitAll, rolesAllowed } from '@sluice/auth';
import { area, createApp, includingUpgrades, passOn, route } from '@sluice/core';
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
import { WebSocket, WebSocketServer } from 'ws';
import { open, serverFor } from '../../support/sites.js';
import { AS, keys, openFastify, openFetch, policy, statuses } from './support.js';

const [ANYONE, MEMBERS, ADMINS] = [
  [200, 200, 200],
  [401, 200, 200],
  [401, 403, 200],
];
const admin = rolesAllowed('admin');
const owner = (name) => allowIf((who, request) => request.param(name) === who?.name);
const refreshKeys = authenticateWith(apiKey({ keys: { 'refresh-key': { name: 'mia' } } }));
const slow = { name: 'slow', request: () => sleep(5) };
const ok = (_, response) => response.end('ok');
const koaOk = (context) => (context.body = 'ok');
const honoOk = (c) => c.text('ok');
const onExpress = (host, app = policy()) => open(createServer(protect(host, app)));
const onKoa = (host, app = policy()) => open(createServer(protect(host, app).callback()));
const onHono = (host, app = policy()) => openFetch(toFetchHandler(app, { host }));
const asMember = async (site, path) => (await site.ask(path, { headers: AS.member })).status;
const quietly = () => createApp({ host: true, providers: [keys(), authorize()], onError() {} });

describe.each([
  ['Express 5', express],
  ['Express 5.2', oldRouter],
  ['Express 4', express4],
])('%s', (_, make) => {
  test('a mounted guard holds for a spelling that only the inner router takes', async () => {
    const host = make().set('case sensitive routing', true);
    host.use('/api/admin', guard(admin)).use('/api', make.Router().get('/admin/stats', ok).get('/Mine', ok));
    const site = await onExpress(host);
    expect(await statuses(site, 'GET /api/ADMIN/stats')).toEqual(ADMINS);
    expect(await asMember(site, '/api//admin/stats')).toBe(make === express4 ? 403 : 404);
    expect(await statuses(site, 'GET /api/Mine')).toEqual(MEMBERS);
  });

  test('a mounted guard holds after an error that the host recovers from', async () => {
    const host = make().use((_request, _response, next) => next(new Error('A bad header.')));
    host.use('/admin', guard(admin)).use((_error, _request, _response, next) => next());
    expect(await statuses(await onExpress(host.get('/admin/stats', ok)), 'GET /admin/stats')).toEqual(ADMINS);
  });

  test.each([
    [[permitAll], ANYONE],
    [[permitAll, authenticated], MEMBERS],
  ])('a guard that a route has lifted restricts when the route calls it: %#', async (own, otherwise) => {
    const admins = guard(admin);
    const forDrafts = (request, response, next) => (request.query.drafts ? admins(request, response, next) : next());
    const site = await onExpress(make().use('/posts', make.Router().use(admins).get('/', guard(own), forDrafts, ok)));
    expect(await statuses(site, 'GET /posts')).toEqual(otherwise);
    expect(await statuses(site, 'GET /posts?drafts=1')).toEqual(ADMINS);
  });

  test('a guard that opens a handler at the start of a router opens no route after it', async () => {
    const files = (request, response, next) => (request.url === '/a.css' ? response.end() : next());
    const site = await onExpress(make().use('/app', make.Router().use(guard(permitAll), files).get('/account', ok)));
    expect(await statuses(site, 'GET /app/a.css')).toEqual(ANYONE);
    expect(await statuses(site, 'GET /app/account')).toEqual(MEMBERS);
  });

  test('a guard that opens a router opens no second one at that prefix', async () => {
    const host = make().use('/api', guard(permitAll), make.Router().get('/news', ok));
    const site = await onExpress(host.use('/api', make.Router().get('/me', ok)));
    expect(await statuses(site, 'GET /api/news')).toEqual(ANYONE);
    expect(await statuses(site, 'GET /api/me')).toEqual(MEMBERS);
  });

  test('a middleware may send the head and go on', async () => {
    const host = make().use((_request, response, next) => (response.flushHeaders(), next()));
    const site = await onExpress(host.get('/events', guard(admin), ok), policy({ providers: [slow] }));
    expect(await statuses(site, 'GET /events')).toEqual(ADMINS);
  });
});

test.each([
  ['route', route('GET', '/admin/help', { bindings: [permitAll] }, passOn)],
  ['area', area('/admin/help', { bindings: [permitAll] })],
])(
  "a route that takes the path of an open %s from a later one keeps the rule of that path's area",
  async (_, opened) => {
    const routes = [area('/admin', { bindings: [admin] }), opened];
    const site = await onExpress(express().get('/:section/help', ok).get('/admin/help', ok), policy({ routes }));
    expect(await statuses(site, 'GET /admin/help')).toEqual(ADMINS);
  },
);

test('on Koa, the guard of a router with a prefix holds in any case of the path', async () => {
  const router = new Router({ prefix: '/admin' }).use(koaGuard(admin));
  router.get('/stats', koaOk).get('/help', koaGuard(permitAll), koaOk);
  const site = await onKoa(new Koa().use(router.routes()));
  expect(await statuses(site, 'GET /Admin/stats')).toEqual(ADMINS);
  expect(await statuses(site, 'GET /Admin/help')).toEqual(ANYONE);
});

describe.each([
  ['Express', (mount, rule, path) => onExpress(express().use(mount, guard(rule)).get(path, ok), quietly())],
  [
    'Koa',
    (mount, rule, path) =>
      onKoa(new Koa().use(new Router().use(mount, koaGuard(rule)).get(path, koaOk).routes()), quietly()),
  ],
  ['Hono', (mount, rule, path) => onHono(new Hono().use(`${mount}/*`, honoGuard(rule)).get(path, honoOk), quietly())],
])('on %s, a mounted guard', (_, serve) => {
  test('reads the parameter of its own mount', async () => {
    const site = await serve('/users/:user', owner('user'), '/users/:id/notes/:note');
    expect([await asMember(site, '/users/mia/notes/1'), await asMember(site, '/users/ada/notes/mia')]).toEqual([
      200, 403,
    ]);
  });

  test("never takes the route's parameter for its own", async () => {
    const site = await serve('/users/:id', owner('id'), '/users/:user/notes/:id');
    expect(await asMember(site, '/users/ada/notes/mia')).toBe(500);
    expect(await asMember(site, '/Users/ada/notes/mia')).toBeOneOf([404, 500]);
  });

  test('may share a name with the route if nothing reads it', async () => {
    const site = await serve('/users/:id', admin, '/users/:user/notes/:id');
    expect(await statuses(site, 'GET /users/ada/notes/1')).toEqual(ADMINS);
  });
});

test('a guard that the host skips stays further out than one that follows it', async () => {
  const router = new Router({ prefix: '/api' }).use(koaGuard(permitAll, authenticated)).use('/admin', koaGuard(admin));
  const site = await onKoa(new Koa().use(router.get('/admin/stats', koaOk).routes()));
  expect(await statuses(site, 'GET /API/admin/stats')).toEqual(ADMINS);
});

test("on Fastify, a plugin's guard never takes the route's parameter for its own", async () => {
  const teams = async (plugin) => plugin.addHook('onRequest', fastifyGuard(owner('id'))).get('/teams/:id', () => 'ok');
  const host = protect(Fastify(), quietly());
  await host.register(teams, { prefix: '/orgs/:id' });
  expect(await asMember(await openFastify(host), '/orgs/ada/teams/mia')).toBe(500);
});

describe('authenticateWith', () => {
  const renewing = () => express.Router().post('/refresh', ok);
  const mine = () => express.Router().get('/me', ok);

  test.each([
    [
      'Express, at the root',
      () => protect(express().use(guard(refreshKeys), renewing()).get('/api/me', ok), policy()).listen(0, '127.0.0.1'),
    ],
    [
      'Express, at a prefix',
      () =>
        protect(express().use('/api', guard(refreshKeys), renewing()).use('/api', mine()), policy()).listen(
          0,
          '127.0.0.1',
        ),
    ],
    [
      'Koa',
      () => {
        const first = new Router().use(koaGuard(refreshKeys)).post('/refresh', koaOk);
        const api = new Router().use('/api', first.routes(), new Router().get('/me', koaOk).routes());
        return protect(new Koa().use(api.routes()), policy()).listen(0, '127.0.0.1');
      },
    ],
    [
      'Hono',
      () => {
        const first = new Hono().use(honoGuard(refreshKeys)).post('/refresh', honoOk);
        return toFetchHandler(policy(), {
          host: new Hono().route('/api', first).route('/api', new Hono().get('/me', honoOk)),
        });
      },
    ],
  ])('that would reach beyond its router stops the start: %s', (_, start) => {
    expect(start).toThrow(/AMBIGUOUS_GUARD.* reaches GET \/api\/me/);
  });

  test('holds for a router with a prefix of its own', async () => {
    const site = await onExpress(express().use('/auth', guard(refreshKeys), renewing()).use('/api', mine()));
    const headers = { 'x-api-key': 'refresh-key' };
    expect((await site.ask('/auth/refresh', { method: 'POST', headers })).status).toBe(200);
    expect((await site.ask('/api/me', { headers })).status).toBe(401);
  });

  test('that would reach a file server stops the start', () => {
    const host = protect(express().use(guard(refreshKeys), renewing()).use(express.static('private')), policy());
    expect(() => host.listen(0, '127.0.0.1')).toThrow(/AMBIGUOUS_GUARD.* reaches USE/);
  });

  test('that would reach beyond its router is a 500 where only a request shows the mount', async () => {
    const host = oldRouter()
      .use('/api', guard(refreshKeys), oldRouter.Router())
      .use('/api', oldRouter.Router().get('/me', ok));
    const site = await onExpress(host, quietly());
    expect((await site.ask('/api/me', { headers: { 'x-api-key': 'refresh-key' } })).status).toBe(500);
  });

  test.each(['/auth', '/AUTH'])(
    'of a router lets nobody into what else takes %s, unless that is open',
    async (prefix) => {
      const host = express().set('case sensitive routing', true).use('/auth', guard(refreshKeys), renewing());
      host.get('/:org/secrets', ok).get('/:org/help', guard(permitAll), ok).use(ok);
      const site = await onExpress(host, quietly());
      for (const headers of [AS.member, { 'x-api-key': 'refresh-key' }]) {
        expect((await site.ask(`${prefix}/secrets`, { headers })).status).toBe(500);
        expect((await site.ask(`${prefix}/other`, { headers })).status).toBe(404);
      }
      expect(await statuses(site, `GET ${prefix}/help`)).toEqual(ANYONE);
      expect(await statuses(site, 'GET /acme/secrets')).toEqual(MEMBERS);
    },
  );

  test('that would reach a handler behind a parser stops the start, and an error handler does not', async () => {
    const host = protect(express().use(guard(refreshKeys), express.json(), ok), policy());
    expect(() => host.listen(0, '127.0.0.1')).toThrow(/AMBIGUOUS_GUARD/);
    const withErrors = express().use('/api', guard(refreshKeys), renewing());
    const site = await onExpress(withErrors.use('/api', (error, _request, _response, next) => next(error)));
    expect((await site.ask('/api/refresh', { method: 'POST', headers: { 'x-api-key': 'refresh-key' } })).status).toBe(
      200,
    );
  });

  test('on a wildcard does not replace that of an area', async () => {
    const staff = authenticateWith(apiKey({ keys: { 'admin-key': { name: 'ada' } } }));
    const app = policy({ routes: [area('/admin', { bindings: [staff] })] });
    const site = await onExpress(express().get('/admin/x', ok).get('/:section/:page', guard(refreshKeys), ok), app);
    const headers = { 'x-api-key': 'refresh-key' };
    expect((await site.ask('/admin/y', { headers })).status).toBe(401);
    expect((await site.ask('/other/y', { headers })).status).toBe(200);
  });
});

describe('what answers when nothing else has is closed behind an open route', () => {
  const onFastify = (...notFound) => {
    const host = protect(Fastify(), policy());
    host.get('/posts/:id', { onRequest: fastifyGuard(permitAll) }, (_, reply) => reply.callNotFound());
    if (notFound.length > 0) host.setNotFoundHandler(...notFound);
    return openFastify(host);
  };

  test("Fastify's not-found handler, unless it is Fastify's own", async () => {
    const page = (_, reply) => reply.send('page');
    expect(await statuses(await onFastify({ preValidation: fastifyGuard(admin) }, page), 'GET /posts/1')).toEqual(
      ADMINS,
    );
    expect(await statuses(await onFastify(page), 'GET /posts/1')).toEqual(MEMBERS);
    expect(await statuses(await onFastify(), 'GET /posts/1')).toEqual([404, 404, 404]);
  });

  test.each(['/posts/1', '/legacy'])("Hono's notFound, at %s", async (path) => {
    const fallback = vi.fn(honoOk);
    const site = await onHono(
      new Hono().get('/posts/:id', honoGuard(permitAll), (_, next) => next()).notFound(fallback),
    );
    expect(await statuses(site, `GET ${path}`)).toEqual(MEMBERS);
    expect(fallback).toHaveBeenCalledTimes(2);
  });

  test('an open Koa route may answer late, or not at all', async () => {
    const router = new Router().get(
      '/late',
      koaGuard(permitAll),
      async (context, next) => (await next(), koaOk(context)),
    );
    const site = await onKoa(new Koa().use(router.get('/none', koaGuard(permitAll), () => {}).routes()));
    expect(await statuses(site, 'GET /late')).toEqual(ANYONE);
    expect(await statuses(site, 'GET /none')).toEqual([404, 404, 404]);
  });

  test.each([true, false])("Koa's middleware on the way back, where the route calls next: %s", async (callsNext) => {
    const router = new Router().get('/:slug', koaGuard(permitAll), (context, next) => {
      if (context.params.slug === 'about') koaOk(context);
      return callsNext ? next() : undefined;
    });
    const host = new Koa().use(async (context, next) => (await next(), (context.body ??= 'a private file')));
    const site = await onKoa(host.use(router.routes()));
    expect(await statuses(site, 'GET /secret.txt')).toEqual(MEMBERS);
    expect(await statuses(site, 'GET /about')).toEqual(ANYONE);
  });
});

test('a Koa whose listener has a copy of its middleware runs no route for a stranger', async () => {
  const compose = ([...list]) => {
    const from = (at) => async (context) => list[at]?.(context, () => from(at + 1)(context));
    return from(0);
  };
  const wipe = vi.fn(koaOk);
  const host = new Koa({ compose }).use(new Router().post('/wipe', wipe).routes());
  expect(await statuses(await open(protect(serverFor('http', host.callback()), policy())), 'POST /wipe')).toEqual(
    MEMBERS,
  );
  expect(wipe).toHaveBeenCalledTimes(2);
});

test.each([
  [
    'Koa',
    (first, app) => onKoa(new Koa().use(first).use(new Router().get('/x', koaGuard(permitAll), koaOk).routes()), app),
  ],
  ['Hono', (first, app) => onHono(new Hono().use(first).get('/x', honoGuard(permitAll), honoOk), app)],
])('on %s, middleware unwinds when the client leaves before the route', async (_, serve) => {
  const [entered, complete, unwound] = [vi.fn(), vi.fn(), vi.fn()];
  const first = async (_context, next) => {
    entered();
    await vi.waitFor(() => expect(complete).toHaveBeenCalled());
    await next().finally(unwound);
  };
  const call = (await serve(first, policy({ providers: [{ name: 'log', complete }] }))).get('/x');
  await vi.waitFor(() => expect(entered).toHaveBeenCalled());
  call.leave();
  await vi.waitFor(() => expect(unwound).toHaveBeenCalled());
});

describe('an upgrade', () => {
  const statusOf = ({ port }, path, headers = {}) =>
    once(new WebSocket(`ws://127.0.0.1:${port}${path}`, { headers }), 'open').then(
      () => 101,
      ({ message }) => Number(message.slice(-3)),
    );

  test("to a ws server is not let in by the authenticators of Express's route", async () => {
    const server = protect(createServer(express().get('/refresh', guard(refreshKeys), ok)), policy());
    new WebSocketServer({ server });
    const site = await open(server);
    expect(await statusOf(site, '/refresh', { 'x-api-key': 'refresh-key' })).toBe(401);
    expect(await statusOf(site, '/refresh', AS.member)).toBe(101);
  });

  test("is opened by the guard of Fastify's route with a parameter, if that says so", async () => {
    const host = await protect(Fastify(), policy()).register(fastifyWebsocket);
    host.get('/news/:id', { websocket: true, onRequest: fastifyGuard(permitAll, includingUpgrades) }, () => {});
    host.get('/pages/:id', { websocket: true, onRequest: fastifyGuard(permitAll) }, () => {});
    const site = await openFastify(host);
    expect([await statusOf(site, '/news/1'), await statusOf(site, '/pages/1')]).toEqual([101, 401]);
  });
});

test('a guard that the host skips lifts nothing', async () => {
  const host = express()
    .set('case sensitive routing', true)
    .use(guard(admin))
    .use('/docs', guard(permitAll, authenticated));
  expect(await statuses(await onExpress(host.get('/Docs/x', ok)), 'GET /Docs/x')).toEqual(ADMINS);
});

test.each([
  ['lifts a role', [permitAll, authenticated], () => {}],
  ['throws a 404', [permitAll], (context) => context.throw(404)],
])("on Koa, a fallback's answer is not that of a route that %s", async (_, rules, handler) => {
  const fallback = async (context, next) => (await next().catch(() => {}), (context.body ??= 'a private file'));
  const router = new Router().get('/:slug', koaGuard(rules), handler);
  const site = await onKoa(new Koa().use(fallback).use(koaGuard(admin)).use(router.routes()));
  expect(await statuses(site, 'GET /secret.txt')).toEqual(ADMINS);
});

describe('an exemption that does not hold is no excuse for an unclear authenticateWith', () => {
  test('a route that closes itself again stops the start', () => {
    const host = express().use('/admin', guard(refreshKeys), express.Router());
    host.use('/admin/session', guard(permitAll), express.Router().get('/me', guard(authenticated), ok));
    expect(() => protect(host, policy()).listen(0, '127.0.0.1')).toThrow(/AMBIGUOUS_GUARD/);
  });

  test.each(['/admin/secret', '/ADMIN/secret'])('an open wildcard admits no member at %s', async (path) => {
    const host = express()
      .set('case sensitive routing', true)
      .use('/admin', guard(refreshKeys, authenticated), express.Router());
    expect(await asMember(await onExpress(host.get('/:section/:page', guard(permitAll), ok), quietly()), path)).toBe(
      500,
    );
  });
});

test("on Koa, an error handler may redirect for an open route, and allowedMethods may follow a guard's router", async () => {
  const login = new Router().post('/login', koaGuard(permitAll), (context) => context.throw(422));
  const host = new Koa().use((context, next) => next().catch(() => context.redirect('/login'))).use(login.routes());
  const renewing = new Router().post('/refresh', koaOk);
  const site = await onKoa(host.use(koaGuard(refreshKeys)).use(renewing.routes()).use(renewing.allowedMethods()));
  expect(await statuses(site, 'POST /login')).toEqual([302, 302, 302]);
  expect((await site.ask('/refresh', { method: 'POST', headers: { 'x-api-key': 'refresh-key' } })).status).toBe(200);
});

test.each([
  ['sets a 404', (context) => (context.status = 404), [401, 404, 404]],
  ['fails', () => Promise.reject(new Error('No such page.')), MEMBERS],
])('on Koa, a deferred file is closed behind an open route that %s', async (_, handler, expected) => {
  const files = async (context, next) => (await next().catch(() => {}), (context.body = Readable.from(['private'])));
  const host = new Koa().use(files).use(new Router().get('/:slug', koaGuard(permitAll), handler).routes());
  expect(await statuses(await onKoa(Object.assign(host, { silent: true })), 'GET /secret.txt')).toEqual(expected);
});

test('a path that the host has rewritten into too many spellings is refused, and throws nowhere', async () => {
  const host = protect(express(), policy())
    .use((request, _, next) => void setImmediate(() => ((request.url = request.url.slice('/en'.length)), next())))
    .use('/private', guard(rolesAllowed('admin')))
    .use((_, response) => response.end());
  expect(await statuses(await open(createServer(host)), 'GET /en//a/%2F%09%3F;')).toEqual([401, 400, 400]);
});
