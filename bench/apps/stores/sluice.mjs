import { serve } from '@sluice/adapter-node-http';
import { createApp, reply, route } from '@sluice/core';
import { etag, idempotency, rateLimit } from '@sluice/filters';
import { cache } from '@sluice/filters/cache';
import { redisStore } from '@sluice/filters/redis';
import { Redis } from 'ioredis';
import { BOOKS, JSON_TYPE, LIFETIME, PAGE, QUOTA } from './workload.mjs';

const FEATURES = {
  cache: ({ store }) => ({
    providers: [cache({ store })],
    routes: [route('GET', '/books', () => reply(200, BOOKS, { 'cache-control': LIFETIME }))],
  }),
  idempotency({ ttlMs }) {
    let orders = 0;
    const order = async ({ body }) => reply(201, { id: ++orders, book: (await body.json()).book });
    return { providers: [idempotency({ ttlMs })], routes: [route('POST', '/orders', order)] };
  },
  etag: () => ({
    providers: [etag()],
    routes: [route('GET', '/books', () => reply(200, PAGE, { 'content-type': JSON_TYPE }))],
  }),
  rateLimit: ({ store }) => ({
    providers: [rateLimit({ ...QUOTA, store })],
    routes: [route('GET', '/book', () => BOOKS[0])],
  }),
};

export async function listen({ feature, redis, ...settings }) {
  const store = redis && redisStore(new Redis(redis));
  return (await serve(createApp(FEATURES[feature]({ store, ...settings })), { port: 0 })).server;
}
