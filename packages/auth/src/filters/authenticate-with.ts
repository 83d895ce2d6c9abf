import {
  type Binding,
  binding,
  type BindingValue,
  ConfigError,
  dynamicFeature,
  type Feature,
  type Filter,
  feature,
  Priorities,
} from '@sluice/core';
import { type Authenticator, type AuthenticatorFunction, LISTED } from '../contract/authenticator.js';
import { metadataHook, type ProtectedResource } from '../contract/protected-resource.js';
import { badOption, refuseOptions } from '../shared/options.js';
import { checkedList, type List, membersFor } from './authenticator-list.js';

export const OwnList: Binding<List> = binding('authenticateWith', {
  usedBy: 'authenticate()',
  enforced: true,
  describe: (list) => list.map(({ scheme }) => scheme).join(', '),
});

/**
 * Here `authenticate()` asks these authenticators in place of its own, and it asks them nowhere else. The nearest
 * binding wins. One with `response`, `needs`, `protects` or a `namePrefix` also takes `routeAuthenticators()`.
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

/** Marks the one global filter of `routeAuthenticators`. */
const OF_FEATURE = Symbol('routeAuthenticators');

export function hasRouteAuthenticators(filters: readonly Filter[]): boolean {
  return filters.some((filter) => OF_FEATURE in filter);
}

/**
 * Makes the authenticators of every `authenticateWith` known before the first request. They then start with the app,
 * their names are checked and reserved, their metadata is served, and their routes get their `needs` and `response`.
 *
 * @example
 * createApp({
 *   providers: [authenticate([bearer({ issuer, audience })]), routeAuthenticators(), authorize()],
 *   routes: [route('GET', '/account', { bindings: [authenticateWith(sessions)] }, handler)],
 * });
 */
export function routeAuthenticators(): Feature;
export function routeAuthenticators(options?: unknown): Feature {
  refuseOptions('routeAuthenticators', options);
  const attached = new Map<List, Filter>();
  const resources: ProtectedResource[] = [];
  let serveMetadata: Filter['preMatch'];
  let ofApp: readonly Filter[] = [];

  function filterFor(list: List): Filter {
    const known = attached.get(list);
    if (known !== undefined) return known;
    const members = membersFor(list);
    const filter = {
      name: 'authenticate-with',
      priority: Priorities.AUTHENTICATION,
      ...members,
      // `authenticate` does the asking. Without a hook this would be in no chain, and its needs would go unseen.
      request() {},
      // The policy of `authenticate` states the list.
      describePolicy: () => ({ effect: 'neutral' as const }),
      [LISTED]: list,
    };
    // A host's route turns up after `createApp` has compared the sources of names, so they are compared again.
    const all = [...ofApp, ...attached.values(), filter];
    const problems = ofApp.flatMap((each) => ((LISTED in each || 'nameSource' in each) && each.checkApp?.(all)) || []);
    if (problems.length > 0) throw new ConfigError([...new Map(problems.map((each) => [each.message, each])).values()]);
    resources.push(...list.flatMap(({ protects }) => protects ?? []));
    serveMetadata = metadataHook(resources);
    attached.set(list, filter);
    return filter;
  }

  const global = {
    name: 'route-authenticators',
    priority: Priorities.AUTHENTICATION,
    preMatch: (request) => serveMetadata?.(request),
    checkApp(filters) {
      ofApp = filters;
      return [];
    },
    describePolicy: () => ({ effect: 'neutral', contract: { rewrites: [] } }),
  } satisfies Filter;
  const perRoute = dynamicFeature('routeAuthenticators', (route) => {
    // Not `route.get`, which would pass for enforcement where no `authenticate` runs.
    const nearest = route.bindings.find((bound) => bound.binding === OwnList);
    return nearest && filterFor(nearest.value as List);
  });
  return feature('routeAuthenticators', { providers: [Object.assign(global, { [OF_FEATURE]: true }), perRoute] });
}
