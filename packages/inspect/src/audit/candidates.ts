// A version, a host name or another constraint is matched only in a real request, so all routes that may fit are named.

import { unescape } from 'node:querystring';
import type { GuardedHost, ListedRoute } from '@sluice/hosts';
import { mayOverlap, type Shape, shareMethod } from '@sluice/hosts/paths';
import { routesAhead } from './order.js';

export type Met = ReturnType<GuardedHost['forecast']>['middleware'][number];

/** Empty if no constraint has a say. `expected` is the route that the path alone leads to. */
export function candidatesFor(guarded: GuardedHost, method: string, path: string, expected: Met | undefined): Met[] {
  const asked: Shape = path
    .split('/')
    .flatMap((text) => (text === '' ? [] : { kind: 'literal', text: unescape(text) }));
  const isSettled = expected !== undefined && expected.listed.constraint === undefined;
  const rivals = isSettled ? [...(routesAhead(guarded).get(expected.listed) ?? []), expected.listed] : guarded.listed;
  const fitting = [...new Set(rivals)].filter(
    ({ place, shape }) => place.isRoute && shareMethod(place.method, method) && mayOverlap(shape, asked),
  );
  if (fitting.every(({ constraint }) => constraint === undefined)) return [];
  const passedBy = (listed: ListedRoute): ListedRoute['guardsAhead'] =>
    guarded
      .partialGuardsOf(listed)
      .filter((guard) => shareMethod(guard.method, method) && guard.shapes.some((shape) => mayOverlap(shape, asked)));
  return fitting.map((listed) => ({ listed, match: guarded.matchFor(listed.place, method, path, passedBy(listed)) }));
}
