import { randomBytes } from 'node:crypto';
import cookie from '@fastify/cookie';
import secureSession from '@fastify/secure-session';
import session from '@fastify/session';
import Fastify from 'fastify';
import { createClient } from 'redis';
import { schema } from '../fastify.mjs';
import { SECRET } from '../stack/workload.mjs';
import { UNAUTHORIZED } from '../workload.mjs';

/** One GET for each request. No session changes in the race, so a write that compares first is refused. */
function storeIn(client) {
  const calling = (work, done) => void work.then((result) => done(null, result), done);
  return {
    get: (id, done) => calling(client.get(id).then(JSON.parse), done),
    set: (id, value, done) => calling(client.pSetEx(id, 86_400_000, JSON.stringify(value)), done),
    destroy: (id, done) => calling(client.del(id), done),
    compareAndSet: (_id, _generation, _value, done) => done(new Error('A session was written back.')),
  };
}

export async function listen({ redis }) {
  const app = Fastify();
  if (redis) {
    const store = storeIn(await createClient({ url: redis }).connect());
    await app.register(cookie);
    // Left rolling, it would write each session back on each request.
    const saving = { rolling: false, saveUninitialized: false };
    await app.register(session, { secret: SECRET, store, ...saving, cookie: { secure: false, maxAge: 86_400_000 } });
  } else await app.register(secureSession, { key: randomBytes(32), cookie: { path: '/' } });
  app.post('/login/:name', (request, reply) => {
    request.session.set('user', { name: request.params.name, roles: ['reader'] });
    reply.code(204).send();
  });
  app.get('/me', { schema }, (request, reply) => {
    const user = request.session.get('user');
    if (user === undefined) reply.code(401).send(UNAUTHORIZED);
    else reply.send({ user: user.name });
  });
  await app.listen({ port: 0, host: '127.0.0.1' });
  return app.server;
}
