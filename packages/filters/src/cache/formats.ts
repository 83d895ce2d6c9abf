// How records are written to a store. Version 1 is JSON. Version 2 is a line of JSON, and then the body's own bytes.

import { utf8fromStringLoose, utf8toStringLoose } from '@exodus/bytes/utf8.js';
import { decodeBody, encodeBody, isPairs, isStrings, parseRecord } from '../shared/stored-response.js';
import type { Audience, CacheRecord, Entry } from './records.js';

// JSON.stringify never writes one.
const NEWLINE = 0x0a;

export function toText(record: CacheRecord): string {
  if (record.kind === 'variants') return JSON.stringify({ version: 1, ...record });
  const { body, text, ...head } = record;
  return JSON.stringify({ version: 1, ...head, ...encodeBody(text ?? body) });
}

export function toBytes(record: CacheRecord): Uint8Array {
  if (record.kind === 'variants' || record.body === undefined) return utf8fromStringLoose(toText(record));
  const { body, text, ...head } = record;
  const isText = text !== undefined || undefined;
  const line = utf8fromStringLoose(`${JSON.stringify({ version: 2, ...head, isText, length: body.length })}\n`);
  const bytes = new Uint8Array(line.length + body.length);
  bytes.set(line);
  bytes.set(body, line.length);
  return bytes;
}

/** Undefined for another version's record, as during a rolling upgrade. Throws on one that is damaged. */
export function fromText(json: string): CacheRecord | undefined {
  const fields = parseRecord(json);
  if (typeof fields.version === 'number' && fields.version !== 1) return undefined;
  const body = decodeBody(fields);
  return typeof body === 'string' ? recordOf(fields, utf8fromStringLoose(body), body) : recordOf(fields, body);
}

/** The same for either version. The body is a view of `bytes`. */
export function fromBytes(bytes: Uint8Array): CacheRecord | undefined {
  const end = bytes.indexOf(NEWLINE);
  if (end < 0) return fromText(utf8toStringLoose(bytes));
  const fields = parseRecord(utf8toStringLoose(bytes.subarray(0, end)));
  if (typeof fields.version === 'number' && fields.version !== 2) return undefined;
  const body = bytes.subarray(end + 1);
  if (fields.length !== body.length) return damaged();
  return recordOf(fields, body, fields.isText === true ? utf8toStringLoose(body) : undefined);
}

function recordOf(fields: Record<string, unknown>, body: Entry['body'], text?: string): CacheRecord {
  const { version, kind, id, vary, status, headers, audience, createdAt, expiresAt } = fields;
  if (typeof version !== 'number' || typeof expiresAt !== 'number') return damaged();
  if (kind === 'variants' && typeof id === 'string' && isStrings(vary)) return { kind, id, vary, expiresAt };
  const hasHead = typeof status === 'number' && isPairs(headers);
  return kind === 'entry' && hasHead && isAudience(audience) && typeof createdAt === 'number'
    ? { kind, status, headers, body, text, audience, createdAt, expiresAt }
    : damaged();
}

function isAudience(value: unknown): value is Audience {
  return value === 'anonymous' || value === 'admitted' || value === 'public';
}

function damaged(): never {
  throw new TypeError('A stored record is damaged.');
}
