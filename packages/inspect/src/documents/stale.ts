import { isDeepStrictEqual } from 'node:util';
import { type Fields, fieldsOf } from '../base/fields.js';
import { PATH_SECTIONS } from './host-document.js';

/** Where a stored document differs from the current one, such as "POST /books: security". Formatting does not count. */
export function differences(stored: unknown, current: unknown): string[] {
  return differing(stored, current, []).map(([section, path, method, field]) =>
    PATH_SECTIONS.includes(section ?? '') && method !== undefined
      ? `${method.toUpperCase()} ${path}${field === undefined ? '' : `: ${field}`}`
      : [section, path, method].filter(Boolean).join(' '),
  );
}

function differing(stored: unknown, current: unknown, at: readonly string[]): (readonly string[])[] {
  if (isDeepStrictEqual(stored, current)) return [];
  const deepest = PATH_SECTIONS.includes(at[0] ?? '') ? 4 : at[0] === 'components' ? 3 : 1;
  const isWhole = at.length >= deepest || (at.length === 3 && (stored === undefined || current === undefined));
  const [was, is]: [Fields, Fields] = [fieldsOf(stored), fieldsOf(current)];
  const keys = isWhole ? [] : [...new Set([...Object.keys(is), ...Object.keys(was)])];
  const inner = keys.flatMap((key) => differing(was[key], is[key], [...at, key]));
  return inner.length > 0 ? inner : [at];
}
