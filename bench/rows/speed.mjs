import { spawnSync } from 'node:child_process';
import { item, PROOFS, requests } from '../apps/workload.mjs';
import { median, speed } from '../harness/figures.mjs';
import { start } from '../harness/processes.mjs';
import { raceHandlers, raceServers } from '../harness/race.mjs';

const sluice = { app: 'sluice' };
const fastify = { app: 'fastify' };
const floor = { app: 'floor' };
const tuned = (contender) => ({ ...contender, variant: { tuned: true } });

async function duel(what, ours, theirs, request = requests.item) {
  const costs = await raceServers({ ours, theirs }, request, PROOFS);
  return speed(what, costs.ours, costs.theirs);
}

export async function guarded() {
  const field = { sluice, fastify, tunedFastify: tuned(fastify), tunedFloor: tuned(floor) };
  const costs = await raceServers(field, requests.item, PROOFS);
  return [
    speed('`serve` : Fastify with `optimizeEmptyRequests`', costs.sluice, costs.tunedFastify),
    speed('`serve` : hand-written node:http, tuned alike', costs.sluice, costs.tunedFloor),
    speed('`serve` : Fastify as it comes', costs.sluice, costs.fastify),
  ];
}

export async function peers() {
  const others = { h3: 'h3', Hono: 'hono', NestJS: 'nest', Koa: 'koa', Express: 'express' };
  const field = { Sluice: sluice, Fastify: fastify };
  for (const [name, app] of Object.entries(others)) field[name] = { app };
  const costs = await raceServers({ floor, ...field }, requests.item, PROOFS);
  return Object.keys(field).map((name) => speed(`${name} : hand-written node:http`, costs[name], costs.floor));
}

export async function asyncHooks() {
  const variant = { isAsync: true };
  return [await duel('All async : Fastify as it comes', { ...sluice, variant }, { ...fastify, variant })];
}

export async function refusals() {
  return [
    await duel('401 : Fastify as it comes', sluice, fastify, requests.unauthorized),
    await duel('404 : Fastify as it comes', sluice, fastify, requests.missing),
  ];
}

export async function echo() {
  return [await duel('POST of 1 KiB of JSON : Fastify', sluice, fastify, requests.echo)];
}

export async function throughFetch() {
  const costs = await raceHandlers({ sluice, floor, hono: { app: 'hono' } }, requests.item, PROOFS);
  return [
    speed('Fetch handler in process : Hono', costs.sluice, costs.hono),
    speed('Fetch handler in process : hand-written', costs.sluice, costs.floor),
  ];
}

export async function bun() {
  const field = Object.fromEntries(['sluice', 'elysia', 'hono', 'floor'].map((app) => [app, { app, onBun: true }]));
  const costs = await raceServers(field, requests.item, PROOFS);
  return [
    speed('On Bun : Elysia', costs.sluice, costs.elysia),
    speed('On Bun : Hono', costs.sluice, costs.hono),
    speed('On Bun : hand-written `Bun.serve`', costs.sluice, costs.floor),
  ];
}

export async function decorators() {
  const variant = { requestScoped: true };
  return [
    await duel('Decorators, singletons : the plain app', { app: 'decorators' }, sluice),
    await duel('A request-scoped service : NestJS', { app: 'decorators', variant }, { app: 'nest', variant }),
  ];
}

export async function express() {
  const as = (steps) => ({ app: 'express', variant: { steps } });
  const bare = { ...as('none'), request: { ...requests.item, expected: {} }, proofs: [] };
  const costs = await raceServers(
    { sluice: as('filters'), guards: as('guards'), own: as('middleware'), bare },
    requests.item,
    PROOFS,
  );
  return [
    speed('In front of Express : its middleware', costs.sluice, costs.own),
    speed('In front of Express, through `guard` : its middleware', costs.guards, costs.own),
    speed('In front of Express : Express with none of the steps', costs.sluice, costs.bare),
  ];
}

export async function behindFastify() {
  const hooks = { ...fastify, variant: { awaitsOnce: true } };
  const guards = { app: 'fastify-behind', variant: { guards: true } };
  const costs = await raceServers({ sluice: { app: 'fastify-behind' }, guards, hooks }, requests.item, PROOFS);
  return [
    speed('In front of Fastify : its hooks', costs.sluice, costs.hooks),
    speed('In front of Fastify, through `guard` : its hooks', costs.guards, costs.hooks),
  ];
}

export async function guards() {
  const request = { ...requests.item, expected: {}, answer: { id: '42' } };
  const proofs = [requests.unauthorized, requests.forbidden].map(({ path, headers, status }) => ({
    path,
    headers,
    status,
  }));
  const figures = [];
  for (const name of ['Express', 'Fastify', 'Koa', 'Hono']) {
    const as = (isGuarded) => ({ app: 'hosts', variant: { host: name.toLowerCase(), isGuarded } });
    const costs = await raceServers({ guarded: as(true), own: as(false) }, request, proofs);
    figures.push(speed(`A key and a role by \`guard\` : by ${name}'s own middleware`, costs.guarded, costs.own));
  }
  return figures;
}

/** What it costs to stand in front of a host at all. */
export async function standing() {
  const request = { ...requests.item, expected: {}, answer: { id: '42' } };
  const figures = [];
  for (const name of ['Express', 'Fastify']) {
    const as = (hasEmptyApp) => ({ app: 'hosts', variant: { host: name.toLowerCase(), hasEmptyApp } });
    const costs = await raceServers({ behind: as(true), alone: as(false) }, request, []);
    figures.push(speed(`An app with no filters in front of ${name} : ${name} alone`, costs.behind, costs.alone));
  }
  return figures;
}

export async function proxy() {
  const programs = { nginx: 'nginx', Caddy: 'caddy', Traefik: 'traefik' };
  const missing = Object.values(programs).find((program) => spawnSync(program, ['-h']).error);
  if (missing) throw new Error(`This row needs ${missing} on the PATH.`);
  const origin = await start({ app: 'proxy/upstream', isUpstream: true });
  try {
    const upstream = await origin.ask('listen');
    const field = Object.fromEntries(
      ['sluice', 'fastify'].map((app) => [app, { app: `proxy/${app}`, variant: { upstream } }]),
    );
    const request = { ...requests.item, expected: {} };
    for (const [name, program] of Object.entries(programs))
      field[name] = { app: 'proxy/program', variant: { program, upstream }, request, proofs: [] };
    const costs = await raceServers(field, requests.item, PROOFS);
    const reusing = { app: 'proxy/sluice', variant: { upstream, reuseAfterBody: true } };
    const post = { ...requests.echo, answer: requests.item.answer };
    const posts = await raceServers({ sluice: field.sluice, reusing, fastify: field.fastify }, post, PROOFS);
    return [
      speed('`proxyServer` : @fastify/http-proxy', costs.sluice, costs.fastify),
      speed('`proxyServer`, POST of 1 KiB : @fastify/http-proxy', posts.sluice, posts.fastify),
      speed('`proxyServer` with `reuseAfterBody`, POST of 1 KiB : @fastify/http-proxy', posts.reusing, posts.fastify),
      ...Object.keys(programs).map((name) =>
        speed(`\`proxyServer\` : ${name}, with none of the steps`, costs.sluice, costs[name]),
      ),
    ];
  } finally {
    await origin.stop();
  }
}

export async function manyRoutes() {
  const withRoutes = (routes, path) => ({ ...sluice, variant: { routes }, request: item(path) });
  return [await duel('10,000 routes : 10', withRoutes(10_000, '/r7137/items/42'), withRoutes(10, '/r7/items/42'))];
}

export async function manyFilters() {
  const withFilters = (count) => ({ ...sluice, variant: { extraFilters: count - 10 } });
  const costs = await raceHandlers(
    { 10: withFilters(10), 100: withFilters(100), 1000: withFilters(1000) },
    requests.item,
    PROOFS,
  );
  const each = (count) => median(costs[count].map((cost, round) => ((cost - costs[10][round]) / (count - 10)) * 1000));
  const measured = `${each(100).toFixed(0)} ns; ${each(1000).toFixed(0)} ns`;
  return [{ what: 'One more filter, among 100; among 1,000', measured }];
}
