// The cache and the idempotency keys are the few lines that people write by hand. They do much less than Sluice's.

import { hash } from 'node:crypto';
import etag from '@fastify/etag';
import rateLimit from '@fastify/rate-limit';
import Fastify from 'fastify';
import { Redis } from 'ioredis';
import { LRUCache } from 'lru-cache';
import { BOOKS, JSON_TYPE, LIFETIME, PAGE, QUOTA } from './workload.mjs';

const [integer, string] = [{ type: 'integer' }, { type: 'string' }];
const BOOK = {
  type: 'object',
  properties: { id: integer, title: string, author: string, tags: { type: 'array', items: string } },
};

const FEATURES = {
  cache(app, { client, inBytes }) {
    const pages = new LRUCache({ max: 1000 });
    const send = (reply, page) => void reply.type(JSON_TYPE).header('cache-control', LIFETIME).send(page);
    const made = ({ url }) => {
      const page = inBytes ? Buffer.from(PAGE) : JSON.stringify(BOOKS);
      void (client ?? pages).set(url, page);
      return page;
    };
    const fromMemory = (request, reply) => send(reply, pages.get(request.url) ?? made(request));
    const get = inBytes ? 'getBuffer' : 'get';
    const fromRedis = (request, reply) =>
      void client[get](request.url, (_, page) => send(reply, page ?? made(request)));
    app.get('/books', client ? fromRedis : fromMemory);
  },
  idempotency(app, { ttlMs }) {
    const answers = new LRUCache({ max: 50_000, ttl: ttlMs });
    let orders = 0;
    app.post('/orders', ({ headers, body }, reply) => {
      const [key, digest] = [headers['idempotency-key'], hash('sha256', JSON.stringify(body), 'base64')];
      let answer = answers.get(key);
      if (answer === undefined) {
        answer = { digest, text: JSON.stringify({ id: ++orders, book: body.book }) };
        answers.set(key, answer);
      }
      if (answer.digest === digest) void reply.code(201).type(JSON_TYPE).send(answer.text);
      else void reply.code(422).send();
    });
  },
  async etag(app) {
    // At this size its default, SHA-1, is faster than its fnv1a.
    await app.register(etag, { weak: true });
    app.get('/books', (_, reply) => void reply.type(JSON_TYPE).send(PAGE));
  },
  async rateLimit(app, { client }) {
    await app.register(rateLimit, { max: QUOTA.limit, timeWindow: QUOTA.windowMs, redis: client });
    app.get('/book', { schema: { response: { 200: BOOK } } }, (_, reply) => void reply.send(BOOKS[0]));
  },
};

export async function listen({ feature, redis, ...settings }) {
  const app = Fastify();
  await FEATURES[feature](app, { client: redis && new Redis(redis), ...settings });
  await app.listen({ port: 0, host: '127.0.0.1' });
  return app.server;
}
