import { IncomingMessage, type Server, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import type { ConnectionOptions, TlsOptions } from 'node:tls';
import { remoteHostServer } from '@sluice/adapter-node-http/proxy';
import { checkOptions, is, type OptionRule } from '@sluice/core/options';
import { forThisHopOnly } from './headers.js';
import { Relay } from './relay.js';
import { Tunnel } from './tunnel.js';
import { Upstream } from './upstream.js';

/** Options of `proxyServer`. */
export interface ProxyOptions {
  /** Where every request goes, such as "http://127.0.0.1:8000". It has no path: `rewrite` can add one. */
  readonly upstream: string | URL;
  /**
   * How long the upstream may take to connect, and then to begin its answer, to within a second. A body that is silent
   * for five minutes is cut. Default: 30,000.
   */
  readonly timeoutMs?: number;
  /** Whether the upstream gets the client's Host header, or else its own name. Default: true. */
  readonly keepHost?: boolean;
  /**
   * Whether a connection that carried a body is used again. Turn it on for an upstream that always reads a body or else
   * closes, as Node, Go and nginx do. Another would run that body as a request that no filter saw. Default: false.
   */
  readonly reuseAfterBody?: boolean;
  /** To listen with TLS: Node's own options, with a `key` and a `cert`. */
  readonly tls?: TlsOptions;
  /** For an https upstream: Node's own options, such as `ca`, or `servername` for the name in its certificate. */
  readonly upstreamTls?: ConnectionOptions;
}

const isOrigin: OptionRule = {
  wanted: 'an http or https address with no path and no password, such as "http://127.0.0.1:8000"',
  test(value) {
    const url = (typeof value === 'string' || value instanceof URL) && URL.canParse(String(value)) && new URL(value);
    return url !== false && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`;
  },
};

const NO_TUNNEL = { connection: 'close', 'content-length': 0 };
const OFFERS_UPGRADE = Symbol('offers an upgrade');
const RELAY = Symbol('relay');

/** Only a WebSocket gets a tunnel. Through one for h2c, a client could send any request past the filters. */
class ProxiedRequest extends IncomingMessage {
  declare [OFFERS_UPGRADE]: boolean | null;
  [RELAY]: Relay | undefined = undefined;

  get upgrade(): boolean {
    return (
      Boolean(this[OFFERS_UPGRADE]) && this.method === 'GET' && this.headers.upgrade?.toLowerCase() === 'websocket'
    );
  }

  set upgrade(offers: boolean) {
    this[OFFERS_UPGRADE] = offers;
  }
}

/**
 * A Node server that passes every request on to one upstream, and changes nothing that it need not. It is a host like
 * any other, so `protect` guards it.
 *
 * Headers that a client names in `Connection` are removed before the filters run, so a client cannot remove one that a
 * filter sets. `Expect: 100-continue` gets its 100 once the guards have passed. Only a WebSocket is tunnelled, and the
 * answer to its handshake passes no response filter. Any other upgrade is an ordinary request. `CONNECT` is a 501,
 * since no filter could see into its tunnel.
 *
 * A response's head may have 64 KiB. Up to eight `103 Early Hints` are passed on, with their `Link` and
 * `Content-Security-Policy`. A `100 Continue` that nobody asked for is a 502. A body that breaks off, or has no length
 * and ends in a reset, is cut and reported. A safe request with no body is sent once more if the upstream hangs up
 * without an answer. When the upstream cannot be reached, `idempotency` frees the key.
 *
 * The call is cancelled when the client leaves, unless `idempotency` wants the response. Under `concurrencyLimit` it
 * stays open for up to two seconds, so that its slot comes free when the upstream answers.
 *
 * With NTLM or Negotiate credentials, a connection is that client's own while the upstream answers 401, and is then
 * closed. So each request signs in anew. A handshake that begins with a body needs `reuseAfterBody`.
 *
 * @example
 * protect(proxyServer({ upstream: 'http://127.0.0.1:8000' }), app).listen(8080);
 */
export function proxyServer(options: ProxyOptions): Server {
  checkOptions('proxyServer', options, {
    upstream: is.required(isOrigin),
    timeoutMs: is.duration(1),
    keepHost: is.boolean,
    reuseAfterBody: is.boolean,
    tls: is.object,
    upstreamTls: is.object,
  });
  const { timeoutMs = 30_000, keepHost = true, reuseAfterBody = false, tls, upstreamTls } = options;
  const upstream = new Upstream({
    url: new URL(options.upstream),
    timeoutMs,
    keepHost,
    reuseAfterBody,
    tls: upstreamTls,
  });
  const whenAnswered = (request: ProxiedRequest): Promise<void> | undefined => request[RELAY]?.whenAnswered();
  const settings = { IncomingMessage: ProxiedRequest as typeof IncomingMessage };
  const server = remoteHostServer({ unsentHeaders: forThisHopOnly, whenAnswered }, settings, tls);
  server.on('request', (request, response) => {
    // Its 200 would open a tunnel to the upstream that no filter sees into.
    if (request.method === 'CONNECT') return void response.writeHead(501, NO_TUNNEL).end();
    const relay = new Relay(upstream, request, response);
    (request as ProxiedRequest)[RELAY] = relay;
    relay.send();
  });
  server.on('upgrade', (request, socket, head) =>
    new Tunnel(upstream, request, new ServerResponse(request), socket as Socket, head).send(),
  );
  return server.on('close', () => upstream.closeIdle());
}
