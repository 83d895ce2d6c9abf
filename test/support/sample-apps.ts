// The apps that wrote test/samples. Their settings are part of the keys and seals, so they must stay as they are.

import { createServer } from 'node:http';
import { authenticate, basic, formLogin, oauth2, session } from '@sluice/auth';
import { createApp, type Filter, Principal, reply, route } from '@sluice/core';
import { type RateLimitStore, rateLimit, rateLimited } from '@sluice/filters';
import { type CacheStore, cache } from '@sluice/filters/cache';
import { toForwardAuth } from '@sluice/gateway';
import { send } from '@sluice/testing';
import { open } from './sites.js';

export const SECRET = 'm1Zr7kQp0v9XbT3sLw8yHn2cJd5uFa6gEo4iRt+Y';
export const ZOE = { name: 'Zoë Ñ+1', roles: ['admin', 'a,b'] };
export const TOKEN = { key: SECRET, issuer: 'https://gateway.test', audience: 'books' };

export const asZoe: Filter = {
  name: 'as-zoe',
  priority: 1000,
  provides: [Principal],
  request: (request) => request.set(Principal, { ...ZOE, scheme: 'test' }),
};

export function nginxDecider(providers: Filter[] = []) {
  return createServer(toForwardAuth(createApp({ host: true, providers }), { proxy: 'nginx' }));
}

/** One route for each kind of count that is new since 0.1.0. */
export const LIMITED = ['plan', 'logins', 'named'];

export function limitedApp(countUnder: (key: string) => number) {
  const store: RateLimitStore = { reserve: async (key) => ({ count: countUnder(key), resetMs: 1000, refund() {} }) };
  const terms = { limit: 5, windowMs: 60_000, store };
  const plan = rateLimit({ ...terms, name: 'plan', by: 'principal', limit: () => 5 });
  const logins = rateLimit({ ...terms, name: 'logins', counts: ({ status }) => status >= 400 });
  const own = rateLimited({ of: 'named', limit: 5, windowMs: 1000, cost: 2 });
  return createApp({
    providers: [asZoe],
    routes: [
      route('GET', '/plan', { filters: [plan] }, () => 'ok'),
      route('GET', '/logins', { filters: [logins] }, () => reply(401)),
      route('GET', '/named', { filters: [rateLimit({ ...terms, name: 'named' })], bindings: [own] }, () => 'ok'),
    ],
  });
}

export function cachingApp(records: Map<string, string>, handler: Parameters<typeof route>[3]) {
  const store: CacheStore = {
    get: async (key) => records.get(key),
    set: async (key, value) => void records.set(key, value),
    delete: async (key) => void records.delete(key),
  };
  return createApp({ onError() {}, providers: [cache({ store })], routes: [route('GET', '/{page}', {}, handler)] });
}

export function loginApp(onTokenRequest: (form: URLSearchParams) => void = () => {}) {
  const sessions = session({ secret: SECRET });
  const login = oauth2({
    session: sessions,
    clientId: 'site',
    authorizationEndpoint: 'https://id.test/authorize',
    tokenEndpoint: 'https://id.test/token',
    async fetch(_url, init) {
      onTokenRequest(init?.body as URLSearchParams);
      return Response.json({ access_token: 'a' });
    },
    identify: () => ZOE,
  });
  return createApp({ providers: [authenticate([sessions]), login] });
}

const ORIGINS = {
  direct: { remoteAddress: '192.0.2.7' },
  IPv6: { remoteAddress: '2001:db8:1:2::7' },
  'through a proxy': { remoteAddress: '10.0.0.1', headers: { 'x-forwarded-for': '192.0.2.7' } },
};

export const ATTEMPTS = ['formLogin', 'basic'].flatMap((way) => Object.keys(ORIGINS).map((from) => `${way}, ${from}`));

/** The status of one of `ATTEMPTS`, with the right password. */
export async function attempt(name: string, countUnder: (key: string) => number) {
  const store: RateLimitStore = {
    reserve: async (key) => ({ count: countUnder(key), resetMs: 60_000, refund() {} }),
  };
  const options = { verify: () => ZOE, attempts: { store } };
  const [way, from] = name.split(', ');
  const { remoteAddress, headers } = ORIGINS[from];
  const sessions = session({ secret: SECRET });
  const providers =
    way === 'basic'
      ? [authenticate([basic(options)])]
      : [authenticate([sessions]), formLogin({ ...options, session: sessions })];
  const app = createApp({ onError() {}, providers, routes: [route('GET', '/', () => 'ok')] });
  const authorization = `Basic ${Buffer.from('Zoë:right').toString('base64')}`;
  const body = new URLSearchParams({ username: 'Zoë', password: 'right' });
  const request =
    way === 'basic'
      ? { path: '/', headers: { ...headers, authorization } }
      : { method: 'POST', path: '/login', headers, body };
  return (await send(app, { ...request, remoteAddress })).status;
}

/** The headers with which forward auth allows a request, once a filter has set these for the client. */
export async function allowedWith(forClient: [string, string][]) {
  const setting: Filter = {
    name: 'setting',
    response(_, { headers }) {
      for (const [name, value] of forClient) headers.append(name, value);
    },
  };
  const { ask } = await open(nginxDecider([setting]));
  const client = { 'x-forwarded-host': 'books.test', 'x-forwarded-proto': 'https', 'x-forwarded-for': '192.0.2.7' };
  const { headers } = await ask('/', { headers: { ...client, 'x-original-method': 'GET', 'x-original-uri': '/' } });
  return Object.fromEntries(Object.entries(headers).filter(([name]) => name.startsWith('x-sluice-')));
}
