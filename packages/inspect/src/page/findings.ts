import type { Audit } from '../audit/audit.js';
import { unmatchedOf, unreachableOf } from '../audit/coverage.js';
import { hostText, routeText } from '../audit/words.js';
import type { Finding } from './frame.js';

/** What `check` finds besides unguarded routes, in its words. */
export function otherFindingsOf(audit: Audit): Finding[] {
  return [
    ...audit.faults.map(({ code, message }) => ({ kind: 'fault in the host', text: `${code}: ${message}` })),
    ...unreachableOf(audit).map((row) => ({ kind: 'unreachable', text: `${routeText(row)}: ${hostText(row)}.` })),
    ...(audit.seesHost ? unmatchedOf(audit) : []).map(({ name, nearest }) => ({
      kind: 'covers no route',
      text: `${name}.${nearest === undefined ? '' : ` The nearest is ${nearest}.`}`,
    })),
  ];
}
