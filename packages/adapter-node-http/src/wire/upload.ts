import type { Readable } from 'node:stream';
import { type AnyRequest, isHttp2, isStandIn, toBytes } from './messages.js';
import { tapPush } from './patches.js';
import { ChunkQueue } from './queue.js';

/** Reads a request's body. Node's own iterator would destroy the socket on an early end, and with it the answer. */
export function readUpload(request: AnyRequest): ChunkQueue {
  const onData = (chunk: Uint8Array): void => {
    if (!queue.push(chunk)) request.pause();
  };
  const queue = new ChunkQueue({
    wanted: () => request.resume(),
    closed: () => request.off('data', onData).pause(),
  });
  failOnAbort(request, queue);
  request.on('data', onData).on('end', () => endUnlessCut(request, queue));
  return queue;
}

/**
 * Copies a request's body as it arrives, and leaves the stream unread for a host's parser. The engine's limit on a
 * buffered body is what bounds the memory, for there is no backpressure.
 */
export function copyUpload(request: AnyRequest): ChunkQueue {
  const stream: Readable = request;
  let untap: (() => void) | undefined;
  const queue = new ChunkQueue({ closed: () => untap?.() });
  for (const chunk of bufferedIn(stream)) queue.push(chunk);
  if (hasArrived(request)) {
    endUnlessCut(request, queue);
    return queue;
  }
  failOnAbort(request, queue);
  untap = tapPush(stream, (chunk) => (chunk === null ? endUnlessCut(request, queue) : queue.push(toBytes(chunk))));
  // HTTP/2 sends nothing until asked, and HTTP/1 stops when the stream's buffer is full.
  if (isHttp2(request)) request.read(0);
  else if (isStandIn(request)) fillBuffer(stream);
  else request.socket.resume();
  return queue;
}

export function bufferedIn(stream: Readable): Iterable<Uint8Array> {
  return (stream as Readable & { readableBuffer: Iterable<Uint8Array> }).readableBuffer;
}

export function hasArrived(request: AnyRequest): boolean {
  // HTTP/2's request is "complete" only once it has been read, and a stand-in may say so before it has pushed a byte.
  if (isHttp2(request)) return request.complete || request.stream.readableEnded;
  if (!isStandIn(request)) return request.complete;
  return (request as { _readableState?: { ended: boolean } })._readableState?.ended === true;
}

/** The most that a stream lets itself be asked for. It then buffers until it has that much, or has ended. */
const LARGEST_READ = 2 ** 30;

function fillBuffer(stream: Readable): void {
  const whole: unknown = stream.read(LARGEST_READ);
  if (whole !== null) stream.unshift(whole);
}

function failOnAbort(request: AnyRequest, queue: ChunkQueue): void {
  if (request.destroyed) cutShort(queue);
  else request.on(isHttp2(request) ? 'aborted' : 'close', () => cutShort(queue));
}

/** HTTP/2's compatibility layer ends a request's stream in the usual way even when the client has reset it. */
function endUnlessCut(request: AnyRequest, queue: ChunkQueue): void {
  if (isHttp2(request) && request.aborted) cutShort(queue);
  else queue.end();
}

export function cutShort(queue: ChunkQueue): void {
  if (!queue.hasEnded) queue.fail(new Error('The upload was cut short.'));
}
