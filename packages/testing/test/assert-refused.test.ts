import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { allowIf, apiKey, authenticate, authorize, permitAll, requireHttps, rolesAllowed } from '@sluice/auth';
import { type AppOptions, area, configure, createApp, type Filter, passOn, reply, route } from '@sluice/core';
import { rateLimit, validate } from '@sluice/filters';
import { assertRefused, send } from '@sluice/testing';
import { requests } from '@sluice/testing/arbitraries';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { inScratchFolder } from '../../../test/support/docs.js';

const ok = () => 'ok';
const as = { name: 'ada', roles: ['member'] };
const admin = { bindings: [rolesAllowed('admin')] };
const appOf = ({ providers = [], ...options }: AppOptions) =>
  createApp({
    onError() {},
    providers: [authenticate([apiKey({ keys: { demo: as } })]), authorize(), providers],
    ...options,
  });
const faultsOf = (app, options) =>
  assertRefused(app, options).then(
    () => [],
    (error) => error.message.split('\n  ').slice(1),
  );

test('it tries each route under the prefix, whatever its template and media types', async () => {
  const guarded = [
    route(['GET', 'DELETE'], '/admin/users/{id}', admin, ok),
    route('GET', '/admin/users/{id:\\d+}', admin, ok),
    route('GET', '/admin/{year:\\d{4}}-{code:[A-F]{3}}.{type:csv|xml}', admin, ok),
    route('*', '/admin/caf%C3%A9 50%25/{rest:.+}', admin, ok),
    route('POST', '/admin', { ...admin, consumes: ['text/*'], produces: ['text/csv'] }, ok),
    route('POST', '/admin', admin, ok),
    route('GET', '/{section}/export', admin, ok),
  ];
  const app = appOf({ routes: [guarded, route('GET', '/administrators', ok), route('GET', '/{n:\\d+}/x', ok)] });
  expect(await assertRefused(app, { under: '/admin/', as })).toHaveLength(8);
  expect(await faultsOf(app, { under: '/admin', as: { name: 'grace', roles: ['admin'] } })).toHaveLength(8);
});

test('it names each route that lets the caller in, one from outside the prefix too', async () => {
  const app = appOf({
    routes: [route('GET', '/admin/a', admin, ok), route('PUT', '/admin/a', ok), route('GET', '/{section}/export', ok)],
  });
  await expect(assertRefused(app, { under: '/admin', as })).rejects.toThrow(
    `Under /admin, no guard was seen to refuse ada on:
  PUT /admin/a: PUT /admin/a reached the handler.
  GET /{section}/export: GET /admin/export reached the handler.`,
  );
  expect(await assertRefused(app, { under: '/admin' })).toHaveLength(3);
});

const early = (filter: Filter) => configure(filter, { priority: 1 });

test.each([
  ['validate', validate({ query: z.object({ page: z.string() }) }), 'got 400 from validate, which is no guard'],
  ['rateLimit', rateLimit({ limit: 0, windowMs: 1000 }), 'got 429 from rate-limit, which is no guard'],
  ['requireHttps', requireHttps(), 'reached the handler'],
  ['a cache', early({ name: 'hit', request: (request) => request.abortWith(reply(200)) }), 'got 200 from hit'],
])('%s does not hide a missing role from it, nor from the property in the manual', async (_, filter, fault) => {
  const app = appOf({ providers: [filter], routes: [route('GET', '/admin/a', ok)] });
  expect(await faultsOf(app, { under: '/admin', as })).toEqual([expect.stringContaining(fault)]);
  expect((await fc.check(manualsProperty(app))).failed).toBe(true);
});

const manualsProperty = (app) =>
  fc.asyncProperty(
    requests(app, { under: '/admin' }),
    fc.constantFrom(undefined, as),
    fc.ipV4(),
    async (request, as, remoteAddress) => {
      const result = await send(app, { ...request, as, remoteAddress, secure: true });
      return result.request?.route === undefined || result.refusedBy === 'authorize';
    },
  );

test('neither requireHttps nor a rate limit fails an app that is right', async () => {
  const routes = Array.from({ length: 20 }, (_, n) => route('GET', `/admin/${n}`, admin, ok));
  const app = appOf({ providers: [requireHttps(), rateLimit({ limit: 15, windowMs: 60_000 })], routes });
  expect(await assertRefused(app, { under: '/admin', as })).toHaveLength(20);
  await fc.assert(manualsProperty(app));
});

test('in front of a host it catches a misspelt area, and tries every method', async () => {
  const gateway = (path, ...routes) => appOf({ host: true, routes: [area(path, admin), routes] });
  expect(await assertRefused(gateway('/api/admin'), { under: '/api/admin', as })).toEqual(['* /api/admin/{rest:.*}']);
  expect(await faultsOf(gateway('/api/admn'), { under: '/api/admin', as })).toEqual([
    '* /{rest:.*}: GET /api/admin/1 reached the host.',
  ]);
  const byMethod: Filter = {
    name: 'reads',
    guards: () => true,
    request: (r) => void (r.method === 'PATCH' || r.abortWith(reply(403))),
  };
  expect(await faultsOf(createApp({ host: true, providers: [byMethod] }), {})).toEqual([
    expect.stringContaining('PATCH /1'),
  ]);
  const login = gateway('/admin', route('GET', '/admin/login', { bindings: [permitAll] }, passOn));
  expect(await faultsOf(login, { under: '/admin' })).toHaveLength(1);
  expect(await faultsOf(login, { under: '/admin', except: ['GET /admin/login'] })).toEqual([]);
});

test('a guard that crashes, or that never saw the caller, has not refused that caller', async () => {
  const crashing = appOf({
    routes: [route('GET', '/a', { bindings: [allowIf(() => Promise.reject(new Error()))] }, ok)],
  });
  expect(await faultsOf(crashing, { as })).toEqual([expect.stringContaining('got 500: authorize failed')]);

  const byKey: Filter = {
    name: 'key',
    guards: () => true,
    request: (request) => request.abortWith(reply(request.headers.has('x-key') ? 403 : 401)),
  };
  const app = createApp({ providers: [byKey], routes: [route('GET', '/a', ok)] });
  expect(await faultsOf(app, { as })).toEqual([expect.stringContaining('took the caller for a stranger')]);
  expect(await faultsOf(app, { headers: { 'x-key': 'member' } })).toEqual([]);
});

test('a route that it cannot reach is a failure, which params mend', async () => {
  const app = appOf({ routes: [route('GET', '/{word:(?=.*q)\\p{L}{5}}', admin, ok)] });
  expect(await faultsOf(app, {})).toEqual([expect.stringContaining('Give params that fit')]);
  const outside = appOf({ routes: [route('GET', '/{section}/{word:(?=.*q)\\p{L}{5}}', ok), route('GET', '/a', ok)] });
  expect(await faultsOf(outside, { under: '/a' })).toEqual([expect.stringContaining('Give params that fit')]);
  expect(await assertRefused(app, { params: { word: 'équip' } })).toHaveLength(1);
});

test.each([
  [{ under: '/admn' }, 'no route answers under /admn'],
  [{ except: ['GET /admin/a'] }, 'no route answers under /'],
  [{ except: ['GET /gone'] }, '"GET /gone" in except names no route'],
  [{ as: 'ada' }, 'as must be a caller such as'],
  [{ as: { name: 'ada', roles: 'admin' } }, 'as must be a caller such as'],
  [{ prefix: '/admin' }, 'there is no option "prefix"'],
])('%j is an error, never a pass', async (options, message) => {
  const app = appOf({ routes: [route('GET', '/admin/a', admin, ok)] });
  await expect(assertRefused(app, options as never)).rejects.toThrow(message);
});

test("it will not judge a host's paths in a package that imports guard", async () => {
  const folder = mkdtempSync(join(tmpdir(), 'sluice-guards-'));
  const cwd = vi.spyOn(process, 'cwd').mockReturnValue(folder);
  onTestFinished(() => (cwd.mockRestore(), rmSync(folder, { recursive: true })));
  writeFileSync(join(folder, 'package.json'), '{}');
  const app = appOf({ host: true, routes: [area('/admin', admin), route('GET', '/own', ok)] });
  const options = { under: '/admin' };
  expect(await assertRefused(app, options)).toEqual(['* /admin/{rest:.*}']);

  writeFileSync(join(folder, 'host.js'), "import { guard } from '@sluice/hosts/express';");
  await expect(assertRefused(app, options)).rejects.toThrow(/host\.js imports guard.*noGuards: true/);
  expect(await assertRefused(app, { ...options, noGuards: true })).toEqual(['* /admin/{rest:.*}']);
  expect(await assertRefused(app, { except: ['* /admin/{rest:.*}', '* /{rest:.*}'] })).toEqual(['GET /own']);
});

test("nor from a workspace's root, through another package's helper", () =>
  inScratchFolder(async (root) => {
    const folder = join(root, 'shop (1)');
    mkdirSync(folder);
    writeFileSync(join(root, 'package.json'), '{ "name": "helpers" }');
    writeFileSync(
      join(root, 'helper.ts'),
      "import { assertRefused } from '@sluice/testing'; export const check = (app) => assertRefused(app);",
    );
    writeFileSync(join(folder, 'package.json'), '{ "name": "shop" }');
    writeFileSync(join(folder, 'host.js'), "import { guard } from '@sluice/hosts/express';");
    writeFileSync(
      join(folder, 'app.test.ts'),
      "import { check } from '../helper.js'; export default [(app) => check(app)];",
    );
    const [run] = (await import(join(folder, 'app.test.ts'))).default;
    await expect(run(appOf({ host: true }))).rejects.toThrow('host.js imports guard');
  }));
