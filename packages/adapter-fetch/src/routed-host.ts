import type { HostRequest, MaybePromise, Outgoing } from '@sluice/core';
import { type Host, type Passage, withHostHeaders } from '@sluice/hosts';
import { requestInHost } from './host.js';

interface Waiter {
  resolve(response: Response): void;
  reject(error: unknown): void;
}

/** A call to a host whose own router is the match. It begins before any chain has run, and waits inside for each. */
export class RoutedHost {
  readonly #passage: Passage;
  readonly #first: Request;
  #settled: Promise<Response | undefined> | undefined = undefined;
  #answer: Response | undefined = undefined;
  #waiter: Waiter | undefined = undefined;
  #passed: HostRequest;

  constructor(passage: Passage, request: Request, passed: HostRequest) {
    this.#passage = passage;
    this.#first = request;
    this.#passed = passed;
  }

  start(call: () => MaybePromise<Response>): void {
    this.#settled = Promise.resolve(call()).then(
      (answer) => {
        this.#answer = answer;
        this.#offer();
        return answer;
      },
      (error: unknown) =>
        void (this.#waiter && this.#passage.isAtWork
          ? this.#waiter.reject(error)
          : this.#passed.context.cancel(error as Error)),
    );
  }

  /** The one whose body is still to be read. A middleware may have put another in place of the first. */
  get request(): Request {
    const { context, guarded } = this.#passage;
    return (context !== undefined && (guarded.host as Host<unknown>).requestOf?.(context)) || this.#first;
  }

  /** A chain has passed. Resolves with the host's answer, unless that needs another chain first. */
  resume(passed: HostRequest): Promise<Response> {
    const passage = this.#passage;
    const isChanged = passed.headers !== undefined || passed.body !== this.#passed.body;
    this.#passed = passed;
    return new Promise((resolve, reject) => {
      this.#waiter = { resolve, reject };
      if (isChanged && passage.isWaiting) {
        const request = requestInHost(this.request, passed);
        passage.follow(request);
        (passage.guarded.host as Host<unknown>).setRequest?.(passage.context, request);
      }
      if (!passage.resume(passed.refusal) && this.#answer !== undefined) this.#offer();
    });
  }

  #offer(): void {
    const answer = this.#answer;
    const bytes = (): number | undefined =>
      answer?.body ? Number(answer.headers.get('content-length') ?? Infinity) : 0;
    if (this.#passage.mayAnswer(answer?.status ?? 500, bytes)) this.#waiter?.resolve(answer as Response);
  }

  /** Adds what the host's own middleware gives to an answer that Sluice makes in its place. */
  withHostHeaders(outgoing: Outgoing): MaybePromise<Outgoing> {
    const withHeadersOf = (answer: Response | undefined, isWithheld: boolean): Outgoing => ({
      ...outgoing,
      headers: withHostHeaders(outgoing.headers, answer?.headers ?? [], isWithheld),
    });
    // The host's middleware gets a stand-in, so that it can add headers and change nothing else.
    const standIn = (): Response => new Response(null, { status: outgoing.status });
    if (this.#passage.isWaiting) {
      this.#passage.refuse(standIn);
      return Promise.resolve(this.#settled).then((answer) => withHeadersOf(answer, false));
    }
    this.#passage.answered(standIn);
    if (!this.#passage.isJudging) return outgoing;
    this.#answer?.body?.cancel().catch(() => {});
    return withHeadersOf(this.#answer, true);
  }
}
