import { groupedBy } from '../base/fields.js';
import { count, listText } from '../base/words.js';
import type { ScannedRoute } from './result.js';

/** Neighbours make a rule only if at least two are refused, and twice as many as are not. */
const MAJORITY = 2;

/** Marks each route that a stranger reaches where the other methods of its path, or its neighbours, are refused. */
export function withOddOnes(routes: readonly ScannedRoute[]): ScannedRoute[] {
  const own = routes.filter(({ method }) => method !== 'USE');
  const ofPath = groupedBy(own, ({ path }) => path);
  const under = new Map<string, { all: number; refused: number }>();
  for (const { path, result } of own)
    for (const prefix of prefixesOf(path)) {
      const { all = 0, refused = 0 } = under.get(prefix) ?? {};
      under.set(prefix, { all: all + 1, refused: refused + Number(result === 'refused') });
    }
  const oddOf = (route: ScannedRoute): string | null => {
    if (route.result !== 'reached' || route.method === 'USE') return null;
    const others = ofPath.get(route.path)?.filter((other) => other !== route) ?? [];
    if (others.length > 0 && others.every(({ result }) => result === 'refused'))
      return `${listText(others.map(({ method }) => method))} of this path ${others.length > 1 ? 'are' : 'is'} refused`;
    // The nearest prefix that has enough routes to show a rule.
    const prefix = prefixesOf(route.path).findLast((each) => (under.get(each)?.all ?? 0) > MAJORITY);
    const { all = 0, refused = 0 } = under.get(prefix ?? '') ?? {};
    return refused > 0 && refused >= MAJORITY * (all - refused)
      ? `${refused} of the ${count(all, 'route')} under ${prefix} are refused`
      : null;
  };
  return routes.map((route) => ({ ...route, odd: oddOf(route) }));
}

function prefixesOf(path: string): string[] {
  const segments = path.split('/').filter(Boolean);
  return segments.map((_, at) => `/${segments.slice(0, at + 1).join('/')}`);
}
