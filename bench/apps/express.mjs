// One Express app, with the ten steps as its own middleware, or with Sluice in front of it. Its handler awaits once.

import { contextOf, protect } from '@sluice/adapter-node-http';
import { guard } from '@sluice/hosts/express';
import express from 'express';
import { appInFront } from './behind.mjs';
import { bindings, Tenant, User } from './filters.mjs';
import { FORBIDDEN, nextId, prefixes, UNAUTHORIZED, users } from './workload.mjs';

export function listen({ steps = 'middleware' } = {}) {
  const app = express().disable('x-powered-by').disable('etag');
  return { filters: behind, guards: () => behind(app, true), middleware: withMiddleware, none: bare }[steps](app);
}

function bare(app) {
  const item = async (req, res) => {
    await Promise.resolve();
    res.json({ id: req.params.id, user: users.get(req.headers['x-api-key']).name, tenant: req.headers['x-tenant'] });
  };
  for (const prefix of prefixes()) app.get(`${prefix}/:id`, item);
  return app.listen(0, '127.0.0.1');
}

function behind(app, guards = false) {
  const item = async (req, res) => {
    await Promise.resolve();
    const context = contextOf(req);
    res.json({ id: req.params.id, user: context.get(User).name, tenant: context.get(Tenant) });
  };
  for (const prefix of prefixes()) app.get(`${prefix}/:id`, guards ? guard(bindings) : [], item);
  return protect(app.listen(0, '127.0.0.1'), appInFront({ guards }));
}

function withMiddleware(app) {
  app.use((req, _, next) => {
    if (req.url.startsWith('/v1/')) req.url = req.url.slice(3);
    next();
  });
  app.use((req, res, next) => ((res.locals.requestId = req.headers['x-request-id'] ?? nextId()), next()));
  app.use((_, res, next) => (res.setHeader('x-request-id', res.locals.requestId), next()));
  app.use((_, res, next) => (res.setHeader('access-control-allow-origin', '*'), next()));
  app.use((_, res, next) => (res.setHeader('x-node', 'n1'), next()));
  app.use((_, res, next) => (res.setHeader('x-cluster', 'c1'), next()));
  // Express has no way out, so a header that depends on the status needs a hook on writeHead, as on-headers makes.
  app.use((_, res, next) => {
    const { writeHead } = res;
    res.writeHead = (status, ...rest) => {
      if (status === 200) res.setHeader('cache-control', 'no-store');
      return writeHead.call(res, status, ...rest);
    };
    next();
  });
  const apiKey = (req, res, next) => {
    res.locals.user = users.get(req.headers['x-api-key']);
    if (res.locals.user === undefined) res.status(401).json(UNAUTHORIZED);
    else next();
  };
  const role = (_, res, next) => (res.locals.user.roles.includes('reader') ? next() : res.status(403).json(FORBIDDEN));
  const tenant = (req, res, next) => ((res.locals.tenant = req.headers['x-tenant']), next());
  const item = async (req, res) => {
    await Promise.resolve();
    res.json({ id: req.params.id, user: res.locals.user.name, tenant: res.locals.tenant });
  };
  for (const prefix of prefixes()) app.get(`${prefix}/:id`, apiKey, role, tenant, item);
  return app.listen(0, '127.0.0.1');
}
