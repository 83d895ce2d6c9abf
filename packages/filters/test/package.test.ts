import { readFileSync } from 'node:fs';
import { createApp, route } from '@sluice/core';
import * as main from '@sluice/filters';
import { cache } from '@sluice/filters/cache';
import { currentRequest } from '@sluice/filters/current-request';
import { metrics } from '@sluice/filters/metrics';
import { redisStore } from '@sluice/filters/redis';
import { clientTracing, tracing } from '@sluice/filters/tracing';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { problemsOf } from './support.js';

/** Each factory that takes options, with the least that it needs. */
const FACTORIES = [
  [main.accessLog, {}],
  [main.astroPaths, {}],
  [main.compress, {}],
  [main.concurrencyLimit, { max: 1 }],
  [main.cors, { origins: '*' }],
  [main.etag, {}],
  [main.forwarded, { trust: ['loopback'] }],
  [main.idempotency, {}],
  [main.methodOverride, {}],
  [main.nextJsPaths, {}],
  [main.nuxtPaths, {}],
  [main.rateLimit, {}],
  [main.requestId, {}],
  [main.secureHeaders, {}],
  [main.serverTiming, { when: 'anyone' }],
  [main.timeout, {}],
  [main.validate, { body: z.any() }],
  [cache, {}],
  [metrics, {}],
  [tracing, {}],
  [clientTracing, {}],
].map(([make, least]) => ({
  name: (make as () => void).name,
  make: make as (options: object) => { priority: number },
  least: least as Record<string, unknown>,
}));

const manual = readFileSync(new URL('../../../docs/filters.md', import.meta.url), 'utf8');

test.each(FACTORIES)('$name refuses an unknown option', ({ make, least }) => {
  expect(problemsOf(() => make({ ...least, misspelt: 1 }))).toEqual(['UNKNOWN_OPTION']);
});

test('the manual has the priority of each filter', () => {
  const others = [
    ['currentRequest', currentRequest()],
    ['decompress', main.decompress()],
    ['responseHeaders', main.responseHeaders({ a: 'b' })],
    ['rewrite', main.rewrite([])],
  ] as const;
  for (const [name, { priority }] of [
    ...FACTORIES.map(({ name, make, least }) => [name, make(least)] as const),
    ...others,
  ]) {
    expect(manual).toMatch(new RegExp(`^\\| ${priority} +\\|[^|]*\`${name}\``, 'm'));
  }
});

test('redisStore refuses what is no client', () => {
  expect(problemsOf(() => redisStore('redis://127.0.0.1' as never))).toEqual(['BAD_OPTION']);
});

test('the main entry imports no Node module and nothing heavy', () => {
  const packages = new Set<string>();
  const visited = new Set<string>();
  (function visit(file: URL) {
    if (visited.has(file.href)) return;
    visited.add(file.href);
    for (const [, specifier] of readFileSync(file, 'utf8').matchAll(
      /^(?:import|export) (?!type )[^;]*? from '(.+)';$/gm,
    )) {
      if (specifier.startsWith('.')) visit(new URL(specifier.replace(/\.js$/, '.ts'), file));
      else packages.add(specifier);
    }
  })(new URL('../src/index.ts', import.meta.url));
  expect([...packages].sort()).toEqual([
    '@exodus/bytes/base64.js',
    '@exodus/bytes/utf8.js',
    '@sluice/core',
    '@sluice/core/crypto',
    '@sluice/core/http',
    '@sluice/core/options',
    'ipaddr.js',
    'lru-cache',
  ]);
});

test('with their state in memory, the filters answer without a promise', async () => {
  const providers = [
    main.forwarded({ trust: ['loopback'] }),
    main.cors({ origins: ['https://app.example'] }),
    main.requestId(),
    main.secureHeaders(),
    main.rateLimit({ limit: 9, windowMs: 1000 }),
    main.validate({ query: z.object({}) }),
    main.responseHeaders({ 'cache-control': 'max-age=60' }),
    main.compress({ minBytes: 0 }),
    main.etag(),
    cache(),
  ];
  const app = createApp({ providers, routes: [route('GET', '/', () => ({ a: 1 }))] });
  await app.start();
  const headers = new Headers({ host: 'api.test', 'accept-encoding': 'gzip' });
  const ask = () =>
    app.handle({
      method: 'GET',
      target: '/',
      headers,
      secure: false,
      remoteAddress: '127.0.0.1',
      body: () => undefined,
    });
  expect(ask()).toMatchObject({ status: 200, headers: expect.arrayContaining(['etag', 'content-encoding']) });
  expect(ask()).toMatchObject({ status: 200, headers: expect.arrayContaining(['age']) });
});
