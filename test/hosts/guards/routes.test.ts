import { allowIf, authenticated, permitAll, rolesAllowed } from '@sluice/auth';
import { area, createApp, key, passOn, Principal, route } from '@sluice/core';
import { cors, corsPolicy, rateLimit, rateLimited } from '@sluice/filters';
import { describe, expect, test } from 'vitest';
import { AS, HOSTS, keys, policy, statuses } from './support.js';

const admins = [rolesAllowed('admin')];

describe.each(HOSTS)('$name', ({ name, serve }) => {
  test('each route has the rule beside it, and one with none is closed', async () => {
    const ran = [];
    const tasks = [
      ['get', '/tasks', [permitAll]],
      ['get', '/tasks/:id'],
      ['delete', '/tasks/:id', admins],
    ];
    const site = await serve(policy(), tasks, ran);

    expect(await statuses(site, 'GET /tasks')).toEqual([200, 200, 200]);
    expect(await statuses(site, 'HEAD /tasks')).toEqual([200, 200, 200]);
    expect(await statuses(site, 'GET /tasks/1')).toEqual([401, 200, 200]);
    expect(await statuses(site, 'DELETE /tasks/1')).toEqual([401, 403, 200]);
    expect(await statuses(site, 'GET /nothing')).toEqual([401, 404, 404]);
    expect(ran).toHaveLength(9);
  });

  test("a router's guard holds for its routes, and a nearer permitAll lifts it", async () => {
    const site = await serve(policy(), [
      {
        prefix: '/admin',
        rules: admins,
        routes: [
          ['get', '/stats'],
          ['get', '/help', [permitAll]],
        ],
      },
      {
        prefix: '/open',
        rules: [permitAll],
        routes: [
          ['get', '/page'],
          ['post', '/page', admins],
        ],
      },
      ['get', '/me'],
    ]);

    expect(await statuses(site, 'GET /admin/stats')).toEqual([401, 403, 200]);
    expect(await statuses(site, 'GET /admin/help')).toEqual([200, 200, 200]);
    expect(await statuses(site, 'GET /open/page')).toEqual([200, 200, 200]);
    expect(await statuses(site, 'POST /open/page')).toEqual([401, 403, 200]);
    expect(await statuses(site, 'GET /me')).toEqual([401, 200, 200]);
  });

  test("request.param reads the host's parameters, those of its mounts too", async () => {
    const isOwner = allowIf(
      (principal, request) => `${request.param('org')}/${request.param('user')}` === `a b/${principal.name}`,
    );
    const site = await serve(policy(), [{ prefix: '/orgs/:org', routes: [['get', '/users/:user', [isOwner]]] }]);

    expect(await statuses(site, 'GET /orgs/a%20b/users/mia')).toEqual([401, 200, 403]);
  });

  test('a rate limit counts a request once, for its own route', async () => {
    const limited = [permitAll, rateLimited({ limit: 2, windowMs: 60_000 })];
    const site = await serve(policy({ providers: [rateLimit({})] }), [
      ['get', '/a/:id', limited],
      ['get', '/b', limited],
    ]);
    const got = [];
    for (const path of ['/a/1', '/a/2', '/a/3', '/b']) got.push((await site.ask(path)).status);

    expect(got).toEqual([200, 200, 429, 200]);
  });

  test('a filter in a guard is started, and sees the request, the body and the response', async () => {
    const seen = [];
    const audit = {
      name: 'audit',
      start: () => void seen.push('start'),
      request: async (request) =>
        void seen.push(`${request.route.method} ${request.route.path} ${await request.body.text()}`),
      response: (_, { headers }) => headers.set('x-audit', 'yes'),
    };
    const site = await serve(policy(), [['post', '/notes/:id', [audit]]]);
    const headers = { ...AS.member, 'content-type': 'text/plain' };

    expect(await site.ask('/notes/1', { method: 'POST', headers, body: 'hi' })).toMatchObject({
      status: 200,
      headers: { 'x-audit': 'yes' },
    });
    expect(seen).toEqual(['start', 'POST /notes/:id hi']);
  });

  test('an open app closes a part with `authenticated`', async () => {
    const site = await serve(policy({ bindings: [permitAll] }), [
      ['get', '/'],
      ['get', '/me', [authenticated]],
    ]);

    expect(await statuses(site, 'GET /')).toEqual([200, 200, 200]);
    expect(await statuses(site, 'GET /me')).toEqual([401, 200, 200]);
  });

  test('a route opens an area only if it is written under it', async () => {
    const app = policy({ routes: [area('/admin', { bindings: admins })] });
    const site = await serve(app, [
      ['get', '/admin/help', [permitAll]],
      ['get', '/:a/:b', [permitAll]],
    ]);

    expect(await statuses(site, 'GET /admin/help')).toEqual([200, 200, 200]);
    expect(await statuses(site, 'GET /admin/stats')).toEqual([401, 403, 200]);
    expect(await statuses(site, 'GET /x/y')).toEqual([200, 200, 200]);
  });

  test("a passOn route for one method changes no other of the host's", async () => {
    const routes = [
      route('DELETE', '/tasks/{id}', { bindings: admins }, passOn),
      route('GET', '/files/{path}', { bindings: [permitAll] }, passOn),
    ];
    const site = await serve(policy({ routes }), [
      ['get', '/tasks/:id'],
      ['delete', '/tasks/:id'],
      ['post', '/files/upload'],
    ]);

    expect(await statuses(site, 'GET /tasks/1')).toEqual([401, 200, 200]);
    expect(await statuses(site, 'GET /tasks/1.json')).toEqual([401, 200, 200]);
    expect(await statuses(site, 'DELETE /tasks/1')).toEqual([401, 403, 200]);
    expect(await statuses(site, 'POST /files/upload')).toEqual([401, 200, 200]);
  });

  test('an open passOn route lets nobody into an earlier route that takes its path', async () => {
    const routes = [
      route('GET', '/posts/latest', { bindings: [permitAll] }, passOn),
      route('GET', '/posts/{id}', { bindings: admins }, passOn),
    ];
    const site = await serve(policy({ routes }), [
      ['get', '/posts/:id'],
      ['get', '/posts/latest'],
    ]);

    // Fastify takes the most specific route, and the others the first.
    expect(await statuses(site, 'GET /posts/latest')).toEqual(name === 'Fastify' ? [200, 200, 200] : [401, 403, 200]);
  });

  test("a preflight that Sluice answers goes by the route's corsPolicy", async () => {
    const app = policy({ providers: [cors({ origins: ['https://a.test'] })] });
    const site = await serve(app, [['put', '/feed', [corsPolicy({ origins: '*' })]]]);
    const headers = { origin: 'https://b.test', 'access-control-request-method': 'PUT' };

    expect((await site.ask('/feed', { method: 'OPTIONS', headers })).headers['access-control-allow-origin']).toBe('*');
  });

  // Nothing tells toMiddleware, or an app that is given to createServer, that a server listens.
  const isCheckedAtFirstRequest = /toMiddleware|Express.*the app|Koa, by the app/.test(name);

  test.each([
    [
      'a role that nothing enforces',
      { providers: [keys()] },
      admins,
      /UNHEEDED_BINDING: the guard of GET \/admin\/x.*authorize\(\)/,
    ],
    [
      'a key that nothing provides',
      {},
      [{ name: 'tenant', needs: [key('t'), Principal], request() {} }],
      /KEY_NOT_PROVIDED/,
    ],
    ['a misspelt area', { routes: [area('/amdin', {})] }, undefined, /MISSPELT_AREA: area \/amdin .* has \/admin/],
  ])('%s is found at the start', async (_, options, rules, message) => {
    const [errors, ran] = [[], []];
    const app = createApp({ host: true, onError: (error) => errors.push(error), ...options });
    const start = async () =>
      serve(
        app,
        [
          ['get', '/admin/x', rules],
          ['get', '/'],
        ],
        ran,
      );
    if (!isCheckedAtFirstRequest) return expect(start()).rejects.toThrow(message);

    expect(await statuses(await start(), 'GET /')).toEqual([500, 500, 500]);
    expect(errors[0].message).toMatch(message);
    expect(ran).toEqual([]);
  });
});
