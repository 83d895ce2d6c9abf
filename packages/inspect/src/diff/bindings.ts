import { isDeepStrictEqual } from 'node:util';
import { includingUpgrades, opaqueParams } from '@sluice/core';
import { withoutFingerprints } from '../audit/fingerprint.js';
import { bindingText, placeText } from '../audit/words.js';
import type { StoredBinding } from '../snapshot/format.js';
import { changeText, type Finding, without } from './change.js';

/** A binding has no direction of its own: that comes from the filters that use it. */
interface BindingFinding extends Pick<Finding, 'kind' | 'text'> {
  /** Undefined if it may do something that no policy shows. */
  readonly usedBy: readonly string[] | undefined;
  /** It is one of those that lift a check of the engine's own. */
  readonly isOptOut?: boolean;
}

const OPT_OUTS = [includingUpgrades.name, opaqueParams.name];

const named = ({ name, value, code }: StoredBinding): string =>
  bindingText({ name, value: value ?? (code && withoutFingerprints(code)) });
const placed = (binding: StoredBinding): string => `${named(binding)} from ${placeText(binding.from)}`;

export function compareBindings(before: readonly StoredBinding[], after: readonly StoredBinding[]): BindingFinding[] {
  const key = (binding: StoredBinding): string => `${placed(binding)} ${binding.code}`;
  const [lost, gained] = [without(before, after, key), without(after, before, key)];
  const findings = lost.map((was): BindingFinding => {
    const at = gained.findIndex(({ name }) => name === was.name);
    const is = at < 0 ? undefined : gained.splice(at, 1)[0];
    if (is === undefined) return { kind: 'removed', text: `lost the binding ${named(was)}`, ...effectOf(was) };
    const textOf = was.from === is.from ? named : placed;
    return { kind: 'changed', text: changeText(textOf(was), textOf(is)), usedBy: usersOf([was, is]) };
  });
  for (const is of gained) findings.push({ kind: 'added', text: `gained the binding ${named(is)}`, ...effectOf(is) });

  // One that stayed may now be nearer or further than another, and so override it or be overridden.
  const [kept, stillKept] = [without(before, lost, key), without(after, without(after, before, key), key)];
  const nesting = (bindings: readonly StoredBinding[]): string[] => {
    const levels = [...new Set(bindings.map(({ level }) => level))];
    return bindings.map((each) => `${levels.indexOf(each.level)} ${key(each)}`);
  };
  const usedBy = usersOf([...kept, ...stillKept]);
  const isShownByFilters = findings.length > 0 && usedBy !== undefined;
  if (isShownByFilters || isDeepStrictEqual(nesting(kept), nesting(stillKept))) return findings;
  const text = `has its bindings in another order or nesting: ${after.map(placed).join(', ')}`;
  return [...findings, { kind: 'changed', text, usedBy }];
}

function effectOf({ name, usedBy }: StoredBinding): Pick<BindingFinding, 'usedBy' | 'isOptOut'> {
  return { usedBy, isOptOut: OPT_OUTS.includes(name) };
}

function usersOf(bindings: readonly StoredBinding[]): string[] | undefined {
  return bindings.every(({ usedBy }) => usedBy) ? bindings.flatMap(({ usedBy = [] }) => usedBy) : undefined;
}
