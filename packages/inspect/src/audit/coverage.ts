import { hasLiteralsOf, hasRest, REST, type Shape, ShapeIndex, shapeOf } from '@sluice/hosts/paths';
import { distance } from 'fastest-levenshtein';
import type { Audit, Row } from './audit.js';
import { routeText } from './words.js';

/** An area or a `passOn` route under which the host has no route, as after a typo or a rename. */
export interface Unmatched {
  /** Such as "area /admn" or "passOn GET /helth". */
  readonly name: string;
  /** The route whose path is most like it. */
  readonly nearest: string | undefined;
}

interface Declared {
  readonly name: string;
  readonly shape: Shape;
  readonly rows: readonly Shaped[];
}

interface Shaped {
  readonly row: Row;
  readonly shape: Shape;
}

/** A path this close to a real one is taken for a typo, even where a route with a variable could answer it. */
const TYPO_DISTANCE = 2;
/** Each search for the nearest reads every route. */
const MOST_SEARCHES = 100;

/** The host's routes to which the app passes no request. A fault also leaves a route without a chain, and says why itself. */
export function unreachableOf({ rows, faults }: Audit): Row[] {
  return rows.filter(
    ({ hostRoute }) => faults.length === 0 && hostRoute?.isUnreachable && hostRoute.unlisted === undefined,
  );
}

export function unmatchedOf({ policy, rows }: Audit): Unmatched[] {
  const shaped = rows.flatMap((row) => (row.hostRoute?.shapes ?? [shapeOf(row.path)]).map((shape) => ({ row, shape })));
  const index = new ShapeIndex(shaped, ({ shape }) => shape);
  const areas = [...new Set(policy.areas.map(({ path }) => path))].map((path): Declared => {
    const shape = [...shapeOf(path), REST];
    return { name: `area ${path}`, shape, rows: index.overlapping(shape) };
  });
  const passOns = policy.routes
    .filter(({ answeredBy, declared }) => answeredBy === 'host' && declared)
    .map((route): Declared => {
      const shape = shapeOf(route.path);
      const reached = index
        .overlapping(shape)
        .filter(({ row }) => row.hostRoute?.through.some((reach) => reach.route === route));
      return { name: `passOn ${routeText(route)}`, shape, rows: reached };
    });

  const declared = [...areas, ...passOns];
  const spelled = new Set(declared.map(({ shape }) => textOf(shape, shape)));
  const listed = shaped.filter(({ row }) => row.hostRoute?.unlisted === undefined);
  let searches = 0;
  return declared.flatMap(({ name, shape, rows: under }) => {
    if (under.some((each) => hasLiteralsOf(each.shape, shape))) return [];
    const nearest = searches++ < MOST_SEARCHES ? nearestTo(shape, listed) : undefined;
    // Middleware and wildcards fit any typo, so they show nothing.
    const fitsVariable = under.some((each) => !hasRest(each.shape));
    const isTypo =
      nearest !== undefined && nearest.distance <= TYPO_DISTANCE && nearest.isSpelledOut && !spelled.has(nearest.text);
    return fitsVariable && !isTypo ? [] : [{ name, nearest: nearest && routeText(nearest.row) }];
  });
}

function nearestTo(
  shape: Shape,
  rows: readonly Shaped[],
): { row: Row; text: string; distance: number; isSpelledOut: boolean } | undefined {
  const wanted = textOf(shape, shape);
  let best: ReturnType<typeof nearestTo>;
  for (const each of rows) {
    const text = textOf(each.shape, shape);
    const found = distance(wanted, text);
    if (best !== undefined && found >= best.distance) continue;
    const isSpelledOut = shape.every(({ kind }, index) => kind !== 'literal' || each.shape[index]?.kind === 'literal');
    best = { row: each.row, text, distance: found, isSpelledOut };
  }
  return best;
}

/** As much of a path as is to be compared with `other`: for a prefix, only its start. */
function textOf(shape: Shape, other: Shape): string {
  const steps = hasRest(other) ? shape.slice(0, other.length - 1) : shape;
  return steps.map((step) => (step.kind === 'literal' ? `/${step.text.toLowerCase()}` : '/{…}')).join('');
}
