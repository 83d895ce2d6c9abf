// The two ways in which a framework can make a request wait: by a callback, and by a promise.

import type { HttpError } from '@sluice/core';
import type { Passage } from './passage.js';
import type { Step } from './step.js';

type Done = (error?: unknown) => void;

/** What a framework with callbacks does at a gate. */
export interface CallbackGate {
  proceed(): void;
  fail(error: Error): void;
  /** Runs one `headers` middleware. */
  run(middleware: never, done: Done): void;
  /** Just before Sluice writes its own answer. */
  beforeRefusal?(): void;
}

/**
 * Makes a request wait for the chain of `step`, in a framework whose middleware takes a callback.
 *
 * @example
 * const wait = (passage: Passage, step: Step, next: (error?: Error) => void) =>
 *   waitWithCallback(passage, step, { proceed: next, fail: next, run: (_, done) => done() });
 */
export function waitWithCallback(passage: Passage, step: Step, host: CallbackGate): void {
  const through = (list: readonly unknown[], then: () => void, at = 0): void => {
    if (at === list.length) return then();
    let isDone = false;
    const done = (): void => void (isDone || ((isDone = true), through(list, then, at + 1)));
    try {
      host.run(list[at] as never, done);
    } catch (error) {
      // The refusal is sent without its headers.
      if (isDone) throw error;
      done();
    }
  };
  through(passage.preflightHeaders, () =>
    passage.waitFor(step, {
      proceed: () => host.proceed(),
      handOver: (headers, refusal) => through(headers, () => host.fail(forHost(refusal))),
      refuse: (headers, send) =>
        through(headers, () => {
          host.beforeRefusal?.();
          send();
        }),
    }),
  );
}

/** What a framework with promises does at a gate. */
export interface PromiseGate {
  proceed(): unknown;
  /** Runs one `headers` middleware. */
  run(middleware: never, next: () => Promise<unknown>): unknown;
  /** `send` writes Sluice's answer, or on a fetch host gives it. */
  refuse(send: () => unknown): unknown;
}

/**
 * The same for a framework whose middleware returns a promise. That rejects with a refusal that is handed over.
 *
 * @example
 * const wait = (passage: Passage, step: Step, next: () => Promise<void>) =>
 *   waitWithPromise(passage, step, { proceed: next, run: (_, inner) => inner(), refuse: (send) => send() });
 */
export function waitWithPromise(passage: Passage, step: Step, host: PromiseGate): Promise<unknown> {
  const through = async (list: readonly unknown[], then: () => unknown, at = 0): Promise<unknown> =>
    at === list.length ? then() : host.run(list[at] as never, () => through(list, then, at + 1));
  const wait = (): Promise<unknown> =>
    new Promise((resolve, reject) =>
      passage.waitFor(step, {
        proceed() {
          try {
            resolve(host.proceed());
          } catch (error) {
            reject(error as Error);
          }
        },
        handOver(headers, refusal) {
          const fail = (): Promise<never> => Promise.reject(forHost(refusal));
          resolve(through(headers, fail).then(fail));
        },
        refuse(headers, send) {
          let isSent = false;
          const refuse = (): unknown => (isSent ? undefined : ((isSent = true), host.refuse(send)));
          // A middleware that fails or stops must not keep the refusal from being sent.
          resolve(through(headers, refuse).then((result) => (isSent ? result : refuse()), refuse));
        },
      }),
    );
  const headers = passage.preflightHeaders;
  return headers.length === 0 ? wait() : through(headers, wait);
}

/** With the fields by which the error handlers of Express, Fastify, Koa, NestJS and Hono know a refusal. */
function forHost(refusal: Error): Error {
  const { status = 500, detail, headers: lines = [] } = refusal as Partial<HttpError>;
  const headers: Record<string, string> = {};
  for (const [name, value] of lines) headers[name] = name in headers ? `${headers[name]}, ${value}` : value;
  const error = new Error(status < 500 ? (detail ?? refusal.message) : 'The request failed.', { cause: refusal });
  const getResponse = (): Response => new Response(error.message, { status, headers });
  return Object.assign(error, {
    name: 'Refusal',
    status,
    statusCode: status,
    expose: status < 500,
    headers,
    getResponse,
  });
}
