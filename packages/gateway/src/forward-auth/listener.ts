import type { IncomingMessage, ServerResponse } from 'node:http';
import { mayHaveLostHeaders } from '@sluice/adapter-node-http/proxy';
import { type App, type Incoming, isThenable } from '@sluice/core';
import { collect, isWhole, pairsOf } from '@sluice/core/http';
import { checkOptions, is } from '@sluice/core/options';
import { type Answer, allowing, asksToUnpack, asRefusal, failure, packed, send, unpacked } from './answer.js';
import { checkFitness } from './fitness.js';
import { ALLOWED, AskedIncoming } from './incoming.js';
import { type Question, questionReader } from './question.js';

/** Options of `toForwardAuth`. */
export interface ForwardAuthOptions {
  /** Which one asks. Each says what the client sent in headers of its own. */
  readonly proxy: 'nginx' | 'caddy' | 'traefik';
  /** The request headers that its configuration copies from the answer to the upstream. Default: x-user and x-roles. */
  readonly headers?: readonly string[];
  /**
   * The names of filters that are meant to cover only Sluice's decision and its own answers, such as a `timeout` for a
   * slow token check. Any other filter that depends on the body or the upstream is refused at start. Default: none.
   */
  readonly decisionOnly?: readonly string[];
  /**
   * Lets a POST of JSON pass where PUT, PATCH or DELETE on its path has a policy that it lacks. Do not set it if the upstream takes
   * `_method` from a JSON body, as Laravel does. Default: false, such a request is a 400.
   */
  readonly allowJsonPosts?: boolean;
}

/** Of an answer of the app's own. */
const MAX_BODY_BYTES = 2 ** 20;

/**
 * A Node listener that decides for the proxy that you already run. It says "allow" only to a request that the app
 * passes on, and only if the upstream will get it as it was judged. Let nothing but the proxy reach it. The first
 * request starts the app, and `app.stop()` is yours to call. A request with 1,000 header lines is a 431, since Node
 * would drop any more.
 *
 * @example
 * createServer(toForwardAuth(app, { proxy: 'caddy' })).listen(9000, '127.0.0.1');
 */
export function toForwardAuth(
  app: App,
  options: ForwardAuthOptions,
): (request: IncomingMessage, response: ServerResponse) => void {
  checkOptions(
    'toForwardAuth',
    { ...options, app },
    {
      app: is.required(is.having(['handle'], 'what createApp returns')),
      proxy: is.required(is.oneOf('nginx', 'caddy', 'traefik')),
      headers: is.listOf(is.headerName),
      decisionOnly: is.listOf(is.string),
      allowJsonPosts: is.boolean,
    },
  );
  checkFitness(app, options.decisionOnly ?? []);
  const { proxy, allowJsonPosts = false } = options;
  const readQuestion = questionReader(proxy);
  const copied = (options.headers ?? ['x-user', 'x-roles']).map((name) => name.toLowerCase());

  function refuse(response: ServerResponse, answer: Answer): void {
    const refusal = asRefusal(answer);
    send(response, proxy === 'nginx' ? { ...refusal, headers: [...refusal.headers, packed(answer)] } : refusal);
  }

  /** Answers at once what is no question, or none that can be judged. */
  function read(request: IncomingMessage, response: ServerResponse): Question | undefined {
    if (proxy === 'nginx' && asksToUnpack(request)) return void send(response, unpacked(request));
    if (mayHaveLostHeaders(request)) return void refuse(response, failure(431, 'The request has too many headers.'));
    const question = readQuestion(request);
    if (!Array.isArray(question)) return question;
    const detail = `Forward auth for ${proxy} needs each of these headers once: ${question.join(', ')}.`;
    return void refuse(response, failure(400, detail));
  }

  async function decide(incoming: AskedIncoming, response: ServerResponse): Promise<void> {
    const handled = app.handle(incoming);
    // Most answers are there at once, and are then sent in this turn.
    const { status, headers, body = '', original, finish } = isThenable(handled) ? await handled : handled;
    try {
      // A response filter can still refuse, or put an answer of its own in the upstream's place.
      if (original === ALLOWED && status === ALLOWED.status) {
        send(response, allowing(proxy, pairsOf(headers), copied, incoming.forUpstream));
      } else {
        const bytes = isWhole(body) ? body : await collect(atMost(body, incoming));
        refuse(response, { status, headers: pairsOf(headers), body: Buffer.from(bytes) });
      }
      void finish?.(incoming.hasLeft ? 'disconnected' : 'sent');
    } catch (error) {
      void finish?.('failed', error);
      // That has reported it, unless the response is a host's.
      if (finish === undefined || original === ALLOWED) throw error;
      fail(response);
    }
  }

  function fail(response: ServerResponse): void {
    if (response.headersSent) return void response.destroy();
    for (const name of response.getHeaderNames()) response.removeHeader(name);
    refuse(response, failure(500, 'Forward auth has no answer to give.'));
  }

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    let incoming: AskedIncoming | undefined;
    try {
      const question = read(request, response);
      if (question === undefined) return;
      incoming = new AskedIncoming(question, copied, allowJsonPosts, response);
      await decide(incoming, response);
    } catch (error) {
      app.report(error, incoming ?? unread(request));
      fail(response);
    }
  }

  return (request, response) => void answer(request, response).catch(() => response.destroy());
}

/** For a report: the proxy's own request, when there is no client's to be read from it. */
function unread({ method = '', url = '', socket }: IncomingMessage): Incoming {
  const { remoteAddress } = socket;
  return { method, target: url, headers: new Map(), secure: false, remoteAddress, body: () => undefined };
}

async function* atMost(body: AsyncIterable<Uint8Array>, incoming: AskedIncoming): AsyncIterable<Uint8Array> {
  let length = 0;
  for await (const chunk of body) {
    if (incoming.hasLeft) return;
    length += chunk.length || 1;
    if (length > MAX_BODY_BYTES) throw new Error(`With forward auth, an answer may have ${MAX_BODY_BYTES} bytes.`);
    yield chunk;
  }
}
