import {
  type Binding,
  binding,
  type BindingValue,
  type HandlerContext,
  type MaybePromise,
  type Principal,
  type RouteInfo,
} from '@sluice/core';
import { is } from '@sluice/core/options';
import { aScope, badOption } from '../shared/options.js';

/** Decides whether a signed-in caller may make this request. */
export type AccessPredicate = (principal: Principal, request: HandlerContext) => MaybePromise<boolean>;

const REQUIREMENT = { usedBy: 'authorize()', enforced: true, widens: false };
const Roles = binding<readonly string[]>('rolesAllowed', { ...REQUIREMENT, describe: (roles) => roles.join(', ') });
const Scopes = binding<readonly string[]>('scopesRequired', { ...REQUIREMENT, describe: (scopes) => scopes.join(' ') });
const Predicate = binding<AccessPredicate>('allowIf', REQUIREMENT);

/**
 * The caller must be signed in. That is the default, so it is for the closed parts of an app, an area or a group that
 * has `permitAll`.
 *
 * @example
 * area('/account', { bindings: [authenticated] })
 */
export const authenticated: Binding<void> = binding('authenticated', REQUIREMENT);

const REQUIREMENTS: readonly Binding<unknown>[] = [authenticated, Roles, Scopes, Predicate];

/** Opens a route to strangers, and lifts the `authenticated`, `rolesAllowed`, `scopesRequired` and `allowIf` of the groups, areas and app around it. */
export const permitAll: Binding<void> = binding('permitAll', { usedBy: 'authorize()', lifts: REQUIREMENTS });

/** Answers everyone with 403. Nothing lifts it. */
export const denyAll: Binding<void> = binding('denyAll', REQUIREMENT);

export const ACCESS_BINDINGS: readonly Binding<unknown>[] = [permitAll, denyAll, ...REQUIREMENTS];

/**
 * The caller must have at least one of these roles. To ask for two roles, bind it twice.
 *
 * @example
 * area('/admin', { bindings: [rolesAllowed('admin', 'owner')] })
 */
export function rolesAllowed(...roles: readonly string[]): BindingValue<readonly string[]> {
  if (roles.length === 0 || !roles.every(is.string.test)) {
    throw badOption(
      "rolesAllowed: give one or more role names: rolesAllowed('admin', 'editor'). For nobody, use denyAll.",
    );
  }
  return Roles.with(Object.freeze(roles));
}

/**
 * The caller's token must have been granted every one of these OAuth scopes, in its `scope` or `scp` claim. The 403
 * names them, so that the client can ask for a better token.
 *
 * @example
 * route('DELETE', '/books/{id}', { bindings: [scopesRequired('books:write')] }, handler)
 */
export function scopesRequired(...scopes: readonly string[]): BindingValue<readonly string[]> {
  if (scopes.length === 0 || !scopes.every(aScope.test)) {
    throw badOption(`scopesRequired: each argument must be ${aScope.wanted}: scopesRequired('read', 'write').`);
  }
  return Scopes.with(Object.freeze(scopes));
}

/**
 * The caller must be signed in and pass this check, which runs after those of roles and scopes. It may be async, and
 * may read the body. Several checks run from the outermost in. `false` is a 403. A truthy value that is not `true` is a
 * 500, and so is reading a parameter that the route lacks: where only some routes have one, ask
 * `'org' in request.params`.
 *
 * @example
 * const isOwner = allowIf((principal, request) => principal.name === request.param('user'));
 */
export function allowIf(predicate: AccessPredicate): BindingValue<AccessPredicate> {
  if (typeof predicate !== 'function') {
    throw badOption(
      "allowIf: give a function: allowIf((principal, request) => principal.name === request.param('user')).",
    );
  }
  return Predicate.with(predicate);
}

/** What a route's bindings ask of a caller, taken together. */
export interface Requirements {
  readonly admits: 'anyone' | 'nobody' | 'signed-in';
  /** The caller needs one role from each list. */
  readonly roles: readonly (readonly string[])[];
  /** The caller needs all of these. */
  readonly scopes: readonly string[];
  /** Outermost first, so that a route's check can rely on its area's. */
  readonly predicates: readonly AccessPredicate[];
  /** The requirements further out that `permitAll` cancels here. */
  readonly lifted: RouteInfo['bindings'];
}

const known = new WeakMap<RouteInfo, Requirements>();

export function requirementsOf(route: RouteInfo): Requirements {
  let requirements = known.get(route);
  if (requirements === undefined) known.set(route, (requirements = combineBindings(route)));
  return requirements;
}

function combineBindings(route: RouteInfo): Requirements {
  // Not `route.has`: asked by a login's dynamic feature, it would pass for enforcement, and the app would build unguarded.
  if (route.bindings.some((bound) => bound.binding === denyAll))
    return { admits: 'nobody', roles: [], scopes: [], predicates: [], lifted: [] };
  const permit = route.bindings.find((bound) => bound.binding === permitAll);
  // A requirement written beside permitAll contradicts it, and the stricter of the two holds.
  const holding = route.bindings.filter(({ depth }) => permit === undefined || depth <= permit.depth);
  holding.sort((a, b) => b.depth - a.depth);
  const valuesOf = <T>(wanted: Binding<T>): T[] =>
    holding.filter((bound) => bound.binding === wanted).map((bound) => bound.value as T);
  // Copied, because engines walk frozen arrays slowly.
  const roles = valuesOf(Roles).map((list) => [...list]);
  const scopes = [...new Set(valuesOf(Scopes).flat())];
  const predicates = valuesOf(Predicate);
  const lifted = route.bindings.filter((bound) => !holding.includes(bound) && REQUIREMENTS.includes(bound.binding));
  const open = permit !== undefined && !holding.some((bound) => REQUIREMENTS.includes(bound.binding));
  return { admits: open ? 'anyone' : 'signed-in', roles, scopes, predicates, lifted };
}
