import { hasRest, mayMatch, ONE, regexOf, type Shape, type ShapeStep } from '@sluice/hosts/paths';
import { exampleValues } from '@sluice/testing';

/** A request line. */
export interface Example {
  readonly method: string;
  readonly path: string;
}

/** Several, for a more specific route may take the path that one of them makes. */
const ATTEMPTS = [0, 1, 2];

/** For a route of any method. The last stands for those that no route names. */
export const METHODS: readonly string[] = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS', 'OTHER'];

/** Paths whose segments each fit all the steps given for them. None if no value was found for some segment. */
export function examplePaths(segments: readonly (readonly ShapeStep[])[]): string[] {
  const choices = segments.map(valuesFitting);
  if (choices.some((values) => values.length === 0)) return [];
  const paths = ATTEMPTS.map((attempt) => choices.map((values) => values[attempt % values.length] as string));
  return [...new Set(paths.map((texts) => `/${texts.map(encodeURIComponent).join('/')}`))];
}

function valuesFitting(steps: readonly ShapeStep[]): string[] {
  const literal = steps.find((step) => step.kind === 'literal');
  if (literal !== undefined) return [literal.text];
  const values = new Set([...exampleValues(), ...steps.flatMap((step) => exampleValues(regexOf(step)))]);
  return [...values].filter((value) => !value.includes('/') && steps.every((step) => mayMatch(step, value)));
}

export function pathsOfShape(shape: Shape): string[] {
  return examplePaths((hasRest(shape) ? [...shape.slice(0, -1), ONE] : shape).map((step) => [step]));
}
