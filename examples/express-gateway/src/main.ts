import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { protect } from '@sluice/adapter-node-http';
import { app } from './app.js';
import { host } from './host.js';

const server = protect(host, app).listen(Number(process.env.PORT || 3000), '127.0.0.1');
await once(server, 'listening');
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => server.close());

const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
console.log(`Express is behind its filters at ${url}

  # 200: open to all
  curl -i ${url}/health
  # 401: no key
  curl -i ${url}/notes
  # 201: Express parses the body, and is told who is calling
  curl -i ${url}/notes -H 'x-api-key: demo' -H 'content-type: application/json' -d '{"text":"Buy milk"}'
  # 403: all of the admin router needs the role "admin"
  curl -i ${url}/admin/stats -H 'x-api-key: demo'
  # 403: Express takes this for the same route
  curl -i ${url}/ADMIN/stats -H 'x-api-key: demo'
  # 200
  curl -i ${url}/admin/stats -H 'x-api-key: admin'
`);
