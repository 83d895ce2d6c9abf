import type { RouteDescription } from '@sluice/core';
import { Allowances } from '../audit/allowances.js';
import { type Audit, auditOf, chainsOf, type Row } from '../audit/audit.js';
import { type Unmatched, unmatchedOf } from '../audit/coverage.js';
import { isUnguarded, reportOnlyOf } from '../audit/policy.js';
import { bindingsText, bindingText, hostText, notEnforcedText, reportOnlyText, routeText } from '../audit/words.js';
import { Failure } from '../base/failure.js';
import { bad, faint, good, type Line, type Span, warning } from '../base/lines.js';
import { table } from '../base/table.js';
import { count } from '../base/words.js';
import { entryOf, HOST_ROUTES, NO_GUARDS, notExaminedLines, withFaults } from './auditing.js';
import { type Command, valuesOf } from './command.js';
import { hostFor } from './host-choice.js';

export const check: Command = {
  name: 'check',
  operands: [],
  summary: 'Exit 1 if a route has no guard, or lacks a required filter or binding.',
  example: "sluice check src/app.ts --host-routes src/host.ts --allow 'GET /health'",
  flags: {
    require: {
      takes: 'NAME',
      repeats: true,
      help: "Ask for this filter or binding on every route, instead of for a guard: rate-limit, 'rolesAllowed(admin)'.",
    },
    allow: {
      takes: 'ROUTE',
      repeats: true,
      help: "A route that is meant to be open: 'GET /health', /health or its name.",
    },
    ...HOST_ROUTES,
    ...NO_GUARDS,
  },
  async run(app, input, crashReport) {
    const audit = auditOf(app, await hostFor(app, input, crashReport, { isVerdict: true }));
    const { rows, seesHost, notExamined } = audit;
    const required = [...new Set(valuesOf(input, 'require'))];
    const allowances = new Allowances(valuesOf(input, 'allow'));
    if (!seesHost) assertAllNameRoutes(allowances, rows);

    const fallsShort = (route: RouteDescription): boolean =>
      required.length > 0 ? lacking(route, required).length > 0 : isUnguarded(route);
    const [failing, allowed]: [Row[], Row[]] = [[], []];
    for (const row of rows) {
      const short = chainsOf(row).filter(fallsShort);
      if (short.length > 0) (allowances.excuses(row, short) ? allowed : failing).push(row);
    }
    const unmatched = seesHost ? unmatchedOf(audit).filter(({ name }) => !allowances.excusesName(name)) : [];
    const { unused } = allowances;
    const hasFindings = failing.length + unmatched.length + audit.faults.length > 0 || (seesHost && unused.length > 0);

    const lacks = (row: Row): string[] => [...new Set(chainsOf(row).flatMap((route) => lacking(route, required)))];
    const entry = (row: Row): object => ({ ...entryOf(row), lacks: lacks(row) });
    const findings = [
      ...table(failing.map((row) => failingRow(row, lacks(row)))),
      ...unmatched.map(unmatchedLine),
      ...unused.map((value) => [(seesHost ? bad : faint)('not needed'), `  --allow '${value}'`]),
    ];
    const counts = [`${failing.length} failed`, ...(allowed.length > 0 ? [`${allowed.length} allowed`] : [])];
    const isPartial = app.host && !seesHost;
    const others = [
      ...(isPartial ? [" The host's routes and their guards were not checked."] : []),
      ...(unmatched.length > 0
        ? [` ${unmatched.length} of the app's paths ${unmatched.length === 1 ? 'covers' : 'cover'} no route.`]
        : []),
      ...(seesHost && unused.length > 0 ? [` ${unused.length} --allow can go.`] : []),
    ];
    const verdict = `${count(rows.length, 'route')} checked: ${counts.join(', ')}.${others.join('')}`;
    return withFaults(audit.faults, {
      hasFindings,
      data: {
        checked: rows.length,
        failing: failing.map(entry),
        allowed: allowed.map(entry),
        unmatched,
        notNeeded: unused,
        notExamined,
      },
      lines: [
        ...findings,
        ...(findings.length > 0 ? [[]] : []),
        [(hasFindings ? bad : isPartial ? warning : good)(verdict)],
        ...(unmatched.length > 0
          ? [[`Correct the path. If middleware or a wildcard serves it, give --allow '${unmatched[0]?.name}'.`]]
          : []),
        ...(failing.length > 0 ? [advice(audit, required)] : []),
        ...notExaminedLines(notExamined),
      ],
    });
  },
};

function lacking(route: RouteDescription, required: readonly string[]): string[] {
  const held = required.length === 0 ? [] : namesHeldBy(route);
  return required.filter((name) => !held.includes(name));
}

/** Not a filter that only reports, nor a binding that is lifted or that only such filters obey. */
function namesHeldBy(route: RouteDescription): string[] {
  const notEnforced = notEnforcedText(route);
  return [
    ...route.filters.flatMap(({ name, reportOnly }) => (reportOnly ? [] : name)),
    ...route.bindings.flatMap((binding, index) => (notEnforced[index] ? [] : [binding.name, bindingText(binding)])),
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

function advice({ policy, rows }: Audit, required: readonly string[]): Line {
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
  return ['If one is meant to be open, name it with --allow.'];
}
