// Astro, built and started for real behind the manual's lines, and each of its other ways to a guarded page.

import { beforeAll, describe, expect, test } from 'vitest';
import {
  build,
  edit,
  here,
  newerNode,
  projectOf,
  start,
  startWithOpenPages,
  startWithoutFilter,
} from '../support/frameworks.js';
import {
  ADMIN,
  always,
  BUILD_MS,
  FOR_ADMINS,
  LEAKS_TO_ANYONE,
  LEAKS_TO_MEMBERS,
  MEMBER,
  startedSite,
  testGuardedSite,
} from '../support/guarded-site.js';

const ASTRO = here('node_modules/astro/bin/astro.mjs');
const SERVER = 'astro-server.js';
const node = newerNode();
const cwd = projectOf('astro', SERVER, 'astro-paths.js', 'astro-open.js');
beforeAll(() => build(cwd, ASTRO, node), BUILD_MS);

/** As the page asks for it. Its query is encrypted, but the same for every caller. */
async function islandOf(site: ReturnType<typeof startedSite>, page: string, name: string) {
  const { text } = await site.ask(page, ADMIN);
  return new RegExp(`/_server-islands/${name}[^"']*`).exec(text)![0].replaceAll('&amp;', '&');
}

describe('with astroPaths', () => {
  const site = testGuardedSite({
    start: () => start(cwd, SERVER, node),
    guarded: ['/admin/built', '/admin/built/index.html', '/admin/report.txt', '/de/admin/stats', '/de/admin/built'],
    image: '/_image?href=/admin/chart.png&f=png',
  });

  test.each([
    ['POST /_actions/wipe', FOR_ADMINS],
    ['POST /?_action=wipe', FOR_ADMINS],
    ['POST /?%5Faction=wipe&_action=news.subscribe', FOR_ADMINS],
    ['POST /admin/stats?_action=wipe', FOR_ADMINS],
    ['POST /open/form?_action=wipe', FOR_ADMINS],
    ['POST /admin/stats?_action=news.subscribe', FOR_ADMINS],
    ['POST /_actions/forgotten', always(403)],
    ['POST /open/form?_action=forgotten', always(403)],
    ['POST /_actions/news.subscribe/_actions/wipe', always(400)],
    ['POST /de/_actions/wipe', always(400)],
    ['POST /d%09e/_actions/wipe', always(400)],
    ['/de/ad%09min/stats', always(400)],
    ['/team/de/pay', always(400)],
    ['/_image?f=png&href=/../client/admin/chart.png', always(400)],
    ['/de/_image?f=png&href=/xx/admin/chart.png', always(400)],
  ])('%s gives %j', async (line, expected) => expect(await site.outcomes(line)).toEqual(expected));

  test('a form on a guarded page runs its action for an admin alone', async () => {
    const line = 'POST /admin/stats?_action=wipe';
    expect((await site.ask(line, ADMIN)).text).toContain('wiped');
    expect((await site.ask(line, MEMBER)).text).not.toContain('wiped');
  });

  test('a guarded image is private', async () => {
    const { headers } = await site.ask('/_image?href=/admin/chart.png&f=png', ADMIN);
    expect(headers['cache-control']).toBe('private, no-cache');
  });

  test.each(['POST /_actions/news.subscribe', 'POST /open/form?_action=news.subscribe'])(
    '%s is open to a stranger',
    async (line) => expect((await site.ask(line)).text).toContain('subscribed'),
  );

  test('an island has the policy of its area, and one that is not listed is refused', async () => {
    const sales = await islandOf(site, '/admin/stats', 'Sales');
    expect(await site.outcomes(sales)).toEqual(FOR_ADMINS);
    expect(await site.outcomes(`/de${sales}`)).toEqual(always(400));
    expect(await site.outcomes(await islandOf(site, '/admin/stats', 'Forgotten'))).toEqual(always(403));
    expect((await site.ask(await islandOf(site, '/open/form', 'Weather'))).text).toContain('sunny');
  });

  test.each(['/open/rewritten', '/open/calling'])('no filter sees what %s does, as the manual says', async (path) => {
    expect(await site.outcomes(path)).toEqual(LEAKS_TO_ANYONE);
  });
});

describe('with open pages', () => {
  const site = startedSite(() => startWithOpenPages(cwd, SERVER, node, 'astro-open.js', 'astro-paths.js'));

  test('a stranger gets an open image, and Astro decides on a remote one', async () => {
    expect((await site.ask('/_image?f=png&href=/open/logo.png')).status).toBe(200);
    // The fixture allows no remote host, so Astro refuses it and fetches nothing.
    const remote = await site.ask(`/_image?f=png&href=http://127.0.0.1:${site.running().port}/open/logo.png`);
    expect(remote).toMatchObject({ status: 403, text: 'Forbidden' });
  });

  test('a guarded image stays guarded', async () => {
    expect(await site.outcomes('/_image?f=png&href=/admin/chart.png')).toEqual(FOR_ADMINS);
  });
});

describe('without astroPaths', () => {
  const site = startedSite(() => startWithoutFilter(cwd, SERVER, node));

  test.each(['/%2561dmin/stats', '/%252561dmin/stats'])('%s is refused', async (path) => {
    expect(await site.outcomes(path)).toEqual(always(400));
  });

  test.each([
    ['POST /open/form?_action=wipe', LEAKS_TO_ANYONE],
    ['/_image?f=png&href=/admin/chart.png', LEAKS_TO_MEMBERS],
    ['/_image?f=png&href=/../client/admin/chart.png', LEAKS_TO_MEMBERS],
    ['/de/admin/stats', LEAKS_TO_MEMBERS],
    ['/team/de/pay', LEAKS_TO_MEMBERS],
  ])('%s is open, as the manual says', async (line, expected) => expect(await site.outcomes(line)).toEqual(expected));

  test('an island is outside the area of its page, as the manual says', async () => {
    expect(await site.outcomes(await islandOf(site, '/admin/stats', 'Sales'))).toEqual(LEAKS_TO_MEMBERS);
  });
});

describe('under a base', () => {
  const site = startedSite(async () => {
    const shop = projectOf('astro', SERVER, 'astro-paths.js');
    edit(shop, 'astro.config.js', 'output:', "base: '/shop', output:");
    edit(shop, 'policy.js', "base = ''", "base = '/shop'");
    edit(shop, 'astro-paths.js', /'\//g, "'/shop/");
    edit(shop, 'astro-paths.js', 'locales:', "base: '/shop', locales:");
    await build(shop, ASTRO, node);
    return start(shop, SERVER, node);
  });

  test.each([
    ['/shop/admin/stats', FOR_ADMINS],
    ['/shop/de/admin/stats', FOR_ADMINS],
    ['POST /shop/_actions/wipe', FOR_ADMINS],
    ['/shop/_image?f=png&href=/shop/admin/chart.png', FOR_ADMINS],
    ['/shop/_image?f=png&href=/xxxx/admin/chart.png', always(400)],
    ['/admin/stats', always(400)],
    ['/admin/report.txt', always(400)],
    ['/shop/shop/admin/stats', always(400)],
    ['/de/shopadmin/stats', always(400)],
    ['POST /_actions/wipe', always(400)],
    ['POST /shop/shop/_actions/wipe', always(400)],
  ])('%s gives %j', async (line, expected) => expect(await site.outcomes(line)).toEqual(expected));
});
