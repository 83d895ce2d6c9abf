// What `sluice check` finds, less what is excused.

import type { RouteDescription } from '@sluice/core';
import type { Allowances } from './allowances.js';
import { type Audit, chainsOf, type Row } from './audit.js';
import { type Unmatched, unmatchedOf, unreachableOf } from './coverage.js';
import { isMeantOpen } from './meant-open.js';
import { isUnguarded } from './policy.js';
import { bindingText, notEnforcedText, routeText } from './words.js';

/** One finding, as a baseline holds it. */
export interface Accepted {
  /** Such as "unguarded" or "lacks rate-limit". To accept one finding on a route accepts no other. */
  readonly finding: string;
  readonly name: string;
}

export interface Findings {
  readonly failing: readonly Row[];
  readonly allowed: readonly Row[];
  readonly unreachable: readonly Row[];
  readonly unmatched: readonly Unmatched[];
  /** All that is not excused, as a baseline would hold it. */
  readonly entries: readonly Accepted[];
}

/** With nothing `required`, it asks for a guard. */
export function findingsOf(
  audit: Audit,
  required: readonly string[],
  allowances: Allowances,
  baseline: { acceptsAll(findings: readonly Accepted[]): boolean },
): Findings {
  const asksForGuard = required.length === 0;
  const ofFailing = (row: Row): Accepted[] =>
    (asksForGuard ? ['unguarded'] : lackedBy(row, required).map((name) => `lacks ${name}`)).map((finding) => ({
      finding,
      name: routeText(row),
    }));
  const [failing, allowed]: [Row[], Row[]] = [[], []];
  for (const row of audit.rows) {
    const short = chainsOf(row).filter((chain) =>
      asksForGuard ? isUnguarded(chain) : lacking(chain, required).length > 0,
    );
    if (short.length === 0) continue;
    // --allow is asked first, so that one for a route which needs none still counts as used.
    const isExcused = allowances.excuses(row, short) || (asksForGuard && isMeantOpen(row));
    (isExcused || baseline.acceptsAll(ofFailing(row)) ? allowed : failing).push(row);
  }
  const unreachable = unreachableOf(audit).filter(
    (row) => !allowances.excusesName(unreachableName(row)) && !baseline.acceptsAll([ofUnreachable(row)]),
  );
  const unmatched = (audit.seesHost ? unmatchedOf(audit) : []).filter(
    (each) => !allowances.excusesName(each.name) && !baseline.acceptsAll([ofUnmatched(each)]),
  );
  const entries = [...failing.flatMap(ofFailing), ...unreachable.map(ofUnreachable), ...unmatched.map(ofUnmatched)];
  return { failing, allowed, unreachable, unmatched, entries };
}

/** For --allow. The route's bare name would go on to accept it once it is reached, and unguarded. */
export function unreachableName(row: Row): string {
  return `unreachable ${routeText(row)}`;
}

function ofUnreachable(row: Row): Accepted {
  return { finding: 'unreachable', name: routeText(row) };
}

function ofUnmatched({ name }: Unmatched): Accepted {
  return { finding: 'covers no route', name };
}

/** Those of `required` that some chain of the row lacks. */
export function lackedBy(row: Row, required: readonly string[]): string[] {
  return [...new Set(chainsOf(row).flatMap((chain) => lacking(chain, required)))];
}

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
