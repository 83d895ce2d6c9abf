// A framework that Sluice has never heard of, taught to it on the public API alone.

import { createServer } from 'node:http';
import { protect } from '@sluice/adapter-node-http';
import { allowIf, permitAll, rolesAllowed } from '@sluice/auth';
import { addFramework, findHost, guardOf, passageOf, waitWithCallback, withRules } from '@sluice/hosts';
import { readPattern } from '@sluice/hosts/paths';
import { expect, test } from 'vitest';
import { open } from '../../support/sites.js';
import { policy, statuses } from './support.js';

/** Routes are [method, pattern, ...handlers], and a pattern may end in one parameter. */
function tiny(routes) {
  const listener = (request, response) => {
    const route = routes.find((each) => each[0] === request.method && paramsOf(each[1], request.url));
    if (route === undefined) return void response.writeHead(404).end();
    listener.beforeRoute(route, request, () => route.slice(2).forEach((handler) => handler(request, response)));
  };
  return Object.assign(listener, { tinyRoutes: routes, beforeRoute: (_route, _request, run) => run() });
}

function paramsOf(pattern, path) {
  const [start, name] = pattern.split(':');
  if (name === undefined) return path === pattern ? {} : undefined;
  return path.startsWith(start) ? { [name]: path.slice(start.length) } : undefined;
}

const guard = (...rules) => withRules(rules, () => () => {});

function hostFor(app) {
  const stopOf = ([method, pattern, ...handlers]) => ({
    kind: 'route',
    method,
    paths: readPattern(pattern, 'express5'),
    guards: handlers.flatMap((handler) => guardOf(handler) ?? []),
    match: (path) => paramsOf(pattern, path) && { params: paramsOf(pattern, path) },
  });
  const stops = new Map(app.tinyRoutes.map((route) => [route, stopOf(route)]));
  return {
    stops: () => [...stops.values()],
    methodOf: ({ method }) => method,
    pathOf: ({ url }) => url,
    attach() {
      app.beforeRoute = (route, request, proceed) => {
        const passage = Object.assign(passageOf(request), { context: request });
        const due = passage.reach(passage.placeOf(stops.get(route)), paramsOf(route[1], request.url));
        if (due === undefined) proceed();
        else waitWithCallback(passage, due, { proceed, fail: () => request.destroy(), run: (_, done) => done() });
      };
    },
  };
}

const hosts = new WeakMap();
addFramework({
  name: 'tiny',
  hostOf(value) {
    if (value?.tinyRoutes !== undefined && !hosts.has(value)) hosts.set(value, hostFor(value));
    return hosts.get(value);
  },
});

const ok = (_, response) => response.end('ok');
const isOwner = allowIf(({ name }, request) => name === request.param('user'));
const host = () =>
  tiny([
    ['GET', '/', guard(permitAll), ok],
    ['GET', '/users/:user', guard(isOwner), ok],
    ['DELETE', '/users/:user', guard(rolesAllowed('admin')), ok],
    ['GET', '/me', ok],
  ]);

test('protect finds it, and its guards hold', async () => {
  const site = await open(protect(createServer(host()), policy()));

  expect(await statuses(site, 'GET /')).toEqual([200, 200, 200]);
  expect(await statuses(site, 'GET /users/mia')).toEqual([401, 200, 403]);
  expect(await statuses(site, 'DELETE /users/mia')).toEqual([401, 403, 200]);
  expect(await statuses(site, 'GET /me')).toEqual([401, 200, 200]);
  expect(await statuses(site, 'GET /nothing')).toEqual([401, 404, 404]);
});

test('its routes are listed', () => {
  const listed = findHost(policy(), host()).list();

  expect(listed.map(({ method, path }) => `${method} ${path}`)).toEqual([
    'GET /',
    'GET /users/:user',
    'DELETE /users/:user',
    'GET /me',
  ]);
});
