import { createServer, type Server } from 'node:http';
import Router from '@koa/router';
import { toFetchHandler } from '@sluice/adapter-fetch';
import { protect, toMiddleware } from '@sluice/adapter-node-http';
import { area, createApp, reply } from '@sluice/core';
import { accessLog } from '@sluice/filters';
import '@sluice/hosts/hono';
import express5 from 'express';
import express4 from 'express4';
import Fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';
import { describe, expect, onTestFinished, test } from 'vitest';
import { latch } from '../support/probes.js';
import { open } from '../support/sites.js';

/** An app, and a way to learn the route that it logs for a request. */
function logged() {
  let next = latch<string | undefined>();
  const closed = area('/closed', {
    filters: [{ name: 'closed', request: (request) => request.abortWith(reply(403)) }],
  });
  const app = createApp({
    host: true,
    providers: [accessLog({ logger: ({ route }) => next.open(route) })],
    routes: [closed],
  });
  const routeAfter = async (ask: () => unknown) => ((next = latch()), await ask(), next.opened);
  async function on(server: Server) {
    const { ask } = await open(server);
    return (path: string) => routeAfter(() => ask(path));
  }
  return { app, routeAfter, on };
}

const ok = (_, response) => void response.end();
const broken = (_, __, next) => next(new Error('broke'));

describe.each([
  ['Express 4', express4 as typeof express5],
  ['Express 5', express5],
])('%s', (name, express) => {
  // Express 4 keeps no mount's template.
  const isRebuilt = name === 'Express 4';
  const leaf = () => express.Router().get('/', ok).get('/users/:id', ok).get('/broken/:id', broken);
  function host() {
    const shop = express()
      .get('/items/:id', ok)
      .get('/maybe/:id', (request, response, next) => (request.query.fail ? broken : ok)(request, response, next));
    return express()
      .use((request, _, next) => ((request.url = request.url.replace('/old/', '/orgs/')), next()))
      .use(express().get('/at-root/:id', ok))
      .get('/', ok)
      .get('/users/:id', ok)
      .get('/closed/:id', ok)
      .get(['/one', '/two'], ok)
      .use('/orgs/:org', leaf().use('/teams/:team', leaf()))
      .use('/pair/:a/:b', leaf())
      .use('/v:version', leaf())
      .use(['/left', '/right'], leaf())
      .use(/^\/r\d+/, leaf())
      .use('/shops/:shop', shop.use('/aisles/:aisle', leaf()))
      .use((_error, _request, response, _next) => void response.status(500).end());
  }
  const site = () => {
    const { app, on } = logged();
    return on(protect(createServer(host()), app));
  };

  test.each([
    ['/', '/'],
    ['/users/7?a=b', '/users/:id'],
    ['/two', '/one,/two'],
    ['/orgs/acme', '/orgs/:org'],
    ['/orgs/acme/users/7', '/orgs/:org/users/:id'],
    ['/ORGS/Acme/teams/red/users/7/', '/orgs/:org/teams/:team/users/:id'],
    ['/orgs/orgs/users/7', '/orgs/:org/users/:id'],
    ['/orgs/s/users/7', '/orgs/:org/users/:id'],
    ['/orgs/caf%C3%A9%2F%24%26/users/7', '/orgs/:org/users/:id'],
    ['/old/acme/users/7', '/orgs/:org/users/:id'],
    ['/orgs/acme/teams/red/broken/7', '/orgs/:org/teams/:team/broken/:id'],
    ['/pair/x/x/users/7', '/pair/:a/:b/users/:id'],
    ['/pair/a/banana/users/7', '/pair/:a/:b/users/:id'],
    ['/v2/users/7', isRebuilt ? '/:version/users/:id' : '/v:version/users/:id'],
    ['/right/users/7', '/right/users/:id'],
    ['/at-root/7', '/at-root/:id'],
    ['/shops/a/items/7', '/shops/:shop/items/:id'],
    ['/shops/a/aisles/b/users/7', '/shops/:shop/aisles/:aisle/users/:id'],
    ['/nowhere', '/{rest:.*}'],
    ['/closed/7', '/closed/{rest:.*}'],
  ])('%s is %s', async (path, route) => {
    expect(await (await site())(path)).toBe(route);
  });

  test('a regex makes a bounded number of names', async () => {
    const routeOf = await site();
    const names = new Set();
    for (let at = 0; at < 40; at++) names.add(await routeOf(`/r${at}/users/7`));
    expect([names.size, [...names].at(-1)]).toEqual(isRebuilt ? [17, '/*/users/:id'] : [1, '/^\\/r\\d+/users/:id']);
  });

  test('a wildcard in a mount keeps its text out', async () => {
    const { app, on } = logged();
    const files = express().use(isRebuilt ? '/files/*/meta' : '/files/*path/meta', leaf());
    expect(await (await on(protect(createServer(files), app)))('/files/a/b/meta/users/7')).toBe(
      isRebuilt ? '/*/users/:id' : '/files/*path/meta/users/:id',
    );
  });

  test("an error that leaves a sub-app has the route's last known name", async () => {
    const routeOf = await site();
    const names = [
      await routeOf('/shops/a/maybe/7?fail=1'),
      await routeOf('/shops/b/maybe/7'),
      await routeOf('/shops/c/maybe/7?fail=1'),
    ];
    expect(names).toEqual(['/*/maybe/:id', '/shops/:shop/maybe/:id', '/shops/:shop/maybe/:id']);
  });

  test('toMiddleware knows it too', async () => {
    const { app, on } = logged();
    const routeOf = await on(createServer(express().use(toMiddleware(app)).use('/orgs/:org', leaf())));
    expect(await routeOf('/orgs/acme/users/7')).toBe('/orgs/:org/users/:id');
  });
});

test('Fastify, through its server and through inject', async () => {
  const { app, on, routeAfter } = logged();
  const fastify = protect(Fastify(), app);
  onTestFinished(() => fastify.close());
  fastify.get('/closed/:id', () => 'ok');
  await fastify.register(async (inner) => inner.get('/users/:id', () => 'ok'), { prefix: '/orgs/:org' }).ready();
  for (const routeOf of [await on(fastify.server), (path: string) => routeAfter(() => fastify.inject(path))]) {
    expect([await routeOf('/orgs/a/users/7'), await routeOf('/nowhere'), await routeOf('/closed/7')]).toEqual([
      '/orgs/:org/users/:id',
      '/{rest:.*}',
      '/closed/:id',
    ]);
  }
});

test('Koa', async () => {
  const { app, on } = logged();
  const host = new Koa();
  const users = new Router()
    .get('/users/:id', (context) => void (context.body = 'ok'))
    .get('/broken/:id', (context) => context.throw(409));
  host.use(new Router().use('/orgs/:org', users.routes()).routes());
  const routeOf = await on(protect(host, app).listen(0, '127.0.0.1'));
  expect([await routeOf('/orgs/a/users/7'), await routeOf('/orgs/a/broken/7'), await routeOf('/nowhere')]).toEqual([
    '/orgs/:org/users/:id',
    '/orgs/:org/broken/:id',
    '/{rest:.*}',
  ]);
});

test('Hono', async () => {
  const { app, routeAfter } = logged();
  const host = new Hono();
  host.route(
    '/orgs/:org',
    new Hono().get('/users/:id', (c) => c.text('ok')),
  );
  const handle = toFetchHandler(app, { host: host.fetch });
  const routeOf = (path: string) =>
    routeAfter(async () => (await handle(new Request(`http://api.test${path}`))).text());
  expect([await routeOf('/orgs/a/users/7'), await routeOf('/nowhere')]).toEqual(['/orgs/:org/users/:id', '/{rest:.*}']);
});
