// Rows for a service with many users who are signed in. Each export is a row.

import { stackRequests } from '../apps/stack/workload.mjs';
import { BROWSER } from '../apps/workload.mjs';
import { speed } from '../harness/figures.mjs';
import { withRedis } from '../harness/processes.mjs';
import { raceServers } from '../harness/race.mjs';

const SESSIONS = 2000;

export async function stack() {
  const { request, proofs } = await stackRequests();
  const field = {
    sluice: { app: 'stack/sluice' },
    inFront: { app: 'stack/sluice', variant: { inFront: true } },
    plugins: { app: 'stack/fastify' },
    byHand: { app: 'stack/fastify-by-hand' },
  };
  const costs = await raceServers(field, request, proofs);
  return [
    speed("Real stack : Fastify's plugins", costs.sluice, costs.plugins),
    speed('Real stack : Fastify tuned by hand', costs.sluice, costs.byHand),
    speed("Real stack in front of Fastify : Fastify's plugins", costs.inFront, costs.plugins),
  ];
}

export async function uncached() {
  const figures = [];
  for (const algorithm of ['HS256', 'RS256']) {
    const { key, request, proofs } = await stackRequests(algorithm);
    const variant = { key, cachesTokens: false };
    const field = { sluice: { app: 'stack/sluice', variant }, plugins: { app: 'stack/fastify', variant } };
    const costs = await raceServers(field, request, proofs);
    figures.push(speed(`Real stack, no ${algorithm} token cached : Fastify's plugins`, costs.sluice, costs.plugins));
  }
  return figures;
}

export async function hono() {
  const { request, proofs } = await stackRequests();
  const costs = await raceServers({ sluice: { app: 'stack/sluice' }, hono: { app: 'stack/hono' } }, request, proofs);
  return [speed("Real stack : Hono's middleware, which caches no token", costs.sluice, costs.hono)];
}

async function signedIn(origin) {
  const values = [];
  for (let user = 0; user < SESSIONS; user++) {
    const { headers } = await fetch(`${origin}/login/user-${user}`, { method: 'POST' });
    values.push(headers.get('set-cookie').split(';')[0]);
  }
  const varied = { header: 'cookie', values };
  return { path: '/me', headers: { ...BROWSER, cookie: values[7] }, varied, status: 200, answer: { user: 'user-7' } };
}

async function sessionDuel(what, variant) {
  const field = { sluice: { app: 'session/sluice', variant }, fastify: { app: 'session/fastify', variant } };
  const costs = await raceServers(field, signedIn, [{ path: '/me', headers: {}, status: 401 }]);
  return speed(what, costs.sluice, costs.fastify);
}

export async function sessions() {
  return [
    await sessionDuel('A cookie session : @fastify/secure-session', {}),
    await withRedis((redis) => sessionDuel('A session in Redis : @fastify/session', { redis })),
  ];
}
