import { execFile } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { redisStore } from '@sluice/filters/redis';
import { Cluster, Redis } from 'ioredis';
import { createCluster } from 'redis';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { byteAccessOf } from '../../packages/filters/dist/cache/store.js';
import { freePort, startProcess } from '../support/processes.js';

const host = '127.0.0.1';
const PATIENTLY = { timeout: 30_000, interval: 200 };
const shards: { port: number; server: Awaited<ReturnType<typeof startProcess>>; direct: Redis }[] = [];
let directory: string;

beforeAll(async () => {
  directory = await mkdtemp(join(tmpdir(), 'sluice-cluster-'));
  while (shards.length < 3) {
    const port = await freePort();
    const settings = {
      port,
      bind: host,
      save: '',
      dir: directory,
      'cluster-enabled': 'yes',
      'cluster-port': await freePort(),
      'cluster-config-file': `${port}.conf`,
      // Redis must not give up on the stalled shard while the test looks at the others.
      'cluster-require-full-coverage': 'no',
    };
    const flags = Object.entries(settings).flatMap(([name, value]) => [`--${name}`, `${value}`]);
    const server = await startProcess('redis-server', flags, /Ready to accept/);
    shards.push({ port, server, direct: new Redis(port, host) });
  }
  await promisify(execFile)('redis-cli', [
    '--cluster',
    'create',
    ...shards.map(({ port }) => `${host}:${port}`),
    '--cluster-yes',
  ]);
  for (const { direct } of shards)
    await vi.waitFor(async () => expect(await direct.cluster('INFO')).toContain('cluster_state:ok'), PATIENTLY);
});

afterAll(async () => {
  for (const { direct } of shards) direct.disconnect();
  await Promise.all(shards.map(({ server }) => server.stop()));
  await rm(directory, { recursive: true });
});

const CLIENTS = {
  async ioredis(keyPrefix) {
    const client = new Cluster([{ host, port: shards[0].port }], { keyPrefix }).on('error', () => {});
    onTestFinished(() => client.disconnect());
    await client.ping();
    return client;
  },
  async 'node-redis'(keyPrefix) {
    const client = createCluster({ rootNodes: [{ url: `redis://${host}:${shards[0].port}` }], keyPrefix });
    onTestFinished(() => client.destroy());
    await client.on('error', () => {}).connect();
    return client;
  },
};

/** For each kind of key, calls that use every method of its store. */
const USES = {
  async rate(store, key) {
    await (await store.reserve(key, { cost: 2, limit: 1e6, windowMs: 600_000 })).refund();
  },
  async cache(store, key) {
    await store.delete(key);
    await store.set(key, 'a', 600_000);
    expect(await store.get(key)).toBe('a');
  },
  async sessions(store, key) {
    await store.deleteSessions(key);
    await store.deleteSession(key, 'id');
    await store.addSession(key, 'id', 'a', { ttlMs: 600_000, limit: 1 });
    expect(await store.getSession(key, 'id')).toBe('a');
  },
  async idempotency(store, key) {
    await store.compareAndSet(key, undefined, 'a', 600_000);
    expect(await store.compareAndSet(key, 'b', 'c', 600_000)).toBe('a');
  },
};

test.each([
  ['ioredis', undefined],
  ['ioredis', 'app:'],
  ['node-redis', undefined],
  ['node-redis', 'app:'],
])('with %s (key prefix %s), a stalled shard fails its own keys and no others', async (library, keyPrefix) => {
  const store = redisStore(await CLIENTS[library](keyPrefix), { timeoutMs: 2000 });
  await store.set('as text', 'é', 60_000);
  expect(await byteAccessOf(store)!.get('as text')).toEqual(Buffer.from('é'));
  const uses = Object.entries(USES).flatMap(([kind, use]) =>
    Array.from({ length: 30 }, (_, n) => ({ kind, run: () => use(store, `key ${n}`) })),
  );
  const round = () => Promise.all(uses.map(({ run }) => run().then(() => 'ok', String)));

  // The shard itself says which keys it holds.
  const [, { direct, server }] = shards;
  await Promise.all(shards.map((shard) => shard.direct.flushall()));
  const isOnShard: boolean[] = [];
  for (const { run } of uses) {
    const before = await direct.dbsize();
    await run();
    isOnShard.push((await direct.dbsize()) > before);
  }
  for (const kind of Object.keys(USES))
    expect(new Set(isOnShard.filter((_, at) => uses[at].kind === kind))).toEqual(new Set([true, false]));
  const failingWith = (message) => isOnShard.map((is) => (is ? `Error: ${message}` : 'ok'));

  server.child.kill('SIGSTOP');
  try {
    expect(await round()).toEqual(failingWith('Redis did not answer within 2000 ms.'));
    // From then on nothing is sent to it, so nothing waits.
    for (const _ of [1, 2]) expect(await round()).toEqual(failingWith('Redis is not answering.'));
  } finally {
    server.child.kill('SIGCONT');
  }
  await vi.waitFor(async () => expect(new Set(await round())).toEqual(new Set(['ok'])), PATIENTLY);
});
