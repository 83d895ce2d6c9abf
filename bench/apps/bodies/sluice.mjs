import { EventEmitter, on } from 'node:events';
import { serve } from '@sluice/adapter-node-http';
import { createApp, reply, route } from '@sluice/core';
import { sse, validate } from '@sluice/filters';
import { catalogue, Order, SALE } from './workload.mjs';

const input = validate({ body: Order });
const shop = new EventEmitter().setMaxListeners(0);
let books;

async function* sales(signal) {
  for await (const [sale] of on(shop, 'sale', { signal })) yield { event: 'sale', data: sale };
}

const routes = [
  route('POST', '/photos', async ({ body }) => {
    const form = await body.form();
    const { name, size } = form.get('photo');
    return { title: form.get('title'), name, size };
  }),
  route('POST', '/orders', { filters: [input] }, (request) => ({
    count: request.require(input.key).body.lines.length,
  })),
  route('GET', '/catalogue', () => (books ??= catalogue())),
  route('GET', '/sales', ({ signal }) => sse(sales(signal))),
  route('POST', '/sales', () => {
    shop.emit('sale', SALE);
    return reply(204);
  }),
];

export const listen = async () => (await serve(createApp({ routes }), { port: 0 })).server;
