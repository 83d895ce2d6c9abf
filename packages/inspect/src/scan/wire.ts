// Real HTTP over a pair of streams in memory, so that the app gets Node's own request and response.

import { createServer, type IncomingHttpHeaders, type IncomingMessage, type RequestListener, request } from 'node:http';
import type { Socket } from 'node:net';
import { Duplex } from 'node:stream';

export interface Asked {
  readonly method: string;
  readonly path: string;
  readonly headers: Readonly<Record<string, string>>;
}

export interface Answer {
  readonly status: number;
  readonly headers: IncomingHttpHeaders;
  /** Empty unless it is short. A long one is a page, which may mention anything. */
  readonly text: string;
}

export interface Exchange {
  /** Undefined if the connection was cut. */
  readonly answer: Promise<Answer | undefined>;
  close(): void;
}

export type Send = (asked: Asked, onArrival: RequestListener) => Exchange;

const LONGEST_TEXT = 400;
const WITH_BODY = ['POST', 'PUT', 'PATCH'];

class End extends Duplex {
  other: End | undefined = undefined;
  remoteAddress = '';
  readonly remoteFamily = 'IPv4';
  onArrival: RequestListener | undefined = undefined;

  override _read(): void {}

  override _write(chunk: Buffer, _: unknown, done: () => void): void {
    process.nextTick(() => (this.other?.push(chunk), done()));
  }

  override _final(done: () => void): void {
    this.other?.push(null);
    done();
  }

  override _destroy(_: unknown, done: () => void): void {
    setImmediate(() => this.other?.destroy());
    done();
  }
}

const SETTERS = ['setTimeout', 'setNoDelay', 'setKeepAlive', 'ref', 'unref'];
for (const name of SETTERS)
  Reflect.set(End.prototype, name, function (this: End) {
    return this;
  });
Reflect.set(End.prototype, 'address', () => ({}));

export function wireTo(listener: RequestListener): Send {
  let sent = 0;
  // It never listens.
  const server = createServer((incoming, response) => {
    (incoming.socket as unknown as End).onArrival?.(incoming, response);
    listener(incoming, response);
  });
  return ({ method, path, headers }, onArrival) => {
    const [near, far] = [new End(), new End()];
    // Only a label, from the range for tests. It is not loopback, which apps trust, and new each time, for rate limits.
    const remoteAddress = `198.18.${(++sent >> 8) & 255}.${sent & 255}`;
    Object.assign(far, { other: near, remoteAddress, onArrival });
    near.other = far;
    server.emit('connection', far);
    const hasBody = WITH_BODY.includes(method);
    const all = {
      host: 'localhost',
      accept: '*/*',
      ...(hasBody && { 'content-type': 'application/json' }),
      ...headers,
    };
    const answer = new Promise<Answer | undefined>((resolve) => {
      request({ method, path, headers: all, createConnection: () => near as unknown as Socket })
        .on('response', (response) => resolve(read(response)))
        .on('error', () => resolve(undefined))
        .end(hasBody ? '{}' : undefined);
    });
    return { answer, close: () => void near.destroy() };
  };
}

async function read(response: IncomingMessage): Promise<Answer> {
  let text = '';
  try {
    for await (const chunk of response) if ((text += chunk).length > LONGEST_TEXT) break;
  } catch {
    // The status is what counts.
  }
  return { status: response.statusCode ?? 0, headers: response.headers, text: text.length > LONGEST_TEXT ? '' : text };
}
