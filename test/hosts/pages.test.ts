// R58: the other paths of a page.

import { toFetchHandler } from '@sluice/adapter-fetch';
import { allowIf, apiKey, authenticate, authorize, permitAll, rolesAllowed } from '@sluice/auth';
import { type AppOptions, area, binding, passOn, reply, route } from '@sluice/core';
import { looseSpellings } from '@sluice/core/http';
import { astroPaths, nextJsPaths, nuxtPaths, responseHeaders, rewrite, timeLimit, timeout } from '@sluice/filters';
import { describe, expect, test } from 'vitest';
import { strictApp } from '../support/probes.js';

const keys = { admin: { name: 'ada', roles: ['admin'] }, member: { name: 'bob' } };
const [ADMINS, OPEN] = [{ bindings: [rolesAllowed('admin')] }, { bindings: [permitAll] }];
const [FOR_ADMINS, FOR_MEMBERS, FOR_ANYONE] = [
  [401, 403, 200],
  [401, 200, 200],
  [200, 200, 200],
];
const [FOR_NOBODY, MISSPELT] = [
  [403, 403, 403],
  [400, 400, 400],
];

function handlerOf(routes: AppOptions['routes'], ...more) {
  const { app } = strictApp({
    host: true,
    providers: [authenticate([apiKey({ keys })]), authorize(), ...more],
    routes,
  });
  return toFetchHandler(app, { host: ({ url }) => new Response(url, { headers: { 'cache-control': 'public' } }) });
}

/** The statuses for a stranger, a member and an admin. The host must get the path as it was sent. */
function site(routes: AppOptions['routes'], ...more) {
  const handle = handlerOf(routes, ...more);
  return (path: string, method = 'GET', sent = {}) =>
    Promise.all(
      [{}, { 'x-api-key': 'member' }, { 'x-api-key': 'admin' }].map(async (headers) => {
        const response = await handle(
          new Request(`http://a${path}`, { method, headers: { ...sent, ...headers } as HeadersInit }),
        );
        if (response.ok) expect(await response.text()).toBe(`http://a${path}`);
        return response.status;
      }),
    );
}

describe('with no configuration', () => {
  const routes = [
    area('/admin', ADMINS),
    area('/shop/admin', ADMINS),
    area('/admin/help', OPEN),
    area('/open', OPEN),
    area('/_next', OPEN),
    area('/page-data', OPEN),
    area('/_ipx', OPEN),
    route('GET', '/report', ADMINS, passOn),
    route('GET', '/open/{id}/sales', ADMINS, passOn),
    route('GET', '/manifest.json', OPEN, passOn),
  ];

  test.each([
    '/_next/data/BUILD/admin/x.json',
    '/_next/data/BUILD/admin.json',
    '/shop/_next/data/BUILD/admin/x.json',
    '/page-data/admin/x/page-data.json',
    '/page-data/report/page-data.json',
    '/shop/page-data/admin/page-data.json',
    '/admin.data',
    '/admin.json',
    '/admin.html',
    '/admin.rsc',
    '/admin.txt',
    '/report.csv',
    '/admin.json.json',
    '/report/index.html',
    '/report/__data.json',
    '/report/_payload.json',
    '/report.html',
    '/open/7/sales.json',
    '/admin.html.gz',
    '/report/index.html.br',
    '/report.zst',
    '/_ipx/w_64/admin/chart.png',
    '/shop/_ipx/_/admin/chart.png',
    '/_ipx/_/report',
  ])('%s is for admins, as its page is', async (path) => {
    expect(await site(routes)(path)).toEqual(FOR_ADMINS);
  });

  test.each([
    ['/administer.json', FOR_MEMBERS],
    ['/admin.css', FOR_MEMBERS],
    ['/open.json', FOR_MEMBERS],
    ['/_next/data/BUILD/home.json', FOR_MEMBERS],
    ['/_next/data/BUILD/open/a.json', FOR_ANYONE],
    ['/_next/static/a.json', FOR_ANYONE],
    ['/page-data/index/page-data.json', FOR_MEMBERS],
    ['/page-data/open/page-data.json', FOR_ANYONE],
    ['/page-data/app-data.json', FOR_ANYONE],
    ['/open/index.html', FOR_ANYONE],
    ['/admin/help/index.html', FOR_ANYONE],
    ['/manifest.json', FOR_ANYONE],
    ['/open/a.tar.gz', FOR_ANYONE],
    ['/_ipx/w_64/logo.png', FOR_MEMBERS],
    ['/_ipx/w_64/open/logo.png', FOR_ANYONE],
    ['/_ipx/w_64/https://example.com/admin/a.png', FOR_ANYONE],
  ])('%s gives %j', async (path, statuses) => {
    expect(await site(routes)(path)).toEqual(statuses);
  });

  test.each(['/ADMIN.json', '/admin.json;a', '//admin.html', '/report%2Findex.html', '/_next/data/BUILD/Admin/x.json'])(
    'the loose spelling %s is refused',
    async (path) => expect(await site(routes)(path)).toEqual([400, 400, 400]),
  );

  test.each([
    '/%2561dmin/x',
    `/%${'25'.repeat(40)}61dmin/x`,
    '/%25%2536%2531dmin/x',
    '/%256%091dmin/x',
    '/%2561dmin/%25FF',
    '/ad%0Amin/x',
    '/open/%252e%252e/admin',
    '/open/.%09./admin',
    '/admin%3F',
    '/admin.%256Ason',
    '/admin%252Ejson',
    '/_i%09px/w_8/admin/chart.png',
    '/_ipx/w_8/%252e%252e/a/open/a.png',
    '/x/%252e%252e/admin/%25252e%25252e/%252e%252e/stats',
    '/open/%252e%252e/members',
    '/report%23a/b',
    '/%5Chost/admin/x',
    '//host%5Cadmin/x',
  ])('%s, which Astro or Nuxt decodes to a guarded page, is refused', async (path) => {
    expect(await site(routes)(path)).toEqual([400, 400, 400]);
  });

  test.each(['/open/100%25', '/open/%2561', '/open/%25FF%25C3', '/open/a%252F..%252Fb', '/open/C%23', '/open/a%3F%09'])(
    '%s, which stays in its area, is passed on as it is',
    async (path) => expect(await site(routes)(path)).toEqual(FOR_ANYONE),
  );

  test('a letter that is not ASCII is found under two escapes', async () => {
    expect(await site([area('/caf%C3%A9', ADMINS)])('/caf%25C3%25a9/%25FF')).toEqual([400, 400, 400]);
  });

  test("another method does not get past a page's route", async () => {
    expect(await site(routes)('/report.json', 'DELETE')).toEqual([400, 400, 400]);
  });

  test('a route of its own makes an exception', async () => {
    expect(await site([routes, route('GET', '/admin.html', OPEN, passOn)])('/admin.html')).toEqual(FOR_ANYONE);
  });
});

describe.each(['', '/shop'])('nextJsPaths with the basePath %j', (basePath) => {
  test.each([
    ['/de/admin/x', FOR_ADMINS],
    ['/_next/data/BUILD/de/admin/x.json', FOR_ADMINS],
    ['/_next/image?url=BASE/admin/a.png&w=64', FOR_ADMINS],
    ['/_next/image?url=BASE/open/../admin/a.png', MISSPELT],
    ['/_next/image?url=BASE/open/a.png%20', MISSPELT],
    ['/de/_next/image?url=BASE/admin/a.png', FOR_ADMINS],
    ['/_next/image?url=BASE/open/a.png', FOR_ANYONE],
    ['/_next/data/BUILD/en/open/x.json', FOR_ANYONE],
    ['/de/open', FOR_ANYONE],
    ['/design', FOR_MEMBERS],
  ])('%s gives %j', async (path, statuses) => {
    const routes = [area(`${basePath}/admin`, ADMINS), area(`${basePath}/open`, OPEN)];
    const ask = site(routes, nextJsPaths({ locales: ['en', 'de'], basePath }));
    expect(await ask(basePath + path.replace('BASE', basePath))).toEqual(statuses);
  });
});

const areasUnder = (base: string) => [
  area(`${base}/admin`, ADMINS),
  area(`${base}/team/pay`, ADMINS),
  area(`${base}/open`, OPEN),
];

describe.each(['', '/shop'])('astroPaths with the base %j', (base) => {
  const pages = { admin: `${base}/admin`, member: `${base}/`, 'news.open': `${base}/open` };
  const filter = astroPaths({ actions: pages, islands: pages, locales: ['en', 'de'], base });

  test.each([
    ['POST /_actions/admin', FOR_ADMINS],
    ['POST /_actions/news.open/', FOR_ANYONE],
    ['POST /_actions/unlisted', FOR_NOBODY],
    ['POST /_actions/constructor', FOR_NOBODY],
    ['POST /_actions/news.open/_actions/admin', MISSPELT],
    ['POST /de/_actions/admin', MISSPELT],
    ['POST /%255Factions/admin', MISSPELT],
    ['POST /?_action=admin', FOR_ADMINS],
    ['POST /de?%5Faction=admin&_action=member', FOR_ADMINS],
    ['POST /de/open?%5Faction=admin&_action=news.open', FOR_ADMINS],
    ['POST /_actions/news.open?_action=admin', FOR_ADMINS],
    ['POST /open?_action=member', FOR_MEMBERS],
    ['POST /open?_action=news.open', FOR_ANYONE],
    ['POST /?_action=news.open', FOR_MEMBERS],
    ['POST /admin?_action=member', FOR_ADMINS],
    ['POST /admin?_action=news.open', FOR_ADMINS],
    ['POST /open?_action=unlisted', FOR_NOBODY],
    ['GET /open?_action=admin', FOR_ANYONE],
    ['GET /_server-islands/admin?e=1', FOR_ADMINS],
    ['POST /_server-islands/news.open', FOR_ANYONE],
    ['GET /_server-islands/unlisted', FOR_NOBODY],
    ['GET //_server-islands/admin', MISSPELT],
    ['GET /_image?href=BASE/admin/a.png', FOR_ADMINS],
    ['GET /_image?href=BASE/de/admin/a.png', FOR_ADMINS],
    ['GET /_image?href=BASE/open/a.png%3Fv=1', FOR_ANYONE],
    ['GET /_image?href=https://example.com/a.png', FOR_MEMBERS],
    ['GET /_image?href=BASE/../client/admin/a.png', MISSPELT],
    ['GET /_image?href=./client/admin/a.png', MISSPELT],
    ['GET /_image?href=BASE/open/a.png%20', MISSPELT],
    ['GET /_image?href=BASE/open/100%25%20%C3%BC.png', FOR_ANYONE],
    ['GET /_images/a.png', FOR_MEMBERS],
    ['GET /de/admin', FOR_ADMINS],
    ['GET /de/open', FOR_ANYONE],
    ['GET /de', FOR_MEMBERS],
    ['GET /design', FOR_MEMBERS],
    ['GET /DE/open', MISSPELT],
    ['GET /DE/admin', MISSPELT],
    ['GET /team/de/pay', MISSPELT],
  ])('%s gives %j', async (line, statuses) => {
    const [method, path] = line.split(' ');
    expect(await site(areasUnder(base), filter)(base + path.replace('BASE', base), method)).toEqual(statuses);
  });
});

describe('astroPaths', () => {
  test.each([
    ['/admin', MISSPELT],
    ['/shop/shop/admin', MISSPELT],
    ['/shop/shop/shop/shop/open', MISSPELT],
    ['/de/shopadmin', MISSPELT],
    ['/_server-islands/a', MISSPELT],
    ['/shop/_image?href=/xxxx/admin/a.png', MISSPELT],
    ['/shop/de/open/tags/https%3A%2F%2Fa.com%2Fx%3Fq%3Da%2520b', FOR_ANYONE],
    ['/shop/open/shopping', FOR_ANYONE],
  ])('with a base, gives %s %j', async (path, statuses) => {
    expect(await site(areasUnder('/shop'), astroPaths({ base: '/shop', locales: ['de'] }))(path)).toEqual(statuses);
  });

  test("does not lose an open page's own filter to its action", async () => {
    const refusing = { name: 'refusing', request: (request) => request.abortWith(reply(451)) };
    const ask = site([area('/inner', { ...OPEN, filters: [refusing] })], astroPaths({ actions: { like: '/' } }));
    expect(await ask('/inner?_action=like', 'POST')).toEqual(MISSPELT);
  });

  test('refuses a form whose page and action each ask what the other does not', async () => {
    const routes = [area('/admin', ADMINS), area('/team', { bindings: [allowIf(() => true)] })];
    const ask = site(routes, astroPaths({ actions: { wipe: '/admin' } }));
    expect(await ask('/team?_action=wipe', 'POST')).toEqual(MISSPELT);
  });

  test.each([{ actions: { a: 'admin' } }, { islands: { A: '/a/{id}' } }, { islands: ['/a'] }, { base: '/shop/' }])(
    'does not take %j',
    (options) => expect(() => astroPaths(options as never)).toThrow(Object.keys(options)[0]),
  );
});

describe.each(['', '/shop'])('nuxtPaths with the baseURL %j', (baseURL) => {
  const filter = nuxtPaths({ islands: { 'page_admin-a': `${baseURL}/admin`, Open: `${baseURL}/open` }, baseURL });

  test.each([
    ['GET /__nuxt_island/page_admin-a_h4sh.json', MISSPELT],
    ['GET /__nuxt_island/Open_h4sh.json?props=%7B%7D', FOR_ANYONE],
    ['GET /__nuxt_island/Open_h4sh.json?=url=/admin', MISSPELT],
    ['GET /__nuxt_island/Open_h4sh.json?url=/open&==url=/admin', MISSPELT],
    ['GET /__nuxt_island/Open_h4sh.json?url=/open%3F/%', MISSPELT],
    ['GET /open/_payload.json', FOR_ANYONE],
    ['GET /admin/_payload.json', FOR_ADMINS],
    ['GET /_ipx/w_8/open/a.png', FOR_ANYONE],
    ['GET /_ipx/w_8/admin/a.png', FOR_ADMINS],
    ['GET /_ipx/w_8/open/..%252Fadmin/a.png', MISSPELT],
    ['GET /_ipx/w_8/https://example.com/open/a.png', FOR_MEMBERS],
    ['GET /%20/x', MISSPELT],
    ['GET /%C2%A0%20%5Cx', MISSPELT],
    ['GET /__nuxt_island/page_admin-a_h4sh.json?url=/', FOR_ADMINS],
    ['GET /__nuxt_island/page_admin-a_h4sh.json?url=/open', FOR_ADMINS],
    ['GET /__nuxt_island/Open_h4sh.json?url=/open%3Fa', FOR_ANYONE],
    ['GET /__nuxt_island/Open_h4sh.json?url=/admin/a', FOR_ADMINS],
    ['GET /__nuxt_island/Open_h4sh.json?url=admin/a', MISSPELT],
    ['GET /__nuxt_island/Open_h4sh.json?url=/open&url=/admin', MISSPELT],
    ['POST /__nuxt_island/Open_h4sh.json', [405, 405, 405]],
    ['GET /__nuxt_island/Open_Unlisted_h4sh.json', FOR_NOBODY],
    ['GET /__nuxt_island/page_admin-a_h4sh', MISSPELT],
    ['GET /other/__nuxt_island/Open_h4sh.json', MISSPELT],
    ['GET //host/admin', MISSPELT],
    ['GET /open', FOR_ANYONE],
  ])('%s gives %j', async (line, statuses) => {
    const [method, path] = line.split(' ');
    expect(await site(areasUnder(baseURL), filter)(baseURL + path, method)).toEqual(statuses);
  });
});

test('nuxtPaths refuses a path that goes on from its baseURL with no slash', async () => {
  expect(await site(areasUnder('/shop'), nuxtPaths({ baseURL: '/shop' }))('/shopadmin/a.txt')).toEqual(MISSPELT);
});

describe.each([
  ['/_next', (page: string) => `/_next/data/B${page}.json`],
  ['/page-data', (page: string) => `/page-data${page}/page-data.json`],
])('an area for %s', (folder, dataOf) => {
  const limited = timeLimit({ timeoutMs: 60_000 });
  const refusing = { name: 'refusing', request: (request) => request.abortWith(reply(451)) };

  test("that is open leaves a page's data to the page, beside an area for static files", async () => {
    const files = area(`${folder}/static`, { bindings: [limited], filters: [responseHeaders({ 'x-a': 'b' })] });
    const everywhere = { name: 'everywhere', guards: () => true, request() {} };
    const ask = site([area('/admin', ADMINS), area(folder, OPEN), files], timeout(), everywhere);
    const paths = [dataOf('/admin/a'), dataOf('/home'), `${folder}/static/a.js`];
    expect(await Promise.all(paths.map((path) => ask(path)))).toEqual([FOR_ADMINS, FOR_MEMBERS, FOR_ANYONE]);
  });

  test.each([
    ['a role, to an open page', ADMINS, { bindings: [permitAll, limited] }],
    ['the need to sign in, to an open page', {}, { bindings: [permitAll, limited] }],
    ['a role, to a page for members', ADMINS, { bindings: [limited] }],
    ['a filter that does not say that it guards', { filters: [refusing] }, { bindings: [limited] }],
    ['a setting', { bindings: [permitAll, limited] }, ADMINS],
  ])('does not lose %s', async (_, ofFolder, ofPage) => {
    const ask = site([area(folder, ofFolder), area('/help', ofPage)], timeout());
    expect(await ask(dataOf('/help/a'))).toEqual([400, 400, 400]);
  });

  test('does not hold a role that it lifts', async () => {
    const ask = site([area('/', ADMINS), area(folder, { bindings: [permitAll, allowIf(() => true)] })]);
    expect([await ask('/a'), await ask(dataOf('/a'))]).toEqual([FOR_ADMINS, [400, 400, 400]]);
  });

  test('does not lose a role to a page that lifts it', async () => {
    const ask = site([area('/', ADMINS), area('/help', { bindings: [permitAll, allowIf(() => true)] })]);
    expect([await ask('/help/a'), await ask(dataOf('/help/a'))]).toEqual([FOR_MEMBERS, [400, 400, 400]]);
  });

  test.each([
    ['/', '/index'],
    ['/docs/index', '/docs/index'],
    ['/docs/report', '/docs/report.html'],
  ])('that is open does not open the data of %s', async (guarded, page) => {
    const ask = site([route('GET', guarded, ADMINS, passOn), area('/docs', OPEN), area(folder, OPEN)]);
    expect(await ask(dataOf(page))).toEqual(FOR_ADMINS);
  });
});

test("a page's data does not get past the area that it is asked for under", async () => {
  const help = area('/admin/help', { bindings: [permitAll, timeLimit({ timeoutMs: 60_000 })] });
  const ask = site([area('/admin', ADMINS), help], timeout());
  expect(await ask('/admin/_next/data/B/help/a.json')).toEqual([400, 400, 400]);
});

test("a page's exemption is not handed on to its data with a setting of the page's", async () => {
  const ask = site([area('/help', { bindings: [permitAll, timeLimit({ timeoutMs: 60_000 })] })], timeout());
  expect(await ask('/_next/data/B/help/a.json')).toEqual([400, 400, 400]);
});

test("a path that looks like Gatsby's data still stands for the page of its own name", async () => {
  const ask = site([route('GET', '/sites/{id}/page-data', ADMINS, passOn)]);
  expect(await ask('/sites/page-data/page-data.json')).toEqual(FOR_ADMINS);
});

test.each([
  ['its page', '/posts/latest'],
  ['a route of its own', '/posts/latest/index.html'],
])('a POST that is guarded by %s cannot name a method for which its page is stricter', async (_, declared) => {
  const ask = site([
    route('DELETE', '/posts/{id}', ADMINS, passOn),
    route('POST', declared, { bindings: [allowIf(() => true)] }, passOn),
  ]);
  expect(await ask('/posts/latest/index.html', 'POST')).toEqual(FOR_MEMBERS);
  expect(await ask('/posts/latest/index.html?_method=DELETE', 'POST')).toEqual([401, 400, 400]);
});

describe('a page that lifts a role', () => {
  const lifting = { bindings: [permitAll, allowIf(() => true)] };

  test.each([
    ['/_next/data/B/portal.json', [], [nextJsPaths()]],
    ['/_next/data/B/portal.json', [area('/_next', OPEN)], []],
    ['/page-data/portal/page-data.json', [area('/page-data/portal', lifting)], []],
    ['/portal.data', [route('GET', '/portal.data', lifting, passOn)], []],
  ])('conflicts with %s until the app says whose policy that has (%#)', async (path, routes, filters) => {
    const policy = [area('/', ADMINS), area('/portal', lifting)];
    expect(await site(policy)(path)).toEqual([400, 400, 400]);
    expect(await site([policy, routes], ...filters)(path)).toEqual(FOR_MEMBERS);
  });
});

test('a route that the app answers itself is no exception for a method that the host would run', async () => {
  const ask = site([
    route('DELETE', '/report', ADMINS, passOn),
    route('POST', '/report', passOn),
    route('DELETE', '/report.json', () => 'own'),
  ]);
  expect(await ask('/report.json?_method=DELETE', 'POST')).toEqual([401, 400, 400]);
});

test('a file with a route for every method has no stricter method, so its form is not read', async () => {
  const { app } = strictApp({
    host: true,
    limits: { bodyBytes: 10 },
    providers: [authenticate([apiKey({ keys })]), authorize()],
    routes: [area('/admin', ADMINS), route('*', '/admin.php', { bindings: [allowIf(() => true)] }, passOn)],
  });
  const body = new URLSearchParams({ text: 'longer than the limit' });
  const request = new Request('http://a/admin.php', { method: 'POST', headers: { 'x-api-key': 'member' }, body });
  expect((await toFetchHandler(app, { host: () => new Response() })(request)).status).toBe(200);
});

test('a route for every method is no exception for one that another route takes', async () => {
  const ask = site([
    route('DELETE', '/posts/{id}', ADMINS, passOn),
    route('DELETE', '/posts/{id}/{part}', passOn),
    route('*', '/{section}/{id}/index.html', passOn),
  ]);
  expect(await ask('/posts/1/index.html', 'DELETE')).toEqual(FOR_ADMINS);
  expect(await ask('/posts/1/index.html?_method=DELETE', 'POST')).toEqual([401, 400, 400]);
});

const URL_AS_PARAMETER = '/open/tags/https%3A%2F%2Fa.com%2Fx%3Fq%3Da%2520b';
const keptEnglish = () => rewrite([{ from: '/en', to: '/' }], { keepForHost: true });

describe.each([
  ['no filter', '', []],
  ['rewrite', '/en', [keptEnglish()]],
  ['nextJsPaths', '/en', [nextJsPaths({ locales: ['en'] })]],
  ['astroPaths', '/en', [astroPaths({ locales: ['en'] })]],
])('with %s', (_, prefix, filters) => {
  const routes = [
    area('/open', OPEN),
    area('/admin', ADMINS),
    route('GET', '/users/{name}/posts', OPEN, passOn),
    route('GET', '/search/{text}', OPEN, passOn),
    route('GET', '/admin/{part}/help', OPEN, passOn),
  ];

  test.each([
    [URL_AS_PARAMETER, FOR_ANYONE],
    ['/open/src/.%23main.c', FOR_ANYONE],
    ['/open/%252e', FOR_ANYONE],
    ['/search/..%3F', FOR_ANYONE],
    ['/search/%23js', FOR_ANYONE],
    ['/users/C%23/posts', FOR_ANYONE],
    ['/users/who%3F/posts', FOR_ANYONE],
    ['/admin/pay%3F/help', MISSPELT],
    ['/admin%3F', MISSPELT],
    ['/%2561dmin', MISSPELT],
    ['/search/%252e', MISSPELT],
    ['/open/a;b%2Fc//d%2F%2Fe/%2561%3Ff;g/h;i//j%2Fk', MISSPELT],
  ])('%s gives %j', async (path, statuses) => expect(await site(routes, ...filters)(prefix + path)).toEqual(statuses));
});

test('a path has at most 32 spellings, and a function is asked about each only twice', async () => {
  const many = '/en/a;b%2Fc//d%2F%2Fe/%2561%3Ff;g/h;i//j%2Fk';
  expect(() => looseSpellings(many)).toThrow('too many');
  const asked: string[] = [];
  const counting = rewrite((path) => void asked.push(path), { keepForHost: true });
  const handle = handlerOf([area('/open', OPEN)], counting);
  expect((await handle(new Request(`http://a${many}`))).status).toBe(400);
  expect(asked).toHaveLength(1);
  expect((await handle(new Request('http://a/open/a;b//c%2Fd%3F'))).status).toBe(200);
  expect(asked.length).toBeLessThanOrEqual(2 + 2 * 32);
});

test("a filter's other readings share one such limit", async () => {
  const naming = (count: number) => {
    const otherReadings = Array.from({ length: count }, (_, at) => `/open/${at};a`);
    return { name: 'naming', preMatch: (request) => request.setPath('/open', { keepForHost: true, otherReadings }) };
  };
  expect(await site([area('/open', OPEN)], naming(16))('/a')).toEqual(FOR_ANYONE);
  expect(await site([area('/open', OPEN)], naming(17))('/a')).toEqual(MISSPELT);
});

test("nuxtPaths holds the path before %3F to the app's default policy", async () => {
  const ask = site([route('GET', '/users/{name}/posts', OPEN, passOn)], nuxtPaths());
  expect(await ask('/users/ada%3F/posts')).toEqual(FOR_MEMBERS);
});

describe('another reading of a rewritten path', () => {
  const ask = (...sent: [string, string?, object?]) =>
    site([area('/admin', ADMINS), area('/admin/status', OPEN)], keptEnglish())(...sent);

  test('does not take an upgrade past what an exemption lifts only for others', async () => {
    expect(await ask('/EN/admin/status', 'GET', { upgrade: 'websocket' })).toEqual(MISSPELT);
  });

  test("is refused if it is a guarded page's file", async () => expect(await ask('/EN/admin.html')).toEqual(MISSPELT));
});

describe('two paths of one request', () => {
  const isBlue = { bindings: [allowIf((_, { path }) => path.endsWith('/blue'))] };
  const Check = binding<() => boolean>('check');
  const checking = { name: 'checking', reads: [Check], request() {} };

  test.each([
    ['a route with allowIf', route('*', '/teams/{team}', isBlue, passOn)],
    ['an area with allowIf', area('/teams', isBlue)],
    ['a guard of its own', area('/teams', { filters: [{ name: 'own', guards: () => true, request() {} }] })],
    ['a bound function', area('/teams', { filters: [checking], bindings: [Check.with(() => true)] })],
  ])('are refused under %s, which would judge only one', async (_, teams) => {
    const astro = site([teams], astroPaths({ actions: { deploy: '/teams/ops', own: '/teams/blue', any: '/' } }));
    expect(await astro('/teams/blue?_action=deploy', 'POST')).toEqual(MISSPELT);
    expect(await astro('/teams/blue?_action=own', 'POST')).toEqual(FOR_MEMBERS);
    expect(await astro('/teams/blue?_action=any', 'POST')).toEqual(FOR_MEMBERS);
    const nuxt = site([teams], nuxtPaths({ islands: { page_team: '/teams/blue' } }));
    for (const url of ['/teams/ops', '/TEAMS/ops'])
      expect(await nuxt(`/__nuxt_island/page_team_h4sh.json?url=${url}`)).toEqual(MISSPELT);
  });

  test('pass under one role', async () => {
    const ask = site([area('/admin', ADMINS)], astroPaths({ actions: { wipe: '/admin' } }));
    expect(await ask('/admin/stats?_action=wipe', 'POST')).toEqual(FOR_ADMINS);
  });

  test("run an open action's own filter on an open page", async () => {
    const refusing = { name: 'refusing', request: (request) => request.abortWith(reply(451)) };
    const routes = [area('/open', OPEN), area('/open/news', { filters: [refusing] })];
    const ask = site(routes, astroPaths({ actions: { join: '/open/news' } }));
    expect(await ask('/open?_action=join', 'POST')).toEqual([451, 451, 451]);
  });

  test('hold to a page that one of them is a file of', async () => {
    const ask = site([area('/admin', ADMINS)], astroPaths({ actions: { like: '/admin.html' } }));
    expect(await ask('/?_action=like', 'POST')).toEqual(MISSPELT);
  });
});

test.each([
  ['POST /v1/_actions/wipe', astroPaths({ actions: { wipe: '/admin' } })],
  ['GET /v1/__nuxt_island/Sales_h4sh.json', nuxtPaths({ islands: { Sales: '/admin' } })],
  ['GET /v1/de/admin', nextJsPaths({ locales: ['de'] })],
])('%s is guarded though a rewrite is listed later', async (line, filter) => {
  const [method, path] = line.split(' ');
  const handle = handlerOf([area('/admin', ADMINS)], filter, rewrite([{ from: '/v1', to: '/' }]));
  expect((await handle(new Request(`http://a${path}`, { method, headers: { 'x-api-key': 'member' } }))).status).toBe(
    403,
  );
});

describe('an area for a path as it was sent', () => {
  const astro = astroPaths({ actions: { a: '/open' }, islands: { A: '/open' }, locales: ['de'] });
  const next = nextJsPaths({ locales: ['de'] });
  const nuxt = nuxtPaths({ islands: { A: '/open' } });

  test.each([
    ['/de/intern', '/de/intern', astro, FOR_ADMINS],
    ['/de/open/intern', '/de/open/%2569ntern', astro, MISSPELT],
    ['/de/intern', '/de/intern.html', astro, MISSPELT],
    ['/de/intern', '/_image?href=/de/intern/a.png', astro, FOR_ADMINS],
    ['/_actions', '/_actions/a', astro, FOR_ADMINS],
    ['/_server-islands', '/_server-islands/A', astro, FOR_ADMINS],
    ['/_image', '/_image?href=/open/a.png', astro, FOR_ADMINS],
    ['/de/intern', '/de/intern', next, FOR_ADMINS],
    ['/de/intern', '/_next/data/B/de/intern.json', next, FOR_ADMINS],
    ['/de/intern', '/_next/image?url=/de/intern/a.png', next, FOR_ADMINS],
    ['/_next', '/_next/data/B/open.json', next, FOR_ADMINS],
    ['/_next', '/_next/image?url=/open/a.png', next, FOR_ADMINS],
    ['/__nuxt_island', '/__nuxt_island/A_h4sh.json', nuxt, FOR_ADMINS],
    ['/_ipx', '/_ipx/w_8/open/a.png', nuxt, FOR_ADMINS],
  ])('at %s still guards %s (%#)', async (prefix, path, filter, statuses) => {
    expect(await site([area(prefix, ADMINS), area('/open', OPEN), area('/_next/static', OPEN)], filter)(path)).toEqual(
      statuses,
    );
  });

  test('does not count if it is around the page too', async () => {
    const routes = [area('/shop', ADMINS), area('/shop/open', OPEN)];
    expect(await site(routes, astroPaths({ base: '/shop', locales: ['de'] }))('/shop/de/open')).toEqual(FOR_ANYONE);
  });

  test("that is open, with a filter, gives way to an image's guards", async () => {
    const refusing = { name: 'refusing', request: (request) => request.abortWith(reply(451)) };
    const ask = site([...areasUnder(''), area('/_ipx', { ...OPEN, filters: [refusing] })], nuxt);
    expect([await ask('/_ipx/w_8/admin/a.png'), await ask('/_ipx/w_8/open/a.png')]).toEqual([
      FOR_ADMINS,
      [451, 451, 451],
    ]);
  });
});

test.each([
  ['/_image?href=', astroPaths()],
  ['/_ipx/w_8', nuxtPaths()],
  ['/_next/image?url=', nextJsPaths()],
])('a guarded image at %s is private, and an open one is left public', async (optimizer, filter) => {
  const handle = handlerOf(areasUnder(''), filter);
  const cachingOf = async (file: string) =>
    (await handle(new Request(`http://a${optimizer}${file}`, { headers: { 'x-api-key': 'admin' } }))).headers.get(
      'cache-control',
    );
  expect([await cachingOf('/admin/a.png'), await cachingOf('/open/a.png')]).toEqual(['private, no-cache', 'public']);
});

test('astroPaths does not take two paths for names that Astro may swap', () => {
  expect(() => astroPaths({ islands: { Stats1: '/admin', Stats: '/open' } })).toThrow('a name of its own');
  expect(() => astroPaths({ islands: { Stats: '/a', Stats1: '/a', Chart1: '/a', Chart2: '/b' } })).not.toThrow();
});

test.each([
  [astroPaths({ actions: { 'a.b': '/admin' } }), '/_actions/a.b'],
  [astroPaths({ locales: ['de'] }), '/de/admin'],
  [nuxtPaths(), '/_ipx/w_8/admin'],
])('a filter tells an audit which paths it guards as others (%#)', (filter, path) => {
  const { from, to } = filter.describePolicy!(undefined)!.contract!.rewrites!.find((rule) => path.match(rule.from))!;
  expect(path.replace(from, to)).toBe('/admin');
});

describe.each([
  ['first', (paths, alias) => [paths, alias]],
  ['last', (paths, alias) => [alias, paths]],
])("a host's alias holds for each path of its page, with the filter listed %s", (_, inOrder) => {
  const [next, astro] = [nextJsPaths({ locales: ['de'] }), astroPaths({ locales: ['de'] })];

  test.each([
    ['/backoffice', next, FOR_ADMINS],
    ['/de/backoffice', next, FOR_ADMINS],
    ['/DE/backoffice', next, MISSPELT],
    ['/de/BackOffice', next, MISSPELT],
    ['/_next/data/B/de/backoffice.json', next, FOR_ADMINS],
    ['/_next/image?url=/backoffice/a.png', next, FOR_ADMINS],
    ['/de/backoffice', astro, FOR_ADMINS],
    ['/_image?href=/de/backoffice/a.png', astro, FOR_ADMINS],
    ['/_ipx/w_8/backoffice/a.png', nuxtPaths(), FOR_ADMINS],
    ['/__nuxt_island/page_a_h4sh.json?url=/backoffice', nuxtPaths({ islands: { page_a: '/' } }), FOR_ADMINS],
    ['/__nuxt_island/page_a_h4sh.json?url=/BACKOFFICE', nuxtPaths({ islands: { page_a: '/' } }), MISSPELT],
  ])('%s (%#)', async (path, paths, statuses) => {
    const alias = rewrite([{ from: '/backoffice', to: '/admin' }], { keepForHost: true });
    expect(await site([area('/admin', ADMINS)], ...inOrder(paths, alias))(path)).toEqual(statuses);
  });
});

test('nuxtPaths opens nothing that Nuxt may give to a guarded route', async () => {
  const ask = site([area('/docs', ADMINS), route('GET', '/docs/a', OPEN, passOn), area('/open', OPEN)], nuxtPaths());
  expect(await ask('/docs/a/_payload.json')).toEqual(FOR_ADMINS);
  expect(await ask('/_ipx/w_8/open/a.png', 'POST')).toEqual([405, 405, 405]);
  expect(await ask('/_ipx/w_8/open/a.png', 'OPTIONS')).toEqual([405, 405, 405]);
});

test.each([
  ['/de', FOR_ANYONE],
  ['/de/about', FOR_ANYONE],
  ['/_next/data/B/de.json', FOR_ANYONE],
  ['/_next/data/B/de/about.json', FOR_ANYONE],
  ['/de/blue', FOR_MEMBERS],
  ['/_next/data/B/de/blue.json', FOR_MEMBERS],
  ['/de/red', [401, 403, 403]],
  ['/de/open/pay', FOR_ADMINS],
])('a route of variables does not take the locale of %s for its own', async (path, statuses) => {
  const isBlue = { bindings: [allowIf((_, request) => request.param('team') === 'blue')] };
  const routes = [
    ...['/', '/about', '/open/pay'].map((page) => route('GET', page, OPEN, passOn)),
    ...['/{team}', '/{team}/{page}'].map((page) => route('GET', page, isBlue, passOn)),
    route('GET', '/{locale}/open/pay', ADMINS, passOn),
  ];
  expect(await site(routes, nextJsPaths({ locales: ['de'] }))(path)).toEqual(statuses);
});

test('a POST cannot name a method for which its path, as it was sent, is stricter', async () => {
  const ask = site(
    [route('DELETE', '/de/x', ADMINS, passOn), route('POST', '/de/x', passOn)],
    nextJsPaths({ locales: ['de'] }),
  );
  expect(await ask('/de/x', 'POST')).toEqual(FOR_MEMBERS);
  expect(await ask('/de/x?_method=DELETE', 'POST')).toEqual([401, 400, 400]);
});

describe('an alias that leads to an open page', () => {
  const rules = [
    { from: /^\/admin(?:\/help)?$/, to: '/open' },
    { from: /^\/p\/(.+)$/, to: '/open?id=$1' },
    { from: /^\/wipe$/, to: '/open?_action=wipe' },
    { from: /^\/thumb(.+)$/, to: '/_image?href=$1' },
  ];
  const routes = [
    area('/admin', ADMINS),
    area('/open', OPEN),
    route('DELETE', '/open', ADMINS, passOn),
    route(['GET', 'POST'], '/open', passOn),
  ];
  const paths = astroPaths({ actions: { wipe: '/admin', like: '/open' }, islands: { A: '/admin' }, locales: ['de'] });

  test.each([
    ['POST /_actions/wipe', FOR_ADMINS],
    ['GET /_server-islands/A', FOR_ADMINS],
    ['GET /de/admin/help', FOR_ADMINS],
    ['POST /p/1?_action=wipe', FOR_ADMINS],
    ['POST /p/1&_action=like?_action=wipe', FOR_ADMINS],
    ['POST /p/1?_method=DELETE', MISSPELT],
    ['POST /p/1?a=b', FOR_ANYONE],
    ['POST /wipe', FOR_ADMINS],
    ['POST /de/wipe', MISSPELT],
    ['POST /wipe/', MISSPELT],
    ['POST /WIPE', MISSPELT],
    ['POST /wipe/?x;_action=wipe', MISSPELT],
    ['POST /wipe/?_action%00=wipe', MISSPELT],
    ['POST /wipe/?_ACTION=wipe', MISSPELT],
    ['POST /de/wipe?_ACTION=wipe', MISSPELT],
    ['GET /thumb/admin/a.png', FOR_ADMINS],
    ['GET /de/thumb/admin/a.png', MISSPELT],
    ['GET /THUMB/admin/a.png', MISSPELT],
    ['GET /de/THUMB/admin/a.png', MISSPELT],
    ['GET /de/thumb/admin/a.png/_ipx', MISSPELT],
    ['GET /thumb/open/a.png?href=/admin/a.png', MISSPELT],
    ['POST /p/1&_method=DELETE', MISSPELT],
  ])('gives %s %j', async (line, statuses) => {
    const [method, path] = line.split(' ');
    expect(await site(routes, paths, rewrite(rules, { keepForHost: true }))(path, method)).toEqual(statuses);
  });
});

test.each([
  ['/{lang}/{slug}', '/de/a', astroPaths({ locales: ['de'] })],
  ['/{lang}/{name}.pdf', '/de/a.pdf', nextJsPaths({ locales: ['de'] })],
  ['/de-{region}/{rest:.*}', '/de-AT/a', nextJsPaths({ locales: ['de-AT'] })],
])('the route %s still guards %s', async (template, path, filter) => {
  expect(await site([route('*', template, ADMINS, passOn), area('/a', OPEN)], filter)(path)).toEqual(FOR_ADMINS);
});

test("a route of variables does not take Astro's actions and images for its own", async () => {
  const refusing = { bindings: [allowIf(() => false)] };
  const routes = [
    area('/open', OPEN),
    ...['/{team}', '/{team}/{page}'].map((page) => route('*', page, refusing, passOn)),
  ];
  const ask = site(routes, astroPaths({ actions: { like: '/open' }, locales: ['de'] }));
  expect([await ask('/_actions/like', 'POST'), await ask('/_image?href=/open/a.png')]).toEqual([
    FOR_ANYONE,
    FOR_ANYONE,
  ]);
});

test("a client cannot add to a rule's query", async () => {
  const isBlue = { bindings: [allowIf((_, { query }) => query.getAll('id').includes('blue'))] };
  const ask = site(
    [area('/team', isBlue)],
    rewrite([{ from: /^\/t\/(\w+)$/, to: '/team?id=$1' }], { keepForHost: true }),
  );
  expect([await ask('/t/blue'), await ask('/t/ops?id=blue')]).toEqual([FOR_MEMBERS, [401, 403, 403]]);
});

test('an alias that leaves nothing of a page is the root', async () => {
  const stripping = rewrite((path) => path.replace(/^\/v1/, ''), { keepForHost: true });
  expect(await site([], stripping, nextJsPaths({ locales: ['de'] }))('/de/v1')).toEqual(FOR_MEMBERS);
});

test.each([
  ['/_next/image?url=/admin/a.png', nextJsPaths(), FOR_ADMINS],
  ['/_image?href=/admin/a.png', astroPaths(), FOR_ADMINS],
  ['/__nuxt_island/A_h4sh.json?url=/admin', nuxtPaths({ islands: { A: '/' } }), FOR_ADMINS],
])("a rule's query does not hide that of %s", async (path, filter, statuses) => {
  const adding = rewrite((sent) => `${sent}?props=a`, { keepForHost: true });
  expect(await site([area('/admin', ADMINS)], adding, filter)(path)).toEqual(statuses);
});

test.each(['/a/delete', '/a/delete/', '/a/DELETE', '/de/a/delete'])(
  '%s cannot name a method by its alias',
  async (path) => {
    const alias = rewrite([{ from: /^\/a\/delete$/, to: '/a?_method=DELETE' }], { keepForHost: true });
    const routes = [route('DELETE', '/a', ADMINS, passOn), route('POST', '/a', passOn)];
    const [, member] = await site(routes, alias, nextJsPaths({ locales: ['de'] }))(path, 'POST');
    expect(member).toBe(400);
  },
);

test.each([
  ['POST /_actions/addToCart', astroPaths({ actions: { addToCart: '/open' } })],
  ['GET /__nuxt_island/Weather_h4sh.json', nuxtPaths({ islands: { Weather: '/open' } })],
  ['GET /_ipx/w_8/open/Logo%402x.png', nuxtPaths()],
])('an alias that returns other paths as they are leaves %s open', async (line, filter) => {
  const [method, path] = line.split(' ');
  const alias = rewrite((sent) => sent.replace(/^\/backoffice/, '/admin'), { keepForHost: true });
  const ask = site([area('/open', OPEN), area('/admin', ADMINS)], alias, filter);
  expect([await ask(path, method), await ask('/BackOffice')]).toEqual([FOR_ANYONE, MISSPELT]);
});

test('an alias that folds letter case leaves a page open in any case', async () => {
  const ask = site(
    areasUnder(''),
    rewrite((path) => path.toLowerCase(), { keepForHost: true }),
  );
  expect([await ask('/Open/a'), await ask('/ADMIN')]).toEqual([FOR_ANYONE, FOR_ADMINS]);
});

test.each([
  ['POST /open/delete;&_action=', '_method=DELETE', MISSPELT],
  ['POST /open/delete/', '_METHOD[]=DELETE', MISSPELT],
  ['GET /open/delete/', '_action=search', FOR_ANYONE],
  ['GET /open/delete/', '_method=DELETE', MISSPELT],
  ['POST /open/delete/', 'a=b;_method=DELETE', MISSPELT],
  ['POST /open/delete/', '_method%00=DELETE', MISSPELT],
  ['POST /open/delete/', 'payment_method=card', FOR_ANYONE],
])('%s, which a second rule takes from an alias with %s, gives %j', async (line, query, statuses) => {
  const [method, path] = line.split(' ');
  const rules = [
    { from: /^\/open\/delete$/, to: `/open?${query}` },
    { from: /^\/open\/(.+)$/, to: '/open?q=$1' },
  ];
  expect(await site(areasUnder(''), rewrite(rules, { keepForHost: true }))(path, method)).toEqual(statuses);
});

test('an alias that is a function may name an action with a capital', async () => {
  const alias = rewrite((path) => path.replace(/^\/open\/do\/(\w+)$/, '/open?_action=$1'), { keepForHost: true });
  expect(await site(areasUnder(''), alias)('/open/do/addToCart', 'POST')).toEqual(FOR_ANYONE);
});
