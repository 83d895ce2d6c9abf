import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Server, Socket } from 'node:net';
import type { App } from '@sluice/core';
import type { GuardedHost } from '@sluice/hosts';
import { findNodeHost } from '@sluice/hosts/node';
import { beforeListen, replaceEmit } from '../intercept/patches.js';
import type { Workload } from '../lifecycle/workload.js';
import { type AnyRequest, isHttp2 } from '../wire/messages.js';
import { HostedIncoming, type RunHost } from './incoming.js';
import type { Routing } from './routing.js';
import { declineUpgradesWithBody, UpgradeIncoming } from './upgrade.js';

/** With no "checkContinue" listener, Node would send the 100 before any filter has seen the request. */
function holdContinue(): void {}

/** Finds the framework among a server's "request" listeners, and remembers it when another has wrapped them since. */
export class Listeners {
  readonly #server: Server;
  readonly #app: App;
  #guarded: GuardedHost | undefined;
  #known: readonly unknown[] = [];
  #routing: Routing | undefined = undefined;

  constructor(server: Server, app: App, guarded: GuardedHost | undefined) {
    this.#server = server;
    this.#app = app;
    this.#guarded = guarded;
  }

  get routing(): Routing | undefined {
    const listeners = this.#server.listeners('request');
    if (listeners.length === this.#known.length && listeners[0] === this.#known[0]) return this.#routing;
    const hosts = listeners.map((listener) =>
      this.#guarded?.host.isListener?.(listener) ? this.#guarded : findNodeHost(this.#app, listener),
    );
    const guarded = (this.#guarded = hosts.find(Boolean) ?? this.#guarded);
    this.#known = listeners;
    return (this.#routing = guarded && { guarded, isOnlyTaker: hosts.length === 1 && hosts[0] === guarded });
  }
}

export function intercept(server: Server, workload: Workload, listeners: Listeners): void {
  const emit: (event: string, ...args: unknown[]) => boolean = server.emit.bind(server);
  const pass = (event: string, request: AnyRequest, ...rest: unknown[]): void => {
    if (emit(event, request, ...rest)) return;
    throw new Error(`The server has no "${event}" listener to pass on to. Give it the host's handler.`);
  };
  // A host's listener for another event often hands the request on by emitting "request" itself.
  const admitted = new WeakSet<object>();
  const toRequestListeners: RunHost = ({ request, response }) => pass('request', request, response);

  function onExpectation(event: string, request: IncomingMessage, response: ServerResponse): void {
    const isUnheard = event === 'checkContinue' && server.listeners(event).every((each) => each === holdContinue);
    const runHost: RunHost = (incoming) => {
      admitted.add(request);
      if (isUnheard) incoming.continueForHost();
      pass(isUnheard ? 'request' : event, request, response);
    };
    const { routing } = listeners;
    const isOnlyTaker = isUnheard && routing?.isOnlyTaker === true;
    HostedIncoming.handle(
      workload,
      request,
      response,
      event === 'checkContinue',
      runHost,
      routing && { ...routing, isOnlyTaker },
    );
  }

  replaceEmit(server, (event, ...args) => {
    const [request, response] = args as [IncomingMessage, ServerResponse];
    switch (event) {
      case 'request':
        if (admitted.has(request)) break;
        HostedIncoming.handle(workload, request, response, false, toRequestListeners, listeners.routing);
        return true;
      case 'checkContinue':
      case 'checkExpectation':
        onExpectation(event, request, response);
        return true;
      case 'upgrade':
      case 'connect':
        if (isHttp2(request)) return false;
        UpgradeIncoming.handle(
          workload,
          request,
          args[1] as Socket,
          () => pass(event, request, ...args.slice(1)),
          listeners.routing,
        );
        return true;
    }
    return emit(event, ...args);
  });
  beforeListen(server, () => listeners.routing?.guarded.check());
  server.on('checkContinue', holdContinue);
  server.on('connection', declineUpgradesWithBody).on('secureConnection', declineUpgradesWithBody);
}
