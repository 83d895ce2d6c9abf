// What check finds in a host's module, and what excuses it.

import Router from '@koa/router';
import { toMiddleware } from '@sluice/adapter-node-http';
import { permitAll } from '@sluice/auth';
import { type App, passOn, route } from '@sluice/core';
import { findNodeHost } from '@sluice/hosts/node';
import express5 from 'express';
import express4 from 'express4';
import { Hono } from 'hono';
import Koa from 'koa';
import { describe, expect, test } from 'vitest';
import { Allowances } from '../src/audit/allowances.js';
import { auditOf } from '../src/audit/audit.js';
import { findingsOf } from '../src/audit/findings.js';
import { listingOf } from '../src/hosts/load.js';
import { Baseline } from '../src/snapshot/baseline.js';
import { ok, run, secured } from './support.js';

const open = { bindings: [permitAll] };
const gateway = (...routes) => secured({ host: true, routes });
const openToAll = secured({ host: true, ...open });
const listed = (app: App, host: unknown) => listingOf(findNodeHost(app, host)!);

function found(app: App, host: unknown, ...allowed: string[]) {
  const { entries } = findingsOf(auditOf(app, listed(app, host)), [], new Allowances(allowed), new Baseline());
  return entries.map(({ finding, name }) => `${finding} ${name}`);
}

describe.each([
  [4, express4],
  [5, express5],
])('in Express %i, toMiddleware', (_, express) => {
  const fault = ['MOUNTED_UNDER_PATH'];
  test.each([
    ['under a path', (host, sluice) => host.use('/v2', sluice), fault],
    ['in a router under a path', (host, sluice) => host.use('/api', express.Router().use(sluice)), fault],
    ['in a sub-app under a path', (host, sluice) => host.use('/api', express().use(sluice)), fault],
    ['under a path in a router', (host, sluice) => host.use(express.Router().use('/v2', sluice)), fault],
    ['inside a route', (host, sluice) => host.all(/.*/, sluice), fault],
    ['at the root and under a path', (host, sluice) => host.use(sluice).use('/v2', sluice), fault],
    ['at the root', (host, sluice) => host.use(sluice), []],
    ['at an empty path', (host, sluice) => host.use('', sluice), []],
    ['in a router at the root', (host, sluice) => host.use('/', express.Router().use(sluice)), []],
  ])('%s', (_where, mount, codes) => {
    const app = gateway();
    const host = mount(express(), toMiddleware(app)).get('/api/a', ok);
    expect(listed(app, host).faults.map(({ code }) => code)).toEqual(codes);
  });
});

test('permitAll on a wildcard that is passed on is no allowance', async () => {
  const app = gateway(route('*', '/{rest:.*}', open, passOn), route('GET', '/own/{rest:.*}', open, ok));
  expect(await run(app, 'check', '--no-guards')).toMatchObject({
    code: 1,
    json: { failing: [{ path: '/{rest:.*}' }], allowed: [{ path: '/own/{rest:.*}' }] },
  });
  const host = express5().use(function panel() {});
  expect(found(app, host)).toEqual(['unguarded USE / (panel)']);
  expect(found(app, host, '* /{rest:.*}')).toEqual([]);
});

test.each([
  ['Express', () => express5().get('/report', ok)],
  ['Hono', () => new Hono().get('/report', (context) => context.text('ok'))],
  ['Koa', () => new Koa().use(new Router().get('/report', ok).routes())],
])('a route of %s that the app answers itself is unreachable', (_, host) => {
  expect(found(gateway(route('GET', '/report', ok)), host())).toEqual(['unreachable GET /report']);
  expect(found(gateway(), host())).toEqual([]);
});

test('to allow an unreachable route does not allow an unguarded one', () => {
  const host = () => express5().put('/a', ok);
  const shadowing = gateway(route('PUT', '/a', ok));
  expect(found(shadowing, host(), 'PUT /a')).toEqual(['unreachable PUT /a']);
  expect(found(shadowing, host(), 'unreachable PUT /a')).toEqual([]);
  expect(found(openToAll, host(), 'unreachable PUT /a')).toEqual(['unguarded PUT /a']);
});

test('to allow a middleware does not allow a second one of its name', () => {
  const host = express5().use(
    () => {},
    () => {},
  );
  const first = 'USE / (anonymous)';
  expect(found(openToAll, host, first)).toEqual([`unguarded ${first} #2`]);
  expect(found(openToAll, host, first, `${first} #2`)).toEqual([]);
});

test("an error handler and Koa's allowedMethods() need no allowance", () => {
  const handling = express5().use((error, _request, _response, next) => next(error));
  expect(found(openToAll, handling)).toEqual([]);
  const koa = new Koa().use(new Router().allowedMethods()).use(function cors(_context, _next) {});
  expect(found(openToAll, koa)).toEqual(['unguarded USE / (cors)']);
});
