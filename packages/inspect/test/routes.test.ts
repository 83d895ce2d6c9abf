import { allowIf, denyAll, permitAll, rolesAllowed } from '@sluice/auth';
import { area, binding, createApp, type Filter, passOn, route } from '@sluice/core';
import { expect, test } from 'vitest';
import { render } from '../src/base/lines.js';
import { guard, ok, run, secured } from './support.js';

const Role = binding<string>('Role', { describe: (role) => role });
const providers: Filter[] = [
  { name: 'late-rewrite', priority: 9000, preMatch() {}, response() {} },
  { ...guard, bindings: [Role], priority: 1000 },
  { name: 'log', priority: 1, response() {}, complete() {} },
];

test('routes, areas and what is left to a host are rows, with filters in running order', async () => {
  const app = createApp({
    host: true,
    providers,
    routes: [
      area('/admin', { bindings: [Role.with('admin')] }),
      route('GET', '/books', { name: 'list', produces: ['text/csv'] }, ok),
    ],
  });
  const { code, text, json } = await run(app, 'routes');
  const described = app.describe();
  const who = ['anyone', 'whoever guard admits', 'anyone'];
  const routes = described.routes.map((each, index) => ({ ...each, who: who[index] }));
  expect([code, json]).toEqual([0, { ...described, routes, notExamined: [expect.stringContaining('--host-routes')] }]);
  expect(text).toBe(`GET /books          anyone                unguarded              produces text/csv; list
  in   preMatch: late-rewrite
  out  response: late-rewrite, log → complete: log
* /admin/{rest:.*}  whoever guard admits  guarded by guard       Role(admin); left to the host, whose guards may say otherwise
  in   preMatch: late-rewrite → request: guard
  out  response: late-rewrite, log → complete: log
* /{rest:.*}        anyone                unguarded              left to the host, whose guards may say otherwise
  in   preMatch: late-rewrite
  out  response: late-rewrite, log → complete: log
area /admin                               gives its routes       Role(admin)
no route                                  404, 405 and the like
  in   preMatch: late-rewrite
  out  response: late-rewrite, log → complete: log

3 routes, 2 unguarded.
Not examined: the host's own routes, and their guards, which can open or close any of them. Give --host-routes FILE to see each.
`);
});

test('nothing is left to the host behind a declared catch-all', async () => {
  const app = createApp({ host: true, routes: [route('*', '/{any:.*}', { filters: [guard] }, passOn)] });
  expect((await run(app, 'routes')).json.routes).toMatchObject([{ path: '/{any:.*}', declared: true }]);
  expect((await run(app, 'check')).code).toBe(0);
});

test('names stay text in a terminal, and keep their value in JSON', async () => {
  const name = 'a\x1b[2J\r\nb\x9b\u202e\u2028';
  const app = createApp({ providers: [{ ...guard, name }], routes: [route('GET', '/', { name }, ok)] });
  const { text, json } = await run(app, 'routes');
  expect(text).toContain('a\\u001b[2J\\u000d\\u000ab\\u009b\\u202e\\u2028');
  expect(json.routes[0].name).toBe(name);
  expect(render([[{ text: '\x1b[0m', tone: 'bad' }]], true)).toBe('\x1b[31m\\u001b[0m\x1b[0m\n');
});

const isOwner = () => true;

test.each([
  [[permitAll], 'anyone'],
  [[], 'signed in'],
  [[rolesAllowed('admin')], 'role admin'],
  [[rolesAllowed('editor', 'admin')], 'role admin or editor'],
  [[rolesAllowed('admin'), allowIf(isOwner)], 'role admin and isOwner'],
  [[rolesAllowed('a', 'b'), rolesAllowed('c')], '(role a or b) and role c'],
  [[allowIf(() => true)], 'signed in and an unnamed check'],
  [[denyAll, permitAll], 'nobody'],
])('who may call is said in words (%#)', async (bindings, who) => {
  const app = secured({ routes: [route('GET', '/', { bindings }, ok)] });
  const { text, json } = await run(app, 'routes');
  expect([json.routes[0].who, text.split(/ {2,}/)[1]]).toEqual([who, who]);
  expect((await run(app, 'explain', 'GET', '/')).json.route.who).toBe(who);
});

test("no command's JSON holds a filter's own fields or its policy", async () => {
  const filter = { ...guard, password: 'hush', describePolicy: () => ({ note: 'hush' }) };
  const app = createApp({ providers: [filter], routes: [route('GET', '/', ok)] });
  for (const args of [['routes'], ['explain', 'GET', '/'], ['check', '--require', 'other']]) {
    expect(JSON.stringify(await run(app, ...(args as [string])))).not.toContain('hush');
  }
});
