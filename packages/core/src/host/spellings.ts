// Hosts read paths more loosely than the engine does. These are the ways in which they are known to.

import { decodedRepeatedly } from './decoding.js';

const NORMALIZATIONS: readonly ((path: string) => string)[] = [
  (path) => path.replace(/;[^/]*/g, ''),
  (path) => path.replace(/;.*/, ''),
  // Nuxt's server decodes a path, and then looks in it for a query and a fragment.
  (path) => path.replace(/%(?:3F|23).*/, ''),
  (path) => path.replace(/\/{2,}/g, '/'),
  // File servers decode before they split, and on Windows a backslash splits too.
  (path) => path.replace(/%2F|%5C/g, '/'),
];

const MAY_DIFFER = /;|\/\/|%(?:2F|5C|3F|23|0[9AD]|25)/;
const HOST_NAME = /^\/+[^/]*\/?/;
export const DOT_SEGMENT: RegExp = /\/\.\.?(?:\/|$)/;

/** Whether any host could find other segments in it than the engine does. */
export function mayLoosen(path: string): boolean {
  return MAY_DIFFER.test(path);
}

/**
 * A canonical path, then all that a host might take it for, by dropping `;a` or by splitting at `%2F` and the like.
 *
 * @example
 * looseSpellings('/a;b/c').includes('/a/c');
 */
export function looseSpellings(path: string): string[] {
  if (!mayLoosen(path)) return [path];
  const spellings = withNormalized([path, decodedRepeatedly(path)]);
  // `new URL(path, base)` takes what follows a leading "//" for a host name. It does so once, and so must this.
  const afterHosts = spellings.filter((each) => each.startsWith('//')).map((each) => each.replace(HOST_NAME, '/'));
  return afterHosts.length === 0 ? spellings : [...new Set([...spellings, ...withNormalized(afterHosts)])];
}

function withNormalized(paths: readonly string[]): string[] {
  const spellings = new Set(paths);
  // A Set's loop also visits what is added during it.
  for (const spelling of spellings) for (const normalize of NORMALIZATIONS) spellings.add(normalize(spelling));
  return [...spellings];
}

/** The path that a handler opens, if it joins the decoded parameters as a file system does. */
export function asFilePath(path: string): string {
  return path.replace(/(?:\/|%2F|%5C)+/g, '/');
}
