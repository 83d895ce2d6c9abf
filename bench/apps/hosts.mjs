// A host with three middleware for the whole app, and a key and a role to check on each route: by `guard`, or by its own code.

import { serve } from '@hono/node-server';
import Router from '@koa/router';
import { toFetchHandler } from '@sluice/adapter-fetch';
import { protect } from '@sluice/adapter-node-http';
import { apiKey, authenticate, authorize, rolesAllowed } from '@sluice/auth';
import { createApp } from '@sluice/core';
import express from 'express';
import Fastify from 'fastify';
import Koa from 'koa';
import { Hono } from 'hono';
import { prefixes, users } from './workload.mjs';

const paths = prefixes().map((prefix) => `${prefix}/:id`);
const thrice = (add) => [1, 2, 3].forEach(add);

function statusFor(key) {
  const user = users.get(key);
  return user === undefined ? 401 : user.roles.includes('reader') ? undefined : 403;
}

const HOSTS = {
  express(app, guard) {
    const host = express().disable('x-powered-by').disable('etag');
    const own = (request, response, next) => {
      const status = statusFor(request.headers['x-api-key']);
      return status ? response.sendStatus(status) : next();
    };
    thrice(() => host.use((_, __, next) => next()));
    for (const path of paths) host.get(path, guard ?? own, ({ params }, response) => response.json({ id: params.id }));
    return (app ? protect(host, app) : host).listen(0, '127.0.0.1');
  },
  async fastify(app, guard) {
    const host = app ? protect(Fastify(), app) : Fastify();
    const own = (request, reply, done) => {
      const status = statusFor(request.headers['x-api-key']);
      return status ? void reply.code(status).send() : done();
    };
    thrice(() => host.addHook('onRequest', (_, __, done) => done()));
    const item = ({ params }, reply) => void reply.send({ id: params.id });
    for (const path of paths) host.get(path, { onRequest: guard ?? own }, item);
    await host.listen({ port: 0, host: '127.0.0.1' });
    return host.server;
  },
  koa(app, guard) {
    const [host, router] = [new Koa(), new Router()];
    const own = (context, next) => {
      const status = statusFor(context.get('x-api-key'));
      return status ? void (context.status = status) : next();
    };
    thrice(() => host.use((_, next) => next()));
    for (const path of paths)
      router.get(path, guard ?? own, (context) => void (context.body = { id: context.params.id }));
    return (app ? protect(host, app) : host).use(router.routes()).listen(0, '127.0.0.1');
  },
  hono(app, guard) {
    const host = new Hono();
    const own = (c, next) => {
      const status = statusFor(c.req.header('x-api-key'));
      return status ? c.body(null, status) : next();
    };
    thrice(() => host.use((_, next) => next()));
    for (const path of paths) host.get(path, guard ?? own, (c) => c.json({ id: c.req.param('id') }));
    return serve({ fetch: app ? toFetchHandler(app, { host }) : host.fetch, port: 0, hostname: '127.0.0.1' });
  },
};

export async function listen({ host, isGuarded, hasEmptyApp }) {
  if (!isGuarded) return HOSTS[host](hasEmptyApp && createApp({ host: true }));
  const { guard } = await import(`@sluice/hosts/${host}`);
  const app = createApp({ host: true, providers: [authenticate([apiKey({ keys: users })]), authorize()] });
  return HOSTS[host](app, guard(rolesAllowed('reader')));
}
