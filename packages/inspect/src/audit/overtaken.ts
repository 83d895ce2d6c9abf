// A route's guard protects its handler, and not its path: an earlier route may answer there under a weaker one.

import { hasLiteralsOf, hasRest, type Shape } from '@sluice/hosts/paths';
import { isWithin } from './access.js';
import type { Row } from './audit.js';

export function withOvertakers(rows: readonly Row[]): Row[] {
  const byName = new Map(rows.map((row) => [row.name, row]));
  return rows.map((row) => {
    const { hostRoute: own, access, variant } = row;
    // With no guard, the path alone decides, whichever route answers.
    const hasGuard = ({ hostRoute }: Row): boolean =>
      hostRoute?.through.some(({ route, chain }) => chain !== route) === true;
    const overtakes = (other: Row): boolean =>
      (hasGuard(other) || hasGuard(row)) &&
      (other.variant === undefined || other.variant === variant) &&
      other.hostRoute?.shapes.some((theirs) => own?.shapes.some((shape) => covers(theirs, shape))) === true &&
      other.access.some((theirs) => !access.some((each) => isWithin(theirs, each)));
    const overtakenBy = (own?.after ?? []).flatMap((name) => byName.get(name) ?? []).filter(overtakes);
    return overtakenBy.length === 0 ? row : { ...row, overtakenBy };
  });
}

/** Roughly: it asks for no more of any segment. */
function covers(outer: Shape, inner: Shape): boolean {
  return hasLiteralsOf(inner, outer) && (hasRest(outer) || !hasRest(inner));
}
