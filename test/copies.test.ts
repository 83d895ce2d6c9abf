// The ready-made filters have no privileges: copies on the public API, under other names, are seen in the same way.

import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics';
import { apiKey, authenticate, authorize, permitAll, rolesAllowed } from '@sluice/auth';
import { type AppOptions, configure, createApp, type Filter, HttpError, reply, route } from '@sluice/core';
import { type AccessLogEntry, accessLog, idempotency, rateLimit, timeout, validate } from '@sluice/filters';
import { metrics } from '@sluice/filters/metrics';
import { send, type TestRequest } from '@sluice/testing';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { project, run } from '../packages/inspect/test/support.js';
import { badge } from './copies/badge.js';
import { conform } from './copies/conform.js';
import { deadline } from './copies/deadline.js';
import { throttle } from './copies/throttle.js';

const BUILT_IN = { timeout, rateLimit, validate, apiKey };
const COPIES = { timeout: deadline, rateLimit: throttle, validate: conform, apiKey: badge };
const NAMES = {
  deadline: 'timeout',
  throttle: 'rate-limit',
  conform: 'validate',
  badgeScheme: 'apiKey',
  badge: 'api-key',
};

const { file } = project();
const untilCancelled = ({ signal }) => sleep(10_000, 'late', { signal });

/** What was seen of the copies, with the built-ins' names in place of theirs. */
function renamed<T>(seen: T): T {
  const names = new RegExp(`\\b(?:${Object.keys(NAMES).join('|')})\\b`, 'g');
  return JSON.parse(JSON.stringify(seen).replace(names, (name) => NAMES[name]));
}

class Reader extends MetricReader {
  protected async onForceFlush() {}
  protected async onShutdown() {}
}

/** An app with an access log and metrics. Times are left out of both, since no two runs share them. */
function watched({ providers = [], ...options }: AppOptions) {
  const logs: Omit<AccessLogEntry, 'ms'>[] = [];
  const reader = new Reader();
  const meter = new MeterProvider({ readers: [reader] }).getMeter('test');
  const log = accessLog({ logger: ({ ms: _ms, ...entry }) => logs.push(entry) });
  async function measured() {
    const { scopeMetrics } = (await reader.collect()).resourceMetrics;
    const points = scopeMetrics[0].metrics.map(({ descriptor: { name, unit }, dataPoints }) => [
      name,
      dataPoints.map(({ attributes, value }) => ({ ...attributes, value: unit === 's' ? value.count : value })),
    ]);
    return Object.fromEntries(points);
  }
  return {
    app: createApp({ ...options, providers: [log, metrics({ meter }), providers], onError() {} }),
    logs,
    measured,
  };
}

function shop(parts: typeof COPIES, { timeoutMs = 1000, limit = 6, longest = 10, more = {} } = {}) {
  const keys = { a: { name: 'ada', roles: ['staff'] }, b: { name: 'bob' }, ...more };
  const input = parts.validate({
    query: z.object({ draft: z.enum(['yes', 'no']).optional() }),
    body: z.object({ title: z.string().max(longest) }),
  });
  return watched({
    providers: [
      parts.timeout({ timeoutMs }),
      parts.rateLimit({ limit, windowMs: 60_000 }),
      authenticate([parts.apiKey({ keys })]),
      authorize(),
    ],
    routes: [
      route('GET', '/report', { bindings: [permitAll] }, untilCancelled),
      route('POST', '/books', { bindings: [rolesAllowed('staff')], filters: [input] }, () => reply(201, 'Made')),
    ],
  });
}

const post = (key: string | undefined, title: string): TestRequest => ({
  method: 'POST',
  path: '/books',
  headers: { 'x-api-key': key },
  json: { title },
});

describe('copies of timeout, rateLimit, validate and apiKey', () => {
  test('import only what the packages publish', () => {
    const folder = new URL('./copies/', import.meta.url);
    const imported = readdirSync(folder).flatMap((name) =>
      [...readFileSync(new URL(name, folder), 'utf8').matchAll(/from '(.*)'/g)].map(([, specifier]) => specifier),
    );
    expect(new Set(imported)).toEqual(
      new Set(['@sluice/core', '@sluice/auth', '@standard-schema/spec', 'node:crypto']),
    );
  });

  test('give the same access logs and metrics', async () => {
    const requests = [post('a', 'Emma'), post('a', 'Pride and Prejudice'), post('b', 'Emma'), post('c', 'Emma')];
    async function seenWith(parts: typeof COPIES) {
      const { app, logs, measured } = shop(parts);
      for (const request of [...requests, post(undefined, 'Emma'), '/report', '/report']) await send(app, request);
      return { logs, measured: await measured() };
    }
    const [builtIn, copied] = [await seenWith(BUILT_IN), await seenWith(COPIES)];

    const refusers = ['conform', 'authorize', 'authenticate', 'authorize', 'deadline', 'throttle'];
    expect(copied.logs.map(({ status }) => status)).toEqual([201, 400, 403, 401, 401, 503, 429]);
    expect(copied.logs.slice(1).map(({ errorFrom }) => errorFrom)).toEqual(refusers);
    expect(copied.measured['sluice.refusals'].map((point) => point['sluice.filter'])).toEqual(refusers);
    expect(renamed(copied)).toEqual(builtIn);
  });

  test.each([
    [['routes'], 'conform'],
    [['check'], '0 failed, 1 allowed'],
    [['explain', 'POST', '/books'], 'throttle'],
    [['openapi'], 'badgeScheme'],
  ])('give the same result of sluice %s', async ([command, ...args], word) => {
    const [builtIn, copied] = await Promise.all(
      [BUILT_IN, COPIES].map((parts) => run(shop(parts).app, command, ...args)),
    );

    expect(JSON.stringify(copied)).toContain(word);
    expect([copied.code, renamed(copied.json)]).toEqual([builtIn.code, builtIn.json]);
  });

  test('give a document with their inputs, credentials and refusals', async () => {
    const { post } = (await run(shop(COPIES).app, 'openapi')).json.document.paths['/books'];

    expect(post).toMatchObject({
      parameters: [{ name: 'draft', in: 'query', required: false }],
      requestBody: { content: { 'application/json': { schema: { required: ['title'] } } } },
      security: [{ badgeScheme: ['staff'] }],
    });
    expect(Object.keys(post.responses)).toEqual(['400', '401', '403', '429', '2XX']);
  });

  test('give the same diff when each is loosened', async () => {
    async function changesOf(parts: typeof COPIES) {
      const snapshot = file('chains.json');
      await run(shop(parts).app, 'diff', snapshot, '--update');
      const looser = shop(parts, { timeoutMs: 9000, limit: 60, longest: 99, more: { c: { name: 'cy' } } });
      return (await run(looser.app, 'diff', snapshot)).json.changes;
    }
    const [builtIn, copied] = [await changesOf(BUILT_IN), await changesOf(COPIES)];

    expect(JSON.stringify(copied)).toMatch(/deadline\.timeoutMs.*throttle\.limit.*badge\.keys.*conform\.body/);
    expect(renamed(copied)).toEqual(builtIn);
  });
});

describe('the engine records who refused', () => {
  const refusal = (filter: string, status: number) => ({
    'sluice.filter': filter,
    'http.response.status_code': status,
    value: 1,
  });

  test('a renamed timeout is counted and logged under its new name', async () => {
    const providers = [configure(timeout({ timeoutMs: 10 }), { name: 'patience' })];
    const { app, logs, measured } = watched({ providers, routes: [route('GET', '/', untilCancelled)] });

    expect(await send(app, '/')).toMatchObject({ status: 503, refusedBy: 'patience' });
    expect(logs).toMatchObject([{ status: 503, errorFrom: 'patience' }]);
    expect((await measured())['sluice.refusals']).toMatchObject([refusal('patience', 503)]);
  });

  test("a cancel by a user's filter is counted", async () => {
    const budget: Filter = { name: 'budget', request: (request) => request.cancel(new HttpError(402)) };
    const { app, logs, measured } = watched({ providers: [budget], routes: [route('GET', '/', () => 'ok')] });

    expect(await send(app, '/')).toMatchObject({ status: 402, refusedBy: 'budget' });
    expect(logs).toMatchObject([{ status: 402, errorFrom: 'budget' }]);
    expect((await measured())['sluice.refusals']).toMatchObject([refusal('budget', 402)]);
  });

  test('a replayed 402 is no refusal', async () => {
    const routes = [route('POST', '/pay', () => reply(402, 'Declined'))];
    const { app, measured } = watched({ providers: [idempotency()], routes });
    const pay = { method: 'POST', path: '/pay', as: { name: 'ada' }, headers: { 'idempotency-key': 'order-1' } };

    expect(await send(app, pay)).toMatchObject({ status: 402, handled: true });
    expect(await send(app, pay)).toMatchObject({ status: 402, handled: false, refusedBy: undefined });
    expect(await measured()).not.toHaveProperty(['sluice.refusals']);
  });
});
