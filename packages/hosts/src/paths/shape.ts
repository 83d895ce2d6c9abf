// Sluice's templates and every host's patterns are compared in one form: a list of what each segment may be.

import { compileRegex, parseTemplate, type Segment, type Variable } from '@sluice/core/http';

export type Step =
  | { readonly kind: 'literal'; readonly text: string }
  /** One segment. Without a regex, any. */
  | { readonly kind: 'one'; readonly regex?: string }
  /** Any number of segments, or none. Always the last step. */
  | { readonly kind: 'rest' };

export type Shape = readonly Step[];

export const ONE: Step = { kind: 'one' };
export const REST: Step = { kind: 'rest' };

const MATCHES_ANY_SEGMENT = /^(?:\.|\[\^\\?\/\])[+*]\??$/;

export function shapeOf(template: string): Shape {
  return parseTemplate(template).segments.flatMap(stepsOf);
}

function stepsOf(segment: Segment): Step[] {
  if (segment.kind === 'tail') return segment.mayBeEmpty ? [REST] : [ONE, REST];
  return [segment.kind === 'pattern' ? stepOf(segment.parts) : segment.kind === 'variable' ? ONE : segment];
}

/** The step for one segment's text and variables. */
export function stepOf(parts: readonly (string | Pick<Variable, 'regex'>)[]): Step {
  if (parts.every((part) => typeof part === 'string')) return { kind: 'literal', text: parts.join('') };
  const sources = parts.map((part) => {
    if (typeof part === 'string') return part.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
    return part.regex === undefined ? '.+' : parts.length === 1 ? part.regex : `(?:${part.regex})`;
  });
  const regex = sources.join('');
  return MATCHES_ANY_SEGMENT.test(regex) ? ONE : { kind: 'one', regex };
}

export function hasRest(shape: Shape): boolean {
  return shape.at(-1)?.kind === 'rest';
}

/** What the shape asks of the segment at an index. Undefined if its paths are all shorter. */
export function stepAt(shape: Shape, index: number): Step | undefined {
  return shape[index] ?? (hasRest(shape) ? REST : undefined);
}

export function regexOf(step: Step | undefined): string | undefined {
  return step?.kind === 'one' ? step.regex : undefined;
}

/** Letter case is ignored, as many hosts do. Where a regex cannot be read, the answer is yes. */
export function mayMatch(step: Step, text: string): boolean {
  if (step.kind === 'literal') return step.text.toLowerCase() === text.toLowerCase();
  const regex = regexOf(step);
  try {
    return regex === undefined || compileRegex(`^(?:${regex})$`, 'i').test(text);
  } catch {
    return true;
  }
}

/** Whether some path may fit both. Two regexes are taken to overlap. */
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

/** Whether `shape` spells out every literal of `other`, in its place. */
export function hasLiteralsOf(shape: Shape, other: Shape): boolean {
  return other.every((step, index) => {
    const own = shape[index];
    return step.kind !== 'literal' || (own?.kind === 'literal' && mayMatch(own, step.text));
  });
}

/** Whether two routes can take one request. A GET route answers HEAD too. */
export function shareMethod(a: string, b: string): boolean {
  const asGet = (method: string): string => (method === 'HEAD' ? 'GET' : method);
  return a === '*' || b === '*' || asGet(a) === asGet(b);
}

/** As a router decodes it. Text that cannot be decoded stays as it is. */
export function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The shape that only this path has. */
export function shapeOfPath(path: string): Shape {
  return path.split('/').flatMap((text): Step[] => (text === '' ? [] : [{ kind: 'literal', text: decoded(text) }]));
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
