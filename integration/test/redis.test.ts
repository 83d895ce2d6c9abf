import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { memoryStore } from '@sluice/auth';
import { redisStore } from '@sluice/filters/redis';
import { Redis } from 'ioredis';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { freePort, startProcess } from '../support/processes.js';

type Process = Awaited<ReturnType<typeof startProcess>>;

const SERVICE = fileURLToPath(new URL('../fixtures/redis-service.mjs', import.meta.url));
let port: number;
let redis: Process;
const machines: Process[] = [];

async function startRedis() {
  const settings = ['--port', `${port}`, '--bind', '127.0.0.1', '--save', '', '--appendonly', 'no'];
  redis = await startProcess('redis-server', settings, /Ready to accept connections/);
}

async function startMachines() {
  await Promise.all(machines.splice(0).map((machine) => machine.stop()));
  // One machine for each client library, so every test also shows that they agree.
  for (const library of ['node-redis', 'ioredis']) {
    machines.push(await startProcess(process.execPath, [SERVICE, library, `${port}`], /listening on (\S+)\n/));
  }
}

beforeAll(async () => {
  port = await freePort();
  await startRedis();
  await startMachines();
});

afterAll(() => Promise.all([...machines, redis].map((each) => each?.stop())));

/** Both machines answer to one host name, as behind a load balancer. */
function ask(machine: number, path: string, method = 'GET', headers = {}) {
  return new Promise<{ status?: number; headers: Record<string, unknown>; body: string }>((resolve, reject) => {
    request(
      new URL(path, machines[machine].match[1]),
      { method, headers: { host: 'shop.test', ...headers } },
      (response) => {
        text(response).then(
          (body) => resolve({ status: response.statusCode, headers: response.headers, body }),
          reject,
        );
      },
    )
      .on('error', reject)
      .end();
  });
}

const onBoth = (path: string) => Promise.all([ask(0, path), ask(1, path)]);
const statusesOf = async (path: string) => (await onBoth(path)).map(({ status }) => status);
const errorsOfBoth = async () => (await onBoth('/errors')).map(({ body }) => JSON.parse(body) as string[]);

async function inRedis<T>(work: (client: Redis) => Promise<T>) {
  const client = new Redis(port, '127.0.0.1');
  return work(client).finally(() => client.disconnect());
}

async function expectOneExactLimit(caller: string) {
  const responses = await Promise.all(Array.from({ length: 400 }, (_, n) => ask(n % 2, `/refuse/${caller}`)));
  const passed = responses.filter(({ status }) => status === 200);
  const remaining = passed.map(({ headers }) => Number(/;r=(\d+)/.exec(String(headers.ratelimit))![1]));
  expect(remaining.sort((a, b) => a - b)).toEqual(Array.from({ length: 100 }, (_, n) => n));
  expect(responses.filter(({ status, headers }) => status === 429 && headers['retry-after'])).toHaveLength(300);
}

async function expectOneCache(name: string) {
  const { body } = await ask(0, `/pages/${name}`);
  expect(await ask(1, `/pages/${name}`)).toMatchObject({ body, headers: { 'cache-status': 'sluice; hit' } });
}

describe('two processes', () => {
  test('share one limit exactly under concurrent load', () => expectOneExactLimit('load'));

  test('see a window end', async () => {
    // On a busy machine even the first two requests may fall into different windows.
    for (const status of [429, 200]) {
      await vi.waitFor(async () => expect(await statusesOf('/brief/a')).toContain(status), {
        timeout: 20_000,
        interval: 200,
      });
    }
  });

  test('keep a window of 30 days for 30 days', async () => {
    await ask(0, '/month/a');
    const { status, headers } = await ask(1, '/month/a');
    expect(status).toBe(429);
    expect(Number(headers['retry-after'])).toBeGreaterThan(30 * 86_400 - 60);
  });

  test('share one cache, its variants and its invalidation', async () => {
    await expectOneCache('a');
    const inGerman = { 'accept-language': 'de' };
    const german = await ask(1, '/pages/a', 'GET', inGerman);
    expect(german.body).toMatch(/^ioredis/);
    expect((await ask(0, '/pages/a', 'GET', inGerman)).body).toBe(german.body);
    await ask(0, '/pages/a', 'PUT');
    expect((await ask(1, '/pages/a', 'GET', inGerman)).body).not.toBe(german.body);
  });

  test('run the handler at most once each for concurrent misses', async () => {
    const responses = await Promise.all(Array.from({ length: 100 }, (_, n) => ask(n % 2, '/pages/crowd')));
    expect([1, 2]).toContain(responses.filter(({ headers }) => headers.age === undefined).length);
    expect(await errorsOfBoth()).toEqual([[], []]);
  });
});

describe('what is stored', () => {
  test('has a version, a lifetime, and no caller in its key', async () => {
    await ask(0, '/refuse/secret-key');
    await ask(1, '/pages/stored');
    await inRedis(async (client) => {
      const keys = await client.keys('*');
      expect(new Set(keys.map((key) => key.replace(/:[\w-]{43}$/, '')))).toEqual(
        new Set(['sluice:v1:rate', 'sluice:v1:cache']),
      );
      for (const key of keys) expect(await client.pttl(key)).not.toBe(-1);
    });
  });

  test('by version 1 opens', async () => {
    const sample = JSON.parse(readFileSync(new URL('../fixtures/redis-v1.json', import.meta.url), 'utf8'));
    await inRedis((client) =>
      Promise.all(Object.entries<string>(sample).map(([key, value]) => client.psetex(key, 60_000, value))),
    );
    expect((await statusesOf('/refuse/sample')).sort((a, b) => a - b)).toEqual([200, 429]);
    expect((await onBoth('/pages/sample')).map(({ body }) => body)).toEqual(['from version 1', 'from version 1']);
  });

  test('by version 2 of the cache opens', async () => {
    const sample = JSON.parse(readFileSync(new URL('../fixtures/redis-cache-v2.json', import.meta.url), 'utf8'));
    await inRedis((client) =>
      Promise.all(Object.entries<string>(sample).map(([key, value]) => client.psetex(key, 60_000, value))),
    );
    expect((await onBoth('/pages/sample')).map(({ body }) => body)).toEqual(Array(2).fill('from\nversion 2.'));
  });
});

async function signIn(machine: number, name: string) {
  const { headers } = await ask(machine, `/sessions/${name}`, 'POST');
  return { cookie: String(headers['set-cookie']).split(';')[0] };
}

describe('sessions', () => {
  const statusesOn = (machine: number, all: object[]) =>
    Promise.all(all.map(async (cookie) => (await ask(machine, '/me', 'GET', cookie)).status));

  test.each([
    [0, 1],
    [1, 0],
  ])('begun and ended on machine %i are so on machine %i', async (one, other) => {
    const all = await Promise.all(['ada', 'ada', 'ada', 'alan'].map((name) => signIn(one, name)));
    const { roles } = JSON.parse((await ask(other, '/me', 'GET', all[0])).body);
    expect([roles.length, roles[0]]).toEqual([100, expect.stringContaining('für')]);
    await ask(one, '/me', 'DELETE', all[0]);
    expect(await statusesOn(other, all)).toEqual([401, 200, 200, 200]);
    await ask(one, '/me/others', 'DELETE', all[1]);
    expect(await statusesOn(other, all)).toEqual([401, 200, 401, 200]);
    await ask(one, '/sessions/ada', 'DELETE');
    expect(await statusesOn(other, all)).toEqual([401, 401, 401, 200]);
  });

  test('are at most 100 a user, however they race, in keys that expire and hold no name', async () => {
    const all = await Promise.all(Array.from({ length: 120 }, (_, n) => signIn(n % 2, 'busy')));
    expect((await statusesOn(0, all)).filter((status) => status === 200)).toHaveLength(100);
    await inRedis(async (client) => {
      const keys = await client.keys('*:sessions:*');
      expect(new Set(keys.map((key) => key.replace(/:[\w-]{43}$/, '')))).toEqual(new Set(['sluice:v1:sessions']));
      for (const key of keys) expect(await client.pttl(key)).toBeGreaterThan(0);
    });
  });

  test('expire singly and give way to the limit, as in memory', () =>
    inRedis(async (client) => {
      for (const store of [memoryStore(), redisStore(client, { prefix: 'parity', timeoutMs: 10_000 })]) {
        const kept = async () =>
          (await Promise.all('abcde'.split('').map(async (id) => store.getSession('ada', id)))).join('');
        for (const [id, ttlMs] of Object.entries({ a: 900_000, b: 600_000, c: 800_000, d: 300_000 })) {
          await store.addSession('ada', id, id, { ttlMs, limit: 3 });
        }
        await store.addSession('ada', 'e', 'e', { ttlMs: 50, limit: 4 });
        await vi.waitFor(async () => expect(await kept()).toBe('acd'), 10_000);
      }
      expect(await client.pttl((await client.keys('parity:*'))[0])).toBeGreaterThan(800_000);
    }));

  test('stored by version 1 open', async () => {
    const { cookie, key, fields } = JSON.parse(
      readFileSync(new URL('../fixtures/redis-sessions-v1.json', import.meta.url), 'utf8'),
    );
    await inRedis((client) => client.hset(key, fields));
    expect(JSON.parse((await ask(0, '/me', 'GET', { cookie })).body)).toMatchObject({
      name: 'sample',
      roles: ['admin'],
    });
  });
});

describe.each([
  ['hangs', () => redis.child.kill('SIGSTOP'), () => redis.child.kill('SIGCONT')],
  ['dies', () => redis.stop(), startRedis],
])('when Redis %s', (outage, fail, restore) => {
  test('requests are answered by the stated policy, onError hears of it, and service resumes by itself', async () => {
    // A process that has reported one outage would only count the next.
    await startMachines();
    const user = await signIn(0, outage);
    await errorsOfBoth();
    await fail();
    try {
      // Twice, for a command that dies with the connection tells the store nothing yet, and the next one is queued.
      for (const refused of [...(await onBoth('/refuse/first')), ...(await onBoth('/refuse/first'))]) {
        expect(refused).toMatchObject({ status: 503, headers: { 'retry-after': '1' } });
      }
      for (let round = 0; round < 20; round++) expect(await statusesOf(`/refuse/${outage}`)).toEqual([503, 503]);
      expect(await statusesOf('/allow/a')).toEqual([200, 200]);
      expect(await statusesOf('/pages/during')).toEqual([200, 200]);
      for (const machine of [0, 1]) expect((await ask(machine, '/me', 'GET', user)).status).toBe(503);
      for (const errors of await errorsOfBoth()) {
        expect(errors.filter((message) => message === 'rateLimit: the store failed.')).toHaveLength(1);
        expect(errors).toContain('cache: the store failed.');
      }
    } finally {
      await restore();
    }
    await vi.waitFor(async () => expect(await statusesOf('/refuse/probe')).toEqual([200, 200]), {
      timeout: 30_000,
      interval: 500,
    });
    await errorsOfBoth();
    // The same caller as during the outage: none of those refused requests was queued and counted later.
    await expectOneExactLimit(outage);
    await expectOneCache(outage);
    expect(await errorsOfBoth()).toEqual([[], []]);
  });
});

test('when Redis answers with errors, the policy holds too', async () => {
  await inRedis((client) => client.config('SET', 'maxmemory', '1'));
  expect([await statusesOf('/refuse/full'), await statusesOf('/allow/full')]).toEqual([
    [503, 503],
    [200, 200],
  ]);
  await inRedis((client) => client.config('SET', 'maxmemory', '0'));
  expect(await statusesOf('/refuse/full')).toEqual([200, 200]);
});
