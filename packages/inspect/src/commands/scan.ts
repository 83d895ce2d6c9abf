import { Failure } from '../base/failure.js';
import { bad, faint, good, type Line, type Span, strong, toJson, warning } from '../base/lines.js';
import { table } from '../base/table.js';
import { count, listText } from '../base/words.js';
import {
  baselineOf,
  callersIn,
  describeRegression,
  type Regression,
  readBaseline,
  regressions,
  writeBaseline,
} from '../scan/baseline.js';
import { maskFor, readCallers } from '../scan/callers.js';
import { nameOfRoute, RESULTS, type Scan, STRANGER, type Verdict } from '../scan/result.js';
import { sarifOf } from '../scan/sarif.js';
import { notExaminedLines } from './auditing.js';
import { type FileCommand, valuesOf } from './command.js';

const TONES = { refused: good, reached: bad, unknown: warning };

export const scan: FileCommand = {
  name: 'scan',
  operands: [],
  summary: 'Runs all that looks like middleware, and stubs the handlers, to show who reaches each route of any app.',
  example: "sluice scan src/server.js --as 'member=cookie: sid=…' --baseline access.json",
  flags: {
    guard: { takes: 'NAME', repeats: true, help: 'Take what this function refuses as refused for who the caller is.' },
    as: {
      takes: 'CALLER',
      repeats: true,
      help: "Try as this caller too: 'NAME=HEADER: VALUE'. Hides what the app prints.",
    },
    baseline: { takes: 'FILE', help: 'Exit 1 if anyone may get further than this file says, or a route is gone.' },
    update: { help: 'Write the baseline, and exit 0.' },
    sarif: { help: 'Print SARIF, for code scanning.' },
  },
  // The app's own logs could hold the credentials, in any encoding.
  hidesOutput: (input) => valuesOf(input, 'as').length > 0,
  async runFile(input, crashReport) {
    const callers = readCallers(valuesOf(input, 'as'));
    crashReport.maskWith(maskFor(callers));
    const [file] = valuesOf(input, 'baseline');
    const { update, sarif, json } = input.flags;
    if (update && file === undefined) throw new Failure('--update needs --baseline FILE.');
    if (sarif && json) throw new Failure('Give --json or --sarif, and not both.');
    const stored = file === undefined || update ? undefined : await readBaseline(file);
    const absent = callersIn(stored ?? []).filter((name) => !callers.some((caller) => caller.name === name));
    if (absent.length > 0)
      throw new Failure(
        `${file} holds what ${listText(absent)} may reach. Give --as for each, or write it anew with --update.`,
      );

    // Only now, so that no other command loads the code that changes frameworks.
    const { scanFile } = await import('../scan/scan.js');
    const found = await scanFile(input.file, {
      callers,
      guards: valuesOf(input, 'guard'),
      startMs: input.timeoutSeconds * 500,
      onStarted: () => crashReport.ifStuck('The scan did not end'),
    });
    if (found.routes.length === 0) throw new Failure(`The host in ${input.file} has no route.`);
    if (file !== undefined && !found.tried)
      throw new Failure(`A baseline needs an app that starts. Not examined: ${found.notExamined.join('; ')}.`);
    if (file !== undefined && update) await writeBaseline(file, baselineOf(found));
    const worse = stored && regressions(stored, baselineOf(found));
    const ending =
      file === undefined
        ? []
        : worse === undefined
          ? [[`Wrote ${count(found.routes.length, 'route')} to ${file}.`]]
          : gateLines(worse, file);
    return {
      hasFindings: Boolean(worse?.length),
      data: { ...found, ...(file !== undefined && { regressions: worse ?? [], updated: worse === undefined }) },
      output: sarif ? toJson(sarifOf(found, worse, input.file)) : undefined,
      lines: [...routeLines(found), ...summaryLines(found), ...ending, ...notExaminedLines(found.notExamined)],
    };
  },
};

function routeLines({ routes, callers }: Scan): Line[] {
  const cellOf = ({ result }: Verdict): Span => TONES[result](result);
  const rows = routes.map((route) => [
    strong(nameOfRoute(route)),
    cellOf(route),
    ...callers.map((name) => cellOf(route.callers[name] as Verdict)),
    route.detail,
    faint(route.location === null ? '' : `${route.location.file}:${route.location.line}`),
  ]);
  return table(callers.length === 0 ? rows : [['', STRANGER, ...callers].map(faint), ...rows]);
}

function summaryLines({ routes, tried }: Scan): Line[] {
  const odd = routes.flatMap((route) =>
    route.odd === null ? [] : [[warning('odd'), strong(nameOfRoute(route)), `is reached, but ${route.odd}.`]],
  );
  const counts = RESULTS.map(
    (wanted) => `${routes.filter(({ result }) => result === wanted).length.toLocaleString('en')} ${wanted}`,
  );
  const total = `${count(routes.length, 'route')}${tried ? `, for a stranger: ${counts.join(', ')}` : ', not tried'}.`;
  return [...(odd.length > 0 ? [[], ...table(odd)] : []), [], [total]];
}

function gateLines(worse: readonly Regression[], file: string): Line[] {
  if (worse.length === 0) return [[good(`Nobody gets further than ${file} says.`)]];
  return [
    [],
    ...table(
      worse.map((each) => [
        bad(each.now === null ? 'gone' : 'wider'),
        strong(nameOfRoute(each)),
        describeRegression(each),
      ]),
    ),
    [],
    [`${count(worse.length, 'change')} since ${file}. If all is as meant, run again with --update.`],
  ];
}
