import { randomUUID } from 'node:crypto';
import cors from '@fastify/cors';
import etag from '@fastify/etag';
import helmet from '@fastify/helmet';
import jwt from '@fastify/jwt';
import rateLimit from '@fastify/rate-limit';
import Fastify from 'fastify';
import { schema } from '../fastify.mjs';
import { FORBIDDEN, prefixes } from '../workload.mjs';
import { AUDIENCE, ISSUER, ORIGIN, POLICY, QUOTA, SECRET, USERS } from './workload.mjs';

export async function listen({ key = SECRET, cachesTokens = true } = {}) {
  const app = Fastify({ requestIdHeader: 'x-request-id', genReqId: () => randomUUID() });
  await app.register(cors, { origin: [ORIGIN] });
  // Only the headers that the others send.
  await app.register(helmet, {
    contentSecurityPolicy: { useDefaults: false, directives: POLICY },
    originAgentCluster: false,
    strictTransportSecurity: false,
    xDnsPrefetchControl: false,
    xDownloadOptions: false,
    xPermittedCrossDomainPolicies: false,
    xXssProtection: false,
  });
  await app.register(rateLimit, { max: QUOTA.limit, timeWindow: QUOTA.windowMs, enableDraftSpec: true });
  await app.register(jwt, {
    secret: key === SECRET ? key : { public: key },
    verify: { allowedIss: ISSUER, allowedAud: AUDIENCE, cache: cachesTokens && 2 * USERS },
  });
  await app.register(etag, { hashFn: etag.fnv1a, weak: true });
  app.addHook('onRequest', (request, reply, done) => {
    reply.header('x-request-id', request.id);
    done();
  });
  const onRequest = [
    // Given a callback, it would make a new verifier, with an empty cache, for each request.
    (request) => request.jwtVerify(),
    (request, reply, done) => (request.user.roles.includes('reader') ? done() : void reply.code(403).send(FORBIDDEN)),
  ];
  const item = (request, reply) => void reply.send({ id: request.params.id, user: request.user.sub });
  for (const prefix of prefixes()) app.get(`${prefix}/:id`, { onRequest: [...onRequest], schema }, item);
  await app.listen({ port: 0, host: '127.0.0.1' });
  return app.server;
}
