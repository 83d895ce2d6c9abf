import { type Key, sharedKey } from './key.js';

/**
 * The template of the host's own route, by which logs, spans and metrics name a request. Behind Express and Fastify it
 * is known once the host has answered. Another host sets it. Give it a template, and never the path itself.
 *
 * @example
 * host.get('/users/:id', (request) => contextOf(request).set(HostRoute, '/users/:id'));
 */
export const HostRoute: Key<string | undefined> = /* @__PURE__ */ sharedKey('HostRoute', true);

/** Set by a host that is a proxy, when it has failed before sending any of the request. `idempotency` then frees its key. */
export const HostNotReached: Key<boolean> = /* @__PURE__ */ sharedKey('HostNotReached');

/**
 * What the host's framework gives its own handlers: the request of Express or Fastify, or the context of Koa or Hono.
 * A filter that `needs` it runs after the host's app-wide middleware, so it finds the session and the user there.
 */
export const HostContext: Key<unknown> = /* @__PURE__ */ sharedKey('HostContext', true);
