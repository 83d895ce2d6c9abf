import { type IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import type { HostMatch, HostRequest, HostResponse, Outgoing } from '@sluice/core';
import type { Passage } from '@sluice/hosts';
import { beforeEachRequest } from '../intercept/patches.js';
import { refusalWithoutFilters, type Workload } from '../lifecycle/workload.js';
import { NodeIncoming } from '../wire/incoming.js';
import { hasBody } from '../wire/messages.js';
import { PLAIN } from '../wire/response-writer.js';
import { type Finish, send } from '../wire/send.js';
import { applyInHost, applyTo, showAsHostWillGetIt } from './request.js';
import { passageFor, type Routing } from './routing.js';

const SWITCHING: HostResponse = { status: 101, headers: [], body: undefined };

/**
 * `curl --http2` and Java offer an upgrade to h2c on any request, a PUT too. Node would give that to the "upgrade"
 * listeners with its body left on the socket, where no filter sees it. A server may decline an upgrade (RFC 9110 §7.8).
 */
export function declineUpgradesWithBody(socket: Socket): void {
  beforeEachRequest(socket, (request: IncomingMessage & { upgrade?: boolean }) => {
    if (request.upgrade && request.method !== 'CONNECT' && hasBody(request)) request.upgrade = false;
  });
}

/** A request for the socket itself: an upgrade, or a CONNECT. The host writes its own handshake, out of the filters' reach. */
export class UpgradeIncoming extends NodeIncoming {
  /** Present when the host may give the upgrade to a route of its own, as @fastify/websocket does. */
  readonly hostRouter: Passage | undefined;
  readonly #socket: Socket;
  readonly #runHost: () => void;
  #isPassed = false;

  private constructor(request: IncomingMessage, socket: Socket, runHost: () => void, passage: Passage | undefined) {
    super(request, new ServerResponse(request), false);
    this.hostRouter = passage;
    this.#socket = socket;
    this.#runHost = runHost;
    // Node has taken its own listener off, and a reset during an async filter would crash the process.
    socket.on('error', () => socket.destroy());
    // Nor does it close a socket any more that the client has ended.
    socket.once('end', () => this.#isPassed || socket.destroy());
  }

  static handle(
    workload: Workload,
    request: IncomingMessage,
    socket: Socket,
    runHost: () => void,
    routing: Routing | undefined,
  ): void {
    const incoming = new UpgradeIncoming(request, socket, runHost, passageFor(workload, request, routing));
    // Only a connection that is older than `protect` gets here with a body.
    if (hasBody(request)) UpgradeIncoming.#deliver(incoming, refusalWithoutFilters(400), undefined);
    else workload.handle(incoming, UpgradeIncoming.#deliver);
  }

  override prepare(): void {
    showAsHostWillGetIt(this.request);
  }

  /** What follows the head is another protocol's. */
  override body(): undefined {
    return undefined;
  }

  override get hasUploadLeft(): boolean {
    return false;
  }

  /** Any "upgrade" listener may take the socket, so a chain runs before the host has it. */
  routeInHost(passed: HostRequest, onMatch: (match: HostMatch) => boolean): void {
    this.hostRouter?.begin(this.request, passed, false, onMatch);
    this.hostRouter?.judgeFirst(true);
  }

  passOn(passed: HostRequest): HostResponse {
    const isNew = !this.#isPassed;
    (isNew ? applyTo : applyInHost)(this.request, passed);
    this.#isPassed = true;
    this.hostRouter?.resume(passed.refusal);
    if (isNew) this.#runHost();
    return SWITCHING;
  }

  static #deliver(this: void, incoming: UpgradeIncoming, outgoing: Outgoing, finish: Finish): void {
    const socket = incoming.#socket;
    if (incoming.hostRouter?.isWaiting) {
      // The host has given the socket to a response of its own, and waits at a guard.
      (socket as { _httpMessage?: ServerResponse })._httpMessage?.detachSocket(socket);
    } else if (incoming.#isPassed) {
      // The way out can no longer answer, but if it meant to refuse, the socket must not stay open.
      if (outgoing.status !== 101) socket.destroy();
      void finish?.('sent');
      return;
    }
    const response = incoming.response as ServerResponse;
    response.shouldKeepAlive = false;
    try {
      response.assignSocket(socket);
    } catch {
      // The client sent this behind a request that is still being answered.
      socket.destroy();
    }
    socket.on('drain', () => response.emit('drain'));
    response.once('finish', () => socket.end(() => socket.destroy()));
    send(incoming, outgoing, finish, PLAIN);
  }
}
