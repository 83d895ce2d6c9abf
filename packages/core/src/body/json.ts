import secureJson from 'secure-json-parse';
import { refusal } from '../http/error.js';
import { type Limits, overLimit } from '../http/limits.js';
import { encodingOf, readText } from './text.js';

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
/** With this bit, "[" is "{" and "]" is "}". */
const AS_BRACE = 0x20;
const OPEN = 0x7b;
const CLOSE = 0x7d;
/** Both refused names hold "proto", of which any letter may be an escape. */
const MAY_REACH_PROTOTYPE = /proto|\\u00[67]/;

export function parseJson(bytes: Uint8Array, charset: string | undefined, limits: Limits): unknown {
  const text = readText(bytes, charset);
  if (opensMoreThan(text, limits.jsonDepth)) {
    // In other charsets, a character can have the byte of a quote or a bracket.
    const utf8 = encodingOf(bytes, charset) === 'utf-8' ? bytes : new TextEncoder().encode(text);
    if (isDeeperThan(utf8, limits.jsonDepth)) throw overLimit('nesting of the JSON', 'jsonDepth', limits);
  }
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    if (text.trim() === '') throw refusal(400, 'The body is empty. Send JSON.');
    throw refusal(400, `The JSON is broken${placeOf(error as Error, text)}.`);
  }
  if (MAY_REACH_PROTOTYPE.test(text) && reachesPrototype(value)) {
    throw refusal(400, 'The JSON holds "__proto__" or "constructor.prototype", which are refused.');
  }
  return value;
}

function reachesPrototype(value: unknown): boolean {
  return typeof value === 'object' && value !== null && secureJson.scan(value, { safe: true }) === null;
}

/** Counting brackets is quick and clears most bodies, so few need the scan that knows about strings. */
function opensMoreThan(text: string, limit: number): boolean {
  let opened = 0;
  for (const bracket of ['{', '[']) {
    for (let at = text.indexOf(bracket); at >= 0 && opened <= limit; at = text.indexOf(bracket, at + 1)) opened++;
  }
  return opened > limit;
}

/** Asked before parsing, which is slowest on deep nesting. Bytes are scanned twice as fast as a string. */
function isDeeperThan(bytes: Uint8Array, limit: number): boolean {
  const { length } = bytes;
  let depth = 0;
  for (let at = 0; at < length; at++) {
    let byte = bytes[at] as number;
    if (byte === QUOTE) {
      while (++at < length && (byte = bytes[at] as number) !== QUOTE) if (byte === BACKSLASH) at++;
    } else if ((byte | AS_BRACE) === CLOSE) depth--;
    else if ((byte | AS_BRACE) === OPEN && ++depth > limit) return true;
  }
  return false;
}

/** Takes only the position from the runtime's message, which may quote the body, and so a password. Empty if it has none. */
function placeOf({ message }: Error, text: string): string {
  const position = / at position (\d+)(?: \(line \d+ column \d+\))?$/.exec(message)?.[1];
  if (position === undefined && message !== 'Unexpected end of JSON input') return '';
  const at = Number(position ?? text.length);
  const lines = text.slice(0, at).split(/\r\n?|\n/);
  const place = ` at line ${lines.length}, column ${(lines.at(-1) as string).length + 1}`;
  return at < text.length ? place : `${place}, where it ends too soon`;
}
