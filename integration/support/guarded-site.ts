// What holds for every framework's fixture behind fixtures/frameworks/policy.js.

import { gunzipSync } from 'node:zlib';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { spellingsOf } from '../../test/hosts/support/spellings.js';
import { clientOf } from '../../test/support/sites.js';

export const BUILD_MS = 300_000;
export const [ADMIN, MEMBER] = [{ 'x-api-key': 'admin' }, { 'x-api-key': 'member' }];

interface Running {
  port: number;
  stop(): Promise<void>;
  output(): string;
}

export interface Framework {
  start(): Promise<Running>;
  /** Besides /admin/stats. */
  guarded?: string[];
  /** The filters do not see the page. */
  isBlind?: boolean;
  open?: string[];
  /** Another path of a guarded image. */
  image?: string;
  /** It logs each request that it has no page for. */
  logsMisses?: boolean;
}

/** Starts a site, and adds the tests that all share. */
export function testGuardedSite(framework: Framework) {
  const guarded = ['/admin/stats', ...(framework.guarded ?? [])];
  const site = startedSite(() => framework.start());

  async function get(path: string, headers: object, method = 'GET') {
    const sent = { origin: 'https://app.example.com', 'accept-encoding': 'gzip', ...headers };
    const answer = await clientOf(site.running().port).ask(path, { method, headers: sent });
    const isZipped = answer.headers['content-encoding'] === 'gzip' && method === 'GET';
    return { ...answer, text: isZipped ? String(gunzipSync(answer.bytes)) : answer.text };
  }

  test.each(guarded)('serves %s to an admin alone, with the filters’ headers', async (path) => {
    expect([(await get(path, {})).status, (await get(path, MEMBER)).status]).toEqual([401, 403]);
    for (const timing of [{}, { 'x-slow': '1' }]) {
      expect(await get(path, { ...ADMIN, ...timing })).toMatchObject({
        status: 200,
        text: expect.stringContaining('guarded'),
        headers: { 'access-control-allow-origin': 'https://app.example.com', 'x-content-type-options': 'nosniff' },
      });
      expect(await get(path, { ...ADMIN, ...timing }, 'HEAD')).toMatchObject({ status: 200, text: '' });
    }
  });

  test('gives a member no spelling of those, and a stranger no stored copy', async () => {
    const { ask } = clientOf(site.running().port);
    const spellings = spellingsOf(guarded.filter((path) => !framework.open?.includes(path)));
    const prefixes = fc.array(fc.constantFrom('/en', '/DE', '/_next/data/BUILD', '/open/%2e%2e'), { maxLength: 3 });
    const prefixed = fc
      .tuple(prefixes, fc.constantFrom('', '.json', '.json.json', '.rsc'))
      .map(([before, after]) => `${before.join('')}/admin/stats${after}`);
    const known = ['/de/_next/data/BUILD/admin/stats.json', '/_next/data/%42UILD/de/admin/stats.json'];
    await fc.assert(
      fc.asyncProperty(
        fc.oneof(spellings, prefixed),
        async (path) => !(await ask(path, { headers: MEMBER })).text.includes('guarded'),
      ),
      { seed: 1, numRuns: 500, examples: known.map((path) => [path] as [string]) },
    );
    expect((await get('/admin/stats', {})).status).toBe(401);
  });

  test(framework.isBlind ? 'has no page cached, as the manual says' : 'has a page compressed and cached', async () => {
    const [first, second] = [await get('/open/page', {}), await get('/open/page', {})];
    expect([first.headers['content-encoding'], first.text]).toEqual(['gzip', expect.stringContaining('run 1 ')]);
    expect(second.text).toContain(framework.isBlind ? 'run 2 ' : 'run 1 ');
  });

  const { image } = framework;
  if (image !== undefined) {
    test('serves the optimized copy of a guarded image to an admin alone', async () => {
      expect((await get(image, ADMIN)).headers['content-type']).toBe('image/png');
      expect([(await get(image, {})).status, (await get(image, MEMBER)).status]).toEqual([401, 403]);
    });
  }

  for (const path of framework.open ?? []) {
    test(`leaves ${path} open, as the manual warns`, async () => expect((await get(path, {})).status).toBe(200));
  }

  test('has logged no failure', () => {
    expect(site.running().output()).not.toMatch(framework.logsMisses ? /failed:|Warning/ : /failed:|Error|Warning/);
  });

  return site;
}

/** Starts a site for the enclosing suite. */
export function startedSite(start: () => Promise<Running>) {
  let running: Running;
  beforeAll(async () => {
    running = await start();
    return () => running.stop();
  }, BUILD_MS);

  /** A line is a path, or a method and a path. */
  async function ask(line: string, headers = {}) {
    const [path, method = 'GET'] = line.split(' ').reverse();
    const form = method === 'POST' && { 'content-type': 'application/x-www-form-urlencoded' };
    const answer = await clientOf(running.port).ask(path, { method, headers: { ...form, ...headers } });
    const isGuarded = answer.text.includes('guarded') || answer.headers['content-type'] === 'image/png';
    return { ...answer, isGuarded };
  }

  /** For a stranger, a member and an admin: "guarded" if that is what they get, and otherwise the status. */
  async function outcomes(line: string) {
    const answers = [await ask(line), await ask(line, MEMBER), await ask(line, ADMIN)];
    return answers.map(({ isGuarded, status }) => (isGuarded ? 'guarded' : status));
  }

  return { ask, outcomes, running: () => running };
}

export const FOR_ADMINS = [401, 403, 'guarded'];
export const LEAKS_TO_MEMBERS = [401, 'guarded', 'guarded'];
export const LEAKS_TO_ANYONE = ['guarded', 'guarded', 'guarded'];
export const always = (status: number) => [status, status, status];
