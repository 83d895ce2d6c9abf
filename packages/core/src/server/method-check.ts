import type { RoutePlan } from '../build/plan.js';
import { refusal } from '../http/error.js';
import type { HostRequest } from '../api/adapter.js';
import type { Match, Router } from '../routing/router.js';
import { findsUnjudged } from './kept-target.js';
import type { ServerRequest } from './request.js';

/** Throws the 400 for a method with a stricter policy on this path. Undefined when there is no such method. */
export function methodChecker(request: ServerRequest): HostRequest['checkMethod'] {
  const { plans, waiver } = request;
  if (!hasStricterMethod(request, waiver === undefined ? plans.router : plans.enforced.strict, undefined))
    return undefined;
  const allowed = new Set([request.method, '']);
  return (named) => {
    // Hosts trim a value in their own ways.
    const other = /[!-~]+/.exec(String(named).toUpperCase())?.[0] ?? '';
    if (allowed.has(other)) return;
    request.ask((router) => {
      if (!hasStricterMethod(request, router, other)) return;
      throw refusal(400, 'The request names another method, which has a different policy. Send it with that method.');
    });
    allowed.add(other);
  };
}

/** With no method, whether any is. */
export function hasStricterMethod(
  { match, target, kept, malformed }: ServerRequest,
  router: Router<RoutePlan>,
  method: string | undefined,
): boolean {
  const { route, siblings, isUnambiguous } = match as Match<RoutePlan>;
  if ((isUnambiguous && kept === undefined) || malformed !== undefined) return false;
  const { hostReadings } = router;
  const lists = kept === undefined ? [[target.path]] : [[target.path], kept.otherReadings, kept.alsoAs];
  if (lists.some((paths) => hostReadings.findsStricter(method, paths, route, siblings))) return true;
  return kept !== undefined && findsUnjudged(hostReadings, method, target.path, match as Match<RoutePlan>, kept);
}
