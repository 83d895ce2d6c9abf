// Finds `_method` as any host might. Hosts differ on charsets, marks and line ends, so this parses nothing strictly:
// to find a field that the host would miss costs a 400, and to miss one that it would find lets a request past a guard.

import { refusal } from '../http/error.js';

/** Each costs a search of the routes. */
const MAX_NAMED = 16;
/**
 * The last character of any spelling of "_" or ".", and then "meth" letter by letter: plain, percent-encoded or as a JSON
 * escape, with any backslashes that a quoted name may have.
 */
const WORD = /[_.ef\\](?:m|%[46]d|\\u00[46]d)\\*(?:e|%[46]5|u00[46]5)\\*(?:t|%[57]4|u00[57]4)\\*(?:h|%[46]8|u00[46]8)/i;
// PHP reads a name's "." as "_", Slim spells it in capitals, and qs unwraps brackets.
const FIELD = /^[^!-~]*(?:[_.]method|\[_method\])(?:$|[[\0])/i;
const JSON_FIELD = /"_method"\s*:[\s[]*"([^"]*)/gi;
const PART_NAME = /[;:\s]name[*\d]*\s*=\s*(?:[\w-]*'[\w-]*')?["']?([^"';]*)/gi;

/** False if no reading of the text has the field, which spares an upload every other pass. */
export function mayName(text: string): boolean {
  return WORD.test(text);
}

export function atMostAFew(methods: string[]): string[] {
  if (methods.length > MAX_NAMED) throw refusal(400, `The request names more than ${MAX_NAMED} methods.`);
  return methods;
}

export function namedIn(fields: Iterable<[string, unknown]>): string[] {
  return [...fields].flatMap(([name, value]) => (FIELD.test(name) && typeof value === 'string' ? value : []));
}

/**
 * Without its zeros, ASCII reads the same in UTF-8, UTF-16 and UTF-32, whatever charset or mark it comes with. Other
 * bytes are slow to decode, as in a binary upload, so they are blanked unless the text may have the field.
 */
export function looseText(bytes: Uint8Array): string {
  const ascii = withoutZeros(bytes, 0);
  return mayName(ascii) ? withoutZeros(bytes, 0xff) : ascii;
}

/** `highBits` are those that a byte past ASCII keeps. No branch asks which it is, for in binary data that is a toss-up. */
function withoutZeros(bytes: Uint8Array, highBits: number): string {
  const kept = new Uint8Array(bytes.length);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] as number;
    if (byte !== 0) kept[length++] = byte & (((byte >> 7) - 1) | highBits);
  }
  return new TextDecoder().decode(kept.subarray(0, length));
}

/** Older parsers also split at ";". URLSearchParams is slow on bad escapes, so it gets only the fields that count. */
export function namedInUrlencoded(text: string): string[] {
  if (!mayName(text)) return [];
  const fields = text.split(/[&;]/).filter((field) => mayName(field) && isField(field.split('=', 1)[0] as string));
  return atMostAFew(fields).flatMap((field) => [...new URLSearchParams(field).values()]);
}

function isField(escaped: string): boolean {
  const name = escaped.replace(/^\?/, '').replaceAll('+', ' ');
  return FIELD.test(name.replace(/%([\da-f]{2})/gi, charOf));
}

function charOf(_escape: string, code: string): string {
  return String.fromCharCode(Number.parseInt(code, 16));
}

export function namedInMultipart(text: string): string[] {
  const methods: string[] = [];
  let next: 'anything' | 'blank line' | 'value' = 'anything';
  for (const line of text.split(/\r\n?|\n/)) {
    if (next === 'value' && line.trim() !== '') {
      methods.push(line);
      next = 'anything';
    } else if (next === 'blank line' && line === '') next = 'value';
    if (/^(?:content-disposition|\s)/i.test(line) && namesField(line)) next = 'blank line';
  }
  return methods;
}

function namesField(header: string): boolean {
  const names = Array.from(header.matchAll(PART_NAME), ([, name = '']) => name.replaceAll('\\', '').trim());
  return names.some((name) => namedInUrlencoded(name).length > 0);
}

/**
 * Every value of a repeated name, for parsers differ on which one counts. Nesting is believed only in UTF-8: in other
 * charsets, a character can have the bytes of a quote, a brace or a backslash.
 */
export function namedInJson(text: string, isUtf8: boolean): string[] {
  const plain = text.replace(/\\u00([\da-f]{2})/gi, charOf).replace(/\\[fnrt]/g, ' ');
  const methods = Array.from(plain.matchAll(JSON_FIELD), ([, method = '']) => method);
  return methods.length > 0 && isUtf8 && isOnlyNested(text) ? [] : methods;
}

function isOnlyNested(json: string): boolean {
  try {
    return !Object.keys(JSON.parse(json)).some((name) => FIELD.test(name));
  } catch {
    return false;
  }
}
