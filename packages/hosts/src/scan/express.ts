// Express can hide a router in any closure, so the methods that all its layers share are wrapped.

import type { ServerResponse } from 'node:http';
import { type Layer, type Next, type Request, type Route, type Router, routerOf } from '../express/layers.js';
import { onLoad } from '../model/loading.js';
import { passageOf } from '../model/passage.js';
import { LONG_STACK, placesFor } from '../model/fitting.js';
import { below, withoutQuery } from '../paths/host-path.js';
import { hiddenRouters, isLastFor, partOf, pathsOf, readRoute, sites, targetsOf } from './express-parts.js';
import { disguised, innerHandlers, insiderOf, mayCallNext } from './parts.js';
import { callSite, patch } from './patching.js';
import { type Part, type Scanner, trialOf } from './scanner.js';

type Args = [request: Request, response: ServerResponse, next: Next];

const apps: unknown[] = [];
const routers = new Set<Router>();
const seen = new WeakSet<object>();
/** For a request in a narrowed router: puts back the layers that a rewritten URL may need. */
const widenings = new WeakMap<Request, ((layer: Layer) => void)[]>();

function runPart(part: Part, [request, response, next]: Args, run: (next: Next) => unknown): unknown {
  const trial = trialOf(request);
  const order = trial.enter(part, [request, response]);
  if (order === 'skip') return next();
  if (order === 'answer') return response.headersSent || response.writeHead(200).end();
  return run((error) => {
    if (error && error !== 'route' && error !== 'router') trial.fail(error);
    else trial.pass(part);
    next(error);
  });
}

function runLayer(run: (this: Layer, ...args: Args) => unknown): (this: Layer, ...args: Args) => unknown {
  return function (request, response, next) {
    let part = partOf(this);
    if (part === undefined) return run.call(this, request, response, next);
    const insider = insiderOf(this.handle);
    if (insider?.kind === 'route') {
      innerHandlers.set(trialOf(request), part);
      return run.call(this, request, response, next);
    }
    if (part.kind !== 'handler' && part.route && isLastFor(part.route as Route, this, request.method))
      part = { ...part, kind: 'handler', mayPass: mayCallNext(this.handle, 3) };
    const { url } = request;
    const then: Next = (error) => {
      if (request.url !== url) for (const widen of widenings.get(request) ?? []) widen(this);
      next(error);
    };
    return runPart(part, [request, response, then], (own) => run.call(this, request, response, own));
  };
}

const lastInRoute = new WeakSet<Layer>();

function patchLayer(layer: Layer): void {
  for (const name of ['handleRequest', 'handle_request']) patch(layer, name, runLayer);
  for (const name of ['handleError', 'handle_error'])
    patch<Layer, [unknown, ...Args]>(
      layer,
      name,
      (run) =>
        function (error, request, response, next) {
          trialOf(request).fail(error);
          return lastInRoute.has(this) ? next(error) : run.call(this, error, request, response, next);
        },
    );
}

function patchRoute(route: Route): void {
  patch<Route, Args>(
    route,
    'dispatch',
    (dispatch) =>
      function (...args) {
        readRoute(this);
        const last = this.stack.at(-1);
        if (last !== undefined) lastInRoute.add(last);
        return dispatch.apply(this, args);
      },
  );
}

function patchRouter(router: Router): void {
  patch<Router, unknown[]>(
    router,
    'route',
    (add) =>
      function (...args) {
        const route = add.apply(this, args) as Route;
        routers.add(this);
        sites.set(route, callSite());
        return route;
      },
  );
  patch<Router, Args>(
    router,
    'handle',
    (handle) =>
      function (request, response, done) {
        // The probe by which a sub-app is found has no headers.
        if (request.headers === undefined) return handle.call(this, request, response, done);
        const { current } = trialOf(request);
        if (current?.route === undefined && current !== undefined)
          hiddenRouters.set(current, (hiddenRouters.get(current) ?? new Set<Router>()).add(this));
        prepare(this);
        return handle.call(narrowed(this, request), request, response, done);
      },
  );
}

/** For each router, since one that came in a bundle was not seen to load. */
function prepare(router: Router): void {
  if (seen.has(router)) return;
  seen.add(router);
  patchRouter(router);
  for (const layer of router.stack) {
    patchLayer(layer);
    if (layer.route !== undefined) patchRoute(layer.route);
  }
  for (const callbacks of Object.values(router.params ?? {}))
    for (const [at, callback] of callbacks.entries()) {
      if (Symbol.for('sluice.wrapped') in callback) continue;
      const part: Part = { kind: 'middleware', code: callback };
      const wrapper = (request: Request, response: ServerResponse, next: Next, ...rest: unknown[]): unknown =>
        runPart(part, [request, response, next], (own) =>
          Reflect.apply(callback, undefined, [request, response, own, ...rest]),
        );
      callbacks[at] = disguised(wrapper, callback);
    }
}

/** Sluice knows a router by its identity, so it must have seen the real one first. In a bundle it has not. */
function isKnownToSluice(router: Router, request: Request): boolean {
  const passage = passageOf(request);
  return passage === undefined || (passage.position as { router?: Router } | undefined)?.router === router;
}

/** The router with only the layers that may take this request. */
function narrowed(router: Router, request: Request): Router {
  const all = router.stack;
  if (all.length < LONG_STACK || !isKnownToSluice(router, request) || !request.url.startsWith('/')) return router;
  const shapesOf = (layer: Layer) => pathsOf(layer).map((path) => (layer.route ? path.shape : below(path)));
  const stack = placesFor(all, shapesOf, withoutQuery(request.url)).map((at) => all[at] as Layer);
  const widen = (layer: Layer): void => {
    const at = stack.findIndex((each) => each === layer || each.route?.stack.includes(layer));
    if (at < 0) return;
    const rest = all.slice(all.indexOf(stack[at] as Layer) + 1);
    stack.length = at + 1;
    for (const each of rest) stack.push(each);
  };
  widenings.set(request, [...(widenings.get(request) ?? []), widen]);
  return Object.create(router, { stack: { value: stack } });
}

export const express: Scanner = {
  name: 'Express',
  watch() {
    onLoad((own) => {
      const [Route, Router] = [own('Route'), own('Router')];
      if (typeof Route !== 'function' || !Route.prototype?.dispatch) return;
      const route = Reflect.construct(Route, ['/']) as Route & { get?(handler: () => void): unknown };
      route.get?.(() => {});
      patchRoute(route);
      route.stack?.forEach(patchLayer);
      if (typeof Router === 'function') patchRouter(Router());
      patch<unknown, []>(
        own('application'),
        'init',
        (init) =>
          function () {
            apps.push(this);
            return init.call(this);
          },
      );
    });
  },
  made: () => apps.filter((app) => (app as { parent?: unknown }).parent === undefined),
  madeRoutes: () => [...routers].flatMap((router) => targetsOf(router)),
  rigOf(value) {
    const router = routerOf(value);
    if (router === undefined) return undefined;
    prepare(router);
    const app = value as (...args: unknown[]) => void;
    return {
      targets: () => targetsOf(router),
      // A router by itself needs to be told how to end.
      listener: (request, response) =>
        router === value
          ? app(request, response, (error?: { status?: number }) =>
              response.writeHead(error ? (error.status ?? 500) : 404).end(),
            )
          : app(request, response),
    };
  },
};
