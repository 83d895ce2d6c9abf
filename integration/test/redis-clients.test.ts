import { setTimeout as sleep } from 'node:timers/promises';
import { redisStore } from '@sluice/filters/redis';
import { Redis } from 'ioredis';
import { createClient, RESP_TYPES } from 'redis';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { byteAccessOf } from '../../packages/filters/dist/cache/store.js';
import { freePort, startProcess } from '../support/processes.js';

let port: number;
let server: Awaited<ReturnType<typeof startProcess>>;

async function startRedis() {
  const settings = ['--port', `${port}`, '--bind', '127.0.0.1', '--save', ''];
  server = await startProcess('redis-server', settings, /Ready to accept/);
}

beforeAll(async () => {
  port = await freePort();
  await startRedis();
});

afterAll(() => server?.stop());

async function nodeRedis() {
  const client = createClient({ url: `redis://127.0.0.1:${port}` }).on('error', () => {});
  onTestFinished(() => client.destroy());
  return client.connect();
}

test("with node-redis's Buffer type mapping, every value reads as it was stored", async () => {
  const mapping = { [RESP_TYPES.BLOB_STRING]: Buffer, [RESP_TYPES.NUMBER]: String };
  const store = redisStore((await nodeRedis()).withTypeMapping(mapping), { timeoutMs: 10_000 });
  expect(await store.compareAndSet('key', undefined, 'tâken', 60_000)).toBeUndefined();
  expect(await store.compareAndSet('key', undefined, 'again', 60_000)).toBe('tâken');
  await store.set('page', 'tëxt', 60_000);
  expect([await store.get('page'), await store.get('other')]).toEqual(['tëxt', undefined]);
  await store.addSession('ada', 'id', 'récord', { ttlMs: 60_000, limit: 1 });
  expect(await store.getSession('ada', 'id')).toBe('récord');
  expect(await store.reserve('caller', { cost: 2, limit: 5, windowMs: 60_000 })).toMatchObject({ count: 2 });
});

test('bytes that one client stores come back from the other as they were', async () => {
  const io = new Redis(port, '127.0.0.1');
  onTestFinished(() => io.disconnect());
  const [one, other] = [await nodeRedis(), io].map((client) => redisStore(client, { timeoutMs: 10_000 }));
  const all = Uint8Array.from({ length: 258 }, (_, n) => n).subarray(1);
  for (const [writer, reader] of [
    [one, other],
    [other, one],
  ]) {
    await byteAccessOf(writer)!.set('bytes', all, 60_000);
    expect([...(await byteAccessOf(reader)!.get('bytes'))!]).toEqual([...all]);
    await writer.delete('bytes');
    expect(await byteAccessOf(reader)!.get('bytes')).toBeUndefined();
  }
});

test('after an outage that outlasts the queued ping, the first command succeeds', async () => {
  const client = await nodeRedis();
  const store = redisStore(client);
  await server.stop();
  await vi.waitFor(() => expect(store.get('page')).rejects.toThrow('Redis is not answering.'), 10_000);
  // node-redis drops a queued command after 5 s.
  await sleep(6000);
  await startRedis();
  await vi.waitFor(() => client.ping(), 20_000);
  expect(await store.get('page')).toBeUndefined();
});

test("a demoted master's READONLY is a failure, and the manual's setting makes ioredis reconnect", async () => {
  const reconnectOnError = (error: Error) => error.message.includes('READONLY');
  const client = new Redis(port, '127.0.0.1', { reconnectOnError }).on('error', () => {});
  onTestFinished(() => client.disconnect());
  const reconnecting = vi.fn();
  await client.on('reconnecting', reconnecting).replicaof('127.0.0.1', await freePort());
  const store = redisStore(client, { timeoutMs: 10_000 });
  await expect(store.compareAndSet('demoted', undefined, 'taken', 60_000)).rejects.toThrow('READONLY');
  await vi.waitFor(() => expect(reconnecting).toHaveBeenCalled());
});
