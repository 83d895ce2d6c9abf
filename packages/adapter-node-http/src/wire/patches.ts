// The properties of Node's objects that are replaced even with no host, and why. intercept/patches.ts has the rest.

import type { Server } from 'node:http';
import type { Socket } from 'node:net';
import type { Readable } from 'node:stream';

/** `closeIdleConnections`, during `close()`, which calls it at once and would lose requests that are sent but unread. */
export function withoutClosingIdle(server: Partial<Server>, close: () => void): void {
  server.closeIdleConnections = () => {};
  close();
  delete server.closeIdleConnections;
}

/** `destroySoon`, for one tick: Node's would reset a connection whose upload is still coming. */
export function replaceDestroySoon(socket: Socket, destroySoon: () => void): void {
  socket.destroySoon = destroySoon;
  process.nextTick(() => Reflect.deleteProperty(socket, 'destroySoon'));
}

/** `push`, while a filter reads a body that the host must still find unread. Returns the way to undo it. */
export function tapPush(request: Readable, listener: (chunk: Uint8Array | null) => void): () => void {
  const push = request.push.bind(request);
  const tapped: Readable['push'] = (chunk: Uint8Array | null, encoding) => {
    push(chunk, encoding);
    listener(chunk);
    return true;
  };
  request.push = tapped;
  return () => {
    request.push = push;
  };
}
