import type { AppDescription, Problem } from '@sluice/core';
import { distance } from 'fastest-levenshtein';
import { hasLiteralsOf, REST, type Shape, shapeOf } from '../paths/shape.js';
import { ShapeIndex } from '../paths/shape-index.js';

const MOST_LETTERS = 2;

/** Areas under which nothing is written, while a route of the host is within two letters. */
export function misspeltAreas({ areas, routes }: AppDescription, hosts: readonly Shape[]): Problem[] {
  const paths = [...new Set(areas.map(({ path }) => path))];
  const declared = routes.filter((route) => route.declared).map(({ path }) => shapeOf(path));
  const spelled = new Set(paths.map((path) => textOf(shapeOf(path))));
  const written = new ShapeIndex([...hosts, ...declared], (shape) => shape);
  return paths.flatMap((path) => {
    const area = shapeOf(path);
    if (written.overlapping([...area, REST]).some((shape) => hasLiteralsOf(shape, area))) return [];
    const starts = hosts.map((shape) => shape.slice(0, area.length)).filter((start) => start.length === area.length);
    // One that has an area of its own is what its author meant, as with "/v1" beside "/v2".
    const near = starts
      .map(textOf)
      .find((text) => text !== undefined && !spelled.has(text) && isNear(textOf(area) as string, text));
    if (near === undefined) return [];
    const message = `area ${path} covers no route of the host, which has ${near}. Correct the path. If middleware or a wildcard serves it, declare a passOn route under it.`;
    return { code: 'MISSPELT_AREA', message };
  });
}

/** Undefined unless it is all literals. */
function textOf(shape: Shape): string | undefined {
  const texts = shape.flatMap((step) => (step.kind === 'literal' ? `/${step.text.toLowerCase()}` : []));
  return texts.length === shape.length ? texts.join('') : undefined;
}

/** "/ws" is no misspelling of "/me". */
function isNear(one: string, other: string): boolean {
  const others = other.split('/');
  const isAlike = (segment: string, at: number): boolean =>
    segment === others[at] ||
    distance(segment, others[at] as string) < Math.max(segment.length, others[at]?.length ?? 0);
  return distance(one, other) <= MOST_LETTERS && one.split('/').every(isAlike);
}
