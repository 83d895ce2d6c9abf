// Each promise of docs/security.md, and each claim of the README that is not code, as a user would try it.
// The packages' own tests go deeper. These fail when a promise is added with no test, or a figure drifts.

import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { setImmediate as turn } from 'node:timers/promises';
import { inspect } from 'node:util';
import { contextOf, protect, toListener } from '@sluice/adapter-node-http';
import * as auth from '@sluice/auth';
import {
  type AppOptions,
  area,
  binding,
  createApp,
  type Filter,
  HttpError,
  key,
  mapper,
  reply,
  reportOnly,
  route,
} from '@sluice/core';
import { accessLog, compress } from '@sluice/filters';
import { cache } from '@sluice/filters/cache';
import { proxyServer } from '@sluice/gateway';
import { guard } from '@sluice/hosts/express';
import { send } from '@sluice/testing';
import express from 'express';
import methodOverride from 'method-override';
import { describe, expect, test } from 'vitest';
import { adapters } from './support/adapters.js';
import { codeBlocks, inScratchFolder, textOf } from './support/docs.js';
import { latch, MIB, problemsThrownBy } from './support/probes.js';
import { open } from './support/sites.js';
import { importsOf, root } from './support/workspace.js';

const { apiKey, authenticate, authorize, permitAll, rolesAllowed } = auth;
const SECRET = 'hunter2-Zq8vN1xK7mB2cJ9wT5yH4uL6pD0sFa';
const keys = () => authenticate([apiKey({ keys: { [SECRET]: { name: 'ada', roles: ['member'] } } })]);
const member = { 'x-api-key': SECRET };
const quiet = (options: AppOptions) => createApp({ onError() {}, ...options });
const codesOf = (options: object) => problemsThrownBy(() => createApp(options)).map(({ code }) => code);
const ok = () => 'ok';
const both = adapters();

/** An Express app that answers every request, behind `options`. `seen` is what got through to it. */
async function beforeExpress(options: AppOptions) {
  const seen: string[] = [];
  const host = express().use((request, response) => {
    seen.push(request.url);
    response.send(contextOf(request).path);
  });
  return { seen, ...(await open(protect(createServer(host), quiet({ host: true, ...options })))) };
}

const tested: string[] = [];
function promise(name: string, tests: () => void) {
  tested.push(name);
  describe(name, tests);
}

promise('A rule that nothing enforces stops the app', () => {
  test.each([
    ['a binding', { routes: [route('GET', '/', { bindings: [binding('Secured')] }, ok)] }, 'UNHEEDED_BINDING'],
    [
      'a role',
      { providers: [keys()], routes: [route('GET', '/', { bindings: [rolesAllowed('a')] }, ok)] },
      'UNHEEDED_BINDING',
    ],
    [
      "a role on a host's area",
      { host: true, providers: [keys()], routes: [area('/a', { bindings: [rolesAllowed('a')] })] },
      'UNHEEDED_BINDING',
    ],
    ['a key', { routes: [route('GET', '/', { needs: [key('user')] }, ok)] }, 'KEY_NOT_PROVIDED'],
    ['a misspelt hook', { providers: [{ name: 'guard', onRequest() {}, response() {} }] }, 'MISNAMED_HOOK'],
    ['a misspelt option', { provider: [authorize()] }, 'UNKNOWN_OPTION'],
  ])('%s', (_, options, code) => {
    expect(codesOf(options)).toContain(code);
  });

  test('but a route with no rule starts, and is open', async () => {
    expect((await send(createApp({ providers: [keys()], routes: [route('GET', '/', ok)] }), '/')).status).toBe(200);
  });

  test("but a misspelt area starts, and leaves the host's paths without its role", async () => {
    const routes = [area('/admn', { bindings: [rolesAllowed('admin')] })];
    const { ask } = await beforeExpress({ providers: [keys(), authorize()], routes });
    expect([(await ask('/admin')).status, (await ask('/admin', { headers: member })).status]).toEqual([401, 200]);
  });
});

promise('No route of a host runs before its own chain has passed', () => {
  test.each([
    ['an open route that follows it', 'GET', '/posts/drafts'],
    ['another spelling', 'GET', '/POSTS/Drafts/'],
    ["the host's own rewrite", 'GET', '/old'],
    ['a method override', 'POST', '/posts/1?_method=DELETE'],
  ])('%s', async (_, method, path) => {
    const app = quiet({ host: true, providers: [keys(), authorize()] });
    const ran: string[] = [];
    const host = protect(express(), app)
      .use(methodOverride('_method'))
      .use((request, _, next) => ((request.url = request.url.replace('/old', '/posts/drafts')), next()))
      .get('/posts/drafts', guard(rolesAllowed('admin')), (_, response) => response.json(ran.push('drafts')))
      .delete('/posts/:id', guard(rolesAllowed('admin')), (_, response) => response.json(ran.push('delete')))
      .all('/posts/:id', guard(permitAll), (_, response) => response.end());
    const { ask } = await open(createServer(host));
    expect([(await ask(path, { method, headers: member })).status, ran]).toEqual([403, []]);
    expect((await ask('/posts/1')).status).toBe(200);
  });
});

promise('A broken guard refuses', () => {
  const broken = {
    throws: () => {
      throw new Error('oops');
    },
    rejects: () => Promise.reject(new Error('oops')),
    'returns false': () => false,
    'resolves with a reply': async () => reply(403),
  };
  const cases = Object.keys(broken).flatMap((how) => ['preMatch', 'request'].map((hook) => [hook, how]));

  test.each(cases)('a %s hook that %s', async (hook, how) => {
    const providers = [{ name: 'guard', [hook]: broken[how] }];
    const result = await send(quiet({ providers, routes: [route('GET', '/', ok)] }), '/');
    expect(result).toMatchObject({ status: 500, handled: false });
    const { ask, seen } = await beforeExpress({ providers });
    expect([(await ask('/')).status, seen]).toEqual([500, []]);
  });

  test.each(cases)('a mapper cannot run the handler after a %s hook that %s', async (hook, how) => {
    const providers = [{ name: 'guard', [hook]: broken[how] }, mapper(Error, () => reply(200))];
    const result = await send(quiet({ providers, routes: [route('GET', '/', ok)] }), '/');
    expect(result).toMatchObject({ status: ['throws', 'rejects'].includes(how) ? 200 : 500, handled: false });
  });

  test('but not under reportOnly', async () => {
    const providers = [reportOnly({ name: 'guard', request: broken.throws })];
    expect((await send(quiet({ providers, routes: [route('GET', '/', ok)] }), '/')).handled).toBe(true);
  });
});

promise('A forgotten route is closed', () => {
  const methods = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS', 'PROPFIND'];

  test.each(both)('a route with no binding, on $name', async ({ ask }) => {
    const app = createApp({ providers: [keys(), authorize()], routes: [route('*', '/new', ok)] });
    for (const method of methods) expect((await ask(app, { method, path: '/new' })).status).toBe(401);
    expect((await ask(app, { path: '/new', headers: member })).status).toBe(200);
  });

  test("a host's paths, by every method", async () => {
    const routes = [route('GET', '/open', { bindings: [permitAll] }, ok)];
    const { ask, seen } = await beforeExpress({ providers: [keys(), authorize()], routes });
    for (const path of ['/', '/a/b.css', '//', '/open/more'])
      for (const method of methods) expect((await ask(path, { method })).status).toBe(401);
    expect((await ask('/open', { method: 'POST' })).status).toBe(401);
    expect((await ask('*', { method: 'OPTIONS' })).status).toBe(401);
    expect(seen).toEqual([]);
    expect((await ask('/a', { headers: member })).status).toBe(200);
  });
});

promise('Guards and routers see one path', () => {
  const options = () => ({
    providers: [keys(), authorize()],
    routes: [area('/admin', { bindings: [rolesAllowed('admin')] })],
  });

  test('the host gets the path that the filters saw', async () => {
    const { ask, seen } = await beforeExpress(options());
    expect([(await ask('/admin/../%62ooks/./1', { headers: member })).text, seen]).toEqual(['/books/1', ['/books/1']]);
  });

  test.each([
    ['/books/../admin', 403],
    ['/%61dmin', 403],
    ['/ADMIN', 400],
    ['//admin', 400],
    ['/books/..%2Fadmin', 400],
    ['/admin;x', 400],
  ])('%s is a %i', async (path, status) => {
    const { ask, seen } = await beforeExpress(options());
    expect([(await ask(path, { headers: member })).status, seen]).toEqual([status, []]);
  });
});

promise('A body that fails is cut, and not finished', () => {
  async function* half() {
    yield new TextEncoder().encode('half');
    await turn();
    throw new Error('oops');
  }

  test.each(both)("a handler's stream, on $name", async ({ ask }) => {
    await expect(ask(quiet({ routes: [route('GET', '/', half)] }), { path: '/' })).rejects.toThrow();
  });

  test("a host's body that is shorter than it said, though compression drops the length", async () => {
    const host = createServer((_, response) => {
      response.writeHead(200, { 'content-type': 'text/plain', 'content-length': 5000 }).end('x'.repeat(2000));
    });
    const { ask } = await open(protect(host, quiet({ host: true, providers: [compress()] })));
    const outcome = await ask('/', { headers: { 'accept-encoding': 'gzip' } }).then(
      ({ status }) => status,
      () => 'cut',
    );
    expect(['cut', 500]).toContain(outcome);
  });

  /** A proxy with a cache, for an upstream that closes its connection after `rest`. */
  async function beforeUpstream(rest: string) {
    const answer = `HTTP/1.1 200 OK\r\nCache-Control: max-age=60\r\n${rest}`;
    const { port } = await open(createServer(({ socket }) => socket.end(answer)));
    const app = quiet({ host: true, providers: [cache()] });
    const { ask } = await open(protect(proxyServer({ upstream: `http://127.0.0.1:${port}` }), app));
    return () =>
      ask('/').then(
        ({ status, text }) => (status === 200 ? text : 'failed'),
        () => 'failed',
      );
  }

  test.each(['Content-Length: 9\r\n\r\nhalf', 'Transfer-Encoding: chunked\r\n\r\n4\r\nhalf\r\n'])(
    "an upstream's body that breaks off, which is not stored: %j",
    async (rest) => {
      const ask = await beforeUpstream(rest);
      expect([await ask(), await ask()]).toEqual(['failed', 'failed']);
    },
  );

  test('but one with neither a length nor chunks looks whole', async () => {
    const ask = await beforeUpstream('\r\nhalf');
    expect([await ask(), await ask()]).toEqual(['half', 'half']);
  });
});

promise('A crash tells a client nothing', () => {
  const failing = (error: unknown) => quiet({ routes: [route('GET', '/', () => Promise.reject(error))] });

  test.each([new Error(SECRET), SECRET, { status: 400, message: SECRET, expose: true }])('%s', async (error) => {
    const { json, headers } = await send(failing(error), '/');
    expect(json()).toEqual({ type: 'about:blank', title: 'Internal Server Error', status: 500 });
    expect([...headers].join()).not.toContain(SECRET);
  });

  test('an HttpError sends what it was given to send, and not its cause', async () => {
    const given = {
      detail: 'Taken.',
      extensions: { id: 7 },
      headers: { 'retry-after': '5' },
      cause: new Error(SECRET),
    };
    const { json, headers } = await send(failing(new HttpError(409, given)), '/');
    expect(json()).toEqual({ type: 'about:blank', title: 'Conflict', status: 409, detail: 'Taken.', id: 7 });
    expect(headers.get('retry-after')).toBe('5');
  });

  test("but a host's error page is the host's", async () => {
    const host = express()
      .set('env', 'test')
      .use(() => Promise.reject(new Error(SECRET)));
    const { ask } = await open(protect(createServer(host), createApp({ host: true })));
    expect((await ask('/')).text).toContain(SECRET);
  });
});

promise('Secrets stay out of messages', () => {
  const issuer = 'https://id.test';
  const short = SECRET.slice(0, 12);
  const client = { issuer, clientId: 'site' };
  const session = auth.session({ secret: SECRET });
  const withPassword = `https://ada:${short}@id.test/path`;
  const mistakes: [string, (options: never) => unknown, unknown][] = [
    ['session', auth.session, { secret: short }],
    ['session', auth.session, { secret: [SECRET, 7] }],
    ['session', auth.session, { secert: SECRET }],
    ['session', auth.session, SECRET],
    ['apiKey', apiKey, { keys: SECRET }],
    ['apiKey', apiKey, { keys: [SECRET] }],
    ['apiKey', apiKey, { keys: { [SECRET]: 7 } }],
    ['apiKey', apiKey, { [SECRET]: { name: 'ada' } }],
    ['bearer', auth.bearer, { issuer, audience: 'a', key: short }],
    ['bearer', auth.bearer, { issuer, audience: 'a', key: [short] }],
    ['bearer', auth.bearer, { issuer: withPassword.replace('https', 'ftp'), audience: 'a' }],
    ['oidc', auth.oidc, { ...client, session, clientSecret: [SECRET] }],
    ['oidc', auth.oidc, { ...client, session: SECRET }],
    ['introspect', auth.introspect, { ...client, audience: 'a', clientSecret: { value: SECRET } }],
    ['clientCredentials', auth.clientCredentials, { ...client, client_secret: SECRET }],
    ['forwardIdentity', auth.forwardIdentity, { jwt: { issuer, audience: 'a', key: short } }],
    ['forwardIdentity', auth.forwardIdentity, { jwt: SECRET }],
    ['proxyServer', proxyServer, { upstream: withPassword }],
  ];

  test.each(mistakes)('a mistake in the options of %s (%#)', (_, make, options) => {
    const problems = problemsThrownBy(() => make(options as never));
    expect(problems).not.toEqual([]);
    expect(inspect(problems)).not.toContain(short);
  });

  test('a refused credential is in no response, log or report', async () => {
    const written: unknown[] = [];
    const authenticators = [
      apiKey({ keys: { [SECRET.toUpperCase()]: { name: 'ada' } } }),
      auth.bearer({ issuer, audience: 'a', key: 'k'.repeat(16) + 'Zq8vN1xK7mB2cJ9w' }),
      auth.basic({ verify: () => undefined, sameUsers: true }),
    ];
    const app = createApp({
      onError: (error) => written.push(error),
      providers: [
        accessLog({ logger: (entry) => written.push(entry), headers: true, query: true }),
        authenticate(authenticators),
        authorize(),
      ],
      routes: [route('GET', '/', ok)],
    });
    const tries = [
      member,
      { authorization: `Bearer ${SECRET}` },
      { authorization: `Basic ${SECRET}` },
      { cookie: `id=${SECRET}` },
    ];
    for (const headers of tries) {
      const response = await send(app, { path: `/?access_token=${SECRET}`, headers });
      expect(response.status).toBeOneOf([400, 401]);
      expect(response.text + [...response.headers].join()).not.toContain(short);
    }
    expect(written).toHaveLength(tries.length);
    expect(inspect(written, { depth: null })).not.toContain(short);
  });
});

promise('Text stays text', () => {
  test.each(both)('a line break in a header is a 500, on $name', async ({ ask }) => {
    const echo = route('GET', '/', ({ query }) => reply(200, 'ok', { 'x-name': query.get('name') ?? '' }));
    for (const character of ['%0D%0A', '%0A', '%00', '%7F']) {
      const { status, headers } = await ask(quiet({ routes: [echo] }), { path: `/?name=a${character}x-admin:1` });
      expect([status, headers.has('x-admin'), headers.has('x-name')]).toEqual([500, false, false]);
    }
  });

  test.each(['{"__proto__":{"a":1}}', '[{"\\u005f_proto__":1}]', '{"constructor":{"prototype":{}}}'])(
    '%s is a 400',
    async (body) => {
      const app = createApp({ routes: [route('POST', '/', (request) => request.body.json())] });
      const headers = { 'content-type': 'application/json' };
      expect((await send(app, { method: 'POST', path: '/', headers, body })).status).toBe(400);
    },
  );

  test("a refusal's text is not sent as the route's HTML", async () => {
    const refuse: Filter = { name: 'guard', request: (request) => request.abortWith(reply(403, '<b>no</b>')) };
    const app = createApp({ providers: [refuse], routes: [route('GET', '/', { produces: ['text/html'] }, ok)] });
    expect((await send(app, '/')).headers.get('content-type')).toMatch(/^text\/plain/);
  });
});

promise('Each request has its own state', () => {
  test('twenty at once each keep their own key and headers', async () => {
    const Id = key<string>('id');
    const all = latch();
    let arrived = 0;
    const remember: Filter = {
      name: 'remember',
      async request(request) {
        request.set(Id, request.param('id'));
        request.responseHeaders.append('x-id', request.param('id'));
        if (++arrived === 20) all.open();
        await all.opened;
      },
    };
    const app = createApp({ providers: [remember], routes: [route('GET', '/{id}', (request) => request.require(Id))] });
    const { ask } = await open(createServer(toListener(app)));
    const ids = Array.from({ length: 20 }, (_, id) => `${id}`);
    const answers = await Promise.all(ids.map((id) => ask(`/${id}`)));
    expect(answers.map(({ text, headers }) => [text, headers['x-id']])).toEqual(ids.map((id) => [id, id]));
  });
});

promise('No code is made from strings', () => {
  // `npm run test:no-codegen` runs the other tests where that throws, and so covers the libraries too.
  test.each(readdirSync(join(root, 'packages')))('in %s', (folder) => {
    const src = join(root, 'packages', folder, 'src');
    const files = readdirSync(src, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.ts'));
    const generates = /(?<![.#\w] ?)(?<!^ +)\beval\(|\bnew Function\b/m;
    expect(files.filter((file) => generates.test(readFileSync(join(src, file), 'utf8')))).toEqual([]);
    expect(importsOf(folder).filter(({ target }) => /^(node:)?vm$/.test(target))).toEqual([]);
  });
});

test('docs/security.md makes these promises, and no other', () => {
  const [, section] = textOf('docs/security.md').split(/^## .*/m);
  expect(section.match(/(?<=^- \*\*).*?(?=\.?\*\*)/gm)).toEqual(tested);
});

describe('the README', () => {
  const readme = textOf('README.md').replace(/\s+/g, ' ');

  test('states the default limits', () => {
    const [{ limits }] = createApp({ routes: [route('GET', '/', ok)] }).describe({ policies: true }).routes;
    expect(limits).toMatchObject({
      bodyBytes: MIB,
      streamBytes: 1024 * MIB,
      targetLength: 16 * 1024,
      jsonDepth: 128,
      fields: 10_000,
    });
    for (const figure of ['1 MiB', '1 GiB', '16 KiB', '128 levels', '10,000 fields']) expect(readme).toContain(figure);
  });

  test('the order of filters is declared, checked before the first request, and printable', async () => {
    const User = key('user');
    const first: Filter = { name: 'first', priority: 1, provides: [User], request() {} };
    const second: Filter = { name: 'second', priority: 2, needs: [User], request() {} };
    const routes = [route('GET', '/', ok)];
    const app = createApp({ providers: [second, first], routes });
    expect((await send(app, '/')).ran).toEqual(['first.request', 'second.request', 'handler']);
    expect(app.describe().routes[0].filters.map(({ name }) => name)).toEqual(['first', 'second']);
    expect(codesOf({ providers: [second, { ...first, priority: 3 }], routes })).toEqual(['KEY_NOT_PROVIDED']);
  });

  test('its app does not start when `apiKey` is left out', async () => {
    const { code } = codeBlocks('README.md').find((block) => block.code.includes("binding('Secured')"))!;
    expect(code).toContain('providers: [apiKey]');
    const started = inScratchFolder((folder) => {
      writeFileSync(join(folder, 'app.ts'), code.replace('providers: [apiKey]', 'providers: []'));
      return import(join(folder, 'app.ts'));
    });
    await expect(started).rejects.toThrow(/UNHEEDED_BINDING.*Secured/);
    await expect(started).rejects.toThrow(/KEY_NOT_PROVIDED.*user/);
  });

  test('the workflow runs its commands on each Node that the packages support', () => {
    const { engines } = JSON.parse(textOf('package.json'));
    const workflow = textOf('.github/workflows/ci.yml');
    expect(readme).toContain(`Node ${engines.node.slice(2)} or later`);
    expect(workflow).toContain(`node: [${engines.node.slice(2)}, `);
    const commands = new Set(readme.match(/\bnpm (?:start|test|run [\w:]+)/g));
    expect(commands.size).toBeGreaterThan(1);
    expect([...commands].filter((command) => !(workflow + textOf('.ci/readme')).includes(command))).toEqual([]);
  });
});
