import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { request as httpRequest } from 'node:http';
import type { AddressInfo } from 'node:net';
import { protect } from '@sluice/adapter-node-http';
import { type Filter, Principal, reply, route } from '@sluice/core';
import { compress, type IdempotencyStore, idempotency, requestId, sse, timeout } from '@sluice/filters';
import express from 'express';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { latch } from '../../../test/support/probes.js';
import { as, type Call, inProcess, settle, tokenGuard, watchedApp } from './support.js';

function shop(options = {}, respond: (request, run: number) => unknown = (_, run) => ({ run }), others: Filter[] = []) {
  const handler = vi.fn((request) => respond(request, handler.mock.calls.length));
  const call = inProcess([idempotency(options), others], [route('*', '/{name}', handler)]);
  const post = (key?: string, { path = '/pay', headers, ...init }: Call & { path?: string } = {}) =>
    call(path, {
      method: 'POST',
      body: 'order',
      headers: { ...(key !== undefined && { 'idempotency-key': key }), ...(headers as object) },
      ...init,
    });
  return { post, handler, errors: call.errors };
}

const seen = async (pending: Promise<Response>) => `${(await pending).status} ${await (await pending).text()}`;
const statusOf = async (pending: Promise<Response>) => (await pending).status;
const reached = (handler) => vi.waitFor(() => expect(handler).toHaveBeenCalled(), 10_000);

function mapStore(stored: object = {}): IdempotencyStore {
  const values = new Map<string, string | undefined>(Object.entries(stored));
  return {
    async compareAndSet(key, expected, value) {
      const found = values.get(key);
      if (found === expected) values.set(key, value);
      return found;
    },
  };
}

function fakeTime() {
  vi.useFakeTimers({ toFake: ['performance', 'setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'] });
  onTestFinished(() => void vi.useRealTimers());
}

async function* parts(...texts: string[]) {
  for (const text of texts) yield (await settle(), text);
}

describe('a repeat', () => {
  test.each<[string, () => unknown]>([
    ['JSON', () => reply(201, { é: 1 }, { location: '/1' })],
    ['bytes', () => Uint8Array.of(0, 255, 128)],
    ['no entity', () => reply(303, undefined, { location: '/1' })],
    ['a stream', () => parts('a', 'b')],
    ['events', () => sse(parts('a', 'b'))],
    ['a Response', () => Response.json([1], { status: 402 })],
    ['a crash', () => Promise.reject(new Error('broke'))],
    ['an entity that cannot be written', () => ({ big: 1n })],
  ])('gets the first response: %s', async (_, respond) => {
    const { post, handler, errors } = shop({}, respond);
    const whole = async (response) => ({
      ...Object.fromEntries(response.headers),
      'content-length': undefined,
      status: response.status,
      body: Buffer.from(await response.arrayBuffer()),
    });
    const first = await whole(await post('a'));
    expect(await whole(await post('"a"'))).toEqual({ ...first, 'idempotent-replayed': 'true' });
    expect(handler).toHaveBeenCalledTimes(1);
    expect(errors.splice(0)).toHaveLength(first.status === 500 ? 1 : 0);
  });

  test('has its own id and encoding, and no cookie', async () => {
    const respond = () => reply(200, 'long '.repeat(500), { 'set-cookie': 'session=1' });
    const { post } = shop({}, respond, [requestId(), compress()]);
    const first = await post('a', { headers: { 'accept-encoding': 'gzip' } });
    const repeat = await post('a');
    expect([first.headers.get('content-encoding'), first.headers.has('set-cookie')]).toEqual(['gzip', true]);
    expect([await repeat.text(), repeat.headers.has('set-cookie')]).toEqual(['long '.repeat(500), false]);
    expect(repeat.headers.get('x-request-id')).not.toBe(first.headers.get('x-request-id'));
  });

  test('is not wrapped twice by a filter that wraps entities', async () => {
    const envelope: Filter = { name: 'envelope', response: (_, out) => void (out.entity = { data: out.entity }) };
    const { post } = shop({}, undefined, [envelope]);
    expect([await seen(post('a')), await seen(post('a'))]).toEqual(Array(2).fill('200 {"data":{"run":1}}'));
  });

  test('is a 409 while the first runs, however long that takes', async () => {
    fakeTime();
    const done = latch();
    const { post, handler } = shop({}, () => done.opened);
    const all = Array.from({ length: 20 }, () => statusOf(post('a')));
    await reached(handler);
    await vi.advanceTimersByTimeAsync(600_000);
    expect(Object.fromEntries((await post('a')).headers)).toMatchObject({ 'retry-after': '1' });
    expect(await statusOf(post('a', { body: 'other' }))).toBe(422);
    done.open();
    expect(new Set(await Promise.all(all))).toEqual(new Set([204, 409]));
    expect(handler).toHaveBeenCalledTimes(1);
  });

  test.each([{ body: 'other' }, { path: '/refund' }, { path: '/pay?a' }, { method: 'PATCH' }])(
    'with %j is a 422, and changes nothing',
    async (change) => {
      const { post } = shop();
      await post('a');
      expect([await statusOf(post('a', change)), await seen(post('a'))]).toEqual([422, '200 {"run":1}']);
    },
  );

  test('of a form may have a new boundary', async () => {
    const { post } = shop();
    const form = (byte) => {
      const body = new FormData();
      body.set('file', new Blob([Uint8Array.of(byte)]), 'a');
      return statusOf(post('a', { body }));
    };
    expect([await form(200), await form(200), await form(201)]).toEqual([200, 200, 422]);
  });

  test.each<[string, () => unknown]>([
    ['too long', () => 'x'.repeat(11)],
    ['too long a stream', () => parts('123456', '123456', '123456')],
  ])('of a response that is %s is a 410', async (_, respond) => {
    const { post, handler } = shop({ maxEntryBytes: 10 }, respond);
    expect((await (await post('a')).text()).length).toBeGreaterThan(10);
    expect([await statusOf(post('a')), handler.mock.calls.length]).toEqual([410, 1]);
  });

  test('runs anew after ttlMs, or a response that is not kept', async () => {
    fakeTime();
    const options = { ttlMs: 5000, keeps: ({ status }) => status !== 503 };
    const { post } = shop(options, (_, run) => reply(run === 1 ? 503 : 200, `${run}`));
    expect([await seen(post('a')), await seen(post('a')), await seen(post('a'))]).toEqual(['503 1', '200 2', '200 2']);
    vi.advanceTimersByTime(5000);
    expect(await seen(post('a'))).toBe('200 3');
  });
});

describe('a key', () => {
  test.each(['', '""', 'a, b', '"a", "b"', '"a', 'é', 'x'.repeat(256)])('such as %j is a 400', async (key) => {
    expect(await statusOf(shop().post(key))).toBe(400);
  });

  test('is needed only if required, and only by the listed methods', async () => {
    const { post } = shop();
    expect([await seen(post()), await seen(post())]).toEqual(['200 {"run":1}', '200 {"run":2}']);
    const strict = shop({ required: true }).post;
    expect([await statusOf(strict()), await statusOf(strict(undefined, { method: 'PUT' }))]).toEqual([400, 200]);
  });

  const claimed: Filter = {
    name: 'claimed',
    request(request) {
      const [name, scheme, iss] = request.headers.get('x-as')?.split(' ') ?? [];
      if (name) request.set(Principal, { name, scheme, roles: [], claims: { iss } });
    },
  };
  const from = (headers, address?) => ({ headers, address });
  const ada = { 'x-as': 'ada bearer one' };

  test.each<[string, object, Call, Call & { path?: string }, number]>([
    ['two names', {}, from(ada), from({ 'x-as': 'bob bearer one' }), 2],
    ['one name by two schemes', {}, from(ada), from({ 'x-as': 'ada session one' }), 1],
    ['one name from two issuers', {}, from(ada), from({ 'x-as': 'ada bearer two' }), 1],
    ['one name by two schemes, in a store', { store: mapStore() }, from(ada), from({ 'x-as': 'ada session two' }), 1],
    ['two names, in a store', { store: mapStore() }, from(ada), from({ 'x-as': 'bob bearer one' }), 2],
    ['two sites', {}, from(ada), { ...from(ada), path: 'http://other.test/pay' }, 2],
    ["two cookies of a host's", {}, from({ cookie: 'a=1' }), from({ cookie: 'a=2' }), 2],
    ['two strangers', {}, from({}), from({}, '192.0.2.2'), 2],
    ['two names that `by` takes for one', { by: () => 'a' }, from(ada), from({ 'x-as': 'bob bearer one' }), 2],
    ['two tenants', { by: ({ headers }) => headers.get('t') }, from({ ...ada, t: 'a' }), from({ ...ada, t: 'b' }), 2],
    ['one caller with a new token and address', {}, from(ada), from({ ...ada, authorization: 'a' }, '192.0.2.2'), 1],
    ["one cookie of a host's from two addresses", {}, from({ cookie: 'a=1' }), from({ cookie: 'a=1' }, '192.0.2.2'), 1],
  ])('of %s', async (_, options, one, other, run) => {
    const { post } = shop(options, undefined, [claimed]);
    await post('a', one);
    expect(await (await post('a', other)).json()).toEqual({ run });
  });

  test('keep their alias for as long as a later try may have stored a record', async () => {
    const store = mapStore();
    const writes = vi.spyOn(store, 'compareAndSet');
    const { post } = shop({ store }, undefined, [claimed]);
    for (const caller of [ada, { 'x-as': 'ada session two' }]) await post('a', from(caller));
    const [alias, , value, ttlMs] = writes.mock.calls[0];
    expect(writes).toHaveBeenCalledWith(alias, value, value, ttlMs);
  });

  test('are found where 0.2.0 stored them, with or without an alias', async () => {
    const { records, aliases } = JSON.parse(
      readFileSync(new URL('fixtures/idempotency-alias-v1.json', import.meta.url), 'utf8'),
    );
    for (const [stored, caller] of [
      [records, ada],
      [{ ...records, ...aliases }, { 'x-as': 'ada session two' }],
    ]) {
      const { post, handler } = shop({ store: mapStore(stored) }, undefined, [claimed]);
      expect([await seen(post('a', from(caller))), handler.mock.calls]).toEqual(['200 {"run":1}', []]);
    }
  });
});

describe('guards', () => {
  test('see a repeat too, and their refusals use up no key', async () => {
    let isOpen = false;
    const gate = (priority): Filter => ({
      name: `gate ${priority}`,
      priority,
      request: (request) => (isOpen ? undefined : request.abortWith(reply(403))),
    });
    for (const [priority, afterClosing] of [
      [2000, 403],
      [9999, 200],
    ]) {
      const { post } = shop({}, undefined, [tokenGuard, gate(priority)]);
      const send = (open) => ((isOpen = open), statusOf(post('a', { headers: { authorization: 'Bearer ada' } })));
      expect([await send(false), await send(true), await send(false)]).toEqual([403, 200, afterClosing]);
    }
  });

  test.each<Partial<Filter>>([{ aroundHandler: (_, proceed) => proceed() }, { priority: 9999, request() {} }])(
    'that a replay would skip make it a 500',
    async (hooks) => {
      const { post, handler, errors } = shop({}, undefined, [{ name: 'late', guards: () => true, ...hooks }]);
      expect([await statusOf(post('a')), handler.mock.calls.length]).toEqual([500, 0]);
      expect(String(errors.splice(0))).toContain('a replay would skip that guard');
    },
  );
});

describe('a first request that ends early', () => {
  test('because its client leaves is finished for the repeat', async () => {
    const [done, client] = [latch(), new AbortController()];
    const { post, handler } = shop({}, async ({ signal }) => (await done.opened, parts(`aborted: ${signal.aborted}`)));
    const first = post('a', { signal: client.signal });
    await reached(handler);
    client.abort();
    expect(await statusOf(post('a'))).toBe(409);
    done.open();
    await first;
    expect(await seen(post('a'))).toBe('200 aborted: false');
  });

  test('is given up after leaseMs, and is not run again', async () => {
    fakeTime();
    const client = new AbortController();
    const { post, handler } = shop({}, ({ signal }) => once(signal, 'abort'));
    const first = post('a', { signal: client.signal });
    await reached(handler);
    client.abort();
    await vi.advanceTimersByTimeAsync(60_000);
    await first;
    await vi.waitFor(async () => expect(await statusOf(post('a'))).toBe(410), 10_000);
    expect([handler.mock.calls.length, vi.getTimerCount()]).toEqual([1, 0]);
  });

  test('by a timeout frees its key only when the handler has settled', async () => {
    fakeTime();
    const done = latch();
    const options = { keeps: ({ status }) => status !== 503 };
    const { post, handler, errors } = shop(options, () => done.opened, [timeout({ timeoutMs: 3_600_000 })]);
    const first = post('a');
    await reached(handler);
    await vi.advanceTimersByTimeAsync(3_600_000);
    expect([await statusOf(first), await statusOf(post('a'))]).toEqual([503, 409]);
    done.open();
    await settle();
    expect([await statusOf(post('a')), errors.splice(0).length]).toEqual([204, 1]);
  });
});

describe('a store', () => {
  function flaky() {
    const memory = mapStore();
    const store: IdempotencyStore & { isDown?: boolean } = {
      compareAndSet: (...args) => (store.isDown ? Promise.reject(new Error('down')) : memory.compareAndSet(...args)),
    };
    return store;
  }

  test.each([() => Promise.reject(new Error('down')), async () => '{"version":2}', async () => 'junk'])(
    'that fails, or holds what cannot be read, is a 503',
    async (compareAndSet) => {
      const { post, handler, errors } = shop({ store: { compareAndSet } });
      expect([await statusOf(post('a')), handler.mock.calls.length, await statusOf(post())]).toEqual([503, 0, 200]);
      expect(errors.splice(0)).toMatchObject([{ message: 'idempotency: the store failed.' }]);
    },
  );

  test('that fails after the handler gets the response when it is back', async () => {
    fakeTime();
    const store = flaky();
    const { post, errors } = shop({ store }, (_, run) => ((store.isDown = true), { run }));
    expect(await seen(post('a'))).toBe('200 {"run":1}');
    store.isDown = false;
    await vi.advanceTimersByTimeAsync(120_000);
    expect([await seen(post('a')), errors.splice(0).length]).toEqual(['200 {"run":1}', 1]);
  });

  test('in memory drops the oldest response when full, and keeps its key', async () => {
    const done = latch();
    const long = (run: number) => `${run}`.repeat(1000);
    const { post, handler } = shop({ maxBytes: 10_000 }, (_, run) => (run === 1 ? done.opened : long(run)));
    const running = post('running');
    await reached(handler);
    for (const key of 'abcde') await post(key);
    expect(await seen(post('e'))).toBe(`200 ${long(6)}`);
    expect([await statusOf(post('a')), await statusOf(post('running'))]).toEqual([410, 409]);
    expect(await statusOf(post('a', { body: 'another order' }))).toBe(422);
    expect(handler).toHaveBeenCalledTimes(6);
    done.open();
    await running;
  });

  test("in memory keeps its own copy of a handler's bytes", async () => {
    const buffer = new Uint8Array(1);
    const { post } = shop({}, (_, run) => buffer.fill(48 + run));
    expect([await seen(post('a')), await seen(post('b')), await seen(post('a'))]).toEqual(['200 1', '200 2', '200 1']);
  });

  test('in memory has all its room again once keys have expired or were freed', async () => {
    fakeTime();
    const long = (run: number) => `${run}`.padStart(1000);
    const options = { maxBytes: 10_000, ttlMs: 1000, keeps: ({ status }) => status === 200 };
    const { post } = shop(options, ({ headers }, run) => reply(headers.has('x-fail') ? 400 : 200, long(run)));
    for (let round = 0; round < 3; round++) {
      for (const key of 'abcde') for (const headers of [{ 'x-fail': '1' }, {}]) await post(key, { headers });
      expect(await Promise.all('abcde'.split('').map((key) => statusOf(post(key))))).toEqual([410, 410, 200, 200, 200]);
      await vi.advanceTimersByTimeAsync(1000);
    }
  });

  test('in memory refuses new keys when the live ones fill it, until they expire', async () => {
    fakeTime();
    const { post, handler, errors } = shop({ maxBytes: 3000, ttlMs: 1000 });
    const statuses = async () => {
      const all: number[] = [];
      for (const key of 'abcdef') all.push(await statusOf(post(key)));
      return all;
    };
    expect(await statuses()).toEqual([200, 200, 200, 200, 200, 503]);
    expect(await statuses()).toEqual([410, 410, 410, 410, 410, 503]);
    expect(handler).toHaveBeenCalledTimes(5);
    expect(errors.splice(0)).toMatchObject([{ cause: { message: expect.stringContaining('maxBytes is 3000') } }]);
    await vi.advanceTimersByTimeAsync(1000);
    expect(await statusOf(post('f'))).toBe(200);
  });

  test.each<[string, Filter[], (n: number) => Call, Call]>([
    ['a user', [tokenGuard], (n) => ({ ...as('eve'), address: `192.0.2.${n % 200}` }), as('ada')],
    ['a stranger who makes up credentials', [], (n) => as(`made-up-${n}`), { address: '198.51.100.1' }],
  ])('in memory, %s cannot take the room of everyone else', async (_, guards, flooding, other) => {
    fakeTime();
    const { post, errors } = shop({ maxBytes: 100_000, ttlMs: 1000 }, undefined, guards);
    const statuses: number[] = [];
    for (let n = 0; n < 200; n++) statuses.push(await statusOf(post(`${n}`, flooding(n))));
    expect(statuses).toEqual([...Array(151).fill(200), ...Array(49).fill(503)]);
    expect(errors.splice(0)).toMatchObject([{ cause: { message: expect.stringContaining('kept for other callers') } }]);
    expect([await seen(post('a', other)), await seen(post('a', other))]).toEqual(Array(2).fill('200 {"run":152}'));

    await vi.advanceTimersByTimeAsync(1000);
    expect(await statusOf(post('again', flooding(0)))).toBe(200);
  });
});

describe('in front of Express', () => {
  async function host(wait: (response) => unknown = () => {}) {
    const handler = vi.fn(async (request, response) => {
      await wait(response);
      response.status(201).set('location', '/1').json({ got: request.body, run: handler.mock.calls.length });
    });
    const server = express().use(express.json()).post('/pay', handler).listen(0, '127.0.0.1');
    protect(server, watchedApp({ host: true, providers: [idempotency()] }).app);
    await once(server, 'listening');
    onTestFinished(() => void server.close().closeAllConnections());
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/pay`;
    const headers = { 'idempotency-key': 'a', 'content-type': 'application/json', authorization: 'ada' };
    const post = (body = '[1]', more = {}) => fetch(url, { method: 'POST', body, headers: { ...headers, ...more } });
    return { url, headers, post, handler };
  }

  test('the host parses the body, and runs once for each caller', async () => {
    const { post } = await host();
    const [first, repeat] = [await post(), await post()];
    for (const name of ['location', 'etag', 'content-type', 'content-length'])
      expect(repeat.headers.get(name)).toBe(first.headers.get(name) ?? 'missing');
    expect([await first.json(), await repeat.json()]).toEqual(Array(2).fill({ got: [1], run: 1 }));
    expect(await statusOf(post('[2]'))).toBe(422);
    expect(await seen(post('[1]', { authorization: 'bob' }))).toBe('201 {"got":[1],"run":2}');
  });

  test('a client whose connection broke gets the response with its next try', async () => {
    const { url, headers, post, handler } = await host((response) => once(response, 'close'));
    const broken = httpRequest(url, { method: 'POST', headers })
      .on('error', () => {})
      .end('[1]');
    await reached(handler);
    expect(await statusOf(post())).toBe(409);
    broken.destroy();
    await vi.waitFor(async () => expect(await seen(post())).toBe('201 {"got":[1],"run":1}'), 4000);
  });
});

test('a hook that changes bytes in place changes no later repeat', async () => {
  const addOne = { name: 'add-one', writeBody: (_, __, body) => ((body[0] += 1), body) };
  const call = inProcess([idempotency(), addOne], [route('POST', '/', () => Uint8Array.of(0x30))]);
  const sent = async () => (await call('/', { method: 'POST', headers: { 'idempotency-key': 'k' } })).text();
  expect([await sent(), await sent(), await sent()]).toEqual(['1', '1', '1']);
});
