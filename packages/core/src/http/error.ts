import { type HeaderPairs, type HeadersInput, toPairs } from './headers.js';
import { checkedStatus, titleOf } from './status.js';

/** What an `HttpError` carries besides its status. */
export interface HttpErrorOptions {
  /** Shown to the client. */
  detail?: string;
  /** More members for the problem+json body, such as a list of bad fields. Shown to the client. */
  extensions?: Readonly<Record<string, unknown>>;
  /** With an entity the error is a finished response, and skips the mappers. */
  entity?: unknown;
  headers?: HeadersInput;
  /** For logs. It never reaches the client. */
  cause?: unknown;
}

// From the global registry, so that a second installed copy of core recognizes these errors too.
const BRAND = Symbol.for('sluice.HttpError');

/**
 * A failure with a status from 300 to 599. Unless a mapper takes it, the answer is that status as problem+json.
 *
 * @example
 * throw new HttpError(404, { detail: 'There is no such book.' });
 */
export class HttpError extends Error {
  readonly status: number;
  /** Safe to show to the client. */
  readonly detail: string | undefined;
  readonly extensions: Readonly<Record<string, unknown>> | undefined;
  readonly entity: unknown;
  readonly headers: HeaderPairs;

  constructor(status: number, options: HttpErrorOptions = {}) {
    if (typeof options !== 'object') throw new TypeError('Give HttpError its text as { detail }.');
    super(options.detail ?? titleOf(status), options.cause === undefined ? undefined : { cause: options.cause });
    this.status = checkedStatus(status, 300);
    this.detail = options.detail;
    this.extensions = options.extensions;
    this.entity = options.entity;
    this.headers = toPairs(options.headers);
  }

  static {
    Object.defineProperties(this.prototype, { [BRAND]: { value: true }, name: { value: 'HttpError', writable: true } });
  }
}

export function isHttpError(error: Error): error is HttpError {
  return BRAND in error;
}

/** Whether this is the prototype of HttpError itself, from any copy of core. */
export function isHttpErrorPrototype(prototype: object): boolean {
  return Object.hasOwn(prototype, BRAND);
}

/**
 * An HttpError with no stack, for a refusal that is routine. Capturing one costs more than the rest of a 404.
 *
 * @example
 * throw refusal(403, 'This tenant is closed.');
 */
export function refusal(status: number, detail?: string, headers?: HeadersInput): HttpError {
  const error: { -readonly [Field in keyof HttpError]: HttpError[Field] } = Object.create(HttpError.prototype);
  error.message = detail ?? titleOf(status);
  error.status = status;
  error.detail = detail;
  error.headers = toPairs(headers);
  return error;
}

export function toError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error('Something other than an Error was thrown.', { cause: thrown });
}

const OUTAGE = Symbol.for('sluice.outage');

/**
 * Marks an error as one of many with a single cause. `onError` hears of the first, and then of a count each minute.
 * `what` is a sentence with no full stop. It tells outages apart, so a client must have no say in it.
 *
 * @example
 * throw asOutage('The licence server is away', new HttpError(503, { detail: 'Try again shortly.' }));
 */
export function asOutage<E extends Error>(what: string, error: E): E {
  return Object.defineProperty(error, OUTAGE, { value: what, configurable: true });
}

export function outageOf(error: unknown): string | undefined {
  return (error as { [OUTAGE]?: string } | null | undefined)?.[OUTAGE];
}
