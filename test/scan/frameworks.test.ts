// Each kind of entry file, in each framework. No handler may run.

import { describe, expect, test } from 'vitest';
import { project } from './support.js';

const { scan, run, write } = project();

const express = (name: string, body: string) => `
const express = require('${name}');
const app = express();
const handler = (req, res) => { ran(); res.send('ok'); };
const mayPass = (req, res, next) => { ran(); next(); };
const auth = (req, res, next) => (req.headers.authorization ? next() : res.sendStatus(401));
${body}
app.listen(1);`;

describe.concurrent.each(['express', 'express4', 'express-old-router'])('%s', { timeout: 30_000 }, (name) => {
  test('runs no handler, wherever it stands', async () => {
    const { rows } = await scan(
      `${name}-handlers.cjs`,
      express(
        name,
        `const [sub, hidden] = [express(), express.Router()];
        sub.get('/:id', auth, handler);
        hidden.get('/secret', mayPass).get('/closed', auth, handler);
        app.use((req, res, next) => hidden(req, res, next));
        app.use('/sub', sub);
        app.all('/through/:a', mayPass);
        app.get('/through/here', handler);
        app.get('/rest', (...args) => mayPass(...args));
        app.get('/trailing', auth, mayPass, (error, req, res, next) => ran());
        app.use('/files', auth, express.static('.'));
        app.use('/graphql', mayPass);
        app.use('/status', (req, res, next) => (req.method === 'GET' ? res.send('up') : next()));
        app.post('/status/x', auth, handler);
        app.use(handler);`,
      ),
    );
    expect(rows).toEqual({
      'GET /secret': 'reached',
      'GET /closed': 'refused auth',
      'GET /sub/:id': 'refused auth',
      '* /through/:a': 'reached',
      'GET /through/here': 'unknown mayPass',
      'GET /rest': 'reached',
      'GET /trailing': 'refused auth',
      'USE /files (serveStatic)': 'refused auth',
      'USE /graphql (mayPass)': 'reached',
      'USE /status (anonymous)': 'reached',
      'POST /status/x': 'refused auth',
      'USE / (handler)': 'reached',
    });
  });

  test('behind Sluice, does not try each route for each request', async () => {
    const { rows } = await scan(
      `${name}-many.mjs`,
      `import { protect } from '@sluice/adapter-node-http';
      import { apiKey, authenticate, authorize, permitAll } from '@sluice/auth';
      import { createApp } from '@sluice/core';
      import { guard } from '@sluice/hosts/express';
      import express from '${name}';
      const app = createApp({ host: true, providers: [authenticate([apiKey({ keys: { k: { name: 'ada' } } })]), authorize()] });
      const router = express.Router();
      for (let at = 0; at < 100; at++) router.get('/r' + at, at % 2 ? [] : guard(permitAll), () => ran());
      const [first] = router.stack, match = first.match.bind(first);
      let tries = 0;
      first.match = (path) => (++tries > 30 && ran(), match(path));
      protect(express(), app).use('/in', router).listen(1);`,
    );
    expect(Object.values(rows)).toEqual(
      Array.from({ length: 100 }, (_, at) => (at % 2 ? 'refused Sluice' : 'reached')),
    );
  });

  test('asks for the route of each row', async () => {
    const { rows } = await scan(
      `${name}-paths.cjs`,
      express(
        name,
        `app.get('/users/1', auth, handler).get('/users/:id', handler);
        app.use('/posts/1', auth).get('/posts/1/x', handler).get('/posts/:id', handler);
        app.get('/pages/:name', handler).get('/pages/admin', auth, handler);
        app.get(/^\\/year\\/\\d{4}$/, auth, handler);
        app.route('/some').get(auth, handler).put(handler);
        app.use((req, res, next) => { if (req.url === '/old') req.url = '/r70'; next(); });
        app.get('/old', handler);
        for (let at = 0; at < 80; at++) app.get('/r' + at, auth, handler);`,
      ),
    );
    expect(rows).toMatchObject({
      'GET /users/:id': 'reached',
      'GET /posts/:id': 'reached',
      'GET /pages/admin': 'unknown handler',
      'GET /^\\/year\\/\\d{4}$/': 'refused auth',
      'GET /some': 'refused auth',
      'PUT /some': 'reached',
      'GET /old': 'unknown auth',
      'GET /r79': 'refused auth',
    });
  });
});

const FASTIFY = `
const handler = async () => { ran(); return 'ok'; };
async function auth(request, reply) { if (!request.headers.authorization) return reply.code(401).send(); }
async function routes(app) {
  app.get('/open', handler);
  app.post('/typed', { schema: { body: { type: 'object', required: ['a'] } }, preHandler: auth }, handler);
  app.get('/login', { onRequest: function signedIn(request, reply, done) { request.user ? done() : reply.redirect('/in'); } }, handler);
  app.get('/load/:id', { preHandler: function load(request, reply, done) { reply.callNotFound(); } }, handler);
  app.register(async (admin) => { admin.addHook('onRequest', auth); admin.get('/:id(^\\\\d+$)', handler); }, { prefix: '/admin' });
  app.setNotFoundHandler(handler);
}`;

test.concurrent.each([
  ['an entry', `import Fastify from 'fastify'; ${FASTIFY} await Fastify().register(routes).listen({ port: 1 });`],
  ['a plugin', `${FASTIFY} export default routes;`],
])('Fastify, as %s', { timeout: 30_000 }, async (kind, source) => {
  expect((await scan(`fastify ${kind}.mjs`, source)).rows).toEqual({
    'GET /open': 'reached',
    'POST /typed': 'refused auth',
    'GET /login': 'refused signedIn',
    'GET /load/:id': 'unknown load',
    'GET /admin/:id(^\\d+$)': 'refused auth',
    'USE / (not-found handler)': 'reached',
  });
});

test.concurrent('Koa, in TypeScript, with the lines of the source', { timeout: 30_000 }, async () => {
  const { rows, json } = await scan(
    'koa.ts',
    `import Koa from 'koa';
    import Router from '@koa/router';
    interface Unused { a: 1 }
    const handler = async (ctx: Koa.Context, next: Koa.Next) => { ran(); await next(); };
    const auth = (ctx: Koa.Context, next: Koa.Next) => (ctx.state.user ? next() : ctx.redirect('/login'));
    const hidden = new Router().get('/hidden', handler).routes();
    const admin = new Router({ prefix: '/admin' }).use(auth).get('/:id', handler);
    const router = new Router().get('/open', handler).use(admin.routes());
    new Koa().use((ctx, next) => hidden(ctx, next)).use(router.routes()).use(router.allowedMethods()).listen(1);`,
  );
  expect(rows).toEqual({ 'GET /hidden': 'reached', 'GET /open': 'reached', 'GET /admin/:id': 'refused auth' });
  expect(json.routes[1].location).toEqual({ file: 'koa.ts', line: 4 });
});

test.concurrent.each([
  ['served', `import { serve } from '@hono/node-server'; serve({ fetch: app.fetch, port: 1 });`],
  ['exported', 'export default app;'],
])('Hono, %s', { timeout: 30_000 }, async (kind, ending) => {
  const { rows } = await scan(
    `hono ${kind}.mjs`,
    `import { Hono } from 'hono';
    import { bearerAuth } from 'hono/bearer-auth';
    const handler = (c) => { ran(); return c.text('ok'); };
    const signedIn = (c, next) => (c.get('user') ? next() : c.redirect('/login'));
    const admin = new Hono().use(bearerAuth({ token: 'a' })).get('/:id{[0-9]+}', handler);
    const app = new Hono().get('/open', handler).post('/me', signedIn, handler).route('/admin', admin);
    const mayPass = (c, next) => (ran(), next());
    app.route('/twice', new Hono().all('/', mayPass).get('/', mayPass).get('/', handler));
    app.mount('/other', handler).notFound(handler);
    ${ending}`,
  );
  expect(rows).toEqual({
    'GET /open': 'reached',
    'POST /me': 'refused signedIn',
    'GET /admin/:id{[0-9]+}': 'refused bearerAuth',
    '* /twice': 'reached',
    'GET /twice': 'unknown mayPass',
    'USE /other (handler)': 'reached',
  });
});

test.concurrent.each([
  [
    'express',
    `import express from 'express'; const host = protect(express(), app);`,
    'host',
    '(rule) => rule',
    'host.listen(1)',
  ],
  [
    'fastify',
    `import Fastify from 'fastify'; const host = protect(Fastify(), app);`,
    'host',
    '(rule) => ({ onRequest: rule })',
    'host.listen({ port: 1 })',
  ],
  [
    'koa',
    `import Koa from 'koa'; import Router from '@koa/router'; const router = new Router();`,
    'router',
    '(rule) => rule',
    'protect(new Koa(), app).use(router.routes()).listen(1)',
  ],
  [
    'hono',
    `import { Hono } from 'hono'; import { serve } from '@hono/node-server'; const host = new Hono();`,
    'host',
    '(rule) => rule',
    'serve({ fetch: toFetchHandler(app, { host }), port: 1 })',
  ],
])("Sluice's own guards in %s", { timeout: 30_000 }, async (name, making, owner, given, ending) => {
  const found = await scan(
    `guarded ${name}.mjs`,
    `import { protect } from '@sluice/adapter-node-http';
    import { toFetchHandler } from '@sluice/adapter-fetch';
    import { apiKey, authenticate, authorize, permitAll, rolesAllowed } from '@sluice/auth';
    import { createApp } from '@sluice/core';
    import { guard } from '@sluice/hosts/${name}';
    const keys = { k1: { name: 'ada' }, k2: { name: 'grace', roles: ['admin'] } };
    const app = createApp({ host: true, providers: [authenticate([apiKey({ keys })]), authorize()] });
    const [handler, given] = [() => ran(), ${given}];
    ${making}
    ${owner}.get('/open', given(guard(permitAll)), handler).get('/me', handler).get('/admin', given(guard(rolesAllowed('admin'))), handler);
    ${ending};`,
    '--as',
    'member=x-api-key: k1',
    '--as',
    'admin=x-api-key: k2',
  );
  expect(found.rows).toEqual({ 'GET /open': 'reached', 'GET /me': 'refused Sluice', 'GET /admin': 'refused Sluice' });
  expect(found.as('member')).toEqual({ 'GET /open': 'reached', 'GET /me': 'reached', 'GET /admin': 'refused Sluice' });
  expect(found.as('admin')['GET /admin']).toBe('reached');
  expect(found.json.routes[0].detail).toBe('no middleware');
});

test.concurrent('an app that cannot start is listed, and not tried', { timeout: 30_000 }, async () => {
  const { json } = await scan('no-database.cjs', express('express', `app.get('/a', auth, handler); process.exit(1);`));
  expect(json).toMatchObject({ tried: false, routes: [{ path: '/a', result: 'unknown', detail: 'not tried' }] });
  expect(await run('no-database.cjs', '--baseline', 'never.json', '--update')).toMatchObject({ code: 2 });
});

test.concurrent('a server of no known framework gets no request', { timeout: 30_000 }, async () => {
  const { code, stderr } = await run(write('plain.cjs', `require('node:http').createServer(() => ran()).listen(1);`));
  expect([code, stderr]).toEqual([2, expect.stringMatching(/^sluice: .*Give the file that starts an app of Express/)]);
});

test.concurrent('no port is opened', { timeout: 30_000 }, async () => {
  const source = express(
    'express',
    `app.get('/', handler); app.listen(0, () => console.error(process.getActiveResourcesInfo().join()));`,
  );
  const { stderr } = await run(write('port.cjs', source));
  expect(stderr).toMatch(/\w/);
  expect(stderr).not.toContain('TCPServer');
});
