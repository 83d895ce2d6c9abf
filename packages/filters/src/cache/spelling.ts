// The differences of space and letter case that mean nothing in a request header (RFC 9111 §4.1).

import { listItems } from '@sluice/core/http';

/** Lists of names that ignore case, and what browsers put between their items. Order can break a tie, so it stays. */
const SEPARATORS = new Map([
  ['accept', ','],
  ['accept-charset', ','],
  ['accept-encoding', ', '],
  ['accept-language', ','],
]);

// No other parameter is allowed, for its value may depend on case or hold a comma.
const ITEM = /^([\w*+./-]+)(?:[ \t]*;[ \t]*q=([\d.]+))?$/i;
const REGION = /(?<=^[a-z]{2,3}-)[a-z]{2}$/;

/** The value as a browser would write it. One that is not understood stays as it is. */
export function usualSpelling(name: string, value: string): string {
  const separator = SEPARATORS.get(name);
  if (separator === undefined) return value;
  const items: string[] = [];
  for (const item of listItems(value)) {
    const [, given, weight] = ITEM.exec(item) ?? [];
    if (given === undefined) return value;
    const lower = given.toLowerCase();
    const usual = name === 'accept-language' ? lower.replace(REGION, (region) => region.toUpperCase()) : lower;
    items.push(weight === undefined ? usual : `${usual};q=${weight}`);
  }
  return items.join(separator);
}
