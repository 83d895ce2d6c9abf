import { AsyncResource } from 'node:async_hooks';
import type { ServerResponse } from 'node:http';
import type { HostResponse } from '@sluice/core';
import { hasLeft } from '../wire/connection.js';
import type { OpenEventStream } from '../wire/incoming.js';
import { type AnyRequest, toBytes } from '../wire/messages.js';
import { type ChunkQueue, LazyStream } from '../wire/queue.js';
import type { ResponseWriter } from '../wire/response-writer.js';
import { Backlog } from './backlog.js';
import { Direct } from './direct.js';
import { Discarded } from './discarded.js';
import { Drains } from './drain.js';
import { forgetMessage, HostHead, headSentError, writeOnly } from './head.js';
import { interceptDestroy, interceptOutput, type Method, showEnded, showHeadSent } from './patches.js';
import { Piped } from './piped.js';
import { deferClose, watchSocketCalls } from './socket-calls.js';
import { checkChunk, type Destination, lengthOf, type Write } from './writes.js';

const CLOSED = Promise.resolve({ done: true, value: undefined } as const);

/** Hears what becomes of a host's response. */
export interface OutputListener {
  /** Runs the way out. Unless a hook is awaited, that ends in `release`, or in writes to the ResponseWriter. */
  onHead(head: HostResponse): void;
  /** The response cannot be finished. With no error, the engine has asked for that. */
  onBroken(error?: unknown): void;
}

/**
 * Stands between a host and its ServerResponse. The way out runs inside the host's writeHead. What the host calls after
 * that goes to one of four destinations:
 *
 *     Direct      the client, for a body that no filter touched. With no async hook, nothing else is ever made.
 *     Backlog     a list, while a hook is awaited. It ends in one of the other three.
 *     Piped       the filter that reads the body.
 *     Discarded   thrown away, for another body is sent.
 */
export class HostOutput implements ResponseWriter, OpenEventStream {
  hasEnded = false;
  /** Whether the host's own body is the one that is sent. */
  isReleased = false;
  readonly #response: ServerResponse;
  readonly #listener: OutputListener;
  readonly #direct: Direct;
  /** Undefined until the host's head has been through the filters, or is held up by them. */
  #destination: Destination | undefined = undefined;
  #head: HostHead | undefined = undefined;
  #isImplying = false;
  #impliedLength: number | undefined = undefined;
  #headState: 'unsent' | 'shown as sent' | 'sent' = 'unsent';
  #isIntercepting = false;
  #drains: Drains | undefined;
  #queue: ChunkQueue | undefined = undefined;
  /** The host's async context, which "finish" and "close" must have even if it is Sluice that ends the response. */
  #hostScope: AsyncResource | undefined = undefined;
  #isCut = false;
  #hasBegun = false;
  #onBegin: (() => void)[] | undefined = undefined;

  constructor(response: ServerResponse, listener: OutputListener) {
    const direct = new Direct(response);
    const { real } = direct;
    this.#response = response;
    this.#listener = listener;
    this.#direct = direct;
    this.#drains = Object.hasOwn(response, 'on') ? new Drains(response, true) : undefined;
    const writeHead: Method = (...args) =>
      direct.isBusy ? real.writeHead.apply(response, args) : this.#writeHead(args);
    const write: Method = (...args) => (direct.isBusy ? real.write.apply(response, args) : this.#write(args as Write));
    const end: Method = (...args) => (direct.isBusy ? real.end.apply(response, args) : this.#end(args as Write));
    const flushHeaders: Method = () => this.#begin(undefined).flush();
    interceptOutput(response, { writeHead, write, end, flushHeaders });
  }

  // ── What the host calls ──

  #writeHead(args: unknown[]): unknown {
    this.#noteBegin();
    const response = this.#response;
    if (this.#destination === this.#direct) return this.#direct.real.writeHead.apply(response, args);
    if (this.#head !== undefined) throw headSentError(response);
    const isTooLate = this.#destination !== undefined;
    const { statusCode } = response;
    const head = new HostHead(response, args, this.#isImplying, this.#impliedLength);
    this.#head = head;
    if (isTooLate) {
      response.statusCode = statusCode;
      return response;
    }
    const body = head.hasBody ? new LazyStream(() => this.#reader()) : undefined;
    this.#listener.onHead({ status: head.status, headers: head.lines, body });
    if (this.#destination === this.#direct) return response;
    this.#destination ??= new Backlog(response, this.#intercept());
    this.#hostScope = new AsyncResource('SluiceHostCall');
    if (this.#headState === 'unsent') {
      this.#headState = 'shown as sent';
      showHeadSent(response, true);
    }
    return response;
  }

  #write(write: Write): boolean {
    if (this.#destination !== this.#direct) checkChunk(write);
    return this.#begin(undefined).write(write);
  }

  #end(args: Write): ServerResponse {
    const response = this.#response;
    const end: Write = typeof args[0] === 'function' ? [undefined, undefined, args[0]] : args;
    if (end[0]) checkChunk(end);
    const isLengthKnown = this.#head === undefined && (Boolean(end[0]) || response.req.method !== 'HEAD');
    const destination = this.#begin(isLengthKnown ? lengthOf(end) : undefined);
    if (destination !== this.#direct && !this.hasEnded) this.#hostScope = new AsyncResource('SluiceHostCall');
    this.hasEnded = true;
    destination.end(end);
    if (this.#isIntercepting) showEnded(response, true);
    return response;
  }

  /** Implies the head as Node would: through the response's own method, where `on-headers` and its users have hooked in. */
  #begin(length: number | undefined): Destination {
    this.#noteBegin();
    if (this.#destination !== undefined) return this.#destination;
    const response = this.#response;
    this.#isImplying = true;
    this.#impliedLength = length;
    try {
      response.writeHead(response.statusCode);
      if (this.#head === undefined) this.#writeHead([response.statusCode]);
    } finally {
      this.#isImplying = false;
      this.#impliedLength = undefined;
    }
    return this.#destination as unknown as Destination;
  }

  #noteBegin(): void {
    this.#hasBegun = true;
    if (this.#onBegin !== undefined) for (const listener of this.#onBegin.splice(0)) listener();
  }

  /** Resolves when the host begins to answer, even to nobody. Undefined once it has. */
  whenBegun(): Promise<void> | undefined {
    return this.#hasBegun ? undefined : new Promise((resolve) => (this.#onBegin ??= []).push(resolve));
  }

  /** From here on Node's response lags behind the host's, so more of what the host does and asks must be caught. */
  #intercept(): Drains {
    const response = this.#response;
    const drains = (this.#drains ??= new Drains(response, false));
    if (this.#isIntercepting) return drains;
    this.#isIntercepting = true;
    showEnded(response, this.hasEnded);
    const defer: Destination['defer'] = (kind, run) =>
      !this.#direct.isBusy && !this.#isCut && this.#destination?.defer(kind, run) === true;
    watchSocketCalls(response, defer);
    interceptDestroy(response, (run) => {
      const isDeferred = deferClose(defer, run);
      if (isDeferred && this.#destination instanceof Backlog) this.#destination.showDestroyed();
      return isDeferred;
    });
    return drains;
  }

  // ── What a filter reads ──

  /** Nothing is piped until the first pull, for the engine also asks for a reader only to close it. */
  #reader(): AsyncIterator<Uint8Array> {
    return {
      next: () => (this.#queue ??= this.#pipe()).next(),
      return: () => {
        if (!this.isReleased) this.#discard();
        else if (!this.hasEnded && !this.#hasClientLeft) this.#cutShort();
        return CLOSED;
      },
    };
  }

  #pipe(): ChunkQueue {
    const piped = new Piped(this.#response, this.#intercept(), () => this.#discard());
    if (this.isReleased || this.isDiscarded) piped.queue.fail(unwanted());
    else this.#switchTo(piped);
    // Ahead of pipe()'s own listener, which lets go of its source.
    this.#response.prependOnceListener('close', () => this.#discard());
    return piped.queue;
  }

  #discard(): void {
    if (this.isReleased || this.isDiscarded) return;
    this.#switchTo(new Discarded(this.#response, this.#intercept()));
    // Not an orderly end, or a filter that is reading would take a part for the whole.
    if (this.#queue?.hasEnded === false) this.#queue.fail(unwanted());
  }

  #cutShort(): void {
    this.#switchTo(new Discarded(this.#response, this.#intercept()));
    this.#listener.onBroken();
  }

  #switchTo(next: Destination): void {
    const earlier = this.#destination;
    this.#destination = next;
    if (earlier instanceof Backlog) earlier.emptyInto(next);
  }

  // ── The host's own body is sent ──

  get wasRead(): boolean {
    return this.#queue !== undefined;
  }

  get isDiscarded(): boolean {
    return this.#destination instanceof Discarded;
  }

  get bytes(): number {
    return this.#direct.bytes;
  }

  /** Before anyone asks Node whether the client has left: a host may have been told that it has. */
  restoreFlags(): void {
    if (this.#destination instanceof Backlog) this.#destination.restoreFlags();
  }

  /** Gives Node the filters' head, and then the host's own calls. */
  release(status: number, headers: string[]): void {
    const direct = this.#direct;
    const backlog = this.#destination;
    this.isReleased = true;
    this.#openHead();
    const changed = this.#head?.commit(direct.real, status, headers);
    if (changed !== undefined) direct.headIsWritten(changed);
    if (!(backlog instanceof Backlog)) return this.#passThrough();
    backlog.replay(
      direct,
      () => this.#destination === backlog && this.#passThrough(),
      (error) => this.#listener.onBroken(error),
    );
  }

  /** For a host that has not begun when its client leaves, or that waits at a guard. It then finds what it would without Sluice. */
  standAside(): void {
    if (this.#head !== undefined) return this.#discard();
    this.isReleased = true;
    this.#passThrough();
  }

  #passThrough(): void {
    this.#destination = this.#direct;
    if (this.#direct.hasRoom) this.#drains?.emitIfOwed();
    this.#drains?.leaveToNode();
  }

  get lastWriteAt(): number {
    return this.#direct.lastWriteAt;
  }

  endEarly(): void {
    if (this.hasEnded || this.#destination !== this.#direct) return;
    this.#switchTo(new Discarded(this.#response, this.#intercept()));
    this.hasEnded = true;
    this.#direct.end([]);
  }

  /** From now on nothing puts off the closing of the connection. */
  allowCut(): void {
    this.#isCut = true;
    this.restoreFlags();
  }

  get #hasClientLeft(): boolean {
    return hasLeft(this.#response.req as AnyRequest, this.#response);
  }

  #openHead(): void {
    if (this.#headState === 'shown as sent') showHeadSent(this.#response, false);
    this.#headState = 'sent';
  }

  // ── Another body is sent: the ResponseWriter ──

  head(_: unknown, status: number, headers: string[]): void {
    const response = this.#response;
    if (this.#head === undefined) this.#discard();
    this.#openHead();
    if (status !== this.#head?.status) forgetMessage(response);
    writeOnly(response, this.#direct.real, status, headers);
    this.#direct.headIsWritten(headers);
    if (this.#head === undefined) (this.#destination as Discarded).expectLateHost();
  }

  flush(): void {
    this.#direct.flush();
  }

  write(_: unknown, chunk: Uint8Array): boolean {
    return this.#direct.call('write', [chunk]) as boolean;
  }

  end(_: unknown, body?: string | Uint8Array): void {
    this.#discard();
    const end = (): void => {
      // Some responses pass the chunk of end() to their own write(), which the host may have wrapped.
      if (body !== undefined) this.#direct.call('write', [toBytes(body)]);
      this.#direct.call('end', []);
    };
    if (this.#hostScope === undefined) end();
    else this.#hostScope.runInAsyncScope(end);
  }

  onDrain(_: unknown, listener: () => void): void {
    this.#intercept().redirectTo(listener);
  }
}

function unwanted(): Error {
  return new DOMException("The host's response is no longer wanted.", 'AbortError');
}
