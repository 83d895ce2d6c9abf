// Real hosts, loaded by the built command as a user's would be.

import { expect, test } from 'vitest';
import { project, sluice } from './support.js';

const { file } = project();

const APP = `import { apiKey, authenticate, authorize, permitAll, rolesAllowed } from '@sluice/auth';
  import { area, createApp, passOn, route } from '@sluice/core';
  export const app = createApp({
    host: true,
    providers: [authenticate([apiKey({ keys: { demo: { name: 'ada' } } })]), authorize()],
    routes: [area('/api/admin', { bindings: [rolesAllowed('admin')] }), route('GET', '/health', { bindings: [permitAll] }, passOn)],
  });
  const ok = () => {};`;

async function audit(command: string, source: string, name = 'main.mjs') {
  const module = file(name, `${APP}\n${source}`);
  return sluice([command, module, '--host-routes', module, '--json'], { codegen: true, node: ['--no-warnings'] });
}

async function rowsOf(source: string, name?: string) {
  const { stdout, stderr } = await audit('routes', source, name);
  expect(stderr).toBe('');
  return JSON.parse(stdout).hostRoutes.map(
    ({ name, who, unlisted }) => `${name}: ${who}${unlisted ? ', not listed' : ''}`,
  );
}

test.concurrent.each([
  ['express', 'main.mjs', '/files/*path', '/books{/:id}'],
  ['express', 'main.mts', '/files/*path', '/books{/:id}'],
  ['express4', 'main.mjs', '/files/*', '/books/:id?'],
  ['express4', 'main.mts', '/files/*', '/books/:id?'],
])('%s in %s, with nested routers, a sub-app and what cannot be listed', async (express, name, wildcard, optional) => {
  const source = `import express from '${express}';
    const [users, api, sub] = [express.Router(), express.Router(), express()];
    users.route('/:id').get(ok).delete(ok);
    sub.all('/', ok).use('/assets', express.static('.'));
    api.use('/admin/users', users).use(['/v1', '/:tenant'], express.Router().get('/stats', ok));
    export const host = express().use(express.json()).use('/api', api).use('/api/admin/sub', [function log() {}, sub]);
    host.get('/health', ok).get('${wildcard}', ok).get('${optional}', ok).post(/report$/, ok);`;
  expect(await rowsOf(source, name)).toEqual([
    'USE / (jsonParser): signed in, not listed',
    'GET /api/admin/users/:id: role admin',
    'DELETE /api/admin/users/:id: role admin',
    'GET /api/v1/stats: signed in',
    'GET /api/:tenant/stats: signed in',
    'USE /api/admin/sub (log): role admin, not listed',
    '* /api/admin/sub: role admin',
    'USE /api/admin/sub/assets (serveStatic): role admin, not listed',
    'GET /health: anyone',
    `GET ${wildcard}: signed in`,
    `GET ${optional}: signed in`,
    'POST /report$/: signed in, not listed',
  ]);
});

test.concurrent('Express in CommonJS, with a router that is mounted in itself', async () => {
  const host = file(
    'host.cjs',
    "const r = require('express4').Router(); module.exports = require('express4')().use('/a', r.get('/b', () => {}).use('/c', r));",
  );
  const { stdout } = await sluice(['routes', file('app.mjs', APP), '--host-routes', host, '--json'], { codegen: true });
  expect(JSON.parse(stdout).hostRoutes.map(({ name }) => name)).toEqual(['GET /a/b', 'USE /a/c (router)']);
});

test.concurrent('what Express has ahead of toMiddleware is unguarded', async () => {
  const source = `import express from 'express';
    import { toMiddleware } from '@sluice/adapter-node-http';
    export default express().get('/api/admin/early', ok).use(toMiddleware(app)).get('/api/admin/late', ok);`;
  expect(await rowsOf(source)).toEqual(['GET /api/admin/early: anyone', 'GET /api/admin/late: role admin']);
});

test.concurrent.each(['express', 'express4'])('%s with toMiddleware in a router at the root', async (express) => {
  const source = `import express from '${express}';
    import { toMiddleware } from '@sluice/adapter-node-http';
    const inner = express.Router().get('/api/admin/b', ok).use(toMiddleware(app)).get('/api/admin/c', ok);
    export default express().get('/api/admin/a', ok).use(inner).get('/api/admin/d', ok);`;
  expect(await rowsOf(source)).toEqual([
    'GET /api/admin/a: anyone',
    'GET /api/admin/b: anyone',
    'GET /api/admin/c: role admin',
    'GET /api/admin/d: role admin',
  ]);
});

test.concurrent('Fastify, with plugins', async () => {
  const source = `import Fastify from 'fastify';
    export const host = Fastify();
    host.addHook('onRequest', async function early() {});
    host.get('/health', ok).all('/any/:id(^\\\\d+)', ok);
    host.register(async (api) => {
      api.addHook('onRequest', async () => {});
      api.register(async (admin) => void admin.get('/', ok).put('/users/:id', ok).setNotFoundHandler(ok), { prefix: '/admin' });
      api.get('/*', ok);
    }, { prefix: '/api' });`;
  expect((await rowsOf(source)).sort()).toEqual([
    '* /any/:id(^\\d+): signed in',
    'GET /api/*: signed in',
    'GET /api/admin: role admin',
    'GET /health: anyone',
    'PUT /api/admin/users/:id: role admin',
    'USE / (onRequest hook early): signed in, not listed',
    'USE /api/admin (not-found handler): role admin, not listed',
  ]);
});

test.concurrent("the hook that protect gives Fastify is not the host's", async () => {
  const source = `import Fastify from 'fastify';
    import { protect } from '@sluice/adapter-node-http';
    export const host = protect(Fastify(), app).get('/api/admin', ok);`;
  expect(await rowsOf(source)).toEqual(['GET /api/admin: role admin']);
});

test.concurrent.each([
  ['a Koa router', 'router', []],
  ['a Koa app', 'new Koa().use(router.routes()).use(function serve() {})', ['USE / (serve): signed in, not listed']],
])('%s', async (_, host, more) => {
  const source = `import Koa from 'koa';
    import Router from '@koa/router';
    const users = new Router({ prefix: '/users' }).use(ok).get('/:id', ok).all('/', ok);
    const router = new Router().get('/health', ok).use('/api/admin', users.routes()).put(/x/, ok);
    export default ${host};`;
  expect(await rowsOf(source)).toEqual([
    'GET /health: anyone',
    'USE /api/admin/users (ok): role admin, not listed',
    'GET /api/admin/users/:id: role admin',
    '* /api/admin/users: role admin',
    'PUT /x/: signed in, not listed',
    ...more,
  ]);
});

test.concurrent('Hono, with a sub-app and a mounted one', async () => {
  const source = `import { Hono } from 'hono';
    const admin = new Hono().use(function timing() {}).get('/users/:id{[0-9]{1,9}}', ok, ok);
    export default new Hono().get('/health', ok).route('/api/admin', admin).get('/:file{.+}', ok).mount('/old', ok);`;
  expect(await rowsOf(source)).toEqual([
    'GET /health: anyone',
    'USE /api/admin (timing): role admin, not listed',
    'GET /api/admin/users/:id{[0-9]{1,9}}: role admin',
    'GET /:file{.+}: signed in',
    'USE /old (handler): signed in, not listed',
  ]);
});

test.concurrent.each([
  ['export const host = { listen() {} };', 'exports no host. Export an Express, Fastify, Koa, Hono or NestJS app'],
  ['export default () => {};', 'exports no host'],
  ['export const host = new Promise(() => {});', 'did not get ready: the process ended too soon'],
  ["import express from 'express'; export const host = express();", 'has no route'],
  [
    "import Fastify from 'fastify'; export const host = Fastify().register(async () => { throw new Error('No database.'); });",
    'could not get ready: Error: No database.',
  ],
])('%s exits 2', async (source, message) => {
  expect(await audit('check', source)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
});
