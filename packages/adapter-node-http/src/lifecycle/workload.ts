import type { ServerResponse } from 'node:http';
import type { App, Outgoing } from '@sluice/core';
import { hasLostAddress } from '../wire/connection.js';
import type { NodeIncoming, OpenEventStream, Supervisor } from '../wire/incoming.js';
import { isHttp2, mayHaveLostHeaders, pretendsHttp2 } from '../wire/messages.js';
import type { Finish } from '../wire/send.js';
import { type Stoppable, TrackedServer } from './tracked-server.js';

export type Deliver<T> = (incoming: T, outgoing: Outgoing, finish: Finish) => void;

/** How long running work gets, unless a shutdown is told otherwise. */
export const SHUTDOWN_MS = 10_000;

// One app often answers on two servers, such as HTTP and HTTPS.
const byApp = new WeakMap<App, Workload>();
const byListener = new WeakMap<object, Workload>();

/** Hands requests to an app, and knows when all their work is done, `complete` hooks and deferred tasks included. */
export class Workload implements Supervisor, Stoppable {
  /** From the start of a shutdown of any of its servers, until one listens again. */
  isShuttingDown = false;
  /** Marks the requests that the app has seen, so that a second way in does not run it again. */
  readonly seen: symbol = Symbol('seen');
  readonly #app: App;
  readonly #servers = new Set<TrackedServer>();
  #running = 0;
  #waiting: (() => void)[] = [];

  private constructor(app: App) {
    this.#app = app;
  }

  static of(app: App): Workload {
    const workload = byApp.get(app) ?? new Workload(app);
    byApp.set(app, workload);
    return workload;
  }

  static ofListener(listener: object): Workload | undefined {
    return byListener.get(listener);
  }

  /** Lets a shutdown find this app from a server's "request" listeners. */
  knownBy<L extends object>(listener: L): L {
    byListener.set(listener, this);
    return listener;
  }

  answerOn(server: TrackedServer | undefined): void {
    if (server === undefined || server.workloads.has(this)) return;
    server.workloads.add(this);
    this.#servers.add(server);
  }

  handle<T extends NodeIncoming>(incoming: T, deliver: Deliver<T>): void {
    incoming.supervisor = this;
    try {
      this.#handle(incoming, deliver);
    } catch (error) {
      this.abandon(incoming, error);
    }
  }

  #handle<T extends NodeIncoming>(incoming: T, deliver: Deliver<T>): void {
    const refusal = untrusted(incoming);
    if (refusal !== undefined) return this.deliver(incoming, refusalWithoutFilters(refusal), deliver);
    incoming.prepare();
    const outgoing = this.#app.handle(incoming);
    if (!(outgoing instanceof Promise)) return this.deliver(incoming, outgoing, deliver);
    if (!incoming.isLeftToHost) {
      incoming.isCounted = true;
      this.#running++;
    }
    void outgoing.then((ready) => {
      this.deliver(incoming, ready, deliver);
      this.stopCounting(incoming);
    });
  }

  stopCounting(incoming: NodeIncoming): void {
    if (!incoming.isCounted) return;
    incoming.isCounted = false;
    this.#done();
  }

  /** Only the first call for a request counts: a host's response is delivered as soon as the filters have seen it. */
  deliver<T extends NodeIncoming>(incoming: T, outgoing: Outgoing, deliver: Deliver<T>): void {
    if (incoming.isAnswered) return;
    incoming.isAnswered = true;
    const finish = this.#tracked(outgoing.finish);
    try {
      if (this.isShuttingDown && !isHttp2(incoming.request) && TrackedServer.ofRequest(incoming.request)?.isClosing)
        (incoming.response as ServerResponse).shouldKeepAlive = false;
      deliver(incoming, outgoing, finish);
    } catch (error) {
      this.abandon(incoming, error);
      void finish?.('disconnected');
    }
  }

  isEndingFor({ request }: NodeIncoming): boolean {
    return this.isShuttingDown || TrackedServer.ofRequest(request)?.hasStoppedListening === true;
  }

  trackEventStream(incoming: NodeIncoming, stream: OpenEventStream): void {
    const open = TrackedServer.ofRequest(incoming.request)?.eventStreams.add(stream);
    incoming.whenOver(() => open?.delete(stream));
  }

  report(incoming: NodeIncoming, error: unknown): void {
    this.#app.report(error, incoming);
  }

  abandon(incoming: NodeIncoming, error: unknown): void {
    const { request } = incoming;
    this.report(incoming, error);
    if (isHttp2(request)) request.stream.destroy(new Error('The response failed.'));
    else request.socket?.destroy?.();
  }

  /** Stops the app once its work is done, or after `timeoutMs`. Not while another of its servers is in use. */
  async stopUnlessListening(timeoutMs: number): Promise<void> {
    const isInUse = (): boolean => [...this.#servers].some(({ isListening }) => isListening);
    if (isInUse()) return;
    await this.#idle(timeoutMs);
    if (!isInUse()) await this.#app.stop();
  }

  /** Resolves when nothing is running, or after `timeoutMs`. */
  #idle(timeoutMs: number): Promise<void> {
    return new Promise((resolve) => {
      if (this.#running === 0) return resolve();
      const timer = setTimeout(resolve, timeoutMs);
      this.#waiting.push(() => resolve(clearTimeout(timer)));
    });
  }

  #tracked(finish: Finish): Finish {
    if (finish === undefined) return undefined;
    this.#running++;
    let called = false;
    return (ended, error, bytes) => {
      if (called) return;
      called = true;
      const result = finish(ended, error, bytes);
      if (result === undefined) this.#done();
      else result.then(() => this.#done());
    };
  }

  #done(): void {
    if (--this.#running > 0 || this.#waiting.length === 0) return;
    for (const wake of this.#waiting.splice(0)) wake();
  }
}

/** The status for a request that no filter could judge. */
function untrusted(incoming: NodeIncoming): number | undefined {
  const { request } = incoming;
  if (pretendsHttp2(request)) return 505;
  if (mayHaveLostHeaders(request)) return 431;
  // It would get a second rate limit, or be trusted as the peer of a Unix socket. Nobody is left to hear the answer.
  return incoming.keepAddress() === undefined && hasLostAddress(request) ? 400 : undefined;
}

/** As Node answers a head that is too long: no filter runs, for none could trust what it saw. */
export function refusalWithoutFilters(status: number): Outgoing {
  const headers = ['connection', 'close', 'content-length', '0'];
  return { status, headers, body: undefined, original: undefined, finish: undefined };
}
