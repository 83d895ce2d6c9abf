import { type IncomingMessage, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { type Filter, HttpError, key, type PreMatchContext, type RequestContext, reply } from '@sluice/core';
import { checkOptions, is } from '@sluice/core/options';
import { NodeRequest } from './wire/incoming.js';
import { type AnyRequest, hasBody, headerPairs, toBytes } from './wire/messages.js';

type Middleware = (request: never, response: never, next: (error?: unknown) => void) => unknown;
type Context = PreMatchContext | RequestContext;

/** A response that goes nowhere. It notes what a middleware sets, removes and writes. */
class Recorder extends ServerResponse {
  readonly removed: string[] = [];
  readonly chunks: Uint8Array[] = [];
  onEnd: (() => void) | undefined;

  override removeHeader(name: string): void {
    this.removed.push(name);
    super.removeHeader(name);
  }

  override write(chunk: unknown, encoding?: unknown): boolean {
    if (typeof chunk === 'string' || chunk instanceof Uint8Array) this.chunks.push(toBytes(chunk, encoding));
    return true;
  }

  override end(chunk?: unknown, encoding?: unknown): this {
    this.write(chunk, encoding);
    this.onEnd?.();
    return this;
  }
}

/**
 * Runs a Connect middleware that sets headers or answers (helmet, cors) as a filter. Express-typed handlers fit, but
 * get Node's methods only. With `preMatch` it runs before routing, so it also sees preflights and 404s.
 *
 * @example
 * createApp({ providers: [fromMiddleware('helmet', helmet())], routes });
 */
export function fromMiddleware(
  name: string,
  middleware: (request: never, response: never, next: (error?: unknown) => void) => unknown,
  options: { preMatch?: boolean } = {},
): Filter {
  const rules = { name: is.required(is.string), middleware: is.required(is.function), preMatch: is.boolean };
  checkOptions('fromMiddleware', { ...options, name, middleware }, rules);
  const Removed = key<readonly string[]>(`headers removed by ${name}`);

  function run(request: Context): void | Promise<void> {
    const node = request.get(NodeRequest);
    if (node === undefined) throw new Error(`The middleware "${name}" runs only on @sluice/adapter-node-http.`);
    const native = viewOf(request, node);
    const recorder = new Recorder(native);
    // With any header set, Node keeps those given to writeHead where getHeaders finds them.
    recorder.setHeader('x', '').removeHeader('x');
    recorder.removed.length = 0;
    return whenDone(middleware, native, recorder, (answered) => {
      const headers = headerPairs(recorder.getHeaders());
      const removed = recorder.removed.filter((header) => !recorder.hasHeader(header));
      request.set(Removed, removed);
      if (answered) {
        const body = Buffer.concat(recorder.chunks);
        return request.abortWith(reply(recorder.statusCode, body.length > 0 ? body : undefined, headers));
      }
      for (const [header] of headers)
        if (header !== 'set-cookie' && header !== 'vary') request.responseHeaders.delete(header);
      for (const [header, value] of headers) request.responseHeaders.append(header, value);
    });
  }

  return {
    name,
    describePolicy: () => ({ middleware, preMatch: options.preMatch ?? false }),
    ...(options.preMatch ? { preMatch: run } : { request: run }),
    // helmet removes X-Powered-By, which the host sets only later.
    response(request, response) {
      const { res } = (request.get(NodeRequest) ?? {}) as { res?: ServerResponse };
      for (const header of request.get(Removed) ?? []) {
        response.headers.delete(header);
        // A refusal is sent with the headers that Express has set by then.
        if (response.source !== 'host' && res?.headersSent === false) res.removeHeader(header);
      }
    },
  };
}

/** Node's request, showing the method, URL and headers that earlier filters left. */
function viewOf(request: Context, node: AnyRequest): IncomingMessage {
  const url = request.path + request.url.search;
  const shown = { method: request.method, url, originalUrl: url, headers: Object.fromEntries(request.headers) };
  const view: IncomingMessage = Object.create(node, Object.getOwnPropertyDescriptors(shown));
  if (node.readableEnded && !hasBody(node)) {
    // Under `serve` it has ended before anyone could listen, so the view becomes an empty stream of its own.
    Reflect.apply(Readable, view, [{ autoDestroy: false }]);
    view.push(null);
  }
  return view;
}

/** Calls `done` when the middleware has called `next` or answered. Synchronous if the middleware is. */
function whenDone(
  middleware: Middleware,
  request: IncomingMessage,
  recorder: Recorder,
  done: (answered: boolean) => void,
): void | Promise<void> {
  let outcome: (() => void) | undefined;
  let wake: (() => void) | undefined;
  const settle = (how: () => void): void => {
    outcome ??= how;
    wake?.();
  };
  const failed = (error: unknown): void =>
    settle(() => {
      throw asHttpError(error);
    });
  const onEnd = (): void => settle(() => done(true));
  recorder.onEnd = onEnd;
  const result = middleware(request as never, recorder as never, (error) =>
    error ? failed(error) : settle(() => done(recorder.headersSent || recorder.chunks.length > 0)),
  );
  if (result instanceof Promise) result.catch(failed);
  if (outcome !== undefined) return outcome();
  return new Promise<void>((resolve) => {
    wake = resolve;
  }).then(() => outcome?.());
}

/** Connect's convention is a `status` on the error. */
function asHttpError(error: unknown): unknown {
  const { status, statusCode = status } = Object(error) as { status?: unknown; statusCode?: unknown };
  const isRefusal = !(error instanceof HttpError) && is.integer(400, 599).test(statusCode);
  return isRefusal ? new HttpError(statusCode as number, { cause: error }) : error;
}
