// When a chain is due (R59). A route's chain runs before the route. Middleware is harder: nothing tells helmet from a
// mounted handler. So it runs ahead of a chain only on the way to something else, and what it answers is held for one.

import type { RequestView } from '@sluice/core';
import type { Place } from './place.js';
import type { Step } from './step.js';
import type { Way } from './way.js';

/** What the rules below ask of a request. */
export interface Situation {
  readonly hasBody: boolean;
  /** A GET, HEAD or OPTIONS, which changes nothing. */
  readonly isSafe: boolean;
  readonly isPreflight: boolean;
  /** Whether any chain has run. */
  readonly isJudged: boolean;
  readonly hasRules: boolean;
  /** Whether a filter reads the host's user. */
  readonly needsContext: boolean;
  readonly way: Way;
  /** For a preflight: the route that it asks about. */
  readonly askedRoute: Place | undefined;
}

/** Whose chain must have passed before a middleware runs. */
export function dueAt(step: Step, request: Situation): Step | undefined {
  const { place } = step;
  const { role } = place.stop;
  if (role === 'headers' && !place.isBehindGuard) return undefined;
  if (role === 'handler' || (role === 'files' && place.isBehindGuard)) return step;
  // An area may close this path to it. A file server changes nothing, so it is enough to hold its answer.
  if (place.isOpened)
    return place.isEverywhere && (role === 'files' || request.way.route?.place.isEverywhere === false)
      ? undefined
      : step;
  if (mayRunAhead(place, request)) return undefined;
  const target = request.way.route ?? request.way.opened;
  if (target === undefined) return step;
  const isOnTheWay =
    role === 'headers' || place.leadsTo(target.place) || (place.isEverywhere && (request.isSafe || role === 'parser'));
  // With no guard on either, they have one chain.
  return isOnTheWay || place.rules.length + target.place.rules.length === 0 ? target : step;
}

function mayRunAhead({ stop: { role }, isEverywhere, isBehindGuard }: Place, request: Situation): boolean {
  const { needsContext, hasBody, isPreflight } = request;
  if (!isEverywhere || isBehindGuard || request.isJudged || !(request.hasRules || needsContext)) return false;
  if (hasBody && (isPreflight || (role === 'parser' && !needsContext))) return false;
  const { way } = request;
  const route = (isPreflight ? request.askedRoute : undefined) ?? way.route?.place;
  if (route !== undefined && (!route.isEverywhere || role === 'hooks')) return true;
  if (needsContext && (way.needsSession || role === 'session' || role === 'hooks')) return true;
  return request.isSafe && (needsContext || way.opened !== undefined || route?.isOpen === true);
}

const warned = new WeakSet<object>();

/** Such middleware may be a handler, so the chain cannot wait for the session. Signed-in users get a 401 with no other sign. */
export function warnIfAheadOfSession(place: Place, due: Step, request: Situation, context: RequestView): void {
  if (warned.has(place.stop) || !due.place.isRoute || due.place.isOpen || !request.way.hasSession) return;
  warned.add(place.stop);
  context.report(
    new Error(
      `The chain of ${due.place.method} ${due.place.path} runs before the middleware "${place.stop.name || 'anonymous'}" at ${place.path}, and so before a session is loaded: hostUser may find nobody. Mount the session first.`,
    ),
  );
}

/** Whose chains a middleware's answer must pass: its own, and the route's that it may stand for, as a cached one does. */
export function ownersOf(step: Step, status: number, request: Situation): Step[] {
  const { place } = step;
  const { role } = place.stop;
  const route = place.isOpened || role === 'files' || role === 'handler' ? undefined : request.way.route;
  if (route === undefined) return [step];
  const isRoutes = route.place.isLiteral || (status >= 400 && !route.place.isWildcard);
  return isRoutes && place.leadsTo(route.place) ? [route] : [step, route];
}
