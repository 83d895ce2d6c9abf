// Express and Koa try their routes one by one. To look ahead of them in the same way would double that cost, and a scan,
// with a request for each route, would take time by the square of their number.

import { REST, type Shape, shapeOfPath } from '../paths/shape.js';
import { ShapeIndex } from '../paths/shape-index.js';
import type { Stop } from './framework.js';

/** Below this many layers, the index saves nothing. */
export const LONG_STACK = 24;
/** A path that every router splits into the same segments. */
const PLAIN = /^(?:\/[\w.~-]+)+$/;

const indexes = new WeakMap<
  object,
  { readonly length: number; readonly index: ShapeIndex<readonly [number, Shape]> }
>();

/** The places in `stack` of the layers that may take a path, in order. */
export function placesFor<Layer>(stack: readonly Layer[], shapesOf: (layer: Layer) => Shape[], path: string): number[] {
  let known = indexes.get(stack);
  if (known?.length !== stack.length) {
    const entries = stack.flatMap((layer, at) => shapesOf(layer).map((shape) => [at, shape] as const));
    known = { length: stack.length, index: new ShapeIndex(entries, ([, shape]) => shape) };
    indexes.set(stack, known);
  }
  const places = known.index.overlapping(shapeOfPath(path)).map(([at]) => at);
  return places.sort((a, b) => a - b).filter((at, index) => at !== places[index - 1]);
}

/** The stops in their order, without routes that cannot match the path. `kept` stays whether it can or not. */
export function stopsFitting(stops: readonly Stop[], path: string, kept?: Stop): readonly Stop[] {
  if (stops.length < LONG_STACK || !PLAIN.test(path)) return stops;
  const fitting = placesFor(stops, shapesOfStop, path).map((at) => stops[at] as Stop);
  return kept?.kind === 'route' && !fitting.includes(kept) ? stops : fitting;
}

function shapesOfStop({ kind, paths }: Stop): Shape[] {
  return kind === 'route' && paths.every(({ unlisted }) => !unlisted) ? paths.map(({ shape }) => shape) : [[REST]];
}
