import type { IncomingMessage, ServerResponse } from 'node:http';
import { type App, ConfigError } from '@sluice/core';
import { findNodeHost } from '@sluice/hosts/node';
import { HostedIncoming } from './host/incoming.js';
import { hasSeen, type Routing } from './host/routing.js';
import { TrackedServer } from './lifecycle/tracked-server.js';
import { Workload } from './lifecycle/workload.js';
import { checkHost } from './listener.js';

/** What Connect and Express add to a request. */
interface Routed extends IncomingMessage {
  originalUrl?: string;
  baseUrl?: string;
  route?: unknown;
  query?: unknown;
  app?: { get(setting: string): unknown };
}

const MISPLACED =
  'toMiddleware is mounted under a path, where other spellings of that path go around it. ' +
  'Mount it first and at the root, app.use(toMiddleware(…)), and guard the path with area().';

/**
 * For a Connect stack whose server is not yours. It goes first and at the root; under a prefix it refuses to work.
 *
 * @example
 * const host = express().use(toMiddleware(app));
 */
export function toMiddleware(
  app: App,
): (request: IncomingMessage, response: ServerResponse, next: (error?: unknown) => void) => void {
  checkHost('toMiddleware', app, true);
  const workload = Workload.of(app);
  const routings = new WeakMap<object, Routing | undefined>();
  function routingFor(host: object | undefined): Routing | undefined {
    if (host === undefined) return undefined;
    if (!routings.has(host)) {
      const guarded = findNodeHost(app, host);
      routings.set(host, guarded && { guarded, isOnlyTaker: true });
    }
    return routings.get(host);
  }
  const middleware: ReturnType<typeof toMiddleware> = (request, response, next) => {
    if (isUnderPath(request)) return next(new ConfigError([{ code: 'MOUNTED_UNDER_PATH', message: MISPLACED }]));
    if (hasSeen(workload, request)) return next();
    const runHost = ({ target }: HostedIncoming): void => {
      if (request.url !== target) refresh(request, target);
      next();
    };
    workload.answerOn(TrackedServer.learnFrom(request));
    HostedIncoming.handle(workload, request, response, false, runHost, routingFor((request as Routed).app));
  };
  // By this, `sluice check` finds its place among a host's middleware.
  return Object.assign(middleware, { [Symbol.for('sluice.middleware')]: true });
}

function isUnderPath({ baseUrl, route, originalUrl, url }: Routed): boolean {
  return baseUrl === undefined ? (originalUrl ?? url) !== url : baseUrl !== '' || route !== undefined;
}

/** Brings up to date what the host worked out from the URL before the filters changed it. */
function refresh(request: Routed, received: string): void {
  const target = request.url as string;
  // The router has measured the origin of an absolute target, and will cut that much off whatever the URL is then.
  request.url = request.originalUrl = (/^https?:\/\/[^/?]*(?=\/)/i.exec(received)?.[0] ?? '') + target;
  // Express 4 parses the query before any middleware runs.
  const parse = Object.hasOwn(request, 'query') ? request.app?.get('query parser fn') : undefined;
  if (typeof parse === 'function') request.query = parse(/\?(.*)/.exec(target)?.[1] ?? '');
}
