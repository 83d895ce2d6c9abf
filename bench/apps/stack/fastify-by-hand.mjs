// The same stack with its two dearest plugins replaced: helmet by constant headers, and @fastify/jwt by its verifier.

import { randomUUID } from 'node:crypto';
import cors from '@fastify/cors';
import etag from '@fastify/etag';
import rateLimit from '@fastify/rate-limit';
import { createVerifier } from 'fast-jwt';
import Fastify from 'fastify';
import { schema } from '../fastify.mjs';
import { FORBIDDEN, prefixes, UNAUTHORIZED } from '../workload.mjs';
import { AUDIENCE, ISSUER, ORIGIN, QUOTA, SECRET, USERS } from './workload.mjs';

const SECURE = {
  'content-security-policy': "default-src 'self';base-uri 'self';object-src 'none';frame-ancestors 'self'",
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'no-referrer',
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'SAMEORIGIN',
};

export async function listen() {
  const verify = createVerifier({ key: SECRET, allowedIss: ISSUER, allowedAud: AUDIENCE, cache: 2 * USERS });
  const http = { optimizeEmptyRequests: true };
  const app = Fastify({ http, requestIdHeader: 'x-request-id', genReqId: () => randomUUID() });
  app.decorateRequest('user', null);
  await app.register(cors, { origin: [ORIGIN] });
  await app.register(rateLimit, { max: QUOTA.limit, timeWindow: QUOTA.windowMs, enableDraftSpec: true });
  await app.register(etag, { hashFn: etag.fnv1a, weak: true });
  app.addHook('onRequest', (request, reply, done) => {
    reply.headers(SECURE).header('x-request-id', request.id);
    done();
  });
  const signedIn = (request, reply, done) => {
    try {
      request.user = verify(request.headers.authorization.slice('Bearer '.length));
    } catch {
      return void reply.code(401).send(UNAUTHORIZED);
    }
    if (request.user.roles.includes('reader')) done();
    else reply.code(403).send(FORBIDDEN);
  };
  const item = (request, reply) => void reply.send({ id: request.params.id, user: request.user.sub });
  for (const prefix of prefixes()) app.get(`${prefix}/:id`, { onRequest: [signedIn], schema }, item);
  await app.listen({ port: 0, host: '127.0.0.1' });
  return app.server;
}
