import { type ContentType, parse } from 'content-type';
import { refusal } from './error.js';
import { parseList, parseWeighted } from './weighted.js';

export const OCTETS = 'application/octet-stream';
export const JSON_TYPE = 'application/json';
export const URLENCODED = 'application/x-www-form-urlencoded';
export const MULTIPART = 'multipart/form-data';

const MEDIA_RANGE = /^(?:\*\/\*|[\w.+-]+\/(?:\*|[\w!#$&^.+-]+))$/;

/**
 * The type alone, in lower case. A body without one is bytes (RFC 9110 §8.3).
 *
 * @example
 * mediaTypeOf(request.headers.get('content-type')) === 'text/csv';
 */
export function mediaTypeOf(contentType = ''): string {
  if (contentType === JSON_TYPE) return JSON_TYPE;
  return (repeatedTypes(contentType)?.[0] ?? parse(contentType, { parameters: false })).type || OCTETS;
}

/**
 * Whether some host reads such a body as a form. Rack does for a POST with no type, or with any kind of multipart.
 *
 * @example
 * mayBeForm(request.method, request.headers.get('content-type'));
 */
export function mayBeForm(method: string, contentType: string | undefined): boolean {
  const type = mediaTypeOf(contentType);
  if (type === URLENCODED || type === MULTIPART) return true;
  return method === 'POST' && /^\s*(?:$|application\/x-www-form-urlencoded|multipart\/)/i.test(contentType ?? '');
}

/**
 * Whether some host reads such a body as JSON. Laravel looks for the word anywhere in the Content-Type.
 *
 * @example
 * mayBeJson(request.headers.get('content-type'));
 */
export function mayBeJson(contentType: string | undefined): boolean {
  return /[/+]json/i.test(contentType ?? '');
}

/**
 * A parameter of a Content-Type. Throws a 415 for one that was sent twice and disagrees with itself.
 *
 * @example
 * parameterOf(request.headers.get('content-type'), 'charset');
 */
export function parameterOf(contentType: string | undefined, name: string): string | undefined {
  if (!contentType?.includes(';')) return undefined;
  const types = repeatedTypes(contentType);
  if (types === undefined) return parse(contentType).parameters[name];
  assertOneType(contentType);
  return types.find(({ parameters }) => name in parameters)?.parameters[name];
}

/** Throws a 415 for a Content-Type that is sent twice and disagrees with itself: another reader might believe the other. */
export function assertOneType(contentType = ''): void {
  const types = repeatedTypes(contentType);
  if (types === undefined) return;
  const differ = (values: (string | undefined)[]): boolean => new Set(values.filter(Boolean)).size > 1;
  if (
    differ(types.map(({ type }) => type)) ||
    differ(types.map(({ parameters }) => parameters.charset?.toLowerCase())) ||
    differ(types.map(({ parameters }) => parameters.boundary))
  ) {
    throw refusal(415, 'The request has more than one Content-Type, and they differ. Send one.');
  }
}

/** The items of a Content-Type that was set twice, as by a client and by its wrapper. A comma in a boundary starts none. */
function repeatedTypes(contentType: string): ContentType[] | undefined {
  if (!contentType.includes(',')) return undefined;
  const types = parseList(contentType, Infinity);
  return types.length > 0 && types.every(({ type }) => MEDIA_RANGE.test(type)) ? types : undefined;
}

export function isMediaRange(value: unknown): boolean {
  return typeof value === 'string' && /^[ -~]+$/.test(value) && MEDIA_RANGE.test(mediaTypeOf(value));
}

/** The ranges that cover a type, closest first. A suffix counts: `application/ld+json` is also `application/json`. */
export function rangesCovering(type: string): readonly [string, string, string, string] {
  const plus = type.lastIndexOf('+');
  const bySuffix = plus < 0 ? type : `application/${type.slice(plus + 1)}`;
  return [type, bySuffix, `${type.slice(0, type.indexOf('/') + 1)}*`, '*/*'];
}

export interface AcceptedRange {
  readonly type: string;
  readonly q: number;
}

const ANYTHING: readonly AcceptedRange[] = [{ type: '*/*', q: 1 }];

/** Items that are no media range are passed over. A client that names none accepts anything. */
export function parseAccept(header: string | undefined): readonly AcceptedRange[] {
  if (header === undefined || header === '*/*') return ANYTHING;
  const ranges: AcceptedRange[] = [];
  for (const { value, q } of parseWeighted(header)) {
    // Java's own HTTP client sends a bare "*".
    const type = value === '*' ? '*/*' : value;
    if (MEDIA_RANGE.test(type)) ranges.push({ type, q });
  }
  return ranges.length > 0 ? ranges : ANYTHING;
}
