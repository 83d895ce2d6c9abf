import { createServer } from 'node:http';
import Router from '@koa/router';
import { toFetchHandler } from '@sluice/adapter-fetch';
import { protect } from '@sluice/adapter-node-http';
import { denyAll, permitAll, rolesAllowed } from '@sluice/auth';
import { guard } from '@sluice/hosts/express';
import { guard as fastifyGuard } from '@sluice/hosts/fastify';
import { guard as honoGuard } from '@sluice/hosts/hono';
import { guard as koaGuard } from '@sluice/hosts/koa';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';
import { expect, test } from 'vitest';
import { open } from '../../support/sites.js';
import { policy, statuses } from './support.js';

const admins = rolesAllowed('admin');
const ok = (_, response) => response.end();
const onError = (_error, _request, response, _next) => response.end();
const withExport = () => protect(express(), policy()).get('/admin/export', ok);
const start = (host) => host.listen(0, '127.0.0.1').close();

test.each([
  ['Express', () => start(withExport().use('/admin', guard(admins)).get('/books', ok).use(ok).use(onError))],
  [
    'a router of Express',
    () => start(protect(express(), policy()).use('/admin', express.Router().get('/export', ok).use(guard(admins)))),
  ],
  [
    'Koa',
    () =>
      start(
        protect(new Koa(), policy()).use(
          new Router().get('/admin/export', ok).use('/admin', koaGuard(admins)).routes(),
        ),
      ),
  ],
  [
    'Hono',
    () => toFetchHandler(policy(), { host: new Hono().get('/admin/export', ok).use('/admin/*', honoGuard(admins)) }),
  ],
])('a role that is mounted after its routes stops the start of %s', (_, started) => {
  expect(started).toThrow(/LATE_GUARD.* after GET \/admin\/export/);
});

test.each([
  ['another route follows', (host) => host.use('/admin', guard(admins)).get('/admin/users', ok), [401, 403, 200]],
  ['it is at the root', (host) => host.use(guard(denyAll), ok), [403, 403, 403]],
  ['it opens', (host) => host.use('/admin', guard(permitAll)), [401, 404, 404]],
  [
    'a router with no route yet follows',
    (host) => host.use('/admin', guard(admins), express.Router()),
    [401, 404, 404],
  ],
  ['it is in another router', (host) => host.use('/admin', express.Router().use(guard(admins))), [401, 404, 404]],
  ["it is a route's own", (host) => (host.route('/admin/users').all(guard(admins)).get(ok), host), [401, 403, 200]],
])('a guard after a route is fine if %s', async (_, add, expected) => {
  const site = await open(createServer(add(withExport())));
  expect(await statuses(site, 'GET /admin/export')).toEqual([401, 200, 200]);
  expect(await statuses(site, 'GET /admin/users')).toEqual(expected);
});

test('a route that has a guard of its own may come first', async () => {
  const host = protect(express(), policy()).get('/admin/login', guard(permitAll), ok).use('/admin', guard(admins));
  expect(await statuses(await open(createServer(host)), 'GET /admin/login')).toEqual([200, 200, 200]);
});

test("a hook of Fastify's holds for its whole plugin, wherever it is added", async () => {
  const host = protect(Fastify(), policy());
  host.register(async (plugin) => {
    plugin.get('/export', () => 'all').addHook('onRequest', fastifyGuard(admins));
  });
  await host.ready();
  expect(await statuses(await open(host.server), 'GET /export')).toEqual([401, 403, 200]);
});
