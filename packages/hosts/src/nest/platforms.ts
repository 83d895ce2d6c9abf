// A note goes on the routes that one synchronous call of Nest's adds, so it can reach no other route.

import { type Layer, type Request, type Route, routerOf } from '../express/layers.js';
import { fastify } from '../fastify/host.js';
import { type Fastify, isFastify } from '../fastify/internals.js';
import { type MiddlewareNote, type Note, noteOf, type RouteNote, withNote } from '../model/notes.js';
import type { Adapter } from './internals.js';

/** Calls `add`, and puts the note on the routes that it has added. */
export type Noting = (note: Note, add: () => unknown) => unknown;

const MIDDLEWARE: MiddlewareNote = { kind: 'middleware', name: 'Nest middleware' };
const NOT_FOUND: MiddlewareNote = { kind: 'middleware', name: 'not-found handler', role: 'handler' };

/** Undefined for another platform than Express or Fastify. */
export function notingIn(adapter: Adapter): Noting | undefined {
  const instance = adapter.getInstance();
  if (isFastify(instance)) return inFastify(instance);
  return routerOf(instance) && inExpress(adapter);
}

function inFastify(instance: Fastify): Noting {
  // From now on its routes are listed, even if `protect` is called later.
  fastify.hostOf(instance);
  let current: Note | undefined;
  instance.addHook('onRoute', (options: { config?: object }) => {
    if (current !== undefined) options.config = withNote({ ...options.config }, current);
  });
  return (note, add) => {
    current = note;
    try {
      return add();
    } finally {
      current = undefined;
    }
  };
}

function inExpress(adapter: Adapter): Noting {
  const layers = (): readonly Layer[] => routerOf(adapter.getInstance())?.stack ?? [];
  const middleware = new Map<unknown, Route[]>();
  const noting: Noting = (note, add) => {
    const before = layers().length;
    const result = add();
    for (const layer of layers().slice(before).flatMap(withInner)) {
      const { route } = layer;
      if (route === undefined) continue;
      withNote(route, note);
      if (note === MIDDLEWARE) middleware.set(route.path, [...(middleware.get(route.path) ?? []), route]);
      if (note.kind !== 'route') continue;
      skipUnlessTaken(layer, note);
      // As `forRoutes(SomeController)` adds it. Other middleware may be a handler that an open wildcard only overlaps.
      for (const own of middleware.get(route.path) ?? [])
        if (sharesMethod(own, route) && noteOf(own) === MIDDLEWARE) withNote(own, { ...MIDDLEWARE, role: 'hooks' });
    }
    return result;
  };
  const createFactory = adapter.createMiddlewareFactory.bind(adapter);
  adapter.createMiddlewareFactory = (method) => {
    const add = createFactory(method);
    return (...args) => noting(MIDDLEWARE, () => add(...args));
  };
  const setNotFoundHandler = adapter.setNotFoundHandler.bind(adapter);
  adapter.setNotFoundHandler = (...args) => noting(NOT_FOUND, () => setNotFoundHandler(...args));
  return noting;
}

/** Under a global prefix, the not-found handler has a router of its own. */
function withInner(layer: Layer): readonly Layer[] {
  return routerOf(layer.handle)?.stack ?? [layer];
}

function sharesMethod(one: Route, other: Route): boolean {
  return Object.keys(one.methods).some((method) => other.methods[method]);
}

/** Nest tells versions and hosts apart only inside a route, by when the chain of the wrong one would have refused. */
function skipUnlessTaken(layer: Layer, { takes }: RouteNote): void {
  if (takes === undefined) return;
  const name = layer.regexp === undefined ? 'handleRequest' : 'handle_request';
  Reflect.set(layer, name, (request: Request, response: unknown, next: () => void): unknown =>
    takes(request) ? Object.getPrototypeOf(layer)[name].call(layer, request, response, next) : next(),
  );
}
