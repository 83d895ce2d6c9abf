// What the audits make of a host's routes. These hosts are OpenAPI documents; frameworks.test.ts has the others.

import { denyAll, permitAll, rolesAllowed } from '@sluice/auth';
import { area, createApp, passOn, route } from '@sluice/core';
import { rewrite } from '@sluice/filters';
import { expect, test, vi } from 'vitest';
import { guard, ok, project, run, secured } from './support.js';

const { file } = project();
const admin = { bindings: [rolesAllowed('admin')] };
const open = { bindings: [permitAll] };
const gateway = (...routes) => secured({ host: true, routes });

function hostWith(...routes: string[]) {
  const paths = {};
  for (const [method, path] of routes.map((each) => each.split(' '))) (paths[path] ??= {})[method.toLowerCase()] = {};
  return ['--host-routes', file('openapi.json', JSON.stringify({ openapi: '3.1.0', paths }))];
}

const whoMayCall = async (app, ...args) =>
  Object.fromEntries((await run(app, 'routes', ...args)).json.hostRoutes.map(({ name, who }) => [name, who]));

test('a misspelt area fails, and the nearest route is named', async () => {
  const host = hostWith('GET /api/books', 'GET /api/admin/users', 'GET /api/{section}/stats');
  const { code, text, json } = await run(gateway(area('/api/admn', admin)), 'check', ...host);
  expect([code, json.unmatched]).toEqual([1, [{ name: 'area /api/admn', nearest: 'GET /api/admin/users' }]]);
  expect(text).toMatch(/^covers no route {2}area \/api\/admn {2}The nearest is GET \/api\/admin\/users\.\n/);
  expect((await run(gateway(area('/api/admin', admin)), 'check', ...host)).code).toBe(0);
});

test.each([
  ['an area that only a variable reaches', area('/billing', admin), []],
  ["an area over the app's own route", [area('/own', admin), route('GET', '/own/a', ok)], []],
  ['an area that only a wildcard reaches', area('/files/a/private', admin), ['area /files/a/private']],
  ['a passOn route with other names for its variables', route('GET', '/books/{n}', admin, passOn), []],
  ['a passOn route with the wrong method', route('PUT', '/books/{id}', admin, passOn), ['passOn PUT /books/{id}']],
  ['a misspelt passOn route', route('GET', '/boks/{id}', admin, passOn), ['passOn GET /boks/{id}']],
])('what covers a route: %s', async (_, routes, unmatched) => {
  const host = hostWith('GET /books/{id}', 'POST /{section}/stats', 'GET /files/{path+}', 'GET /files');
  const { code, json } = await run(gateway(routes), 'check', ...host);
  expect([code, json.unmatched.map(({ name }) => name)]).toEqual([unmatched.length, unmatched]);
  expect((await run(gateway(routes), 'check', ...host, ...unmatched.flatMap((name) => ['--allow', name]))).code).toBe(
    0,
  );
});

test('a route that reaches into several policies is judged by the weakest', async () => {
  const app = gateway(
    area('/admin', admin),
    area('/team/a', { bindings: [permitAll, rolesAllowed('a')] }),
    area('/team', { bindings: [rolesAllowed('b')] }),
    area('/closed', { bindings: [denyAll] }),
    route('GET', '/public/stats', open, passOn),
    route('HEAD', '/admin/ping', open, passOn),
    route('GET', '/admin/users/{id}.png', open, passOn),
    route('*', '/mine', { bindings: [rolesAllowed('own')] }, ok),
  );
  const host = [
    'GET /{section}/stats',
    'PUT /{section}/stats',
    'GET /admin/stats',
    'GET /team/{name}',
    'GET /closed/a',
    'GET /admin/ping',
    'GET /admin/Ping',
    'GET /admin/users/{id}',
    'GET /admin/users/me',
    'GET /mine',
  ];
  expect(await whoMayCall(app, ...hostWith(...host))).toEqual({
    'GET /{section}/stats': 'anyone',
    'PUT /{section}/stats': 'signed in',
    'GET /admin/stats': 'role admin',
    'GET /team/{name}': expect.stringMatching(/^role [ab]; or role [ab]$/),
    'GET /closed/a': 'nobody',
    'GET /admin/ping': 'anyone',
    'GET /admin/Ping': 'anyone',
    'GET /admin/users/{id}': 'anyone',
    'GET /admin/users/me': 'role admin',
    'GET /mine': 'nobody',
  });
});

test("a route with a pattern takes only part of a variable's values from the host", async () => {
  const check = async (path, handler) => {
    const app = createApp({ host: true, routes: [route('GET', path, { filters: [guard] }, handler)] });
    return (await run(app, 'check', ...hostWith('GET /books/{id}'))).json.failing.length;
  };
  for (const regex of ['\\d+', '\\D+', '.{1,99}']) expect(await check(`/books/{id:${regex}}`, ok)).toBe(1);
  expect(await check('/books/{id}.json', passOn)).toBe(1);
  expect([await check('/books/{id}', passOn), await check('/books/{id:[^/]+}', ok)]).toEqual([0, 0]);
});

test('an unguarded route fails until it is allowed by name, and an --allow that is not needed fails', async () => {
  const app = gateway(area('/books', open), route('GET', '/books/{n}', passOn));
  const check = async (host, ...allow) => {
    const { code, json } = await run(app, 'check', ...hostWith(...host), ...allow.flatMap((each) => ['--allow', each]));
    return [code, ...json.failing.map(({ name }) => name), ...json.notNeeded];
  };
  const host = ['GET /books/{id}', 'GET /me'];
  expect(await check(host)).toEqual([1, 'GET /books/{id}']);
  expect(await check(host, 'GET /books/{id}')).toEqual([0]);
  expect(await check(host, 'GET /books/{n}')).toEqual([0]);
  expect(await check([...host, 'GET /books/export'], 'GET /books/{n}')).toEqual([1, 'GET /books/export']);
  for (const stale of ['GET /me', 'GET /gone', '* /{rest:.*}'])
    expect(await check(host, '/books/{id}', stale)).toEqual([1, stale]);
});

test("a passOn route's own permitAll allows the host's route that it stands for, and no other", async () => {
  const app = gateway(route('GET', '/books/{n}', open, passOn));
  expect((await run(app, 'check', ...hostWith('GET /books/{id}', 'GET /books/export'))).json).toMatchObject({
    failing: [{ name: 'GET /books/export' }],
    allowed: [{ name: 'GET /books/{id}' }],
  });
});

test('a route to which the app passes no request fails until it is allowed, and denyAll is no such finding', async () => {
  const app = gateway(route('PUT', '/a', admin, ok), area('/shut', { bindings: [denyAll] }));
  const host = hostWith('PUT /a', 'GET /shut');
  expect(await run(app, 'check', ...host)).toMatchObject({
    code: 1,
    json: { failing: [], unreachable: [{ name: 'PUT /a' }] },
    text: expect.stringMatching(/^unreachable {2}PUT \/a /),
  });
  expect((await run(app, 'check', ...host, '--allow', 'unreachable PUT /a')).code).toBe(0);
});

test('a document does not show whether a method is closed, so that is no finding', async () => {
  const app = gateway(route('DELETE', '/a', admin, passOn));
  expect(await run(app, 'check', ...hostWith('DELETE /a', 'PUT /a'))).toMatchObject({
    code: 0,
    text: expect.stringContaining('Not examined: the other methods of /a.'),
  });
});

test('diff --update counts the routes that check does', async () => {
  const { text } = await run(
    gateway(area('/admin', admin)),
    'diff',
    file('chains.json'),
    '--update',
    ...hostWith('GET /admin/a'),
  );
  expect(text).toMatch(/^Wrote 1 route to/);
});

test('--require holds for every policy that a route reaches', async () => {
  const { json } = await run(
    gateway(area('/admin', admin)),
    'check',
    '--require',
    'rolesAllowed',
    ...hostWith('GET /admin/a', 'GET /{any}/a'),
  );
  expect(json.failing).toMatchObject([{ name: 'GET /{any}/a', lacks: ['rolesAllowed'], who: 'signed in' }]);
});

test("diff tells of the host's routes", async () => {
  const [app, snapshot] = [gateway(area('/admin', admin)), file('chains.json')];
  await run(app, 'diff', snapshot, '--update');
  expect((await run(app, 'diff', snapshot, ...hostWith('GET /a'))).text).toContain(
    "the host's routes, which --update would add",
  );
  await run(app, 'diff', snapshot, '--update', ...hostWith('GET /admin/export', 'GET /a'));
  const { code, text } = await run(
    app,
    'diff',
    snapshot,
    '--fail-on',
    'wider',
    ...hostWith('GET /export/{id}', 'GET /a'),
  );
  expect([code, ...text.split('\n').slice(0, 3)]).toEqual([
    1,
    "wider     The host's GET /export/{id} is new, for signed in",
    '            GET /export/1 by a signed-in caller: refused before, passes now',
    "narrower  The host's GET /admin/export is gone",
  ]);
});

test('a path that is kept for the host is judged by the one that it is rewritten to', async () => {
  const rules = [
    { from: '/en', to: '/' },
    { from: /^\/data\/(.+)\.json$/, to: '/$1' },
  ];
  const appWith = (keepForHost) =>
    secured({
      host: true,
      providers: [rewrite(rules, { keepForHost })],
      routes: [area('/admin', admin), route('GET', '/health', open, passOn)],
    });
  const host = hostWith('GET /en/admin/x', 'GET /{lang}/health', 'GET /data/admin/x.json');
  expect(Object.values(await whoMayCall(appWith(true), ...host))).toEqual(['role admin', 'anyone', 'role admin']);
  expect((await run(appWith(true), 'check', ...host)).json.unmatched).toEqual([]);
  expect(Object.values(await whoMayCall(appWith(false), ...host))).toEqual(['signed in', 'signed in', 'signed in']);
});

test('it says what it did not examine, a rewrite by a function too', async () => {
  const app = secured({ host: true, providers: [rewrite((path) => path, { keepForHost: true })] });
  expect((await run(app, 'check', ...hostWith('GET /a'))).json.notExamined).toEqual([
    expect.stringMatching(/^whatever the server answers that .* leaves out$/),
    expect.stringContaining("any guard beside the host's routes"),
    expect.stringContaining('whether the server is really behind this app'),
    'what rewrite may do to a path before it is matched',
  ]);
});

test.each([
  [
    'YAML with servers',
    'a.yaml',
    "openapi: 3.0.3\nservers: [{ url: 'https://{host}/{v}/', variables: { v: { default: v1 } } }, { url: /v1 }]\npaths:\n  /a: { parameters: [], get: {} }\n  /b: { servers: [{ url: . }], put: {}, post: { servers: [{ url: /c }] } }",
    ['GET /v1/a', 'POST /c/b', 'PUT /b'],
  ],
  [
    'Swagger 2',
    'a.json',
    '\ufeff{ "swagger": "2.0", "basePath": "/api", "paths": { "/": { "get": {} }, "x-note": 1 } }',
    ['GET /api'],
  ],
  [
    'references',
    'a.yml',
    "openapi: 3.1.0\npaths: { /a: { get: {} }, /b: { $ref: '#/paths/~1a' }, /c: { $ref: other.yml }, /d: { $ref: '#/paths/~1d' } }",
    ['GET /a', 'GET /b', '* /c', '* /d'],
  ],
])('it reads %s', async (_, name, content, routes) => {
  expect(Object.keys(await whoMayCall(gateway(), '--host-routes', file(name, content)))).toEqual(routes);
});

test.each([
  ['a.json', undefined, 'There is no file'],
  ['a.json', '{ "hush": 1 }', 'is no OpenAPI document: it has no "openapi" field'],
  ['a.json', '{ hush', 'is no OpenAPI document: it is not valid JSON'],
  ['a.yaml', 'a: 1\nhush: [', 'it is not valid YAML at line 2'],
  ['.env', 'KEY=hush', 'is no OpenAPI document'],
  ['a.yaml', '', 'is no OpenAPI document'],
  ['a.yaml', 'openapi: 3.1.0\npaths: {}', 'must name one or more paths'],
])('the file %s (%#) exits 2 and says what was expected', async (name, content, message) => {
  const { code, text } = await run(gateway(), 'check', '--host-routes', file(name, content));
  expect([code, text]).toEqual([2, expect.stringContaining(message)]);
  expect(text).not.toContain('hush');
});

test('an app that has no host cannot take its routes', async () => {
  expect(await run(secured({}), 'routes', ...hostWith('GET /a'))).toMatchObject({
    code: 2,
    text: expect.stringContaining('host: true'),
  });
});

test('the router is asked a number of times in proportion to the routes', async () => {
  const questions = async (length: number) => {
    const numbers = Array.from({ length }, (_, n) => n);
    const app = gateway(
      numbers.map((n) => (n % 2 ? area(`/r${n}`, admin) : route('GET', `/r${n}/{id}`, admin, passOn))),
    );
    const match = vi.fn(app.match.bind(app));
    const { json } = await run({ ...app, match }, 'check', ...hostWith(...numbers.map((n) => `GET /r${n}/{id}`)));
    expect(json).toMatchObject({ checked: length, failing: [], unmatched: [] });
    return match.mock.calls.length;
  };
  expect(await questions(1000)).toBe(10 * (await questions(100)));
});
