import { readFileSync } from 'node:fs';
import { reply, route } from '@sluice/core';
import { cache } from '@sluice/filters/cache';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromBytes, fromText, toBytes, toText } from '../src/cache/formats.js';
import { bodies, byteStore, counting, textStore } from './cache-support.js';
import { inProcess } from './support.js';

const sampleOf = (name: string) =>
  Object.entries<string>(JSON.parse(readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8')));
const asText = (records: [string, string][]) => textStore(new Map(records));
const asBytes = (records: [string, string][], encoding: BufferEncoding = 'utf8') =>
  byteStore(new Map(records.map(([key, value]) => [key, Buffer.from(value, encoding)])));
const holding = (value: string, storeOf = asText) => cache({ store: storeOf([['http://api.test/', value]]) });

test.each([
  ['1 open as text', () => asText(sampleOf('cache-v1.json'))],
  ['1 open as bytes', () => asBytes(sampleOf('cache-v1.json'))],
  // The sample has one character for each byte.
  ['2 open', () => asBytes(sampleOf('cache-v2.json'), 'latin1')],
])('records of version %s', async (_, storeOf) => {
  const call = inProcess([cache({ store: storeOf() })], [route('GET', '/{any}', () => 'miss')]);
  expect(await (await call('/text')).text()).toBe('Grüße');
  const bytes = await (await call('/bytes', { headers: { 'accept-language': 'de' } })).arrayBuffer();
  expect(new Uint8Array(bytes)).toEqual(Uint8Array.of(0, 255));
});

test('a record of version 2 that was text opens as text', () => {
  const [[, value]] = sampleOf('cache-text-v2.json');
  expect(fromBytes(Buffer.from(value, 'latin1'))).toMatchObject({ text: 'Grüße' });
});

test('a store of bytes gets the body as it is, and one of text gets what version 1 reads', async () => {
  const [bytes, texts] = [new Map<string, Uint8Array>(), new Map<string, string>()];
  const page = route('GET', '/', () => reply(200, '"é"\n', { 'cache-control': 'max-age=60' }));
  for (const store of [byteStore(bytes), textStore(texts)]) {
    expect(await bodies(inProcess([cache({ store })], [page]), {}, {})).toEqual(['"é"\n', '"é"\n']);
  }
  expect(new TextDecoder().decode(bytes.get('http://api.test/'))).toMatch(/^\{"version":2,.*"length":5\}\n"é"\n$/);
  expect(JSON.parse(texts.get('http://api.test/')!)).toMatchObject({ version: 1, text: '"é"\n' });
});

test.each([undefined, textStore(), byteStore()])('a hook that masks only text masks a hit too (%#)', async (store) => {
  const mask = {
    name: 'mask',
    writeBody: (_, __, body) => (typeof body === 'string' ? body.replace(/\d/g, '*') : body),
  };
  let runs = 0;
  const headers = { 'cache-control': 'max-age=60', 'accept-ranges': 'bytes' };
  const call = inProcess(
    [cache({ store }), mask],
    [route('GET', '/', () => (runs++, reply(200, '\ufeffé 1234', headers)))],
  );
  const sent = async (init) => Buffer.from(await (await call('/', init)).arrayBuffer()).toString();
  expect([await sent(), await sent(), runs]).toEqual(['\ufeffé ****', '\ufeffé ****', 1]);
  expect([await sent({ headers: { range: 'bytes=6-' } }), runs]).toEqual(['\ufeffé ****', 2]);
});

test.each([undefined, textStore(), byteStore()])(
  'so does a response hook that masks it for some (%#)',
  async (store) => {
    const mask = {
      name: 'mask',
      response({ headers }, response) {
        if (headers.has('x-guest') && typeof response.entity === 'string')
          response.entity = response.entity.replace(/\d/g, '*');
      },
    };
    const call = inProcess([cache({ store }), mask], [counting()]);
    expect(await bodies(call, {}, { headers: { 'x-guest': '1' } }, {})).toEqual(['run 1', 'run *', 'run 1']);
  },
);

test.each([
  ['a copy', (store, own) => ({ ...store, ...own })],
  ['the store itself', (store, own) => Object.assign(store, own)],
  ['an heir', (store, own) => Object.assign(Object.create(store), own)],
  ['a proxy', (store, own) => new Proxy(store, { get: (target, name) => own[name] ?? target[name] })],
])('nothing goes around the get and set of %s', async (_, wrap) => {
  const [bytes, texts] = [new Map(), new Map()];
  const call = inProcess([cache({ store: wrap(byteStore(bytes), textStore(texts)) })], [counting()]);
  expect([await bodies(call, {}, {}), bytes.size, texts.size]).toEqual([['run 1', 'run 1'], 0, 1]);
});

test.each([
  ['{"version":3}', asText],
  ['{"version":3}', asBytes],
  ['{"version":3}\nbody', asBytes],
])("a later version's record %j is a quiet miss", async (value, storeOf) => {
  expect(await bodies(inProcess([holding(value, storeOf)], [counting()]), {}, {})).toEqual(['run 1', 'run 1']);
});

test.each([
  ['secret{', asText],
  ['null', asText],
  ['{"version":1,"kind":"entry"}', asText],
  ['secret\n{', asBytes],
  [sampleOf('cache-v2.json')[0][1].slice(0, -1), asBytes],
])('the damaged record %j is reported and replaced', async (value, storeOf) => {
  const call = inProcess([holding(value, storeOf)], [counting()]);
  expect(await bodies(call, {}, {})).toEqual(['run 1', 'run 1']);
  expect(call.errors.splice(0)).toMatchObject([{ cause: { message: 'A stored record is damaged.' } }]);
});

test('while the store fails the handler answers, and onError hears of it', async () => {
  const fail = () => Promise.reject(new Error('down'));
  const call = inProcess([cache({ store: { get: fail, set: fail, delete: fail } })], [counting()]);
  expect(await bodies(call, {}, { method: 'PUT' })).toEqual(['run 1', 'run 2']);
  expect(call.errors.splice(0).map(({ message }) => message)).toEqual(['cache: the store failed.']);
});

test('any entry survives the trip through text and through bytes', () => {
  const entry = fc.record({
    kind: fc.constant('entry' as const),
    status: fc.integer({ min: 200, max: 599 }),
    headers: fc.array(fc.tuple(fc.string(), fc.string())),
    body: fc.oneof(fc.constant(undefined), fc.uint8Array(), fc.constant(new Uint8Array(8200).fill(200))),
    audience: fc.constantFrom('anonymous', 'admitted', 'public'),
    createdAt: fc.nat(),
    expiresAt: fc.nat(),
  });
  const plain = (record) => ({
    ...record,
    body: record.body instanceof Uint8Array ? [record.body.join()] : record.body,
  });
  fc.assert(
    fc.property(entry, (record) => {
      for (const read of [fromText(toText(record)), fromBytes(toBytes(record))])
        expect(plain(read)).toEqual(plain(record));
    }),
  );
});
