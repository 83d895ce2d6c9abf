import {
  andThen,
  key,
  type MaybePromise,
  type Policy,
  Principal,
  type RequestView,
  type ResponseContext,
} from '@sluice/core';
import { checkOptions, is, type OptionRule } from '@sluice/core/options';
import { isRefusal } from '../contract/authenticator.js';
import type { Lookup } from '../contract/identity.js';
import type { Refusals } from '../contract/refusals.js';
import { digestOf } from '../shared/digest.js';
import { catching, unavailableOnFailure } from '../shared/store-failure.js';
import { type AttemptStore, attemptsInMemory } from './attempt-store.js';
import { checkPassword, type PasswordCheck } from './check.js';
import { type Origin, originOf } from './origin.js';
import { type Count, MAX_WAIT_MS, Places } from './places.js';

/**
 * How many logins may fail. Both counts are of one client address, so nobody can lock a user out from elsewhere. A
 * username's letter case does not matter, and the login and the token path share their counts.
 *
 * An attempt is counted before `verify` runs, and given back if the password was right or the answer is a 5xx. While
 * attempts under way in one process fill the limit, up to 1000 more wait for at most 10 seconds, and the rest get a
 * 503.
 */
export interface AttemptOptions {
  /** Failures for one username from one address. Default: 10. */
  readonly perUser?: number;
  /** Failures for all usernames from one address. Default: 100. */
  readonly perAddress?: number;
  /** Counted from a window's first attempt. Default: 900,000, a quarter of an hour. */
  readonly windowMs?: number;
  /**
   * Shares the counts between machines: `redisStore(client)`. While it fails, logins get a 503. Default: memory, for
   * 100,000 counts.
   */
  readonly store?: AttemptStore;
}

export const anAttemptLimit: OptionRule = is.either(is.object, is.oneOf(false));

/** An app's `verify`, behind the limit on failures. */
export interface LimitedCheck {
  /** Throws a 429 if the caller has no attempt left. */
  readonly verify: PasswordCheck;
  /** The response hook that it needs. */
  readonly response: (request: RequestView, response: ResponseContext) => MaybePromise<void>;
  readonly policy: Policy;
  readonly refusals: Refusals;
}

/** In memory, where names are not hashed. */
const MAX_NAME_LENGTH = 100;
const NO_ADDRESS =
  "requests have no client address, so one client's failed logins slow down a user's own. Give the adapter a remoteAddress option, or add forwarded().";
const PROXY_ADDRESS =
  'requests seem to come through a proxy, so failed logins are counted by a header that may be made up. Add forwarded().';

/** `id` keeps these counts apart from others in the store. */
export function limitedCheck(
  owner: 'basic' | 'formLogin',
  id: string,
  verify: PasswordCheck,
  options: AttemptOptions | false = {},
): LimitedCheck {
  const check: PasswordCheck = (username, password, request) => checkPassword(verify, username, password, request);
  if (options === false)
    return { verify: check, response() {}, policy: { limitsAttempts: { requires: false } }, refusals: [] };
  checkOptions(`${owner} attempts`, options, {
    perUser: is.integer(1),
    perAddress: is.integer(1),
    windowMs: is.integer(1000),
    store: is.having(['reserve'], 'a store with the method reserve, such as redisStore(client)'),
  });
  const { perUser = 10, perAddress = 100, windowMs = 900_000, store } = options;
  const places = new Places(store ?? attemptsInMemory(), unavailableOnFailure(owner, 'Logins'));
  const reported = new Set<string>();
  /** Ends the attempt that only the request's outcome can judge. */
  const Undecided = key<(isOutage: boolean) => MaybePromise<void>>('login attempt');

  function reportOnce(request: RequestView, message: string): void {
    if (!reported.has(message)) request.report(new Error(`${owner}: ${message}`));
    reported.add(message);
  }

  /** The address comes first, so that one at its limit can add no keys. */
  function countsAt(place: string, user: string): [Count, Count] {
    return [
      { key: `${id} address ${place}`, limit: perAddress, windowMs, isTotal: true },
      { key: `${id} user ${place} ${user}`, limit: perUser, windowMs, isTotal: false },
    ];
  }

  function countsOf({ peer, claimed }: Origin, user: string): Count[] {
    if (peer !== undefined && claimed === undefined) return countsAt(peer, user);
    // What many clients have in common only slows guesses down, or any of them could lock the others out. It has room
    // for more than one client can use up.
    const shared = countsAt(`shared ${peer}`, user)
      .slice(peer === undefined ? 1 : 0)
      .map(({ limit, ...count }) => ({
        ...count,
        limit: claimed === undefined ? limit : 2 * limit,
        windowMs: Math.min(windowMs, MAX_WAIT_MS),
        isShared: true,
      }));
    return claimed === undefined ? shared : [...countsAt(`${claimed} via ${peer}`, user), ...shared];
  }

  function onShared(request: RequestView): void {
    if (request.remoteAddress === undefined) reportOnce(request, NO_ADDRESS);
  }

  function limited(username: string, password: string, request: RequestView): MaybePromise<Lookup> {
    // Most apps ignore a name's case. A store gets its hash, because it may be a password in the wrong field.
    const name = username.normalize('NFKC').toLowerCase();
    if (store === undefined) return attemptAs(name.slice(0, MAX_NAME_LENGTH), username, password, request);
    return andThen(digestOf(name), (user) => attemptAs(user, username, password, request));
  }

  function attemptAs(user: string, username: string, password: string, request: RequestView): MaybePromise<Lookup> {
    const origin = originOf(request);
    if (origin.claimed !== undefined) reportOnce(request, PROXY_ADDRESS);
    const isBasic = owner === 'basic';
    const attempt = { request, counts: countsOf(origin, user), repeated: isBasic ? password : undefined, onShared };
    return andThen(places.take(attempt), (settle) => {
      const { failures } = places;
      const before = request.get(Principal);
      function leaveUndecided(hasThrown: boolean): void {
        // A later authenticator may accept the same password.
        const decide = (isOutage: boolean): MaybePromise<void> =>
          settle(!isOutage && request.get(Principal) === before);
        request.set(Undecided, decide);
        // A client that has left gets no response, and learns nothing.
        request.defer(() => decide(hasThrown && request.signal.aborted));
      }
      // Guesses at many users hold no common place, so those that end after the limit is reached get no answer.
      const unlessLate = (found: Lookup): MaybePromise<Lookup> =>
        isBasic && places.failures !== failures ? places.refuseIfFull(attempt).then(() => found) : found;
      const answer = catching(
        () => andThen(check(username, password, request), unlessLate),
        () => leaveUndecided(true),
      );
      return andThen(answer, (found) =>
        andThen(isBasic && !isRight(found) ? leaveUndecided(false) : settle(!isRight(found)), () => found),
      );
    });
  }

  return {
    verify: limited,
    // An error may be an outage, or how this app says that a password is wrong. Only the status tells which.
    response: (request, { status }) => request.get(Undecided)?.(status >= 500),
    policy: {
      limitsAttempts: { requires: true },
      attempts: {
        perUser: { allows: perUser },
        perAddress: { allows: perAddress },
        windowMs: { requires: windowMs },
        store: store === undefined ? 'memory' : 'custom',
      },
    },
    refusals: [{ status: 429 }],
  };
}

function isRight(found: Lookup): boolean {
  return Boolean(found) && !isRefusal(found as object);
}
