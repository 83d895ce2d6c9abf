import { authenticate, authorize, hostUser, permitAll } from '@sluice/auth';
import { type Filter, HostContext, type RequestContext, route } from '@sluice/core';
import { expect, test, vi } from 'vitest';
import { ada, build, json, problemsOf, statusOf, whoIsCalling } from './support/app.js';

const userOf = ({ user }) => user;
const crossSite = { method: 'POST', headers: { 'sec-fetch-site': 'cross-site', origin: 'https://other.test' } };

function behind(context: unknown, authenticator = hostUser(userOf)) {
  const host: Filter = { name: 'host', preMatch: (request) => request.set(HostContext, context) };
  return build({
    providers: [host, authenticate([authenticator]), authorize()],
    routes: [route('*', '/open', { bindings: [permitAll] }, whoIsCalling), route('*', '/me', whoIsCalling)],
  });
}

test.each([userOf, async (context) => context.user])(
  "the host's user is the caller, and is kept out of caches",
  async (identify) => {
    const response = await behind({ user: ada }, hostUser(identify)).get('/me');
    expect(response.headers.get('cache-control')).toBe('private, no-store');
    expect(await json(response)).toEqual({ ...ada, scheme: 'session' });
  },
);

test.each([undefined, null, false])('%s is a stranger, and no wrong credentials', async (user) => {
  const { get } = behind({ user });
  expect([await statusOf(get('/me')), await statusOf(get('/open'))]).toEqual([401, 200]);
});

test('with no context of a host, the caller is a stranger and identify is not asked', async () => {
  const identify = vi.fn(() => ada);
  expect(await statusOf(behind(undefined, hostUser(identify)).get('/me'))).toBe(401);
  expect(identify).not.toHaveBeenCalled();
});

test('identify gets both requests, and a synchronous one makes no promise', () => {
  const [context, identify] = [{}, vi.fn(() => ada)];
  const request = { get: () => context } as unknown as RequestContext;
  expect(hostUser(identify, { csrf: false, keepPrivate: false }).authenticate(request)).toBe(ada);
  expect(identify).toHaveBeenCalledWith(context, request);
});

test("a forged request is a 403, or on an open route a stranger's", async () => {
  const { send } = behind({ user: ada });
  expect(await statusOf(send('/me', crossSite))).toBe(403);
  expect(await json(send('/open', crossSite))).toEqual({ name: 'nobody' });
});

test.each([{ csrf: false }, { trustedOrigins: ['https://other.test'] }])('%o lets it in', async (options) => {
  expect(await statusOf(behind({ user: ada }, hostUser(userOf, options)).send('/me', crossSite))).toBe(200);
});

test('keepPrivate: false leaves Cache-Control out', async () => {
  const response = await behind({ user: ada }, hostUser(userOf, { keepPrivate: false })).get('/me');
  expect(response.headers.has('cache-control')).toBe(false);
});

test('it needs a function', () => {
  expect(problemsOf(() => hostUser(undefined as never))).toContain('hostUser: identify');
});

test('authenticate needs what its authenticators do', () => {
  expect(authenticate([hostUser(userOf), hostUser(userOf)]).needs).toEqual([HostContext]);
  expect(authenticate([() => ada]).needs).toBeUndefined();
});
