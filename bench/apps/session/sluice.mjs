import { serve } from '@sluice/adapter-node-http';
import { authenticate, authorize, permitAll, session } from '@sluice/auth';
import { createApp, Principal, route } from '@sluice/core';
import { redisStore } from '@sluice/filters/redis';
import { createClient } from 'redis';
import { SECRET } from '../stack/workload.mjs';

export async function listen({ redis }) {
  const sessions = session({
    secret: SECRET,
    store: redis && redisStore(await createClient({ url: redis }).connect()),
  });
  const logIn = (request) => sessions.signIn(request, { name: request.params.name, roles: ['reader'] });
  const app = createApp({
    providers: [authenticate([sessions]), authorize()],
    routes: [
      route('POST', '/login/{name}', { bindings: [permitAll] }, logIn),
      route('GET', '/me', (request) => ({ user: request.require(Principal).name })),
    ],
  });
  return (await serve(app, { port: 0 })).server;
}
