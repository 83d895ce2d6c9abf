import { type HeaderMap, HttpError, type RequestView, type ResponseContext } from '@sluice/core';
import { parseHttpDate } from '../shared/http-date.js';

/** What identifies the present state of a resource. */
export interface ResourceVersion {
  /** As in the header, quotes included: `"v1"` or `W/"v1"`. */
  readonly etag?: string;
  readonly lastModified?: Date;
}

const ENTITY_TAG = /^(?:W\/)?"[\x21\x23-\x7e\x80-\xff]*"$/;

/**
 * For a handler, before it changes anything: throws a 412 when If-Match, If-Unmodified-Since or If-None-Match does not
 * hold. `current` is undefined when the resource does not exist. The 304s of GET and HEAD are left to `etag`.
 *
 * @example
 * checkPreconditions(request, book && { etag: `"${book.version}"` });
 */
export function checkPreconditions(request: RequestView, current: ResourceVersion | undefined): void {
  const { etag, lastModified } = current ?? {};
  if (etag !== undefined && !ENTITY_TAG.test(etag)) throw new TypeError('Write an etag with its quotes: \'"v1"\'.');
  const holds = (list: string, compare: typeof sameWeakly): boolean =>
    current !== undefined && lists(list, etag, compare);
  const ifMatch = request.headers.get('if-match');
  const ifNoneMatch = isRead(request) ? undefined : request.headers.get('if-none-match');
  // An HTTP date has whole seconds. A missing or bad date gives NaN, and so no condition.
  const modified = Math.floor((lastModified?.getTime() ?? NaN) / 1000) * 1000;
  const changed =
    ifMatch === undefined
      ? modified > parseHttpDate(request.headers.get('if-unmodified-since'))
      : !holds(ifMatch, sameStrongly);
  if (changed || (ifNoneMatch !== undefined && holds(ifNoneMatch, sameWeakly))) {
    throw new HttpError(412, { detail: 'The resource is not in the state that the request expects. Fetch it again.' });
  }
}

export function isRead({ method }: RequestView): boolean {
  return method === 'GET' || method === 'HEAD';
}

/** Turns the 200 of a GET or HEAD into a 304 when the client holds it already (RFC 9110 §13.2.2). */
export function answerIfNotModified(request: RequestView, response: ResponseContext): void {
  if (response.status === 200 && isUnchanged(request, response.headers)) response.status = 304;
}

function isUnchanged(request: RequestView, headers: HeaderMap): boolean {
  const ifNoneMatch = request.headers.get('if-none-match');
  if (ifNoneMatch !== undefined) return lists(ifNoneMatch, headers.get('etag'), sameWeakly);
  const since = request.headers.get('if-modified-since');
  return since !== undefined && parseHttpDate(headers.get('last-modified')) <= parseHttpDate(since);
}

function lists(list: string, etag: string | undefined, same: typeof sameWeakly): boolean {
  if (list === '*') return true;
  // A tag may hold commas. One without quotes is against the rules, but servers send them and clients echo them.
  return etag !== undefined && (list.match(/(?:W\/)?"[^"]*"|[^\s,"]+/g) ?? []).some((tag) => same(tag, etag));
}

export function sameWeakly(one: string, other: string): boolean {
  return one.replace(/^W\//, '') === other.replace(/^W\//, '');
}

export function sameStrongly(one: string, other: string | undefined): boolean {
  return one === other && !one.startsWith('W/');
}
