import { refusal } from '../http/error.js';
import { type Limits, overLimit } from '../http/limits.js';
import { assertOneType, MULTIPART, mediaTypeOf, parameterOf, URLENCODED } from '../http/media.js';
import { hasTooManyFields } from '../http/path.js';
import { parseMultipart } from './multipart.js';
import { encodingOf, notValid, readText } from './text.js';

/** With the ASCII that follows: in Shift_JIS and its kin, a character's second byte may be a letter. */
const ESCAPED_RUN = /%[ -~]*/g;
const STRAY_PERCENT = /%(?![\da-f]{2})/gi;

export function parseForm(bytes: Uint8Array<ArrayBuffer>, contentType = '', limits: Limits): FormData {
  assertOneType(contentType);
  const type = mediaTypeOf(contentType);
  if (type === MULTIPART) return parseMultipart(bytes, contentType, limits);
  if (type === URLENCODED || bytes.length === 0) return parseUrlencoded(bytes, contentType, limits);
  throw refusal(415, `A form must be sent as ${URLENCODED} or ${MULTIPART}.`);
}

/** URLSearchParams knows only UTF-8, turns bad escapes into U+FFFD, and on Node garbles raw text beside a stray "%". */
function parseUrlencoded(bytes: Uint8Array, contentType: string, limits: Limits): FormData {
  const charset = parameterOf(contentType, 'charset');
  const text = withoutBlankLines(readText(bytes, charset));
  if (hasTooManyFields(text, limits)) throw overLimit('form', 'fields', limits);

  const named = encodingOf(bytes, charset);
  const encoding = named === 'utf-8' ? named : new TextDecoder(named).encoding;
  // Browsers escape in UTF-8 on a page that is UTF-16.
  const ofEscapes = encoding.startsWith('utf-16') ? 'utf-8' : encoding;

  const form = new FormData();
  for (const field of text.replaceAll('+', ' ').replace(STRAY_PERCENT, '%25').match(/[^&]+/g) ?? []) {
    const equals = field.indexOf('=');
    if (equals < 0) form.append(unescaped(field, ofEscapes), '');
    else form.append(unescaped(field.slice(0, equals), ofEscapes), unescaped(field.slice(equals + 1), ofEscapes));
  }
  return form;
}

/** Each "%" in `part` starts an escape. */
function unescaped(part: string, encoding: string): string {
  if (!part.includes('%')) return part;
  // The space in front keeps an escaped byte order mark from counting as one.
  if (encoding !== 'utf-8') return part.replace(ESCAPED_RUN, (run) => readText(bytesOf(` ${run}`), encoding).slice(1));
  try {
    return decodeURIComponent(part);
  } catch {
    throw notValid('The body', encoding);
  }
}

/** A form escapes its own line breaks, so raw ones at either end come from an editor or a shell. */
function withoutBlankLines(text: string): string {
  const end = text.trimEnd().length;
  const lineBreak = text.slice(end).search(/[\r\n]/);
  return (lineBreak < 0 ? text : text.slice(0, end + lineBreak)).replace(/^[\r\n]+/, '');
}

function bytesOf(run: string): Uint8Array {
  const bytes = new Uint8Array(run.length);
  let length = 0;
  for (let at = 0; at < run.length; at++)
    bytes[length++] = run[at] === '%' ? Number.parseInt(run.slice(at + 1, (at += 2) + 1), 16) : run.charCodeAt(at);
  return bytes.subarray(0, length);
}
