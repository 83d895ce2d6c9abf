import { type HeaderPairs, toPairs } from '../http/headers.js';

type Body = RequestInit['body'];

/** What the caller asked for. Each attempt starts from it. */
export interface Input {
  readonly method: string;
  readonly url: string;
  readonly headers: HeaderPairs;
  readonly body: Body;
  readonly signal: AbortSignal | null | undefined;
  readonly request: Request | undefined;
  /** For the options of fetch that filters have no say in. */
  readonly init: RequestInit;
}

export function readInput(target: string | URL | Request, init: RequestInit, baseUrl: URL | undefined): Input {
  const request = typeof target === 'object' && 'url' in target ? target : undefined;
  return {
    method: (init.method ?? request?.method ?? 'GET').toUpperCase(),
    url: resolveUrl(request?.url ?? (target as string | URL), baseUrl),
    headers: toPairs(readHeaders(init.headers ?? request?.headers)),
    body: init.body ?? request?.body,
    signal: init.signal === undefined ? request?.signal : init.signal,
    request,
    init,
  };
}

// The errors of URL, Headers and Request quote what they were given, which may be a secret. These do not.

export function resolveUrl(target: string | URL, baseUrl: URL | undefined): string {
  const url = typeof target === 'string' || target instanceof URL ? parseUrl(target, baseUrl) : undefined;
  if (url === undefined) {
    throw new TypeError(
      "The call's target is no URL. Give a whole one, or give a relative input to a client with a baseUrl.",
    );
  }
  if (baseUrl !== undefined && (url.protocol !== baseUrl.protocol || url.host !== baseUrl.host)) {
    throw new TypeError(`The input leads away from ${baseUrl.origin}, the client's baseUrl. Use another client.`);
  }
  if (url.username !== '' || url.password !== '') {
    throw new TypeError("The call's URL holds a user name or password. Send an Authorization header.");
  }
  return url.href;
}

export function parseUrl(target: string | URL, base: string | URL | undefined): URL | undefined {
  try {
    return new URL(target, base);
  } catch {
    return undefined;
  }
}

function readHeaders(headers: RequestInit['headers']): Headers {
  try {
    return new Headers(headers);
  } catch {
    throw new TypeError('A header of the call has an illegal name or value. Encode the value.');
  }
}

/** Forms can be changed in place, and a hook's change must not reach the caller or the next attempt. */
export function copyOf(body: Body): Body {
  if (body instanceof URLSearchParams) return new URLSearchParams(body);
  if (!(body instanceof FormData)) return body;
  const copy = new FormData();
  for (const [name, value] of body) copy.append(name, value);
  return copy;
}
