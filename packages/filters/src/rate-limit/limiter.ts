// What one `rateLimit` does to the requests of one route.

import {
  andThen,
  type HeaderMap,
  type HttpError,
  isThenable,
  type Key,
  type MaybePromise,
  type RequestContext,
  type RequestView,
  type ResponseContext,
} from '@sluice/core';
import { refusal } from '@sluice/core/http';
import { outage } from '../shared/outage.js';
import { unavailable } from '../shared/unavailable.js';
import type { Announce } from './headers.js';
import type { Amount } from './quota.js';
import type { Charge, Reservation } from './store.js';
import type { Undecided } from './undecided.js';

export type Limiter = (request: Refusable) => MaybePromise<void>;
export type Refusable = RequestView & Pick<RequestContext, 'abortWith'>;
export type Counts = (response: Readonly<ResponseContext>, request: RequestView) => boolean;
/** Keeps or refunds what a request has reserved. */
export type Decide = (response: ResponseContext) => MaybePromise<void>;

/** One count of every caller, in memory or in a store. Only a store's can fail, and it does so by rejecting. */
export interface Counter {
  reserve(caller: string, charge: Charge): MaybePromise<Reservation>;
}

export interface LimiterSettings {
  readonly limit: Amount;
  readonly cost: Amount;
  readonly windowMs: number;
  readonly counter: Counter;
  readonly undecided: Undecided;
  readonly callerOf: (request: RequestView) => string;
  readonly announce: Announce;
  readonly whenStoreFails: 'refuse' | 'allow' | undefined;
  readonly counts: Counts | undefined;
  /** Where the response hook finds its work. */
  readonly decision: Key<Decide | undefined>;
}

/** How long a request waits for the undecided ones that hold its caller's limit. */
const WAIT_MS = 2000;
const UNAVAILABLE = unavailable('The rate limit cannot be checked now.');

export function createLimiter(settings: LimiterSettings): Limiter {
  const { limit, cost, windowMs, counter, undecided, callerOf, announce, counts, decision } = settings;

  function tell(headers: HeaderMap, allowed: number, used: number, resetMs: number): void {
    announce(headers, allowed, Math.max(0, allowed - used), secondsOf(resetMs));
  }

  function enforce(request: RequestView, { count, resetMs }: Reservation, charge: Charge): void {
    const fits = count <= charge.limit;
    tell(request.responseHeaders, charge.limit, fits ? count : count - charge.cost, resetMs);
    if (!fits) throw tooMany(charge, secondsOf(resetMs));
  }

  function storeFailed(request: Refusable, cause: unknown): void {
    // Reported here, because a mapper that took a thrown 503 would keep the outage from `onError`.
    reportFailure(request, cause);
    if (settings.whenStoreFails !== 'allow') request.abortWith(UNAVAILABLE);
  }

  function reserve(request: Refusable, charge: Charge, waitsUntil?: number): MaybePromise<void> {
    const caller = callerOf(request);
    const actOn = (reservation: Reservation): MaybePromise<void> => {
      if (counts === undefined) return enforce(request, reservation, charge);
      if (reservation.count <= charge.limit) return hold(request, caller, reservation, charge, counts);
      const until = waitsUntil ?? performance.now() + WAIT_MS;
      const waiting = undecided.wait(caller, until - performance.now());
      if (waiting === undefined) return enforce(request, reservation, charge);
      return waiting.then(() => (request.signal.aborted ? undefined : reserve(request, charge, until)));
    };
    const reserved = counter.reserve(caller, charge);
    return isThenable(reserved) ? reserved.then(actOn, (cause) => storeFailed(request, cause)) : actOn(reserved);
  }

  /** The cost is taken first and given back later, so that no number of concurrent requests gets past the limit. */
  function hold(request: RequestView, caller: string, held: Reservation, charge: Charge, isCounted: Counts): void {
    const decided = undecided.add(caller);
    // A client that leaves has no response to judge, and stays counted.
    request.defer(() => decided(false));
    request.set(decision, (response) => {
      request.set(decision, undefined);
      const verdict: unknown = isCounted(response, request);
      if (typeof verdict !== 'boolean') {
        throw new TypeError('rateLimit: `counts` must return true or false, and cannot be async.');
      }
      tell(response.headers, charge.limit, verdict ? held.count : held.count - charge.cost, held.resetMs);
      return verdict ? decided(false) : refund(request, held).then(() => decided(true));
    });
  }

  if (typeof limit === 'number' && cost === 1) {
    const charge = { limit, cost, windowMs };
    return (request) => reserve(request, charge);
  }
  return (request) =>
    andThen(amountOf('cost', cost, request), (units) => {
      if (units === 0) return;
      return andThen(amountOf('limit', limit, request), (allowed) =>
        allowed === Infinity ? undefined : reserve(request, { limit: allowed, cost: units, windowMs }),
      );
    });
}

function amountOf(name: 'limit' | 'cost', amount: Amount, request: RequestView): MaybePromise<number> {
  if (typeof amount === 'number') return amount;
  return andThen(amount(request), (found) => {
    if ((Number.isSafeInteger(found) && found >= 0) || (name === 'limit' && found === Infinity)) return found;
    const given = typeof found === 'number' ? found : typeof found;
    throw new TypeError(`rateLimit: \`${name}\` must return a whole number, 0 or more, but gave ${given}.`);
  });
}

async function refund(request: RequestView, reservation: Reservation): Promise<void> {
  try {
    await reservation.refund();
  } catch (cause) {
    reportFailure(request, cause);
  }
}

function reportFailure(request: RequestView, cause: unknown): void {
  request.report(outage('rateLimit: the store failed', cause));
}

function secondsOf(ms: number): number {
  return Math.max(1, Math.ceil(ms / 1000));
}

function tooMany({ limit, cost }: Charge, seconds: number): HttpError {
  const again = `Try again in ${seconds} s.`;
  const detail =
    cost === 1
      ? `The limit of ${limit} requests is used up. ${again}`
      : `This request costs ${cost}, which is more than ${cost > limit ? `the limit of ${limit}.` : `is left of ${limit}. ${again}`}`;
  return refusal(429, detail, { 'retry-after': String(seconds) });
}
