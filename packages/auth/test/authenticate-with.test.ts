import * as auth from '@sluice/auth';
import { area, configure, createApp, type Filter, HostContext, reportOnly, route } from '@sluice/core';
import { SignJWT } from 'jose';
import { describe, expect, test, vi } from 'vitest';
import { run } from '../../inspect/test/support.js';
import { ada, build, guarded, json, OTHER_SECRET, problemsOf, SECRET, statusOf, whoIsCalling } from './support/app.js';

const { apiKey, authenticate, authenticateWith, authorize, bearer, permitAll, routeAuthenticators } = auth;

const byKey = apiKey({ keys: { k: ada } });
const KEY = { 'x-api-key': 'k' };
const always = (name: string, more = {}) => ({ scheme: name, authenticate: () => ({ name }), ...more });
const own = (...list) => route('*', '/own', { bindings: [authenticateWith(...list)] }, whoIsCalling);
const from = (issuer: string, more = {}) => always('x', { nameSource: { owner: 'test', issuer, ...more } });

async function signedWith(secret: string) {
  const jwt = new SignJWT({ sub: 'ada' }).setProtectedHeader({ alg: 'HS256' }).setExpirationTime('1h');
  return { authorization: `Bearer ${await jwt.sign(new TextEncoder().encode(secret))}` };
}

describe.each([
  ['alone', () => []],
  ['with routeAuthenticators', () => [routeAuthenticators()]],
])('%s', (_, more) => {
  const app = (usual, ...routes) => guarded(usual, { providers: more(), routes });

  test('a refresh token works only on its route, and an access token only elsewhere', async () => {
    const [access, refresh] = [SECRET, OTHER_SECRET].map((key) => bearer({ key, issuer: false, audience: false }));
    const { get } = app([access], own(refresh));
    const statuses = async (headers) => [await statusOf(get('/own', headers)), await statusOf(get('/me', headers))];
    expect(await statuses(await signedWith(OTHER_SECRET))).toEqual([200, 401]);
    expect(await statuses(await signedWith(SECRET))).toEqual([401, 200]);
  });

  test('the nearest wins, and ignoreCredentials wins over it', async () => {
    const { get } = app(
      [byKey],
      area('/a', { bindings: [authenticateWith([() => undefined, always('area')])] }),
      route('GET', '/a/1', whoIsCalling),
      route('GET', '/a/2', { bindings: [authenticateWith(() => undefined, always('route'))] }, whoIsCalling),
      route('GET', '/a/3', { bindings: [permitAll, auth.ignoreCredentials] }, whoIsCalling),
    );
    const names = await Promise.all([1, 2, 3].map(async (at) => (await json(get(`/a/${at}`, KEY))).name));
    expect(names).toEqual(['area', 'route', 'nobody']);
  });

  test.each([undefined, false])("a 401 has only the route's challenges", async (verdict) => {
    const { get } = app([byKey], own({ scheme: 'own', challenge: 'Own', authenticate: () => verdict }));
    const response = await get('/own', KEY);
    expect([response.status, response.headers.get('www-authenticate')]).toEqual([401, 'Own']);
  });

  test('it is started once, before it is asked', async () => {
    let isStarted = false;
    const start = vi.fn(() =>
      new Promise<void>((resolve) => setTimeout(resolve, 5)).then(() => void (isStarted = true)),
    );
    const { get } = app([byKey], own({ scheme: 'own', start, authenticate: () => isStarted && ada }));
    expect(await Promise.all([statusOf(get('/own')), statusOf(get('/own'))])).toEqual([200, 200]);
    expect(await statusOf(get('/own'))).toBe(200);
    expect(start).toHaveBeenCalledOnce();
  });

  test('of the usual authenticators, only those that it names see the response, once', async () => {
    const [kept, dropped] = [vi.fn(), vi.fn()];
    const usual = [always('kept', { response: kept }), always('dropped', { response: dropped })];
    expect(await statusOf(app(usual, own(usual[0])).get('/own'))).toBe(200);
    expect([kept.mock.calls.length, dropped.mock.calls.length]).toEqual([1, 0]);
  });

  test('it does not build where no authenticate runs', () => {
    expect(problemsOf(() => createApp({ providers: more(), routes: [own(byKey)] }))).toMatch(
      /"authenticateWith", but no filter enforces it on \* \/own\. Add authenticate\(\)/,
    );
  });

  test('it holds under configure, and refuses nothing under reportOnly', async () => {
    const statusUnder = (filter: Filter) =>
      statusOf(build({ providers: [filter, more()], routes: [own(() => false)] }).get('/own', KEY));
    expect(await statusUnder(configure(authenticate([byKey]), { name: 'other' }))).toBe(401);
    expect(await statusUnder(reportOnly(authenticate([byKey])))).toBe(200);
  });

  test("OpenAPI gives each route its own list's credentials", async () => {
    const refresh = bearer({ key: SECRET, issuer: false, audience: false });
    const { paths } = (await run(app([byKey], own(refresh)).app, 'openapi')).json.document;
    expect([paths['/me'].get.security, paths['/own'].get.security]).toEqual([[{ apiKey: [] }], [{ bearer: [] }]]);
  });
});

describe('without routeAuthenticators', () => {
  test.each([
    ['response', always('x', { response() {} })],
    ['needs', always('x', { needs: [HostContext] })],
    ['protects', always('x', { protects: { resource: 'https://app.test', issuer: 'https://id.test', scopes: [] } })],
    ['a prefix', from('https://id.test', { namePrefix: 'x:' })],
  ])('an authenticator with %s is a 500 that names the fix', async (_, authenticator) => {
    const { get, takeErrors } = guarded([byKey], { routes: [own(authenticator)] });
    expect([await statusOf(get('/own')), await statusOf(get('/own'))]).toEqual([500, 500]);
    expect(takeErrors()[0].message).toContain('Add routeAuthenticators() to providers');
  });

  test('names that may collide close the route', async () => {
    const { get, takeErrors } = guarded([from('https://a.test')], { routes: [own(from('https://b.test'))] });
    expect([await statusOf(get('/own')), await statusOf(get('/own'))]).toEqual([500, 500]);
    expect(takeErrors()[0].message).toContain('can give two people the same name');
  });

  test('a failed start closes the route, and is tried again', async () => {
    const start = vi.fn().mockRejectedValueOnce(new Error('not yet'));
    const { get, takeErrors } = guarded([byKey], { routes: [own(always('x', { start }))] });
    expect([await statusOf(get('/own')), await statusOf(get('/own'))]).toEqual([500, 200]);
    expect(takeErrors()).toHaveLength(1);
  });
});

describe('routeAuthenticators', () => {
  const app = (usual, list, ...providers) =>
    guarded(usual, { providers: [routeAuthenticators(), providers], routes: [own(list)] });

  test('starts them with the app', async () => {
    const failing = always('x', { start: () => Promise.reject(new Error('bad key')) });
    await expect(app([byKey], failing).app.start()).rejects.toThrow('bad key');
  });

  test('refuses names that may collide, and reserves a prefix on every route', async () => {
    expect(problemsOf(() => app([from('https://a.test')], from('https://b.test')))).toContain('NAMES_MAY_COLLIDE');
    const impostor = { ...from('https://a.test'), authenticate: () => ({ name: 'b:ada' }) };
    const { get, takeErrors } = app([impostor], from('https://b.test', { namePrefix: 'b:' }));
    expect(await json(get('/own'))).toMatchObject({ name: 'b:x' });
    expect(await statusOf(get('/me'))).toBe(401);
    expect(takeErrors()).toHaveLength(1);
  });

  test('compares the names of a route that turns up after createApp', () => {
    const feature = routeAuthenticators();
    guarded([from('https://a.test')], { providers: [feature] });
    const [, perRoute] = feature['parts'].providers;
    const late = { bindings: [{ ...authenticateWith(from('https://b.test')), depth: 0 }] };
    expect(problemsOf(() => perRoute.attach(late))).toContain('NAMES_MAY_COLLIDE');
  });

  test('serves their metadata', async () => {
    const resource = 'https://app.test/own';
    const { get } = app([byKey], bearer({ issuer: 'https://id.test', audience: resource, resource }));
    expect(await json(get('/.well-known/oauth-protected-resource/own'))).toMatchObject({ resource });
  });

  test('gives only their routes their needs', () => {
    const { routes } = app(
      [byKey],
      auth.hostUser(() => ada, { keepPrivate: false }),
    ).app.describe({ policies: true });
    const waiting = routes.filter(({ filters }) => filters.some(({ source }) => source?.needs?.includes(HostContext)));
    expect(waiting.map(({ path }) => path)).toEqual(['/own']);
  });

  test("sends browsers to a session's login only from its routes, and keeps those private", async () => {
    const sessions = auth.session({ secret: SECRET });
    const { get, send } = app([byKey], sessions, auth.formLogin({ session: sessions, verify: () => ada }));
    const page = { accept: 'text/html' };
    expect((await get('/own', page)).headers.get('location')).toBe('/login?returnTo=%2Fown');
    expect(await statusOf(get('/me', page))).toBe(401);
    const login = await send('/login', { method: 'POST', body: new URLSearchParams({ username: 'a', password: 'b' }) });
    const cookie = login.headers
      .getSetCookie()
      .map((each) => each.split(';')[0])
      .join('; ');
    const response = await get('/own', { cookie });
    expect([response.status, response.headers.get('cache-control')]).toEqual([200, 'private, no-store']);
    expect(await statusOf(get('/me', { cookie }))).toBe(401);
  });
});

test.each([[[]], [[[]]], [[undefined]], [[{ scheme: 'x' }]]])('%j is refused', (given) => {
  expect(problemsOf(() => authenticateWith(...(given as never[])))).toContain('BAD_OPTION: authenticateWith');
});

test('with two authenticate filters, neither asks its own list', async () => {
  const second = configure(authenticate([always('second')]), { name: 'second' });
  const { get } = build({ providers: [authenticate([byKey]), second, authorize()], routes: [own(() => undefined)] });
  expect(await statusOf(get('/own', KEY))).toBe(401);
});
