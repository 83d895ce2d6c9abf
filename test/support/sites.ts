// Real servers on loopback, and clients that send a target exactly as it is written.

import { once } from 'node:events';
import http, { type OutgoingHttpHeaders, type RequestListener } from 'node:http';
import http2 from 'node:http2';
import https from 'node:https';
import { type AddressInfo, connect, type Server, type Socket } from 'node:net';
import type { Readable, Writable } from 'node:stream';
import { onTestFinished } from 'vitest';
import { makeCertificates } from './certificates.js';

export const PROTOCOLS = ['http', 'https', 'http2'] as const;
export type Protocol = (typeof PROTOCOLS)[number];

export interface Ask {
  method?: string;
  headers?: OutgoingHttpHeaders;
  body?: string | Uint8Array;
}

interface Head {
  status: number;
  message: string | undefined;
  headers: http.IncomingHttpHeaders;
  stream: Readable;
}

/** A request under way. */
interface Call {
  upload: Writable;
  head: Promise<Head>;
  leave(): void;
}

export type Site = ReturnType<typeof clientOf>;

let certificates: ReturnType<typeof makeCertificates> | undefined;
export const tls = () => (certificates ??= makeCertificates());

export function serverFor(protocol: Protocol, listener?: (request: never, response: never) => unknown) {
  if (protocol === 'http2') return http2.createServer(listener as never);
  const plain = listener as RequestListener;
  return protocol === 'https' ? https.createServer(tls(), plain) : http.createServer(plain);
}

/** Listens until the test ends. */
export async function open(server: Server, protocol: Protocol = 'http') {
  const sockets = new Set<Socket>();
  server.on('connection', (socket) => sockets.add(socket));
  if (!server.listening) await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return clientOf((server.address() as AddressInfo).port, protocol);
}

export function clientOf(port: number, protocol: Protocol = 'http', host = '127.0.0.1') {
  const begin = protocol === 'http2' ? http2Calls(port) : http1Calls(port, protocol, host);
  const start = (path: string, { method = 'GET', headers = {} }: Ask = {}): Call => {
    const call = begin(path, method, headers);
    // A test that leaves on purpose never looks at the head.
    call.head.catch(() => {});
    return call;
  };
  const get = (path: string, ask: Ask = {}): Call => {
    const call = start(path, ask);
    call.upload.end();
    return call;
  };
  return {
    port,
    /** Sends the head, and leaves the upload open. */
    start,
    /** Sends a request with no body, and leaves the response unread. */
    get,
    async ask(this: void, path: string, { body, method = body === undefined ? 'GET' : 'POST', headers }: Ask = {}) {
      const isSized = body !== undefined && headers?.['transfer-encoding'] === undefined;
      const length = isSized ? { 'content-length': Buffer.byteLength(body) } : {};
      const call = start(path, { method, headers: { ...length, ...headers } });
      call.upload.end(body);
      const { stream, ...head } = await call.head;
      const bytes = await whole(stream);
      return { ...head, bytes, text: bytes.toString() };
    },
  };
}

/** Rejects when the body is cut. */
export async function whole(stream: Readable): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of stream) chunks.push(chunk);
  return Buffer.concat(chunks);
}

function http1Calls(port: number, protocol: 'http' | 'https', host: string) {
  const { Agent, request } = protocol === 'https' ? https : http;
  const agent = new Agent({ keepAlive: true, ...(protocol === 'https' && { ca: tls().ca, servername: 'localhost' }) });
  onTestFinished(() => agent.destroy());
  return (path: string, method: string, headers: OutgoingHttpHeaders): Call => {
    const upload = request({ host, port, path, method, headers, agent });
    if (method !== 'GET' && method !== 'HEAD') upload.write('', 'latin1');
    const head = new Promise<Head>((resolve, reject) => {
      upload.on('error', reject).on('response', (stream) => {
        const { statusCode, statusMessage: message, headers } = stream.on('error', () => {});
        resolve({ status: statusCode as number, message, headers, stream });
      });
    });
    return { upload, head, leave: () => void upload.destroy() };
  };
}

function http2Calls(port: number) {
  const session = http2.connect(`http://127.0.0.1:${port}`).on('error', () => {});
  onTestFinished(() => session.destroy());
  return (path: string, method: string, given: OutgoingHttpHeaders): Call => {
    const { host, 'transfer-encoding': _chunked, ...rest } = given;
    const sent = { ':path': path, ':method': method, ...(host && { ':authority': host }), ...rest };
    const cancel = new AbortController();
    const stream = session.request(sent, { endStream: method === 'GET' || method === 'HEAD', signal: cancel.signal });
    const head = new Promise<Head>((resolve, reject) => {
      stream.on('error', reject).on('close', () => reject(new Error('The stream closed with no response.')));
      stream.on('response', (headers) =>
        resolve({ status: Number(headers[':status']), message: undefined, headers, stream }),
      );
    });
    return { upload: stream, head, leave: () => cancel.abort() };
  };
}

/** A bare connection, for what no HTTP client would send. Text is Latin-1. */
export function wire(port: number, sent = '') {
  const socket = connect({ port, host: '127.0.0.1' }).setEncoding('latin1');
  onTestFinished(() => void socket.destroy());
  let received = '';
  let error: Error | undefined;
  socket.on('data', (text: string) => (received += text)).on('error', (failure) => (error = failure));
  socket.write(sent, 'latin1');
  const closed = new Promise<{ received: string; error: Error | undefined }>((resolve) =>
    socket.on('close', () => resolve({ received, error })),
  );
  return {
    socket,
    closed,
    /** Resolves with all that has come, once it matches. */
    until: (pattern: RegExp) =>
      new Promise<string>((resolve, reject) => {
        const check = () => pattern.test(received) && resolve(received);
        socket.on('data', check);
        check();
        void closed.then(() => reject(new Error(`Closed before ${pattern}, after: ${received.slice(0, 500)}`)));
      }),
  };
}

/** The head of an HTTP/1.1 request. */
export function headOf(line: string, ...headers: string[]): string {
  return [`${line} HTTP/1.1`, 'Host: localhost', ...headers, '', ''].join('\r\n');
}

/** How often each character is in the text. Not by a regex, which can run out of stack on a long one. */
export function countsOf(text: string, ...characters: string[]): number[] {
  const counts = new Uint32Array(256);
  for (let at = 0; at < text.length; at++) counts[text.charCodeAt(at)]++;
  return characters.map((each) => counts[each.charCodeAt(0)]);
}
