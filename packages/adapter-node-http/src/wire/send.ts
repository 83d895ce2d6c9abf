import type { ByteStream, Outgoing } from '@sluice/core';
import { closeAfterUpload, hasLeft } from './connection.js';
import type { NodeIncoming } from './incoming.js';
import { isEventStream, isHttp2 } from './messages.js';
import type { ResponseWriter } from './response-writer.js';

export type Finish = Outgoing['finish'];

/** Writes a response, and tells `finish` how it ended. */
export function send(
  incoming: NodeIncoming,
  { status, headers, body }: Outgoing,
  finish: Finish,
  writer: ResponseWriter,
): void {
  const { request, response } = incoming;
  watchEnd(incoming, finish);
  try {
    if (hasLeft(request, response)) return;
    writer.head(response, status, headers);
    if (typeof body === 'string') writer.end(response, toSend(body, headers));
    else if (body === undefined || body instanceof Uint8Array) writer.end(response, body);
    else pump(incoming, body, writer, isEventStream(headers)).catch((error) => fail(incoming, finish, error));
  } catch (error) {
    fail(incoming, finish, error);
  }
}

/** Node copies a string twice, first to join it to the head. From about this length, bytes are the quicker. */
const LONG_STRING = 2 ** 17;

function toSend(body: string, headers: readonly string[]): string | Uint8Array {
  if (!isAscii(body, headers)) return Buffer.from(body);
  return body.length < LONG_STRING ? body : Buffer.from(body, 'latin1');
}

/** The engine has counted the bytes already, and only ASCII has one for each character. */
function isAscii(body: string, headers: readonly string[]): boolean {
  let at = headers.length - 2;
  while (at >= 0 && headers[at] !== 'content-length') at -= 2;
  return at >= 0 && Number(headers[at + 1]) === body.length;
}

/** Listens only if there is something to do at the end. */
function watchEnd(incoming: NodeIncoming, finish: Finish): void {
  const { request } = incoming;
  if (finish !== undefined) incoming.whenOver((whole) => void finish(whole ? 'sent' : 'disconnected'));
  if (!incoming.hasUploadLeft) return;
  // An HTTP/2 response is not over until the client too has ended its half of the stream.
  if (isHttp2(request)) return void request.stream.once('finish', () => setImmediate(() => incoming.dropUpload()));
  closeAfterUpload(request, incoming.response);
  incoming.whenOver(() => incoming.dropUpload());
}

export function fail(incoming: NodeIncoming, finish: Finish, error: unknown): void {
  const { request, response } = incoming;
  if (finish === undefined) incoming.supervisor?.report(incoming, error);
  else void finish(hasLeft(request, response) ? 'disconnected' : 'failed', error);
  incoming.cut();
}

async function pump(
  incoming: NodeIncoming,
  body: ByteStream,
  writer: ResponseWriter,
  isEvents: boolean,
): Promise<void> {
  const { request, response } = incoming;
  let wake: (() => void) | undefined;
  let hasEnded = false;
  const end = (): void => {
    if (!hasEnded && !hasLeft(request, response)) writer.end(response);
    hasEnded = true;
  };
  const events = isEvents ? { lastWriteAt: 0, endEarly: end } : undefined;
  if (events !== undefined) incoming.supervisor?.trackEventStream(incoming, events);
  const resume = (): void => wake?.();
  writer.onDrain(response, () => {
    // Node also emits "drain" at each write of a later pipelined response, while the socket is still full.
    const socket = isHttp2(request) ? null : response.socket;
    if (socket?.writableNeedDrain) socket.off('drain', resume).once('drain', resume);
    else resume();
  });
  incoming.whenOver(resume);
  writer.flush(response);
  try {
    for await (const chunk of body) {
      if (hasEnded || hasLeft(request, response)) return;
      if (events !== undefined) events.lastWriteAt = performance.now();
      if (writer.write(response, chunk)) continue;
      await new Promise<void>((resolve) => {
        wake = resolve;
      });
    }
  } catch (error) {
    // The engine fails the pull that it closes the source under.
    if (!hasEnded) throw error;
  }
  end();
}
