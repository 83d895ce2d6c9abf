// Fastify with Sluice in front of it, in place of its hooks.

import { contextOf, protect } from '@sluice/adapter-node-http';
import { guard } from '@sluice/hosts/fastify';
import Fastify from 'fastify';
import { appInFront } from './behind.mjs';
import { schema } from './fastify.mjs';
import { bindings, Tenant, User } from './filters.mjs';
import { prefixes } from './workload.mjs';

export async function listen({ guards = false } = {}) {
  const app = protect(Fastify(), appInFront({ guards }));
  const item = async (request, reply) => {
    await Promise.resolve();
    const context = contextOf(request.raw);
    reply.send({ id: request.params.id, user: context.get(User).name, tenant: context.get(Tenant) });
  };
  for (const prefix of prefixes()) app.get(`${prefix}/:id`, { schema, onRequest: guards ? guard(bindings) : [] }, item);
  await app.listen({ port: 0, host: '127.0.0.1' });
  return app.server;
}
