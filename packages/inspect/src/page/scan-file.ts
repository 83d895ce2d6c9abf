// What the page needs of the output of `sluice scan --json`.

import { Failure } from '../base/failure.js';
import { fieldsOf, listOf, parsedFields } from '../base/fields.js';
import { readText } from '../base/files.js';
import { describeRegression } from '../scan/baseline.js';
import { type Result, resultOf, STRANGER } from '../scan/result.js';

export interface ShownVerdict {
  readonly caller: string;
  readonly result: Result;
  readonly by: string;
  readonly detail: string;
}

export interface ShownRoute {
  readonly method: string;
  readonly path: string;
  /** The stranger's comes first. */
  readonly verdicts: readonly [ShownVerdict, ...ShownVerdict[]];
  /** A file and a line. */
  readonly place: string;
  readonly odd: string;
}

export interface ShownScan {
  readonly tried: boolean;
  readonly routes: readonly ShownRoute[];
  /** Each caller who gets further than the baseline says, if the scan was given one. */
  readonly regressions: readonly string[];
  readonly notExamined: readonly string[];
}

const textOf = (value: unknown): string => (typeof value === 'string' ? value : '');

export async function readScan(file: string): Promise<ShownScan> {
  const text = await readText(file);
  if (text === undefined) throw new Failure(`There is no file ${file}.`);
  const noScan = (): never => {
    throw new Failure(
      `${file} is no scan. Write one with sluice scan FILE --json, or give a module that exports an app.`,
    );
  };
  const scan = parsedFields(text) ?? noScan();
  const verdictOf = (caller: string, value: unknown): ShownVerdict => {
    const { result, by, detail } = fieldsOf(value);
    return {
      caller,
      result: resultOf(result) ?? noScan(),
      by: textOf(by),
      detail: textOf(detail),
    };
  };
  const routes = listOf(scan.routes).map((route): ShownRoute => {
    const { method, path, callers, location, odd } = fieldsOf(route);
    const { file: source, line } = fieldsOf(location);
    const others = listOf(scan.callers).map((name) => verdictOf(textOf(name), fieldsOf(callers)[textOf(name)]));
    return {
      method: textOf(method) || noScan(),
      path: textOf(path) || noScan(),
      verdicts: [verdictOf(STRANGER, route), ...others],
      place: typeof source === 'string' ? `${source}:${Number(line)}` : '',
      odd: textOf(odd),
    };
  });
  if (routes.length === 0) noScan();
  return {
    tried: scan.tried !== false,
    routes,
    regressions: listOf(scan.regressions).map(regressionText),
    notExamined: listOf(scan.notExamined).map(textOf),
  };
}

function regressionText(regression: unknown): string {
  const { method, path, caller, before, now, detail } = fieldsOf(regression);
  const change = describeRegression({
    caller: textOf(caller),
    before: resultOf(before) ?? null,
    now: resultOf(now) ?? null,
    ...(typeof detail === 'string' && { detail }),
  });
  return `${textOf(method)} ${textOf(path)}: ${change}.`;
}
