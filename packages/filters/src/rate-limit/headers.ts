import type { HeaderMap } from '@sluice/core';

/** A revision of the IETF's "RateLimit header fields for HTTP", or `false` for Retry-After alone. */
export type RateLimitHeaders = 'draft-11' | 'draft-6' | false;

export type Announce = (headers: HeaderMap, limit: number, remaining: number, resetSeconds: number) => void;

/** What tells a client where it stands under one quota. Where another limiter has taken `name`, it uses the filter's. */
export function announcer(style: RateLimitHeaders, name: string, filterName: string, windowMs: number): Announce {
  const windowSeconds = Math.ceil(windowMs / 1000);
  if (style === false) return () => {};
  if (style === 'draft-11') {
    const usual = `"${name}"`;
    const spare = filterName.replace(/[^\w.-]/g, '-');
    // Nearly always the same from one request to the next.
    let last = { item: '', limit: 0, policy: '' };
    return (headers, limit, remaining, resetSeconds) => {
      const taken = headers.has('ratelimit') ? headers.get('ratelimit') : undefined;
      let item = usual;
      for (let tries = 1; taken?.includes(item); tries++) item = tries === 1 ? `"${spare}"` : `"${spare}-${tries}"`;
      if (item !== last.item || limit !== last.limit)
        last = { item, limit, policy: `${item};q=${limit};w=${windowSeconds}` };
      headers.append('ratelimit-policy', last.policy);
      headers.append('ratelimit', `${item};r=${remaining};t=${resetSeconds}`);
    };
  }
  return (headers, limit, remaining, resetSeconds) => {
    // These headers have room for one quota, so of two filters the one with less left speaks.
    const other = headers.get('ratelimit-remaining');
    if (other !== undefined && Number(other) < remaining) return;
    headers.set('ratelimit-policy', `${limit};w=${windowSeconds}`);
    headers.set('ratelimit-limit', String(limit));
    headers.set('ratelimit-remaining', String(remaining));
    headers.set('ratelimit-reset', String(resetSeconds));
  };
}
