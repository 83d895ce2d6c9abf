// Makes a real host of generated items. Each handler notes that it ran, and so does the stand-in for a guard.

import { createServer, type IncomingHttpHeaders, type Server } from 'node:http';
import fastifyStatic from '@fastify/static';
import { serveStatic as honoStatic } from '@hono/node-server/serve-static';
import Router from '@koa/router';
import { toFetchHandler } from '@sluice/adapter-fetch';
import { protect, toMiddleware } from '@sluice/adapter-node-http';
import type { App } from '@sluice/core';
import { guard as expressGuard } from '@sluice/hosts/express';
import { guard as fastifyGuard } from '@sluice/hosts/fastify';
import { guard as honoGuard } from '@sluice/hosts/hono';
import { guard as koaGuard } from '@sluice/hosts/koa';
import express, { type Request as ExpressRequest, type RequestHandler } from 'express';
import oldRouter from 'express-old-router';
import express4 from 'express4';
import Fastify, { type FastifyInstance, type FastifyRequest, type onRequestHookHandler } from 'fastify';
import { type Context, Hono, type MiddlewareHandler } from 'hono';
import Koa from 'koa';
import koaStatic from 'koa-static';
import type { Framework, Node, Rule } from './generate.js';

/** With this header nothing answers, and nothing changes the request, so that all which lies ahead is seen. */
export const THROUGH = 'x-through';
export const OVERRIDE = 'x-http-method-override';

export interface Build {
  readonly nodes: readonly Node[];
  /** Undefined for a host with no Sluice in front. */
  readonly app: App | undefined;
  /** Undefined for a host with no guards. */
  readonly rulesFor: ((rule: Rule) => Parameters<typeof expressGuard>) | undefined;
  readonly files: string;
  readonly note: (node: Node, method: string, path: string) => void;
  /** Runs the `next` of a middleware that waits for it. */
  readonly waitFor: (next: () => Promise<unknown>) => Promise<void>;
}

export type Built = Server | ((request: Request) => Response | Promise<Response>);

export interface Wiring {
  readonly name: string;
  readonly framework: Framework;
  readonly build: (build: Build) => Built | Promise<Built>;
}

/** Each variable gets a name of its own. */
const pathOf = ({ id, item }: Node, wildcard = '*'): string =>
  item.path.replace(/:\w/g, `$&${id}`).replace('*', wildcard);
const textOf = ({ id }: Node): string => `answer of ${id}`;
const overrideIn = (method: string, headers: IncomingHttpHeaders): string =>
  (method === 'POST' && (headers[OVERRIDE] as string | undefined)) || method;
const rewritten = (nodes: readonly Node[], path: string): string =>
  nodes.reduce((now, { item }) => (item.kind === 'rewrite' && item.from === now ? item.to : now), path);

function onExpress(make: typeof express, by: string, { nodes, app, rulesFor, files, note }: Build): Server {
  const [serve, parse] = [make.static(files, { redirect: false }), make.json()];
  const see = (node: Node, { method, baseUrl, url, originalUrl, headers }: ExpressRequest): boolean => {
    // What is mounted gets a slash that may not have been sent.
    note(node, method, url === '/' && baseUrl !== '' && !originalUrl.endsWith('/') ? baseUrl : baseUrl + url);
    return THROUGH in headers;
  };
  const guardOf = (node: Node, rule: Rule): RequestHandler =>
    rulesFor ? expressGuard(...rulesFor(rule)) : (request, _, next) => (see(node, request), next());
  function handlerOf(node: Node): RequestHandler {
    const { item } = node;
    if (item.kind === 'handler' && rulesFor)
      return (request, response) => (see(node, request), void response.send(textOf(node)));
    if (item.kind === 'files')
      return function serveStatic(request, response, next) {
        return see(node, request) ? next() : serve(request, response, next);
      };
    return (request, response, next) => {
      const does = item.kind === 'route' ? item.does : item.kind;
      if (see(node, request)) return next();
      if (does === 'answer' || does === 'handler') return void response.send(textOf(node));
      if (does === 'fail') return next(new Error('It failed.'));
      if (does === 'pass' && node.id % 3 === 0) return parse(request, response, next);
      if (does === 'override') request.method = overrideIn(request.method, request.headers);
      if (does === 'rewrite') request.url = rewritten([node], request.url);
      // Some go on at once, and some later.
      if (node.id % 2 === 0) setImmediate(next, does === 'skip' ? 'route' : undefined);
      else next(does === 'skip' ? 'route' : undefined);
    };
  }
  function fill<T extends express.IRouter>(router: T, own: readonly Node[]): T {
    for (const node of own) {
      const { item } = node;
      const path = pathOf(node, make === express4 ? '*' : '{*rest}') || '/';
      if (item.kind === 'router') router.use(path, fill(node.id % 3 === 0 ? make() : make.Router(), node.children));
      else if (item.kind === 'guard') router.use(path, guardOf(node, item.rule));
      else if (item.kind !== 'route') router.use(path, handlerOf(node));
      else
        router[item.method.toLowerCase() as 'get'](
          path,
          item.rule && rulesFor ? guardOf(node, item.rule) : [],
          handlerOf(node),
        );
    }
    return router;
  }
  const host = make().set('env', 'test');
  if (app && by === 'the app') protect(host, app);
  if (app && by === 'toMiddleware') host.use(toMiddleware(app));
  const server = createServer(fill(host, nodes));
  return app && by === 'its server' ? protect(server, app) : server;
}

function onKoa(by: string, { nodes, app, rulesFor, files, note, waitFor }: Build): Server {
  const serveFile = koaStatic(files);
  const see = (node: Node, { method, path, headers }: Koa.Context): boolean => {
    note(node, method, path);
    return THROUGH in headers;
  };
  const guardOf = (node: Node, rule: Rule): Koa.Middleware =>
    rulesFor ? koaGuard(...rulesFor(rule)) : (context, next) => (see(node, context), next());
  function handlerOf(node: Node): Koa.Middleware {
    const { item } = node;
    if (item.kind === 'guard') return guardOf(node, item.rule);
    if (item.kind === 'handler' && rulesFor) return (context) => (see(node, context), (context.body = textOf(node)));
    if (item.kind === 'files')
      return function serve(context, next) {
        return see(node, context) ? next() : serveFile(context, next);
      };
    return (context, next) => {
      const does = item.kind === 'route' ? item.does : item.kind;
      if (see(node, context)) return next();
      if (does === 'answer' || does === 'handler') return (context.body = textOf(node));
      if (does === 'fail') throw new Error('It failed.');
      if (does === 'override') context.method = overrideIn(context.method, context.headers);
      if (does === 'rewrite') context.url = rewritten([node], context.url);
      return waitFor(next);
    };
  }
  function routerOf(own: readonly Node[]): Router {
    const router = new Router();
    for (const node of own) {
      const { item } = node;
      const path = pathOf(node, '{*rest}');
      if (item.kind === 'route') {
        const guards = item.rule && rulesFor ? [guardOf(node, item.rule)] : [];
        router[item.method.toLowerCase() as 'get'](path, ...guards, handlerOf(node));
      } else {
        const used = item.kind === 'router' ? routerOf(node.children).routes() : handlerOf(node);
        if (path === '') router.use(used);
        else router.use(path, used);
      }
    }
    return router;
  }
  const host = Object.assign(new Koa(), { silent: true });
  for (const node of nodes) host.use(node.item.kind === 'router' ? routerOf(node.children).routes() : handlerOf(node));
  if (app && by === 'the app') protect(host, app);
  const listener = host.callback();
  const server = createServer(listener as () => void);
  return app && by === 'its server' ? protect(server, app) : server;
}

function onHono(by: string, { nodes, app, rulesFor, files, note, waitFor }: Build): Built {
  const serveFile = honoStatic({ root: files });
  const see = (node: Node, { req }: Context): boolean => {
    note(node, req.method, req.path);
    return req.header(THROUGH) !== undefined;
  };
  const guardOf = (node: Node, rule: Rule): MiddlewareHandler =>
    rulesFor ? honoGuard(...rulesFor(rule)) : (c, next) => (see(node, c), next());
  function handlerOf(node: Node): MiddlewareHandler {
    const { item } = node;
    const does = item.kind === 'route' ? item.does : item.kind;
    if (item.kind === 'guard') return guardOf(node, item.rule);
    const answer = async (c: Context): Promise<Response> => {
      if (does === 'fail') throw new Error('It failed.');
      return c.text(textOf(node));
    };
    const isLast = does === 'handler' || does === 'answer' || does === 'fail';
    if (isLast && item.kind !== 'answer' && rulesFor) return (c) => (see(node, c), answer(c));
    if (does === 'files')
      return function serveStatic(c, next) {
        return see(node, c) ? next() : serveFile(c, next);
      };
    return (c, next) => (!see(node, c) && isLast ? answer(c) : waitFor(next));
  }
  function fill(host: Hono, own: readonly Node[]): Hono {
    for (const node of own) {
      const { item } = node;
      if (item.kind === 'router') host.route(pathOf(node) || '/', fill(new Hono(), node.children));
      else if (item.kind === 'route') {
        if (item.rule && rulesFor) host.on(item.method, pathOf(node), guardOf(node, item.rule), handlerOf(node));
        else host.on(item.method, pathOf(node), handlerOf(node));
      } else if (item.kind !== 'rewrite') host.use(`${pathOf(node)}/*`, handlerOf(node));
    }
    return host;
  }
  const getPath = ({ url, headers }: Request): string =>
    rewritten(headers.has(THROUGH) ? [] : nodes, new URL(url).pathname);
  const host = fill(new Hono(by === 'the app' ? { getPath } : {}), nodes).onError((_, c) => c.text('failed', 500));
  return app ? toFetchHandler(app, { host: by === 'the app' ? host : host.fetch }) : host.fetch;
}

async function onFastify({ nodes, app, rulesFor, files, note }: Build): Promise<Server> {
  const see = (node: Node, { method, url }: FastifyRequest): void => note(node, method, url);
  const guardOf = (node: Node, rule: Rule): onRequestHookHandler =>
    rulesFor ? fastifyGuard(...rulesFor(rule)) : (request, _, done) => (see(node, request), done());
  function fill(plugin: FastifyInstance, own: readonly Node[]): void {
    for (const node of own) {
      const { item } = node;
      if (item.kind === 'guard') plugin.addHook('onRequest', guardOf(node, item.rule));
      if (item.kind === 'pass') plugin.addHook('onRequest', async () => {});
      if (item.kind === 'router')
        plugin.register(async (inner) => fill(inner, node.children), { prefix: pathOf(node) });
      if (item.kind === 'files')
        plugin.register(async (inner) => {
          inner.addHook('preHandler', async (request) => void (request.is404 || see(node, request)));
          await inner.register(fastifyStatic, { root: files, prefix: `${item.path}/`, decorateReply: false });
        });
      if (item.kind !== 'route') continue;
      const options = item.rule && rulesFor ? { onRequest: guardOf(node, item.rule) } : {};
      plugin[item.method.toLowerCase() as 'get'](
        pathOf(node),
        options,
        (request) => (see(node, request), textOf(node)),
      );
    }
  }
  const host = Fastify({ rewriteUrl: ({ url = '/', headers }) => rewritten(THROUGH in headers ? [] : nodes, url) });
  fill(host, nodes);
  if (app) protect(host, app);
  await host.ready();
  return host.server;
}

const wired = (
  name: string,
  framework: Framework,
  ways: string[],
  build: (by: string, given: Build) => Built,
): Wiring[] => ways.map((by) => ({ name: `${name}, by ${by}`, framework, build: (given) => build(by, given) }));
const EXPRESS_WAYS = ['its server', 'the app', 'toMiddleware'];

export const WIRINGS: Readonly<Record<string, readonly Wiring[]>> = {
  'Express 5': wired('Express 5', 'Express', EXPRESS_WAYS, (by, given) => onExpress(express, by, given)),
  'Express 5.2': wired('Express 5', 'Express', EXPRESS_WAYS, (by, given) => onExpress(oldRouter, by, given)),
  'Express 4': wired('Express 4', 'Express', EXPRESS_WAYS, (by, given) => onExpress(express4, by, given)),
  Fastify: [{ name: 'Fastify', framework: 'Fastify', build: onFastify }],
  Koa: wired('Koa', 'Koa', ['its server', 'the app'], onKoa),
  Hono: wired('Hono', 'Hono', ['the app', 'its fetch'], onHono),
};
