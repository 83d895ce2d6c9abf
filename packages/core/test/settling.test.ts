// What the engine tells filters of the end of the work, and of who refused.

import { setTimeout as sleep } from 'node:timers/promises';
import { configure, type Filter, HttpError, mapper, reply } from '@sluice/core';
import { describe, expect, test } from 'vitest';
import { appOf, build, gate, problemsOf, reported, send, settled, throwing } from './support/app.js';
import { client, handle } from './support/incoming.js';

describe('onSettled', () => {
  const watching = (log: string[]): Filter => ({
    name: 'slot',
    request: (request) => request.onSettled(() => void log.push('settled')),
    response: () => void log.push('response'),
  });

  test('is called once, before the way out, even if that runs twice', async () => {
    const log: string[] = [];
    await send(appOf(() => ({ toJSON: throwing(new HttpError(400)) }), watching(log)));
    expect(log).toEqual(['settled', 'response', 'response']);
  });

  test.each(['cancel', 'leave'])('waits for the handler after a %s', async (ending) => {
    const [log, work, { onDisconnect, leave }] = [[] as string[], gate(), client()];
    const app = appOf((request) => {
      setImmediate(() => (ending === 'leave' ? leave() : request.cancel(new HttpError(409))));
      return work;
    }, watching(log));
    const handled = handle(app, { onDisconnect });
    await settled();
    await settled();
    expect(log).not.toContain('settled');
    work.open();
    await handled;
    expect(log.at(-1)).toBe('settled');
  });

  test.each(['request', 'response', 'complete'])('reports a task from a %s hook that rejects', async (hook) => {
    const error = new Error('No lock.');
    const filter = { name: 'lock', [hook]: (request) => request.onSettled(() => Promise.reject(error)) };
    expect([(await send(appOf(() => 'ok', filter))).text, reported()]).toEqual(['ok', [error]]);
  });

  test('reports a task that throws, and still answers', async () => {
    const error = new Error('No slot.');
    const filter: Filter = { name: 'slot', request: (request) => request.onSettled(throwing(error)) };
    expect([(await send(appOf(() => 'ok', filter))).text, reported()]).toEqual(['ok', [error]]);
  });
});

test.each([
  [60_000, 200],
  [Infinity, 200],
  [1, 499],
])('with outlastClient(%d), a request whose client has left ends as %i', async (ms, status) => {
  const { onDisconnect, leave } = client();
  const app = appOf(async (request) => {
    const left = gate();
    request.outlastClient(ms, left.open);
    request.outlastClient(1);
    setImmediate(leave);
    await left;
    await sleep(10);
    if (ms === 1 && !request.signal.aborted)
      await new Promise((resolve) => request.signal.addEventListener('abort', resolve));
    return 'done';
  });
  expect((await handle(app, { onDisconnect })).status).toBe(status);
});

describe('refusedBy', () => {
  const cancelling = (givesItself: boolean): Filter['request'] =>
    function (this: Filter, request) {
      setImmediate(() => request.cancel(new HttpError(409), givesItself ? this : undefined));
    };

  test.each<[string, Filter['request'], string | undefined]>([
    ['an abort', (request) => request.abortWith(reply(402)), 'renamed'],
    ['a stored answer', (request) => request.abortWith(reply(402), { stored: true }), undefined],
    ['a redirect', (request) => request.abortWith(reply(303)), undefined],
    ['an HttpError that is mapped', throwing(new HttpError(403)), 'renamed'],
    ['a cancel in the hook', (request) => request.cancel(new HttpError(409)), 'renamed'],
    ['a later cancel', cancelling(true), 'renamed'],
    ['a later cancel that does not say whose it is', cancelling(false), 'cancel'],
  ])('after %s', async (_name, request, refusedBy) => {
    const seen: unknown[] = [];
    const app = appOf(
      ({ signal }) => new Promise((resolve) => signal.addEventListener('abort', resolve)),
      configure({ name: 'guard', request }, { name: 'renamed' }),
      { name: 'watch', response: (_request, response) => void seen.push(response.refusedBy) },
      mapper(403, () => reply(404)),
    );
    await send(app);
    expect(seen).toEqual([refusedBy]);
  });

  const passing: Filter = { name: 'passing', aroundHandler: (_request, proceed) => proceed() };
  const waiting: Filter = { name: 'waiting', request: () => gate() };

  test.each<[string, Filter[], string | undefined]>([
    [
      'an HttpError around the handler',
      [passing, { name: 'lock', aroundHandler: throwing(new HttpError(409)) }],
      'lock',
    ],
    ["the handler's own, passed on", [passing], undefined],
    ['a cancel while another filter waits', [{ name: 'deadline', request: cancelling(false) }, waiting], 'cancel'],
  ])('after %s', async (_name, filters, refusedBy) => {
    expect((await handle(appOf(throwing(new HttpError(404)), ...filters))).refusedBy).toBe(refusedBy);
  });
});

test('checkApp sees every filter as it was written, and what it finds is told once', () => {
  const partner: Filter = { name: 'partner', request() {} };
  const problem = { code: 'NO_PARTNER', message: 'Add the partner.' };
  const needy = (name: string): Filter => ({
    name,
    request() {},
    checkApp: (filters) => (filters.includes(partner) ? [] : [problem]),
  });
  expect(problemsOf({ providers: [needy('a'), configure(needy('b'), { priority: 1 })] })).toEqual([problem]);
  expect(build({ providers: [needy('a'), configure(partner, { name: 'other' })] }).host).toBe(false);
});

test.each([
  [{ refusals: [429] }, 'refusals must be a list, each item an object'],
  [{ refusal: [] }, 'there is no option "refusal"'],
  [{ inputs: [{ in: 'headers' }] }, 'in must be "path" or'],
  [{ refusals: [{ status: 429, methods: ['post'] }] }, 'a method in upper case'],
])('the contract %j is refused when it is described', (contract, message) => {
  const app = appOf(() => 'ok', { name: 'mine', request() {}, describePolicy: () => ({ contract }) as never });
  expect(() => app.describe({ policies: true })).toThrow(new RegExp(`filter "mine".*${message}`));
});

test.each([
  [{ admits: 'public' }, 'admits must be "anyone" or'],
  [{ roles: [['admin']] }, 'admits is missing'],
  [{ admits: 'signed-in', role: [['admin']] }, 'there is no option "role"'],
  [{ admits: 'signed-in', roles: ['admin'] }, 'roles must be a list, each item a list'],
])('the callers %j are refused when they are described', (callers, message) => {
  const app = appOf(() => 'ok', { name: 'mine', request() {}, describePolicy: () => ({ callers }) as never });
  expect(() => app.describe({ policies: true })).toThrow(new RegExp(`filter "mine".*${message}`));
});
