import { abortMisuse, asSendable, discard } from '../chain/answer.js';
import type { Hook } from '../chain/hook.js';
import { Runner } from '../chain/runner.js';
import { ignore } from '../http/streams.js';
import { Misuse } from '../api/problems.js';
import type { Reply } from '../api/reply.js';
import type { Call } from './call-state.js';
import { UpstreamError } from './errors.js';
import { AttemptRequest } from './request.js';
import { AttemptResponse } from './response.js';
import { send } from './send.js';

/** A response that has been through its hooks, or the failure of fetch. Any other failure is a rejection. */
export type Result = AttemptResponse | UpstreamError;

/**
 * One trip to the upstream, on the runner that the server uses too:
 *
 *     request → fetch → response
 *        │ abort           ▲
 *        └─────────────────┘
 */
export class Attempt extends Runner<Reply | Response> {
  readonly request: AttemptRequest;
  readonly #call: Call;
  #phase: 'request' | 'later' = 'request';
  #response: AttemptResponse | undefined = undefined;
  #resolve: (result: Result) => void = ignore;
  #reject: (error: unknown) => void = ignore;

  constructor(call: Call, number: number) {
    super();
    this.#call = call;
    this.request = new AttemptRequest(call, number, (reply) => this.#abortWith(reply));
  }

  run(): Promise<Result> {
    const { plan, lifetime } = this.#call;
    lifetime.signal.throwIfAborted();
    const stopListening = lifetime.onAbort((reason) => this.interrupt(reason as Error));
    return new Promise<Result>((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
      this.drive(() => this.walk(plan.request, this.#send));
    }).finally(stopListening);
  }

  #send(): void {
    this.#phase = 'later';
    if (this.aborted !== undefined) this.#respond(this.aborted, 'abort');
    else this.proceed(send(this.#call, this.request), this.#received);
  }

  #received(received: Response | UpstreamError): void {
    if (received instanceof UpstreamError) this.#resolve(received);
    else this.#respond(received, 'upstream');
  }

  #respond(given: Reply | Response, source: AttemptResponse['source']): void {
    this.aborted = undefined;
    const response = new AttemptResponse(given, source, this.#call.lifetime);
    this.#response = response;
    this.walk(this.#call.plan.response, () => this.#resolve(response));
  }

  #abortWith(given: unknown): void {
    const inTime = this.#phase === 'request';
    if (inTime && asSendable(given) !== undefined) {
      if (given !== this.aborted) discard(this.aborted);
      this.aborted = given as Reply | Response;
      return;
    }
    discard(given);
    this.#call.lifetime.abort(abortMisuse(inTime ? this.hook : undefined, 'a request hook'));
  }

  protected override call({ run, owner }: Hook): unknown {
    return run.call(owner, this.request, this.#response);
  }

  protected override accept(result: unknown): void {
    super.accept(result);
    if (!this.#response?.body?.locked) return;
    throw new Misuse(`The response hook of filter "${this.hook?.name}" read the body. Put another in its place.`);
  }

  protected override failed(error: unknown): void {
    this.#phase = 'later';
    discard(this.aborted);
    this.#reject(error);
  }

  protected override abandoned(result: Promise<unknown>): void {
    result.then(discard).catch(ignore);
  }
}
