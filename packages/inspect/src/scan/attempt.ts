// One request, and what it met.

import type { IncomingMessage, ServerResponse } from 'node:http';
import { type Part, type Target, type Trial, withTrial } from '@sluice/hosts/scan';
import { watchReads } from './reads.js';
import type { Answer, Asked, Send } from './wire.js';

export const LIMIT_MS = 2000;

export interface Plan {
  readonly target: Target;
  /** What a part is taken for, which may differ from what its framework says. */
  readonly kindOf: (part: Part) => Part['kind'];
  readonly skipped: readonly Part[];
  /** The part whose reads are noted. */
  readonly watched?: Part | undefined;
}

export class Attempt implements Trial {
  current: Part | undefined = undefined;
  readonly met: Part[] = [];
  readonly passed: Set<Part> = new Set();
  readonly reads: Set<string> = new Set();
  /** What the watched part looked for in vain, apart from an identity. */
  readonly lacks: Set<string> = new Set();
  /** The handlers that were left out on the way, and that may have answered. */
  readonly unrun: Part[] = [];
  /** The file servers that were left out, and that answer if they have such a file. */
  readonly files: Part[] = [];
  /** The handler at which it ended. */
  end: Part | undefined = undefined;
  error: unknown = undefined;
  /** The part that had the request when it failed. */
  failed: Part | undefined = undefined;
  /** Undefined if there was none in time. */
  answer: Answer | undefined = undefined;
  request: IncomingMessage | undefined = undefined;
  readonly #plan: Plan;
  #response: ServerResponse | undefined = undefined;
  /** It has been answered and passed on too, so it may still come to the handler. */
  #goesOn = false;
  #finish: () => void = () => {};

  private constructor(plan: Plan) {
    this.#plan = plan;
  }

  static async run(send: Send, asked: Asked, plan: Plan): Promise<Attempt> {
    const attempt = new Attempt(plan);
    await withTrial(attempt, (marks) => attempt.#send(send, { ...asked, headers: { ...asked.headers, ...marks } }));
    return attempt;
  }

  async #send(send: Send, asked: Asked): Promise<void> {
    const exchange = send(asked, (request, response) => ([this.request, this.#response] = [request, response]));
    await new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, LIMIT_MS);
      this.#finish = () => (clearTimeout(timer), resolve());
      void exchange.answer.then((answer) => {
        this.answer = answer;
        if (!this.#goesOn || this.end !== undefined || this.error !== undefined) this.#finish();
      });
    });
    exchange.close();
  }

  enter(part: Part, subjects: readonly unknown[] = []): 'run' | 'skip' | 'answer' {
    const { target, kindOf, skipped, watched } = this.#plan;
    const kind = kindOf(part);
    if (this.#response?.headersSent && this.error === undefined) this.#goesOn = true;
    this.met.push(part);
    this.current = undefined;
    if (skipped.includes(part)) return 'skip';
    if (kind === 'middleware' || kind === 'validator') {
      this.current = part;
      if (part === watched) this.#watch(part, subjects);
      return 'run';
    }
    if (part !== target.part && kind === 'files') {
      if (this.request?.method === 'GET' || this.request?.method === 'HEAD') this.files.push(part);
      return 'skip';
    }
    if (part !== target.part && (part.mayPass ?? true)) {
      this.unrun.push(part);
      return 'skip';
    }
    this.end ??= part;
    // Sluice may yet hold back what something mounted answers.
    if (part.route !== undefined || this.#goesOn) this.#finish();
    return 'answer';
  }

  pass(part: Part): void {
    this.passed.add(part);
    if (this.current === part) this.current = undefined;
  }

  fail(error: unknown): void {
    if (this.error === undefined) this.failed = this.current;
    this.error ??= error;
    if (this.answer !== undefined) this.#finish();
  }

  /** Until it has decided. Later reads are those of the answer, of the error handler and of loggers. */
  #watch(part: Part, subjects: readonly unknown[]): void {
    let isWatching = false;
    const noteIn = (names: Set<string>) => (name: string) => {
      if (!isWatching || this.current !== part || this.error !== undefined) return;
      // The response is watched too.
      isWatching = false;
      const { headersSent = false, statusCode = 200 } = this.#response ?? {};
      isWatching = true;
      // Koa starts with 404.
      if (!headersSent && (statusCode === 200 || statusCode === 404)) names.add(name);
    };
    watchReads(subjects, { read: noteIn(this.reads), lack: noteIn(this.lacks) });
    isWatching = true;
  }
}
