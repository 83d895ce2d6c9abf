import { parseWeighted } from '@sluice/core/http';
import { remembering } from '../shared/remembering.js';
import type { Encoding } from './coder.js';

const MAX_LENGTH = 256;

/** Picks from `offered` what an Accept-Encoding weighs highest, or the earliest among equals. Undefined: none. */
export function encodingChooser(offered: readonly Encoding[]): (header: string | undefined) => Encoding | undefined {
  // Clients send a handful of spellings.
  const choiceFor = remembering((header) => choose(offered, header));
  return (header) => (header === undefined || header.length > MAX_LENGTH ? undefined : choiceFor(header));
}

function choose(offered: readonly Encoding[], header: string): Encoding | undefined {
  const weights = new Map(parseWeighted(header).map(({ value, q }) => [codingName(value), q]));
  const weightOf = (coding: string): number => weights.get(coding) ?? weights.get('*') ?? 0;
  const highest = Math.max(...offered.map(weightOf));
  if (highest <= 0 || highest < (weights.get('identity') ?? 0)) return undefined;
  return offered.find((encoding) => weightOf(encoding) === highest);
}

/** RFC 9110 §8.4.1.3 keeps the old name alive. */
export function codingName(lowerCase: string): string {
  return lowerCase === 'x-gzip' ? 'gzip' : lowerCase;
}
