// The manual's adapter, and its run of the kit.

import { type AppOptions, createApp, route } from '@sluice/core';
import { checkAdapter } from '@sluice/testing/conformance';
import { expect, test } from 'vitest';
import { textOf } from '../../../test/support/docs.js';
import { importFilesOf } from '../../../test/support/page-files.js';
import { ABILITIES } from '../src/conformance/adapter.js';

const PAGE = 'docs/writing-an-adapter.md';
const { toLambdaHandler, gateway, cannot, report } = await importFilesOf(PAGE, 'lambda.ts', 'check.js');

/** `call` stands between the gateway and the adapter. */
const through = (call) => (app) => {
  const handler = toLambdaHandler(app);
  return { send: gateway((event) => call(handler, event)) };
};

const invoke = (options: AppOptions, method = 'GET', body?: string) =>
  toLambdaHandler(createApp(options))({
    rawPath: '/',
    rawQueryString: '',
    headers: {},
    body,
    isBase64Encoded: false,
    requestContext: { http: { method, sourceIp: '192.0.2.1' } },
  });

test('it passes the kit, which reports what it cannot do, as the guide shows', () => {
  const { results, summary } = report;
  expect(results).toContainEqual({
    rule: 'live-response',
    says: expect.stringContaining('(R43)'),
    result: 'unsupported',
    why: `cannot stream: ${cannot.stream}`,
  });
  expect(summary.match(/^unsupported /gm)).toHaveLength(results.filter(({ result }) => result !== 'passed').length);
  expect(textOf(PAGE)).toContain(summary.split('\n').slice(0, 2).join('\n'));
});

test("the guide lists the kit's abilities", () => {
  const listed = [...textOf(PAGE).matchAll(/^\| `(\w+)`/gm)].map(([, name]) => name);
  expect(listed.toSorted()).toEqual(ABILITIES.toSorted());
});

test('cookies that are joined fail as the guide shows', async () => {
  const mount = through(async (handler, event) => {
    const result = await handler(event);
    return { ...result, cookies: [result.cookies.join(', ')] };
  });
  const shown = /^FAILED .*/m.exec(textOf(PAGE))![0];
  await expect(checkAdapter({ mount, cannot }, { only: ['set-cookie'] })).rejects.toThrow(shown);
});

test('behind a gateway that decodes the path, only the rule on escapes is lost', async () => {
  const mount = through((handler, event) => handler({ ...event, rawPath: decodeURIComponent(event.rawPath) }));
  await expect(checkAdapter({ mount, cannot })).rejects.toThrow(/ 1 failed.*\nFAILED path-escapes/);
  const { summary } = await checkAdapter({ mount, cannot: { ...cannot, keepEscapes: 'the gateway decodes' } });
  expect(summary).toContain('unsupported path-escapes: cannot keepEscapes: the gateway decodes');
});

test('a body that comes as text is read as UTF-8', async () => {
  const routes = [route('POST', '/', async (request) => `${await request.body.text()}!`)];
  const { body } = await invoke({ routes }, 'POST', 'Zoë');
  expect(Buffer.from(body, 'base64').toString()).toBe('Zoë!');
});

test('deferred tasks have ended when the handler returns', async () => {
  const done: string[] = [];
  const later = () => new Promise(setImmediate).then(() => done.push('task'));
  await invoke({ routes: [route('GET', '/', (request) => request.defer(later))] });
  expect(done).toEqual(['task']);
});

test('a stream that never ends is a 500 that onError hears of', async () => {
  const errors: unknown[] = [];
  const endless = () => new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(2 ** 20)) });
  const result = await invoke({ routes: [route('GET', '/', endless)], onError: (error) => errors.push(error) });
  expect([result.statusCode, errors]).toEqual([500, [expect.any(RangeError)]]);
});

test('so is a text that is too long', async () => {
  const errors: unknown[] = [];
  const routes = [route('GET', '/', () => 'x'.repeat(5 * 2 ** 20))];
  const result = await invoke({ routes, onError: (error) => errors.push(error) });
  expect([result.statusCode, errors]).toEqual([500, [expect.any(RangeError)]]);
});

test('an app that expects a host is refused', () => {
  expect(() => toLambdaHandler(createApp({ host: true }))).toThrow('Remove host: true');
});
