import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fastifyCookie from '@fastify/cookie';
import fastifyCors from '@fastify/cors';
import fastifyHelmet from '@fastify/helmet';
import fastifySession from '@fastify/session';
import fastifyStatic from '@fastify/static';
import fastifyWebsocket from '@fastify/websocket';
import { serveStatic } from '@hono/node-server/serve-static';
import koaCors from '@koa/cors';
import Router from '@koa/router';
import { toFetchHandler } from '@sluice/adapter-fetch';
import { contextOf, protect } from '@sluice/adapter-node-http';
import { authenticate, authorize, hostUser, permitAll, rolesAllowed } from '@sluice/auth';
import { area, mapper, passOn, Principal } from '@sluice/core';
import { cache } from '@sluice/filters/cache';
import { guard } from '@sluice/hosts/express';
import { guard as fastifyGuard } from '@sluice/hosts/fastify';
import { guard as honoGuard } from '@sluice/hosts/hono';
import { guard as koaGuard } from '@sluice/hosts/koa';
import cors from 'cors';
import express5 from 'express';
import oldRouter from 'express-old-router';
import session from 'express-session';
import express4 from 'express4';
import Fastify from 'fastify';
import helmet from 'helmet';
import { Hono } from 'hono';
import { cors as honoCors } from 'hono/cors';
import { secureHeaders } from 'hono/secure-headers';
import Koa from 'koa';
import koaStatic from 'koa-static';
import methodOverride from 'method-override';
import { Passport } from 'passport';
import supertest from 'supertest';
import { afterAll, describe, expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { strictApp } from '../../support/probes.js';
import { open } from '../../support/sites.js';
import { AS, openFastify, openFetch, policy, statuses } from './support.js';

const admins = rolesAllowed('admin');
const origin = 'https://app.test';
const PREFLIGHT = { method: 'OPTIONS', headers: { origin, 'access-control-request-method': 'DELETE' } };
const JSON_POST = { headers: { 'content-type': 'application/json', origin }, body: '{"a":1}' };
const BOTH = { 'access-control-allow-origin': origin, 'x-frame-options': 'SAMEORIGIN' };

const FILES = mkdtempSync(join(tmpdir(), 'sluice-files-'));
mkdirSync(join(FILES, 'private'));
for (const file of ['robots.txt', 'private/report.txt']) writeFileSync(join(FILES, file), file);
afterAll(() => rmSync(FILES, { recursive: true }));

const ok = (_, response) => void response.send('ok');
const withUser = (identify, ...more) =>
  strictApp({ host: true, providers: [authenticate([hostUser(identify)]), authorize(), ...more] }).app;

async function expectHostHeaders(site) {
  expect(await site.ask('/tasks/1', PREFLIGHT)).toMatchObject({
    status: 204,
    headers: { 'access-control-allow-origin': origin },
  });
  expect(
    await site.ask('/tasks/1', {
      method: 'DELETE',
      ...JSON_POST,
      headers: { ...JSON_POST.headers, 'content-length': 7 },
    }),
  ).toMatchObject({ status: 401, headers: BOTH });
  expect(await site.ask('/nothing', { headers: { origin } })).toMatchObject({ status: 401, headers: BOTH });
  expect(await site.ask('/tasks/1', { method: 'DELETE', headers: { origin, ...AS.admin } })).toMatchObject({
    status: 200,
    headers: BOTH,
  });
}

describe.each([
  ['Express 5', express5, '/*rest'],
  ['Express 5.2', oldRouter, '/*rest'],
  ['Express 4', express4, '/*'],
])('%s', (_, express, WILDCARD) => {
  const serve = (host, app = policy()) => open(protect(createServer(host), app));

  test.each([[[guard(admins)]], [[]]])(
    "refusals and preflights have the host's CORS and helmet (%#)",
    async (guards) => {
      const host = express().use(express.json(), helmet(), cors({ origin })).delete('/tasks/:id', guards, ok);
      await expectHostHeaders(await serve(host));
    },
  );

  test("so has a refusal that comes at the parser and is left to the host's error handler", async () => {
    const host = express().use(express.json(), helmet(), cors({ origin })).delete('/tasks/:id', guard(admins), ok);
    host.use((error, _request, response, _next) => response.sendStatus(error.status));
    await expectHostHeaders(await serve(host, policy({ providers: [mapper(401, passOn)] })));
  });

  test('a guard at a prefix opens files that come after routes there, behind root middleware too', async () => {
    const host = express().use((_request, _response, next) => next());
    host.use('/docs', guard(permitAll)).get('/docs', ok).use('/docs', express.static(FILES)).get('/me', ok);
    const site = await serve(host);

    expect(await statuses(site, 'GET /docs/robots.txt')).toEqual([200, 200, 200]);
    expect(await statuses(site, 'GET /me')).toEqual([401, 200, 200]);
  });

  test('a guard that reaches nothing that can be listed is checked at the start too', () => {
    const host = express().use('/admin', guard(admins));

    expect(() => protect(createServer(host), strictApp({ host: true }).app)).toThrow(/UNHEEDED_BINDING/);
  });

  test('so they have with middleware of its own', async () => {
    const own = (request, response, next) => {
      response.set(BOTH);
      return request.method === 'OPTIONS' ? response.sendStatus(200) : next();
    };
    const site = await serve(express().use(own).delete('/tasks/:id', guard(admins), ok));

    expect(await site.ask('/tasks/1', PREFLIGHT)).toMatchObject({ status: 200, headers: BOTH });
    expect(await site.ask('/tasks/1', { method: 'DELETE' })).toMatchObject({ status: 401, headers: BOTH });
  });

  test("a stranger's preflight runs no guarded code and reads no body", async () => {
    const ran = [];
    const note = (name) => (_request, _response, next) => (ran.push(name), next());
    const host = express().use(express.json({ verify: () => ran.push('parser') }));
    host.use('/tasks', note('mounted')).all('/tasks/:id', guard(admins), note('route'), ok);
    const site = await serve(host);
    const withBody = {
      ...PREFLIGHT,
      body: '{}',
      headers: { ...PREFLIGHT.headers, ...JSON_POST.headers, 'content-length': 2 },
    };

    expect([(await site.ask('/tasks/1', PREFLIGHT)).status, (await site.ask('/tasks/1', withBody)).status]).toEqual([
      401, 401,
    ]);
    expect(ran).toEqual([]);
  });

  test('with no guard in the host, no middleware runs for a stranger', async () => {
    const names = [];
    const host = express().use(
      (request, _response, next) => (names.push(contextOf(request).require(Principal).name), next()),
    );

    expect(await statuses(await serve(host.get('/', ok)), 'GET /')).toEqual([401, 200, 200]);
    expect(names).toEqual(['mia', 'ada']);
  });

  test('one line opens just what a file server serves', async () => {
    const host = express()
      .use((_request, _response, next) => next())
      .use('/private', guard(admins));
    host.use(guard(permitAll), express.static(FILES)).get('/me', ok);
    const site = await serve(host);

    expect(await statuses(site, 'GET /robots.txt')).toEqual([200, 200, 200]);
    expect(await statuses(site, 'GET /me')).toEqual([401, 200, 200]);
    expect(await statuses(site, 'GET /missing.txt')).toEqual([401, 404, 404]);
    for (const path of [
      '/private/report.txt',
      '/private%2Freport.txt',
      '//private/report.txt',
      '/%70rivate/report.txt',
    ])
      expect([path, await statuses(site, `GET ${path}`)]).toEqual([path, [401, 403, 200]]);
  });

  test('an area keeps its part of the open files', async () => {
    const app = policy({ routes: [area('/private', { bindings: [admins] })] });
    const site = await serve(express().use(guard(permitAll), express.static(FILES)), app);

    expect(await statuses(site, 'GET /private/report.txt')).toEqual([401, 403, 200]);
  });

  test('a guard that is mounted ahead of no route holds for every spelling of its files', async () => {
    const host = express().use('/private', guard(admins)).use(express.static(FILES));
    const site = await open(createServer(protect(host, policy())));

    for (const path of ['/private/report.txt', '/private%2Freport.txt', '//private/report.txt'])
      expect(await statuses(site, `GET ${path}`)).toEqual([401, 403, 200]);
  });

  test('so does one inside an open router', async () => {
    const router = express.Router().use(guard(permitAll)).use('/private', guard(admins)).use(express.static(FILES));
    const site = await serve(express().use(router));

    expect(await statuses(site, 'GET /robots.txt')).toEqual([200, 200, 200]);
    expect(await statuses(site, 'GET /private%2Freport.txt')).toEqual([401, 403, 200]);
  });

  test('in a host with no guard, middleware after a rewrite meets the area of the new path', async () => {
    const host = express()
      .use((request, _, next) => ((request.url = request.url.replace('/en/', '/')), next()))
      .use(express.static(FILES));
    const site = await open(
      createServer(protect(host, policy({ routes: [area('/private', { bindings: [admins] })] }))),
    );

    expect(await statuses(site, 'GET /en/private/report.txt')).toEqual([401, 403, 200]);
  });

  test("a rewrite into an area meets it, though a route takes the area's name as a variable", async () => {
    const host = express()
      .use((request, _, next) => ((request.url = request.url.replace('/en/', '/')), next()))
      .get('/:section/edit', ok)
      .get('/admin/:page', ok);
    const site = await serve(host, policy({ routes: [area('/admin', { bindings: [admins] })] }));

    expect(await statuses(site, 'GET /en/admin/edit')).toEqual([401, 403, 200]);
  });

  test('a handler that is opened at the root does not run under an area that is closed', async () => {
    const ran = [];
    const host = express().use(guard(permitAll), (request, response, _next) => (ran.push(request.url), response.end()));
    const site = await open(createServer(protect(host, policy({ routes: [area('/admin', { bindings: [admins] })] }))));

    expect(await statuses(site, 'POST /admin')).toEqual([401, 403, 200]);
    expect(await statuses(site, 'POST /other')).toEqual([200, 200, 200]);
    expect(ran).toEqual(['/admin', '/other', '/other', '/other']);
  });

  test('an open wildcard opens no mounted handler', async () => {
    const ran = [];
    const host = express().use(express.static(FILES));
    host.use('/rpc', (request, response, _next) => (ran.push(request.method), response.send('secret')));
    const site = await serve(host.all(WILDCARD, guard(permitAll), ok));

    expect(await statuses(site, 'GET /page')).toEqual([200, 200, 200]);
    expect(await statuses(site, 'GET /robots.txt')).toEqual([401, 200, 200]);
    expect(await statuses(site, 'POST /rpc/wipe')).toEqual([401, 200, 200]);
    expect(ran).toEqual(['POST', 'POST']);
  });

  test("next('route'), a rewrite and a method override each meet the next route's chain", async () => {
    const host = express().use(methodOverride('_method'));
    host.get('/a', guard(permitAll), (_request, _response, next) => next('route')).get('/a', guard(admins), ok);
    host.get('/old', guard(permitAll), (request, _response, next) => ((request.url = '/new'), next())).get('/new', ok);
    host.post('/t', guard(permitAll), ok).delete('/t', guard(admins), ok);
    const site = await serve(host);

    expect(await statuses(site, 'GET /a')).toEqual([401, 403, 200]);
    expect(await statuses(site, 'GET /old')).toEqual([401, 200, 200]);
    expect(await statuses(site, 'POST /t?_method=DELETE')).toEqual([401, 403, 200]);
  });

  test("a cache keeps no second route's answer for the first", async () => {
    const host = express().get('/a', guard(permitAll), (_request, _response, next) => next());
    host.get(
      '/a',
      guard(admins),
      (_request, response) => void response.set('cache-control', 'public, max-age=60').send('secret'),
    );
    const site = await serve(host, policy({ providers: [cache()] }));

    expect((await site.ask('/a', { headers: AS.admin })).status).toBe(200);
    expect(await statuses(site, 'GET /a')).toEqual([401, 403, 200]);
  });

  test('a sub-app, a hidden router, a late route and a param callback are all behind their chains', async () => {
    const loaded = [];
    const sub = express().get('/open', guard(permitAll), ok).get('/shut', ok);
    const hidden = express.Router().get('/admin', guard(admins), ok);
    const host = express()
      .use('/sub', sub)
      .use('/hidden', (request, response, next) => hidden(request, response, next));
    host.param('id', (_request, _response, next, id) => (loaded.push(id), next())).get('/t/:id', guard(admins), ok);
    const site = await serve(host);

    expect(await statuses(site, 'GET /sub/open')).toEqual([200, 200, 200]);
    expect(await statuses(site, 'GET /sub/shut')).toEqual([401, 200, 200]);
    expect(await statuses(site, 'GET /hidden/admin')).toEqual([401, 403, 200]);
    expect(await statuses(site, 'GET /t/1')).toEqual([401, 403, 200]);
    expect(loaded).toEqual(['1']);
    host.get('/late', guard(admins), ok);
    expect(await statuses(site, 'GET /late')).toEqual([401, 403, 200]);
  });

  test('supertest cannot go around a protected app, and a guard with no Sluice is a 500', async () => {
    const make = () => express().get('/open', guard(permitAll), ok).get('/shut', ok);

    expect((await supertest(protect(make(), policy())).get('/shut')).status).toBe(401);
    expect(await supertest(make()).get('/open')).toMatchObject({
      status: 500,
      text: expect.stringContaining('protect(host, app)'),
    });
  });

  test('a protected app refuses to listen with a role that nothing enforces', () => {
    const host = protect(express(), strictApp({ host: true }).app).get('/', guard(admins), ok);

    expect(() => host.listen(0, '127.0.0.1')).toThrow(/UNHEEDED_BINDING/);
  });

  test("passport's user is the caller, and a refusal keeps returnTo", async () => {
    const passport = new Passport();
    passport.serializeUser((user, done) => done(null, user));
    passport.deserializeUser((user, done) => done(null, user));
    const bodies = [];
    const reader = { name: 'reader', request: async (request) => void bodies.push(await request.body.json()) };
    const host = express().use(
      express.json(),
      session({ secret: 's', resave: false, saveUninitialized: false }),
      passport.session(),
    );
    host.post('/login', guard(permitAll, reader), (request, response) => {
      const { returnTo } = request.session;
      request.login({ id: 'mia' }, () => response.json([returnTo, request.body]));
    });
    host.get('/account', ok).use((error, request, response, _next) => {
      request.session.returnTo = request.originalUrl;
      response.redirect(`/login?why=${error.status}`);
    });
    const site = await serve(
      host,
      withUser(({ user }) => user && { name: user.id }, mapper(401, passOn)),
    );
    const cookieOf = ({ headers }) => ({ cookie: headers['set-cookie'][0].split(';')[0] });

    const refused = await site.ask('/account');
    expect(refused).toMatchObject({ status: 302, headers: { location: '/login?why=401' } });
    const login = await site.ask('/login', {
      method: 'POST',
      body: '{"a":1}',
      headers: { 'content-type': 'application/json', ...cookieOf(refused) },
    });
    expect([login.text, bodies]).toEqual(['["/account",{"a":1}]', [{ a: 1 }]]);
    expect((await site.ask('/account', { headers: cookieOf(login) })).text).toBe('ok');
    expect((await site.ask('/nothing', { headers: cookieOf(login) })).status).toBe(404);
  });
});

describe('Fastify', () => {
  test.each([[[fastifyGuard(admins)]], [[]]])(
    "refusals and preflights have the host's CORS and helmet (%#)",
    async (onRequest) => {
      const host = protect(Fastify(), policy()).register(fastifyHelmet).register(fastifyCors, { origin });
      await host.after();
      await expectHostHeaders(await openFastify(host.delete('/tasks/:id', { onRequest }, () => 'ok')));
    },
  );

  test('rewriteUrl leads from an open area to a guarded one, through the server and inject()', async () => {
    const routes = [area('/open', { bindings: [permitAll] }), area('/admin', { bindings: [admins] })];
    const host = protect(Fastify({ rewriteUrl: ({ url }) => url.replace('/open/x', '/admin/x') }), policy({ routes }));
    const site = await openFastify(host.get('/admin/x', () => 'secret').get('/open/y', () => 'ok'));

    expect(await statuses(site, 'GET /open/x')).toEqual([401, 403, 200]);
    expect((await host.inject({ url: '/open/x', headers: AS.member })).statusCode).toBe(403);
  });

  test("open files leave the not-found handler closed, and a late hook of the root lifts no plugin's role", async () => {
    const host = protect(Fastify(), policy()).setNotFoundHandler((_, reply) => reply.send('secret'));
    host.register(
      async (files) =>
        void files.addHook('onRequest', fastifyGuard(permitAll)).register(fastifyStatic, { root: FILES }),
    );
    const site = await openFastify(host);
    const other = protect(Fastify(), policy());
    await other.register(async (admin) => void admin.addHook('onRequest', fastifyGuard(admins)).get('/a', () => 'a'));

    expect(await statuses(site, 'GET /robots.txt')).toEqual([200, 200, 200]);
    expect(await statuses(site, 'GET /missing')).toEqual([401, 200, 200]);
    expect(await statuses(await openFastify(other.addHook('onRequest', fastifyGuard(permitAll))), 'GET /a')).toEqual([
      401, 403, 200,
    ]);
  });

  test('a not-found handler can be opened, for what a wildcard leaves to it too', async () => {
    const open = fastifyGuard(permitAll);
    const host = protect(Fastify(), policy()).setNotFoundHandler({ preValidation: open }, (_, reply) =>
      reply.code(404).send(),
    );
    const site = await openFastify(host.get('/files/*', { onRequest: open }, (_, reply) => reply.callNotFound()));

    expect([await statuses(site, 'GET /files/a'), await statuses(site, 'POST /nothing')].flat()).toEqual(
      Array(6).fill(404),
    );
  });

  test("@fastify/session's user is the caller, and the error handler gets a refusal", async () => {
    const host = protect(
      Fastify(),
      withUser((request) => request.session.user, mapper(401, passOn)),
    );
    await host.register(fastifyCookie).register(fastifySession, { secret: 's'.repeat(32), cookie: { secure: false } });
    host.setErrorHandler((error, _, reply) => reply.code(error.statusCode).send('Sign in.')).get('/me', () => 'me');
    host.post('/login', { onRequest: fastifyGuard(permitAll) }, (request) => (request.session.user = { name: 'mia' }));
    const { cookies } = await host.inject({ method: 'POST', url: '/login' });

    expect(await host.inject('/me')).toMatchObject({ statusCode: 401, body: 'Sign in.' });
    expect((await host.inject({ url: '/me', cookies: { [cookies[0].name]: cookies[0].value } })).body).toBe('me');
  });

  test("a WebSocket meets its route's guard", async () => {
    const host = await protect(Fastify(), policy()).register(fastifyWebsocket);
    host.get('/live/:room', { websocket: true, onRequest: fastifyGuard(admins) }, (socket) => socket.close());
    await openFastify(host);
    const outcomes = [];
    for (const headers of Object.values(AS)) {
      const socket = new WebSocket(`ws://127.0.0.1:${host.server.address().port}/live/1`, { headers });
      outcomes.push(
        await once(socket, 'open').then(
          () => 101,
          ({ message }) => Number(message.slice(-3)),
        ),
      );
    }

    expect(outcomes).toEqual([401, 403, 101]);
  });

  test('a guard with no Sluice is a 500', async () => {
    const answer = await Fastify()
      .get('/', { onRequest: fastifyGuard(permitAll) }, () => 'ok')
      .inject('/');

    expect(answer).toMatchObject({ statusCode: 500, body: expect.stringContaining('protect(host, app)') });
  });
});

describe('Koa', () => {
  const serve = (host, app = policy()) => open(protect(createServer(host.callback()), app));
  const answer = (context) => void (context.body = 'ok');

  test.each([[[koaGuard(admins)]], [[]]])(
    "refusals and preflights have the host's CORS and helmet (%#)",
    async (guards) => {
      const helmet = (context, next) => (context.set('x-frame-options', 'SAMEORIGIN'), next());
      const routes = new Router().delete('/tasks/:id', ...guards, answer).routes();
      await expectHostHeaders(await serve(new Koa().use(helmet).use(koaCors({ origin })).use(routes)));
    },
  );

  test('one line opens just what a file server serves, and a hidden router is guarded', async () => {
    const hidden = new Router().get('/me', answer).get('/admin', koaGuard(admins), answer).routes();
    const site = await serve(
      new Koa()
        .use(koaGuard(permitAll))
        .use(koaStatic(FILES))
        .use((context, next) => hidden(context, next)),
    );

    expect(await statuses(site, 'GET /robots.txt')).toEqual([200, 200, 200]);
    expect(await statuses(site, 'GET /me')).toEqual([401, 200, 200]);
    expect(await statuses(site, 'GET /admin')).toEqual([401, 403, 200]);
  });

  test('open middleware that its router would skip opens nothing on the way to it', async () => {
    const ran = [];
    const router = new Router().use('/a', koaGuard(permitAll), (_, next) => next()).get('/b', () => {});
    const host = new Koa()
      .use(koaGuard(admins))
      .use((_, next) => (ran.push('guarded'), next()))
      .use(router.routes());
    const site = await open(protect(host, policy()).listen(0, '127.0.0.1'));

    expect(await statuses(site, 'POST /a')).toEqual([401, 403, 404]);
    expect(ran).toEqual(['guarded']);
  });

  test.each(['import', 'require'])('an open router opens no other that is nested at the same path (%s)', async (by) => {
    const Made = by === 'import' ? Router : createRequire(import.meta.url)('@koa/router');
    const opened = new Made()
      .use(koaGuard(permitAll))
      .use((_, next) => next())
      .get('/a', answer);
    const api = new Made().use('/api', opened.routes(), new Made().get('/b', answer).routes());
    api.use('/files', koaGuard(permitAll), (_, next) => next()).get('/files/c', answer);
    const site = await serve(new Koa().use(new Made().use(api.routes()).routes()));

    expect(await statuses(site, 'GET /api/a')).toEqual([200, 200, 200]);
    expect(await statuses(site, 'GET /api/b')).toEqual([401, 200, 200]);
    expect(await statuses(site, 'GET /files/c')).toEqual([401, 200, 200]);
  });

  test('an open route may call next() into allowedMethods, but not into another route', async () => {
    const on = (context, next) => (answer(context), next());
    const router = new Router().get('/a', koaGuard(permitAll), on).get('/b', koaGuard(permitAll), on).get('/b', answer);
    const site = await serve(new Koa().use(router.routes()).use(router.allowedMethods()));

    expect(await statuses(site, 'GET /a')).toEqual([200, 200, 200]);
    expect(await statuses(site, 'GET /b')).toEqual([401, 200, 200]);
  });

  test("a refusal is thrown to the host's middleware, and a guard with no Sluice is a 500", async () => {
    const catcher = (context, next) =>
      next().catch((error) => void (context.body = `${error.status} ${error.message}`));
    const make = () => new Koa().use(catcher).use(new Router().get('/', koaGuard(admins), answer).routes());

    expect((await (await serve(make(), policy({ providers: [mapper(401, passOn)] }))).ask('/')).text).toMatch(
      /^401 This resource needs/,
    );
    expect((await supertest(make().callback()).get('/')).text).toContain('protect(host, app)');
  });
});

describe('Hono', () => {
  const serve = (host, app = policy()) => openFetch(toFetchHandler(app, { host }));
  const answer = (c) => c.text('ok');

  test.each([[[honoGuard(admins)]], [[]]])(
    "refusals and preflights have the host's CORS and helmet (%#)",
    async (guards) => {
      await expectHostHeaders(
        await serve(new Hono().use(secureHeaders(), honoCors({ origin })).delete('/tasks/:id', ...guards, answer)),
      );
    },
  );

  test('one line opens just what a file server serves', async () => {
    const site = await serve(new Hono().use(honoGuard(permitAll), serveStatic({ root: FILES })).get('/me', answer));

    expect(await statuses(site, 'GET /robots.txt')).toEqual([200, 200, 200]);
    expect(await statuses(site, 'GET /me')).toEqual([401, 200, 200]);
  });

  test('an open app opens no other that is mounted at the same path', async () => {
    const host = new Hono()
      .route('/', new Hono().use(honoGuard(permitAll)).get('/a', answer))
      .route('/', new Hono().get('/b', answer));
    const site = await serve(host);

    expect([await statuses(site, 'GET /a'), await statuses(site, 'GET /b')]).toEqual([
      [200, 200, 200],
      [401, 200, 200],
    ]);
  });

  test('two calls for one path are two routes, in a mounted app too', async () => {
    const inner = new Hono().get('/a', honoGuard(permitAll), (_, next) => next()).get('/a', answer);
    inner.get('/b', (c, _next) => answer(c)).get('/b', honoGuard(permitAll), answer);
    const site = await serve(new Hono().basePath('/v1').route('/in', inner));

    expect(await statuses(site, 'GET /v1/in/a')).toEqual([401, 200, 200]);
    expect(await statuses(site, 'GET /v1/in/b')).toEqual([401, 200, 200]);
  });

  test('a request that the host makes of itself passes Sluice too, and the body reaches its handler', async () => {
    const reader = { name: 'reader', request: async (request) => void (await request.body.json()) };
    const host = new Hono()
      .get('/shut', answer)
      .post('/echo', honoGuard(permitAll, reader), async (c) => c.json(await c.req.json()));
    host.get('/old', honoGuard(permitAll), (c) => host.fetch(new Request(new URL('/shut', c.req.url), c.req.raw)));
    const site = await serve(host.fetch);

    expect(await statuses(site, 'GET /old')).toEqual([401, 200, 200]);
    expect((await site.ask('/echo', { method: 'POST', ...JSON_POST })).text).toBe('{"a":1}');
  });

  test('onError gets a refusal, and a guard with no Sluice is a 500', async () => {
    const make = () =>
      new Hono().onError((error, c) => c.text(error.message, error.status ?? 500)).get('/', honoGuard(admins), answer);
    const site = await serve(make(), policy({ providers: [mapper(403, passOn)] }));
    const bare = await make().request('/');

    expect(await site.ask('/', { headers: AS.member })).toMatchObject({
      status: 403,
      text: 'You lack a role that this resource needs.',
    });
    expect([bare.status, await bare.text()]).toEqual([500, expect.stringContaining('toFetchHandler')]);
  });
});
