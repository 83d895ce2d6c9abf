// After the `rewrites` of a filter's contract, the host gets the path that was sent, but the guards go by another.
// Any other rewrite hands the host the path that the guards saw, and so changes nothing for an audit.

import { unescape } from 'node:querystring';
import type { ChainDescription, Contract, FilterDescription } from '@sluice/core';
import { hasLiteralsOf, hasRest, mayOverlap, REST, type Shape } from '@sluice/hosts/paths';
import { pathsOfShape } from '../paths/examples.js';

type Rules = NonNullable<Contract['rewrites']>;

/** The filters that may give a request the guards of another path, in a way that cannot be followed here. */
export function unfollowedFilters(chain: ChainDescription): string[] {
  return beforeMatching(chain)
    .filter(({ policy }) => policy?.effect === undefined)
    .filter(({ policy }) => !policy?.contract?.rewrites?.every(({ from }) => typeof from === 'string'))
    .map(({ name }) => name);
}

/** The paths by which requests for a host's paths are matched. */
export function matchedShapes(chain: ChainDescription, shape: Shape): Shape[] {
  return beforeMatching(chain).reduce(
    (shapes, { policy }) => shapes.flatMap((each) => rewritten(each, policy?.contract?.rewrites ?? [])),
    [shape],
  );
}

function beforeMatching({ filters, hooks }: ChainDescription): FilterDescription[] {
  return filters.filter(({ name }) => hooks.preMatch.includes(name));
}

/** The first rule that fits a path rewrites it, so those after one that fits the whole shape are never asked. */
function rewritten(shape: Shape, rules: Rules): Shape[] {
  const shapes: Shape[] = [];
  for (const { from, to } of rules) {
    if (typeof from !== 'string') {
      // Only examples can be put through a regex.
      const paths = pathsOfShape(shape).filter((path) => from.test(path));
      shapes.push(...paths.map((path) => literalsOf(path.replace(from, to).replace(/\?.*/s, ''))));
      if (paths.length > 0 && shape.every(({ kind }) => kind === 'literal')) return shapes;
    } else if (mayOverlap([...literalsOf(from), REST], shape)) {
      const prefix = literalsOf(from);
      const remainder = hasRest(shape) && shape.length <= prefix.length ? [REST] : shape.slice(prefix.length);
      shapes.push([...literalsOf(to), ...remainder]);
      if (hasLiteralsOf(shape, prefix)) return shapes;
    }
  }
  return [...shapes, shape];
}

function literalsOf(path: string): Shape {
  return path.split('/').flatMap((text) => (text === '' ? [] : { kind: 'literal', text: unescape(text) }));
}
