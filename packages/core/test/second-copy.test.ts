import * as ours from '@sluice/core';
import { expect, test, vi } from 'vitest';
import { appOf, build, problemsOf, send, throwing } from './support/app.js';

// As when a library brings its own installation of core.
vi.resetModules();
const theirs = await import('@sluice/core');

test('the copy is really a second one', () => {
  expect(theirs.HttpError).not.toBe(ours.HttpError);
});

test('R82: its Replies are responses, from a handler and from a guard', async () => {
  const guard: ours.Filter = { name: 'guard', request: (request) => request.abortWith(theirs.reply(401)) };

  expect(await send(appOf(() => theirs.redirect('/login')))).toMatchObject({
    status: 303,
    headers: { location: '/login' },
  });
  expect((await send(appOf(() => 'secret', guard))).status).toBe(401);
});

test('R82: a Reply that was spread is checked again', async () => {
  expect((await send(appOf(() => ({ ...ours.reply(200), status: 403 })))).status).toBe(403);
});

test.each([
  ['theirs', 'ours', theirs, ours],
  ['ours', 'theirs', ours, theirs],
])('R82: an HttpError of %s meets the mappers of %s', async (_, __, thrower, catcher) => {
  const handler = throwing(new thrower.HttpError(403));

  expect((await send(appOf(handler))).status).toBe(403);
  expect(
    (
      await send(
        appOf(
          handler,
          catcher.mapper(403, () => catcher.reply(404)),
        ),
      )
    ).status,
  ).toBe(404);
  expect(
    (
      await send(
        appOf(
          handler,
          catcher.mapper(catcher.HttpError, () => catcher.reply(410)),
        ),
      )
    ).status,
  ).toBe(410);
});

test('R82: its bindings, keys and routes work, and both copies share Principal', async () => {
  const Secured = theirs.binding('Secured');
  const Tenant = theirs.key<string>('tenant');
  const login: ours.Filter = {
    name: 'login',
    bindings: [Secured],
    provides: [theirs.Principal, Tenant],
    request(request) {
      request.set(theirs.Principal, { name: 'ada', roles: [], scheme: 'test' });
      request.set(Tenant, 'acme');
    },
  };
  const me = theirs.route('GET', '/', { bindings: [Secured], needs: [ours.Principal, Tenant] }, (request) => [
    request.require(ours.Principal).name,
    request.require(Tenant),
  ]);

  expect((await send(build({ providers: [theirs.configure(login, { priority: 1 })], routes: [me] }))).json).toEqual([
    'ada',
    'acme',
  ]);
});

test('R82: its passOn is known for what it is', () => {
  expect(problemsOf({ routes: [ours.route('GET', '/', theirs.passOn)] })).toMatchObject([
    { code: 'PASS_ON_WITHOUT_HOST' },
  ]);
});
