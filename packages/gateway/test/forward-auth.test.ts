// The listener alone. integration/ runs it behind the real proxies.

import { once } from 'node:events';
import { createServer } from 'node:http';
import { authenticate, authorize, formLogin, forwardIdentity, oidc, permitAll, session } from '@sluice/auth';
import {
  type AppOptions,
  area,
  configure,
  createApp,
  type Filter,
  type HeaderMap,
  Principal,
  passOn,
  reply,
  route,
} from '@sluice/core';
import {
  concurrencyLimit,
  cors,
  forwarded,
  idempotency,
  methodOverride,
  rateLimit,
  responseHeaders,
  rewrite,
  secureHeaders,
  timeout,
  validate,
} from '@sluice/filters';
import { cache } from '@sluice/filters/cache';
import { toForwardAuth } from '@sluice/gateway';
import { describe, expect, test } from 'vitest';
import { endings, strictApp } from '../../../test/support/probes.js';
import { open } from '../../../test/support/sites.js';

const login: Filter = {
  name: 'login',
  priority: 1000,
  provides: [Principal],
  request(request) {
    if (request.headers.has('x-key')) request.set(Principal, { name: 'ada', roles: ['admin'], scheme: 'key' });
  },
};
const guard: Filter = {
  name: 'guard',
  request: (request) =>
    request.get(Principal) ? undefined : request.abortWith(reply(429, 'later', { 'retry-after': '5' })),
};

describe.each([
  ['nginx', 'x-original-method', 'x-original-uri'],
  ['caddy', 'x-forwarded-method', 'x-forwarded-uri'],
  ['traefik', 'x-forwarded-method', 'x-forwarded-uri'],
] as const)('for %s', (proxy, methodHeader, uriHeader) => {
  const question = (method: string, target: string) => ({
    [methodHeader]: method,
    [uriHeader]: target,
    'x-forwarded-host': 'site.test',
    'x-forwarded-proto': 'https',
    'x-forwarded-for': '198.51.100.1, 192.0.2.1',
  });

  async function deciding(options: AppOptions, more = {}) {
    const { app, reported } = strictApp({ ...options, host: true });
    const site = await open(createServer(toForwardAuth(app, { proxy, decisionOnly: ['response-headers'], ...more })));
    const ask = (line: string, headers = {}) =>
      site.ask('/', { headers: { ...question(...(line.split(' ') as [string, string])), ...headers } });
    return { ask, site, reported };
  }

  test('allows what the app passes on, with the identity that the filters set and no other', async () => {
    const ended = endings();
    const { ask } = await deciding({ providers: [login, forwardIdentity(), ended.filter] });
    expect(await ask('GET /', { 'x-key': '1', 'x-user': 'eve' })).toMatchObject({
      status: 200,
      headers: { 'x-user': 'ada', 'x-roles': 'admin' },
    });
    const nobody = proxy === 'caddy' ? '' : undefined;
    expect((await ask('GET /', { 'x-user': 'eve' })).headers['x-user']).toBe(nobody);
    expect(
      (
        await (
          await deciding({ providers: [{ name: 'a', request: ({ headers }) => headers.set('a', '1') }] })
        ).ask('GET /', { 'x-user': 'eve' })
      ).headers['x-user'],
    ).toBe(nobody);
    expect(ended.all).toMatchObject([{ ended: 'sent' }, { ended: 'sent' }]);
  });

  test('shows the filters the client’s request, and its address as the proxy saw it', async () => {
    const shown = route('PUT', '/a', (request) => reply(400, [request.url.href, request.remoteAddress]));
    expect((await (await deciding({ routes: [shown] })).ask('PUT /a?b')).text).toBe(
      '["https://site.test/a?b","192.0.2.1"]',
    );
    const trusting = await deciding({ routes: [shown], providers: [forwarded({ trust: ['192.0.2.1'] })] });
    expect((await trusting.ask('PUT /a')).text).toBe('["https://site.test/a","198.51.100.1"]');
  });

  test('refuses a question that lacks a header or repeats one, and ignores those of another proxy', async () => {
    const { ask, site } = await deciding({ providers: [login], routes: [area('/admin', { filters: [guard] })] });
    for (const name of Object.keys(question('', ''))) {
      const { [name]: _, ...headers } = question('GET', '/');
      expect(await site.ask('/', { headers })).toMatchObject({ status: 400, text: expect.stringContaining(name) });
    }
    expect((await ask('GET /', { [uriHeader]: ['/', '/admin'] })).status).toBe(400);
    const others = proxy === 'nginx' ? 'x-forwarded-uri' : 'x-original-uri';
    expect(await ask('GET /admin', { [others]: '/' })).toMatchObject({
      status: 429,
      text: 'later',
      headers: { 'retry-after': '5' },
    });
  });

  test('never allows by a 2xx of the app’s own', async () => {
    const replace: Filter = {
      name: 'replace',
      response: ({ path }, response) => void (path === '/replaced' && (response.entity = 'other')),
    };
    const own = route('GET', '/own', () => undefined);
    const { ask } = await deciding({
      providers: [cors({ origins: '*' }), replace],
      routes: [own, route('GET', '/empty', () => reply(200))],
    });
    const preflight = { origin: 'https://a.test', 'access-control-request-method': 'PUT' };
    const answers = [
      await ask('OPTIONS /', preflight),
      await ask('GET /own'),
      await ask('HEAD /empty'),
      await ask('GET /replaced'),
      await ask('HEAD /replaced'),
    ];
    expect(answers.map(({ status, headers }) => [status, headers['x-sluice-status']].join())).toEqual([
      '403,204',
      '403,204',
      '403,200',
      '403,200',
      '403,200',
    ]);
  });

  test('tells the filters when the proxy gives up on its question', async () => {
    const ends = endings();
    const proxyLeaves = new AbortController();
    const waiting: Filter = {
      name: 'waiting',
      async request({ signal }) {
        proxyLeaves.abort();
        await once(signal, 'abort');
      },
    };
    const { site } = await deciding({ providers: [waiting, ends.filter] });
    const { signal } = proxyLeaves;
    await fetch(`http://127.0.0.1:${site.port}`, { headers: question('GET', '/'), signal }).catch(() => {});

    expect((await ends.first).ended).toBe('disconnected');
  });

  test.each([
    ['changes', 400, (headers: HeaderMap) => headers.set('x-a', '2')],
    ['removes', 400, (headers: HeaderMap) => headers.delete('x-a')],
    ['swaps', 400, (headers: HeaderMap) => (headers.delete('x-a'), headers.set('x-b', '1'))],
    ['adds a type to', 400, (headers: HeaderMap) => headers.set('content-type', 'text/plain')],
    ['repeats', 200, (headers: HeaderMap) => headers.set('x-a', '1')],
    ['adds to', 200, (headers: HeaderMap) => headers.set('x-b', '1')],
  ])('answers a filter that %s what the client sent with %i', async (_, status, change) => {
    const { ask } = await deciding({ providers: [{ name: 'a', request: ({ headers }) => change(headers) }] });

    expect((await ask('GET /', { 'x-a': '1' })).status).toBe(status);
  });

  test('has no "allow" stored by a cache', async () => {
    const { ask } = await deciding({ providers: [cache(), responseHeaders({ 'cache-control': 'max-age=60' })] });
    expect([(await ask('GET /')).status, (await ask('GET /')).status]).toEqual([200, 200]);
  });

  test.each<[string, number, object?]>([
    ['GET /caf%c3%a9/%7Eada//a?q=%zz', 200],
    ['GET /en/a', 200],
    ['GET /admin/../a', 400],
    ['GET /admin/%2e%2E/a', 400],
    ['GET /%61', 400],
    ['GET /a?b#c', 400],
    ['GET /v1/a', 400],
    ['POST /a', 400, { 'x-http-method-override': 'PUT' }],
    ['GET /a', 400, { x_user: 'eve' }],
    ['GET /a', 400, { 'x-original-url': '/admin' }],
    ['GET /a', 400, { x_forwarded_user: 'eve' }],
    ['GET /a', 400, { forwarded: 'for=192.0.2.9' }],
    ['GET /a', 400, { proxy: 'http://a.test' }],
    ['GET /a', 431, { host: 'sluice', a: Array(1000).fill('1'), x_user: 'eve' }],
    ['delete /books', 400],
    ['POST /books', 400, { 'content-type': 'application/json' }],
    ['POST /books', 400, { 'content-type': 'text/plain; a=+JSON' }],
    ['POST /books', 200, { 'content-type': 'text/plain' }],
    ['POST /a', 200, { 'content-type': 'application/json' }],
    ['POST /books', 400, { 'content-type': 'application/x-www-form-urlencoded' }],
  ])('answers %s with %i, by what the upstream would get (%j)', async (line, status, headers) => {
    const keeping = { ...rewrite([{ from: '/en', to: '/' }], { keepForHost: true }), name: 'keeping' };
    const { ask } = await deciding({
      providers: [login, rewrite([{ from: '/v1', to: '/' }]), keeping, methodOverride(), forwardIdentity()],
      routes: [route('POST', '/books', passOn), route('DELETE', '/books', { filters: [guard] }, passOn)],
    });
    expect((await ask(line, headers)).status).toBe(status);
  });

  test('lets JSON pass beside a stricter method with allowJsonPosts, and still no form', async () => {
    const routes = [route('POST', '/books', passOn), route('DELETE', '/books', { filters: [guard] }, passOn)];
    const { ask } = await deciding({ providers: [login], routes }, { allowJsonPosts: true });
    const statusOf = async (type: string) => (await ask('POST /books', { 'content-type': type })).status;
    expect([await statusOf('application/json'), await statusOf('multipart/form-data')]).toEqual([200, 400]);
  });

  test('lets JSON pass beside a GET that is open', async () => {
    const routes = [route('GET', '/books', { bindings: [permitAll] }, passOn), route('POST', '/books', passOn)];
    const { ask } = await deciding({ providers: [authenticate([() => ({ name: 'ada' })]), authorize()], routes });
    expect((await ask('POST /books', { 'content-type': 'application/json' })).status).toBe(200);
  });

  test.each(['raw', 'text', 'json', 'form', 'value'])('fails a filter that calls body.%s()', async (read) => {
    const { ask, reported } = await deciding({
      providers: [{ name: 'reader', request: async ({ body }) => void (await body[read]()) }],
    });
    const json = { 'content-type': 'application/json', 'content-length': '0' };
    expect([(await ask('POST /', json)).status, (await ask('GET /', json)).status]).toEqual([500, 500]);
    expect(reported()).toEqual(Array(2).fill(expect.stringContaining('the proxy keeps the body')));
  });

  test('allows a media type with a stricter neighbour only if the upstream will be asked for that one', async () => {
    const routes = [
      route('GET', '/', { produces: ['text/html'] }, passOn),
      route('GET', '/', { produces: ['text/csv'], filters: [guard] }, passOn),
    ];
    const { ask } = await deciding({ routes });
    expect([(await ask('GET /')).status, (await ask('GET /', { accept: 'text/html' })).status]).toEqual([400, 200]);
    const copying = await open(
      createServer(toForwardAuth(createApp({ host: true, routes }), { proxy, headers: ['accept'] })),
    );
    expect(await copying.ask('/', { headers: question('GET', '/') })).toMatchObject({
      status: 200,
      headers: { accept: 'text/html' },
    });
  });

  test.each([[[]], [[endings().filter]]])('reports a throw in its own code once, and goes on (%#)', async (more) => {
    const baking: Filter = {
      name: 'baking',
      request({ responseHeaders, query }) {
        for (const [name] of query) responseHeaders.append('set-cookie', `${name}=1`);
      },
    };
    const { ask, reported } = await deciding({ providers: [baking, ...more] });
    expect([(await ask('GET /?a&b&c&d')).status, (await ask('GET /?a&b&c')).status]).toEqual([500, 200]);
    expect(reported()).toEqual([expect.stringContaining('may set 3 cookies')]);
  });

  test('reports once an answer of the app’s own that is too long', async () => {
    const long = route('GET', '/', async function* () {
      yield new Uint8Array(2 ** 20 + 1);
    });
    const { ask, reported } = await deciding({ routes: [long] });
    expect((await ask('GET /')).status).toBe(500);
    expect(reported()).toEqual([expect.stringContaining('an answer may have')]);
  });

  test('unpacks an answer only for nginx, and never in place of a decision', async () => {
    const { ask, site, reported } = await deciding({
      routes: [route('GET', '/own', () => 'page'), area('/admin', { filters: [guard] })],
      providers: [login],
    });
    const headers = { 'x-sluice-answer': (await ask('GET /own')).headers['x-sluice-answer'] ?? 'none' };
    expect((await site.ask('/_sluice/answer', { headers })).status).toBe(proxy === 'nginx' ? 200 : 400);
    expect((await site.ask('/_sluice/answer', { headers: { ...headers, ...question('GET', '/admin') } })).status).toBe(
      429,
    );
    expect(
      (await site.ask('/_sluice/answer', { headers: { 'x-sluice-answer': 'damaged' } })).status,
    ).toBeGreaterThanOrEqual(400);
    expect(reported()).toHaveLength(proxy === 'nginx' ? 1 : 0);
  });
});

test('names the fix for a misuse', () => {
  expect(() => toForwardAuth(createApp({}), { proxy: 'nginx' })).toThrow(/HOST_MISMATCH.*host: true/);
  expect(() => toForwardAuth(createApp({ host: true }), { proxy: 'envoy' as never })).toThrow(
    '"nginx" or "caddy" or "traefik"',
  );
});

describe('a filter that would protect nothing', () => {
  const counting = () => rateLimit({ limit: 5, windowMs: 1000, counts: ({ status }) => status === 401 });
  const anything = { '~standard': { version: 1, vendor: 'test', validate: (value: unknown) => ({ value }) } } as const;
  const start = (options: AppOptions, decisionOnly?: string[]) => () =>
    toForwardAuth(createApp({ ...options, host: true }), { proxy: 'nginx', decisionOnly });

  test.each<[Filter, string]>([
    [counting(), "the upstream's response"],
    [configure(counting(), { name: 'logins' }), "the upstream's response"],
    [secureHeaders(), "the upstream's response"],
    [responseHeaders({ a: '1' }), "the upstream's response"],
    [{ name: 'mine', dependsOn: () => ['response'], response() {} }, "the upstream's response"],
    [timeout({ timeoutMs: 1000 }), "the upstream's time at work"],
    [concurrencyLimit({ max: 1 }), "the upstream's time at work"],
    [idempotency(), "the request's body"],
    [validate({ body: anything }), "the request's body"],
  ])('is refused at start, unless it is named (%#)', (filter, missing) => {
    const routes = [area('/a', { filters: [filter] })];
    expect(start({ routes })).toThrow(`filter "${filter.name}" depends on ${missing}`);
    expect(start({ routes }, [filter.name])).not.toThrow();
  });

  test('a login that is posted is refused at start, and one by redirects is not', () => {
    const sessions = session({ secret: 'a secret of more than thirty-two characters' });
    const startWith = (login) => start({ providers: [authenticate([sessions]), login] });
    const client = { session: sessions, issuer: 'https://id.test', clientId: 'a', publicOrigin: 'https://site.test' };
    expect(startWith(formLogin({ session: sessions, verify: () => undefined }))).toThrow(
      /on POST \/login, .* depends on the request's body/,
    );
    expect(startWith(oidc({ ...client, responseMode: 'form_post' }))).toThrow(/on POST \/oidc\/callback, /);
    expect(startWith(oidc(client))).not.toThrow();
  });

  test('is known by what it declares, and where', () => {
    const providers = [rateLimit({ limit: 5, windowMs: 1000 }), { name: 'timeout', request() {} }];
    const routes = [route('GET', '/own', { filters: [secureHeaders()] }, () => 'page')];
    expect(start({ providers, routes })).not.toThrow();
  });
});
