import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { type Http2Bindings, type HttpBindings, serve } from '@hono/node-server';
import { toFetchHandler } from '@sluice/adapter-fetch';
import { app } from './app.js';
import { host } from './host.js';

const fetch = toFetchHandler<[HttpBindings | Http2Bindings]>(app, { host });
const server = serve({ fetch, hostname: '127.0.0.1', port: Number(process.env.PORT || 3000) });
await once(server, 'listening');
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => server.close());

const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
console.log(`Hono is behind its filters at ${url}

  # 200: open to all
  curl -i ${url}/health
  # 401: no key
  curl -i ${url}/notes
  # 201: Hono parses the body, and is told who is calling
  curl -i ${url}/notes -H 'x-api-key: demo' -H 'content-type: application/json' -d '{"text":"Buy milk"}'
  # 403: all under /admin needs the role "admin"
  curl -i ${url}/admin/stats -H 'x-api-key: demo'
  # 200
  curl -i ${url}/admin/stats -H 'x-api-key: admin'
`);
