// The properties of Node's objects that are replaced in front of a host, and why. Only wire/patches.ts replaces others,
// and nothing is changed on a prototype. The request's own data (method, URL, headers) is set in host/request.ts.

import type { EventEmitter } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Http2ServerResponse } from 'node:http2';
import type { Server, Socket } from 'node:net';
import { type AnyRequest, isHttp2 } from '../wire/messages.js';

export type Method = (...args: unknown[]) => unknown;
export type Output = Record<'writeHead' | 'write' | 'end' | 'flushHeaders', Method>;

// ── A server ──

/**
 * `emit`, of a server: listeners all run, and at once, so none can stand in front of the others. Of an HTTP/2 session:
 * a "stream" listener would answer past the filters. Of a response that a filter reads: the socket's "drain" is then
 * meant for the filter's writes, not the host's.
 */
export function replaceEmit(emitter: EventEmitter, emit: (event: string, ...args: unknown[]) => boolean): void {
  emitter.emit = emit;
}

/** `listen`: a fault in the host's guards must stop the server before it takes a connection. */
export function beforeListen(server: Server, check: () => void): void {
  const listen = server.listen.bind(server) as Method;
  server.listen = (...args: unknown[]) => {
    check();
    return listen(...args) as Server;
  };
}

// ── A connection ──

/** `onIncoming` of its parser: the only place, on every Node, to decide that a request is no upgrade after all. */
export function beforeEachRequest(socket: Socket, listener: (request: IncomingMessage) => void): void {
  const { parser } = socket as { parser?: { onIncoming: (request: IncomingMessage, keepAlive: boolean) => unknown } };
  if (!parser) return;
  const { onIncoming } = parser;
  parser.onIncoming = (request, keepAlive) => {
    listener(request);
    return onIncoming(request, keepAlive);
  };
}

/** `write`, `end` and `destroy`, once a response has been held on it: a host's call must not overtake that response. */
export function interceptSocket(
  socket: Socket,
  defer: (name: 'write' | 'end' | 'destroy', args: unknown[], run: () => void) => boolean,
): void {
  const methods = socket as unknown as Record<string, Method>;
  for (const name of ['write', 'end', 'destroy'] as const) {
    const real = methods[name] as Method;
    methods[name] = (...args) => {
      const run = (): unknown => real.apply(socket, args);
      return defer(name, args, run) ? name === 'write' || socket : run();
    };
  }
}

// ── A request ──

/** `method`, where another has a stricter policy: method-override assigns it after the filters have run. */
export function watchMethod(request: AnyRequest, check: (method: string) => void): void {
  const outer = Object.getOwnPropertyDescriptor(request, 'method');
  let method = request.method;
  Object.defineProperty(request, 'method', {
    configurable: true,
    enumerable: true,
    get: () => method,
    set(other: string) {
      check(other);
      outer?.set?.call(request, other);
      method = other;
    },
  });
}

/** `push`, where a chain runs inside the host: a filter may want the body after the host's parser has read it. */
export function watchPush(request: AnyRequest, listener: (chunk: Uint8Array | string | null) => void): void {
  const push = request.push.bind(request);
  const watched: typeof push = (chunk: Uint8Array | string | null, encoding) => {
    listener(chunk);
    return push(chunk, encoding);
  };
  request.push = watched;
}

// ── A host's response, always ──

/**
 * `writeHead`, `write`, `end` and `flushHeaders`: each can send the head, which must take the way out first.
 * `statusCode` and `statusMessage` only become its own. Once Express has swapped the prototype, each new property
 * costs V8 a new hidden class.
 */
export function interceptOutput(response: ServerResponse, { writeHead, write, end, flushHeaders }: Output): void {
  if (!isHttp2(response.req as AnyRequest)) {
    const { statusCode, statusMessage } = response;
    response.statusCode = statusCode;
    response.statusMessage = statusMessage;
  }
  const output = response as unknown as Output;
  output.writeHead = writeHead;
  output.write = write;
  output.end = end;
  output.flushHeaders = flushHeaders;
}

/** `writeHead` again, for the call in which Node asks for the head: the host's wrappers have run once already. */
export function swapWriteHead(response: ServerResponse, writeHead: Method): Method {
  const output = response as unknown as Output;
  const outer = output.writeHead;
  output.writeHead = writeHead;
  return outer;
}

/** `on`, behind middleware that has replaced it: `compression` moves "drain" listeners to where no emit reaches them. */
export function watchListeners(response: ServerResponse, added: (event: string, listener: () => void) => void): void {
  const on = response.on.bind(response);
  const watched = (event: string, listener: (...values: never[]) => void): ServerResponse => {
    added(event, listener);
    return on(event, listener as () => void);
  };
  response.on = watched;
}

/** `writeHead`, `write` and `end` again, behind `fromSession`: its middleware wrapped them before there was a response. */
export function wrapOutput(response: ServerResponse, wrappers: Omit<Output, 'flushHeaders'>): void {
  Object.assign(response, wrappers);
}

// ── A host's response that is held, read or replaced ──

const OWN = { writable: true, configurable: true };

/** `_header`, or `headersSent` of an HTTP/2 stream: Node then refuses changes to the head, as if it had gone. */
export function showHeadSent(response: ServerResponse, isSent: boolean): void {
  const { stream } = response as unknown as Http2ServerResponse;
  if (!isHttp2(response.req as AnyRequest)) Reflect.set(response, '_header', isSent ? 'held' : null);
  else if (isSent) Object.defineProperty(stream, 'headersSent', { ...OWN, value: true });
  else Reflect.deleteProperty(stream, 'headersSent');
}

/** `writableEnded`: Fastify goes by it to skip a handler, and drops a stream unclosed if someone else has ended. */
export function showEnded(response: ServerResponse, value: boolean): void {
  Object.defineProperty(response, 'writableEnded', { ...OWN, value });
}

/** `finished` and `destroyed`, while the call that would set one is held. HTTP/2 keeps these to itself. */
export function showHeld(response: ServerResponse, name: 'finished' | 'destroyed', value: boolean): void {
  if (!isHttp2(response.req as AnyRequest)) response[name] = value;
}

/** `destroy`: Node would refuse the held writes that came before it. */
export function interceptDestroy(response: ServerResponse, defer: (run: () => void) => boolean): void {
  const destroy = response.destroy.bind(response);
  const deferred: typeof destroy = (error) => (defer(() => destroy(error)) ? response : destroy(error));
  response.destroy = deferred;
}

// ── A host's response, when the request was answered before the host began ──

/** `setHeader`, `setHeaders`, `appendHeader` and `removeHeader`: they would throw, perhaps where nothing catches. */
export function ignoreHeaders(response: ServerResponse): void {
  const ignored = (): ServerResponse => response;
  Object.assign(response, { setHeader: ignored, setHeaders: ignored, appendHeader: ignored, removeHeader: ignored });
}

/** `closed` and `destroyed`: `pipeline` throws on a response that is over, and leaves its source open. */
export function showClosed(response: ServerResponse, value: boolean): void {
  Object.defineProperties(response, { closed: { ...OWN, value }, destroyed: { ...OWN, value } });
}
