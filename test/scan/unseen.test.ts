// A route has a row, or is named as not examined. Its handler does not run either way.

import { describe, expect, test } from 'vitest';
import { project } from './support.js';

const { scan } = project();
const EXPRESS = `const express = require('express');
const app = express();
const handler = (req, res) => ran();`;
const naming = (text: RegExp) => expect.arrayContaining([expect.stringMatching(text)]);

describe.concurrent('a scan', { timeout: 30_000 }, () => {
  test('is a worker to an app that would fork', async () => {
    const { rows } = await scan(
      'cluster.mjs',
      `import cluster, { isPrimary } from 'node:cluster';
      import express from 'express';
      if (isPrimary || cluster.isMaster) ran();
      else express().get('/' + cluster.worker.id, (req, res) => ran()).listen(1);`,
    );
    expect(rows).toEqual({ 'GET /1': 'reached' });
  });

  test('names the problem of an app that cannot start', async () => {
    const { json } = await scan(
      'unheeded.cjs',
      `${EXPRESS}
      const { binding, createApp } = require('@sluice/core');
      app.get('/a', handler);
      createApp({ host: true, bindings: [binding('Secured')] });`,
    );
    expect(json.notExamined).toEqual(naming(/^any request, because the app .* UNHEEDED_BINDING: /));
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
      const inner = new Router().delete('/users', () => ran());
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
      const app = createApp({ host: true, routes: [route('GET', '/x', () => ran())] });
      protect(express(), app).use((req, res) => res.sendStatus(404)).listen(1);`,
    );
    expect(json.notExamined).toContain('1 route that the Sluice app answers itself: GET /x');
  });

  test('lists a HEAD that a Fastify app has added itself', async () => {
    const { rows } = await scan(
      'head.mjs',
      `import Fastify from 'fastify';
      const handler = async () => ran();
      const auth = async (request, reply) => reply.code(401).send();
      await Fastify().head('/a', handler).get('/a', { onRequest: auth }, handler).get('/b', handler).listen({ port: 1 });`,
    );
    expect(rows).toEqual({ 'HEAD /a': 'reached', 'GET /a': 'refused auth', 'GET /b': 'reached' });
  });

  test('runs no Express handler that is followed only by what serves nothing', async () => {
    const { rows } = await scan(
      'followed.cjs',
      `${EXPRESS} const work = (req, res, next) => (ran(), next());
      app.delete('/users', work, function audit(req, res, next) { next(); });
      app.use('/rpc', work).use('/rpc', (req, res) => res.sendStatus(404)).listen(1);`,
    );
    expect(rows).toMatchObject({ 'DELETE /users': 'unknown work', 'USE /rpc (work)': 'reached' });
  });

  test('runs no proxy that is followed only by a not-found handler which awaits', async () => {
    const { rows } = await scan(
      'awaits.cjs',
      `${EXPRESS} const proxy = (req, res, next) => (ran(), next());
      app.use('/rpc', proxy).use('/rpc', async (req, res) => { await res.status(404).render('missing'); }).listen(1);`,
    );
    expect(rows).toMatchObject({ 'USE /rpc (proxy)': 'reached' });
  });

  test.each(['express', 'express4'])('names the methods of a route that only all() takes, in %s', async (name) => {
    const { rows, json } = await scan(
      `rest-${name}.cjs`,
      `${EXPRESS.replace("'express'", `'${name}'`)}
      const show = (req, res, next) => (req.method === 'POST' ? next() : ran());
      app.route('/report').all(show).post(handler);
      app.route('/quiet').all((req, res, next) => next()).post(handler);
      app.listen(1);`,
    );
    expect(rows).toEqual({ 'POST /report': 'reached', 'POST /quiet': 'reached' });
    expect(json.notExamined.slice(1)).toEqual([
      '1 route whose other methods end at a function of all(), which may answer them: /report (show)',
    ]);
  });

  test.each([
    ['a base path', 'hono', `const app = new Hono().basePath('/api'), host = app;`],
    ['a mounted base path', 'hono', `const app = new Hono().basePath('/api'); let host;`],
    ['hono/tiny', 'hono/tiny', `const app = new Hono().basePath('/api'), host = app;`],
  ])('runs no Hono handler with %s', async (kind, from, making) => {
    const { rows, json } = await scan(
      `${kind.replace('/', ' ')}.mjs`,
      `import { Hono } from '${from}'; import { serve } from '@hono/node-server';
      ${making} const work = (c, next) => (ran(), next());
      app.all('/rpc', work).get('/two', work).get('/two', () => ran()).notFound(() => ran());
      app.get('/gone', function load(c, next) { return c.get('found') ? next() : c.notFound(); }, work);
      serve({ fetch: (host ?? new Hono().route('/', app)).fetch, port: 1 });`,
    );
    expect(rows).toMatchObject({ '* /api/rpc': 'reached', 'GET /api/gone': 'unknown load' });
    expect(json.notExamined).not.toEqual(naming(/in another app/));
  });

  test.each(['main.cjs', 'main.js', 'main.ts', 'main.cts'])('loads %s as the main module', async (name) => {
    const source = `function main() { require('express')().get('/a', () => ran()).listen(1); }
      if (require.main === module) main();`;
    expect((await scan(name, source)).rows).toEqual({ 'GET /a': 'reached' });
  });

  test('runs no Koa handler that is followed only by a call of next', async () => {
    const { rows } = await scan(
      'followed.mjs',
      `import Koa from 'koa'; import Router from '@koa/router';
      const work = async (ctx, next) => (ran(), next());
      new Koa().use(new Router().post('/do', work, async (ctx, next) => next()).routes()).listen(1);`,
    );
    expect(rows).toEqual({ 'POST /do': 'unknown work' });
  });
});

test('these tests notice a handler that runs, with --as too', async () => {
  const source = `${EXPRESS} app.get('/a', (req, res, next) => (ran(), next()), handler).listen(1);`;
  await expect(scan('runs.cjs', source, '--as', 'member=cookie: a=b')).rejects.toThrow('A handler ran');
}, 30_000);
