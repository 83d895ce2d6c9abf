import { AsyncResource } from 'node:async_hooks';
import type { IncomingMessage, ServerResponse } from 'node:http';
import {
  type ByteStream,
  HostContext,
  type HostMatch,
  type HostRequest,
  type HostResponse,
  HostRoute,
  type Key,
  type Outgoing,
  type Repeater,
  type RequestView,
} from '@sluice/core';
import { type Passage, withHostHeaders } from '@sluice/hosts';
import { HostOutput, type OutputListener } from '../intercept/host-output.js';
import type { Workload } from '../lifecycle/workload.js';
import { hasLeft } from '../wire/connection.js';
import { NodeIncoming } from '../wire/incoming.js';
import { type AnyRequest, type AnyResponse, hasBody, headerPairs, isEventStream, isHttp2 } from '../wire/messages.js';
import { SHARED } from '../wire/response-writer.js';
import { type Finish, fail, send } from '../wire/send.js';
import { BeforeHost } from './before-host.js';
import { KeptUpload } from './kept-upload.js';
import { type RemoteHost, remoteHostOf } from './remote.js';
import { applyInHost, applyTo, showAsHostWillGetIt } from './request.js';
import { passageFor, type Routing } from './routing.js';

/** Starts the host. `passed` says what the filters changed. */
export type RunHost = (incoming: HostedIncoming, passed: HostRequest) => void;

const NONE: readonly string[] = [];
const ignore = (): void => {};

/** A request with a host behind it. */
export class HostedIncoming extends NodeIncoming implements OutputListener {
  declare supervisor: Workload | undefined;
  readonly #runHost: RunHost;
  #output: HostOutput | undefined = undefined;
  #context: RequestView | undefined = undefined;
  #onHead: ((head: HostResponse) => Outgoing | undefined) | undefined = undefined;
  #filtersScope: AsyncResource | undefined = undefined;
  #finish: Finish = undefined;
  #hasThrown = false;
  readonly #remote: RemoteHost | undefined;

  /** Present when the host's router is the match. */
  readonly hostRouter: Passage | undefined;
  readonly #isOnlyTaker: boolean;
  /** An answer that the host has begun, and that waits for a chain. */
  #heldHead: HostResponse | undefined = undefined;
  #keptUpload: KeptUpload | undefined = undefined;
  #continuesOnPass = false;
  /** Those set ahead of `toMiddleware`, which belong on a refusal too. */
  #earlierCookies: readonly string[] = NONE;

  private constructor(
    request: AnyRequest,
    response: AnyResponse,
    owesContinue: boolean,
    runHost: RunHost,
    passage: Passage | undefined,
    isOnlyTaker: boolean,
  ) {
    super(request, response, owesContinue);
    this.#runHost = runHost;
    this.#remote = remoteHostOf(request);
    this.hostRouter = passage;
    this.#isOnlyTaker = isOnlyTaker;
  }

  override prepare(): void {
    showAsHostWillGetIt(this.request);
  }

  override get isLeftToHost(): boolean {
    return this.#output !== undefined && !this.isWatched;
  }

  get checksMethod(): boolean {
    return this.#remote === undefined;
  }

  /** Runs the filters, and `runHost` if they pass the request on. */
  static handle(
    workload: Workload,
    request: AnyRequest,
    response: AnyResponse,
    owesContinue: boolean,
    runHost: RunHost,
    routing?: Routing,
  ): void {
    const passage = passageFor(workload, request, routing);
    const incoming = new HostedIncoming(
      request,
      response,
      owesContinue,
      runHost,
      passage,
      routing?.isOnlyTaker === true,
    );
    workload.handle(incoming, HostedIncoming.#deliver);
  }

  routeInHost(passed: HostRequest, onMatch: (match: HostMatch) => boolean): void {
    const passage = this.hostRouter as Passage;
    passage.begin(this.request, passed, hasBody(this.request), onMatch);
    if (passage.hasBody && (passage.hasRules || passage.needsContext)) this.#keptUpload = new KeptUpload(this);
    if (!this.#isOnlyTaker && !passage.isForHost) return passage.judgeFirst(false);
    const cookies = this.response.getHeader('set-cookie');
    if (cookies !== undefined) this.#earlierCookies = headerPairs({ 'set-cookie': cookies }).flat();
    this.#open(passed);
    this.#inHost(() => this.#runHost(this, passed));
  }

  startHost(passed: HostRequest, onHead: (head: HostResponse) => Outgoing | undefined): void {
    const isNew = this.#output === undefined;
    this.#onHead = onHead;
    if (isNew) this.#open(passed);
    else applyInHost(this.request, passed);
    const held = this.#heldHead;
    this.#inHost(() => {
      const before = held === undefined ? passed.context.get(BeforeHost) : undefined;
      if (before !== undefined) passed.context.set(BeforeHost, undefined);
      before?.(this.response as ServerResponse);
      if (this.#continuesOnPass && passed.refusal === undefined) this.sendContinue();
      this.hostRouter?.resume(passed.refusal);
      if (isNew) this.#runHost(this, passed);
      else if (held !== undefined) this.onHead(held);
    });
  }

  #open(passed: HostRequest): void {
    applyTo(this.request, passed);
    this.#context = passed.context;
    this.#filtersScope = new AsyncResource('SluiceWayOut');
    this.#output = new HostOutput(this.response as ServerResponse, this);
    if (this.isLeftToHost) this.supervisor?.stopCounting(this);
  }

  #inHost(work: () => void): void {
    try {
      work();
    } catch (error) {
      const output = this.#output as HostOutput;
      this.#hasThrown = true;
      if (!this.isAnswered) throw error;
      this.#context?.report(error);
      if (!output.hasEnded && !output.isDiscarded) this.cut();
    }
  }

  /** For a host that would have had the 100 sent at once. It waits for the chain, unless the host reads the body first. */
  continueForHost(): void {
    if (this.hostRouter?.isJudged !== false) return this.sendContinue();
    this.#continuesOnPass = true;
    this.request.on('newListener', (event) => (event === 'data' || event === 'readable') && this.sendContinue());
  }

  onHead(head: HostResponse): void {
    this.#heldHead = head;
    if (this.hostRouter?.mayAnswer(head.status, () => lengthOf(head)) === false) return;
    const outgoing = this.#onHead && this.#filtersScope?.runInAsyncScope(this.#onHead, undefined, head);
    if (outgoing !== undefined) this.supervisor?.deliver(this, outgoing, HostedIncoming.#deliver);
  }

  override body(keep: boolean): ByteStream | undefined {
    return this.#keptUpload?.body ?? super.body(keep);
  }

  /** Bytes that are kept for a host are never taken from its request. */
  copyBody(): ByteStream | undefined {
    return this.body(true);
  }

  onBroken(error?: unknown): void {
    if (error === undefined) return this.cut();
    this.#context?.report(error);
    if (this.#finish === undefined) this.cut();
    else fail(this, this.#finish, error);
  }

  /** A copy is an HTTP/1 request, which the host of an HTTP/2 server may not expect. */
  override get repeater(): Repeater | undefined {
    return isHttp2(this.request) ? undefined : super.repeater;
  }

  override lookup<T>(wanted: Key<T>): T | undefined {
    if (wanted === HostRoute) return this.hostRouter?.template as T;
    if (wanted === HostContext) return this.hostRouter?.context as T;
    return super.lookup(wanted);
  }

  hostAnswered(): Promise<void> | undefined {
    // A host that is waiting at a guard is doing nothing.
    if (this.#hasThrown || this.hostRouter?.isAtWork === false) return undefined;
    return this.#remote === undefined
      ? this.#output?.whenBegun()
      : this.#remote.whenAnswered(this.request as IncomingMessage);
  }

  override cut(): void {
    this.#output?.allowCut();
    super.cut();
  }

  /** A host whose response is sent may still be reading, and then the upload is its own business. */
  override dropUpload(): void {
    const { request } = this;
    const isBeingRead = request.listenerCount('data') + request.listenerCount('readable') > 0;
    if (!isBeingRead || !this.#output?.wasRead) super.dropUpload();
  }

  static #deliver(this: void, incoming: HostedIncoming, outgoing: Outgoing, finish: Finish): void {
    const output = incoming.#output;
    if (output === undefined) return send(incoming, outgoing, finish, SHARED);
    if (incoming.hostRouter?.isWaiting) {
      // Through the response as the host has it, so that its headers and its session's cookie are sent too.
      output.standAside();
      return incoming.hostRouter.refuse(() => send(incoming, outgoing, finish, SHARED));
    }
    incoming.hostRouter?.answered(ignore);
    output.restoreFlags();
    const withheld = incoming.hostRouter?.isJudging ? incoming.#heldHead : undefined;
    if (withheld !== undefined)
      outgoing = {
        ...outgoing,
        headers: [...incoming.#earlierCookies, ...withHostHeaders(outgoing.headers, withheld.headers, true)],
      };
    // With no body to send, it does not matter that a filter has read it.
    const isUntouched = outgoing.original !== undefined && !(outgoing.body === undefined && output.wasRead);
    if (isUntouched) return incoming.#release(output, outgoing, finish);
    if (hasLeft(incoming.request, incoming.response)) output.standAside();
    send(incoming, outgoing, finish, output);
  }

  /** The host's body is untouched, so its writes go straight to the client, and its upload is left to Node. */
  #release(output: HostOutput, { status, headers, body }: Outgoing, finish: Finish): void {
    const onOver = (whole: boolean): void =>
      void finish?.(whole ? 'sent' : 'disconnected', undefined, body === undefined ? 0 : output.bytes);
    const isOver = hasLeft(this.request, this.response);
    this.#finish = finish;
    if (finish !== undefined && !isOver) this.whenOver(onOver);
    try {
      if (output.wasRead)
        throw new Error(
          "A filter read the host's entity and left it in place. Assign what it read to response.entity.",
        );
      output.release(status, headers);
      if (body !== undefined && isEventStream(headers)) this.supervisor?.trackEventStream(this, output);
    } catch (error) {
      this.onBroken(error);
    }
    if (isOver) onOver(false);
  }
}

function lengthOf({ headers, body }: HostResponse): number | undefined {
  if (body === undefined) return 0;
  for (const [name, value] of headers) if (name === 'content-length') return Number(value);
  return undefined;
}
