// Sluice's templates and every host's patterns are compared in one form: a list of what each segment may be.

import { compileRegex, parseTemplate, type Segment, type Variable } from '@sluice/core/http';

/** What one segment of a path may be. */
export type ShapeStep =
  | { readonly kind: 'literal'; readonly text: string }
  /** One segment. Without a regex, any. */
  | { readonly kind: 'one'; readonly regex?: string }
  /** Any number of segments, or none. Always the last step. */
  | { readonly kind: 'rest' };

/** A set of paths, segment by segment. */
export type Shape = readonly ShapeStep[];

/** Any one segment. */
export const ONE: ShapeStep = { kind: 'one' };
/** Any number of segments, or none. */
export const REST: ShapeStep = { kind: 'rest' };

const MATCHES_ANY_SEGMENT = /^(?:\.|\[\^\\?\/\])[+*]\??$/;

/**
 * The shape of one of Sluice's own templates.
 *
 * @example
 * shapeOf('/books/{id}');
 */
export function shapeOf(template: string): Shape {
  return parseTemplate(template).segments.flatMap(stepsOf);
}

function stepsOf(segment: Segment): ShapeStep[] {
  if (segment.kind === 'tail') return segment.mayBeEmpty ? [REST] : [ONE, REST];
  return [segment.kind === 'pattern' ? stepOf(segment.parts) : segment.kind === 'variable' ? ONE : segment];
}

/** The step for one segment's text and variables. */
export function stepOf(parts: readonly (string | Pick<Variable, 'regex'>)[]): ShapeStep {
  if (parts.every((part) => typeof part === 'string')) return { kind: 'literal', text: parts.join('') };
  const sources = parts.map((part) => {
    if (typeof part === 'string') return part.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
    return part.regex === undefined ? '.+' : parts.length === 1 ? part.regex : `(?:${part.regex})`;
  });
  const regex = sources.join('');
  return MATCHES_ANY_SEGMENT.test(regex) ? ONE : { kind: 'one', regex };
}

/**
 * Whether the shape ends in a wildcard.
 *
 * @example
 * hasRest(shapeOf('/files/{path:.*}'));
 */
export function hasRest(shape: Shape): boolean {
  return shape.at(-1)?.kind === 'rest';
}

/**
 * What the shape asks of the segment at an index. Undefined if its paths are all shorter.
 *
 * @example
 * stepAt(shapeOf('/books/{id}'), 1);
 */
export function stepAt(shape: Shape, index: number): ShapeStep | undefined {
  return shape[index] ?? (hasRest(shape) ? REST : undefined);
}

/**
 * The regex that a step's segment must fit, if it has one.
 *
 * @example
 * shapeOf('/books/{id:[0-9]+}').map(regexOf);
 */
export function regexOf(step: ShapeStep | undefined): string | undefined {
  return step?.kind === 'one' ? step.regex : undefined;
}

/**
 * Whether a segment may fit a step. Letter case is ignored, as many hosts do. Where a regex cannot be read, the
 * answer is yes.
 *
 * @example
 * mayMatch({ kind: 'one', regex: '[0-9]+' }, '7');
 */
export function mayMatch(step: ShapeStep, text: string): boolean {
  if (step.kind === 'literal') return step.text.toLowerCase() === text.toLowerCase();
  const regex = regexOf(step);
  try {
    return regex === undefined || compileRegex(`^(?:${regex})$`, 'i').test(text);
  } catch {
    return true;
  }
}

/**
 * Whether some path may fit both. Two regexes are taken to overlap.
 *
 * @example
 * mayOverlap(shapeOf('/books/{id}'), shapeOf('/{section}/new'));
 */
export function mayOverlap(a: Shape, b: Shape): boolean {
  for (let index = 0; index < Math.max(a.length, b.length); index++) {
    const [one, other] = [a[index], b[index]];
    if (one?.kind === 'rest' || other?.kind === 'rest') return true;
    if (one === undefined || other === undefined) return false;
    if (one.kind === 'literal' && !mayMatch(other, one.text)) return false;
    if (other.kind === 'literal' && !mayMatch(one, other.text)) return false;
  }
  return true;
}

/**
 * Whether `shape` spells out every literal of `other`, in its place.
 *
 * @example
 * hasLiteralsOf(shapeOf('/admin/users/{id}'), shapeOf('/admin'));
 */
export function hasLiteralsOf(shape: Shape, other: Shape): boolean {
  return other.every((step, index) => {
    const own = shape[index];
    return step.kind !== 'literal' || (own?.kind === 'literal' && mayMatch(own, step.text));
  });
}

/**
 * Whether two routes can take one request. A GET route answers HEAD too.
 *
 * @example
 * shareMethod('GET', '*');
 */
export function shareMethod(a: string, b: string): boolean {
  const asGet = (method: string): string => (method === 'HEAD' ? 'GET' : method);
  return a === '*' || b === '*' || asGet(a) === asGet(b);
}

/** As a router decodes it. Text that cannot be decoded stays as it is. */
export function decoded(text: string): string {
  if (!text.includes('%')) return text;
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The shape that only this path has. */
export function shapeOfPath(path: string): Shape {
  return path
    .split('/')
    .flatMap((text): ShapeStep[] => (text === '' ? [] : [{ kind: 'literal', text: decoded(text) }]));
}

/** Whether every path of `inner` surely fits `outer`. */
export function contains(outer: Shape, inner: Shape): boolean {
  const fits = outer.every((step, index) => {
    const own = inner[index];
    if (step.kind === 'rest') return true;
    if (own === undefined || own.kind === 'rest') return false;
    if (own.kind === 'literal') return mayMatch(step, own.text);
    return step.kind === 'one' && (step.regex === undefined || step.regex === own.regex);
  });
  return fits && (hasRest(outer) || outer.length === inner.length);
}

/** The more specific first. As in a router's tree, the first segment in which they differ decides. */
export function bySpecificity(a: Shape, b: Shape): number {
  const rankOf = (step: ShapeStep | undefined): number =>
    step === undefined || step.kind === 'literal' ? 0 : step.kind === 'rest' ? 3 : step.regex === undefined ? 2 : 1;
  for (let index = 0; index < Math.max(a.length, b.length); index++) {
    const difference = rankOf(a[index]) - rankOf(b[index]);
    if (difference !== 0) return difference;
  }
  return 0;
}
