// Rows for the filters that keep something. Each export is a row.

import { BOOKS, KEY_TTL_MS, ORDER } from '../apps/stores/workload.mjs';
import { speed } from '../harness/figures.mjs';
import { withRedis } from '../harness/processes.mjs';
import { raceServers } from '../harness/race.mjs';

const books = { path: '/books', headers: { accept: 'application/json' }, status: 200, answer: BOOKS };

/** `ours` and `theirs` are the headers that only one of the two must send. */
async function duel(what, variant, request, { proofs = [], ours, theirs } = {}) {
  const contender = (app, expected = request.expected) => ({ app, variant, request: { ...request, expected } });
  const field = { ours: contender('stores/sluice', ours), theirs: contender('stores/fastify', theirs) };
  const costs = await raceServers(field, request, proofs);
  return speed(what, costs.ours, costs.theirs);
}

async function hits(what, peers, variant) {
  const ours = { app: 'stores/sluice', variant: { feature: 'cache', ...variant } };
  const theirs = (inBytes) => ({ app: 'stores/fastify', variant: { ...ours.variant, inBytes } });
  const hit = { ...books, expected: { 'cache-status': /hit/ } };
  const costs = await raceServers(
    { ours: { ...ours, request: hit }, text: theirs(false), bytes: theirs(true) },
    books,
    [books],
  );
  return [
    speed(`${what} : ${peers[0]}`, costs.ours, costs.text),
    speed(`${what} : ${peers[1]}`, costs.ours, costs.bytes),
  ];
}

export function cache() {
  return hits('A cache hit of 100 kB in memory', ['a string from an LRU', 'a Buffer from an LRU'], {});
}

export function redisCache() {
  return withRedis((redis) => hits('A cache hit of 100 kB in Redis', ['one GET', 'one GET of a Buffer'], { redis }));
}

// Each run of wrk starts its keys with something new, so that none comes again.
const NEW_KEYS = `local before, after, run, count
  function init()
    wrk.headers["idempotency-key"] = "KEY"
    before, after = wrk.format():match("^(.*)KEY(.*)$")
    run, count = io.open("/proc/sys/kernel/random/uuid"):read(24), 0
  end
  function request()
    count = count + 1
    return before .. run .. string.format("%012d", count) .. after
  end`;

export async function idempotency() {
  const order = (key, id, body = ORDER) => ({
    method: 'POST',
    path: '/orders',
    headers: { 'content-type': 'application/json', 'idempotency-key': key },
    body: JSON.stringify(body),
    status: 201,
    answer: id && { id, book: ORDER.book },
  });
  const misused = { ...order('one', undefined, { book: 7 }), status: 422 };
  const proofs = [order('one', 1), order('one', 1), misused];
  const fresh = { ...order('two', 2), lua: NEW_KEYS };
  const variant = { feature: 'idempotency' };
  return [
    await duel(
      '`idempotency`, new keys that last 2 s : one hash and an LRU',
      { ...variant, ttlMs: KEY_TTL_MS },
      fresh,
      { proofs },
    ),
    await duel('`idempotency`, a repeat : one hash and an LRU', variant, order('two', 2), { proofs }),
  ];
}

export async function etag() {
  const tagged = { ...books, expected: { etag: /^W\/".+"$/ } };
  return [await duel('An ETag for 100 kB : @fastify/etag', { feature: 'etag' }, tagged)];
}

export function redisLimit() {
  const book = { ...books, path: '/book', answer: BOOKS[0] };
  const counted = { ours: { ratelimit: /;r=9\d{8};/ }, theirs: { 'x-ratelimit-remaining': /^9\d{8}$/ } };
  return withRedis(async (redis) => [
    await duel('A rate limit in Redis : @fastify/rate-limit', { feature: 'rateLimit', redis }, book, counted),
  ]);
}
