import { EventEmitter, on } from 'node:events';
import { serve } from '@sluice/adapter-node-http';
import { createApp, reply, route } from '@sluice/core';
import { sse, sseChannel, validate } from '@sluice/filters';
import { catalogue, Order, SALE } from './workload.mjs';

const input = validate({ body: Order });
const shop = new EventEmitter().setMaxListeners(0);
const channel = sseChannel();
let books;

async function* sales(signal) {
  for await (const [sale] of on(shop, 'sale', { signal })) yield { event: 'sale', data: sale };
}

const routes = [
  route('POST', '/photos', async ({ body }) => {
    const form = await body.form();
    const photo = form.get('photo');
    return { title: form.get('title'), name: photo.name, size: (await photo.arrayBuffer()).byteLength };
  }),
  route('POST', '/orders', { filters: [input] }, (request) => ({
    count: request.require(input.key).body.lines.length,
  })),
  route('GET', '/catalogue', () => (books ??= catalogue())),
];

const publishing = (send) => route('POST', '/sales', () => (send(), reply(204)));
const byChannel = [
  route('GET', '/sales', () => sse(channel)),
  publishing(() => channel.send({ event: 'sale', data: SALE })),
];
const byGenerators = [
  route('GET', '/sales', ({ signal }) => sse(sales(signal))),
  publishing(() => shop.emit('sale', SALE)),
];

export async function listen({ generators = false }) {
  const app = createApp({ routes: [routes, generators ? byGenerators : byChannel] });
  return (await serve(app, { port: 0 })).server;
}
