// What a hook may need to know of its place in the chain.

import type { Plan, RoutePlan } from '../build/plan.js';
import type { Hook } from '../chain/hook.js';
import { ownerOf } from '../api/filter.js';
import type { ServerRequest } from './request.js';

/** Whether a filter that `guards` the request's route has a hook still to run. `hooksLeft` are of the current phase. */
export function hasGuardAhead(request: ServerRequest, hooksLeft: readonly Hook[]): boolean {
  if (request.match !== undefined) return hasGuard(request.plan as RoutePlan, hooksLeft);
  // Only the host's router knows which of its guards the request will meet.
  const mayMeetRules = request.incoming.hostRouter?.hasRules === true;
  return request
    .routesFor(request.method)
    .some((route) => (mayMeetRules && route.passesOn) || hasGuard(route, [...hooksLeft, ...route.chain.request]));
}

function hasGuard({ guards, chain }: RoutePlan, hooks: readonly Hook[]): boolean {
  const isGuard = ({ owner }: Hook): boolean => guards.includes(owner as object);
  return hooks.some(isGuard) || chain.aroundHandler.some(isGuard);
}

/** A hook's `this` is the filter as it was written, which `configure` may have renamed since. */
export function nameInChain({ chain }: Plan, filter: { readonly name: string }): string {
  const hooks: Hook[] = Object.values(chain).flat();
  return hooks.find(({ owner }) => ownerOf(owner as object) === ownerOf(filter))?.name ?? filter.name;
}
