import type { IncomingMessage, ServerResponse } from 'node:http';
import { HttpError, problem } from '@sluice/core';
import type { Proxy } from './question.js';

/** A whole response, for the proxy or through it. */
export interface Answer {
  readonly status: number;
  readonly headers: readonly (readonly [string, string])[];
  readonly body: Buffer;
}

export function send(response: ServerResponse, { status, headers, body }: Answer): void {
  for (const [name, value] of headers) if (name !== 'content-length') response.appendHeader(name, value);
  response.statusCode = status;
  // Even an empty body would make a gathered write of a plain one.
  response.end(body.length > 0 ? body : undefined);
}

export function failure(status: number, detail: string): Answer {
  const { entity, headers } = problem(new HttpError(status, { detail }));
  return { status, headers, body: Buffer.from(JSON.stringify(entity)) };
}

const EMPTY = Buffer.alloc(0);

/** nginx and Caddy join the lines of one name by commas, so each cookie has a header that their configurations name. */
const COOKIE_HEADERS = ['x-sluice-cookie-1', 'x-sluice-cookie-2', 'x-sluice-cookie-3'];
/** What the client gets in place of the upstream's Cache-Control, so that no cache hands its cookies to another. */
const CACHE_CONTROL = 'x-sluice-cache-control';
/** What the client gets if the upstream sends no Cache-Control. */
const DEFAULT_CACHE_CONTROL = 'x-sluice-default-cache-control';

/**
 * The "allow". `forClient` are the filters' response headers. `copied` names the headers that the proxy takes for the
 * upstream, and `values` has those that are set.
 */
export function allowing(
  proxy: Proxy,
  forClient: Answer['headers'],
  copied: readonly string[],
  values: Answer['headers'],
): Answer {
  const cookies: string[] = [];
  const caching: string[] = [];
  for (const [name, value] of forClient) {
    if (name === 'set-cookie') cookies.push(value);
    else if (name === 'cache-control') caching.push(value);
  }
  if (cookies.length > COOKIE_HEADERS.length)
    throw new Error(`With forward auth, an allowed request may set ${COOKIE_HEADERS.length} cookies. Set fewer.`);
  const headers = [...values];
  for (const [at, cookie] of cookies.entries())
    headers.push(['set-cookie', cookie], [COOKIE_HEADERS[at] as string, cookie]);
  if (cookies.length > 0) headers.push([CACHE_CONTROL, 'no-store']);
  else if (caching.length > 0) headers.push([DEFAULT_CACHE_CONTROL, caching.join(', ')]);
  if (proxy === 'caddy') {
    // For a header that is missing, Caddy 2.6 copies the text of its own placeholder.
    for (const name of [...copied, ...COOKIE_HEADERS, DEFAULT_CACHE_CONTROL])
      if (!headers.some(([given]) => given === name)) headers.push([name, '']);
  }
  return { status: 200, headers, body: EMPTY };
}

/** Every proxy takes a 2xx for "allow". So the app's own goes out as a 403, which a proxy's configuration can turn back. */
export function asRefusal(answer: Answer): Answer {
  if (answer.status >= 300) return answer;
  return { ...answer, status: 403, headers: [...answer.headers, ['x-sluice-status', `${answer.status}`]] };
}

// nginx keeps nothing of a refusal but the headers that its configuration names. So the whole answer travels in one,
// and nginx sends that back to have it unpacked. Nothing is stored, so any process can do that.

const PACKED = 'x-sluice-answer';
const UNPACK_PATH = '/_sluice/answer';
const VERSION = 1;
/** Node's limit on a request's head is 16 KiB. */
const MAX_PACKED = 15_000;

/** A body that does not fit is left out. */
export function packed(answer: Answer): [name: string, value: string] {
  // nginx copies this one itself.
  const headers = answer.headers.filter(([name]) => name !== 'www-authenticate' || answer.status !== 401);
  const pack = (kept: Answer['headers'], body: string): string =>
    Buffer.from(JSON.stringify([VERSION, answer.status, kept, body])).toString('base64url');
  const whole = pack(headers, answer.body.toString('base64'));
  if (whole.length <= MAX_PACKED) return [PACKED, whole];
  return [
    PACKED,
    pack(
      headers.filter(([name]) => !/^content-(?:type|encoding)$|^etag$/.test(name)),
      '',
    ),
  ];
}

/** A client chooses the headers of a question but not its path, so it cannot have an "allow" unpacked. */
export function asksToUnpack({ url, headers }: IncomingMessage): boolean {
  return url === UNPACK_PATH && headers['x-original-uri'] === undefined;
}

/** Throws on one that is damaged. */
export function unpacked({ headers }: IncomingMessage): Answer {
  if (!headers[PACKED]) throw new Error('nginx has no answer to unpack. Its error log says why its question failed.');
  const [version, status, pairs, body] = JSON.parse(Buffer.from(String(headers[PACKED]), 'base64url').toString());
  if (version !== VERSION) throw new TypeError('The answer is of another version.');
  return { status, headers: pairs, body: Buffer.from(body, 'base64') };
}
