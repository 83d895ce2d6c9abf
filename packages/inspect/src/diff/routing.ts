// Routes and areas that come or go move requests from one route to another.

import { REST, type Shape, ShapeIndex, shapeOf, shareMethod } from '@sluice/hosts/paths';
import { NOBODY } from '../audit/access.js';
import { bindingText, routeText } from '../audit/words.js';
import type { Snapshot, StoredFilter, StoredRoute } from '../snapshot/format.js';
import { SCHEMA } from '../snapshot/settings.js';
import { newCaller } from './access.js';
import { added, type Direction, type Finding, removed, widestOf } from './change.js';
import { chainOf, namesIn } from './filters.js';
import { compareRoutes, guardedText } from './routes.js';

/** A snapshot, and which of its routes a path may take. */
export class Routing {
  readonly snapshot: Snapshot;
  readonly #index: ShapeIndex<StoredRoute>;

  constructor(snapshot: Snapshot) {
    this.snapshot = snapshot;
    this.#index = new ShapeIndex(snapshot.routes, ({ path }) => shapeOf(path));
  }

  /** Of any method. Of what is left to the host, not that of an area which a deeper one cuts off. */
  overlapping(shape: Shape): StoredRoute[] {
    const routes = this.#index.overlapping(shape);
    const enclosing = routes.filter((route) => route.isFallback && startsWith(shape, route.path));
    const innermost = enclosing.toSorted((a, b) => b.path.length - a.path.length)[0];
    return routes.filter((route) => route === innermost || !enclosing.includes(route));
  }

  /** Routes that reach under an area from outside it, which the area keeps from answering there. */
  cutOffBy(area: string): StoredRoute[] {
    return this.#index
      .overlapping([...shapeOf(area), REST])
      .filter((route) => !route.isFallback && !startsWith(shapeOf(route.path), area));
  }
}

/** By the router's own reading, in which letter case counts. */
export function startsWith(shape: Shape, prefix: string): boolean {
  return shapeOf(prefix).every(
    (step, index) => step.kind === 'rest' || JSON.stringify(step) === JSON.stringify(shape[index]),
  );
}

export function newRoute(before: Routing, after: Routing, route: StoredRoute): Finding {
  const carrying = route.bindings.length === 0 ? '' : `, with ${route.bindings.map(bindingText).join(', ')}`;
  const text = `is new, and ${guardedText(route)}${carrying}`;
  if (route.access?.admits === 'nobody' && !route.isFallback) return added(text, 'narrower');
  const sources = alternativesTo(before, route);
  if (sources.length === 0) return { ...added(text, 'wider'), caller: route.access && newCaller(NOBODY, route.access) };
  const [only] = sources;
  if (sources.length > 1 || !only?.isFallback || route.answeredBy !== 'host') {
    return added(text, route.answeredBy === 'host' ? 'unknown' : 'wider');
  }
  return { ...added(text, 'unknown'), ...moved(before.snapshot, only, after.snapshot, route) };
}

export function goneRoute(before: Routing, after: Routing, route: StoredRoute): Finding {
  const alternatives = alternativesTo(after, route);
  const successors = alternatives.filter(({ method }) => shareMethod(method, route.method));
  const [first] = successors;
  if (first === undefined) return removed('is gone', 'narrower');
  const moves = successors.map((successor) => moved(before.snapshot, route, after.snapshot, successor));
  // A route also refuses by its media types and by closing other methods, which a comparison of chains does not show.
  const isPlainMove =
    alternatives.length === 1 &&
    first.isFallback &&
    route.answeredBy === 'host' &&
    !route.closesOtherMethods &&
    route.consumes.length + route.produces.length === 0;
  const direction = widestOf(isPlainMove ? moves : [...moves, { direction: 'unknown' }]);
  return removed(`is gone, and ${routeText(first)} may take its requests`, direction);
}

/** The routes of the other snapshot that a route's requests may take. An area's own routes keep theirs. */
function alternativesTo(other: Routing, route: StoredRoute): StoredRoute[] {
  const shape = shapeOf(route.path);
  return other.overlapping(shape).filter((each) => !(route.isFallback && startsWith(shapeOf(each.path), route.path)));
}

/** Code can read the route and its parameters, so only without any is a move as safe as a change in place. */
function moved(
  before: Snapshot,
  was: StoredRoute,
  after: Snapshot,
  is: StoredRoute,
): { direction: Direction; caller?: string } {
  const findings = compareRoutes(before, was, after, is);
  const chain = chainOf(before, was);
  const runsCode =
    was.access === undefined ||
    was.access.checks !== undefined ||
    namesIn(chain).some((name) => mayReadPath(chain.filters?.[name]));
  return {
    direction: widestOf(runsCode ? [...findings, { direction: 'unknown' }] : findings),
    caller: findings.find(({ caller }) => caller)?.caller,
  };
}

/** A snapshot does not say which part of a request a schema checks. */
function mayReadPath({ code, settings }: StoredFilter = {}): boolean {
  return code !== undefined || JSON.stringify(settings ?? {}).includes(`"${SCHEMA}":`);
}
