import { checkName } from '../audit/access.js';
import { groupedBy } from '../base/fields.js';
import { listText } from '../base/words.js';
import type { StoredBinding } from '../snapshot/format.js';
import { changed, type Finding, without } from './change.js';

/** For the functions of bindings that are themselves as they were. A snapshot before version 3 holds no helpers. */
export function compareHelpers(before: readonly StoredBinding[], after: readonly StoredBinding[]): Finding[] {
  const old = helpersByCode(before);
  return [...helpersByCode(after)].flatMap(([code, is]) => {
    const was = old.get(code) ?? is;
    const names = [...new Set([...without(was, is), ...without(is, was)].map(checkName))];
    return names.length === 0
      ? []
      : changed(`changed code that ${checkName(code)} uses: ${listText(names)}`, 'unknown');
  });
}

function helpersByCode(bindings: readonly StoredBinding[]): Map<string, string[]> {
  const groups = groupedBy(
    bindings.filter(({ calls }) => calls),
    ({ code = '' }) => code,
  );
  return new Map([...groups].map(([code, same]) => [code, [...new Set(same.flatMap(({ calls = [] }) => calls))]]));
}
