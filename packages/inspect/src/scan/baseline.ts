// Who reached what when it was last agreed: reading, writing and comparing.

import { Failure } from '../base/failure.js';
import { fieldsOf, groupedBy } from '../base/fields.js';
import { readText, write } from '../base/files.js';
import { toJson } from '../base/lines.js';
import { nameOfRoute, RESULTS, type Result, type Scan, STRANGER } from './result.js';

const FORMAT = 'sluice-baseline';
const VERSION = 1;

/** It has no line numbers and no names of guards, so that only a change of who gets through changes it. */
export interface BaselineRoute {
  readonly method: string;
  readonly path: string;
  /** By caller. */
  readonly results: Readonly<Record<string, Result>>;
}

/** A caller who may get further than the baseline allows. */
export interface Regression {
  readonly method: string;
  readonly path: string;
  /** The route's place among those that were compared. */
  readonly index: number;
  readonly caller: string;
  /** Null for a new route. */
  readonly before: Result | null;
  readonly now: Result;
}

export function baselineOf({ routes }: Scan): BaselineRoute[] {
  return routes.map(({ method, path, result, callers }) => {
    const others = Object.entries(callers).map(([name, verdict]) => [name, verdict.result]);
    return { method, path, results: { [STRANGER]: result, ...Object.fromEntries(others) } };
  });
}

export async function readBaseline(file: string): Promise<readonly BaselineRoute[]> {
  const stored = await open(file);
  if (stored === 'missing') throw new Failure(`There is no baseline at ${file}. Write it with --update.`);
  if ('damage' in stored)
    throw new Failure(`${file} is damaged: ${stored.damage}. Restore it, or write it anew with --update.`);
  return stored;
}

/** It writes over a damaged baseline, as after a merge conflict, but over no other kind of file. */
export async function writeBaseline(file: string, routes: readonly BaselineRoute[]): Promise<void> {
  await open(file);
  // Sorted, so that moving a route in the source changes nothing.
  const sorted = [...groupedBy(routes, ({ path, method }) => `${path} ${method}`)].sort(([a], [b]) => (a < b ? -1 : 1));
  await write(file, toJson({ format: FORMAT, version: VERSION, routes: sorted.flatMap(([, alike]) => alike) }));
}

async function open(file: string): Promise<readonly BaselineRoute[] | 'missing' | { readonly damage: string }> {
  const text = await readText(file);
  if (text === undefined) return 'missing';
  const isNamed = text.trim() === '' || text.includes(`"${FORMAT}"`);
  if (!isNamed) throw new Failure(`${file} is not a baseline. Name another file.`);
  const value = parsed(text);
  if (value === undefined) return { damage: 'it is not valid JSON' };
  const { format, version, routes } = fieldsOf(value);
  if (typeof version === 'number' && version > VERSION)
    throw new Failure(`${file} is a baseline of version ${version}, from a later release. Upgrade sluice.`);
  if (format !== FORMAT || version !== VERSION || !Array.isArray(routes))
    return { damage: 'its format, version or routes are not as they were written' };
  const broken = routes.findIndex((route) => !isRoute(route));
  return broken < 0 ? routes : { damage: `route ${broken + 1} lacks its method, its path or a result` };
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function isRoute(value: unknown): value is BaselineRoute {
  const { method, path, results } = fieldsOf(value);
  const isResult = (result: unknown): boolean => RESULTS.includes(result as Result);
  return (
    typeof method === 'string' &&
    typeof path === 'string' &&
    STRANGER in fieldsOf(results) &&
    Object.values(fieldsOf(results)).every(isResult)
  );
}

export function callersIn(routes: readonly BaselineRoute[]): string[] {
  return [...new Set(routes.flatMap(({ results }) => Object.keys(results)))];
}

/** A refusal that has become `unknown` counts too, for the rule may be lost. A new caller is held to the stranger's results. */
export function regressions(before: readonly BaselineRoute[], now: readonly BaselineRoute[]): Regression[] {
  // Routes with one name are paired in their order.
  const stored = groupedBy(before, nameOfRoute);
  return now.flatMap(({ method, path, results }, index) => {
    const old = stored.get(nameOfRoute({ method, path }))?.shift()?.results;
    return Object.entries(results).flatMap(([caller, result]) => {
      const was = old?.[Object.hasOwn(old, caller) ? caller : STRANGER] ?? null;
      const isAllowed = result === 'refused' || was === 'reached' || was === result;
      return isAllowed ? [] : [{ method, path, index, caller, before: was, now: result }];
    });
  });
}

export function describeRegression({ caller, before, now }: Regression): string {
  return before === null ? `a new route, ${now} for ${caller}` : `${before} before, ${now} now, for ${caller}`;
}
