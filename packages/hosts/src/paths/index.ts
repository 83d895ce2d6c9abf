// For tools, and for teaching Sluice a framework: every host's patterns in one form.

export { type HostPath, ROOT, under } from './host-path.js';
export { type Dialect, readPattern } from './patterns.js';
export {
  hasLiteralsOf,
  hasRest,
  mayMatch,
  mayOverlap,
  ONE,
  REST,
  regexOf,
  type Shape,
  type ShapeStep,
  shapeOf,
  shareMethod,
  stepAt,
} from './shape.js';
export { ShapeIndex } from './shape-index.js';
