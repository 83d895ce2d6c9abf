// What the guards beside a host's route make of the app's chain. The engine is asked, as it is for a real request.

import type { App, HostMatch, RouteDescription } from '@sluice/core';
import { exampleFor, type GuardedHost, type ListedRoute } from '@sluice/hosts';
import { regexOf, shapeOf } from '@sluice/hosts/paths';
import { problemsOf } from '../base/failure.js';
import { type Example, pathsOfShape } from '../paths/examples.js';
import { keyOf, withUniqueNames } from './policy.js';
import { ownRouteInHost, type Reach, standsFor } from './reach.js';

/** One way to a host's route. */
export interface Approach extends Reach {
  /** What runs. It is `route` itself where no guard changes that. */
  readonly chain: RouteDescription;
  /** Where a guard is mounted that only some of the route's requests pass. */
  readonly behind?: string | undefined;
}

export function approachesOf(guarded: GuardedHost, listed: ListedRoute, reaches: readonly Reach[]): Approach[] {
  const { app } = guarded;
  const { place } = listed;
  const partial = guarded.partialGuardsOf(listed);
  return reaches
    .filter((reach) => !isForRival(guarded, listed, reach))
    .flatMap((reach) => {
      const { method, path } = reach.example ?? requestFor(app, listed, reach.route);
      return [undefined, ...partial].flatMap((guard) => {
        const match = guarded.matchFor(place, method, path, guard && [guard]);
        const chain = chainFor(app, match, reach.route);
        return chain === undefined ? [] : { ...reach, chain, behind: guard && `${guard.method} ${guard.path}` };
      });
    });
}

/**
 * What runs for a match that the app's route `own` leads to. Undefined if its guards have a fault, which lets no request
 * through. The host's check tells of it.
 */
export function chainFor(app: App, match: HostMatch, own: RouteDescription): RouteDescription | undefined {
  if (match.route.rules.length === 0 && (match.shadowed === undefined || !own.declared)) return own;
  try {
    return withUniqueNames(app.hostRoutes.describe(match));
  } catch (error) {
    if (problemsOf(error) === undefined) throw error;
    return undefined;
  }
}

/** A host that takes the most specific route never gives `/posts/latest` to `/posts/:id`. */
function isForRival(guarded: GuardedHost, { place, shape }: ListedRoute, { route, example }: Reach): boolean {
  if (!guarded.host.ranksRoutes || !place.isRoute || example === undefined || !route.declared) return false;
  if (standsFor(route, shape) || (route.method === '*' && place.method === '*')) return false;
  const rival = guarded.routeFor(example.method, example.path);
  return rival !== place && rival?.shapes.some((own) => standsFor(route, own) && !own.some(regexOf)) === true;
}

/** Where no path was found that fits both routes. The engine reads the path only to find the app's own. */
function requestFor(app: App, listed: ListedRoute, route: RouteDescription): Example {
  const general = exampleFor(listed);
  const method = route.method === '*' ? general.method : route.method;
  const leadsThere = (path: string): boolean => keyOf(ownRouteInHost(app, { method, path })) === keyOf(route);
  return { method, path: pathsOfShape(shapeOf(route.path)).find(leadsThere) ?? general.path };
}
