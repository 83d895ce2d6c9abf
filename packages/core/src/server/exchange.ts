import { mayBeWhole, readIfWhole } from '../body/whole.js';
import type { Plans, RoutePlan } from '../build/plan.js';
import { type Answer, abortMisuse, asSendable, discard, handlerAnswer } from '../chain/answer.js';
import type { Hook } from '../chain/hook.js';
import { Runner } from '../chain/runner.js';
import { requirePayload } from '../chain/serialize.js';
import { isHttpError, toError } from '../http/error.js';
import { HeaderList } from '../http/headers.js';
import { ByteSource, ignore, isWhole, type Payload } from '../http/streams.js';
import type { HostRequest, Incoming, Outgoing } from '../api/adapter.js';
import type { AbortOptions } from '../api/contexts.js';
import type { HostResponse } from '../api/host-response.js';
import type { HostMatch } from '../api/host-routes.js';
import { Misuse } from '../api/problems.js';
import type { MaybePromise } from '../api/promise.js';
import { type Reply, reply } from '../api/reply.js';
import { IS_WORKERD } from './workerd.js';
import { type AroundControls, aroundHandler } from './around.js';
import { AsyncContext, runIn } from './async-context.js';
import { Body } from './body.js';
import { Completion, type Progress } from './completion.js';
import { type Controls, RequestContext } from './context.js';
import { enter } from './enter.js';
import { hasGuardAhead, nameInChain } from './chain-facts.js';
import { HostCall, hostHandler } from './host.js';
import { findInHost, Rematch, rematchFor } from './host-match.js';
import type { Lifecycle } from './lifecycle.js';
import { Mapping, problem } from './mapping.js';
import type { Phase } from './phase.js';
import { ServerRequest } from './request.js';
import { ENGINE, ServerResponse, type Source } from './response.js';
import { frame, originalToSend, writeEntity } from './write.js';

/** Never reaches a client. It is what proxies log for one that has left. */
const CLIENT_LEFT = 499;

/** Nothing tells whose timer or promise is running. */
const UNNAMED_CANCEL = 'cancel';

interface Canceller {
  readonly reason: Error;
  readonly name: string;
}

/**
 * One request, from the adapter's Incoming to its Outgoing. Each stage names the next, so they read in order:
 *
 *     enter → preMatch → match → request → aroundHandler(handler) → response → writeBody → send → complete
 *                │ abort   │ 404…   │ abort         │ throw → mapper    ▲
 *                └─────────┴────────┴───────────────┴───────────────────┘
 *
 * Only the exchange changes its own state. Each part gets a small interface, which that part declares.
 */
export class Exchange extends Runner<Reply> implements Controls, Progress, AroundControls {
  readonly #request: ServerRequest;
  readonly #context: RequestContext;
  readonly #lifecycle: Lifecycle;
  #phase: Phase = 'enter';
  /** Who is making the response, unless a hook is running. */
  #producer: string = ENGINE;
  /** `restarted`: a failure on the way out has sent another response down it. That happens once. */
  #failure: 'none' | 'failed' | 'restarted' = 'none';
  #isAbortStored = false;
  /** See `AbortOptions.bytes`. */
  #encoded: { readonly text: unknown; readonly bytes: Uint8Array } | undefined = undefined;
  /** Whether the `request` hooks of the route that it has now have all let it through. */
  #hasPassedChain = false;
  #canceller: Canceller | undefined = undefined;
  #response: ServerResponse | undefined = undefined;
  #payload: Payload | undefined = undefined;
  #outgoing: Outgoing | undefined = undefined;
  #resolve: ((outgoing: Outgoing) => void) | undefined = undefined;

  // Each of these is made on first use.
  #asyncContext: AsyncContext | undefined = undefined;
  #body: Body | undefined = undefined;
  #hostCall: HostCall | undefined = undefined;
  #completion: Completion | undefined = undefined;

  constructor(plans: Plans, lifecycle: Lifecycle, incoming: Incoming) {
    super();
    this.#lifecycle = lifecycle;
    this.#request = new ServerRequest(plans, incoming);
    this.#context = new RequestContext(this.#request, this);
  }

  run(): Outgoing | Promise<Outgoing> {
    this.drive(this.#begin);
    if (this.#outgoing !== undefined) return this.#outgoing;
    const outgoing = new Promise<Outgoing>((resolve) => {
      this.#resolve = resolve;
      if (this.#request.plans.completes || this.#completion !== undefined) this.completion.watchClient();
    });
    this.#keepAlive(outgoing);
    return outgoing;
  }

  /** In place of `run`, to give `onError` a view of the request. */
  report(error: unknown): void {
    this.#phase = 'sent';
    this.#request.readTarget();
    this.#context.report(error);
  }

  /** workerd would drop `work` when the client leaves. The request would never end, nor a start or a fetch that others wait for. */
  #keepAlive(work: Promise<unknown>): void {
    if (IS_WORKERD) this.#request.incoming.keepAlive?.(work.then(ignore, ignore));
  }

  // ── The way in ──

  /** A bad target, or an app that cannot start, is refused only once the enter hooks have opened their context. */
  #begin(): void {
    const badTarget = this.#request.readTarget();
    if (this.#lifecycle.isRunning) return this.#enter(badTarget);
    const refusal = this.#lifecycle.admit().then((unavailable) => unavailable ?? badTarget);
    this.proceed(refusal, this.#enter);
  }

  #enter(refusal: Error | undefined, depth = 0): void {
    // An enter hook has cancelled, which `drive` acts on next.
    if (this.#completion?.stoppedBy === 'cancel') return;
    const hook = this.#request.plan.chain.enter[depth];
    if (hook === undefined) return refusal === undefined ? this.#preMatch() : this.failed(refusal);
    this.#producer = hook.name;
    enter(hook, this.#context, () => {
      this.#producer = ENGINE;
      this.drive(() => this.#enter(refusal, depth + 1));
      const hasWorkLeft = this.#outgoing === undefined || this.#outgoing.finish !== undefined;
      if (hasWorkLeft) this.#asyncContext ??= new AsyncContext();
    });
  }

  #preMatch(): void {
    this.#phase = 'preMatch';
    this.walk(this.#request.plan.chain.preMatch, this.#match);
  }

  #match(): void {
    if (this.aborted !== undefined) return this.#respondToAbort(this.aborted);
    this.#phase = 'matching';
    const match = this.#request.findRoute();
    if (match.route === undefined) {
      if (match.error !== undefined) return this.failed(match.error);
      return this.#respond(reply(204, undefined, { allow: match.allow as string }), 'handler', ENGINE);
    }
    if (match.route.passesOn && this.#request.incoming.hostRouter !== undefined)
      return this.proceed(this.#host.prepareRouting(this.#body), this.#routeInHost);
    this.#runChain();
  }

  /** The host runs until it comes to something that needs a chain, and waits there (R59). */
  #routeInHost(passed: HostRequest): void {
    let resume: ((match: HostMatch) => void) | undefined = this.suspend(this.#matchedInHost);
    this.#request.incoming.routeInHost?.(passed, (match) => {
      const first = resume;
      resume = undefined;
      if (first !== undefined && this.#phase === 'matching') first(match);
      return first === undefined && this.#hasPassedChain && this.#matchedAgain(match);
    });
  }

  #matchedInHost(match: HostMatch): void {
    if (match.isPreflight) {
      this.#phase = 'handler';
      return this.proceed(this.askHost(), this.#handled);
    }
    this.#request.take(findInHost(this.#request, match));
    // A guard that nobody had seen may have brought a filter that is yet to start.
    this.proceed(this.#lifecycle.isRunning ? undefined : this.#lifecycle.admit(), this.#runChain);
  }

  #runChain(unavailable?: Error): void {
    if (unavailable !== undefined) throw unavailable;
    this.#phase = 'request';
    this.walk(this.#request.plan.chain.request, this.#handle);
  }

  #handle(): void {
    if (this.aborted !== undefined) return this.#respondToAbort(this.aborted);
    const { handler, chain } = this.#request.plan as RoutePlan;
    const { run } = handler;
    this.#hasPassedChain = true;
    this.#phase = 'handler';
    this.#producer = handler.name;
    if (chain.aroundHandler.length > 0) {
      this.proceed(aroundHandler(chain.aroundHandler, handler, this.#context, this), this.#handled);
    } else if (run === hostHandler && this.#request.incoming.startHost !== undefined) {
      this.proceed(this.#host.prepare(this.#body), this.#startHost);
    } else {
      this.proceed(run(this.#context), this.#handled);
    }
  }

  #handled(result: unknown): void {
    if (this.aborted !== undefined) return this.#respondToAbort(this.aborted);
    const isHosts = result !== undefined && result === this.#hostCall?.reply;
    this.#respond(handlerAnswer(result), isHosts ? 'host' : 'handler', this.#producer);
  }

  /** The way out then runs inside the host's own call, so the host waits only if a hook does. */
  #startHost(passed: HostRequest): void {
    const resume = this.suspend(this.#hostAnswered);
    this.#host.divert = resume;
    this.#request.incoming.startHost?.(passed, (head) => {
      resume(head);
      return this.#outgoing;
    });
  }

  #hostAnswered(head: HostResponse | Rematch): void {
    if (head instanceof Rematch) this.proceed(this.runRematch(head), this.#handled);
    else this.#handled(this.#host.receive(head));
  }

  /** The host has gone on to another route (R60). True if it need not wait. Once it has answered, it may wait for good. */
  #matchedAgain(match: HostMatch): boolean {
    const isInTime = this.#phase === 'handler';
    const rematch = rematchFor(this.#request, match, isInTime);
    if (rematch !== undefined && isInTime) this.#host.divert?.(rematch);
    return rematch === undefined;
  }

  /** Not by `walk`, for the first route's aroundHandler hooks may be waiting for this. */
  async runRematch(rematch: Rematch): Promise<Reply> {
    const assertPhase = (phase: Phase): void => {
      if (this.#phase !== phase) throw new Misuse('The request has been answered, so no other route can run.');
    };
    const unavailable = this.#lifecycle.isRunning ? undefined : await this.#lifecycle.admit();
    assertPhase('handler');
    this.#producer = ENGINE;
    if (unavailable !== undefined) throw unavailable;
    this.#hasPassedChain = false;
    rematch.take();
    this.#phase = 'request';
    for (const [index, hook] of rematch.request.entries()) {
      this.moveTo(rematch.request, index);
      const result = await this.call(hook);
      this.#completion?.throwIfAborted();
      assertPhase('request');
      this.accept(result);
      if (this.aborted !== undefined) return this.aborted;
    }
    const { handler } = this.#request.plan as RoutePlan;
    this.#hasPassedChain = true;
    this.#phase = 'handler';
    this.#producer = handler.name;
    return aroundHandler(rematch.aroundHandler, handler, this.#context, this);
  }

  #respondToAbort(aborted: Reply): void {
    this.aborted = undefined;
    const { name } = this.hook as Hook;
    this.#respond(aborted, 'abort', name, aborted.status >= 400 && !this.#isAbortStored ? name : undefined);
  }

  // ── The way out ──

  #respond(answer: Answer, source: Source, producer: string, refusedBy?: string, error?: Error): void {
    this.#phase = 'out';
    this.#producer = producer;
    this.#completion?.endWayIn();
    const headers = this.#request.newResponseHeaders();
    this.#response = new ServerResponse(answer, headers, source, producer, refusedBy, error, this);
    this.walk(this.#request.plan.chain.response, this.#serialize);
  }

  #serialize(): void {
    const response = this.#response as ServerResponse;
    const payload = writeEntity(response, this.#request);
    if (payload === undefined) return this.proceed(undefined, this.#send);
    if (isWhole(payload) || !mayBeWhole(payload)) return this.#writeBody(payload);
    this.proceed(readIfWhole(this.closeAtEnd(payload)), this.#writeBody);
  }

  #writeBody(payload: Payload): void {
    const { writeBody } = this.#request.plan.chain;
    this.#setPayload(payload);
    if (writeBody.length === 0) this.proceed(undefined, this.#send);
    else this.walk(writeBody, this.#send);
  }

  #setPayload(payload: Payload): void {
    this.#payload = isWhole(payload) ? payload : this.closeAtEnd(payload);
  }

  #send(): void {
    const response = this.#response as ServerResponse;
    const encoded = this.#encoded;
    const isEncoded = encoded !== undefined && typeof encoded.text === 'string' && encoded.text === this.#payload;
    const body = frame(response, isEncoded ? encoded.bytes : this.#payload, this.#request);
    this.#deliver(response.status, response.headers.flat, body, originalToSend(response, body, this.#request));
  }

  /** From here the adapter has it, and the completion hears how it ends. */
  #deliver(status: number, headers: string[], body: Payload | undefined, original?: HostResponse): void {
    const completion = this.#request.plan.chain.complete.length > 0 ? this.completion : this.#completion;
    this.#phase = 'sent';
    this.#outgoing = {
      status,
      headers,
      body: completion === undefined ? body : completion.sending(this.#response, body),
      original,
      refusedBy: this.#response?.refusedBy,
      finish: completion?.finish,
    };
    this.#resolve?.(this.#outgoing);
  }

  // ── When something fails ──

  protected override failed(thrown: unknown): void {
    const phase = this.#phase;
    const wasOnWayOut = phase === 'out' || phase === 'sent';
    const thrower = this.#atWork;
    this.#dropResponse();
    this.#phase = 'mapping';
    this.#completion?.endWayIn();
    if (this.#completion?.stoppedBy === 'client') return this.#deliver(CLIENT_LEFT, [], undefined);

    const error = toError(thrown);
    const earlier = this.#failure;
    this.#failure = wasOnWayOut || earlier === 'restarted' ? 'restarted' : 'failed';
    if (earlier === 'none' && !(error instanceof Misuse)) return this.#map(error, wasOnWayOut ? ENGINE : thrower);

    this.#context.report(error);
    if (!wasOnWayOut || earlier !== 'restarted') return this.#respond(problem(), 'error', ENGINE, undefined, error);
    // The way out has failed twice, so this goes past every filter.
    this.#response = new ServerResponse(reply(500), new HeaderList([]), 'error', ENGINE, undefined, error, this);
    this.#send();
  }

  #dropResponse(): void {
    discard(this.aborted);
    this.#completion?.closeStreams();
    this.aborted = this.#payload = this.#outgoing = undefined;
  }

  get #atWork(): string {
    return this.#phase === 'preMatch' || this.#phase === 'request' ? (this.hook?.name ?? ENGINE) : this.#producer;
  }

  #map(error: Error, thrower: string): void {
    const { plan, plans } = this.#request;
    const canceller = this.#canceller?.reason === error ? this.#canceller.name : undefined;
    const culprit = canceller ?? thrower;
    const isRefusal =
      (canceller !== undefined || isHttpError(error)) && culprit !== ENGINE && culprit !== plan.info?.name;
    const refusedBy = isRefusal ? culprit : undefined;
    const mapping = new Mapping(error, culprit, plans.mappers, this.#context);
    const respond = (answer: Reply): void =>
      this.#respond(answer, answer === this.#hostCall?.reply ? 'host' : 'error', mapping.producer, refusedBy, error);
    this.proceed(mapping.answer(error), respond);
  }

  // ── What hooks can do (Controls) ──

  abortWith(given: unknown, options: AbortOptions | undefined): void {
    const isInTime = this.#phase === 'preMatch' || this.#phase === 'request';
    const isStopped = this.#completion?.stoppedBy !== undefined;
    const answer = asSendable(given);
    if (isInTime && !isStopped && answer !== undefined) {
      if (answer.entity !== this.aborted?.entity) discard(this.aborted);
      this.aborted = answer;
      this.#isAbortStored = options?.stored === true;
      this.#encoded = options?.bytes instanceof Uint8Array ? { text: answer.entity, bytes: options.bytes } : undefined;
      return;
    }
    discard(answer);
    if (isStopped) return;
    const misuse = abortMisuse(isInTime ? this.hook : undefined, 'a preMatch or request hook');
    if (!this.completion.cancel(misuse)) this.#context.report(misuse);
  }

  cancel(reason: Error, by: { readonly name: string } | undefined): void {
    const atWork = this.isDriving && this.#phase !== 'out' ? this.#atWork : UNNAMED_CANCEL;
    this.#canceller ??= { reason, name: by === undefined ? atWork : nameInChain(this.#request.plan, by) };
    this.completion.cancel(reason);
  }

  hasGuardAhead(): boolean {
    return hasGuardAhead(this.#request, this.hooksLeft);
  }

  askHost(): MaybePromise<Reply> {
    return this.#host.ask(this.#body);
  }

  handToHost(error: Error): MaybePromise<Reply> {
    const canTake = this.#request.incoming.hostRouter?.isWaiting === true && this.#completion?.stoppedBy === undefined;
    return canTake ? this.#host.handOver(error) : problem(isHttpError(error) ? error : undefined);
  }

  get body(): Body {
    return (this.#body ??= new Body(this.#request, this.#context, this.completion));
  }

  get completion(): Completion {
    return (this.#completion ??= new Completion(this.#request, this.#context, this));
  }

  get #host(): HostCall {
    return (this.#hostCall ??= new HostCall(this.#request, this.#context, this));
  }

  // ── What the other parts ask ──

  get phase(): Phase {
    return this.#phase;
  }

  get isAborted(): boolean {
    return this.aborted !== undefined;
  }

  get isWaiting(): boolean {
    return this.#resolve !== undefined;
  }

  get outlastsClient(): boolean {
    return this.#completion?.outlastsClient === true;
  }

  get asyncContext(): AsyncContext | undefined {
    return this.#asyncContext;
  }

  /** For what leads up to the handler without the runner: throws once the request has been answered another way. */
  assertHandlerMayRun(): void {
    this.#completion?.throwIfAborted();
    if (this.#phase !== 'handler')
      throw new Misuse('The request has been answered, so its handler cannot run any more.');
  }

  copyOfBody(): Body {
    return new Body(this.#request, this.#context, this.completion, true);
  }

  producedBy(name: string): void {
    this.#producer = name;
  }

  closeAtEnd(stream: AsyncIterable<unknown>): ByteSource {
    return this.completion.closeAtEnd(stream);
  }

  // ── What the runner calls ──

  protected override call({ run, owner }: Hook): unknown {
    return run.call(owner, this.#context, this.#response, this.#payload);
  }

  /** Only a writeBody hook has a result, and only then is there a payload. */
  protected override accept(result: unknown): void {
    if (this.#payload === undefined) return super.accept(result);
    if (result === this.#payload) return;
    this.#setPayload(requirePayload(result, `The writeBody hook of filter "${this.hook?.name}"`));
    this.#response?.stopRelaying(result instanceof ByteSource && result.hasSameLength);
  }

  protected override abandoned(result: Promise<unknown>): void {
    if (this.#phase === 'handler' && !this.#request.match?.route.passesOn) this.completion.waitFor(result);
    this.#keepAlive(result);
    result.then(discard).catch(ignore);
  }

  protected override inAsyncContext(work: () => void): void {
    runIn(this.#asyncContext, work);
  }
}
