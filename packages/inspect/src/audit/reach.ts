// Which of the app's routes can a request for a host's route take? The app's own router is asked, with example paths.
// Where examples cannot settle it, as between two regexes, the answer is that it can.

import type { App, AppDescription, RouteDescription, RouteInfo } from '@sluice/core';
import {
  hasLiteralsOf,
  hasRest,
  regexOf,
  type Shape,
  ShapeIndex,
  shapeOf,
  shareMethod,
  type ShapeStep,
  stepAt,
} from '@sluice/hosts/paths';
import { type Example, examplePaths, METHODS } from '../paths/examples.js';
import { templateKeyOf } from './policy.js';

/** A route of the app that passes requests on to a host's route. */
export interface Reach {
  readonly route: RouteDescription;
  readonly example?: Example;
  /** No request gets there with the path as the host spells it. */
  readonly isInOtherCase?: boolean;
}

interface Known {
  readonly route: RouteDescription;
  readonly shape: Shape;
  /** Equal for routes between which only media types choose. */
  readonly key: string;
}

type Segments = readonly (readonly ShapeStep[])[];

/** `tellsMethodsApart`: the host's router has chosen by the method, so a route of the app for another closes nothing. */
type ReachFinder = (method: string, shape: Shape, tellsMethodsApart?: boolean) => Reach[];

/** Whether this is the app's own answer to a method that a `passOn` route has closed. */
export function isClosedMethod(matched: RouteInfo | number): boolean {
  return matched === 405 || matched === 204;
}

/** The app's own route for a request that the host's router has matched. */
export function ownRouteInHost(app: App, { method, path }: Example): RouteDescription {
  const route = { method, path, rules: [], isUnder: () => true };
  return app.hostRoutes.describe({ route, method, path, params: {}, tellsMethodsApart: true });
}

export function reachFinder(app: App, { routes }: AppDescription): ReachFinder {
  const known = routes.map((route): Known => ({ route, shape: shapeOf(route.path), key: templateKeyOf(route) }));
  const byName = new Map(known.map((each) => [`${each.route.method} ${each.route.path}`, each]));
  const index = new ShapeIndex(known, ({ shape }) => shape);
  const deepest = known.reduce((most, { shape }) => Math.max(most, shape.length), 0);

  /** Undefined if other routes surely take all such requests. */
  function probe(
    target: Known,
    method: string,
    segments: Segments,
    nearRegex: boolean,
    byMethod: boolean,
  ): Reach | undefined {
    let isTaken = false;
    for (const path of examplePaths(segments)) {
      const first = app.match(method, path);
      const matched = byMethod && isClosedMethod(first) ? ownRouteInHost(app, { method, path }) : first;
      const winner = typeof matched === 'number' ? undefined : byName.get(`${matched.method} ${matched.path}`);
      if (winner?.key === target.key) return { route: target.route, example: { method, path } };
      isTaken ||= winner === undefined ? !(nearRegex && hasVariable(segments)) : takesAll(winner.shape, segments);
    }
    return isTaken ? undefined : { route: target.route };
  }

  function reachesOf(method: string, shape: Shape, byMethod: boolean): Reach[] {
    const overlapping = index.overlapping(shape);
    const nearRegex = overlapping.some((each) => each.shape.some(regexOf));
    return overlapping.flatMap((target) => {
      if (target.route.answeredBy !== 'host' || !shareMethod(method, target.route.method)) return [];
      for (const segments of commonSegments(target.shape, shape, deepest)) {
        for (const each of commonMethods(method, target.route.method)) {
          const reach = probe(target, each, segments, nearRegex, byMethod);
          if (reach !== undefined) return [reach];
        }
      }
      return [];
    });
  }

  return (method, shape, tellsMethodsApart = false) => {
    const asked = method === 'USE' ? '*' : method;
    const reaches = reachesOf(asked, shape, tellsMethodsApart);
    if (reaches.length > 0) return reaches;
    // A handler of the app takes the path as the host spells it, but a host may ignore letter case.
    return reachesOf(asked, shape.map(inOtherCase), tellsMethodsApart).map((reach) => ({
      ...reach,
      isInOtherCase: true,
    }));
  };
}

/** For each length that a path of both shapes can have, what each segment must fit. The app's spelling comes first. */
function* commonSegments(own: Shape, hosts: Shape, deepest: number): Generator<Segments> {
  const shortest = Math.max(...[own, hosts].map((shape) => shape.length - Number(hasRest(shape))));
  const longest = hasRest(own) && hasRest(hosts) ? Math.max(shortest, deepest) + 1 : shortest;
  for (let length = shortest; length <= longest; length++) {
    yield Array.from({ length }, (_, index) => [own, hosts].flatMap((shape) => stepAt(shape, index) ?? []));
  }
}

function commonMethods(hosts: string, own: string): readonly string[] {
  if (hosts === 'HEAD') return ['HEAD'];
  const named = own === '*' ? hosts : own;
  return named === '*' ? METHODS : named === 'GET' ? ['GET', 'HEAD'] : [named];
}

function hasVariable(segments: Segments): boolean {
  return segments.some((steps) => steps.every(({ kind }) => kind !== 'literal'));
}

/** Whether a shape that took one example takes every path of these segments. */
function takesAll(shape: Shape, segments: Segments): boolean {
  return segments.every((steps, index) => {
    const own = stepAt(shape, index);
    if (steps.some(({ kind }) => kind === 'literal')) return true;
    return (
      own?.kind !== 'literal' && (regexOf(own) === undefined || steps.some((step) => regexOf(step) === regexOf(own)))
    );
  });
}

function inOtherCase(step: ShapeStep): ShapeStep {
  if (step.kind !== 'literal') return step;
  const upper = step.text.toUpperCase();
  return { kind: 'literal', text: upper === step.text ? step.text.toLowerCase() : upper };
}

/** Whether a `passOn` route is the host's route in Sluice's spelling. */
export function standsFor({ path, declared }: RouteDescription, shape: Shape): boolean {
  return declared && isSpelledAlike(shapeOf(path), shape);
}

export function isSpelledAlike(one: Shape, other: Shape): boolean {
  return (
    one.length === other.length &&
    hasRest(one) === hasRest(other) &&
    hasLiteralsOf(one, other) &&
    hasLiteralsOf(other, one)
  );
}
