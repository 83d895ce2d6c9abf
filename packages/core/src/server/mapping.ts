import type { Plans } from '../build/plan.js';
import { requireResponse } from '../chain/answer.js';
import type { Hook } from '../chain/hook.js';
import { HttpError, isHttpError, isHttpErrorPrototype, toError } from '../http/error.js';
import { listOf } from '../http/headers.js';
import { titleOf } from '../http/status.js';
import type { RequestView } from '../api/contexts.js';
import { Misuse } from '../api/problems.js';
import { andThen, isThenable, type MaybePromise } from '../api/promise.js';
import { type Reply, trustedReply } from '../api/reply.js';
import { wasReported } from './reports.js';

const MAX_DELEGATIONS = 8;
const PROBLEM_TYPE = Object.freeze(['content-type', 'application/problem+json'] as const);

/**
 * The RFC 9457 answer that an error gets when no mapper takes it. Without an error, a bare 500.
 *
 * @example
 * const closed: Filter = { name: 'closed', request: (request) => request.abortWith(problem(new HttpError(503))) };
 */
export function problem(error?: HttpError): Reply {
  const status = error?.status ?? 500;
  const entity: Record<string, unknown> = { type: 'about:blank', title: titleOf(status), status };
  if (error?.detail !== undefined) entity.detail = error.detail;
  if (error?.extensions !== undefined) Object.assign(entity, error.extensions, { status });
  const headers = error?.headers.filter(([name]) => name !== 'content-type') ?? [];
  return trustedReply(status, entity, [...headers, PROBLEM_TYPE]);
}

/** The answering of a request's first failure. */
export class Mapping {
  readonly #error: Error;
  #producer: string;
  readonly #mappers: Plans['mappers'];
  readonly #request: RequestView;
  #delegations = 0;
  #latest: Reply | undefined;

  constructor(error: Error, thrower: string, mappers: Plans['mappers'], request: RequestView) {
    this.#error = error;
    this.#producer = thrower;
    this.#mappers = mappers;
    this.#request = request;
  }

  /** Whoever threw, until a mapper answers. */
  get producer(): string {
    return this.#producer;
  }

  /** A 5xx is reported whoever makes it, or a mapper for `Error` would hide every crash. */
  answer(error: Error): MaybePromise<Reply> {
    return andThen(this.#answer(error), (made) => {
      const isFinished = isHttpError(error) && error.entity !== undefined;
      if (made.status >= 500 && !isFinished && !wasReported(this.#request, error)) this.#request.report(error);
      return made;
    });
  }

  #answer(error: Error): MaybePromise<Reply> {
    const known = isHttpError(error) ? error : undefined;
    if (known?.entity !== undefined) return trustedReply(known.status, known.entity, known.headers);
    const mapper = this.#nearestMapper(error);
    if (mapper === undefined) {
      if (known === undefined || known.status >= 500) this.#request.report(error);
      return problem(known);
    }
    const result = mapper.run.call(undefined, error, this.#request, (other: unknown) => this.#delegate(other));
    const accept = (settled: unknown): Reply => this.#accept(mapper, known, settled);
    return isThenable(result) ? Promise.resolve(result).then(accept) : accept(result);
  }

  #nearestMapper(error: Error): Hook | undefined {
    const mappers = this.#mappers;
    if (mappers.size === 0) return undefined;
    for (let type = Object.getPrototypeOf(error); type !== null; type = Object.getPrototypeOf(type)) {
      const mapper = isHttpErrorPrototype(type)
        ? (mappers.get((error as HttpError).status) ?? mappers.get(HttpError.prototype))
        : mappers.get(type);
      if (mapper !== undefined) return mapper;
    }
    return undefined;
  }

  async #delegate(other: unknown): Promise<Reply> {
    this.#delegations++;
    this.#checkDelegations();
    this.#latest = await this.#answer(toError(other));
    return this.#latest;
  }

  #checkDelegations(): void {
    if (this.#delegations <= MAX_DELEGATIONS) return;
    throw new Misuse(`Mappers delegated more than ${MAX_DELEGATIONS} times. Break the loop.`, { cause: this.#error });
  }

  #accept(mapper: Hook, error: HttpError | undefined, result: unknown): Reply {
    // Again, in case the mapper caught it.
    this.#checkDelegations();
    const made = requireResponse(result, mapper.name);
    if (made !== this.#latest) this.#producer = mapper.name;
    if (error?.status !== made.status || error.headers.length === 0) return made;
    const headers = listOf(error.headers);
    headers.overlay(made.headers);
    return trustedReply(made.status, made.entity, [...headers]);
  }
}
