import { createServer } from 'node:http';
import { protect } from '@sluice/adapter-node-http';
import * as auth from '@sluice/auth';
import { area, configure, createApp, type Filter, HostContext, reportOnly, route } from '@sluice/core';
import { guard } from '@sluice/hosts/express';
import express from 'express';
import { SignJWT } from 'jose';
import { describe, expect, test, vi } from 'vitest';
import { open } from '../../../test/support/sites.js';
import { run } from '../../inspect/test/support.js';
import { ada, build, guarded, json, OTHER_SECRET, problemsOf, SECRET, statusOf, whoIsCalling } from './support/app.js';

const { apiKey, authenticate, authenticateWith, authorize, bearer, permitAll } = auth;

const byKey = apiKey({ keys: { k: ada } });
const KEY = { 'x-api-key': 'k' };
const always = (name: string, more = {}) => ({ scheme: name, authenticate: () => ({ name }), ...more });
const own = (...list) => route('*', '/own', { bindings: [authenticateWith(...list)] }, whoIsCalling);
const from = (issuer: string, more = {}) => always('x', { nameSource: { owner: 'test', issuer, ...more } });

async function signedWith(secret: string) {
  const jwt = new SignJWT({ sub: 'ada' }).setProtectedHeader({ alg: 'HS256' }).setExpirationTime('1h');
  return { authorization: `Bearer ${await jwt.sign(new TextEncoder().encode(secret))}` };
}

describe('on a route', () => {
  const app = (usual, ...routes) => guarded(usual, { routes });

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
    expect(problemsOf(() => createApp({ routes: [own(byKey)] }))).toMatch(
      /"authenticateWith", but no filter enforces it on \* \/own\. Add authenticate\(\)/,
    );
  });

  test('it holds under configure, and refuses nothing under reportOnly', async () => {
    const statusUnder = (filter: Filter) =>
      statusOf(build({ providers: [filter], routes: [own(() => false)] }).get('/own', KEY));
    expect(await statusUnder(configure(authenticate([byKey]), { name: 'other' }))).toBe(401);
    expect(await statusUnder(reportOnly(authenticate([byKey])))).toBe(200);
  });

  test("OpenAPI gives each route its own list's credentials", async () => {
    const refresh = bearer({ key: SECRET, issuer: false, audience: false });
    const { paths } = (await run(app([byKey], own(refresh)).app, 'openapi')).json.document;
    expect([paths['/me'].get.security, paths['/own'].get.security]).toEqual([[{ apiKey: [] }], [{ bearer: [] }]]);
  });
});

describe('authenticators that are only there', () => {
  const app = (usual, list, ...providers) => guarded(usual, { providers, routes: [own(list)] });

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

  test.each([
    ['configure', (filter) => ({ providers: [configure(filter, { name: 'other' })] })],
    ['reportOnly', (filter) => ({ providers: [reportOnly(filter)] })],
    ["an area's filters", (filter) => ({ routes: [area('/own', { filters: [filter] })] })],
    ['two of them', (filter) => ({ providers: [filter, configure(authenticate([byKey]), { name: 'second' })] })],
  ])('see the response once, with authenticate under %s', async (_, place) => {
    const response = vi.fn();
    const { providers = [], routes = [] } = place(authenticate([byKey])) as { providers?: []; routes?: [] };
    const { get } = build({ providers, routes: [routes, own(always('x', { response }))] });
    expect([await statusOf(get('/own')), response.mock.calls.length]).toEqual([200, 1]);
  });

  test('need authenticate to serve their metadata', async () => {
    const resource = 'https://app.test/own';
    const tokens = bearer({ issuer: 'https://id.test', audience: resource, resource, sameUsers: true });
    expect(problemsOf(() => app([byKey], tokens))).toContain('nothing would serve the metadata');
    const { get } = build({
      providers: [authenticate([tokens]), authorize()],
      bindings: [authenticateWith(byKey)],
      routes: [own(tokens), route('GET', '/me', whoIsCalling)],
    });
    expect(await json(get('/.well-known/oauth-protected-resource/own'))).toMatchObject({ resource });
    expect([await statusOf(get('/me', KEY)), await statusOf(get('/own', KEY))]).toEqual([200, 401]);
  });

  test('must take the session of a login, in front of a host too', () => {
    const login = () => auth.formLogin({ session: auth.session({ secret: SECRET }), verify: () => ada });
    const make = (host) => createApp({ host, providers: [authenticate([byKey]), authorize(), login()] });
    expect(problemsOf(() => make(false))).toContain('SESSION_NOT_AUTHENTICATED');
    expect(problemsOf(() => make(true))).toContain('SESSION_NOT_AUTHENTICATED');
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

describe('in a guard of Express', () => {
  const hostWith = (providers, ...rules) =>
    protect(express(), createApp({ host: true, providers }))
      .get('/me', (_, response) => void response.send('me'))
      .post('/refresh', guard(rules), (_, response) => void response.send('new'));
  const POST = { method: 'POST', headers: { 'content-length': 0 } };

  test('a refresh token works only on its route, and an access token only elsewhere', async () => {
    const [access, refresh] = [SECRET, OTHER_SECRET].map((key) => bearer({ key, issuer: false, audience: false }));
    const { ask } = await open(
      createServer(hostWith([authenticate([access]), authorize()], authenticateWith(refresh))),
    );
    const statuses = async (headers) => [
      (await ask('/refresh', { ...POST, headers: { ...POST.headers, ...headers } })).status,
      (await ask('/me', { headers })).status,
    ];
    expect(await statuses(await signedWith(OTHER_SECRET))).toEqual([200, 401]);
    expect(await statuses(await signedWith(SECRET))).toEqual([401, 200]);
  });

  test('it is started before it is asked, and sees the responses of its route alone', async () => {
    let isStarted = false;
    const start = vi.fn(() => new Promise((done) => setTimeout(done, 20)).then(() => void (isStarted = true)));
    const response = vi.fn((_, { headers }) => headers.set('x-own', 'yes'));
    const binding = authenticateWith({ scheme: 'own', start, response, authenticate: () => isStarted && ada });
    const { ask } = await open(createServer(hostWith([authenticate([byKey]), authorize()], binding)));
    expect(await ask('/refresh', POST)).toMatchObject({ status: 200, headers: { 'x-own': 'yes' } });
    expect((await ask('/me', { headers: KEY })).status).toBe(200);
    expect([start.mock.calls.length, response.mock.calls.length]).toEqual([1, 1]);
  });

  test('names that may collide keep the host from listening', () => {
    const host = hostWith([authenticate([from('https://a.test')])], authenticateWith(from('https://b.test')));
    expect(problemsOf(() => host.listen(0, '127.0.0.1').close())).toContain('NAMES_MAY_COLLIDE');
  });

  test('an authenticate that is only in the guard is a 500 that names the fix', async () => {
    const onError = vi.fn();
    const host = protect(express(), createApp({ host: true, onError }));
    host.get('/', guard(authenticate([byKey]), authenticateWith(always('x'))), (_, response) => void response.end());
    expect((await (await open(createServer(host))).ask('/')).status).toBe(500);
    expect(String(onError.mock.calls[0][0])).toContain('Add it to providers');
  });
});

test('a dynamicFeature that is no function is refused', () => {
  const filter = { name: 'odd', request() {}, dynamicFeature: [] as never };
  expect(problemsOf(() => createApp({ providers: [filter] }))).toMatch(/filter "odd".*dynamicFeature/);
});

test.each([[[]], [[[]]], [[undefined]], [[{ scheme: 'x' }]]])('%j is refused', (given) => {
  expect(problemsOf(() => authenticateWith(...(given as never[])))).toContain('BAD_OPTION: authenticateWith');
});

test('with two authenticate filters, neither asks its own list', async () => {
  const second = configure(authenticate([always('second')]), { name: 'second' });
  const { get } = build({ providers: [authenticate([byKey]), second, authorize()], routes: [own(() => undefined)] });
  expect(await statusOf(get('/own', KEY))).toBe(401);
});
