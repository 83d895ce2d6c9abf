import {
  type Binding,
  binding,
  type BindingValue,
  type Filter,
  Priorities,
  type Problem,
  type RouteInfo,
} from '@sluice/core';
import { type Authenticator, type AuthenticatorFunction, authenticatorsIn, LISTED } from '../contract/authenticator.js';
import { badOption } from '../shared/options.js';
import { checkedList, type List, membersFor } from './authenticator-list.js';

export const OwnList: Binding<List> = binding('authenticateWith', {
  usedBy: 'authenticate()',
  enforced: true,
  describe: (list) => list.map(({ scheme }) => scheme).join(', '),
});

/**
 * Here `authenticate()` asks these authenticators in place of its own, and it asks them nowhere else. The nearest
 * binding wins, and `ignoreCredentials` wins over any. It closes no route: under `permitAll`, add `authenticated`.
 * Challenges, login redirects and audits follow this list. A filter that sets `Principal` by itself is not replaced.
 *
 * An authenticator with a `resource` must be in `authenticate`'s own list too, which serves the metadata. To keep it
 * off the other routes, give the app's `bindings` an `authenticateWith` for those.
 *
 * @example
 * const refreshTokens = bearer({ key: process.env.REFRESH_KEY, issuer: false, audience: false });
 * route('POST', '/refresh', { bindings: [authenticateWith(refreshTokens)] }, handler)
 */
export function authenticateWith(
  ...authenticators: readonly (
    | Authenticator
    | AuthenticatorFunction
    | readonly (Authenticator | AuthenticatorFunction)[]
  )[]
): BindingValue<readonly Authenticator[]> {
  const entries = authenticators.flat();
  if (entries.length === 0) {
    throw badOption(
      'authenticateWith: give one or more authenticators: authenticateWith(apiKey({ keys })). For none, use ignoreCredentials.',
    );
  }
  return OwnList.with(checkedList('authenticateWith', entries));
}

/** One for each list, so that a route with two `authenticate` filters runs it once. */
const filters = new WeakMap<List, Filter>();

/** The filter by which a route's own authenticators are started and checked, and see its responses. */
export function ownFilterOf(route: RouteInfo): Filter | undefined {
  // Not `route.get`, which would pass for enforcement where no `authenticate` runs.
  const list = route.bindings.find((bound) => bound.binding === OwnList)?.value as List | undefined;
  if (list === undefined) return undefined;
  if (!filters.has(list)) filters.set(list, filterFor(list));
  return filters.get(list);
}

/** Without that filter a protection could be missing, such as a limit on attempts or a reserved prefix. */
export function assertKnown(list: List): void {
  if (filters.has(list)) return;
  throw badOption(
    "authenticateWith: this route's authenticate() is only in a host's guard or a dynamic feature. Add it to providers.",
  );
}

function filterFor(list: List): Filter {
  const filter: Filter = {
    name: 'authenticate-with',
    priority: Priorities.AUTHENTICATION,
    ...membersFor(list),
    // `authenticate` does the asking. Without a hook this would be in no chain, and its needs would go unseen.
    request() {},
    checkApp: (all) => unservedIn(list, all),
    // The policy of `authenticate` states the list.
    describePolicy: () => ({ effect: 'neutral' }),
  };
  return Object.assign(filter, { [LISTED]: list });
}

/** Metadata is served before routing, where only a global filter runs. */
function unservedIn(list: List, all: readonly Filter[]): Problem[] {
  const served = authenticatorsIn(all.filter(({ preMatch }) => preMatch)).map(({ protects }) => protects?.resource);
  return list
    .flatMap(({ protects }) => (protects === undefined || served.includes(protects.resource) ? [] : protects))
    .map(({ resource }) => ({
      code: 'BAD_OPTION',
      message: `authenticateWith: nothing would serve the metadata of the resource ${resource}. Put its authenticator in authenticate([…]) too, and give the app's bindings an authenticateWith for the other routes.`,
    }));
}
