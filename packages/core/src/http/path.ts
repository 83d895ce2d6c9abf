import { refusal } from './error.js';
import { type Limits, overLimit } from './limits.js';

/** A request target, split and made canonical. */
export interface Target {
  readonly path: string;
  /** With its "?", or empty. */
  readonly search: string;
  /** Of an absolute target. */
  readonly authority: string | undefined;
}

/** The target of `OPTIONS *`. */
export const WHOLE_SERVER: Target = { path: '*', search: '', authority: undefined };

const SLASH = 47;
const NOT_CANONICAL = /[^!-~]|[%\\#]|\/\./;
const NOT_PRINTABLE = /[^!-~]+/g;
// oxlint-disable-next-line no-control-regex -- finding them is the point
const FORBIDDEN = /[\0-\x1f\x7f\\#]|%00/;
const UNRESERVED = /[\w.~-]/;
/** A request target that is a whole URL. The group is its authority. */
export const ABSOLUTE_TARGET: RegExp = /^https?:\/\/([^/?]*)/i;

/** Throws the 400 or 414 that a bad target deserves. */
export function parseTarget(target: string, limits: Limits): Target {
  let authority: string | undefined;
  if (target.charCodeAt(0) !== SLASH) {
    const origin = originOf(target);
    authority = origin.authority;
    target = target.slice(origin.text.length);
    if (target.charCodeAt(0) !== SLASH) target = `/${target}`;
  }
  if (target.length > limits.targetLength) throw overLimit('target', 'targetLength', limits);
  const question = target.indexOf('?');
  if (question < 0) return { path: canonicalPath(target), search: '', authority };
  return {
    path: canonicalPath(target.slice(0, question)),
    search: cleanSearch(target.slice(question), limits),
    authority,
  };
}

// A fetch runtime gives every target as a URL, and nearly always with the same origin.
let lastOrigin = { text: 'http://localhost', authority: 'localhost' };

function originOf(url: string): typeof lastOrigin {
  const { text } = lastOrigin;
  if (url.charCodeAt(text.length) === SLASH && url.slice(0, text.length) === text) return lastOrigin;
  const absolute = ABSOLUTE_TARGET.exec(url);
  if (absolute === null) throw refusal(400, 'The target must be a path that starts with "/", or an http URL.');
  return (lastOrigin = { text: absolute[0], authority: checkedHost(absolute[1] as string) });
}

/** For a target that a program wrote, whose characters are text rather than bytes. */
export function parseWrittenTarget(target: string, limits: Limits): Target {
  return parseTarget(percentEncode(target, /[^\0-\x7f]+/g), limits);
}

/** What logs and filters may see of a target that was refused. */
export function refusedTarget(target: string, limits: Limits): Target {
  const [path = ''] = target.replace(ABSOLUTE_TARGET, '').slice(0, limits.targetLength).split('?', 1);
  return { path: escapeRaw(path), search: '', authority: undefined };
}

/** A target that `parseTarget` refused, as it was sent. Undefined if it is over a limit, or its host is the fault. */
export function malformedTarget(target: string, limits: Limits): Target | undefined {
  const authority = ABSOLUTE_TARGET.exec(target)?.[1];
  const sent = target.replace(ABSOLUTE_TARGET, '');
  const [path = ''] = sent.split('?', 1);
  const search = sent.slice(path.length);
  const isOver = sent.length > limits.targetLength || hasTooManyFields(search.slice(1), limits);
  return isOver || (authority !== undefined && !isHost(authority)) ? undefined : { path, search, authority };
}

function canonicalPath(path: string): string {
  if (!NOT_CANONICAL.test(path)) return path;
  if (FORBIDDEN.test(path)) throw refusal(400, 'The path holds a control character, a backslash or "#".');
  const escaped = escapeRaw(path);
  try {
    decodeURIComponent(escaped);
  } catch {
    throw refusal(400, 'The path holds a "%" that is no escape, or escapes that are not UTF-8.');
  }
  return resolveDots(escaped.replace(/%../g, normalEscape));
}

function normalEscape(sequence: string): string {
  const character = String.fromCharCode(Number.parseInt(sequence.slice(1), 16));
  return UNRESERVED.test(character) ? character : sequence.toUpperCase();
}

/** RFC 3986 §5.2.4. */
export function resolveDots(path: string): string {
  const segments = path.split('/').slice(1);
  const kept: string[] = [];
  for (const [index, segment] of segments.entries()) {
    if (segment === '..') kept.pop();
    if (segment !== '.' && segment !== '..') kept.push(segment);
    else if (index === segments.length - 1) kept.push('');
  }
  return `/${kept.join('/')}`;
}

function cleanSearch(search: string, limits: Limits): string {
  const fragment = search.indexOf('#');
  const query = fragment < 0 ? search : search.slice(0, fragment);
  if (hasTooManyFields(query.slice(1), limits)) throw overLimit('query', 'fields', limits);
  return escapeRaw(query);
}

export function hasTooManyFields(urlencoded: string, { fields }: Limits): boolean {
  if (urlencoded.length <= fields * 2) return false;
  const field = /[^&]+/g;
  let count = 0;
  while (field.test(urlencoded)) if (++count > fields) return true;
  return false;
}

/** Servers hand over each raw byte of a target as one character. */
function escapeRaw(text: string): string {
  if (text.search(NOT_PRINTABLE) < 0) return text;
  if (/[^\0-\xff]/.test(text)) return percentEncode(text, NOT_PRINTABLE);
  return text.replace(/[^!-~]/g, (character) => escapeByte(character.charCodeAt(0)));
}

function escapeByte(byte: number): string {
  return `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
}

/** Escapes, as UTF-8, what the global pattern `unsafe` matches. */
export function percentEncode(text: string, unsafe: RegExp): string {
  return text.replace(unsafe, (found) => Array.from(new TextEncoder().encode(found), escapeByte).join(''));
}

const HOST = /^(?:\[[\da-f:.]+\]|[\w.~-]+)(?::\d*)?$/i;

// A server hears the same name nearly every time.
let lastGoodHost = 'localhost';

function isHost(host: string): boolean {
  return HOST.test(host) && URL.canParse(`http://${host}`);
}

export function checkedHost(host: string): string {
  if (host === lastGoodHost) return host;
  if (!isHost(host)) throw refusal(400, 'The Host is no host name or address.');
  lastGoodHost = host;
  return host;
}
