// Express keeps little of what `use` was given: often only a regex of the path, and a sub-app only inside a closure.

import { onLoad } from '../model/loading.js';
import type { HostPath } from '../paths/host-path.js';
import { readPattern } from '../paths/patterns.js';
import { REST } from '../paths/shape.js';
import { type App, type Layer, type Router, routerOf } from './layers.js';

interface Mounting {
  readonly prototype?: Mounting;
  use?: (this: unknown, ...args: unknown[]) => unknown;
}

export const UNSEEN_MOUNT: HostPath = {
  path: '/…',
  shape: [REST],
  unlisted: 'mounted at a path that sluice did not see',
};
/** Marks the request by which a sub-app is found. */
export const PROBE: unique symbol = Symbol.for('sluice.probe');

const mounts = new WeakMap<Layer, { readonly path: unknown; readonly handle: unknown }>();
const watched = new WeakSet<object>();

/** Undefined if only a request can tell. */
export function mountOf(layer: Layer): HostPath[] | undefined {
  const isRoot = layer.slash || layer.regexp?.fast_slash;
  const pattern = mounts.get(layer)?.path ?? layer.rawPath ?? (isRoot ? '/' : patternOf(layer));
  return pattern === undefined ? undefined : readPattern(pattern, layer.regexp === undefined ? 'express5' : 'express4');
}

/** Express 4's regex of a mount that has only text and plain parameters. */
function patternOf({ regexp, keys = [] }: Layer): string | undefined {
  const names = keys.map(({ name }) => name);
  const pattern = /^\^(.*)\\\/\?\(\?=\\\/\|\$\)$/
    .exec(regexp?.source ?? '')?.[1]
    ?.replace(/\(\?:(\\\/)?\(\[\^\\?\/\]\+\?\)\)/g, (_, slash = '') => `${slash}:${names.shift()}`);
  if (pattern === '') return '/';
  return pattern && /^(?:[\w:~@%,=-]|\\[/.-])+$/.test(pattern) ? pattern.replaceAll('\\', '') : undefined;
}

/** The router that a layer hands its requests to. */
export function innerRouterOf(layer: Layer): Router | undefined {
  const handle = mounts.get(layer)?.handle ?? (layer.name === 'mounted_app' ? subAppOf(layer) : layer.handle);
  return routerOf(handle);
}

/**
 * A sub-app makes each request its own before any of its middleware runs. This one then has no URL, so the sub-app
 * gives it back at once.
 */
function subAppOf({ handle }: Layer): App | undefined {
  let app: App | undefined;
  const request = {
    [PROBE]: true,
    method: 'GET',
    app: { request: {}, response: {} },
    get url() {
      app ??= Object.getPrototypeOf(this).app;
      return app === undefined ? '/' : undefined;
    },
  };
  handle(request as never, { setHeader() {} } as never, () => {});
  return app;
}

/** For the command. It sees every copy of Express that loads after it, under whatever name it is installed. */
export function watchMounts(): void {
  onLoad((own) => {
    const [application, Router] = [own('application'), own('Router')] as (Mounting | undefined)[];
    if (application?.use && Router) for (const each of [application, Router, Router.prototype]) watchUse(each);
  });
}

function watchUse(owner: Mounting | undefined): void {
  const use = owner?.use;
  if (owner === undefined || use === undefined || watched.has(owner)) return;
  watched.add(owner);
  owner.use = function (...args) {
    const result = use.apply(this, args);
    const hasPath = typeof [args[0]].flat(Infinity)[0] !== 'function';
    const handles = args.slice(hasPath ? 1 : 0).flat(Infinity);
    // From the end and by its own `use`, so that what a 'mount' listener adds meanwhile shifts nothing.
    const layers = routerOf(this)?.stack ?? [];
    let index = layers.length;
    for (const handle of handles.toReversed()) {
      const isOwn = (layer: Layer, at: number): boolean =>
        at < index && (layer.handle === handle || layer.handle.name === 'mounted_app');
      index = layers.findLastIndex(isOwn);
      if (index >= 0) mounts.set(layers[index] as Layer, { path: hasPath ? args[0] : '/', handle });
    }
    return result;
  };
}
