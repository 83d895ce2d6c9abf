import type { Audit } from '../audit/audit.js';
import { unmatchedOf } from '../audit/coverage.js';
import type { Finding } from './frame.js';

/** What `check` finds besides unguarded routes, in its words. */
export function findingsOf(audit: Audit): Finding[] {
  return [
    ...audit.faults.map(({ code, message }) => ({ kind: 'fault in the host', text: `${code}: ${message}` })),
    ...(audit.seesHost ? unmatchedOf(audit) : []).map(({ name, nearest }) => ({
      kind: 'covers no route',
      text: `${name}.${nearest === undefined ? '' : ` The nearest is ${nearest}.`}`,
    })),
  ];
}
