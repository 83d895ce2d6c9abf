import { shapeOf } from '@sluice/hosts/paths';
import { keyOf } from '../audit/policy.js';
import { hostName } from '../audit/variants.js';
import { routeText } from '../audit/words.js';
import type { Example } from '../paths/examples.js';
import type { Snapshot, StoredArea, StoredHostRoute, StoredRoute } from '../snapshot/format.js';
import {
  added,
  type Change,
  changed,
  type Direction,
  type Finding,
  paired,
  removed,
  widestFirst,
  widestOf,
  without,
} from './change.js';
import { chainOf, compareFilters } from './filters.js';
import { compareHostRoutes } from './host-routes.js';
import { compareLimits, compareRoutes } from './routes.js';
import { goneRoute, newRoute, Routing, startsWith } from './routing.js';

interface Subject extends Pick<Change, 'listedAs'> {
  readonly route?: StoredRoute | StoredHostRoute;
}

/** Finds a request that takes a route of the app, or of the host, as it is now. */
export type ExampleFinder = (route: StoredRoute | StoredHostRoute) => Example | undefined;

/** Every difference, the wider first. What the older snapshot does not hold is not compared. */
export function compare(stored: Snapshot, taken: Snapshot, exampleOf: ExampleFinder = () => undefined): Change[] {
  const [before, after] = [new Routing(stored), new Routing(stored.version === 1 ? withoutCode(taken) : taken)];
  const about = (subject: string, findings: readonly Finding[], on: Subject = {}): Change[] =>
    findings.map(({ kind, text, direction, caller }) => {
      const example = caller === undefined || direction !== 'wider' ? undefined : on.route && exampleOf(on.route);
      const witness = example && `${example.method} ${example.path} by ${caller}: refused before, passes now`;
      return { subject, kind, text, direction, ...(witness && { witness }), listedAs: on.listedAs };
    });

  const known = new Set(stored.routes.map(routeText));
  const routes = paired(stored.routes, after.snapshot.routes, keyOf).map(({ was, is, either }) => {
    if (is === undefined) return { route: either, findings: [goneRoute(before, after, either)] };
    if (was === undefined) return { route: is, findings: [newRoute(before, after, is)] };
    return {
      route: is,
      stays: true,
      findings: [...compareMatching(was, is, known), ...compareRoutes(stored, was, after.snapshot, is)],
    };
  });
  const changedShapes = routes.filter(({ findings }) => findings.length > 0).map(({ route }) => shapeOf(route.path));
  // An area that comes or goes is as wide as what that does to its routes, and to what it leaves to the host.
  const directionUnder = (area: string): Direction =>
    widestOf(
      routes.flatMap(({ route, stays, findings }) =>
        (stays || route.isFallback) && findings.length > 0 && startsWith(shapeOf(route.path), area) ? findings : [],
      ),
    );
  const hostRoutes = compareHostRoutes(stored, taken);

  const changes = [
    ...routes.flatMap(({ route, stays, findings }) =>
      about(routeText(route), findings, { route, listedAs: stays ? routeText(route) : undefined }),
    ),
    ...hostRoutes.flatMap(({ route, stays, findings }) =>
      about(`The host's ${hostName(route)}`, findings, { route, listedAs: stays ? hostName(route) : undefined }),
    ),
    ...paired(stored.areas, taken.areas, ({ path }) => path).flatMap(({ was, is, either: { path } }) => {
      if (is === undefined)
        return about(`area ${path}`, [
          removed('is gone', after.cutOffBy(path).length > 0 ? 'wider' : directionUnder(path)),
        ]);
      if (was === undefined)
        return about(`area ${path}`, [
          added(`is new, with ${givenBy(is).join(', ') || 'nothing'}`, directionUnder(path)),
        ]);
      // What an area gives shows on its routes, with its direction.
      const isShownOnRoutes = changedShapes.some((shape) => startsWith(shape, path));
      return isShownOnRoutes ? [] : about(`area ${path}`, lostAndGained(givenBy(was), givenBy(is), 'narrower'));
    }),
    ...about('A request with no route', compareFilters(chainOf(stored), chainOf(after.snapshot)), { listedAs: '' }),
    ...about('The app', [
      ...compareLimits(stored.limits, taken.limits),
      ...lostAndGained(stored.mappers, taken.mappers, 'unknown'),
    ]),
  ];
  return widestFirst(changes);
}

/** Version 1 knew neither the functions that bindings carry, nor which filters use a binding. */
function withoutCode(snapshot: Snapshot): Snapshot {
  const routes = snapshot.routes.map((route) => ({
    ...route,
    bindings: route.bindings.map(({ code: _code, usedBy: _usedBy, ...binding }) => binding),
  }));
  return { ...snapshot, routes };
}

function compareMatching(was: StoredRoute, is: StoredRoute, known: ReadonlySet<string>): Finding[] {
  // A route that is new is told of as such.
  const overtaking = without(is.after ?? [], was.after ?? []).filter((other) => known.has(other));
  return [
    ...overtaking.map((other) => changed(`now comes after ${other}, which may take its requests`, 'unknown')),
    ...(was.closesOtherMethods && !is.closesOtherMethods
      ? [
          changed(
            "no longer keeps other methods on its path from the host's middleware, or from a host with no router to ask",
            'wider',
          ),
        ]
      : []),
  ];
}

function givenBy({ bindings, filters }: StoredArea): string[] {
  return [...bindings, ...filters.map((name) => `the filter ${name}`)];
}

function lostAndGained(before: readonly string[], after: readonly string[], direction: Direction): Finding[] {
  return [
    ...without(before, after).map((name) => removed(`lost ${name}`, direction)),
    ...without(after, before).map((name) => added(`gained ${name}`, direction)),
  ];
}
