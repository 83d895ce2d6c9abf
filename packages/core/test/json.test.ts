import { expect, test } from 'vitest';
import { appOf, post, send } from './support/app.js';
import { SAVED_AS } from './support/saved.js';

const app = appOf(async ({ body }) => ({ value: await body.json() }));
const TYPE = 'application/json';

test.each(SAVED_AS)('JSON saved as %s is read', async (_, save) => {
  const value = { title: 'Café €5 😀', lines: 'a\nb', tags: [1, null] };

  expect((await post(app, save(JSON.stringify(value, null, 2)), TYPE)).json).toEqual({ value });
});

test.each([
  ['{\r\n  "a": 1,\r\n}', 'at line 3, column 1'],
  ["{'a': 1}", 'at line 1, column 2'],
  ['{"path": "C:\\data"}', 'at line 1, column 14'],
  ['[1] // comment', 'at line 1, column 5'],
  ['[01]', 'at line 1, column 3'],
  ['{"a": [1', 'at line 1, column 9, where it ends too soon'],
])('%j is a 400 that says where, and quotes nothing', async (text, place) => {
  expect((await post(app, text, TYPE)).json).toMatchObject({ status: 400, detail: `The JSON is broken ${place}.` });
});

test.each(['{"password": hunter2}', 'x at position 3', '[x" at position 1'])(
  '%j, for which the runtime gives no position, is a 400 that quotes nothing',
  async (text) => {
    expect((await post(app, text, TYPE)).json).toMatchObject({ status: 400, detail: 'The JSON is broken.' });
  },
);

test('with no body, the handler runs and json() says that it is empty', async () => {
  const { json } = await send(app, 'DELETE /', { headers: { 'content-type': TYPE } });

  expect(json).toMatchObject({ status: 400, detail: 'The body is empty. Send JSON.' });
});

test.each([
  '{"__proto__": {"admin": true}}',
  '[{"a": {"__pr\\u006fto__": {"admin": true}}}]',
  '{"constructor": {"prototype": {"admin": true}}}',
  '{"constructor": {"\\u0070rototype": 1}}',
  '{"constructor": {"a": [{"constructor": {"prototype": null}}]}}',
])('%s is a 400', async (text) => {
  expect((await post(app, text, TYPE)).json).toMatchObject({
    status: 400,
    detail: expect.stringContaining('__proto__'),
  });
});

test.each([
  '{"note":"__proto__"}',
  '{"constructor":"Lego","prototype":true}',
  '{"constructor":null,"proto":1}',
  '{"constructor":{"a":{"prototype":1}},"b":[[]]}',
  'null',
])('%s is harmless', async (text) => {
  expect((await post(app, text, TYPE)).text).toBe(`{"value":${text}}`);
});

test("a client's JSON that looks like a Reply is echoed as data", async () => {
  const forged = '{"kind":"reply","status":302,"entity":"x","headers":[["set-cookie","admin=1"]]}';

  expect(
    await post(
      appOf(({ body }) => body.json()),
      forged,
      TYPE,
    ),
  ).toMatchObject({ status: 200, text: forged, cookies: [] });
});

test.each([
  ['UTF-16, where "≛" has the bytes of a bracket and a quote', 'utf-16le', Buffer.from('≛', 'utf16le')],
  ['Shift_JIS, where "表" ends in the byte of a backslash', 'shift_jis', Buffer.from([0x95, 0x5c])],
])('depth is counted by characters in %s', async (_, charset, character) => {
  const encoded = (text: string) => Buffer.from(text, charset === 'utf-16le' ? 'utf16le' : 'latin1');
  const nested = (depth: number) =>
    Buffer.concat([encoded('["'), character, encoded(`",[],${'['.repeat(depth - 1)}${']'.repeat(depth)}`)]);
  const type = `${TYPE}; charset=${charset}`;

  expect((await post(app, nested(128), type)).status).toBe(200);
  expect((await post(app, nested(129), type)).json.detail).toContain('jsonDepth');
});
