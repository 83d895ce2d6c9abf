import { permitAll } from '@sluice/auth';
import { area, createApp, route } from '@sluice/core';
import { expect, test } from 'vitest';
import { app as shop } from './fixtures/shop.mjs';
import { guard, ok, run, secured } from './support.js';

const failing = async (app, ...args) => (await run(app, 'check', ...args)).json.failing.map(({ name }) => name);

test('it lists the routes that no filter guards, and exits 1', async () => {
  const open = { bindings: [permitAll] };
  const site = secured({
    routes: [
      route('GET', '/health', open, ok),
      area('/pub', open),
      route('GET', '/pub/a', ok),
      route('GET', '/me', ok),
    ],
  });
  expect(await run(site, 'check')).toMatchObject({
    code: 1,
    json: { checked: 3, failing: [{ method: 'GET', path: '/pub/a' }], allowed: [{ path: '/health' }] },
    text: `unguarded  GET /pub/a  anyone  permitAll

3 routes checked: 1 failed, 1 allowed.
If one is meant to be open, put permitAll on the route itself, or accept it in a --baseline.
`,
  });
});

test('a permitAll on the route itself needs no --allow, and one for it is still accepted', async () => {
  for (const args of [[], ['--allow', '/health', '--allow', '/admin/export']])
    expect(await run(shop, 'check', ...args)).toMatchObject({
      code: 0,
      text: '18 routes checked: 0 failed, 2 allowed.\n',
    });
});

const app = createApp({
  routes: [
    route('GET', '/a', { name: 'read' }, ok),
    route('POST', '/a', { name: 'csv', consumes: ['text/csv'] }, ok),
    route('POST', '/a', { name: 'xml', consumes: ['text/xml'] }, ok),
    route('GET', '/a/b c', { name: 'below', filters: [{ name: 'limit', request() {} }] }, ok),
    route('GET', '/safe', { name: 'safe', filters: [guard] }, ok),
  ],
});

test.each([
  ['GET /a', ['csv', 'xml', 'below']],
  [' get  /a/ ', ['csv', 'xml', 'below']],
  ['read', ['csv', 'xml', 'below']],
  ['/a', ['below']],
  ['POST /a (consumes text/csv)', ['read', 'xml', 'below']],
  ['GET /a/b c', ['read', 'csv', 'xml']],
])('--allow "%s" opens only what it names', async (allow, left) => {
  expect(await failing(app, '--allow', allow)).toEqual(left);
});

test.each(['/nope', 'PUT /a', '/a/*', ''])('--allow "%s" names no route, which is an error', async (allow) => {
  expect(await run(app, 'check', '--allow', allow)).toMatchObject({
    code: 2,
    text: expect.stringContaining('names no route'),
  });
});

test('--require asks for each filter instead of a guard', async () => {
  expect(await failing(app, '--require', 'limit')).toEqual(['read', 'csv', 'xml', 'safe']);
  const { code, json } = await run(app, 'check', '--require', 'limit', '--require', 'guard', '--allow', '/a');
  expect([code, json.failing.map(({ lacks }) => lacks)]).toEqual([1, [['guard'], ['limit']]]);
  expect((await run(shop, 'check', '--require', 'rate-limit')).code).toBe(0);
});

test('it says what to do about a misspelled filter, and about filters that declare no guards', async () => {
  expect(await run(app, 'check', '--require', 'limits')).toMatchObject({
    code: 1,
    text: expect.stringContaining('No route has limits. The filters are: limit, guard.'),
  });
  expect((await run(createApp({ routes: [route('GET', '/', ok)] }), 'check')).text).toContain('guards: () => true');
});

test('what is left to a host is checked too', async () => {
  const gateway = createApp({ host: true, routes: [area('/admin', { filters: [guard] })] });
  expect(await failing(gateway)).toEqual(['* /{rest:.*}']);
  expect(await failing(gateway, '--allow', '* /{rest:.*}')).toEqual([]);
});

test('--require takes a binding, with or without its value, and a lifted one does not count', async () => {
  const lackingRole = await failing(shop, '--require', 'rolesAllowed');
  expect(lackingRole).toContain('GET /admin/export');
  expect(lackingRole).not.toContain('POST /books');
  expect(await failing(shop, '--require', 'rolesAllowed(admin)')).toEqual(
    expect.arrayContaining([...lackingRole, 'POST /books']),
  );
  expect(await failing(shop, '--require', 'rolesAllowed(admin)')).not.toContain('GET /admin/users');
  expect((await run(shop, 'check', '--require', 'Audit')).text).toMatch(
    /No route has Audit\..* The bindings are: .*Audited/,
  );
});

test('without --host-routes it says what it did not examine, and an --allow that is not needed fails nothing', async () => {
  const gateway = createApp({ host: true, providers: [guard], routes: [area('/admn', {})] });
  expect(await run(gateway, 'check', '--allow', '* /{rest:.*}')).toMatchObject({
    code: 0,
    text: `not needed  --allow '* /{rest:.*}'

2 routes checked: 0 failed. The host's routes and their guards were not checked.
Not examined: the host's own routes, and their guards, which can open or close any of them. Give --host-routes FILE to see each.
`,
  });
});
