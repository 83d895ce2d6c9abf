import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from 'node:http';
import { cut, hostRequestOf, whenOver } from '@sluice/adapter-node-http/proxy';
import { HostNotReached, type HostRequest, HttpError } from '@sluice/core';
import type { Dispatcher } from 'undici';
import { Call } from './call.js';
import { earlyHints, responseHeaders, showPublicAddress } from './headers.js';
import type { Upstream } from './upstream.js';

export type Controller = Dispatcher.DispatchController;

const TIMEOUTS = ['UND_ERR_CONNECT_TIMEOUT', 'UND_ERR_HEADERS_TIMEOUT'];
const MAX_EARLY_HINTS = 8;
/** How long a call that nobody wants stays open for a filter that waits to hear when the upstream is done. */
const LINGER_MS = 2000;

/** One request on its way to the upstream, and its response on the way back. undici calls the `on…` methods. */
export class Relay implements Dispatcher.DispatchHandler {
  protected readonly request: IncomingMessage;
  protected readonly response: ServerResponse;
  /** Undefined when no app stands in front. */
  protected readonly passed: HostRequest | undefined;
  protected readonly call: Call;
  /** The upstream has answered in full or failed, or the client has left. */
  protected isOver = false;
  readonly #upstream: Upstream;
  #isSent = false;
  /** Of the upstream's latest head, an interim one too. */
  #status = 0;
  #hints = 0;
  #endsWithConnection = false;
  #waitsForDrain = false;
  #isAtWork = true;
  #onAnswer: (() => void)[] | undefined = undefined;
  #linger: NodeJS.Timeout | undefined = undefined;

  constructor(upstream: Upstream, request: IncomingMessage, response: ServerResponse, upgrade?: string) {
    this.#upstream = upstream;
    this.request = request;
    this.response = response;
    this.passed = hostRequestOf(request);
    this.call = new Call(upstream, request, this.passed, upgrade);
  }

  send(): void {
    this.call.send(this);
    whenOver(this.request, this.response, () => this.#onClose());
  }

  /** Resolves when the upstream begins to answer, even to nobody. Undefined once it has. */
  whenAnswered(): Promise<void> | undefined {
    return this.#isAtWork ? new Promise((resolve) => (this.#onAnswer ??= []).push(resolve)) : undefined;
  }

  #noteAnswer(): void {
    this.#isAtWork = false;
    clearTimeout(this.#linger);
    if (this.#onAnswer !== undefined) for (const listener of this.#onAnswer.splice(0)) listener();
  }

  /** A filter such as `idempotency` may still want the response that the client has left. */
  #onClose(): void {
    if (this.isOver || !this.passed?.outlastsClient) return this.#cancel();
    this.passed.context.defer(() => this.#cancel());
    if (this.call.needsClient) this.fail(new HttpError(400, { detail: 'The upload was cut short.' }));
  }

  #cancel(): void {
    if (this.isOver) return;
    this.isOver = true;
    if (!this.#isSent) this.#noteUnsent();
    if (!this.#isAtWork) return this.call.close();
    // Most upstreams work on after a hang-up, and then nobody learns for how long. The filters get a turn to ask.
    setImmediate(() => {
      if (this.#onAnswer?.length) this.#linger = setTimeout(() => this.call.close(), LINGER_MS);
      else this.call.close();
    });
  }

  #noteUnsent(): void {
    this.passed?.context.set(HostNotReached, true);
    this.#noteAnswer();
  }

  onRequestStart(): void {
    this.#isSent = true;
  }

  onResponseStart(controller: Controller, status: number, headers: IncomingHttpHeaders, message?: string): void {
    const raw = controller.rawHeaders as Buffer[];
    this.#status = status;
    if (status < 200) return status === 103 ? this.#hint(raw) : undefined;
    this.#noteAnswer();
    if (this.isOver) return this.call.close();
    const lines = responseHeaders(raw, headers.connection);
    if (headers.location !== undefined || headers['content-location'] !== undefined || headers.refresh !== undefined)
      showPublicAddress(lines, this.#upstream.settings.url, this.request, this.passed);
    this.response.writeHead(status, /^[ -~]*$/.test(message ?? '') ? message : undefined, lines);
    // These end with their head, whatever length it states, and whatever then becomes of the connection.
    if (status === 204 || status === 304 || this.request.method === 'HEAD') return this.#end({});
    if (headers['content-length'] !== undefined) return;
    this.#endsWithConnection = !/chunked\s*$/i.test(String(headers['transfer-encoding']));
    // Events may be a long time coming. Unlike flushHeaders(), this keeps the head in Latin-1.
    this.response.write('', 'latin1');
  }

  /** Not `writeEarlyHints`, which throws on many a valid Link. A response that waits for its turn has no socket. */
  #hint(raw: Buffer[]): void {
    const { request, response } = this;
    if (this.isOver || response.headersSent || request.httpVersion !== '1.1' || ++this.#hints > MAX_EARLY_HINTS) return;
    response.socket?.write(earlyHints(raw), 'latin1');
  }

  onResponseData(controller: Controller, chunk: Buffer): void {
    // undici delivers an empty chunk each time it is resumed.
    if (chunk.length === 0 || this.isOver || this.response.write(chunk)) return;
    controller.pause();
    // Node also emits "drain" inside the write of a later pipelined response, and undici runs one parser at a time.
    if (!this.#waitsForDrain) this.response.on('drain', () => process.nextTick(() => this.#resumeIfRoom(controller)));
    this.#waitsForDrain = true;
  }

  /** After such a "drain" the socket is still full. An empty write that is refused earns a true one. */
  #resumeIfRoom(controller: Controller): void {
    const { response } = this;
    if (this.isOver || !response.socket?.writableNeedDrain || response.write('')) controller.resume();
  }

  onResponseEnd(controller: Controller, trailers: IncomingHttpHeaders): void {
    if (this.#endsWithConnection && this.call.wasReset)
      return this.onResponseError(controller, new Error('The connection was reset in a body with no length.'));
    this.call.release(this.#status);
    this.#end(trailers);
  }

  #end(trailers: IncomingHttpHeaders): void {
    if (this.isOver) return;
    this.isOver = true;
    if (Object.keys(trailers).length > 0) this.response.addTrailers(trailers);
    this.response.end();
  }

  onResponseError(_: Controller, cause: Error & { code?: string }): void {
    const { code = '' } = cause;
    if (!this.isOver && this.#status === 0 && this.call.repeatAfter(code, this)) return;
    this.call.close();
    const isLate = TIMEOUTS.includes(code);
    // When it is the proxy that hangs up, the upstream may still be at work.
    if (!this.#isSent) this.#noteUnsent();
    else if (!isLate && code !== 'UND_ERR_DESTROYED') this.#noteAnswer();
    if (this.isOver) return;
    this.isOver = true;
    const detail = isLate ? 'The upstream did not answer in time.' : 'The upstream gave no whole answer.';
    this.fail(new HttpError(isLate ? 504 : 502, { detail, cause }));
  }

  /** As an error of the app's, so that it is mapped and reported. After the head, that cuts the response. */
  protected fail(error: HttpError): void {
    if (this.passed === undefined) this.failWithoutFilters(error);
    else this.passed.context.cancel(error);
  }

  protected failWithoutFilters(error: HttpError): void {
    if (this.passed === undefined) console.error('The upstream failed:', error);
    else this.passed.context.report(error);
    if (this.response.headersSent) cut(this.request, this.response);
    else this.response.writeHead(error.status, { 'content-length': 0 }).end();
  }
}
