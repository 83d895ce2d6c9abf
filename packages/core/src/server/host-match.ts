// What the engine makes of the choice of a host's router (R59).

import type { HostPlans, RoutePlan } from '../build/plan.js';
import type { Hook } from '../chain/hook.js';
import { parseWrittenTarget } from '../http/path.js';
import type { HostMatch, RouteInHost } from '../api/host-routes.js';
import { type Key, Principal, slotOf } from '../api/key.js';
import { Misuse } from '../api/problems.js';
import { isUpgrade, type Match, type Params, type Router } from '../routing/router.js';
import type { ServerRequest } from './request.js';

/** A host's route, ready to be taken. */
export interface Found {
  readonly plan: RoutePlan;
  readonly params: Params;
}

/** What is left to run before the host may go on to a second route. */
export class Rematch {
  readonly request: readonly Hook[];
  readonly aroundHandler: readonly Hook[];
  /** Makes it the request's route. Throws what makes that impossible. */
  readonly take: () => void;

  constructor(request: readonly Hook[], aroundHandler: readonly Hook[], take: () => void) {
    this.request = request;
    this.aroundHandler = aroundHandler;
    this.take = take;
  }
}

/** No template holds it, so a segment that starts with it can only be a variable's value. */
const NO_LITERAL = '\0';
const UNGUARDED: RouteInHost = { method: '*', path: '/', rules: [], isUnder: () => true };

/** Throws the 400 or 405 of a request that the host may not have, and the ConfigError of a route's bad rules. */
export function findInHost(request: ServerRequest, match: HostMatch): Found {
  const sent = request.match as Match<RoutePlan>;
  const { own, unshadowed } = ownMatches(request, match) ?? { own: sent, unshadowed: undefined };
  // What the path asks holds both as it was sent and as the host has rewritten it, shadowed or not.
  const asked = unshadowed === undefined ? sent.route : withRestrictions(request, UNGUARDED, unshadowed, sent.route);
  const plan = withRestrictions(request, match.route, own.route, asked);
  if (request.waiver !== undefined && request.plans.enforced.isRaisedBy(plan, own.route)) request.endWaiver();
  const isDeclared = own.route.isDeclared;
  const onlyHosts = own === sent && !isDeclared && match.route.rules.length > 0;
  const params = onlyHosts ? match.params : { ...sent.params, ...match.params, ...(isDeclared && own.params) };
  return {
    plan: plan.forUpgrades !== undefined && isUpgrade(request) ? plan.forUpgrades : plan,
    params: match.ambiguous === undefined ? params : withUnreadable(params, match.ambiguous, match.route),
  };
}

/** The guards of a route share one chain, so a name can have only one value. Most guards read none, and go on working. */
function withUnreadable(params: Params, names: readonly string[], { method, path }: RouteInHost): Params {
  const copy = { ...params };
  for (const name of names) {
    const get = (): never => {
      throw new Misuse(
        `At ${method} ${path}, "${name}" may be the route's parameter or that of a guard's mount. If both have it, rename one.`,
      );
    };
    Object.defineProperty(copy, name, { enumerable: false, get });
  }
  return copy;
}

function withRestrictions({ plans }: ServerRequest, route: RouteInHost, own: RoutePlan, other: RoutePlan): RoutePlan {
  const [plan, earlier] = [own.withExemptions, other.withExemptions];
  return plans.inHost.planFor(route, plan, earlier === plan ? undefined : earlier);
}

/** The app's own route for the request as the host reads it. Undefined if that is the one that it was sent to. */
function ownMatches(
  request: ServerRequest,
  match: HostMatch,
): { readonly own: Match<RoutePlan>; readonly unshadowed: RoutePlan | undefined } | undefined {
  const { target, kept } = request;
  // Nothing that is enforced depends on the route, or such a target would not have come this far.
  if (request.malformed !== undefined) return undefined;
  const isSent = (path: string): boolean => path === target.path || path === kept?.target.path;
  const written = isSent(match.path) ? match.path : canonicalPathOf(request, match.path);
  if (written === undefined) return undefined;
  const path = isSent(written) ? target.path : written;
  if (!match.tellsMethodsApart && !match.isPreflight) request.refuseOtherMethod(match.method, path);
  const shadowed = kept === undefined ? match.shadowed : undefined;
  const hasMoved = path !== target.path || match.method !== request.method;
  if (!hasMoved && shadowed === undefined) return undefined;
  const matchOf = (read: string): Match<RoutePlan> =>
    request.ask((router) => router.matchInHost(match.method, read, request));
  const ofPath = hasMoved ? matchOf(path) : (request.match as Match<RoutePlan>);
  if (shadowed === undefined) return { own: ofPath, unshadowed: undefined };
  const unshadowed = request.ask((router) => withItsAreas(request.plans.inHost, router, ofPath.route, path, shadowed));
  const found = matchOf(pathForAreas(path, shadowed));
  const params = Object.entries(found.params).map(([name, value]) => [name, value.replaceAll(NO_LITERAL, '')]);
  return { own: { ...found, params: Object.fromEntries(params) }, unshadowed };
}

/** All that a path asks of a route that shadows it. What is lifted under a shadowed segment is not lifted for that route. */
export function withItsAreas(
  inHost: HostPlans,
  router: Router<RoutePlan>,
  ofPath: RoutePlan,
  path: string,
  shadowed: readonly number[],
): RoutePlan {
  // No further than the innermost area, for the sender chooses how long a path is.
  const segments = path.split('/', router.areaOf(path).info.path.split('/').length);
  const prefixes = segments.map((_, at) => segments.slice(0, at + 1).join('/')).slice(Math.min(...shadowed) + 1);
  const areas = new Set(prefixes.toReversed().map((prefix) => router.areaOf(prefix)));
  return [...areas].reduce(
    (inner, area) => (inner === area ? area : inHost.planFor(UNGUARDED, area.withExemptions, inner.withExemptions)),
    ofPath,
  );
}

/** Undefined for a malformed one, if that is only reported. */
function canonicalPathOf({ plan, waiver }: ServerRequest, written: string): string | undefined {
  try {
    return parseWrittenTarget(written, plan.limits).path;
  } catch (refusal) {
    if (waiver?.waiveAnywhere(refusal)) return undefined;
    throw refusal;
  }
}

/** An open `/posts/latest` is not meant for the host's `/posts/:id`, so no literal may match a shadowed segment. */
export function pathForAreas(path: string, shadowed: HostMatch['shadowed']): string {
  if (shadowed === undefined) return path;
  return path
    .split('/')
    .map((segment, at) => (shadowed.includes(at - 1) ? NO_LITERAL + segment : segment))
    .join('/');
}

/** For a request that has passed a chain already. Undefined if that chain has said all there is to say. */
export function rematchFor(request: ServerRequest, match: HostMatch, mayTake: boolean): Rematch | undefined {
  try {
    return rematch(request, findInHost(request, match), mayTake);
  } catch (error) {
    return new Rematch([], [], () => {
      throw error;
    });
  }
}

function rematch(request: ServerRequest, { plan: next, params }: Found, mayTake: boolean): Rematch | undefined {
  const passed = request.plan as RoutePlan;
  const earlier = request.params;
  // A guard may have gone by a parameter. One that was missing has made it fail.
  const readable = (of: Params, name: string): unknown => Object.getOwnPropertyDescriptor(of, name)?.value;
  const hasOtherParams = Object.getOwnPropertyNames(params).some(
    (name) => Object.hasOwn(earlier, name) && readable(earlier, name) !== readable(params, name),
  );
  if (next === passed && !hasOtherParams)
    return void (mayTake && request.take({ plan: next, params: { ...earlier, ...params } }));
  const {
    plan,
    isStricter,
    forgetsCaller,
    request: hooks,
    aroundHandler,
  } = request.plans.inHost.sequelOf(passed, next);
  if (!isStricter && !hasOtherParams) return void (mayTake && request.take({ plan, params }));
  // What found nothing at first may find it now, after more of the host's middleware.
  const isUnset = (key: Key<unknown>): boolean =>
    request.get(key) === undefined || (forgetsCaller && slotOf(key) === slotOf(Principal));
  const due = hooks.filter(({ isDue, provides }) => isDue || provides.some(isUnset));
  return new Rematch(
    due.map(({ hook }) => hook),
    aroundHandler,
    () => {
      request.take({ plan, params });
      // A caller whom the first route's authenticator knew may be a stranger to the second's.
      if (forgetsCaller) request.set(Principal, undefined as never);
      for (const { provides } of due) for (const key of provides) request.set(key, undefined);
    },
  );
}
