import { binding, type Filter, group, key, route } from '@sluice/core';
import { expect, test } from 'vitest';
import { problemsOf } from './support/app.js';

const User = key<string>('user');
const hook = () => {};
const ok = () => 'ok';
const login = (settings: Partial<Filter>): Filter => ({ name: 'login', provides: [User], ...settings });
const roles = (settings: Partial<Filter>): Filter => ({ name: 'roles', priority: 2000, needs: [User], ...settings });
const problemsWith = (...providers: Filter[]) => problemsOf({ providers, routes: [route('GET', '/books', ok)] });

test.each([
  ['a lower priority', [roles({ request: hook }), login({ request: hook, priority: 1000 })]],
  ['the same priority, registered first', [login({ request: hook, priority: 2000 }), roles({ request: hook })]],
  ['an earlier phase', [roles({ request: hook }), login({ preMatch: hook, priority: 9000 })]],
  ['the way in, for the way out', [roles({ response: hook }), login({ request: hook, priority: 9000 })]],
  ['the adapter', [roles({ request: hook, needs: [key('env', { fromAdapter: true })] })]],
])('R81: a key may come from %s', (_, providers) => {
  expect(problemsWith(...providers)).toEqual([]);
});

test.each([
  ['no filter there provides it', [roles({ request: hook })]],
  ['no filter there provides it', [roles({ request: hook, provides: [User] })]],
  ['no filter there provides it', [roles({ request: hook }), login({ preMatch: hook, provides: [key('user')] })]],
  [
    'no filter there provides it',
    [roles({ request: hook }), login({ request: hook, priority: 1, bindings: [binding('Secured')] })],
  ],
  [
    'runs later (priority 5000). Move it forward: configure(filter, { priority: 1999 })',
    [login({ request: hook }), roles({ request: hook })],
  ],
  ['runs in a later phase', [login({ request: hook, priority: 1 }), roles({ preMatch: hook })]],
  ['runs in a later phase', [login({ response: hook, priority: 1 }), roles({ request: hook })]],
])('R81: KEY_NOT_PROVIDED: %s (%#)', (why, providers) => {
  const problems = problemsWith(...providers);

  expect(problems).toEqual([{ code: 'KEY_NOT_PROVIDED', message: expect.stringContaining(why) }]);
  expect(problems[0].message).toContain('on GET /books, filter "roles" (priority 2000) needs the key "user"');
});

test("R81: a handler's needs, its group's included, are checked on the routes that a provider skips", () => {
  const Public = binding('Public');
  const routes = [route('GET', '/me', ok), route(['GET', 'PUT'], '/open', { bindings: [Public] }, ok)];

  expect(
    problemsOf({
      providers: [login({ request: hook, unless: [Public] })],
      routes: [group('', { needs: [User] }, routes)],
    }),
  ).toEqual([
    { code: 'KEY_NOT_PROVIDED', message: expect.stringContaining('on GET /open and 1 more, the handler needs') },
  ]);
});
