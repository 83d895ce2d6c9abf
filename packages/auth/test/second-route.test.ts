// When a host's request reaches a second route, the engine clears the keys that filters provide and runs them again.

import { authenticate, authenticateWith, authorize, ignoreCredentials, scopesRequired } from '@sluice/auth';
import { createApp, type HttpError, Principal, type RequestContext, route } from '@sluice/core';
import { expect, test } from 'vitest';
import { ada } from './support/app.js';

const finding = (scheme: string, found?, more = {}) => ({
  scheme,
  challenge: scheme,
  authenticate: () => found,
  ...more,
});

function challengeAfter(usual, bindings) {
  const [asking, guard] = [authenticate([usual]), authorize()];
  const routes = [route('GET', '/first', () => ''), route('GET', '/second', { bindings }, () => '')];
  const app = createApp({ providers: [asking, guard], routes });
  const values = new Map();
  const on = (path: string) =>
    ({
      route: app.match('GET', path),
      headers: new Map(),
      get: values.get.bind(values),
      set: values.set.bind(values),
    }) as unknown as RequestContext;
  void asking.request!(on('/first'));
  values.delete(Principal);
  void asking.request!(on('/second'));
  try {
    return guard.request!(on('/second'));
  } catch (error) {
    return new Headers((error as HttpError).headers as Record<string, string>).get('www-authenticate');
  }
}

test("a 401 has none of the first route's challenges", () => {
  expect(challengeAfter(finding('First'), [authenticateWith(finding('Second'))])).toBe('Second');
  expect(challengeAfter(finding('First'), [ignoreCredentials])).toBe('Custom');
});

test("the first route's caller is a stranger to the second's authenticators", () => {
  expect(challengeAfter(finding('First', ada), [authenticateWith(finding('Second'))])).toBe('Second');
});

test("a 403 does not have the first route's scope challenge", () => {
  const first = finding('First', ada, { scopeChallenge: () => 'First' });
  expect(challengeAfter(first, [authenticateWith(finding('Second', ada)), scopesRequired('a')])).toMatch(/^Bearer /);
});
