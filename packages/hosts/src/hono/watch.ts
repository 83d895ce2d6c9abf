// What Hono forgets is noted as it happens: which app a fetch function belongs to, which handlers were given together,
// and which app a route was written in. None of this changes what Hono does.

import { Hono } from 'hono';
import { noteCopies } from '../model/origins.js';
import { addFramework } from '../model/registry.js';
import { hono } from './host.js';
import { callOf, type Entry } from './stops.js';

type Method = (this: App, ...args: never[]) => unknown;

interface App {
  readonly routes: readonly Entry[];
  readonly fetch: object;
}

const ADDERS = ['get', 'post', 'put', 'delete', 'options', 'patch', 'query', 'all', 'on', 'use'];

const ofFetch = new WeakMap<object, App>();

export function watchHono(): void {
  // Its methods and its fetch are made for each app, so only a constructor can see them.
  const Base = Object.getPrototypeOf(Hono) as new (options: unknown) => App;
  class Watched extends Base {
    constructor(options: unknown) {
      super(options);
      watch(this);
    }
  }
  Object.setPrototypeOf(Hono, Watched);

  const shared = Object.getPrototypeOf(Hono.prototype) as {
    route: (this: App, path: string, app: App) => unknown;
    basePath: (this: App, path: string) => App;
  };
  const { route, basePath } = shared;
  shared.basePath = function (path) {
    return watch(basePath.call(watch(this), path));
  };
  shared.route = function (path, app) {
    const [start, originals] = [this.routes.length, [...app.routes]];
    const result = route.call(this, path, app);
    const copies = this.routes.slice(start);
    noteCopies(originals, copies);
    const calls = new Map(originals.map((entry) => [callOf.get(entry), {}]));
    for (const [index, copy] of copies.entries()) {
      const call = callOf.get(originals[index] as Entry);
      if (call !== undefined) callOf.set(copy, calls.get(call) as object);
    }
    return result;
  };
  addFramework({ name: hono.name, hostOf: (value) => hono.hostOf(ofFetch.get(value as object) ?? value) });
}

function watch(app: App): App {
  if (ofFetch.has(app.fetch)) return app;
  ofFetch.set(app.fetch, app);
  const methods = app as unknown as Record<string, Method | undefined>;
  for (const name of ADDERS) {
    const add = methods[name];
    if (add === undefined) continue;
    methods[name] = (...args) => {
      const [start, call] = [app.routes.length, {}];
      const result = add.apply(app, args);
      for (const entry of app.routes.slice(start)) callOf.set(entry, call);
      return result;
    };
  }
  return app;
}
