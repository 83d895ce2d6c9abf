// Express and Fastify get only a closure from Nest, which says nothing of its controller or of the global guards. So
// Nest is watched while it adds each route. A route that was not watched has no guard ahead, and so is not opened.

import { noteConstraints } from '../model/listing.js';
import type { RouteNote } from '../model/notes.js';
import { inProgram } from '../model/program.js';
import { guardsAmong, inheritedBy } from './guards.js';
import { type Adapter, BY_URI, type Controller, type Explorer, type Nest, usedBy, type Versions } from './internals.js';
import { notingIn } from './platforms.js';

/** Shared with any other copy of this package. */
const WATCHED = Symbol.for('sluice.watched');

/** It changes only this app's own objects. */
export function watchApp(nest: Nest): void {
  const explorer = nest.routesResolver?.routerExplorer;
  if (nest.isInitialized || explorer?.applyCallbackToRouter === undefined || WATCHED in explorer) return;
  const noting = notingIn(nest.getHttpAdapter());
  if (noting === undefined) return;
  Reflect.set(explorer, WATCHED, true);
  // By controller first, for those with one base class share its methods.
  const notes = new Map<Controller, Map<object, RouteNote>>();

  const apply = explorer.applyCallbackToRouter.bind(explorer);
  explorer.applyCallbackToRouter = (...args) => {
    const [adapter, { targetCallback }, controller, , versions, host] = args;
    const note: RouteNote = {
      kind: 'route',
      guards: guardsAmong(usedBy(targetCallback)),
      inherited: inheritedBy(controller, nest.config.getGlobalGuards()),
      takes: filterOf(explorer, adapter, versions, host),
    };
    noteConstraints(note.guards, { version: versionOf(versions), host: host || undefined });
    notes.set(controller, (notes.get(controller) ?? new Map<object, RouteNote>()).set(targetCallback, note));
    return noting(note, () => apply(...args));
  };

  const register = explorer.registerResolvedRoute?.bind(explorer);
  if (register === undefined) return;
  explorer.registerResolvedRoute = (adapter, route) => {
    const note = notes.get(route.instanceWrapper)?.get(route.targetCallback);
    return note === undefined ? register(adapter, route) : noting(note, () => register(adapter, route));
  };
}

/** Undefined if the route has none, or has it in its path. */
function versionOf({ methodVersion, controllerVersion, versioningOptions }: Versions): unknown {
  const isOutsidePath = versioningOptions !== undefined && versioningOptions.type !== BY_URI;
  return (isOutsidePath && (methodVersion || controllerVersion)) || undefined;
}

/** Nest's own filters for a route's host and version, around a handler that only says yes. */
function filterOf(explorer: Explorer, adapter: Adapter, versions: Versions, host: unknown): RouteNote['takes'] {
  const isVersioned = versionOf(versions) !== undefined;
  if (!host && !isVersioned) return undefined;
  const byHost = explorer.applyHostFilter(host, () => true);
  const filter = isVersioned ? explorer.applyVersionFilter(adapter, versions, byHost) : byHost;
  return (request) => {
    try {
      // The host filter writes to its request.
      return filter(Object.create(request), undefined, () => false) !== false;
    } catch {
      // The route's chain runs, and then Nest meets the same error.
      return true;
    }
  };
}

/** For `protect` with Nest's server or its Fastify instance, from which nothing leads to the Nest app. */
export function watchEveryApp(callee: (...args: never[]) => unknown): void {
  inProgram(callee, '@nestjs/core', (require) => {
    const prototype: Nest = require('@nestjs/core').NestApplication.prototype;
    if (WATCHED in prototype) return;
    const init = Reflect.get(prototype, 'init');
    Object.assign(prototype, {
      [WATCHED]: true,
      init(this: Nest) {
        watchApp(this);
        return init.call(this);
      },
    });
  });
}
