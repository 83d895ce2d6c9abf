import { Allowances } from '../audit/allowances.js';
import { type Audit, auditOf, chainsOf, type Row } from '../audit/audit.js';
import type { Unmatched } from '../audit/coverage.js';
import { type Findings, findingsOf, lackedBy, unreachableName } from '../audit/findings.js';
import { isWildcardToHost } from '../audit/meant-open.js';
import { isUnguarded, reportOnlyOf } from '../audit/policy.js';
import { bindingsText, bindingText, hostText, reportOnlyText, routeText } from '../audit/words.js';
import { Failure } from '../base/failure.js';
import { bad, faint, good, type Line, type Span, warning } from '../base/lines.js';
import { table } from '../base/table.js';
import { count } from '../base/words.js';
import { Baseline, readBaseline, writeBaseline } from '../snapshot/baseline.js';
import { assertNoFaults, entryOf, HOST_ROUTES, NO_GUARDS, notExaminedLines, withFaults } from './auditing.js';
import { type Command, valuesOf } from './command.js';
import { hostFor } from './host-choice.js';

const AHEAD_ADVICE =
  'No rule holds ahead of toMiddleware, not even permitAll. Mount toMiddleware first, or accept what is ahead with --allow or in a --baseline.';

export const check: Command = {
  name: 'check',
  operands: [],
  summary: 'Exit 1 if a route has no guard and is not meant to be open, or lacks what is required.',
  example: 'sluice check src/app.ts --host-routes src/host.ts --baseline check.json',
  flags: {
    require: {
      takes: 'NAME',
      repeats: true,
      help: "Ask for this filter or binding on every route, instead of for a guard: rate-limit, 'rolesAllowed(admin)'.",
    },
    allow: {
      takes: 'ROUTE',
      repeats: true,
      help: "Accept a finding. For an open route: 'GET /health', /health or its name. Else 'area /a' or 'unreachable PUT /a'.",
    },
    baseline: { takes: 'FILE', help: 'Accept the findings in this file, and fail on any other.' },
    update: { help: 'Write all findings to the baseline, and exit 0.' },
    ...HOST_ROUTES,
    ...NO_GUARDS,
  },
  async run(app, input, crashReport) {
    const [file] = valuesOf(input, 'baseline');
    const { update } = input.flags;
    if (update && file === undefined) throw new Failure('--update writes the baseline, so give --baseline FILE too.');
    const baseline = file === undefined || update ? new Baseline() : await readBaseline(file);
    const audit = auditOf(app, await hostFor(app, input, crashReport, { isVerdict: true }));
    const { rows, seesHost, notExamined } = audit;
    const required = [...new Set(valuesOf(input, 'require'))];
    const allowances = new Allowances(valuesOf(input, 'allow'));
    if (!seesHost) assertAllNameRoutes(allowances, rows);

    const found = findingsOf(audit, required, allowances, baseline);
    const { failing, allowed, unreachable, unmatched, entries } = found;
    const [{ unused }, { unused: stale }] = [allowances, baseline];
    const entry = (row: Row): object => ({ ...entryOf(row), lacks: lackedBy(row, required) });
    const data = {
      checked: rows.length,
      failing: failing.map(entry),
      allowed: allowed.map(entry),
      unreachable: unreachable.map(entryOf),
      unmatched,
      notNeeded: unused,
      ...(file !== undefined && { stale, updated: update === true }),
      notExamined,
    };
    const findings = [
      ...table(failing.map((row) => failingRow(row, lackedBy(row, required)))),
      ...unreachable.map((row) => [bad('unreachable'), `  ${routeText(row)}  `, faint(hostText(row))]),
      ...unmatched.map(unmatchedLine),
      ...unused.map((value) => [(seesHost ? bad : faint)('not needed'), `  --allow '${value}'`]),
      ...stale.map(({ finding, name }) => [bad('not needed'), `  "${finding}" for ${name}, in ${file}`]),
    ];
    if (findings.length > 0) findings.push([]);

    if (update && file !== undefined) {
      assertNoFaults(audit);
      await writeBaseline(file, entries);
      const wrote = `Wrote ${file}, which accepts ${count(entries.length, 'finding')}.`;
      return { data, lines: [...findings, [wrote], ...notExaminedLines(notExamined)] };
    }
    // What is still accepted after it was mended could come back unseen.
    const needless = stale.length + (seesHost ? unused.length : 0);
    const hasFindings = entries.length + needless + audit.faults.length > 0;
    const isPartial = app.host && !seesHost;
    const verdict = [
      ...verdictOf(found, rows.length, isPartial),
      ...(seesHost && unused.length > 0 ? [`${unused.length} --allow can go.`] : []),
    ];
    return withFaults(audit.faults, {
      hasFindings,
      data,
      lines: [
        ...findings,
        [(hasFindings ? bad : isPartial ? warning : good)(verdict.join(' '))],
        ...unreachable
          .slice(0, 1)
          .map((row) => [
            `A route of the app takes its requests, or closes its method. Change that, or give --allow '${unreachableName(row)}'.`,
          ]),
        ...(unmatched.length > 0
          ? [[`Correct the path. If middleware or a wildcard serves it, give --allow '${unmatched[0]?.name}'.`]]
          : []),
        ...(failing.some(isAheadOfApp) ? [[AHEAD_ADVICE]] : []),
        ...(failing.every(isAheadOfApp) ? [] : [advice(audit, required, failing)]),
        ...(file !== undefined && entries.length + stale.length > 0
          ? [['If all is as meant, run again with --update.']]
          : []),
        ...notExaminedLines(notExamined),
      ],
    });
  },
};

function verdictOf(
  { failing, allowed, unreachable, unmatched }: Findings,
  checked: number,
  isPartial: boolean,
): string[] {
  const counts = [
    `${failing.length} failed`,
    ...(unreachable.length > 0 ? [`${unreachable.length} unreachable`] : []),
    ...(allowed.length > 0 ? [`${allowed.length} allowed`] : []),
  ];
  return [
    `${count(checked, 'route')} checked: ${counts.join(', ')}.`,
    ...(isPartial ? ["The host's routes and their guards were not checked."] : []),
    ...(unmatched.length > 0
      ? [`${unmatched.length} of the app's paths ${unmatched.length === 1 ? 'covers' : 'cover'} no route.`]
      : []),
  ];
}

function assertAllNameRoutes(allowances: Allowances, rows: readonly Row[]): void {
  const named = new Set(rows.flatMap((row) => allowances.naming(row)));
  const stray = allowances.unused.find((value) => !named.has(value));
  if (stray !== undefined) {
    throw new Failure(`--allow "${stray}" names no route. Write it as sluice routes does, such as 'GET /books/{id}'.`);
  }
}

function failingRow(row: Row, lacks: readonly string[]): Span[] {
  const notes = [bindingsText(row), hostText(row), reportOnlyText(row)].filter(Boolean).join('; ');
  return [bad(lacks.length > 0 ? `lacks ${lacks.join(', ')}` : 'unguarded'), routeText(row), row.who, faint(notes)];
}

function unmatchedLine({ name, nearest }: Unmatched): Line {
  return [bad('covers no route'), `  ${name}`, faint(nearest === undefined ? '' : `  The nearest is ${nearest}.`)];
}

function isAheadOfApp({ hostRoute }: Row): boolean {
  return hostRoute?.isAheadOfApp === true;
}

function isOpenedByWildcard(row: Row): boolean {
  const routes = row.hostRoute?.through.map(({ route }) => route) ?? [row];
  return routes.some((route) => isWildcardToHost(route) && isUnguarded(route));
}

function advice({ policy, rows }: Audit, required: readonly string[], failing: readonly Row[]): Line {
  const routes = [...policy.routes, ...rows.flatMap(chainsOf)];
  const filters = new Set(routes.flatMap((route) => route.filters.map(({ name }) => name)));
  const bindings = new Set(
    routes.flatMap((route) => route.bindings.flatMap((binding) => [binding.name, bindingText(binding)])),
  );
  const unknown = required.filter((name) => !filters.has(name) && !bindings.has(name));
  if (unknown.length > 0) {
    const carried = bindings.size > 0 ? ` The bindings are: ${[...bindings].join(', ')}.` : '';
    return [`No route has ${unknown.join(' or ')}. The filters are: ${[...filters].join(', ') || 'none'}.${carried}`];
  }
  if (required.length === 0 && routes.every((route) => isUnguarded(route) && reportOnlyOf(route).length === 0)) {
    return ['No filter says that it guards a route. Give yours guards: () => true, or use --require NAME.'];
  }
  if (required.length === 0 && failing.every(isOpenedByWildcard)) {
    return [
      'A wildcard opens whatever the host has under it. If that is meant, name it with --allow, or accept it in a --baseline.',
    ];
  }
  const how = required.length === 0 ? 'open, put permitAll on the route itself' : 'so, name it with --allow';
  return [`If one is meant to be ${how}, or accept it in a --baseline.`];
}
