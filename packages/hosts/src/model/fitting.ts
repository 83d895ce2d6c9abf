// Express and Koa try their routes one by one. To look ahead of them in the same way would double that cost.

import { shapeOfPath } from '../paths/shape.js';
import { ShapeIndex } from '../paths/shape-index.js';
import type { Stop } from './framework.js';

/** Fewer are quicker to try. */
const MIN_STOPS = 24;
/** A path that every router splits into the same segments. */
const PLAIN = /^(?:\/[\w.~-]+)*\/?$/;

interface Index {
  readonly length: number;
  readonly routes: ShapeIndex<{ readonly at: number }>;
  /** The places of all but the routes whose patterns are known. */
  readonly others: readonly number[];
}

/** Undefined for a list that was seen once, for a framework may make a new one each time. */
const indexes = new WeakMap<readonly Stop[], Index | undefined>();

/** The stops in their order, without routes that cannot match the path. `kept` stays whether it can or not. */
export function stopsFitting(stops: readonly Stop[], path: string, kept?: Stop): readonly Stop[] {
  const index = stops.length >= MIN_STOPS && PLAIN.test(path) ? indexOf(stops) : undefined;
  if (index === undefined) return stops;
  const places = [...index.others];
  const add = (at: number): void => void (at < 0 || places.includes(at) || places.push(at));
  for (const { at } of index.routes.overlapping(shapeOfPath(path))) add(at);
  if (kept?.kind === 'route') add(stops.indexOf(kept));
  return places.sort((a, b) => a - b).map((at) => stops[at] as Stop);
}

function indexOf(stops: readonly Stop[]): Index | undefined {
  const known = indexes.get(stops);
  if (known?.length === stops.length) return known;
  if (!indexes.has(stops)) return void indexes.set(stops, undefined);
  const isKnown = ({ kind, paths }: Stop): boolean => kind === 'route' && paths.every(({ unlisted }) => !unlisted);
  const routes = stops.flatMap((stop, at) => (isKnown(stop) ? stop.paths.map(({ shape }) => ({ at, shape })) : []));
  const others = stops.flatMap((stop, at) => (isKnown(stop) ? [] : at));
  const index = { length: stops.length, routes: new ShapeIndex(routes, ({ shape }) => shape), others };
  indexes.set(stops, index);
  return index;
}
