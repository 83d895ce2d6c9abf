// A scan as SARIF 2.1.0, for code scanning.

import { describeRegression, type Regression } from './baseline.js';
import { nameOfRoute, type Scan, type ScannedRoute } from './result.js';

type Placed = Pick<ScannedRoute, 'method' | 'path' | 'location'>;

const RULES = {
  reached: { level: 'note', text: 'A stranger reaches the handler of this route.' },
  odd: { level: 'warning', text: 'A stranger reaches this route, where its neighbours are refused.' },
  unknown: { level: 'warning', text: 'It is not known whether a stranger is refused at this route.' },
  regression: { level: 'error', text: 'A caller may get further than the baseline allows.' },
} as const;

/** With a baseline, just its regressions. `entry` stands in for a place that is not known. */
export function sarifOf(scan: Scan, regressions: readonly Regression[] | undefined, entry: string): object {
  const resultOf = (ruleId: keyof typeof RULES, route: Placed, text: string, caller = ''): object => {
    const { file, line } = route.location ?? { file: entry, line: 1 };
    const uri = file.split(/[\\/]/).map(encodeURIComponent).join('/');
    return {
      ruleId,
      level: RULES[ruleId].level,
      // SARIF takes a brace for the start of a placeholder.
      message: { text: `${nameOfRoute(route)}: ${text}.`.replace(/[{}]/g, '$&$&') },
      locations: [{ physicalLocation: { artifactLocation: { uri }, region: { startLine: line } } }],
      partialFingerprints: { 'sluiceRoute/v1': `${nameOfRoute(route)} ${caller}`.trim() },
    };
  };
  const results =
    regressions?.map((each) =>
      resultOf(
        'regression',
        scan.routes[each.index] ?? { ...each, location: null },
        describeRegression(each),
        each.caller,
      ),
    ) ??
    scan.routes.flatMap((route) => {
      if (route.result === 'refused') return [];
      return resultOf(
        route.odd === null ? route.result : 'odd',
        route,
        `${route.result} for a stranger, ${route.odd === null ? route.detail : `but ${route.odd}`}`,
      );
    });
  const rules = Object.entries(RULES).map(([id, { level, text }]) => ({
    id,
    shortDescription: { text },
    defaultConfiguration: { level },
  }));
  const toolExecutionNotifications = scan.notExamined.map((text) => ({
    level: 'note',
    message: { text: `Not examined: ${text}.` },
  }));
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'sluice scan', rules } },
        invocations: [{ executionSuccessful: scan.tried, toolExecutionNotifications }],
        results,
      },
    ],
  };
}
