// The manual's code for a framework that Sluice has never heard of.

import { createServer } from 'node:http';
import { protect } from '@sluice/adapter-node-http';
import { permitAll, rolesAllowed } from '@sluice/auth';
import { area, mapper, passOn } from '@sluice/core';
import { addFramework } from '@sluice/hosts';
import polka from 'polka';
import { afterAll, describe, expect, test } from 'vitest';
import { project } from '../../scan/support.js';
import { importFilesOf, runAsShown, writeFilesOf } from '../../support/page-files.js';
import { open } from '../../support/sites.js';
import { policy, statuses } from './support.js';

const PAGE = 'docs/teaching-a-framework.md';
const { host, guard } = await importFilesOf(PAGE, 'host.js', 'polka-guard.js');
afterAll(() => addFramework({ name: 'polka', hostOf: () => undefined }));

const serve = (app) => open(app.listen(0, '127.0.0.1').server);
const adminsOnly = guard(rolesAllowed('admin'));

function recording() {
  const ran: unknown[] = [];
  return { ran, handler: (request, response) => (ran.push(request.headers['x-api-key']), response.end()) };
}

test("the page's guards hold", async () => {
  const { ask } = await serve(host);
  const callers = [{}, { 'x-api-key': 'bob-demo' }, { 'x-api-key': 'ada-demo' }];
  const statusesOf = (method, path) =>
    Promise.all(callers.map(async (headers) => (await ask(path, { method, headers })).status));

  expect(await statusesOf('GET', '/')).toEqual([200, 200, 200]);
  expect(await statusesOf('GET', '/users/bob')).toEqual([401, 200, 403]);
  expect(await statusesOf('DELETE', '/users/bob')).toEqual([401, 403, 200]);
  expect(await statusesOf('DELETE', '/users/bob/')).toEqual([401, 403, 200]);
  expect(await statusesOf('GET', '/nothing')).toEqual([401, 404, 404]);
});

test.each([
  ['a route', (app, handler) => app.post('/a/b', adminsOnly, handler)],
  ['a route for every method', (app, handler) => app.all('/a/*', adminsOnly, handler)],
  ['a sub-app', (app, handler) => app.use('/a', polka().post('/b', adminsOnly, handler))],
  ['a route under a mount that answers', (app, handler) => app.use('/a', handler).post('/a/b', adminsOnly, handler)],
  ['middleware', (app, handler) => app.use(adminsOnly).post('/a/b', guard(permitAll), handler)],
  [
    'the route that Polka prefers to an open one',
    (app, handler) => app.all('/a/b', guard(permitAll), handler).post('/a/:id', adminsOnly, handler),
  ],
])('a guard in %s keeps the handler from running for others', async (_, add) => {
  const { ran, handler } = recording();
  const site = await serve(add(protect(polka(), policy()), handler));

  expect([await statuses(site, 'POST /a/b'), ran]).toEqual([[401, 403, 200], ['admin-key']]);
});

test('a route that is added late is guarded, and a guard that no stop lists opens nothing', async () => {
  const { ran, handler } = recording();
  const app = protect(polka(), policy()).use('/sub', polka().get('/open', guard(permitAll), handler));
  const site = await serve(app);
  expect(await statuses(site, 'GET /sub/open')).toEqual([401, 200, 200]);

  app.get('/late', adminsOnly, handler);
  expect(await statuses(site, 'GET /late')).toEqual([401, 403, 200]);
  expect(ran).toEqual(['member-key', 'admin-key', 'admin-key']);
});

test.each([
  ['a sub-app', (app, handler) => app.get('/', guard(permitAll), handler).use('/a', polka().get('/', handler))],
  ['mounted middleware', (app, handler) => app.use('/a', handler).get('*', guard(permitAll), handler)],
])("the parent's open route does not open %s", async (_, add) => {
  const site = await serve(add(protect(polka(), policy()), recording().handler));
  expect(await statuses(site, 'GET /a')).toEqual([401, 200, 200]);
});

test.each(['/api/admin', '/:org', '/*'])('a guard at %s, which Polka would never run, stops the start', (base) => {
  expect(() => protect(polka().use('/v1', polka().use(base, adminsOnly)), policy())).toThrow(`mounted at ${base}`);
});

test('an area holds for what is mounted', async () => {
  const { ran, handler } = recording();
  const app = policy({ routes: [area('/files', { bindings: [rolesAllowed('admin')] })] });
  const site = await serve(protect(polka(), app).use('/files', handler));

  expect([await statuses(site, 'GET /files/a'), ran]).toEqual([[401, 403, 200], ['admin-key']]);
});

test("a refusal can be left to Polka's error handler", async () => {
  const onError = (error, _, response) => response.writeHead(error.status).end('from Polka');
  const app = protect(polka({ onError }), policy({ providers: [mapper(401, passOn)] }));
  const { ask } = await serve(app.get('/', adminsOnly, recording().handler));

  expect(await ask('/')).toMatchObject({ status: 401, text: 'from Polka' });
});

test.each([
  ['an app with no Sluice', (handler) => polka().get('/', guard(permitAll), handler)],
  ['a server that leads around Sluice', (handler) => protect(polka(), policy()).get('/', handler)],
])('in %s, no handler runs', async (_, make) => {
  const { ran, handler } = recording();
  const { ask } = await open(createServer(make(handler).handler));

  expect(await ask('/')).toMatchObject({ status: 500, text: expect.stringContaining('GUARD_WITHOUT_SLUICE') });
  expect(ran).toEqual([]);
});

describe('the command', () => {
  const { cwd, scan, run, write } = project();
  writeFilesOf(PAGE, cwd);
  const plain = (routes: string) => `import './polka-scan.js';
    import polka from 'polka';
    const handler = (req, res) => ran();
    const auth = (req, res, next) => (req.headers.authorization ? next() : res.writeHead(401).end());
    export default polka()${routes}.listen(1);`;

  test.each(['routes host.js', "scan scan.js --as 'ada=x-api-key: ada-demo'"])('prints `%s` as shown', async (args) => {
    expect(await runAsShown(PAGE, cwd, args)).toBe(0);
  });

  test('scans an app with no Sluice, and runs no handler', async () => {
    const routes = `.use((req, res, next) => next()).get('/open', (req, res, next) => ran()).post('/:id', auth, handler)`;
    expect((await scan('plain.js', plain(routes))).rows).toEqual({
      'GET /open': 'reached',
      'POST /:id': 'refused auth',
    });
  });

  test('refuses to scan what the scanner cannot wrap', async () => {
    const file = write('mounted.js', plain(`.use('/a', handler).get('/a/b', handler)`));
    expect(await run(file)).toMatchObject({ code: 2, stderr: expect.stringContaining('Mounts in Polka') });
  });
});
