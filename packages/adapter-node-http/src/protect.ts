import type { Server } from 'node:http';
import type { Http2SecureServer, Http2Server } from 'node:http2';
import { Server as NetServer } from 'node:net';
import type { App } from '@sluice/core';
import type { Front, GuardedHost } from '@sluice/hosts';
import { findNodeHost } from '@sluice/hosts/node';
import { badServer, refuseRawStreams, refuseSecondServer } from './host/bypasses.js';
import { HostedIncoming } from './host/incoming.js';
import { hasSeen } from './host/routing.js';
import { intercept, Listeners } from './host/server.js';
import { tieToServer } from './lifecycle/lifetime.js';
import { TrackedServer } from './lifecycle/tracked-server.js';
import { SHUTDOWN_MS, Workload } from './lifecycle/workload.js';
import { checkHost } from './listener.js';
import type { AnyRequest, AnyResponse } from './wire/messages.js';

/** An app of Express, Fastify, Koa or NestJS, or of a framework that `addFramework` has taught Sluice. */
interface HostApp {
  readonly listen: (...args: never[]) => unknown;
}

/** The apps that each server is behind. */
const appsOf = new WeakMap<NetServer, Set<App>>();

/**
 * Puts the app in front of an Express, Fastify, Koa or NestJS app, or of all that a server handles, upgrades included. It stops
 * the app when the server closes. The app needs `host: true`. An HTTP/2 server must use "request" listeners, not
 * "stream" listeners.
 *
 * @example
 * protect(express(), app).listen(3000);
 * const fastify = protect(Fastify(), app);
 */
export function protect<H extends Server | Http2Server | Http2SecureServer | HostApp>(host: H, app: App): H {
  checkHost('protect', app, true);
  if (host instanceof NetServer) {
    refuseSecondServer(host);
    // Last, so that the server is guarded even if this throws.
    protectServer(host, app, undefined)?.routing?.guarded.check();
    return host;
  }
  const guarded = findNodeHost(app, host);
  if (guarded?.host.standBehind === undefined)
    throw badServer(
      'protect needs a Node server, or an app of Express, Fastify, Koa or NestJS. For Hono, use toFetchHandler.',
    );
  const front = frontFor(guarded);
  if (guarded.host.server !== undefined) front.protect(guarded.host.server);
  guarded.host.standBehind(front);
  return host;
}

/** Undefined if it is behind this app already. */
function protectServer(server: NetServer, app: App, guarded: GuardedHost | undefined): Listeners | undefined {
  const apps = appsOf.get(server) ?? new Set();
  if (apps.has(app)) return undefined;
  refuseRawStreams(server);
  appsOf.set(server, apps.add(app));
  const listeners = new Listeners(server, app, guarded);
  intercept(server, tieToServer(app, server), listeners);
  return listeners;
}

function frontFor(guarded: GuardedHost): Front {
  const { app } = guarded;
  const workload = Workload.of(app);
  const routing = { guarded, isOnlyTaker: true };
  let hasListened = false;
  return {
    has: (request) => hasSeen(workload, request),
    enter(request, response, run) {
      workload.answerOn(TrackedServer.learnFrom(request as AnyRequest));
      HostedIncoming.handle(
        workload,
        request as AnyRequest,
        response as AnyResponse,
        false,
        (_, { headers }) => run(headers !== undefined),
        routing,
      );
    },
    protect(server) {
      if (!(server instanceof NetServer)) throw badServer("protect needs the host's server to be one of Node's.");
      server.once('listening', () => (hasListened = true));
      protectServer(server, app, guarded);
    },
    check: () => guarded.check(),
    close: async () => (hasListened ? undefined : workload.stopUnlessListening(SHUTDOWN_MS)),
  };
}
