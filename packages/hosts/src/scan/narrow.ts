// Express and Koa try their routes one by one, so a request for each would take time by the square of their number.

import { type Shape, shapeOfPath } from '../paths/shape.js';
import { ShapeIndex } from '../paths/shape-index.js';

/** Below this many layers, the index saves nothing. */
export const LONG_STACK = 64;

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
  return [...new Set(known.index.overlapping(shapeOfPath(path)).map(([at]) => at))].sort((a, b) => a - b);
}
