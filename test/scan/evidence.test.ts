// Only a refusal for who the caller is counts.

import { beforeAll, expect, test } from 'vitest';
import { project } from './support.js';

const { scan, run, write } = project();

write('guards.cjs', `exports.isMember = (req, res, next) => (req.user ? next() : res.redirect('/login'));`);
const APP = `const app = require('express')();
const { isMember } = require('./guards.cjs');
const handler = (req, res) => ran();
const csrf = (req, res, next) => next(Object.assign(new Error('invalid csrf token'), { status: 403 }));
const quietCsrf = (req, res, next) => (req.get('x-csrf-token') ? next() : res.sendStatus(403));
const byOrigin = (req, res, next) => (req.get('authorization') || req.get('origin') ? next() : res.status(401).send('CSRF check failed'));
const limit = (req, res, next) => (Date.now() ? res.sendStatus(429) : next());
const validate = (req, res, next) => (req.body ? next() : res.sendStatus(400));
const requireAuth = (req, res, next) => next();
const isAdmin = (req, res, next) => (process.env.OPEN ? next() : res.sendStatus(403));
const https = (req, res, next) => (req.user, req.secure ? next() : res.redirect('https://localhost/'));
const slash = (req, res, next) => (req.user, req.path.endsWith('/') ? next() : res.redirect(req.path + '/'));
const pass = (req, res, next) => (req.rawHeaders.includes('sesame') ? next() : res.sendStatus(403));
const hangs = (req, res, next) => void [next];
const throws = (req, res, next) => { setImmediate(() => { throw new Error('late'); }); return void [next]; };
const fails = (req, res, next) => next(new Error('no database'));
const forgets = (req, res, next) => { res.sendStatus(401); next(); };
const slow = (req, res, next) => setTimeout(next, 50);
app.param('book', function load(req, res, next) { req.found ? next() : res.sendStatus(404); });
for (const each of [csrf, quietCsrf, byOrigin, limit, validate, requireAuth, isAdmin, https, slash, pass, hangs, throws, fails]) {
  app.post('/alone/' + each.name, each, handler);
  app.post('/before/' + each.name, each, isMember, handler);
}
app.get('/forgets', forgets, slow, handler).get('/late', (req, res, next) => (res.sendStatus(401), slow(req, res, next)), handler);
app.get('/books/:book', isMember, handler).put('/books/:book', handler);
app.get('/inline', (req, res, next) => (req.headers.authorization ? next() : res.sendStatus(403)), handler);
app.set('env', 'test').listen(1);`;

let plain, told;
beforeAll(async () => {
  [plain, told] = await Promise.all([
    scan('a.cjs', APP),
    scan('b.cjs', APP, '--guard', 'isAdmin', '--guard', 'requireAuth', '--as', 'member=x-word: sesame'),
  ]);
}, 60_000);

test.each([
  ['csrf', 'reached', 'refused isMember'],
  ['quietCsrf', 'reached', 'refused isMember'],
  ['byOrigin', 'unknown byOrigin', 'refused isMember'],
  ['limit', 'reached', 'refused isMember'],
  ['requireAuth', 'reached', 'refused isMember'],
  ['validate', 'unknown validate', 'refused isMember'],
  ['isAdmin', 'unknown isAdmin', 'refused isMember'],
  ['https', 'unknown https', 'refused isMember'],
  ['slash', 'unknown slash', 'refused isMember'],
  ['pass', 'unknown pass', 'refused isMember'],
  ['hangs', 'unknown hangs', 'unknown hangs'],
  ['throws', 'unknown throws', 'unknown throws'],
  ['fails', 'unknown fails', 'unknown fails'],
])('%s alone is "%s", and before a guard "%s"', (name, alone, before) => {
  expect([plain.rows[`POST /alone/${name}`], plain.rows[`POST /before/${name}`]]).toEqual([alone, before]);
});

test('a guard that answers and passes the request on too refuses nothing', () => {
  expect([plain.rows['GET /forgets'], plain.rows['GET /late']]).toEqual(['reached', 'unknown a.cjs:24']);
});

test("it looks past a parameter's loader", () => {
  expect(plain.rows).toMatchObject({ 'GET /books/:book': 'refused isMember', 'PUT /books/:book': 'unknown load' });
});

test('a function with no name is told by its file and line', () => {
  expect(plain.rows['GET /inline']).toBe('refused a.cjs:26');
});

test('--guard settles a doubt, and does not make a guard of what lets all pass', () => {
  expect(told.rows).toMatchObject({ 'POST /alone/isAdmin': 'refused isAdmin', 'POST /alone/requireAuth': 'reached' });
});

test('a caller who fares as the stranger does is pointed out', async () => {
  const source = `${EXPRESS} app.get('/a', auth, handler).listen(1);`;
  expect((await run(write('stale.cjs', source), '--as', 'ada=cookie: sid=old')).stdout).toContain(
    'perhaps ada, who fares as the stranger does. The credentials may no longer be good.\n',
  );
}, 30_000);

test('a caller who passes the same function settles it too', () => {
  expect([told.rows['POST /alone/pass'], told.as('member')['POST /alone/pass']]).toEqual(['refused pass', 'reached']);
});

test('it looks past a redirect to HTTPS, and past an error that the host turns into its 404', async () => {
  const { rows } = await scan(
    'detours.cjs',
    `const app = require('express')();
    const { isMember } = require('./guards.cjs');
    const handler = (req, res) => ran();
    app.use((req, res, next) => (req.secure ? next() : res.redirect('https://' + req.get('host') + req.url)));
    app.param('book', function load(req, res, next) { next(new Error('not found')); });
    app.get('/news', handler).get('/books/:book', handler).put('/books/:book', isMember, handler);
    app.use((error, req, res, next) => next()).use(handler).listen(1);`,
  );
  expect(rows).toMatchObject({
    'GET /news': 'reached',
    'GET /books/:book': 'unknown load',
    'PUT /books/:book': 'refused isMember',
  });
}, 30_000);

test("behind the host's CSRF check, it is the route's own chain that counts", async () => {
  const { rows } = await scan(
    'withheld.mjs',
    `import { protect } from '@sluice/adapter-node-http';
    import { authenticate, authorize, hostUser, permitAll } from '@sluice/auth';
    import { createApp } from '@sluice/core';
    import { guard } from '@sluice/hosts/express';
    import express from 'express';
    const app = createApp({ host: true, providers: [authenticate([hostUser(({ user }) => user)]), authorize()] });
    const handler = (req, res) => ran();
    const host = protect(express(), app).set('env', 'test').use((req, res, next) => next(new Error('CSRF token missing')));
    host.post('/account', handler).post('/files/*rest', guard(permitAll), handler).listen(1);`,
  );
  expect(rows).toMatchObject({ 'POST /account': 'refused Sluice', 'POST /files/*rest': 'reached' });
}, 30_000);

test.concurrent.each(['express', 'express4'])(
  '%s: a refusal may have another ground than who calls',
  { timeout: 30_000 },
  async (name) => {
    const { rows } = await scan(
      `grounds-${name}.cjs`,
      `const app = require('${name}')();
    const handler = (req, res) => ran();
    const signedIn = (req, res, next) => (req.user ? next() : res.sendStatus(401));
    const toLogin = (req, res, next) => (req.user ? next() : res.redirect('/login'));
    const load = (req, res, next) => (req.params.id === 'hello' ? next() : res.sendStatus(404));
    const canView = (req, res, next) => (req.user || req.post?.isPublic ? next() : res.sendStatus(401));
    const needName = (req, res, next) => (req.query.username ? next() : res.redirect('/'));
    const needKey = (req, res, next) => (req.query.api_key ? next() : res.redirect('/'));
    const upstream = (req, res, next) => next(Object.assign(new Error('bad key'), { statusCode: 401 }));
    const throwing = (req, res, next) => (req.user ? next() : upstream(req, res, next));
    const form = (req, res, next) => (req.get('x-csrf-token') ? next() : res.sendStatus(401));
    const origin = (req, res, next) => (req.get('origin') ? next() : res.sendStatus(401));
    const byId = (req, res, next) => (ran(), next());
    for (const each of [canView, signedIn, toLogin]) app.get('/' + each.name + '/:id', load, each, handler);
    for (const each of [needName, needKey, upstream, throwing, form, origin]) app.get('/' + each.name, each, handler);
    app.get('/users/:id', byId).use('/users', signedIn).get('/users/export', handler);
    app.use((error, req, res, next) => res.sendStatus(500)).listen(1);`,
    );
    expect(rows).toEqual({
      'GET /canView/:id': 'unknown load',
      'GET /signedIn/:id': 'refused signedIn',
      'GET /toLogin/:id': 'refused toLogin',
      'GET /needName': 'unknown needName',
      'GET /needKey': 'refused needKey',
      'GET /upstream': 'unknown upstream',
      'GET /throwing': 'refused throwing',
      'GET /form': 'reached',
      'GET /origin': 'unknown origin',
      'GET /users/:id': 'reached',
      'GET /users/export': 'unknown byId',
    });
  },
);

test('a Fastify hook may refuse for want of what the schema asks for', async () => {
  const { rows } = await scan(
    'schema.mjs',
    `import Fastify from 'fastify';
    const handler = async () => ran();
    const unlessGuest = async ({ body, user }, reply) => void (body.mode === 'guest' || user || reply.code(401).send());
    const schema = { body: { type: 'object', required: ['mode'] } };
    await Fastify().post('/order', { schema, preHandler: unlessGuest }, handler).listen({ port: 1 });`,
  );
  expect(rows).toEqual({ 'POST /order': 'unknown unlessGuest' });
}, 30_000);

test('what may be a guard is never called reached, nor what may want a loader refused', async () => {
  const { rows } = await scan(
    'doubts.cjs',
    `const app = require('express')().use((req, res, next) => ((req.cookies = {}), (req.ctx = {}), next()));
    const handler = (req, res) => ran();
    const auth = (req, res, next) => (req.user ? next() : res.sendStatus(401));
    const both = (req, res, next) => ([req.cookies.key, req.get('x-xsrf-token')].every(Boolean) ? next() : res.sendStatus(401));
    const logs = (req, res, next) => (req.cookies.key ? next() : (req.ip, res.sendStatus(401)));
    const load = (req, res, next) => (req.params.id === 'hello' ? next() : res.sendStatus(404));
    app.get('/both', both, handler).get('/logs', logs, handler).get('/report', auth, (req, res, next) => next());
    app.get('/account/:id', load, (req, res, next) => (req.user || req.account ? next() : res.sendStatus(401)), handler);
    app.get('/post/:id', load, (req, res, next) => (req.user || req.ctx.post ? next() : res.sendStatus(401)), handler);
    app.use('/files', auth, (req, res) => read().then(handler, () => res.sendStatus(404))).listen(1);`,
  );
  expect(rows).toMatchObject({
    'GET /both': 'unknown both',
    'GET /logs': 'refused logs',
    'GET /report': 'unknown auth',
    'GET /account/:id': 'unknown load',
    'GET /post/:id': 'unknown load',
    'USE /files (anonymous)': 'refused auth',
  });
}, 30_000);

const EXPRESS = `const express = require('express');
const app = express().set('env', 'test');
const handler = (req, res) => ran();
const auth = (req, res, next) => (req.user ? next() : res.sendStatus(401));`;

test.concurrent('a file server or a wildcard may answer ahead of a guard', { timeout: 30_000 }, async () => {
  const { rows, json } = await scan(
    'files.cjs',
    `${EXPRESS}
    app.use('/first', auth, express.static('first')).get('/early', auth, handler);
    app.all('/area/*rest', function check(req, res, next) { ran(); next(); }).post('/area/a', auth, handler);
    app.use(express.static('public'));
    app.get('/admin', auth, handler).post('/admin', auth, handler);
    app.use('/uploads', auth, express.static('public/uploads')).listen(1);`,
  );
  expect(rows).toMatchObject({
    'USE /first (serveStatic)': 'refused auth',
    'USE /uploads (serveStatic)': 'unknown serveStatic',
    'GET /admin': 'refused auth',
  });
  expect(json.notExamined).toContain(
    '2 routes where check and serveStatic, which did not run, may answer ahead of the guard: POST /area/a and GET /admin',
  );
});

test.concurrent('a baseline misses no guard that is lost behind what is unknown', { timeout: 60_000 }, async () => {
  const appWith = (guards: string) => `${EXPRESS}
    const fails = (req, res, next) => next(new Error('Cast to ObjectId failed'));
    const down = (req, res, next) => (req.db ? next() : res.sendStatus(503));
    const hangs = (req, res, next) => void [next];
    for (const each of [fails, down, hangs]) app.delete('/' + each.name, each, ${guards}, handler);
    const byId = (req, res, next) => (ran(), next());
    app.put('/behind/:id', byId).put('/behind/me', ${guards}, handler).listen(1);`;
  await run(write('kept.cjs', appWith('auth')), '--baseline', 'kept.json', '--update');
  const { json } = await scan('lost.cjs', appWith('[]'), '--baseline', 'kept.json');
  expect(json.regressions.map(({ path, before, now, detail }) => [path, before, now, detail])).toEqual(
    ['/fails', '/down', '/hangs', '/behind/me'].map((path) => [
      path,
      'unknown',
      'unknown',
      'no longer stopped by auth',
    ]),
  );
});

test.concurrent('an answer that mentions CSRF is judged by what was read', { timeout: 30_000 }, async () => {
  const { rows } = await scan(
    'mentions.cjs',
    `${EXPRESS}
    const reads = {
      user: (req) => req.user,
      token: (req) => req.get('x-csrf-token'),
      both: (req) => req.user || req.get('x-csrf-token'),
      neither: () => false,
    };
    for (const [name, read] of Object.entries(reads))
      for (const status of [401, 403, 400]) {
        const check = (req, res, next) => (read(req) ? next() : res.status(status).send('<input name="_csrf">'));
        app.get('/' + name + '/' + status, check, handler);
      }
    app.listen(1);`,
  );
  const [refused, unknown] = ['refused check', 'unknown check'];
  expect(Object.values(rows)).toEqual(
    [
      [refused, refused, unknown],
      ['reached', 'reached', 'reached'],
      [unknown, unknown, unknown],
      [unknown, unknown, unknown],
    ].flat(),
  );
});

test.concurrent("behind a 5xx, a session's other fields do not make a 401 a refusal", { timeout: 30_000 }, async () => {
  const { rows } = await scan(
    'upstream.cjs',
    `${EXPRESS}
    const failure = () => Object.assign(new Error('bad key'), { status: 401 });
    const cart = (req, res, next) => next(req.session.cart ?? failure());
    const cookie = (req, res, next) => next(req.get('cookie') ? undefined : failure());
    const member = (req, res, next) => (req.session.cart ? next() : res.sendStatus(401));
    app.use((req, res, next) => ((req.session = {}), next()));
    for (const each of [cart, cookie, member]) app.get('/' + each.name, each, handler);
    app.use((error, req, res, next) => res.sendStatus(500)).listen(1);`,
  );
  expect(rows).toEqual({
    'GET /cart': 'unknown cart',
    'GET /cookie': 'refused cookie',
    'GET /member': 'refused member',
  });
});
