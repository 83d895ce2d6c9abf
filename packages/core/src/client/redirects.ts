// fetch would take every header but three to wherever a redirect leads, so the client follows them itself.

import { closeStream, isStream } from '../http/streams.js';
import { parseUrl } from './input.js';

const MAX_REDIRECTS = 20;
const REDIRECTS = [301, 302, 303, 307, 308];
/** All that goes to another origin. Any other header may be a credential, whatever its name. */
const HARMLESS =
  /^(?:accept(?:-encoding|-language)?|content-(?:type|encoding|language|length)|if-[a-z-]+|range|cache-control|user-agent)$/;

type Send = (request: Request) => Promise<Response>;

/** Sends `first`, which was made with `body`, and follows redirects as fetch does. Throws a TypeError where fetch would. */
export async function follow(
  first: Request,
  body: RequestInit['body'],
  init: RequestInit,
  send: Send,
): Promise<Response> {
  let request = first;
  // Each Request gives a form a new boundary, which the Content-Type that is handed on would lack.
  if (body instanceof FormData) body = await first.clone().arrayBuffer();
  for (let count = 0; ; count++) {
    const response = await send(request);
    const location = REDIRECTS.includes(response.status) ? response.headers.get('location') : null;
    if (location === null)
      return count === 0 ? response : Object.defineProperty(response, 'redirected', { value: true });
    closeStream(response.body);
    if (count === MAX_REDIRECTS) throw new TypeError(`The upstream redirected more than ${MAX_REDIRECTS} times.`);

    const url = targetOf(location, request.url);
    const becomesGet = dropsBody(response.status, request.method);
    if (becomesGet) body = undefined;
    if (isStream(body)) throw new TypeError('The upstream redirected a streamed body, which cannot be sent again.');
    const isSameOrigin = url.origin === new URL(request.url).origin;
    const headers = [...request.headers].filter(
      ([name]) => (isSameOrigin || HARMLESS.test(name)) && !(becomesGet && name.startsWith('content-')),
    );
    request = new Request(url, {
      ...init,
      method: becomesGet ? 'GET' : request.method,
      headers,
      body,
      redirect: 'manual',
    });
  }
}

function dropsBody(status: number, method: string): boolean {
  return status === 303 ? method !== 'HEAD' : status < 303 && method === 'POST';
}

/** The error of URL would quote the location, which may hold a secret. */
function targetOf(location: string, base: string): URL {
  // A header's characters are bytes, which fetch reads as UTF-8.
  const escaped = location.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);
  const url = parseUrl(escaped, base);
  if (url !== undefined && /^https?:$/.test(url.protocol) && url.username === '' && url.password === '') return url;
  throw new TypeError('The upstream redirected to something other than an http or https URL with no password.');
}
