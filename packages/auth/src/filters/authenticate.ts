import {
  type Binding,
  binding,
  type Filter,
  isThenable,
  type MaybePromise,
  type Policy,
  Principal,
  Priorities,
  type RequestContext,
} from '@sluice/core';
import {
  type Authenticator,
  type AuthenticatorFunction,
  isRefusal,
  LISTED,
  nameSourcesIn,
  type Refusal,
  type Verdict,
} from '../contract/authenticator.js';
import { ReservedNames } from '../contract/names.js';
import type { Identity } from '../contract/identity.js';
import { metadataHook } from '../contract/protected-resource.js';
import { UNAUTHORIZED } from '../contract/refusals.js';
import { addTried, OwnScopeChallenge, unauthorized } from '../contract/unauthorized.js';
import { badOption, refuseOptions } from '../shared/options.js';
import { assertKnown, OwnList, ownFilterOf } from './authenticate-with.js';
import { checkedList, type List, membersFor } from './authenticator-list.js';

const WRONG_CREDENTIALS: Refusal = { refused: 'The credentials are not valid.' };
const RESERVED_NAME: Refusal = { refused: "The caller's name is not accepted here." };

/**
 * No authenticator runs on a route with this binding, so everyone there is a stranger, and an expired token does not
 * stand in the way. It opens nothing: give the route `permitAll` too.
 *
 * @example
 * route('POST', '/refresh', { bindings: [permitAll, ignoreCredentials] }, handler)
 */
export const ignoreCredentials: Binding<void> = binding('ignoreCredentials', { usedBy: 'authenticate()' });

/**
 * Asks each authenticator in turn who is calling, and sets `Principal` to the first answer. Wrong credentials are a 401
 * on every route, with each scheme's challenge. A request with no credentials goes on without a `Principal`: it is
 * `authorize()` that turns it away. A route with `authenticateWith` has that binding's authenticators asked instead.
 *
 * @example
 * createApp({ providers: [authenticate([bearer({ issuer, audience }), sessions]), authorize()] });
 */
export function authenticate(authenticators: readonly (Authenticator | AuthenticatorFunction)[]): Filter;
export function authenticate(authenticators: unknown, options?: unknown): Filter {
  refuseOptions('authenticate', options);
  if (!Array.isArray(authenticators) || authenticators.length === 0) {
    throw badOption('authenticate: give a list of one or more authenticators: authenticate([apiKey({ keys })]).');
  }
  const usual = checkedList('authenticate', authenticators);
  const reserved = new ReservedNames();

  function askFrom(list: List, start: number, request: RequestContext, refusal?: Refused): MaybePromise<void> {
    for (let index = start; index < list.length; index++) {
      const authenticator = list[index] as Authenticator;
      // Two issuers may share a scheme. Another scheme's credentials never make up for wrong ones.
      if (refusal !== undefined && authenticator.scheme !== refusal.scheme) continue;
      const verdict = authenticator.authenticate(request);
      if (verdict === undefined) continue;
      return isThenable(verdict)
        ? verdict.then((settled) => actOn(settled, list, index, request, refusal))
        : actOn(verdict, list, index, request, refusal);
    }
    if (refusal !== undefined) {
      const { scheme, reason } = refusal;
      const challenges = list.map((each) => (each.scheme === scheme && reason.challenge) || each.challenge);
      throw unauthorized(reason.refused, challenges);
    }
    addTried(request, list);
  }

  function actOn(
    verdict: Verdict,
    list: List,
    index: number,
    request: RequestContext,
    refusal?: Refused,
  ): MaybePromise<void> {
    if (verdict === undefined || verdict === null) return askFrom(list, index + 1, request, refusal);
    const { scheme, nameSource, scopeChallenge } = list[index] as Authenticator;
    const reason = refusalIn(verdict);
    if (reason !== undefined)
      return askFrom(list, index + 1, request, { scheme, reason: joined(refusal?.reason, reason) });
    const principal = reserved.named(nameSource, verdict as Identity, scheme, request);
    if (principal === undefined) return actOn(RESERVED_NAME, list, index, request, refusal);
    request.set(Principal, principal);
    // An earlier route's authenticator may have left its own.
    if (scopeChallenge !== request.get(OwnScopeChallenge)) request.set(OwnScopeChallenge, scopeChallenge);
  }

  const preMatch = metadataHook(usual.flatMap(({ protects }) => protects ?? []));
  const filter: Filter = {
    name: 'authenticate',
    priority: Priorities.AUTHENTICATION,
    provides: [Principal],
    reads: [ignoreCredentials, OwnList],
    request(request) {
      if (request.route.has(ignoreCredentials)) return;
      const own = request.route.get(OwnList);
      if (own !== undefined) assertKnown(own);
      return askFrom(own ?? usual, 0, request);
    },
    ...(preMatch && { preMatch }),
    ...membersFor(usual, ({ route }) => !route?.has(OwnList)),
    dynamicFeature: ownFilterOf,
    checkApp: (filters) => reserved.learn(nameSourcesIn(filters)),
    describePolicy: (route) => policyOf(route?.get(OwnList) ?? usual, route?.has(ignoreCredentials) ?? false),
  };
  return Object.assign(filter, { [LISTED]: usual });
}

function policyOf(list: List, isIgnored: boolean): Policy {
  const parts = list.map((each) => {
    const name = each.scheme;
    const { contract, ...policy }: Policy = each.describePolicy?.() ?? { authenticate: each.authenticate };
    const { credentials = [{ name }], refusals = UNAUTHORIZED } = contract ?? {};
    return { name, policy, credentials, refusals };
  });
  const asked = isIgnored ? [] : parts;
  return {
    ignoreCredentials: isIgnored || undefined,
    authenticators: { firstOf: parts.map(({ name, policy }) => ({ name, policy })) },
    contract: {
      credentials: asked.flatMap(({ credentials }) => credentials),
      refusals: asked.flatMap(({ refusals }) => refusals),
    },
  };
}

interface Refused {
  readonly scheme: string;
  readonly reason: Refusal;
}

/** Only the caller knows which of them the credentials were meant for, so it hears every reason. */
function joined(earlier: Refusal | undefined, later: Refusal): Refusal {
  if (earlier === undefined) return later;
  const refused = earlier.refused.includes(later.refused) ? earlier.refused : `${earlier.refused} ${later.refused}`;
  // One challenge stands for the scheme, and the longer says more: where to get a token, say.
  const { challenge } = (earlier.challenge ?? '').length > (later.challenge ?? '').length ? earlier : later;
  return { refused, challenge };
}

function refusalIn(verdict: NonNullable<Verdict>): Refusal | undefined {
  if (verdict === false) return WRONG_CREDENTIALS;
  return isRefusal(verdict) ? verdict : undefined;
}
