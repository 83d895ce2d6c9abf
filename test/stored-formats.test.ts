// What one release stored, or sent to another process, opens in every later one. Never edit a sample: add a new one.
// The other samples are opened by their packages' tests, and those of Redis in integration/.

import { createHash } from 'node:crypto';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { authenticate, bearer, forwardIdentity } from '@sluice/auth';
import { createApp, Principal, reply, route } from '@sluice/core';
import { send } from '@sluice/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { textOf } from './support/docs.js';
import {
  ATTEMPTS,
  allowedWith,
  asZoe,
  attempt,
  cachingApp,
  LIMITED,
  limitedApp,
  loginApp,
  nginxDecider,
  TOKEN,
  ZOE,
} from './support/sample-apps.js';
import { open } from './support/sites.js';
import { root } from './support/workspace.js';

/** Reads a sample. If it expires, the clock goes back to ten seconds after it was written. */
function sample(name: string) {
  const stored = JSON.parse(textOf(`test/samples/${name}.json`));
  if (stored.writtenAt !== undefined) {
    vi.useFakeTimers({ toFake: ['Date'], now: stored.writtenAt + 10_000 });
    onTestFinished(() => void vi.useRealTimers());
  }
  return stored;
}

test('a refusal that forward auth packed for nginx unpacks whole', async () => {
  const { ask } = await open(nginxDecider());
  expect(await ask('/_sluice/answer', { headers: sample('forward-auth-answer-v1') })).toMatchObject({
    status: 429,
    text: 'Später',
    headers: { 'retry-after': '5', 'set-cookie': ['a=1', 'b=2'], 'content-type': 'text/plain; charset=utf-8' },
  });
});

test("forward auth allows with the headers that the proxies' configurations name", async () => {
  const { answers } = sample('forward-auth-allow-v1');
  expect(answers).toHaveLength(2);
  for (const { forClient, headers } of answers) expect(await allowedWith(forClient)).toEqual(headers);
});

test('forwardIdentity writes the plain headers that upstreams have learnt to read', async () => {
  const { request } = await send(createApp({ host: true, providers: [asZoe, forwardIdentity()] }), '/');
  expect(Object.fromEntries(request!.headers)).toEqual({ host: 'localhost', ...sample('forwarded-identity-v1').plain });
});

test('bearer accepts a token that forwardIdentity signed', async () => {
  const me = route('GET', '/', (request) => request.require(Principal));
  const app = createApp({ providers: [authenticate([bearer(TOKEN)])], routes: [me] });
  expect((await send(app, { path: '/', headers: sample('forwarded-identity-v1').signed })).json()).toMatchObject(ZOE);
});

test.each(LIMITED)('a stored count of the rate limit "%s" still counts', async (name) => {
  const usedUp = sample('rate-keys-v1')[name];
  const app = limitedApp((key) => (key === usedUp ? 99 : 1));
  const statuses = await Promise.all(LIMITED.map(async (path) => (await send(app, `/${path}`)).status));
  expect(statuses.map((status) => status === 429)).toEqual(LIMITED.map((path) => path === name));
});

test.each(ATTEMPTS)('each stored count of failed logins still counts: %s', async (name) => {
  const keys: string[] = sample('attempt-keys-v1')[name];
  const statusWith = (usedUp?: string) => attempt(name, (key) => (key === usedUp ? 999 : 1));
  expect(keys.length).toBeGreaterThan(1);
  expect(await statusWith()).toBeLessThan(400);
  for (const key of keys) expect(await statusWith(key), key).toBe(429);
});

test('a stale cache entry is revalidated or stands in for an error, and a stored error is served', async () => {
  const records = () => new Map<string, string>(Object.entries(sample('cache-stale-v1').records));
  const unchanged = cachingApp(records(), ({ headers }) =>
    headers.get('if-none-match') === '"1"' ? reply(304) : 'new',
  );
  expect(await send(unchanged, '/page')).toMatchObject({ status: 200, text: 'stored page', handled: true });
  expect(await send(unchanged, '/error')).toMatchObject({ status: 500, text: 'stored error', handled: false });
  const failing = cachingApp(records(), () => reply(503));
  expect(await send(failing, '/page')).toMatchObject({ status: 200, text: 'stored page' });
});

test('a pending OAuth 2.0 login ends', async () => {
  const { cookie, state, challenge } = sample('oauth2-login-v1');
  let verifier = '';
  const app = loginApp((form) => (verifier = form.get('code_verifier') ?? ''));
  const { headers } = await send(app, { path: `/oauth2/callback?code=c&state=${state}`, headers: { cookie } });
  expect(headers.get('location')).toBe('/books');
  expect(createHash('sha256').update(verifier).digest('base64url')).toBe(challenge);
});

test('no sample has been edited, and each is listed in samples/digests.txt', () => {
  const folders = readdirSync(join(root, 'packages')).map((name) => `packages/${name}/test/fixtures`);
  const samples = [...folders, 'integration/fixtures', 'test/samples']
    .filter((folder) => existsSync(join(root, folder)))
    .flatMap((folder) => readdirSync(join(root, folder)).map((name) => `${folder}/${name}`))
    .filter((path) => /\bv\d+\b.*\.json$/.test(path));
  // Of the value, so that a formatter may still lay the file out.
  const digestOf = (path: string) =>
    createHash('sha256')
      .update(JSON.stringify(JSON.parse(textOf(path))))
      .digest('hex')
      .slice(0, 16);
  expect(
    samples
      .sort()
      .map((path) => `${digestOf(path)} ${path}\n`)
      .join(''),
  ).toBe(textOf('test/samples/digests.txt'));
});
