import { createServer } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import Router from '@koa/router';
import { toFetchHandler } from '@sluice/adapter-fetch';
import { protect, toMiddleware } from '@sluice/adapter-node-http';
import { apiKey, authenticate, authorize } from '@sluice/auth';
import { guard as expressGuard } from '@sluice/hosts/express';
import { guard as fastifyGuard } from '@sluice/hosts/fastify';
import { guard as honoGuard } from '@sluice/hosts/hono';
import { guard as koaGuard } from '@sluice/hosts/koa';
import express from 'express';
import oldRouter from 'express-old-router';
import express4 from 'express4';
import Fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';
import { strictApp } from '../../support/probes.js';
import { open } from '../../support/sites.js';

export const AS = {
  stranger: {},
  member: { 'x-api-key': 'member-key' },
  admin: { 'x-api-key': 'admin-key' },
};

export const keys = () =>
  authenticate([apiKey({ keys: { 'member-key': { name: 'mia' }, 'admin-key': { name: 'ada', roles: ['admin'] } } })]);

export const policy = ({ providers = [], ...options } = {}) =>
  strictApp({ host: true, providers: [keys(), authorize(), ...providers], ...options }).app;

/** The statuses that a stranger, a member and an admin get. */
export async function statuses(site, line, ask = {}) {
  const [method, path] = line.split(' ');
  const got = [];
  for (const headers of Object.values(AS))
    got.push(
      (await site.ask(path, { method, ...ask, headers: { 'content-length': 0, ...headers, ...ask.headers } })).status,
    );
  return got;
}

// Each takes routes as [method, path, rules] and routers as { prefix, rules, routes }. A route answers with its path.

function onExpress(make, wire) {
  const fill = (router, items, ran) => {
    for (const item of items) {
      if (Array.isArray(item)) {
        const [method, path, rules] = item;
        router[method](path, rules ? expressGuard(rules) : [], (_, response) => (ran.push(path), response.send(path)));
      } else {
        const inner = make.Router();
        if (item.rules) inner.use(expressGuard(item.rules));
        router.use(item.prefix, fill(inner, item.routes, ran));
      }
    }
    return router;
  };
  return (app, items, ran = []) => open(wire(app, (host = make()) => fill(host, items, ran), make));
}

const WIRINGS = {
  'its server': (app, build) => protect(createServer(build()), app),
  'the app': (app, build, make) => createServer(build(protect(make(), app))),
  toMiddleware: (app, build, make) => createServer(build(make().use(toMiddleware(app)))),
};

function onKoa(wire) {
  const fill = (router, items, ran) => {
    for (const item of items) {
      if (Array.isArray(item)) {
        const [method, path, rules] = item;
        router[method](path, ...(rules ? [koaGuard(rules)] : []), (context) => (ran.push(path), (context.body = path)));
      } else {
        const inner = new Router();
        if (item.rules) inner.use(koaGuard(item.rules));
        router.use(item.prefix, fill(inner, item.routes, ran).routes());
      }
    }
    return router;
  };
  return (app, items, ran = []) => {
    const router = fill(new Router(), items, ran);
    return open(wire(new Koa().use(router.routes()).use(router.allowedMethods()), app));
  };
}

function onHono(hostOf) {
  const fill = (host, items, ran) => {
    for (const item of items) {
      if (Array.isArray(item)) {
        const [method, path, rules] = item;
        host[method](path, ...(rules ? [honoGuard(rules)] : []), (c) => (ran.push(path), c.text(path)));
      } else {
        const inner = new Hono();
        if (item.rules) inner.use(honoGuard(item.rules));
        host.route(item.prefix, fill(inner, item.routes, ran));
      }
    }
    return host;
  };
  return (app, items, ran = []) => openFetch(toFetchHandler(app, { host: hostOf(fill(new Hono(), items, ran)) }));
}

export function openFetch(handler) {
  const listener = getRequestListener(handler, { overrideGlobalObjects: false });
  return open(createServer((request, response) => void listener(request, response)));
}

async function onFastify(app, items, ran = []) {
  const fill = (host, own) => {
    for (const item of own) {
      if (Array.isArray(item)) {
        const [method, path, rules] = item;
        host[method](path, rules ? { onRequest: fastifyGuard(rules) } : {}, () => (ran.push(path), path));
      } else {
        const plugin = async (inner) => {
          if (item.rules) inner.addHook('onRequest', fastifyGuard(item.rules));
          fill(inner, item.routes);
        };
        host.register(plugin, { prefix: item.prefix });
      }
    }
    return host;
  };
  return openFastify(protect(fill(Fastify(), items), app));
}

export async function openFastify(host) {
  await host.ready();
  return open(host.server);
}

export const HOSTS = [
  ...Object.entries({ 'Express 5': express, 'Express 5.2': oldRouter, 'Express 4': express4 }).flatMap(([name, make]) =>
    Object.entries(WIRINGS).map(([by, wire]) => ({ name: `${name}, by ${by}`, serve: onExpress(make, wire) })),
  ),
  { name: 'Fastify', serve: onFastify },
  { name: 'Koa, by its server', serve: onKoa((host, app) => protect(createServer(host.callback()), app)) },
  { name: 'Koa, by the app', serve: onKoa((host, app) => createServer(protect(host, app).callback())) },
  { name: 'Hono, by the app', serve: onHono((host) => host) },
  { name: 'Hono, by its fetch', serve: onHono((host) => host.fetch) },
];
