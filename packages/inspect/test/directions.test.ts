import { readFileSync } from 'node:fs';
import * as auth from '@sluice/auth';
import {
  type AppOptions,
  area,
  binding,
  configure,
  createApp,
  group,
  includingUpgrades,
  opaqueParams,
  passOn,
  route,
} from '@sluice/core';
import * as filters from '@sluice/filters';
import { send } from '@sluice/testing';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { ok, pathOf, project, run, secured } from './support.js';

const { allowIf, apiKey, authenticate, authorize, bearer, denyAll, permitAll, requireHttps, rolesAllowed, session } =
  auth;
const { cors, corsPolicy, forwarded, rateLimit, rateLimited, secureHeaders, timeout, validate } = filters;
const { file } = project();

async function diff(before, after, ...args: string[]) {
  const snapshot = file('chains.json');
  await run(before, 'diff', snapshot, '--update');
  return run(after, 'diff', snapshot, ...args);
}

const SECRET = 'a secret of at least thirty-two characters';
const keys = { demo: { name: 'ada' } };
const isOwner = (principal, request) => principal.name === request.params.id;
const books = (options = {}) => route('DELETE', '/books/{id}', options, ok);
const using = (...providers) => secured({ providers, routes: [books()] });
const bound = (...bindings) =>
  secured({
    providers: [cors({ origins: [] }), rateLimit({ limit: 5, windowMs: 1000 })],
    routes: [books({ bindings })],
  });
const signingIn = (...authenticators) =>
  createApp({ providers: [authenticate(authenticators), authorize()], routes: [books()] });
const token = (options = {}) => bearer({ issuer: 'https://a.test', audience: 'api', key: SECRET, ...options });
const origins = ['https://a.test'];
const quota = { limit: 5, windowMs: 60_000 };
const admin = { bindings: [rolesAllowed('admin')] };
const gateway = (...routes) => secured({ host: true, routes });

/** Each is a strict app, a weaker one, and the direction back from the weaker. */
const WEAKENINGS = {
  'a role more': [bound(rolesAllowed('admin')), bound(rolesAllowed('admin', 'member')), 'narrower'],
  'another role': [bound(rolesAllowed('admin')), bound(rolesAllowed('member')), 'wider'],
  'no role': [bound(rolesAllowed('admin')), bound(), 'narrower'],
  'one of two roles': [bound(rolesAllowed('a'), rolesAllowed('b')), bound(rolesAllowed('a', 'b')), 'narrower'],
  permitAll: [bound(), bound(permitAll), 'narrower'],
  'no denyAll': [bound(denyAll), bound(), 'narrower'],
  'no allowIf': [bound(allowIf(isOwner)), bound(), 'narrower'],
  'an authenticator that makes everyone an admin': [
    signingIn(token()),
    signingIn(token(), () => ({ name: 'x', roles: ['admin'] })),
    'unknown',
  ],
  'a key more': [
    signingIn(apiKey({ keys })),
    signingIn(apiKey({ keys: { ...keys, other: { name: 'ada' } } })),
    'narrower',
  ],
  'a role for a key': [
    signingIn(apiKey({ keys })),
    signingIn(apiKey({ keys: { demo: { name: 'ada', roles: ['admin'] } } })),
    'wider',
  ],
  'an audience more': [signingIn(token()), signingIn(token({ audience: ['api', 'other'] })), 'narrower'],
  'an audience more, with a second issuer behind': [
    signingIn(token(), token({ issuer: 'b', sameUsers: true })),
    signingIn(token({ audience: ['api', 'other'] }), token({ issuer: 'b', sameUsers: true })),
    'unknown',
  ],
  'clock tolerance': [signingIn(token()), signingIn(token({ clockToleranceSeconds: 60 })), 'narrower'],
  'no CSRF check': [
    signingIn(session({ secret: SECRET })),
    signingIn(session({ secret: SECRET, csrf: false })),
    'narrower',
  ],
  'CORS at all': [using(), using(cors({ origins })), 'unknown'],
  'an origin more': [using(cors({ origins })), using(cors({ origins: [...origins, 'https://b.test'] })), 'narrower'],
  'any origin': [using(cors({ origins })), using(cors({ origins: '*' })), 'narrower'],
  'any origin with credentials': [
    using(cors({ origins })),
    using(cors({ origins: () => true, credentials: true })),
    'wider',
  ],
  "one route's CORS": [bound(corsPolicy(false)), bound(corsPolicy({ origins: '*' })), 'narrower'],
  'a higher rate limit': [using(rateLimit(quota)), using(rateLimit({ ...quota, limit: 500 })), 'narrower'],
  'a shorter window': [using(rateLimit(quota)), using(rateLimit({ ...quota, windowMs: 1 })), 'narrower'],
  'no rate limit': [using(rateLimit(quota)), using(), 'narrower'],
  'no rate limit on one route': [bound(), bound(rateLimited(false)), 'narrower'],
  'a rate limit that fails open': [
    using(rateLimit(quota)),
    using(rateLimit({ ...quota, whenStoreFails: 'allow' })),
    'narrower',
  ],
  'a proxy more': [
    using(forwarded({ trust: ['loopback'] })),
    using(forwarded({ trust: ['loopback', 'private'] })),
    'unknown',
  ],
  'no Content-Security-Policy': [
    using(secureHeaders()),
    using(secureHeaders({ contentSecurityPolicy: false })),
    'narrower',
  ],
  'a longer timeout': [using(timeout()), using(timeout({ timeoutMs: 10 ** 6 })), 'narrower'],
  'no requireHttps': [using(requireHttps()), using(), 'narrower'],
  'no validation': [using(validate({ body: z.string() })), using(), 'narrower'],
  'the query in the log': [using(filters.accessLog()), using(filters.accessLog({ query: true })), 'narrower'],
  "the app's body limit": [secured({}), secured({ limits: { bodyBytes: 2 ** 30 } }), 'narrower'],
  "one route's body limit": [using(), secured({ routes: [books({ limits: { bodyBytes: 2 ** 21 } })] }), 'narrower'],
  'the limit on all bodies': [secured({}), secured({ limits: { bufferedBytes: Infinity } }), 'narrower'],
  'an exemption for upgrades': [bound(permitAll), bound(permitAll, includingUpgrades), 'narrower'],
  'unchecked parameters': [bound(), bound(opaqueParams), 'narrower'],
  'a new route': [secured({}), using(), 'narrower'],
  'no area in front of a host': [gateway(area('/admin', admin)), gateway(), 'narrower'],
  'no passOn route': [gateway(route('DELETE', '/books/{id}', admin, passOn)), gateway(), 'narrower'],
  'a misspelt area': [gateway(area('/admin', admin)), gateway(area('/admn', admin)), 'wider'],
};

test.each(Object.entries(WEAKENINGS))('%s is wider', async (_, [strict, weak, back]) => {
  const forth = await diff(strict, weak, '--fail-on', 'wider');
  expect([forth.code, forth.json.changes[0].direction]).toEqual([1, 'wider']);
  const undone = await diff(weak, strict, '--fail-on', 'wider');
  expect([undone.code, undone.json.changes[0].direction]).toEqual([back === 'narrower' ? 0 : 1, back]);
  expect((await diff(weak, strict)).code).toBe(1);
  expect((await diff(weak, weak)).json.changes).toEqual([]);
});

const schema = (most: number) => validate({ body: z.object({ title: z.string().max(most), at: z.date() }) });
const named = (check) => allowIf(Object.defineProperty(check, 'name', { value: 'isOwner' }));

test.each([
  [
    bound(named((principal) => principal.name === 'ada')),
    bound(named(() => true)),
    /^changed the code of allowIf\(function isOwner\)$/,
  ],
  [
    signingIn(token()),
    signingIn(token({ issuer: 'https://b.test' })),
    /authenticators.bearer.issuer from "https:..a.test" to "https:..b.test"$/,
  ],
  [
    signingIn(token(), apiKey({ keys })),
    signingIn(apiKey({ keys }), token()),
    /^changed the order of authenticate.authenticators/,
  ],
  [using(schema(10)), using(schema(9999)), /^changed validate.body.properties.title.maxLength from 10 to 9999$/],
  [
    using(secureHeaders()),
    using(secureHeaders({ xFrameOptions: 'DENY' })),
    /^changed "SAMEORIGIN" to "DENY" in secure-headers.xFrameOptions$/,
  ],
  [
    using(filters.responseHeaders({ a: '1' })),
    using(filters.responseHeaders({ A: '2' })),
    /^changed response-headers.headers.a from "1" to "2"$/,
  ],
  [
    using(filters.rewrite([{ from: '/a', to: '/b' }])),
    using(filters.rewrite([{ from: '/a', to: '/c' }])),
    /^changed rewrite\./,
  ],
  [
    using({ name: 'own', request: () => void 1 }),
    using({ name: 'own', request: (request) => void request }),
    /^changed the code of own.request$/,
  ],
  [using(), using({ name: 'own', request() {} }), /^gained own$/],
  [using(requireHttps()), using(configure(requireHttps(), { priority: 9000 })), /^now runs the request hook of/],
])('what has no direction is unknown, and fails too (%#)', async (before, after, text) => {
  const { code, json } = await diff(before, after, '--fail-on', 'wider');
  expect([code, json.changes[0]]).toMatchObject([1, { direction: 'unknown', text: expect.stringMatching(text) }]);
});

test.each([
  [[rolesAllowed('admin')], [rolesAllowed('admin', 'member')], 'a caller with the role member'],
  [[rolesAllowed('admin')], [], 'a signed-in caller with no role'],
  [[rolesAllowed('admin')], [permitAll], undefined],
  [[], [permitAll], 'a stranger'],
  [
    [rolesAllowed('a'), rolesAllowed('b')],
    [rolesAllowed('b'), rolesAllowed('c', 'a')],
    'a caller with the roles c and b',
  ],
  [
    [rolesAllowed('admin'), allowIf(isOwner)],
    [rolesAllowed('admin')],
    'a caller with the role admin whom isOwner refuses',
  ],
])('a witness names a request and its caller (%#)', async (before, after, caller = 'a stranger') => {
  const { text } = await diff(bound(...before), bound(...after));
  expect(text).toContain(`\n            DELETE /books/1 by ${caller}: refused before, passes now\n`);
});

test('one change on 200 routes is one line, and the wider come first', async () => {
  const routes = Array.from({ length: 200 }, (_, n) => route('GET', `/admin/${n + 100}`, ok));
  const appWith = (limit, ...roles) =>
    secured({
      providers: [rateLimit({ ...quota, limit })],
      routes: [area('/admin', { bindings: [rolesAllowed(...roles)] }), routes],
    });
  const { text, json } = await diff(appWith(9, 'admin'), appWith(5, 'admin', 'member'));
  const subject = 'Each of 200 routes (GET /admin/100, GET /admin/101, GET /admin/102 and 197 more)';
  expect(text.split('\n').slice(0, 5)).toEqual([
    `wider     ${subject} changed rolesAllowed(admin) to rolesAllowed(admin, member)`,
    '            GET /admin/100 by a caller with the role member: refused before, passes now',
    `narrower  ${subject} changed rate-limit.limit from 9 to 5`,
    '',
    expect.stringMatching(/^2 changes since .*: 1 wider, 1 narrower\./),
  ]);
  expect(json.changes).toHaveLength(400);
});

test('a filter that becomes global can open the other methods of a passOn route', async () => {
  const https = requireHttps();
  const appWith = (providers) =>
    secured({ host: true, providers, routes: [route('GET', '/a', { filters: [https] }, passOn)] });
  expect([appWith([]).match('POST', '/a'), appWith([https]).match('POST', '/a')]).toMatchObject([405, { method: '*' }]);
  expect((await diff(appWith([]), appWith([https]))).json.changes[0]).toMatchObject({
    direction: 'wider',
    subject: 'GET /a',
  });
});

test('the order of a list of origins, roles or properties is no change of direction', async () => {
  const appWith = (...list) =>
    using(
      cors({ origins: list.map((name) => `https://${name}`) }),
      validate({ body: z.object(Object.fromEntries(list.map((name) => [name, z.string()]))) }),
    );
  expect((await diff(appWith('a', 'b'), appWith('b', 'a'))).json.changes).toEqual([]);
  expect((await diff(bound(rolesAllowed('a', 'b')), bound(rolesAllowed('b', 'a')), '--fail-on', 'wider')).code).toBe(0);
});

test('no secret, nor anything made from one, reaches a snapshot', async () => {
  class Client {
    constructor(readonly password: string) {}
  }
  const snapshotWith = async (secret: string) => {
    const snapshot = file('chains.json');
    const authenticators = [
      apiKey({ keys: { [secret]: { name: 'ada' } } }),
      token({ key: secret }),
      session({ secret: `${secret}!` }),
    ];
    const own = { client: new Client(secret), url: new URL(`redis://u:${secret}@db.test`), bytes: Buffer.from(secret) };
    const providers = [
      authenticate(authenticators),
      filters.responseHeaders({ 'x-origin-secret': secret }),
      validate({ query: z.object({ token: z.literal(secret), since: z.string().default(secret) }) }),
      { name: 'own', secret, request() {}, describePolicy: () => own },
    ];
    await run(createApp({ providers, routes: [books()] }), 'diff', snapshot, '--update');
    return readFileSync(snapshot, 'utf8');
  };
  expect(await snapshotWith(SECRET)).toBe(await snapshotWith(`${SECRET}, and another`));
});

test('it says what it did not examine', async () => {
  const Tenant = binding<string>('Tenant');
  const custom = { '~standard': { version: 1, vendor: 'acme', validate: (value) => ({ value }) } } as const;
  const app = secured({
    providers: [{ name: 'own', reads: [Tenant], request() {} }, validate({ body: custom, query: z.object({}) })],
    routes: [books({ bindings: [Tenant.with('a'), allowIf(isOwner.bind(null))] })],
  });
  expect((await diff(app, app)).text.split('\n').slice(1, -1)).toEqual([
    'Not examined: secrets, handlers, the data that a function reads, and what is called by the functions of filters and packages.',
    expect.stringMatching(/^Not examined: what the functions of allowIf reach only through an argument, .*a Map/),
    expect.stringMatching(/^Not examined: 1 in 256 edits .* in \S*directions\.test\.ts\. /),
    'Not examined: the settings of own. A filter states them with describePolicy.',
    'Not examined: the values of Tenant. A binding states them with describe.',
    'Not examined: the source of a bound or built-in function in allowIf.',
    'Not examined: a schema of validate, which offers no Standard JSON Schema.',
    'Not examined: defaults, refinements and transforms in the schemas of validate.',
  ]);
});

const circular: Record<string, unknown> = {};
circular.self = circular;

test.each([
  [async () => ({}), 'must return an object, at once'],
  [() => ({ effect: 'guards' }), 'whose effect is'],
  [() => circular, 'holds itself'],
])('a describePolicy that cannot be stored is an error (%#)', async (describePolicy, message) => {
  const app = using({ name: 'own', request() {}, describePolicy });
  expect(await run(app, 'diff', file('chains.json'), '--update')).toMatchObject({
    code: 2,
    text: expect.stringContaining(message),
  });
});

test('--fail-on takes no other word', async () => {
  expect(await diff(using(), using(), '--fail-on', 'widr')).toMatchObject({
    code: 2,
    text: expect.stringContaining('"wider" or "any"'),
  });
});

// Never write this fixture anew: it stands for the files that people have committed.
describe('a stored version 2 snapshot', () => {
  const stored = () => readFileSync(pathOf('./fixtures/chains-v2.json'), 'utf8');
  const host = ['--host-routes', file('openapi.yaml', 'openapi: 3.1.0\npaths: { "/books/{id}": { delete: {} } }')];
  const appWith = (role: string, limits: AppOptions['limits'] = {}) =>
    secured({
      host: true,
      limits,
      providers: [cors({ origins }), { name: 'own', response: Object.freeze }],
      routes: [
        area('/books', {}),
        group('/books', { bindings: [rolesAllowed(role)] }, [
          route(
            'DELETE',
            '/{id}',
            { bindings: [allowIf(isOwner)], filters: [schema(10)], limits: { streamBytes: Infinity } },
            passOn,
          ),
        ]),
      ],
    });

  test('opens, and each part of it is compared', async () => {
    const snapshot = file('chains.json', stored());
    expect(await run(appWith('admin'), 'diff', snapshot, ...host)).toMatchObject({ code: 0, json: { changes: [] } });
    const { json } = await run(appWith('member', { fields: 5 }), 'diff', snapshot, ...host);
    expect(json.changes.map(({ subject, direction }) => `${direction} ${subject}`)).toEqual([
      'wider DELETE /books/{id}',
      "wider The host's DELETE /books/{id}",
      'narrower The app',
    ]);
  });

  test("is not updated without its host's routes, which would be lost", async () => {
    const snapshot = file('chains.json', stored());
    expect(await run(appWith('admin'), 'diff', snapshot, '--update')).toMatchObject({
      code: 2,
      text: expect.stringContaining('Give --host-routes'),
    });
    expect(await run(appWith('admin'), 'diff', snapshot)).toMatchObject({
      code: 0,
      text: expect.stringContaining("Not examined: the host's own routes"),
    });
  });

  test.each(['"access"', '"limits"', '"filters"'])('that lacks its %s is damaged, and no pass', async (field) => {
    const snapshot = file('chains.json', stored().replace(field, '"other"'));
    expect(await run(appWith('admin'), 'diff', snapshot)).toMatchObject({
      code: 2,
      text: expect.stringContaining('is damaged'),
    });
  });
});

test('a witness is a request that really was refused, and really passes', async () => {
  const lists = [
    [],
    [['a']],
    [['b']],
    [['a', 'b']],
    [['a'], ['b']],
    [
      ['a', 'c'],
      ['b', 'c'],
    ],
  ];
  const apps = lists.map((roles) => bound(...roles.map((list) => rolesAllowed(...list))));
  let witnesses = 0;
  for (const [before, after] of apps.flatMap((one) => apps.map((other) => [one, other]))) {
    const witness: string | undefined = (await diff(before, after)).json.changes[0]?.witness;
    if (witness === undefined) continue;
    const [method, path] = witness.split(' ');
    const roles = /the roles? (.*): refused/.exec(witness)?.[1].split(' and ') ?? [];
    const request = { method, path, as: { name: 'ada', roles }, remoteAddress: `192.0.2.${witnesses++}` };
    expect([(await send(before, request)).status, (await send(after, request)).status], witness).toEqual([403, 200]);
  }
  expect(witnesses).toBeGreaterThan(15);
});

test('an area can open the other methods of a passOn route, also where another route takes some of its paths', async () => {
  const routes = [route('*', '/x/{id}', ok), route('GET', '/x/{rest:.*}', admin, passOn)];
  const { json } = await diff(gateway(routes), gateway(routes, area('/x', admin)));
  expect(json.changes[0]).toMatchObject({
    direction: 'wider',
    text: expect.stringContaining('no longer keeps other methods on its path'),
  });
});

test.each([
  ['is gone', [area('/books', admin)], [], 'wider'],
  ['is new', [], [area('/books', { bindings: [permitAll] })], 'wider'],
  ['is new', [], [area('/books', admin)], 'narrower'],
])('an area that %s has the direction of its routes (%#)', async (text, before, after, direction) => {
  for (const host of [false, true]) {
    const appWith = (areas) => secured({ host, routes: [...areas, books()] });
    const { json } = await diff(appWith(before), appWith(after));
    expect(json.changes.find(({ subject }) => subject === 'area /books')).toMatchObject({
      text: expect.stringContaining(text),
      direction,
    });
  }
});
