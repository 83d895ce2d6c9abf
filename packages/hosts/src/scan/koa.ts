import { existsSync } from 'node:fs';
import type { RequestListener } from 'node:http';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { type Context, GATED, isRouter, type Layer, type Middleware, type Router, stopsOfLayer } from '../koa/stops.js';
import { onLoad } from '../model/loading.js';
import { guardOf } from '../model/rules.js';
import { LONG_STACK, placesFor } from '../model/fitting.js';
import { below, ROOT } from '../paths/host-path.js';
import { disguised, onlyCallsNext, partFor, runWithPromise } from './parts.js';
import { patch, resolveFrom } from './patching.js';
import { type Part, type Scanner, type Target, trialOf } from './scanner.js';

interface Koa {
  readonly middleware: Middleware[];
  callback(): RequestListener;
}

/** A property, because Sluice copies those to the gate that it puts around a middleware. */
const PART = Symbol('part');
const apps = new Set<Koa>();
const ofListener = new WeakMap<object, Koa>();
const hiddenRouters = new WeakMap<Part, Set<Router>>();
const routers = new Set<Router>();
const seen = new WeakSet<object>();
/** How many layers a router had when it was prepared, for it may gain more. */
const sizes = new WeakMap<Router, number>();

const partOf = (code: object): Part | undefined => (code as { [PART]?: Part })[PART];

function isKoa(value: unknown): value is Koa {
  const { middleware, callback } = Object(value) as Partial<Koa>;
  return Array.isArray(middleware) && typeof callback === 'function';
}

function isPlain(code: Middleware): boolean {
  return guardOf(code) === undefined && !(GATED in code) && !isRouter(code.router);
}

function watched(code: Middleware, route?: Layer, isLast = false, isFollowed = false): Middleware {
  if (PART in code || !isPlain(code)) return code;
  const part = partFor(code, 2, route, isLast, isFollowed);
  const wrapper: Middleware = (context, next) => {
    watchRouters(context);
    return runWithPromise(trialOf(context.req), part, [context, context.req], {
      run: (own) => code(context, own),
      next,
      answer: () => void Object.assign(context, { status: 200, body: '' }),
    });
  };
  return Object.assign(disguised(wrapper, code), { [PART]: part });
}

/** Each router says so before it runs a route, even one that another middleware hides. */
function watchRouters(context: Context): void {
  if (seen.has(context)) return;
  seen.add(context);
  let value: unknown = Reflect.get(context, 'router');
  Object.defineProperty(context, 'router', {
    configurable: true,
    get: () => value,
    set(router: unknown) {
      value = router;
      const { current } = trialOf(context.req);
      if (isRouter(router)) {
        prepare(router);
        if (current !== undefined)
          hiddenRouters.set(current, (hiddenRouters.get(current) ?? new Set<Router>()).add(router));
      }
      // Sluice listens for the same.
      Reflect.set(Object.getPrototypeOf(context), 'router', router, context);
    },
  });
}

function prepare(router: Router): void {
  if (sizes.get(router) === router.stack.length) return;
  sizes.set(router, router.stack.length);
  const shapes = new Map(
    router.stack.map((layer) => [layer, stopsOfLayer(layer).flatMap(({ paths }) => paths.map(below))]),
  );
  for (const layer of router.stack) {
    const route = layer.methods.length > 0 ? layer : undefined;
    const own = layer.stack.filter((code) => isPlain(code) && !('param' in code));
    const handler = own.findLast((code) => !onlyCallsNext(code)) ?? own.at(-1);
    const last = route && handler && layer.stack.lastIndexOf(handler);
    for (const [at, code] of layer.stack.entries())
      layer.stack[at] = watched(code, route, at === last, code !== own.at(-1));
  }
  if (router.stack.length < LONG_STACK) return;
  const match = Reflect.get(Object.getPrototypeOf(router), 'match') as (
    this: Router,
    path: string,
    ...rest: unknown[]
  ) => unknown;
  Reflect.set(router, 'match', (path: string, ...rest: unknown[]) => {
    const stack = placesFor(router.stack, (layer) => shapes.get(layer) ?? [below(ROOT)], path).map(
      (at) => router.stack[at],
    );
    return match.call(Object.create(router, { stack: { value: stack } }), path, ...rest);
  });
}

function targetsOfRouter(router: Router): Target[] {
  prepare(router);
  return router.stack.flatMap((layer) => {
    const parts = layer.stack.flatMap((code) => ('param' in code ? [] : (partOf(code) ?? [])));
    const part = parts.find(({ kind }) => kind === 'handler') ?? parts[0];
    if (part === undefined) return [];
    const takes = (path: string): boolean => layer.match(path);
    return stopsOfLayer(layer).map(({ method, paths }) => ({
      method: part.route ? method : 'USE',
      paths,
      part,
      takes,
    }));
  });
}

function targetsOf({ middleware }: Koa): Target[] {
  return middleware.flatMap((code) => {
    if (isRouter(code.router)) return targetsOfRouter(code.router);
    const part = partOf(code);
    // `allowedMethods()` only sets a status once all else has passed.
    if (part === undefined || /\.matched\b.*\ballowed.*\bimplemented/s.test(String(part.code))) return [];
    return [{ method: 'USE', paths: [ROOT], part }, ...[...(hiddenRouters.get(part) ?? [])].flatMap(targetsOfRouter)];
  });
}

/** So that a router is known even if no request gets to it. */
async function noteRouters(file: string): Promise<void> {
  for (const path of ['@koa/router', 'koa-router'].flatMap((name) => resolveFrom(file, name) ?? [])) {
    // Its build for `import` is another class.
    for (const build of [path, path.replace(/\.c?js$/, '.mjs')].filter((each) => existsSync(each))) {
      const { default: main, Router: named = main?.Router ?? main } = await import(pathToFileURL(build).href);
      patch<Router, unknown[]>(
        named?.prototype,
        'routes',
        (routes) =>
          function (...args) {
            routers.add(this);
            return routes.apply(this, args);
          },
      );
      patch<Router, unknown[]>(
        named?.prototype,
        'use',
        (use) =>
          function (...args) {
            // A nested router's layers are copied into its parent.
            for (const each of args) routers.delete(Object(each).router);
            return use.apply(this, args);
          },
      );
    }
  }
}

export const koa: Scanner = {
  name: 'Koa',
  async watch(file) {
    onLoad((own) => {
      const prototype = own('prototype') as object | undefined;
      if (!prototype || !['createContext', 'callback', 'use'].every((name) => Object.hasOwn(prototype, name))) return;
      // At once, so that it lies inside Sluice's gate, and for the apps that are mounted in this one too.
      patch<Koa, [Middleware]>(
        prototype,
        'use',
        (use) =>
          function (code) {
            apps.add(this);
            return use.call(this, typeof code === 'function' ? watched(code) : code);
          },
      );
      patch<Koa, []>(
        prototype,
        'callback',
        (callback) =>
          function () {
            const listener = callback.call(this) as object;
            ofListener.set(listener, this);
            return listener;
          },
      );
    });
    await noteRouters(file);
  },
  made: () => [...apps],
  madeRoutes: () => [...routers].flatMap(targetsOfRouter),
  rigOf(value) {
    const app = ofListener.get(value as object) ?? value;
    if (!isKoa(app)) return undefined;
    for (const [at, code] of app.middleware.entries()) app.middleware[at] = watched(code);
    return { targets: () => targetsOf(app), listener: app.callback() };
  },
  appAround(router, file) {
    if (!isRouter(router) || resolveFrom(file, 'koa') === undefined) return undefined;
    const app = new (createRequire(file)('koa'))();
    return app.use((router as Router & { routes(): Middleware }).routes());
  },
};
