// Express has no hook between its router and a handler, and can hide a router in any closure. So two methods that all
// its routers share are wrapped, once for each copy of Express. They do nothing for a request that Sluice does not have.

import type { ServerResponse } from 'node:http';
import type { Front, Host, Params, Stop } from '../model/framework.js';
import { waitWithCallback } from '../model/gates.js';
import { type Passage, passageOf } from '../model/passage.js';
import type { Scope } from '../model/scope.js';
import { ANYTHING, NO_PARAMS, takes, withParams } from '../model/stops.js';
import type { Step } from '../model/step.js';
import { withoutQuery } from '../paths/host-path.js';
import { type App, type Handler, type Layer, type Next, type Request, type Router, routerOf } from './layers.js';
import { PROBE } from './mounts.js';
import { readOf, stopsOf } from './stops.js';
import { templateOf } from './template.js';

const WRAPPED = Symbol.for('sluice.wrapped');

/** A request in one router. */
interface Position {
  readonly router: Router;
  readonly baseUrl: string;
  /** The last stop that it came to there, which may call another router. */
  stop: Stop;
  paths: Stop['paths'] | undefined;
  params: Params;
}

export class ExpressHost implements Host<Request> {
  readonly #app: App;

  constructor(app: App) {
    this.#app = app;
  }

  get #router(): Router {
    return routerOf(this.#app) as Router;
  }

  stops(): readonly Stop[] {
    return stopsOf(this.#router, true, wrapRouter);
  }

  attach(): void {
    stopsOf(this.#router, true, wrapRouter, true);
  }

  methodOf({ method }: Request): string {
    return method;
  }

  pathOf(request: Request): string {
    const { baseUrl = '' } = request;
    const path = pathIn(request.url);
    // A router gets "/" for its mount, whether or not that was sent with a slash.
    return path === '/' && baseUrl !== '' && !pathIn(request.originalUrl ?? '').endsWith('/')
      ? baseUrl
      : baseUrl + path;
  }

  templateOf(request: Request): string | undefined {
    return templateOf(request);
  }

  standBehind(front: Front): void {
    const app = this.#app;
    const handle = app.handle.bind(app);
    app.handle = (request, response, next) =>
      PROBE in request || front.has(request)
        ? handle(request, response, next)
        : front.enter(request, response, () => handle(request, response, next));
    // A router by itself has none.
    const listen = app.listen?.bind(app);
    if (listen === undefined) return;
    app.listen = (...args) => {
      front.check();
      const server = listen(...args);
      front.protect(server);
      return server;
    };
  }

  /** Returns the router's `done`, which first puts the request back where it was. */
  enterRouter(passage: Passage, router: Router, request: Request, done: Next): Next {
    const { scope, params } = passage;
    const outer = passage.position as Position | undefined;
    const isRoot = router === this.#router;
    // Reading it notices new layers, and wraps a copy of Express that was never seen before they run.
    const stops = stopsOf(router, isRoot, wrapRouter);
    if (isRoot || outer === undefined) this.#move(passage, router, request, passage.guarded.root, NO_PARAMS);
    else this.#move(passage, router, request, scope.inside(outer.stop, outer.paths), outer.params, request.baseUrl);
    if (outer === undefined) return done;
    if (!isRoot) passage.enterRouter(stops);
    return (error) => {
      passage.scope = scope;
      passage.params = params;
      passage.position = outer;
      done(error);
    };
  }

  #move(passage: Passage, router: Router, request: Request, scope: Scope, params: Params, baseUrl = ''): Position {
    const position = { router, baseUrl, stop: ANYTHING, paths: undefined, params };
    passage.context = request;
    passage.scope = scope;
    passage.params = params;
    return (passage.position = position);
  }

  /** Runs a layer of a router, once its chain has passed. */
  runLayer(
    passage: Passage,
    layer: Layer,
    run: Handler,
    request: Request,
    response: ServerResponse,
    next: Next,
  ): unknown {
    let position = passage.position as Position | undefined;
    const read = readOf(layer) ?? this.#readAgain(layer, position);
    // Behind `toMiddleware`, the request was in this router before Sluice had it.
    if (position === undefined || (read !== undefined && read.router !== position.router)) {
      position = this.#move(passage, read?.router ?? this.#router, request, passage.guarded.root, NO_PARAMS);
      this.stops();
    }
    const stop = read === undefined ? ANYTHING : read.stops.find((each) => takes(each, request.method.toUpperCase()));
    if (stop === undefined || layer.handle.length > 3) return run.call(layer, request, response, next);

    const mounted =
      'isUnseen' in stop && stop.isUnseen ? (request.baseUrl ?? '').slice(position.baseUrl.length) : undefined;
    const paths = mounted === undefined ? undefined : stop.match(mounted || '/', request as never)?.paths;
    if (stop.kind === 'guard') {
      passage.passGuard(stop, withParams(passage.params, request.params), paths);
      return run.call(layer, request, response, next);
    }
    position.stop = stop;
    position.paths = paths;
    position.params = withParams(passage.params, request.params);
    if (stop.kind === 'router') return run.call(layer, request, response, next);

    const place = passage.placeOf(stop, paths);
    const then: Next = place.isOpened ? (error) => (error || passage.leave(), next(error)) : next;
    const due = passage.reach(place, position.params);
    if (due === undefined) return run.call(layer, request, response, then);
    waitInExpress(passage, due, request, response, next, () => run.call(layer, request, response, then));
  }

  /** For a layer that was added or changed after its router was read. */
  #readAgain(layer: Layer, position: Position | undefined): ReturnType<typeof readOf> {
    const router = position?.router ?? this.#router;
    stopsOf(router, router === this.#router, wrapRouter, true);
    return readOf(layer);
  }
}

export function waitInExpress(
  passage: Passage,
  step: Step,
  request: Request,
  response: ServerResponse,
  fail: Next,
  proceed: () => void,
): void {
  waitWithCallback(passage, step, {
    proceed,
    fail,
    run: (middleware: Handler, done) => middleware(request, response, done),
  });
}

function pathIn(url: string): string {
  const path = withoutQuery(url);
  return path[0] === '/' ? path : path.replace(/^[^/]*\/\/[^/]*/, '') || '/';
}

/** By its methods and not its class, for a second copy of this package may have wrapped Express first. */
function hostOf(passage: Passage | undefined): ExpressHost | undefined {
  const host = passage?.guarded.host as Partial<ExpressHost> | undefined;
  return host?.runLayer && (host as ExpressHost);
}

function wrapRouter(router: Router): void {
  wrapOnce(
    router,
    'handle',
    (handle) =>
      function (this: Router, request, response, done) {
        const passage = passageOf(request);
        return handle.call(
          this,
          request,
          response,
          hostOf(passage)?.enterRouter(passage as Passage, this, request, done) ?? done,
        );
      },
  );
  for (const layer of router.stack) {
    wrapOnce(
      layer,
      layer.regexp === undefined ? 'handleRequest' : 'handle_request',
      (run) =>
        function (this: Layer, request, response, next) {
          // The layers inside a route have no such property.
          const passage = 'route' in this ? passageOf(request) : undefined;
          const host = hostOf(passage);
          return host
            ? host.runLayer(passage as Passage, this, run, request, response, next)
            : run.call(this, request, response, next);
        },
    );
  }
  for (const callbacks of Object.values(router.params ?? {}))
    if (!(WRAPPED in (callbacks[0] ?? {}))) callbacks.unshift(beforeParam);
}

function wrapOnce(instance: object, name: string, wrap: (method: Handler) => Handler): void {
  let owner = Object.getPrototypeOf(instance) as Record<PropertyKey, unknown> | null;
  while (owner !== null && !Object.hasOwn(owner, name)) owner = Object.getPrototypeOf(owner);
  if (owner === null || Object.hasOwn(owner, WRAPPED)) return;
  owner[name] = wrap(owner[name] as Handler);
  owner[WRAPPED] = true;
}

/** A `param` callback is a route's own code, and Express runs it before the route's layer. */
const beforeParam: Handler = Object.assign(
  (request: Request, response: ServerResponse, next: Next) => {
    const passage = passageOf(request);
    const due = hostOf(passage) && passage?.reachNext();
    if (due === undefined) next();
    else waitInExpress(passage as Passage, due, request, response, next, next);
  },
  { [WRAPPED]: true },
);
