import type { App } from '@sluice/core';
import { express } from './express/framework.js';
import { fastify } from './fastify/host.js';
import { hono } from './hono/host.js';
import { koa } from './koa/host.js';
import type { Framework } from './model/framework.js';
import { GuardedHost } from './model/guarded-host.js';
import { findHost } from './model/registry.js';
import { nest } from './nest/framework.js';

const BUILT_IN: readonly Framework[] = [express, fastify, koa, hono, nest];

/**
 * As `findHost`, and it also knows Express, Fastify, Koa, Hono and NestJS without being told.
 *
 * @example
 * findNodeHost(app, express())?.list();
 */
export function findNodeHost(app: App, value: unknown): GuardedHost | undefined {
  const added = findHost(app, value);
  if (added !== undefined) return added;
  for (const framework of BUILT_IN) {
    const host = framework.hostOf(value);
    if (host !== undefined) return GuardedHost.of(app, host);
  }
  return undefined;
}

/**
 * For a tool that lists routes, before the user's modules load: notes what the frameworks themselves forget.
 *
 * @example
 * watchHosts();
 */
export function watchHosts(): void {
  for (const framework of BUILT_IN) framework.watch?.();
}
