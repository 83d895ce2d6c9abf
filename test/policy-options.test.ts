// A setting that `sluice diff` cannot see is a way to weaken a policy unnoticed. So each option of each ready-made
// filter is either shown here to change its policy, or declared harmless or secret. A new option or factory fails until it is.

import { createServer } from 'node:http';
import { toFetchHandler } from '@sluice/adapter-fetch';
import { fromMiddleware, fromSession, serve, shutDown } from '@sluice/adapter-node-http';
import * as auth from '@sluice/auth';
import { hashPassword } from '@sluice/auth/password';
import * as core from '@sluice/core';
import { createClient } from '@sluice/core/client';
import { fromClasses } from '@sluice/decorators';
import * as filters from '@sluice/filters';
import { cache } from '@sluice/filters/cache';
import { currentRequest } from '@sluice/filters/current-request';
import { metrics } from '@sluice/filters/metrics';
import { redisStore } from '@sluice/filters/redis';
import { clientTracing, tracing } from '@sluice/filters/tracing';
import { proxyServer, toForwardAuth } from '@sluice/gateway';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { entryPoints } from './support/workspace.js';

interface Factory {
  make: (options) => unknown;
  /** The least that it needs. */
  base?: object;
  /** For each option, a value that must change the policy. */
  stated?: Record<string, unknown>;
  /** Options that need another base, each with that base and its value. */
  statedOn?: Record<string, [base: object, value: unknown]>;
  /** For each option, a value that must not. */
  secret?: Record<string, unknown>;
  /** For each option, why it has no say in what gets through. */
  harmless?: Record<string, string>;
}

const SECRET = 'one secret of at least thirty-two characters';
const OTHER_SECRET = 'another secret, which is longer than the first one';
const issuer = 'https://issuer.test';
const url = 'https://other.test/x';
const fn = () => undefined;
const otherFn = () => null;
const store = { reserve: fn, get: fn, set: fn, delete: fn, compareAndSet: fn };
const quota = { limit: 5, windowMs: 1000 };
const SPEED = 'It trades memory or time for speed.';
const DEADLINE = 'It bounds a call to the provider, whose failure refuses.';

const CORS = {
  base: { origins: [issuer] },
  stated: { origins: '*', credentials: true, methods: ['GET'], headers: ['a'], exposeHeaders: ['a'], maxAgeSeconds: 1 },
};
const NAMES = { namePrefix: 'a:', sameUsers: true };
const FORGERY = { trustedOrigins: [issuer], csrf: false };
const TOKENS = {
  ...NAMES,
  admit: fn,
  allowBoundTokens: true,
  audience: 'other',
  audienceClaim: 'client_id',
  nameClaim: 'email',
  rolesClaim: 'groups',
  identify: fn,
  scheme: 'other',
  resource: url,
  discoveryUrl: url,
  fetch: fn,
  allowHttp: true,
};
const LOGIN = {
  ...NAMES,
  loginPath: '/in',
  logoutPath: '/out',
  afterLogin: '/a',
  afterLogout: '/b',
  basePath: '/base',
};
const CODE_FLOW = {
  ...LOGIN,
  admit: 'anyone',
  clientId: 'other',
  clientAuth: 'post',
  issuer: 'https://other.test',
  scope: 'openid other',
  parameters: { prompt: 'login' },
  responseMode: 'form_post',
  pkce: false,
  publicOrigin: 'https://app.test',
  callbackPath: '/back',
  fetch: fn,
  allowHttp: true,
};
const client = { clientId: 'app', clientSecret: SECRET };
const OWN_SESSION = { session: 'The session states its own policy.' };

/** A login with the session that it needs. */
const withSession = (login) => (options) => {
  const session = auth.session({ secret: SECRET });
  return [login({ ...options, session }), auth.authenticate([session, session.tokens])];
};
/** A binding with the filter that obeys it. */
const boundTo = (binding, filter) => (options) => ({ providers: [filter], bindings: [binding(options)] });

const FACTORIES: Record<string, Factory> = {
  accessLog: {
    make: filters.accessLog,
    stated: { headers: true, query: true, redact: ['a'], showParams: ['author'], skip: fn },
    harmless: { logger: 'It says where entries go, and is often another in each environment.' },
  },
  cache: {
    make: cache,
    stated: { store, beforeMatching: true, credentialHeaders: ['x-a'], obeyClients: false },
    harmless: { maxBytes: SPEED, maxEntryBytes: SPEED, waitMs: SPEED },
  },
  compress: {
    make: filters.compress,
    harmless: { encodings: SPEED, minBytes: SPEED, compressible: SPEED, maxOpen: SPEED },
  },
  concurrencyLimit: {
    make: filters.concurrencyLimit,
    base: { max: 1 },
    stated: { max: 2, queue: 5, maxWaitMs: 5, maxLagMs: 5 },
    harmless: { hostGraceMs: 'It says how long to wait for a host that may never answer.' },
  },
  cors: { make: filters.cors, ...CORS },
  corsPolicy: { make: boundTo(filters.corsPolicy, filters.cors({ origins: [] })), ...CORS },
  currentRequest: { make: currentRequest },
  decompress: { make: filters.decompress },
  etag: { make: filters.etag, harmless: { maxBytes: SPEED } },
  forwarded: {
    make: filters.forwarded,
    base: { trust: ['loopback'] },
    stated: { trust: ['private'], header: 'forwarded', host: true },
  },
  idempotency: {
    make: filters.idempotency,
    stated: {
      store,
      required: true,
      methods: ['PUT'],
      by: fn,
      keeps: fn,
      ttlMs: 1,
      leaseMs: 100,
      maxBytes: 1,
      maxEntryBytes: 1,
    },
  },
  methodOverride: {
    make: filters.methodOverride,
    stated: { header: 'a', query: 'a', trustedOrigins: ['https://a.test'], methods: ['PUT'] },
  },
  metrics: { make: metrics, harmless: { meter: 'It says where measurements go.' } },
  rateLimit: {
    make: filters.rateLimit,
    base: quota,
    stated: {
      limit: 6,
      windowMs: 1,
      name: 'a',
      counts: fn,
      unmatched: true,
      bucket: 'a',
      by: 'principal',
      store,
      whenStoreFails: 'allow',
      maxKeys: 1,
      ipv6PrefixBits: 128,
    },
    harmless: { headers: 'It says how the limit is announced.' },
  },
  rateLimited: {
    make: boundTo(filters.rateLimited, filters.rateLimit()),
    base: quota,
    stated: { limit: 6, windowMs: 1, bucket: 'a', cost: 2 },
    harmless: { of: 'It says whose policy the others change.' },
  },
  requestId: {
    make: filters.requestId,
    stated: { header: 'a', trustIncoming: false },
    harmless: { generate: 'An id grants nothing.' },
  },
  astroPaths: {
    make: filters.astroPaths,
    stated: { actions: { a: '/a' }, islands: { A: '/a' }, locales: ['en'], base: '/shop' },
  },
  nuxtPaths: { make: filters.nuxtPaths, stated: { islands: { A: '/a' }, baseURL: '/shop' } },
  nextJsPaths: { make: filters.nextJsPaths, stated: { locales: ['en'], basePath: '/shop' } },
  rewrite: {
    make: ({ rules, ...options }) => filters.rewrite(rules, options),
    base: { rules: [] },
    stated: { rules: [{ from: '/a', to: '/b' }], keepForHost: true },
  },
  'rewrite rule': {
    make: (rule) => filters.rewrite([rule]),
    base: { from: '/a', to: '/b' },
    stated: { from: /c/, to: '/c' },
  },
  secureHeaders: {
    make: filters.secureHeaders,
    stated: {
      contentSecurityPolicy: 'a',
      strictTransportSecurity: 'a',
      xContentTypeOptions: 'a',
      xFrameOptions: 'a',
      referrerPolicy: 'a',
      crossOriginOpenerPolicy: 'a',
      crossOriginResourcePolicy: 'a',
      crossOriginEmbedderPolicy: 'a',
      permissionsPolicy: 'a',
    },
  },
  serverTiming: { make: filters.serverTiming, base: { when: 'anyone' }, stated: { when: fn } },
  timeLimit: { make: boundTo(filters.timeLimit, filters.timeout()), base: { timeoutMs: 1 }, stated: { timeoutMs: 2 } },
  timeout: { make: filters.timeout, stated: { timeoutMs: 1 } },
  tracing: {
    make: tracing,
    stated: { trustIncoming: false, query: true, showParams: ['author'] },
    harmless: { tracer: 'It says where spans go.', propagator: "It says how a trace's id is written." },
  },
  validate: {
    make: filters.validate,
    base: { body: z.string() },
    stated: { params: z.any(), query: z.any(), headers: z.any(), cookies: z.any(), body: z.any() },
  },

  fromMiddleware: {
    make: ({ name, middleware, ...options }) => fromMiddleware(name, middleware, options),
    base: { name: 'a', middleware: fn },
    stated: { middleware: otherFn, preMatch: true },
    harmless: { name: 'It names the filter.' },
  },

  hostUser: {
    make: (options) => auth.hostUser(fn, options),
    stated: { ...FORGERY, keepPrivate: false, sameUsers: true },
  },
  fromSession: {
    make: (options) => fromSession(fn, fn, options),
    stated: { ...FORGERY, keepPrivate: false, sameUsers: true },
  },

  apiKey: {
    make: auth.apiKey,
    base: { keys: { one: { name: 'ada' } } },
    stated: { ...NAMES, keys: { one: { name: 'ada', roles: ['admin'] } }, header: 'a' },
    statedOn: { lookup: [{ lookup: fn }, otherFn] },
    secret: { keys: { other: { name: 'ada' } } },
  },
  authenticate: { make: (options) => (auth.authenticate as (...args) => unknown)([fn], options) },
  authorize: { make: (options) => [auth.authenticate([fn]), (auth.authorize as (options) => unknown)(options)] },
  basic: {
    make: auth.basic,
    base: { verify: fn },
    stated: {
      ...FORGERY,
      ...NAMES,
      verify: otherFn,
      realm: 'a',
      allowEmptyPassword: true,
      attempts: false,
      keepPrivate: false,
    },
  },
  bearer: {
    make: auth.bearer,
    base: { issuer, audience: 'api' },
    stated: {
      ...TOKENS,
      issuer: 'https://other.test',
      key: SECRET,
      jwksUri: url,
      algorithms: ['ES256'],
      type: 'at+jwt',
      allowIdTokens: true,
      clockToleranceSeconds: 5,
      staleKeysSeconds: 5,
    },
    statedOn: {
      tenants: [{ issuer: `${issuer}/{tenantid}`, discoveryUrl: url, audience: 'api', tenants: ['a'] }, ['b']],
      scopesSupported: [{ issuer, audience: 'api', resource: url }, ['a']],
    },
    harmless: { cacheSize: SPEED, timeoutMs: DEADLINE },
  },
  introspect: {
    make: auth.introspect,
    base: { issuer, audience: 'api', ...client },
    stated: {
      ...TOKENS,
      issuer: 'https://other.test',
      introspectionEndpoint: url,
      clientId: 'other',
      clientAuth: 'post',
      cacheSeconds: 7,
    },
    statedOn: { scopesSupported: [{ issuer, audience: 'api', resource: url, ...client }, ['a']] },
    secret: { clientSecret: OTHER_SECRET },
    harmless: { cacheSize: SPEED, timeoutMs: DEADLINE },
  },
  session: {
    make: (options) => {
      const session = auth.session(options);
      return auth.authenticate([session, session.tokens]);
    },
    base: { secret: SECRET },
    stated: {
      store: auth.memoryStore(),
      maxAgeSeconds: 5,
      tokenMaxAgeSeconds: 5,
      cookie: { name: 'a' },
      ...FORGERY,
      keepPrivate: false,
      isRevoked: fn,
    },
    secret: { secret: OTHER_SECRET },
    harmless: { cacheSize: SPEED },
  },
  'session cookie': {
    make: (cookie) => auth.session({ secret: SECRET, cookie }),
    stated: { name: 'a', domain: 'a.test', secure: false, sameSite: 'strict' },
  },
  formLogin: {
    make: withSession(auth.formLogin),
    base: { verify: fn },
    stated: { ...LOGIN, verify: otherFn, tokenPath: '/token', attempts: false },
    harmless: OWN_SESSION,
  },
  'formLogin attempts': {
    make: (attempts) => withSession(auth.formLogin)({ verify: fn, attempts }),
    stated: { perUser: 1, perAddress: 1, windowMs: 1000, store: { reserve: fn } },
  },
  oauth2: {
    make: withSession(auth.oauth2),
    base: { authorizationEndpoint: issuer, tokenEndpoint: issuer, identify: fn, ...client },
    stated: { ...CODE_FLOW, authorizationEndpoint: url, tokenEndpoint: url, identify: otherFn },
    secret: { clientSecret: OTHER_SECRET },
    harmless: { ...OWN_SESSION, timeoutMs: DEADLINE },
  },
  oidc: {
    make: withSession(auth.oidc),
    base: { issuer, ...client },
    stated: {
      ...CODE_FLOW,
      discoveryUrl: url,
      nonce: false,
      userInfo: true,
      nameClaim: 'email',
      rolesClaim: 'groups',
      providerLogout: true,
      logoutParameters: { a: 'b' },
      onLogin: fn,
    },
    statedOn: { tenants: [{ issuer: `${issuer}/{tenantid}`, discoveryUrl: url, tenants: ['a'], ...client }, ['b']] },
    secret: { clientSecret: OTHER_SECRET },
    harmless: { ...OWN_SESSION, timeoutMs: DEADLINE },
  },
  forwardIdentity: {
    make: auth.forwardIdentity,
    stated: { userHeader: 'a', rolesHeader: 'a', jwt: { key: SECRET, issuer, audience: 'api' } },
  },
  'forwardIdentity jwt': {
    make: (jwt) => auth.forwardIdentity({ jwt }),
    base: { key: SECRET, issuer, audience: 'api' },
    stated: { issuer: 'a', audience: 'a', header: 'a', algorithm: 'HS512', keyId: 'a', maxAgeSeconds: 5, claims: fn },
    secret: { key: OTHER_SECRET },
  },
  requireHttps: { make: auth.requireHttps, stated: { redirect: true } },
};

const { createApp, route } = core;
const redis = { ping: fn, pSetEx: fn, get: fn, del: fn } as never;

/** These have options, but make nothing that has a policy of its own on a server. */
const OTHER_FACTORIES: Record<string, (options) => unknown> = {
  documented: core.documented,
  area: (options) => createApp({ routes: [core.area('/a', options)] }),
  binding: (options) => core.binding('a', options),
  clientCredentials: (options) => auth.clientCredentials({ issuer, ...client, ...options }),
  clientTracing,
  configure: (options) => core.configure({ name: 'a', request: fn }, options),
  createApp,
  createClient,
  feature: (parts) => createApp({ providers: [core.feature('a', parts)] }),
  forgeryCheck: (options) => core.forgeryCheck('a', options),
  fromClasses: (options) => fromClasses([], options),
  group: (options) => createApp({ routes: [core.group('/a', options, [])] }),
  hashPassword: (options) => hashPassword('a', options),
  health: filters.health,
  key: (options) => core.key('a', options),
  memoryStore: auth.memoryStore,
  proxyServer: (options) => proxyServer({ upstream: issuer, ...options }),
  redisStore: (options) => redisStore(redis, options),
  route: (options) => createApp({ routes: [route('GET', '/', options, fn)] }),
  serve: (options) => serve(createApp({}), { port: 0, ...options }).then(({ close }) => close()),
  shutDown: (options) => shutDown(createServer(), options),
  sse: (options) => filters.sse((async function* () {})(), options),
  sseChannel: filters.sseChannel,
  toFetchHandler: (options) => toFetchHandler(createApp({}), options),
  toForwardAuth: (options) => toForwardAuth(createApp({ host: true }), { proxy: 'nginx', ...options }),
};

/** They take no options, or an object whose keys the user chooses; or a handler calls them, for one response. */
const WITHOUT_OPTIONS =
  `andThen asOutage isThenable keepMarkedPrivate markPrivate problem toPrincipal within withSameLength
  allowIf asDecorator attachment authenticateWith checkPreconditions codec contextOf discover dynamicFeature envKey
  inject injectable mapper passOn protect redirect reply reportOnly requireOk resourceOf responseHeaders rolesAllowed
  scopesRequired setCookie toListener toMiddleware verifyPassword
  addFramework addScanner scanners trialOf withTrial
  exampleFor findHost findNodeHost guard guardOf passageOf waitWithCallback waitWithPromise watchHosts
  withHostHeaders withoutSluice withRules`.split(/\s+/);

function policyOf(made): string {
  const provided = made.authenticate ? auth.authenticate([made]) : made;
  const parts = 'bindings' in provided && 'providers' in provided ? provided : { providers: [provided] };
  const { routes } = createApp({ host: true, ...parts }).describe({ policies: true });
  const policies = routes.flatMap((each) =>
    each.filters.map(({ name, policy }) => policy ?? expect.unreachable(`${name} has no describePolicy`)),
  );
  return JSON.stringify(policies, (_, value) =>
    typeof value === 'function' || value instanceof RegExp ? String(value) : value,
  );
}

async function refusalOf(make: (options) => unknown, base = {}): Promise<string> {
  try {
    await make({ ...base, misspelt: true });
  } catch (error) {
    return (error as core.ConfigError).problems.find(({ code }) => code === 'UNKNOWN_OPTION')?.message ?? String(error);
  }
  return 'It took an option that it does not know.';
}

describe.each(Object.entries(FACTORIES))(
  '%s',
  (_, { make, base = {}, stated = {}, statedOn = {}, secret = {}, harmless = {} }) => {
    test('refuses an unknown option, and each of its own is stated, secret or harmless', async () => {
      const refusal = await refusalOf(make, base);
      expect(refusal).toContain('there is no option "misspelt"');
      const options = /\. Use (.*)\.$/.exec(refusal)?.[1].split(', ') ?? [];
      expect(new Set(Object.keys({ ...stated, ...statedOn, ...secret, ...harmless }))).toEqual(new Set(options));
    });

    test('has a policy that changes with each stated option, and with no secret', () => {
      const changes = (from, option, value) => policyOf(make({ ...from, [option]: value })) !== policyOf(make(from));
      const unseen = [
        ...Object.entries(stated).filter(([option, value]) => !changes(base, option, value)),
        ...Object.entries(statedOn).filter(([option, [from, value]]) => !changes(from, option, value)),
      ];
      expect(unseen.map(([option]) => option)).toEqual([]);
      expect(Object.entries(secret).filter(([option, value]) => changes(base, option, value))).toEqual([]);
      expect(policyOf(make(base))).toBe(policyOf(make(base)));
      expect(policyOf(make(base))).not.toContain(SECRET);
    });
  },
);

test.each<[string, (value) => unknown, unknown, unknown]>([
  ['responseHeaders', (value) => filters.responseHeaders({ a: value }), '1', '2'],
  ['fromSession', (middleware) => fromSession(middleware, fn), fn, otherFn],
  ['fromSession', (identify) => fromSession(fn, identify), fn, otherFn],
  ['hostUser', (identify) => auth.hostUser(identify), fn, otherFn],
  ['authenticate', (authenticator) => auth.authenticate([authenticator]), fn, otherFn],
])('%s states its arguments', (_, make, one, other) => {
  expect(policyOf(make(one))).not.toBe(policyOf(make(other)));
});

test.each(Object.entries(OTHER_FACTORIES))('%s refuses an unknown option', async (_, make) => {
  expect(await refusalOf(make)).toContain('there is no option "misspelt"');
});

test('every function that a package exports is in one of the tables above', async () => {
  const promised = entryPoints().filter(
    ({ specifier }) => !/testing|core\/(?:http|options)|hosts\/paths|\/proxy/.test(specifier),
  );
  const modules = await Promise.all(promised.map(({ source }) => import(source)));
  const functions = modules.flatMap((module) =>
    Object.keys(module).filter((name) => /^[a-z]/.test(name) && typeof module[name] === 'function'),
  );
  const listed = [...Object.keys(FACTORIES), ...Object.keys(OTHER_FACTORIES), ...WITHOUT_OPTIONS];
  expect(new Set(functions)).toEqual(new Set(listed.filter((name) => !name.includes(' '))));
});
