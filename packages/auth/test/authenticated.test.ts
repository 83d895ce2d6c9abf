import { apiKey, authenticate, authenticated, authorize, permitAll, rolesAllowed } from '@sluice/auth';
import { area, createApp, route } from '@sluice/core';
import { expect, test } from 'vitest';
import { project, run } from '../../inspect/test/support.js';
import { build, problemsOf, statusOf } from './support/app.js';

const { file } = project();
const ok = () => 'ok';
const providers = [authenticate([apiKey({ keys: { k: { name: 'bob' } } })]), authorize()];
const openApp = (bindings) =>
  build({ providers, bindings: [permitAll], routes: [route('GET', '/me', { bindings }, ok)] });

test.each([
  ['closes a part of an open app', [], [authenticated], [401, 200]],
  ['is inherited', [authenticated], [], [401, 200]],
  ['is lifted by a nearer permitAll', [authenticated], [permitAll], [200, 200]],
  ['holds beside permitAll', [], [permitAll, authenticated], [401, 200]],
  ['lifts no role', [rolesAllowed('admin')], [authenticated], [401, 403]],
])('authenticated %s', async (_, outer, own, statuses) => {
  const { get } = build({
    providers,
    bindings: [permitAll],
    routes: [area('/a', { bindings: outer }), route('GET', '/a/b', { bindings: own }, ok)],
  });
  expect([await statusOf(get('/a/b')), await statusOf(get('/a/b', { 'x-api-key': 'k' }))]).toEqual(statuses);
});

test('it does not build without authorize', () => {
  const routes = [route('GET', '/me', { bindings: [authenticated] }, ok)];
  expect(problemsOf(() => createApp({ routes }))).toMatch(/"authenticated", but no filter enforces it.*authorize\(\)/);
});

test('audits show that it asks for a signed-in caller', async () => {
  const { app } = openApp([authenticated]);
  expect((await run(app, 'routes')).text).toMatch(/\/me.*signed in/);
  const snapshot = file('chains.json');
  await run(openApp([]).app, 'diff', snapshot, '--update');
  expect((await run(app, 'diff', snapshot)).text).toMatch(/narrower +GET \/me is now guarded by authorize/);
  expect((await run(app, 'check')).code).toBe(0);
  expect((await run(app, 'openapi')).json.document).toMatchObject({
    paths: { '/me': { get: { security: [{ apiKey: [] }] } } },
  });
});
