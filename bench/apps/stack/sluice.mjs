import fastifyEtag from '@fastify/etag';
import { contextOf, protect, serve } from '@sluice/adapter-node-http';
import { authenticate, authorize, bearer, rolesAllowed } from '@sluice/auth';
import { createApp, Principal, route } from '@sluice/core';
import { cors, etag, rateLimit, requestId, secureHeaders } from '@sluice/filters';
import { guard } from '@sluice/hosts/fastify';
import Fastify from 'fastify';
import { schema } from '../fastify.mjs';
import { prefixes } from '../workload.mjs';
import { AUDIENCE, ISSUER, ORIGIN, QUOTA, SECRET } from './workload.mjs';

export function listen({ key = SECRET, cachesTokens = true, inFront = false } = {}) {
  const tokens = bearer({ issuer: ISSUER, audience: AUDIENCE, key, cacheSize: cachesTokens ? undefined : 0 });
  const providers = [
    cors({ origins: [ORIGIN] }),
    requestId(),
    secureHeaders(),
    rateLimit({ ...QUOTA, headers: 'draft-6' }),
    authenticate([tokens]),
    authorize(),
  ];
  return (inFront ? beforeFastify : alone)(providers);
}

async function alone(providers) {
  const item = (request) => ({ id: request.params.id, user: request.require(Principal).name });
  const bindings = [rolesAllowed('reader')];
  const routes = prefixes().map((prefix) => route('GET', `${prefix}/{id}`, { bindings }, item));
  return (await serve(createApp({ providers: [providers, etag()], routes }), { port: 0 })).server;
}

async function beforeFastify(providers) {
  const host = protect(Fastify(), createApp({ host: true, providers }));
  // To a filter a host's body is a stream, so the host makes the ETag.
  await host.register(fastifyEtag, { hashFn: fastifyEtag.fnv1a, weak: true });
  const item = ({ params, raw }, reply) =>
    void reply.send({ id: params.id, user: contextOf(raw).require(Principal).name });
  for (const prefix of prefixes())
    host.get(`${prefix}/:id`, { onRequest: guard(rolesAllowed('reader')), schema }, item);
  await host.listen({ port: 0, host: '127.0.0.1' });
  return host.server;
}
