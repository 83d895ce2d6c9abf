import { toFetchHandler } from '@sluice/adapter-fetch';
import type { ExecutionContext } from 'hono';
import { app } from './app.js';
import { host } from './host.js';

const worker: { fetch: (request: Request, env: object, context: ExecutionContext) => Promise<Response> } = {
  fetch: toFetchHandler(app, { host }),
};

export default worker;
