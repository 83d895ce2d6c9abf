// What may be stored and who may have it: RFC 9111 §3 for a shared cache, and stricter about credentials.

import type { RequestView, ResponseContext } from '@sluice/core';
import { listItems } from '@sluice/core/http';
import { isRead } from '../etag/preconditions.js';
import { type Directives, directivesOf } from './directives.js';
import { timesOf } from './freshness.js';
import type { Audience, Entry } from './records.js';

/** On what terms a response may be stored. */
export interface Terms extends Pick<Entry, 'audience' | 'createdAt' | 'expiresAt'> {
  readonly vary: readonly string[];
}

// With one of these, a response is chosen by something that is no part of the key.
const SELECTING = ['if-match', 'if-unmodified-since', 'upgrade', 'transfer-encoding'];
// For must-understand (§5.2.2.3): those whose caching RFC 9110 §15.1 defines.
const UNDERSTOOD = [200, 203, 204, 300, 301, 308, 404, 405, 410, 414, 501];

export function isCacheable(request: RequestView): boolean {
  const { headers } = request;
  if (!isRead(request) || SELECTING.some((name) => headers.has(name))) return false;
  return (headers.get('content-length') ?? '0') === '0';
}

/** Undefined when the response must not be stored. */
export function termsOf(
  { status, headers, source }: Readonly<ResponseContext>,
  isCredentialed: boolean,
  askedAt: number,
): Terms | undefined {
  if (headers.has('set-cookie') || !(headers.has('cache-control') || headers.has('expires'))) return undefined;
  const directives = directivesOf(headers);
  if (directives.has('no-store') || directives.has('private') || !isStorable(status, directives)) return undefined;
  const audience = audienceOf(directives);
  const vary = listItems(headers.get('vary')?.toLowerCase()).sort();
  // A host may have checked the credentials itself, and file servers add `public` to anything with a lifetime.
  const isShared = source === 'host' ? directives.has('s-maxage') : audience !== 'anonymous';
  if (vary.includes('*') || (isCredentialed && !isShared)) return undefined;
  const times = timesOf(headers, directives, askedAt);
  return times && { ...times, audience, vary };
}

/** A 206 is a part, and a 304 only speaks of another response. */
function isStorable(status: number, directives: Directives): boolean {
  if (directives.has('must-understand')) return UNDERSTOOD.includes(status);
  return status >= 200 && status <= 599 && status !== 206 && status !== 304;
}

function audienceOf(directives: Directives): Audience {
  if (directives.has('public')) return 'public';
  return directives.has('s-maxage') ? 'admitted' : 'anonymous';
}
