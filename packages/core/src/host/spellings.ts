// Hosts read paths more loosely than the engine does. These are the ways in which they are known to.

import { refusal } from '../http/error.js';
import { resolveDots } from '../http/path.js';
import { decodedRepeatedly } from './decoding.js';

/** Each spelling costs a search, and a sender can multiply them. A URL as a parameter has about ten. */
const MAX_SPELLINGS = 32;

export const DOT_SEGMENT: RegExp = /\/\.\.?(?=\/|$)/;

const NORMALIZATIONS: readonly ((path: string) => string)[] = [
  (path) => path.replace(/;[^/]*/g, ''),
  (path) => path.replace(/;.*/, ''),
  (path) => path.replace(/\/{2,}/g, '/'),
  // File servers decode before they split, and on Windows a backslash splits too.
  (path) => path.replace(/%2F|%5C/g, '/'),
  (path) => (DOT_SEGMENT.test(path) ? resolveDots(path) : path),
];

const MAY_DIFFER = /;|\/\/|%(?:2F|5C|3F|23|0[9AD]|25)/;
const HOST_NAME = /^\/+[^/]*\/?/;
/** Nuxt's server decodes a path, and then looks in it for a query and a fragment. */
const ESCAPED_QUERY = /%(?:3F|23).*/;

export interface Spellings {
  readonly all: readonly string[];
  /** Those that only a cut at `%3F` or `%23` gives. */
  readonly cut: ReadonlySet<string>;
  /**
   * Whether splitting alone brings out a "." or ".." segment. One that decoding or a cut makes is resolved instead, but
   * not two: a host may decode and resolve by turns, and so end anywhere.
   */
  readonly hidesDots: boolean;
}

/** Whether any host could find other segments in it than the engine does. */
export function mayLoosen(path: string): boolean {
  return MAY_DIFFER.test(path);
}

/**
 * A canonical path, then all that a host might take it for, by dropping `;a` or by splitting at `%2F` and the like.
 * Throws a 400 if that makes more than 32.
 *
 * @example
 * looseSpellings('/a;b/c').includes('/a/c');
 */
export function looseSpellings(path: string): string[] {
  return mayLoosen(path) ? [...spellingsOf([path]).all] : [path];
}

const NOTHING: ReadonlySet<string> = new Set();

// Each check of a request asks about the same paths.
let last: { paths: readonly string[]; spellings: Spellings } | undefined;

/** The spellings of several paths, each once. The limit is for all of them together. */
export function spellingsOf(paths: readonly string[]): Spellings {
  if (!paths.some(mayLoosen))
    return { all: paths, cut: NOTHING, hidesDots: paths.some((path) => DOT_SEGMENT.test(path)) };
  if (last?.paths.length !== paths.length || last.paths.some((path, at) => path !== paths[at]))
    last = { paths, spellings: spell(paths) };
  return last.spellings;
}

function spell(paths: readonly string[]): Spellings {
  const found = new Set<string>();

  function add(spelling: string): void {
    if (found.has(spelling)) return;
    if (found.size === MAX_SPELLINGS) throw refusal(400, 'The path could be read in too many ways. Spell it plainly.');
    found.add(spelling);
    for (const normalize of NORMALIZATIONS) add(normalize(spelling));
  }

  /** Returns the spellings that are new. */
  function addAll(more: readonly string[]): string[] {
    const known = found.size;
    for (const path of more) add(path);
    // `new URL(path, base)` takes what follows a leading "//" for a host name. It does so once, and so must this.
    for (const each of [...found].slice(known)) if (each.startsWith('//')) add(each.replace(HOST_NAME, '/'));
    return [...found].slice(known);
  }

  const splitsToDots = addAll(paths).some((spelling) => DOT_SEGMENT.test(spelling));
  addAll(paths.map(decodedRepeatedly));
  const cut = new Set(addAll([...found].map((spelling) => spelling.replace(ESCAPED_QUERY, ''))));
  const all = [...found];
  return { all, cut, hidesDots: splitsToDots || all.some((spelling) => spelling.split(DOT_SEGMENT, 3).length === 3) };
}

/** The path that a handler opens, if it joins the decoded parameters as a file system does. */
export function asFilePath(path: string): string {
  return path.replace(/(?:\/|%2F|%5C)+/g, '/');
}
