import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { type AnyRequest, type AnyResponse, isHttp2 } from './messages.js';
import { replaceDestroySoon } from './patches.js';

/** How much of a refused upload is thrown away, and for how long, in the hope of keeping the connection. */
const DRAIN_BYTES = 8 * 2 ** 20;
const DRAIN_MS = 2000;
/** Closing a socket with unread data resets it, and the client could lose the answer. This gives it time to read. */
const LINGER_MS = 1000;

export function hasLeft(request: AnyRequest, response: AnyResponse): boolean {
  if (isHttp2(request)) return request.stream.destroyed;
  return (response as ServerResponse).destroyed || !request.socket || request.socket.destroyed === true;
}

/** For a request with no address: whether it had one. What a client sent before it reset can still be read. */
export function hasLostAddress({ socket }: AnyRequest): boolean {
  return socket?.localPort !== undefined || socket?.destroyed === true;
}

/**
 * Calls `listener` once, when a response is over, even a pipelined one that never had its turn. `whole` is false when
 * the client left first, and for a response that had closed before this call.
 *
 * @example
 * createServer((request, response) => whenOver(request, response, (whole) => log(whole ? 'sent' : 'left')));
 */
export function whenOver(request: AnyRequest, response: AnyResponse, listener: (whole: boolean) => void): void {
  if (hasLeft(request, response)) return listener(false);
  if (isHttp2(request)) {
    const { stream } = request;
    stream.once('close', () => listener(!stream.aborted && stream.rstCode === 0));
    return;
  }
  const { socket } = request;
  let whole = false;
  let called = false;
  const over = (): void => {
    if (called) return;
    called = true;
    queued.get(socket)?.delete(over);
    listener(whole);
  };
  // Node also says "finish" when the last write failed.
  response.prependListener('finish', () => {
    whole = !socket.destroyed && !socket.errored;
  });
  response.on('close', over);
  if (response.socket !== null) return;
  queuedOn(socket).add(over);
  closeInTurnIfDestroyed(response);
}

/** Node 24 forgets that a pipelined response was destroyed before its turn, and its client would wait for ever. */
function closeInTurnIfDestroyed(response: AnyResponse): void {
  response.once('socket', (socket: Socket) => response.destroyed && socket.destroy());
}

// A pipelined response that still waits for its turn hears nothing when the socket closes.
const queued = new WeakMap<Socket, Set<() => void>>();

function queuedOn(socket: Socket): Set<() => void> {
  const known = queued.get(socket);
  if (known !== undefined) return known;
  const listeners = new Set<() => void>();
  queued.set(socket, listeners);
  socket.once('close', () => {
    for (const listener of listeners) listener();
  });
  return listeners;
}

/**
 * Ends a response so that the client cannot take it for whole. What is written already gets a turn to go out.
 *
 * @example
 * createServer((request, response) => response.write('half', () => cut(request, response)));
 */
export function cut(request: AnyRequest, response: AnyResponse): void {
  setImmediate(() => {
    if (isHttp2(request)) return void request.stream.destroy(new Error('The response failed.'));
    // Before HTTP/1.1 an orderly close is how a whole body ends. Only plain TCP can be reset.
    const { socket } = request;
    const isPlainTcp = socket?.remotePort !== undefined && !('encrypted' in socket);
    if (request.httpVersion !== '1.1' && isPlainTcp && !socket.destroyed) socket.resetAndDestroy();
    else closeInTurnIfDestroyed((response as ServerResponse).destroy());
  });
}

/**
 * Node closes a connection that is not kept alive right after "finish". With the upload still coming that is a reset,
 * which can cost the client its answer. So until the upload ends, or `dropUpload` gives up, only our half is closed.
 */
export function closeAfterUpload(request: IncomingMessage, response: AnyResponse): void {
  const { socket } = request;
  response.prependListener('finish', () => {
    if (request.complete || socket.destroyed || socket.errored) return;
    replaceDestroySoon(socket, () => {
      socket.end();
      request.once('end', () => socket.destroySoon());
    });
  });
}

/** After the response: throws away what is left of the upload, within bounds, and past them closes the connection. */
export function dropUpload(request: AnyRequest): void {
  if (isHttp2(request)) return;
  const { socket } = request;
  if (socket?.destroyed !== false) return;
  request.resume();
  if (request.complete) return;
  const limit = socket.bytesRead + DRAIN_BYTES;
  const deadline = performance.now() + DRAIN_MS;
  // Polled, for a request that Node has dumped emits no data to count.
  const timer = setInterval(() => {
    if (!request.complete && !socket.destroyed) {
      if (socket.bytesRead <= limit && performance.now() < deadline) return;
      socket.end().pause();
      socket.on('resume', () => socket.pause());
      setTimeout(() => socket.destroy(), LINGER_MS).unref();
    }
    clearInterval(timer);
  }, 5).unref();
}
