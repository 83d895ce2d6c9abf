import { noteCopies } from '../model/origins.js';
import { inProgram } from '../model/program.js';
import type { Middleware, Router } from './stops.js';

type Use = (this: Router, ...args: unknown[]) => unknown;

const watched = new WeakSet<object>();

/** Notes which layers come from a nested router. `guard` is called before any router that holds it can be nested. */
export function watchRouters(callee: (...args: never[]) => unknown): void {
  for (const name of ['@koa/router', 'koa-router']) {
    inProgram(callee, name, (require) => {
      watch(require(name));
      // Its build for `import` is another class.
      watch(require(require.resolve(name).replace(/\.js$/, '.mjs')));
    });
  }
}

function watch(loaded: { readonly default?: unknown }): void {
  const { prototype } = (loaded.default ?? loaded) as { prototype: { use: Use } };
  if (watched.has(prototype)) return;
  watched.add(prototype);
  const { use } = prototype;
  prototype.use = function (...args) {
    const [path, middleware] = typeof args[0] === 'function' ? [[], args] : [args.slice(0, 1), args.slice(1)];
    // For a list of paths, it calls itself with each.
    if (Array.isArray(path[0]) || middleware.length === 0) return use.apply(this, args);
    for (const each of middleware as Middleware[]) {
      const start = this.stack.length;
      use.call(this, ...path, each);
      if (each?.router !== undefined) noteCopies(each.router.stack, this.stack.slice(start));
    }
    return this;
  };
}
