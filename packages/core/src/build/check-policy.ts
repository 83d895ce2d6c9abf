import { CONTRACT_RULES } from '../api/contract-rules.js';
import { checkOptions, is, type OptionRules } from '../api/options.js';
import type { Contract, Policy } from '../api/policy.js';

const PARTS = Object.keys(CONTRACT_RULES) as (keyof Contract)[];
const LISTS = is.listOf(is.listOf(is.string));
const CALLERS: OptionRules = {
  admits: is.required(is.oneOf('anyone', 'signed-in', 'nobody')),
  roles: LISTS,
  scopes: LISTS,
  checks: is.listOf(is.function),
  lifted: is.list,
};

/** A misspelt part would be left out of an audit in silence, and a misspelt `admits` would pass for a login. */
export function checkPolicy(filter: string, policy: Policy | undefined): void {
  if (policy?.callers !== undefined) checkOptions(`the callers of filter "${filter}"`, policy.callers, CALLERS);
  const contract = policy?.contract;
  if (contract === undefined) return;
  const owner = `the contract of filter "${filter}"`;
  checkOptions(owner, contract, Object.fromEntries(PARTS.map((part) => [part, is.listOf(is.object)])));
  for (const part of PARTS)
    for (const item of contract[part] ?? []) checkOptions(`${owner}, ${part}`, item, CONTRACT_RULES[part]);
}
