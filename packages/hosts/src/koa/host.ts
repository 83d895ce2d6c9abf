import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Framework, Front, Host, Stop } from '../model/framework.js';
import { waitWithPromise } from '../model/gates.js';
import { type Passage, passageOf } from '../model/passage.js';
import type { Scope } from '../model/scope.js';
import { NO_PARAMS, pairGuards, takes, withParams } from '../model/stops.js';
import type { Step } from '../model/step.js';
import {
  type Context,
  GATED,
  isRouter,
  type Layer,
  type Middleware,
  ofMount,
  type Router,
  stopOf,
  stopsOfLayer,
  stopsOfRouter,
} from './stops.js';

type Listener = (request: IncomingMessage, response: ServerResponse) => unknown;
type Next = () => Promise<unknown>;

interface Koa {
  readonly middleware: Middleware[];
  readonly context: object;
  readonly compose?: (middleware: Middleware[]) => (context: object) => unknown;
  callback(): Listener;
  listen(...args: unknown[]): unknown;
}

/** The last of the app's own middleware that a request came to, and the guards that it was behind there. */
interface Position {
  readonly stop: Stop;
  readonly scope: Scope;
}

const ROUTER = Symbol('router');
const stopOfGate = new WeakMap<Middleware, Stop>();
/** By the app, and by each of its listeners. */
const hosts = new WeakMap<object, Host>();

class KoaHost implements Host<Context> {
  readonly #app: Koa;
  #stops: readonly Stop[] = [];

  constructor(app: Koa) {
    this.#app = app;
  }

  stops(): readonly Stop[] {
    if (this.#stops.length !== this.#app.middleware.length) this.attach();
    return this.#stops;
  }

  /** In place, because a listener that was made earlier runs this very list. */
  attach(): void {
    const { middleware, context } = this.#app;
    for (const [index, each] of middleware.entries()) if (!stopOfGate.has(each)) middleware[index] = this.#gated(each);
    this.#stops = pairGuards(
      middleware.map((gate) => stopOfGate.get(gate) as Stop),
      () => false,
    );
    // Each router says so before it runs a route, even one that another middleware hides.
    Object.defineProperty(context, 'router', {
      configurable: true,
      get(this: { [ROUTER]?: unknown }) {
        return this[ROUTER];
      },
      set(this: Partial<Context> & { [ROUTER]?: unknown }, router: unknown) {
        this[ROUTER] = router;
        const passage = this.req && passageOf(this.req);
        if (passage === undefined || !isRouter(router)) return;
        // The first middleware of an app that had none at its first request has no gate.
        passage.context ??= this;
        enterRouter(passage, router);
      },
    });
  }

  methodOf({ method }: Context): string {
    return method;
  }

  pathOf({ mountPath = '', path }: Context): string {
    return mountPath === '' || path.startsWith(mountPath) ? path : mountPath.replace(/\/$/, '') + path;
  }

  standBehind(front: Front): void {
    const app = this.#app;
    const [callback, listen] = [app.callback.bind(app), app.listen.bind(app)];
    app.callback = () => {
      this.attach();
      const run = callback();
      const listener: Listener = (request, response) =>
        front.has(request) ? run(request, response) : front.enter(request, response, () => void run(request, response));
      hosts.set(listener, this);
      return listener;
    };
    app.listen = (...args) => {
      front.check();
      const server = listen(...args);
      front.protect(server);
      return server;
    };
  }

  #gated(middleware: Middleware): Middleware {
    const stop = stopOf(middleware);
    const gate: Middleware = (context, next) => {
      const passage = passageOf(context.req);
      if (passage?.guarded.host !== this) return middleware(context, next);
      // A middleware that was added since is gated before it is reached.
      this.stops();
      passage.context = context;
      passage.scope = (passage.position as Position | undefined)?.scope ?? passage.scope;
      if (stop.kind === 'guard') passage.passGuard(stop);
      passage.position = { stop, scope: passage.scope };
      if (stop.kind !== 'middleware') return middleware(context, next);
      return pass(passage, stop, context, (then) => middleware(context, then), next);
    };
    stopOfGate.set(gate, stop);
    return Object.assign(gate, middleware, { _name: stop.name });
  }
}

/** What a middleware answers on the way back, as a deferred file server does, is not the route's. */
async function runGuardedRoute(passage: Passage, context: Context, next: Next): Promise<unknown> {
  const { scope } = (passage.position as Position | undefined) ?? passage;
  let hasThrown = true;
  try {
    const result = await next();
    hasThrown = false;
    return result;
  } finally {
    // A file server takes a null body for none too, and an error handler may yet set the status.
    if (
      (context.body ?? undefined) === undefined &&
      (hasThrown || context.status === 404) &&
      context.respond !== false
    ) {
      passage.scope = scope;
      // A file server keeps a 404 that was set on purpose, and still sends the file.
      passage.leaveUnless((status) => status >= 300 && status !== 304 && !isStream(context.body));
    }
  }
}

function isStream(body: unknown): boolean {
  return typeof (body as { pipe?: unknown } | undefined)?.pipe === 'function';
}

function enterRouter(passage: Passage, router: Router): void {
  const position = passage.position as Position | undefined;
  if (position !== undefined) passage.scope = position.scope.inside(position.stop);
  passage.enterRouter(stopsOfRouter(router));
  for (const layer of router.stack) {
    if (layer.stack[0]?.[GATED] === layer) continue;
    // A `param` middleware has been put first since, or the layer is a nested router's copy.
    const others = layer.stack.filter((handler) => !(GATED in handler));
    layer.stack.splice(0, layer.stack.length, gateOf(layer), ...others);
  }
}

function gateOf(layer: Layer): Middleware {
  let size = -1;
  let stops: readonly Stop[] = [];
  const gate: Middleware = (context, next) => {
    const passage = passageOf(context.req);
    if (passage?.context !== context) return next();
    if (size !== layer.stack.length) [size, stops] = [layer.stack.length, stopsOfLayer(layer)];
    // The router has chosen this layer, even if the method has been changed since.
    const stop = stops.find((each) => takes(each, context.method)) ?? (stops[0] as Stop);
    if (stop.kind !== 'guard') return pass(passage, stop, context, (then) => then(), next);
    const params = withParams(NO_PARAMS, context.params);
    passage.passGuard(stop, layer.methods.length === 0 ? ofMount(params) : params);
    return next();
  };
  return Object.assign(gate, { [GATED]: layer });
}

function pass(passage: Passage, stop: Stop, context: Context, run: (next: Next) => unknown, next: Next): unknown {
  const place = passage.placeOf(stop);
  const due = passage.reach(place, withParams(NO_PARAMS, context.params));
  let then = next;
  if (place.isRoute && place.rules.length > 0) then = () => runGuardedRoute(passage, context, next);
  else if (place.isOpened && !isInRouter(passage, stop)) then = () => (passage.leave(), next());
  return due === undefined ? run(then) : waitInKoa(passage, due, context, () => run(then));
}

function isInRouter({ position }: Passage, stop: Stop): boolean {
  return (position as Position | undefined)?.stop !== stop;
}

export function waitInKoa(passage: Passage, step: Step, context: Context, proceed: () => unknown): Promise<unknown> {
  return waitWithPromise(passage, step, {
    proceed,
    run: (middleware: Middleware, next) => middleware(context, next),
    refuse(send) {
      context.respond = false;
      send();
    },
  });
}

function isKoa(value: unknown): value is Koa {
  const { middleware, callback } = Object(value) as Partial<Koa>;
  return Array.isArray(middleware) && typeof callback === 'function';
}

/**
 * Koa's listener hides its app in a closure. The first thing that it does with a request is to assign that app to a new
 * object, so a setter that stands for just this call catches it, and stops the call there.
 */
function appOfListener(listener: unknown): unknown {
  if (typeof listener !== 'function' || !String(listener).includes('this.createContext(')) return undefined;
  let app: unknown;
  const set = (value: unknown): never => {
    app = value;
    throw new Error('Only the app was wanted.');
  };
  if ('app' in Object.prototype || !Reflect.defineProperty(Object.prototype, 'app', { configurable: true, set }))
    return undefined;
  try {
    listener();
  } catch {
    // The setter's own.
  } finally {
    Reflect.deleteProperty(Object.prototype, 'app');
  }
  return app;
}

/** Whether a listener that was made earlier runs the app's list of middleware, and not a copy with no gates. */
function sharesMiddleware({ compose }: Koa): boolean {
  const list: Middleware[] = [() => undefined];
  const run = compose?.(list);
  let isShared = run === undefined;
  list[0] = () => (isShared = true);
  run?.({});
  return isShared;
}

/** A router by itself can only be listed. */
function routerHost(router: Router): Host {
  return {
    stops: () => stopsOfRouter(router),
    attach() {},
    methodOf: ({ method }: Context) => method,
    pathOf: ({ path }: Context) => path,
    notExamined: ["Koa's middleware outside this router. Export the Koa app to see it"],
  };
}

export const koa: Framework = {
  name: 'Koa',
  hostOf(value) {
    if (isRouter(value)) return routerHost(value);
    const app = hosts.has(value as object) ? value : (appOfListener(value) ?? value);
    if (isKoa(app) && app !== value && !sharesMiddleware(app)) return undefined;
    if (isKoa(app) && !hosts.has(app)) hosts.set(app, new KoaHost(app));
    return hosts.get(app as object);
  },
};
