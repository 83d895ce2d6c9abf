// What `cache` and `idempotency` keep of a response, and how they write it as JSON.

import { fromBase64, toBase64 } from '@exodus/bytes/base64.js';
import type { RequestView, ResponseContext } from '@sluice/core';
import { listItems } from '@sluice/core/http';

export type StoredBody = string | Uint8Array | undefined;

// These describe one connection or one transfer.
const NOT_STORED =
  /^(?:connection|keep-alive|proxy-.*|te|trailer|transfer-encoding|upgrade|content-length|age|server-timing)$/;

/** The handler's own headers. Ask before response filters add what belongs to this request alone, such as its id. */
export function ownHeaders(request: RequestView, { headers }: ResponseContext): [string, string][] {
  const hopByHop = listItems(headers.get('connection')?.toLowerCase());
  const isOwn = (name: string): boolean => request.responseHeaders.get(name) !== headers.get(name);
  return [...headers].filter(([name]) => !NOT_STORED.test(name) && !hopByHop.includes(name) && isOwn(name));
}

/** A string may take two bytes for each character. */
export function bytesInMemory(data: string | Uint8Array): number {
  return data.length * (typeof data === 'string' ? 2 : 1);
}

export function encodeBody(body: StoredBody): { base64: string } | { text: string | undefined } {
  return body instanceof Uint8Array ? { base64: toBase64(body) } : { text: body };
}

export function decodeBody({ text, base64 }: Record<string, unknown>): StoredBody {
  return typeof base64 === 'string' ? fromBase64(base64) : typeof text === 'string' ? text : undefined;
}

/** With no fields if it is damaged. */
export function parseRecord(json: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(json));
  } catch {
    // The parser's own message would quote the body.
    return {};
  }
}

export function isPairs(value: unknown): value is [string, string][] {
  return Array.isArray(value) && value.every((pair) => isStrings(pair) && pair.length === 2);
}

export function isStrings(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === 'string');
}
