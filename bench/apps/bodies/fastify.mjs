import multipart from '@fastify/multipart';
import Fastify from 'fastify';
import { catalogue, Order, SALE } from './workload.mjs';

const listeners = new Set();
let books;

export async function listen() {
  const app = Fastify();
  await app.register(async (scope) => {
    await scope.register(multipart);
    scope.post('/photos', async (request) => {
      const photo = await request.file();
      const { length } = await photo.toBuffer();
      return { title: photo.fields.title.value, name: photo.filename, size: length };
    });
  });
  app.post('/orders', (request, reply) => {
    const { data, error } = Order.safeParse(request.body);
    if (error) reply.code(400).send(error.issues);
    else reply.send({ count: data.lines.length });
  });
  app.get('/catalogue', (_, reply) => void reply.send((books ??= catalogue())));
  app.get('/sales', (_, reply) => {
    const { raw } = reply.hijack();
    raw.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' }).flushHeaders();
    listeners.add(raw.on('close', () => listeners.delete(raw)));
  });
  app.post('/sales', (_, reply) => {
    const event = `event: sale\ndata: ${JSON.stringify(SALE)}\n\n`;
    for (const listener of listeners) listener.write(event);
    reply.code(204).send();
  });
  await app.listen({ port: 0, host: '127.0.0.1' });
  return app.server;
}
