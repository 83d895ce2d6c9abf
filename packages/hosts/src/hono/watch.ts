// Two things that Hono forgets are noted as they happen: which app a route was written in, and the routes of the app
// that a fetch function belongs to. Neither changes what Hono does.

import { Hono } from 'hono';
import { SmartRouter } from 'hono/router/smart-router';
import type { Host } from '../model/framework.js';
import { addFramework } from '../model/registry.js';
import { HonoHost, hono, PROBE, type Router } from './host.js';
import { copyingsOf, type Entry, hasGuard } from './stops.js';

interface App {
  readonly routes: readonly Entry[];
}

const entriesOf = new WeakMap<object, Entry[]>();
const ofFetch = new WeakMap<object, Host>();

export function watchHono(): void {
  const base = Object.getPrototypeOf(Hono.prototype) as { route: (this: App, path: string, app: App) => unknown };
  const { route } = base;
  base.route = function (path, app) {
    const [start, copied, token] = [this.routes.length, [...app.routes], {}];
    const result = route.call(this, path, app);
    for (const [index, entry] of copied.entries())
      copyingsOf.set(this.routes[start + index] as Entry, [
        ...(copyingsOf.get(entry) ?? []).map((inner) => within(inner, token)),
        token,
      ]);
    return result;
  };

  const smart = SmartRouter.prototype as unknown as Router & {
    add: (...args: [string, string, [unknown, Entry]]) => void;
  };
  const [add, match] = [smart.add, Reflect.get(smart, 'match')];
  smart.add = function (...args) {
    add.apply(this, args);
    const [entries, entry] = [entriesOf.get(this) ?? [], args[2]?.[1]];
    if (typeof entry?.handler !== 'function') return;
    entriesOf.set(this, entries);
    entries.push(entry);
    // From now on it answers a probe, even after its first request.
    if (hasGuard(entry)) HonoHost.of(this, entries).attach();
  };
  smart.match = function (method, path) {
    // oxlint-disable-next-line typescript/only-throw-error -- `hostOfFetch` catches it
    if ((path as unknown) === PROBE) throw this;
    return match.call(this, method, path);
  };
  addFramework({ name: hono.name, hostOf: (value) => hono.hostOf(value) ?? hostOfFetch(value) });
}

const nested = new WeakMap<object, WeakMap<object, object>>();

/** An app that is mounted twice is two apps. */
function within(inner: object, outer: object): object {
  const ofOuter = nested.get(outer) ?? new WeakMap<object, object>();
  const token = ofOuter.get(inner) ?? {};
  nested.set(outer, ofOuter.set(inner, token));
  return token;
}

/** Hono's own function gives the path to its router before it runs anything. Any other is never called. */
function hostOfFetch(fetch: unknown): Host | undefined {
  if (
    typeof fetch !== 'function' ||
    fetch.name !== 'fetch' ||
    !/this\.#\w+\(\w+, ?\w+\[1\], ?\w+\[0\], ?\w+\.method\)/.test(String(fetch))
  )
    return undefined;
  try {
    if (!ofFetch.has(fetch))
      fetch({ method: 'GET', url: { length: 0, charCodeAt: () => 0, indexOf: () => 0, slice: () => PROBE } });
  } catch (router) {
    const entries = entriesOf.get(router as object);
    if (entries !== undefined) ofFetch.set(fetch, HonoHost.of(router as Router, entries));
  }
  return ofFetch.get(fetch);
}
