import { once } from 'node:events';
import { route } from '@sluice/core';
import { describe, expect, test, vi } from 'vitest';
import { countsOf } from '../../../test/support/sites.js';
import {
  atRest,
  countBytes,
  endings,
  headOf,
  latch,
  listening,
  MIB,
  PROTOCOLS,
  source,
  whole,
  wire,
} from './support.js';

function failing(when: Promise<void>) {
  return route('GET', '/', async function* () {
    yield 'first';
    await when;
    throw new Error('broke');
  });
}

describe.each(PROTOCOLS)('a download over %s', (protocol) => {
  test('has its head sent at once, and each chunk as it comes', async () => {
    const [first, last] = [latch<string>(), latch<string>()];
    const events = route('GET', '/', async function* () {
      yield await first.opened;
      yield await last.opened;
    });
    const { stream } = await (await listening(protocol, { routes: [events] })).get('/').head;
    first.open('one');
    await once(stream, 'readable');
    expect(String(stream.read())).toBe('one');
    last.open('two');
    expect(String(await whole(stream))).toBe('two');
  });

  test('waits for a slow reader, and then arrives whole', async () => {
    const [body, ended] = [source(48 * MIB), endings()];
    const site = await listening(protocol, { providers: [ended.filter], routes: [route('GET', '/', () => body)] });
    const { stream } = await site.get('/').head;
    expect(await atRest(() => body.pulled)).toBeLessThan(24 * MIB);
    expect(await countBytes(stream)).toBe(48 * MIB);
    expect(await ended.first).toMatchObject({ ended: 'sent', bytes: 48 * MIB });
  });

  test('that fails is cut, and reported once', async () => {
    const [gate, ended] = [latch(), endings()];
    const site = await listening(protocol, { providers: [ended.filter], routes: [failing(gate.opened)] });
    const { stream } = await site.get('/').head;
    gate.open();
    await expect(whole(stream)).rejects.toThrow();
    expect(await ended.first).toMatchObject({ ended: 'failed', bytes: 5 });
    expect(site.reported()).toEqual(['broke']);
    expect(ended.all).toHaveLength(1);
  });
});

test('a download over HTTP/1.0 that fails ends in a reset, for a close would mean that it is whole', async () => {
  const gate = latch();
  const site = await listening('http', { routes: [failing(gate.opened)] });
  const client = wire(site.port, 'GET / HTTP/1.0\r\n\r\n');
  await client.until(/first/);
  gate.open();
  expect((await client.closed).error).toMatchObject({ code: 'ECONNRESET' });
  expect(site.reported()).toEqual(['broke']);
});

test('pipelined texts wait for their turn, and each ends as sent', async () => {
  const [gate, ended] = [latch<string>(), endings()];
  const routes = [
    route('GET', '/slow', () => gate.opened),
    route('GET', '/empty', () => ''),
    route('GET', '/last', () => (gate.open('first'), 'last')),
  ];
  const site = await listening('http', { providers: [ended.filter], routes });
  const client = wire(site.port, headOf('GET /slow') + headOf('GET /empty') + headOf('GET /last', 'Connection: close'));
  const answers = await client.until(/last$/);
  expect(answers.split(/HTTP\/1.1 200.*?\r\n\r\n/s)).toEqual(['', 'first', '', 'last']);
  await client.closed;
  expect(ended.all).toMatchObject([5, 0, 4].map((bytes) => ({ ended: 'sent', bytes })));
});

test('a stalled download keeps waiting while a pipelined one is written', async () => {
  const [stalled, written] = [latch(), latch()];
  const routes = [
    route('GET', '/large', async function* () {
      for (let count = 0; count < 512; count++) yield Buffer.alloc(MIB / 16, '~');
    }),
    route('GET', '/late', async function* () {
      await stalled.opened;
      for (let count = 0; count < 200; count++) yield await new Promise((resolve) => setImmediate(resolve, '^'));
      written.open();
    }),
  ];
  const site = await listening('http', { routes });
  const accepted = once(site.server, 'connection');
  const client = wire(site.port, headOf('GET /large') + headOf('GET /late', 'Connection: close'));
  client.socket.pause();
  const [toClient] = await accepted;
  await vi.waitFor(() => expect(toClient.writableNeedDrain).toBe(true), 4000);
  stalled.open();
  await written.opened;
  expect(toClient.writableLength).toBeLessThan(MIB);
  client.socket.resume();
  const { received } = await client.closed;
  expect(countsOf(received, '~', '^')).toEqual([32 * MIB, 200]);
});

test('a pipelined body that fails before its turn closes the connection, after the response ahead of it', async () => {
  const gate = latch<string>();
  async function* failing() {
    yield Buffer.from('a');
    throw new Error('The source broke.');
  }
  const routes = [route('GET', '/slow', () => gate.opened), route('GET', '/failing', failing)];
  const site = await listening('http', { routes });
  const client = wire(site.port, headOf('GET /slow') + headOf('GET /failing'));
  await vi.waitFor(() => expect(site.reported()).toEqual([expect.stringContaining('The source broke.')]), 20_000);
  await new Promise(setImmediate);
  gate.open('first');
  expect((await client.closed).received).toMatch(/first$/);
});
