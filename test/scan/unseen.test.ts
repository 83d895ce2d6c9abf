// A route has a row, or is named as not examined. Its handler does not run either way.

import { describe, expect, test } from 'vitest';
import { project } from './support.js';

const { scan } = project();
const EXPRESS = `const express = require('express');
const app = express();
const handler = (req, res) => console.error('RAN');`;
const naming = (text: RegExp) => expect.arrayContaining([expect.stringMatching(text)]);

describe.concurrent('a scan', { timeout: 30_000 }, () => {
  test('is a worker to an app that would fork', async () => {
    const { rows } = await scan(
      'cluster.mjs',
      `import cluster, { isPrimary } from 'node:cluster';
      import express from 'express';
      if (isPrimary || cluster.isMaster) console.error('RAN');
      else express().get('/' + cluster.worker.id, (req, res) => console.error('RAN')).listen(1);`,
    );
    expect(rows).toEqual({ 'GET /1': 'reached' });
  });

  test('takes the larger of two apps, and names the routes of the other', async () => {
    const { rows, json } = await scan(
      'two.cjs',
      `${EXPRESS} express().get('/metrics', handler).listen(1);
      app.get('/a', handler).get('/b', handler);
      setTimeout(() => app.listen(2), 300);`,
    );
    expect(Object.keys(rows)).toEqual(['GET /a', 'GET /b']);
    expect(json.notExamined).toEqual(naming(/^1 route in another app.*: GET \/metrics$/));
  });

  test('waits for a route that is added after listen', async () => {
    const source = `${EXPRESS} app.get('/a', handler).listen(1, () => setTimeout(() => app.get('/late', handler), 50));`;
    expect(Object.keys((await scan('late.cjs', source)).rows)).toEqual(['GET /a', 'GET /late']);
  });

  test.each([
    ['route.cjs', `${EXPRESS} app.all('/in/*rest', express.Router().delete('/users', handler)).listen(1);`],
    [
      'closure.mjs',
      `import Koa from 'koa'; import Router from '@koa/router';
      const inner = new Router().delete('/users', () => console.error('RAN'));
      const routes = new Router().use(inner.routes()).routes();
      new Koa().use((ctx, next) => routes(ctx, next)).listen(1);`,
    ],
  ])('names a router inside a handler, in %s', async (name, source) => {
    expect((await scan(name, source)).json.notExamined).toEqual(naming(/^1 route in .*: DELETE \/users$/));
  });

  test("names a Sluice app's own routes", async () => {
    const { json } = await scan(
      'own.mjs',
      `import { protect } from '@sluice/adapter-node-http';
      import { createApp, route } from '@sluice/core';
      import express from 'express';
      const app = createApp({ host: true, routes: [route('GET', '/x', () => console.error('RAN'))] });
      protect(express(), app).use((req, res) => res.sendStatus(404)).listen(1);`,
    );
    expect(json.notExamined).toContain('1 route that the Sluice app answers itself: GET /x');
  });

  test('lists a HEAD that a Fastify app has added itself', async () => {
    const { rows } = await scan(
      'head.mjs',
      `import Fastify from 'fastify';
      const handler = async () => console.error('RAN');
      const auth = async (request, reply) => reply.code(401).send();
      await Fastify().head('/a', handler).get('/a', { onRequest: auth }, handler).get('/b', handler).listen({ port: 1 });`,
    );
    expect(rows).toEqual({ 'HEAD /a': 'reached', 'GET /a': 'refused auth', 'GET /b': 'reached' });
  });

  test('runs no Express handler that is followed only by what serves nothing', async () => {
    const { rows } = await scan(
      'followed.cjs',
      `${EXPRESS} const work = (req, res, next) => (console.error('RAN'), next());
      app.delete('/users', work, function audit(req, res, next) { next(); });
      app.use('/rpc', work).use('/rpc', (req, res) => res.sendStatus(404)).listen(1);`,
    );
    expect(rows).toMatchObject({ 'DELETE /users': 'unknown work', 'USE /rpc (work)': 'reached' });
  });

  test('runs no Koa handler that is followed only by a call of next', async () => {
    const { rows } = await scan(
      'followed.mjs',
      `import Koa from 'koa'; import Router from '@koa/router';
      const work = async (ctx, next) => (console.error('RAN'), next());
      new Koa().use(new Router().post('/do', work, async (ctx, next) => next()).routes()).listen(1);`,
    );
    expect(rows).toEqual({ 'POST /do': 'unknown work' });
  });
});
