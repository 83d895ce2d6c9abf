import { createServer } from 'node:http';
import { area, createApp, reply } from '@sluice/core';
import { toForwardAuth } from '@sluice/gateway';
import { prefixes, UNAUTHORIZED, users } from '../workload.mjs';

const unauthorized = reply(401, UNAUTHORIZED);

const apiKey = {
  name: 'api-key',
  request(request) {
    const user = users.get(request.headers.get('x-api-key'));
    if (user === undefined) request.abortWith(unauthorized);
    else request.headers.set('x-user', user.name);
  },
};

export function listen() {
  const app = createApp({ host: true, routes: prefixes().map((prefix) => area(prefix, { filters: [apiKey] })) });
  return createServer(toForwardAuth(app, { proxy: 'traefik' })).listen(0, '127.0.0.1');
}
