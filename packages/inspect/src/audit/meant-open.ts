// The unguarded rows that `check` accepts without being told.

import type { Bound, RouteDescription } from '@sluice/core';
import type { ListedRoute } from '@sluice/hosts';
import { hasRest, shapeOf } from '@sluice/hosts/paths';
import { mayStandFor } from './allowances.js';
import type { Row } from './audit.js';
import { fileOf } from './function-internals.js';
import { isUnguarded } from './policy.js';

const PERMIT_ALL = 'permitAll';

/** Their middleware answers with nothing of the app's: at most with an error, or to a preflight. */
const PASSING_PACKAGES = [
  'helmet',
  'cors',
  'body-parser',
  'cookie-parser',
  'compression',
  'morgan',
  'koa-helmet',
  '@koa/cors',
  '@fastify/helmet',
  '@fastify/cors',
  'hono/dist/(?:cjs/)?middleware/(?:secure-headers|cors|logger|request-id)',
];
const IN_PASSING_PACKAGE = new RegExp(`/node_modules/(?:${PASSING_PACKAGES.join('|')})/(?!node_modules/)`);
const IN_KOA_ROUTER = /\/node_modules\/(?:@koa\/|koa-)router\/(?!node_modules\/)/;

export function isMeantOpen(row: Row): boolean {
  const { hostRoute } = row;
  if (hostRoute === undefined) return hasOwnPermit(row);
  const { listed, isAheadOfApp, through } = hostRoute;
  const holdsForAll = (test: (each: ListedRoute) => boolean): boolean => listed.length > 0 && listed.every(test);
  const isPermitted = (): boolean =>
    holdsForAll(hasOwnGuard) ||
    through.every(({ route, chain }) => !isUnguarded(chain) || (hasOwnPermit(route) && mayStandFor(route, row)));
  return (!isAheadOfApp && isPermitted()) || holdsForAll((each) => each.isForErrors || onlyPassesOn(each));
}

/** One on a group, an area, a router or a wildcard that is passed on also opens whatever is added there later. */
function hasOwnPermit(route: RouteDescription): boolean {
  return !isWildcardToHost(route) && route.bindings.some(({ name, from }) => name === PERMIT_ALL && from === 'route');
}

/** A `passOn` route for all paths under a prefix. */
export function isWildcardToHost({ answeredBy, declared, path }: RouteDescription): boolean {
  return answeredBy === 'host' && declared && hasRest(shapeOf(path));
}

function hasOwnGuard({ place: { isOpened, rules } }: ListedRoute): boolean {
  const isPermit = (bound: Bound): boolean => ('binding' in bound ? bound.binding : bound).name === PERMIT_ALL;
  // Middleware has no guard of its own, but the nearest may have been mounted for it alone.
  return rules.slice(0, isOpened ? 2 : 1).some(({ bindings }) => bindings.some(isPermit));
}

/** By the file that the function is written in. Its name proves nothing, and nor does a request that it has passed on. */
function onlyPassesOn({ place: { isRoute, stop } }: ListedRoute): boolean {
  const file = (!isRoute && typeof stop.handler === 'function' && fileOf(stop.handler)) || '';
  // Of the functions of Koa's router, only `allowedMethods()` has this role.
  return IN_PASSING_PACKAGE.test(file) || (stop.role === 'headers' && IN_KOA_ROUTER.test(file));
}
