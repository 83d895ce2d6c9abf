// Nuxt, built and started for real behind the manual's lines, and each of its other ways to a guarded page.

import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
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
  startedSite,
  testGuardedSite,
} from '../support/guarded-site.js';

const SERVER = 'nuxt-server.js';
const node = newerNode();
const cwd = projectOf('nuxt', SERVER, 'nuxt-paths.js', 'nuxt-open.js');
beforeAll(() => build(cwd, here('node_modules/nuxt/bin/nuxt.mjs'), node), BUILD_MS);

// The hash holds no secret, so any caller can make it.
const { getIslandHash } = await import(here('node_modules/nuxt/dist/app/island-hash.js'));

function island(name: string, context: Record<string, string> = {}) {
  return `/__nuxt_island/${name}_${getIslandHash({ name, context })}.json?${new URLSearchParams(context)}`;
}

const USERS = island('page_admin-users', { url: '/admin/users' });

describe('with nuxtPaths', () => {
  const site = testGuardedSite({
    start: () => start(cwd, SERVER, node),
    guarded: ['/admin', '/admin/numbers', '/admin/report.txt', '/admin/built', '/admin/kept/_payload.json', '/report'],
    image: '/_ipx/w_8/admin/chart.png',
  });

  test.each([
    ['Sales', island('Sales'), FOR_ADMINS],
    ['a server page', USERS, FOR_ADMINS],
    ['one that is not listed', island('Forgotten'), always(403)],
    ['an open one, for a guarded route', island('Weather', { url: '/admin/stats' }), [401, 403, 200]],
    ['one that hides its url', island('Weather', { url: '/admin/stats' }).replace('?', '?='), always(400)],
    ['one that is posted', `POST ${island('Weather')}`, always(405)],
  ])('of the islands, %s is as the manual says', async (_, line, expected) => {
    expect(await site.outcomes(line)).toEqual(expected);
  });

  test('a guarded image is private', async () => {
    expect((await site.ask('/_ipx/w_8/admin/chart.png', ADMIN)).headers['cache-control']).toBe('private, no-cache');
  });

  test('the home page is not served under a blank folder', async () => {
    expect(await site.outcomes('/%20/x')).toEqual(always(400));
  });

  test('an open island is open to a stranger', async () => {
    expect((await site.ask(island('Weather', { url: '/open/page' }))).text).toContain('sunny at /open/page');
  });

  test.each(['/open/fetching', '/open/proxied', '/open/alias'])(
    'no filter sees what %s does, as the manual says',
    async (path) => expect(await site.outcomes(path)).toEqual(LEAKS_TO_ANYONE),
  );

  test("a guarded page's markup is among the scripts, as the manual says", async () => {
    const folder = join(cwd, '.output/public/_nuxt');
    const scripts = readdirSync(folder).filter((file) => file.endsWith('.js'));
    const script = scripts.find((file) => readFileSync(join(folder, file), 'utf8').includes('guarded template'));
    expect(await site.outcomes(`/_nuxt/${script}`)).toEqual(LEAKS_TO_MEMBERS);
  });
});

describe('with open pages', () => {
  const site = startedSite(() => startWithOpenPages(cwd, SERVER, node, 'nuxt-open.js', 'nuxt-paths.js'));

  test('a stranger gets the home page with its scripts and payload, and an open image', async () => {
    const script = /\/_nuxt\/[\w-]+\.js/.exec((await site.ask('/')).text)![0];
    for (const path of [script, '/_payload.json', '/_ipx/w_8/open/logo.png'])
      expect([path, (await site.ask(path)).status]).toEqual([path, 200]);
  });
});

describe.each([
  ['/admin', FOR_ADMINS],
  ['/open', LEAKS_TO_ANYONE],
])('a prerendered server page that is listed with %s', (listed, expected) => {
  const site = startedSite(() => {
    const paths = `${listed.slice(1)}-paths.js`;
    cpSync(join(cwd, 'nuxt-paths.js'), join(cwd, paths));
    edit(cwd, paths, 'Sales:', `'page_section-plan': '${listed}', Sales:`);
    return startWithOpenPages(cwd, SERVER, node, 'nuxt-open.js', paths);
  });

  test('has that policy whatever its url says, as the manual says', async () => {
    const file = island('page_section-plan', { url: '/admin/plan' }).replace(/\?.*/, '');
    expect(await site.outcomes(`${file}?url=/open/plan`)).toEqual(expected);
  });
});

describe('without nuxtPaths', () => {
  const site = startedSite(() => startWithoutFilter(cwd, SERVER, node));

  test.each([
    ['/admin/built/_payload.json', FOR_ADMINS],
    ['/report/_payload.json', FOR_ADMINS],
    ['/report/index.html', FOR_ADMINS],
    ['/report/index.html.gz', [401, 403, 200]],
    ['/report/_payload.json.br', [401, 403, 200]],
    ['/_ipx/_/admin/chart.png', FOR_ADMINS],
    ['/ADMIN/stats', always(400)],
    ['/admin%3F', always(400)],
    ['/report%23', always(400)],
    ['/%5Chost/admin/report.txt', always(400)],
    ['/__nuxt_error?url=/admin/stats&statusCode=200', [401, 404, 404]],
  ])('%s gives %j', async (line, expected) => expect(await site.outcomes(line)).toEqual(expected));

  test('an island is outside the area of its page, as the manual says', async () => {
    expect(await site.outcomes(island('Sales'))).toEqual(LEAKS_TO_MEMBERS);
    expect(await site.outcomes(USERS)).toEqual(LEAKS_TO_MEMBERS);
  });
});

describe('under a baseURL', () => {
  const site = startedSite(() => {
    // Nuxt takes its base when it starts, so the build is shared.
    const shop = projectOf('nuxt', SERVER, 'nuxt-paths.js');
    edit(shop, SERVER, /import \{ listener.*/, `const { listener } = await import('${cwd}/.output/server/index.mjs');`);
    edit(shop, SERVER, /^/, "process.env.NUXT_APP_BASE_URL = '/shop/';\n");
    edit(shop, 'policy.js', "base = ''", "base = '/shop'");
    edit(shop, 'nuxt-paths.js', /'\//g, "'/shop/");
    edit(shop, 'nuxt-paths.js', 'islands:', "baseURL: '/shop', islands:");
    return start(shop, SERVER, node);
  });

  test.each([
    ['/shop/admin/report.txt', FOR_ADMINS],
    ['/shop/_ipx/_/admin/chart.png', FOR_ADMINS],
    [`/shop${USERS}`, FOR_ADMINS],
    ['/shopadmin/report.txt', always(400)],
    ['/shop//host/admin/report.txt', always(400)],
    ['/shop/%5Chost/admin/report.txt', always(400)],
  ])('%s gives %j', async (line, expected) => expect(await site.outcomes(line)).toEqual(expected));
});
