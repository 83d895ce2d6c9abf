// Who reached what when it was last agreed: reading, writing and comparing.

import { fieldsOf, groupedBy } from '../base/fields.js';
import { write } from '../base/files.js';
import { toJson } from '../base/lines.js';
import { listText } from '../base/words.js';
import { type FileKind, readStored, usable } from '../snapshot/stored-file.js';
import { nameOfRoute, type Result, resultOf, type Scan, STRANGER, type Verdict } from './result.js';

const KIND: FileKind = {
  format: 'sluice-baseline',
  version: 1,
  noun: 'baseline',
  command: 'scan',
  brokenField: ({ version, routes }) =>
    version !== 1 ? 'version' : Array.isArray(routes) && routes.every(isRoute) ? undefined : 'routes',
};

interface Stored {
  readonly routes: readonly BaselineRoute[];
}

/** It has no line numbers and no names of guards that refuse, so that only a change of who gets through changes it. */
export interface BaselineRoute {
  readonly method: string;
  readonly path: string;
  /** By caller. */
  readonly results: Readonly<Record<string, Result>>;
  /** By caller and then by method, where the methods of a row fare differently. */
  readonly methods?: Readonly<Record<string, Readonly<Record<string, Result>>>>;
  /** By caller, what stopped a request that is `unknown`. Any of them may be a guard. */
  readonly stops?: Readonly<Record<string, readonly string[]>>;
}

/** A caller who may get further than the baseline allows. */
export interface Regression {
  readonly method: string;
  readonly path: string;
  /** The route's place among those that were compared. -1 for one that is gone. */
  readonly index: number;
  readonly caller: string;
  /** Null for a new route. */
  readonly before: Result | null;
  /** Null for a route that is gone. */
  readonly now: Result | null;
  /** What has changed, where the row's results do not show it. */
  readonly detail?: string;
}

export function baselineOf({ routes }: Scan): BaselineRoute[] {
  return routes.map((route) => {
    const verdicts = Object.entries<Verdict>({ [STRANGER]: route, ...route.callers });
    const byCaller = <T>(pick: (verdict: Verdict) => T | undefined): Record<string, T> =>
      Object.fromEntries(
        verdicts.flatMap(([name, verdict]) => {
          const value = pick(verdict);
          return value === undefined ? [] : [[name, value]];
        }),
      );
    const methods = byCaller((verdict) => verdict.methods);
    // A function with no name goes by its file and line.
    const stops = byCaller((verdict) => verdict.stops?.map((name) => name.replace(/:\d+$/, '')));
    return {
      method: route.method,
      path: route.path,
      results: byCaller(({ result }) => result),
      ...(Object.keys(methods).length > 0 && { methods }),
      ...(Object.keys(stops).length > 0 && { stops }),
    };
  });
}

export async function readBaseline(file: string): Promise<readonly BaselineRoute[]> {
  return usable<Stored>(await readStored<Stored>(file, KIND), file, KIND.noun).routes;
}

export async function writeBaseline(file: string, routes: readonly BaselineRoute[]): Promise<void> {
  // It throws for a file of another kind.
  await readStored(file, KIND);
  // Sorted, so that moving a route in the source changes nothing.
  const sorted = [...groupedBy(routes, ({ path, method }) => `${path} ${method}`)].sort(([a], [b]) => (a < b ? -1 : 1));
  await write(
    file,
    toJson({ format: KIND.format, version: KIND.version, routes: sorted.flatMap(([, alike]) => alike) }),
  );
}

function isRoute(value: unknown): value is BaselineRoute {
  const { method, path, results, methods, stops } = fieldsOf(value);
  return (
    typeof method === 'string' &&
    typeof path === 'string' &&
    STRANGER in fieldsOf(results) &&
    [results, ...Object.values(fieldsOf(methods))].every((each) => Object.values(fieldsOf(each)).every(resultOf)) &&
    Object.values(fieldsOf(stops)).every(Array.isArray)
  );
}

export function callersIn(routes: readonly BaselineRoute[]): string[] {
  return [...new Set(routes.flatMap(({ results }) => Object.keys(results)))];
}

/**
 * A refusal that has become `unknown` counts too, for the rule may be lost. So does a route that is gone, for the scan
 * may have lost it, or something else may answer in its place.
 */
export function regressions(before: readonly BaselineRoute[], now: readonly BaselineRoute[]): Regression[] {
  // Routes with one name are paired in their order.
  const stored = groupedBy(before, nameOfRoute);
  const wider = now.flatMap((route, index) => {
    const { method, path, results } = route;
    const old = stored.get(nameOfRoute(route))?.shift();
    return Object.keys(results).flatMap((caller) => {
      const change = changeFor(caller, old, route);
      return change === undefined ? [] : [{ method, path, index, caller, ...change }];
    });
  });
  const gone = [...stored.values()].flat().map(({ method, path, results }) => {
    return { method, path, index: -1, caller: STRANGER, before: results[STRANGER] ?? null, now: null };
  });
  return [...wider, ...gone];
}

function isWider(before: Result | null, now: Result): boolean {
  return now !== 'refused' && before !== 'reached' && before !== now;
}

function changeFor(
  caller: string,
  old: BaselineRoute | undefined,
  route: BaselineRoute,
): Pick<Regression, 'before' | 'now' | 'detail'> | undefined {
  const now = route.results[caller] as Result;
  // A new caller is held to the stranger's results.
  const held = old !== undefined && Object.hasOwn(old.results, caller) ? caller : STRANGER;
  const before = old?.results[held] ?? null;
  if (isWider(before, now)) return { before, now };
  const [methodsBefore, methodsNow] = [old?.methods?.[held], route.methods?.[caller]];
  for (const method of Object.keys({ ...methodsBefore, ...methodsNow })) {
    const change = { before: methodsBefore?.[method] ?? before, now: methodsNow?.[method] ?? now };
    if (isWider(change.before, change.now)) return { ...change, detail: `with ${method}` };
  }
  const lost = [...(old?.stops?.[held] ?? [])];
  for (const name of route.stops?.[caller] ?? []) if (lost.includes(name)) lost.splice(lost.indexOf(name), 1);
  if (now === 'refused' || lost.length === 0) return undefined;
  return { before, now, detail: `no longer stopped by ${listText(lost)}` };
}

export function describeRegression({
  caller,
  before,
  now,
  detail,
}: Omit<Regression, 'method' | 'path' | 'index'>): string {
  if (now === null) return `${before} before, and not found now`;
  const change = before === null ? `a new route, ${now} for ${caller}` : `${before} before, ${now} now, for ${caller}`;
  return detail === undefined ? change : `${change}, ${detail}`;
}
