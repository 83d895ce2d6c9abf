import type { IncomingMessage } from 'node:http';
import type { Http2ServerRequest } from 'node:http2';
import type { HostRequest, RequestView } from '@sluice/core';
import { ABSOLUTE_TARGET, pairsOf } from '@sluice/core/http';
import { watchMethod } from '../intercept/patches.js';
import { type AnyRequest, headerPairs, isHttp2 } from '../wire/messages.js';
import { remoteHostOf } from './remote.js';

const PASSED = Symbol.for('sluice.passed');

type Passed = AnyRequest & { [PASSED]?: HostRequest };

/**
 * For a host's handler: what the filters stored. Give it Express's `req`, Fastify's `request.raw` or Koa's `ctx.req`.
 *
 * @example
 * host.get('/me', (request, response) => response.send(contextOf(request).require(Principal).name));
 */
export function contextOf(request: IncomingMessage | Http2ServerRequest): RequestView {
  const context = hostRequestOf(request)?.context;
  if (context !== undefined) return context;
  throw new Error(
    "This request did not come through Sluice. Use protect(server, app), and give contextOf Node's own request.",
  );
}

/**
 * A request as the filters left it. Undefined when no app stands in front.
 *
 * @example
 * createServer((request, response) => response.end(hostRequestOf(request)?.setByFilters.join()));
 */
export function hostRequestOf(request: IncomingMessage | Http2ServerRequest): HostRequest | undefined {
  return (request as Passed | undefined)?.[PASSED];
}

/** Makes Node's request say what the filters left. */
export function applyTo(request: AnyRequest, passed: HostRequest): void {
  const { method, target } = passed;
  (request as Passed)[PASSED] = passed;
  if (request.method !== method) Object.assign(request, { method });
  if (request.url !== target) request.url = target;
  applyInHost(request, passed);
}

/** The same once the host has the request, when its method and URL are the host's to change. */
export function applyInHost(request: AnyRequest, { headers, context, checkMethod }: HostRequest): void {
  if (headers !== undefined) replaceHeaders(request, headers);
  if (checkMethod === undefined) return;
  watchMethod(request, (other) => {
    try {
      checkMethod(other);
    } catch (refusal) {
      // The throw stops the host, and the cancel answers even if the host catches it.
      context.cancel(refusal as Error);
      throw refusal;
    }
  });
}

/** Changes a request so that the filters judge the same one that the host gets. */
export function showAsHostWillGetIt(request: AnyRequest): void {
  const unsent = remoteHostOf(request)?.unsentHeaders(request as IncomingMessage);
  if (unsent?.length)
    replaceHeaders(
      request,
      headerPairs(request.headers).filter(([name]) => !unsent.includes(name)),
    );
  keepOneHost(request);
}

/**
 * An absolute target or an `:authority` overrules the Host header (RFC 9112 §3.2.2, RFC 9113 §8.3.1). The filters go
 * by that and most hosts by the header, so the two must not differ.
 */
function keepOneHost(request: AnyRequest): void {
  const { url = '/', headers } = request;
  const authority = isHttp2(request) ? request.authority : url[0] === '/' ? undefined : ABSOLUTE_TARGET.exec(url)?.[1];
  if (authority === undefined || authority === headers.host) return;
  if (isHttp2(request) && headers.host === undefined) return;
  replaceHeaders(request, headerPairs({ ...headers, host: authority }));
}

/** In all three of Node's views, or a header that a filter removed could still be read. The others keep their lines. */
function replaceHeaders(request: AnyRequest, pairs: readonly [string, string][]): void {
  const { headers, rawHeaders } = request;
  const wanted = new Map<string, string>();
  for (const [name, value] of pairs) wanted.set(name, wanted.has(name) ? `${wanted.get(name)}, ${value}` : value);
  if (isHttp2(request) && wanted.has('host')) wanted.set(':authority', wanted.get('host') as string);
  const changed = [...new Set([...Object.keys(headers), ...wanted.keys()])].filter((name) =>
    wanted.has(name) ? [headers[name]].flat().join(', ') !== wanted.get(name) || !(name in headers) : name[0] !== ':',
  );
  const lines = pairsOf(rawHeaders).filter(([name]) => !changed.includes(name.toLowerCase()));
  // It is made on first use, by a count of lines that is about to change.
  const distinct = isHttp2(request) ? undefined : request.headersDistinct;
  for (const name of changed) {
    const value = wanted.get(name);
    if (value === undefined) {
      delete headers[name];
      delete distinct?.[name];
    } else {
      headers[name] = name === 'set-cookie' ? [value] : value;
      if (distinct) distinct[name] = [value];
      lines.push([name, value]);
    }
  }
  rawHeaders.splice(0, rawHeaders.length, ...lines.flat());
}
