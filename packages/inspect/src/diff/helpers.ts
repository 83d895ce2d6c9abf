import { checkName } from '../audit/access.js';
import { functionNameIn } from '../audit/fingerprint.js';
import { partsOf } from '../audit/helpers.js';
import { groupedBy } from '../base/fields.js';
import { listText } from '../base/words.js';
import type { StoredBinding } from '../snapshot/format.js';
import { changed, type Finding, without } from './change.js';

/** For the functions of bindings that are themselves as they were. A snapshot before version 3 holds no helpers. */
export function compareHelpers(before: readonly StoredBinding[], after: readonly StoredBinding[]): Finding[] {
  const old = helpersByCode(before);
  return [...helpersByCode(after)].flatMap(([code, is]) => {
    const was = old.get(code) ?? is;
    const names = changedNames(was, is);
    return names.length === 0
      ? []
      : changed(`changed code that ${checkName(code)} uses: ${listText(names)}`, 'unknown');
  });
}

/** Those whose code has changed. If there is none, the positions that hold another function now. */
function changedNames(was: readonly string[], is: readonly string[]): string[] {
  const textsOf = (helpers: readonly string[]): Set<string> => new Set(helpers.map((each) => partsOf(each).text));
  const [before, after] = [textsOf(was), textsOf(is)];
  const differing = [...without(was, is), ...without(is, was)].map(partsOf);
  const edited = differing.filter(({ text }) => !before.has(text) || !after.has(text));
  const names = edited.map(({ text, position }) => {
    const name = functionNameIn(text);
    return name === undefined || name === '(anonymous)' ? position : name;
  });
  return [...new Set(edited.length > 0 ? names : differing.map(({ position }) => position))];
}

function helpersByCode(bindings: readonly StoredBinding[]): Map<string, string[]> {
  const groups = groupedBy(
    bindings.filter(({ calls }) => calls),
    ({ code = '' }) => code,
  );
  return new Map([...groups].map(([code, same]) => [code, [...new Set(same.flatMap(({ calls = [] }) => calls))]]));
}
