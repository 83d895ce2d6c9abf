// Rows for reading and writing bodies. Each export is a row.

import * as workload from '../apps/bodies/workload.mjs';
import { speed } from '../harness/figures.mjs';
import { load, start } from '../harness/processes.mjs';
import { raceHandlers, raceServers } from '../harness/race.mjs';

const SERVERS = { ours: { app: 'bodies/sluice' }, theirs: { app: 'bodies/fastify' } };

async function duel(what, request, proofs = [], field = SERVERS) {
  const { ours, theirs } = await raceServers(field, request, proofs);
  return speed(what, ours, theirs);
}

/** Runs `use` with a process on the other core. */
async function beside(app, use) {
  const other = await start({ app, isUpstream: true });
  try {
    return await use(other);
  } finally {
    await other.stop();
  }
}

export async function multipart() {
  return [await duel('A multipart upload of 900 kB : @fastify/multipart', workload.upload())];
}

export async function validate() {
  return [await duel('100 kB of JSON checked by Zod : Fastify with Zod', workload.goodOrder(), [workload.badOrder()])];
}

export async function download() {
  return [await duel('A JSON response of 5 MB : Fastify', workload.download())];
}

export function client() {
  return beside('bodies/upstream', async (server) => {
    const upstream = await server.ask('listen');
    const calls = async (what, more) => {
      const as = (isPlain) => ({ app: 'bodies/client', variant: { upstream, isPlain, ...more } });
      const request = { path: '/', status: 200, answer: workload.SALE };
      const { ours, theirs } = await raceHandlers({ ours: as(false), theirs: as(true) }, request, []);
      return speed(what, ours, theirs);
    };
    return [
      await calls('The client : plain `fetch`'),
      await calls('The client, a POST : plain `fetch`', { body: JSON.stringify(workload.SALE) }),
      await calls('The client, with a header read too : plain `fetch`', { readsHeader: true }),
    ];
  });
}

/** The peak of resident memory over that of the idle server, in MiB. */
async function grownByEvents(contender, subscribed) {
  const server = await start(contender);
  try {
    const origin = await server.ask('listen');
    const before = await server.ask('memory');
    await load(origin, await subscribed(origin), 5);
    return ((await server.ask('memory')).peakRss - before.rss) / 2 ** 20;
  } finally {
    await server.stop();
  }
}

export function sse() {
  return beside('bodies/listeners', async (listeners) => {
    // One at a time, for a process answers its questions in no order.
    let last;
    const subscribed = async (origin) => {
      await (last = Promise.resolve(last).then(() => listeners.ask('subscribe', origin)));
      return workload.publish;
    };
    const field = { ...SERVERS, generators: { ...SERVERS.ours, variant: { generators: true } } };
    const costs = await raceServers(field, subscribed, []);
    const grown = [];
    for (const contender of Object.values(field)) grown.push((await grownByEvents(contender, subscribed)).toFixed(0));
    return [
      speed('`sse` to 500 clients, from a channel : a loop of writes on Fastify', costs.ours, costs.theirs),
      speed('The same, from a generator for each client', costs.generators, costs.theirs),
      { what: 'Resident memory grown: channel; loop; generators', measured: `${grown.join('; ')} MiB` },
    ];
  });
}

export async function forwardAuth() {
  const field = { ours: { app: 'bodies/auth-sluice' }, theirs: { app: 'bodies/auth-fastify' } };
  const allowed = { ...workload.question('/r137/items/42', 'k1'), status: 200, expected: { 'x-user': /^ada$/ } };
  const proofs = [
    { ...workload.question('/r7/items/42', 'unknown'), status: 401 },
    { ...workload.question('/open', 'unknown'), status: 200 },
  ];
  return [await duel('Forward auth : a Fastify endpoint that routes and checks a key', allowed, proofs, field)];
}
