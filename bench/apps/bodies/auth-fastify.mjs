// It routes by the path that the proxy names, and checks a key. It does not ask whether the upstream reads that path alike.

import Fastify from 'fastify';
import { prefixes, UNAUTHORIZED, users } from '../workload.mjs';

function decide(request, reply) {
  const user = users.get(request.headers['x-api-key']);
  if (user === undefined) reply.code(401).send(UNAUTHORIZED);
  else reply.header('x-user', user.name).send();
}

export async function listen() {
  const app = Fastify({ rewriteUrl: ({ headers }) => headers['x-forwarded-uri'] });
  for (const prefix of prefixes()) app.get(`${prefix}/*`, decide);
  app.setNotFoundHandler((_, reply) => void reply.send());
  await app.listen({ port: 0, host: '127.0.0.1' });
  return app.server;
}
