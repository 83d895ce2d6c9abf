import { hasLiteralsOf, mayOverlap, REST, type Shape, ShapeIndex } from '@sluice/hosts/paths';
import type { Part, Target } from '@sluice/hosts/scan';

/** A longer function that mentions a 404 is likely to serve something too. */
const LONGEST_NOT_FOUND = 300;

function isNotFound({ method, part }: Target): boolean {
  if (method !== 'USE' || typeof part.code !== 'function') return false;
  const source = String(part.code);
  const mayBranch = /\b(?:if|then|catch)\b|\?|&&|\|\||=>.*=>/s.test(source);
  return source.length <= LONGEST_NOT_FOUND && /\b404\b|not.?found/i.test(source) && !mayBranch;
}

/**
 * The mounted functions that nothing but a not-found handler follows under their mount. They can guard nothing, so
 * each is taken for a handler, as a GraphQL server or a proxy is.
 */
export function lastMounted(targets: readonly Target[]): Set<Part> {
  const entries = targets.flatMap((target, at) =>
    isNotFound(target) ? [] : target.paths.map(({ shape }) => ({ at, shape })),
  );
  const index = new ShapeIndex(entries, ({ shape }) => shape);
  const isFollowed = (mount: Shape, at: number): boolean => {
    const below = mount.at(-1)?.kind === 'rest' ? mount : [...mount, REST];
    return index
      .overlapping(below)
      .some((other) => other.at > at && hasLiteralsOf(other.shape, mount) && mayOverlap(other.shape, below));
  };
  const [last, followed] = [new Set<Part>(), new Set<Part>()];
  for (const [at, { method, paths, part }] of targets.entries())
    if (method === 'USE' && part.kind === 'middleware')
      (paths.some(({ shape }) => isFollowed(shape, at)) ? followed : last).add(part);
  return new Set([...last].filter((part) => !followed.has(part)));
}
