// A route's guard protects its handler, and not its path: an earlier route may answer there under a weaker one.

import { hasLiteralsOf, hasRest, type Shape } from '@sluice/hosts/paths';
import { type Access, isWithin } from './access.js';
import type { Approach } from './guards.js';

/** As much of a row as this reads. */
interface Ordered {
  readonly name: string;
  readonly access: readonly Access[];
  readonly variant?: string | undefined;
  readonly hostRoute?: {
    readonly after: readonly string[];
    readonly shapes: readonly Shape[];
    readonly through: readonly Approach[];
  };
}

export function withOvertakers<T extends Ordered>(rows: readonly T[]): (T & { overtakenBy?: T[] })[] {
  const byName = new Map(rows.map((row) => [row.name, row]));
  return rows.map((row) => {
    const earlier = (row.hostRoute?.after ?? []).flatMap((name) => byName.get(name) ?? []);
    const overtakenBy = earlier.filter((other) => overtakes(other, row));
    return overtakenBy.length === 0 ? row : { ...row, overtakenBy };
  });
}

function overtakes(earlier: Ordered, row: Ordered): boolean {
  const shapesOf = ({ hostRoute }: Ordered): readonly Shape[] => hostRoute?.shapes ?? [];
  return (
    // With no guard, the path alone decides, whichever route answers.
    (hasGuard(earlier) || hasGuard(row)) &&
    (earlier.variant === undefined || earlier.variant === row.variant) &&
    shapesOf(earlier).some((outer) => shapesOf(row).some((inner) => covers(outer, inner))) &&
    earlier.access.some((theirs) => !row.access.some((own) => isWithin(theirs, own)))
  );
}

function hasGuard({ hostRoute }: Ordered): boolean {
  return hostRoute?.through.some(({ route, chain }) => chain !== route) === true;
}

/** Roughly: it asks for no more of any segment. */
function covers(outer: Shape, inner: Shape): boolean {
  return hasLiteralsOf(inner, outer) && (hasRest(outer) || !hasRest(inner));
}
