import { type HostRequest, HttpError, type RequestView } from '@sluice/core';

// Not a WeakMap, whose entries outlive V8's quick collections, and with them all that a request has made.
const CONTEXT = Symbol('context');

type Passed = Request & { [CONTEXT]?: RequestView };

/**
 * For a host's handler: what the filters stored. In Hono, give it `c.req.raw`.
 *
 * @example
 * hono.get('/me', (c) => c.text(contextOf(c.req.raw).require(Principal).name));
 */
export function contextOf(request: Request): RequestView {
  const context = (request as Passed | undefined)?.[CONTEXT];
  if (context !== undefined) return context;
  throw new Error(
    'This Request did not come through Sluice. Give contextOf the very one that the host was called with.',
  );
}

/** The runtime's own Request when the filters changed nothing, for only that one can be upgraded on Bun and Deno. */
export function requestForHost(original: Request, passed: HostRequest): Request {
  const url = original.url.slice(0, original.url.indexOf('/', 'https://'.length)) + passed.target;
  const isUnchanged = url === original.url && passed.method === original.method && !passed.headers && !passed.body;
  const request = isUnchanged ? original : changedRequest(original, url, passed);
  (request as Passed)[CONTEXT] = passed.context;
  return request;
}

/** The same once the host has the request, when its method and URL are the host's to change. */
export function requestInHost(current: Request, passed: HostRequest): Request {
  const request = changedRequest(current, current.url, { ...passed, method: current.method });
  (request as Passed)[CONTEXT] = passed.context;
  return request;
}

function changedRequest(original: Request, url: string, { method, headers, body }: HostRequest): Request {
  // Some servers hand these over, though no Request can be made with one.
  if (/^(?:TRAC[EK]|CONNECT)$/.test(method))
    throw new HttpError(400, { detail: `This server takes no ${method} requests.` });
  const init = {
    method,
    headers: headers ?? original.headers,
    body: method === 'GET' || method === 'HEAD' ? null : (body ?? (original.bodyUsed ? null : original.body)),
    signal: original.signal,
    redirect: original.redirect,
    duplex: 'half' as const,
    // What Workers know of the client.
    cf: (original as { cf?: unknown }).cf,
  };
  return new Request(url, init);
}
