// A part of a stored response (RFC 9110 §14).

import type { RequestView } from '@sluice/core';
import { listItems } from '@sluice/core/http';
import parseRange from 'range-parser';
import { sameStrongly } from '../etag/preconditions.js';
import { parseHttpDate } from '../shared/http-date.js';
import { type Entry, headerOf } from './records.js';

/** What answers this Range: a part, or all of a newer version. Undefined for what is left to the handler, such as a 416. */
export function partOf(entry: Entry, range: string, request: RequestView): Entry | undefined {
  const { body } = entry;
  const { headers: asked, method } = request;
  // A 304 comes before a part (§13.2.2), and may depend on a tag that `etag` has yet to make.
  const isConditional = asked.has('if-none-match') || asked.has('if-modified-since');
  if (body === undefined || method !== 'GET' || isConditional || !offersParts(entry)) return undefined;
  const ranges = parseRange(body.length, range);
  if (typeof ranges === 'number' || ranges.type.toLowerCase() !== 'bytes') return undefined;
  if (!isSameVersion(entry, asked.get('if-range'))) return entry;
  const [only, second] = ranges;
  if (only === undefined || second !== undefined) return undefined;
  const { start, end } = only;
  // Content-Digest is of the bytes that are sent.
  const headers = entry.headers.filter(([name]) => name !== 'content-digest' && name !== 'content-range');
  headers.push(['content-range', `bytes ${start}-${end}/${body.length}`]);
  return { ...entry, status: 206, headers, body: body.subarray(start, end + 1) };
}

/** Bytes that the handler offers in parts. Hooks get the part, so text is never cut: they may need it as text. */
function offersParts(entry: Entry): boolean {
  const units = listItems(headerOf(entry, 'accept-ranges')?.toLowerCase());
  return units.includes('bytes') && entry.status === 200 && entry.text === undefined;
}

/** Only a strong validator shows that the parts fit together (§13.1.5). */
function isSameVersion(entry: Entry, ifRange: string | undefined): boolean {
  if (ifRange === undefined) return true;
  if (ifRange !== headerOf(entry, 'last-modified')) return sameStrongly(ifRange, headerOf(entry, 'etag'));
  // The resource may have changed again within the second that the date names (§8.8.2.2).
  return parseHttpDate(ifRange) + 1000 <= entry.createdAt;
}
