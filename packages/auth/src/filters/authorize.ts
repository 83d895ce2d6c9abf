import { andThen, type Filter, type MaybePromise, Principal, Priorities, type RequestContext } from '@sluice/core';
import { refusal } from '@sluice/core/http';
import { BEARER } from '../contract/challenges.js';
import { FORBIDDEN, UNAUTHORIZED } from '../contract/refusals.js';
import { OwnScopeChallenge, triedFor, unauthorized } from '../contract/unauthorized.js';
import { refuseOptions } from '../shared/options.js';
import { scopesIn } from '../tokens/claims.js';
import { sendToLogin } from './login-page.js';
import { ACCESS_BINDINGS, type AccessPredicate, requirementsOf } from './requirements.js';
import { withStrictParams } from './strict-params.js';

/**
 * Enforces `permitAll`, `denyAll`, `authenticated`, `rolesAllowed`, `scopesRequired` and `allowIf`. A route with none of
 * them needs a signed-in caller, so a forgotten binding closes a route. A stranger gets 401, or a login page; a caller
 * who falls short gets 403.
 *
 * @example
 * createApp({ providers: [authenticate([bearer({ issuer, audience })]), authorize()] });
 */
export function authorize(): Filter;
export function authorize(options?: unknown): Filter {
  refuseOptions('authorize', options);
  return {
    name: 'authorize',
    priority: Priorities.AUTHORIZATION,
    needs: [Principal],
    reads: ACCESS_BINDINGS,
    guards: (route) => requirementsOf(route).admits !== 'anyone',
    describePolicy(route) {
      if (route === undefined) return { effect: 'restricts' };
      const { admits, roles, scopes, predicates, lifted } = requirementsOf(route);
      const asksMore = admits === 'nobody' || roles.length + scopes.length + predicates.length > 0;
      return {
        effect: 'restricts',
        callers: { admits, roles, scopes: scopes.map((scope) => [scope]), checks: predicates, lifted },
        contract: { refusals: [...(admits === 'signed-in' ? UNAUTHORIZED : []), ...(asksMore ? FORBIDDEN : [])] },
      };
    },
    request(request) {
      const { admits, roles, scopes, predicates } = requirementsOf(request.route);
      if (admits === 'anyone') return;
      if (admits === 'nobody') throw refusal(403, 'This resource is closed to everyone.');
      const principal = request.get(Principal);
      if (!principal) return askToSignIn(request);
      for (const allowed of roles) {
        if (!hasAny(principal.roles, allowed)) throw refusal(403, 'You lack a role that this resource needs.');
      }
      if (scopes.length > 0) checkScopes(scopes, principal, request);
      if (predicates.length > 0) return withStrictParams(request, () => checkFrom(0, predicates, principal, request));
    },
  };
}

function askToSignIn(request: RequestContext): void {
  const tried = triedFor(request);
  if (sendToLogin(request, tried)) return;
  const challenges = tried.map(({ challenge }) => challenge);
  const hint = request.headers.has('upgrade')
    ? ' An upgrade does on an open path too, unless that has includingUpgrades.'
    : '';
  throw unauthorized(`This resource needs credentials.${hint}`, challenges);
}

function hasAny(held: readonly string[], allowed: readonly string[]): boolean {
  for (let index = 0; index < held.length; index++) if (allowed.includes(held[index] as string)) return true;
  return false;
}

function checkScopes(needed: readonly string[], principal: Principal, request: RequestContext): void {
  const granted = scopesIn(principal.claims);
  if (needed.every((scope) => granted.includes(scope))) return;
  throw refusal(403, 'Your token lacks a scope that this resource needs.', {
    'www-authenticate': request.get(OwnScopeChallenge)?.(needed) ?? BEARER.insufficientScope(needed),
  });
}

function checkFrom(
  index: number,
  predicates: readonly AccessPredicate[],
  principal: Principal,
  request: RequestContext,
): MaybePromise<void> {
  if (index === predicates.length) return;
  return andThen((predicates[index] as AccessPredicate)(principal, request), (allowed: unknown) => {
    if (allowed === true) return checkFrom(index + 1, predicates, principal, request);
    if (!allowed) throw refusal(403, 'You may not access this resource.');
    // An empty list of rows is truthy too.
    throw new TypeError(
      `An allowIf of ${request.route.name} returned a truthy ${typeof allowed}. Return true or false.`,
    );
  });
}
