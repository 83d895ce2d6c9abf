// Builds the host that a plan describes. The scan loads this, and so does the test that sends real requests.

import { serve } from '@hono/node-server';
import Router from '@koa/router';
import express from 'express';
import express4 from 'express4';
import Fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';

/** The status with which each kind of middleware stops a request, given a way to read its headers. */
const KINDS = {
  pass: () => undefined,
  signedIn: (header) => (header('authorization') ? undefined : 401),
  login: (header) => (header('authorization') ? undefined : 302),
  admin: (header) => (header('authorization') === 'admin' ? undefined : 403),
  csrf: (header) => (header('x-csrf-token') ? undefined : 403),
  validate: (header) => (header('x-valid') ? undefined : 400),
  fails: () => 500,
};
const TO_LOGIN = { location: '/login' };

const inExpress = (make) => (groups, ran) => {
  const middleware = (kind) => (request, response, next) => {
    const status = KINDS[kind]((name) => request.get(name));
    return status ? response.writeHead(status, TO_LOGIN).end() : next();
  };
  const app = make();
  for (const { prefix, before, routes } of groups) {
    const router = make.Router();
    for (const kind of before) router.use(middleware(kind));
    for (const { method, path, own, id } of routes)
      router[method](path, ...own.map(middleware), (_, response) => response.send(ran(id)));
    app.use(prefix, router);
  }
  return app.listen(0, '127.0.0.1');
};

const BUILDERS = {
  express: inExpress(express),
  express4: inExpress(express4),
  async fastify(groups, ran) {
    const hook = (kind) => async (request, reply) => {
      const status = KINDS[kind]((name) => request.headers[name]);
      if (status) return reply.code(status).headers(TO_LOGIN).send();
    };
    const app = Fastify();
    for (const { prefix, before, routes } of groups) {
      const plugin = async (inner) => {
        for (const kind of before) inner.addHook('onRequest', hook(kind));
        for (const { method, path, own, id } of routes)
          inner[method](path, { preHandler: own.map(hook) }, async () => ran(id));
      };
      app.register(plugin, { prefix });
    }
    await app.listen({ port: 0, host: '127.0.0.1' });
    return app.server;
  },
  koa(groups, ran) {
    const middleware = (kind) => (context, next) => {
      const status = KINDS[kind]((name) => context.get(name));
      if (!status) return next();
      context.status = status;
      context.set(TO_LOGIN);
    };
    const app = new Koa();
    for (const { prefix, before, routes } of groups) {
      const router = new Router({ prefix });
      for (const kind of before) router.use(middleware(kind));
      for (const { method, path, own, id } of routes)
        router[method](path, ...own.map(middleware), (context) => (context.body = ran(id)));
      app.use(router.routes());
    }
    return app.listen(0, '127.0.0.1');
  },
  hono(groups, ran) {
    const middleware = (kind) => async (c, next) => {
      const status = KINDS[kind]((name) => c.req.header(name));
      return status ? c.body(null, status, TO_LOGIN) : next();
    };
    const app = new Hono();
    for (const { prefix, before, routes } of groups) {
      const inner = new Hono();
      for (const kind of before) inner.use(middleware(kind));
      for (const { method, path, own, id } of routes)
        inner[method](path, ...own.map(middleware), (c) => c.text(ran(id)));
      app.route(prefix, inner);
    }
    return serve({ fetch: app.fetch, port: 0, hostname: '127.0.0.1', overrideGlobalObjects: false });
  },
};

export const build = (framework, groups, ran) => BUILDERS[framework](groups, ran);
