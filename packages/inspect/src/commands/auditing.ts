// What the commands that look at every route share.

import type { App, Problem } from '@sluice/core';
import { type Audit, auditOf, type Row } from '../audit/audit.js';
import { identityOf, reportOnlyOf } from '../audit/policy.js';
import { routeText } from '../audit/words.js';
import { Failure } from '../base/failure.js';
import { bad, faint, type Line } from '../base/lines.js';
import { count } from '../base/words.js';
import type { Command, CrashReport, Input, Report } from './command.js';
import { hostFor } from './host-choice.js';

export const HOST_ROUTES: Command['flags'] = {
  'host-routes': { takes: 'FILE', help: "A module that exports the host, or the host's OpenAPI document." },
};

/** For the commands whose result is trusted without being read. */
export const NO_GUARDS: Command['flags'] = {
  'no-guards': { help: "Go on without the host's module, because this app's host has no guard." },
};

export async function auditFor(app: App, input: Input, crashReport: CrashReport): Promise<Audit> {
  return auditOf(app, await hostFor(app, input, crashReport));
}

/** Puts the host's faults last, where they are seen, and makes them findings. */
export function withFaults(faults: readonly Problem[], report: Report): Report {
  if (faults.length === 0) return report;
  const data = { ...report.data, faults: faults.map(({ code, message }) => ({ code, message })) };
  const lines = [
    [],
    [bad(`The host has ${count(faults.length, 'fault')}, and will not serve as this shows:`)],
    ...faults.map(({ code, message }) => ['  - ', bad(code), `: ${message}`]),
  ];
  return { ...report, data, lines: [...report.lines, ...lines], hasFindings: true };
}

/** A file must not record a policy that cannot run. */
export function assertNoFaults({ faults }: Pick<Audit, 'faults'>): void {
  if (faults.length > 0)
    throw new Failure(`The host has ${count(faults.length, 'fault')}, so nothing is written.`, faults);
}

export function notExaminedLines(notExamined: readonly string[]): Line[] {
  return notExamined.map((what) => [faint(`Not examined: ${what}.`)]);
}

/** A row in JSON. */
export function entryOf(row: Row): object {
  const { name, who, hostRoute } = row;
  const reportOnly = reportOnlyOf(row);
  return {
    ...identityOf(row),
    name,
    who,
    ...(reportOnly.length > 0 && { reportOnly }),
    ...(hostRoute && {
      ...(row.variant !== undefined && { variant: row.variant }),
      ...(row.overtakenBy && { overtakenBy: row.overtakenBy.map((other) => other.name) }),
      unguarded: row.unguarded,
      through: [...new Set(hostRoute.through.map(({ route }) => routeText(route)))],
      unlisted: hostRoute.unlisted ?? null,
      bindings: row.bindings,
      hooks: row.hooks,
    }),
  };
}
