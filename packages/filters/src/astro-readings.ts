// Which pages Astro may serve for a path, on a site with a base or with locales.

import { looseSpellings } from '@sluice/core/http';
import { misspelt } from './shared/rewriters.js';

interface AstroReader {
  /** The path without the locale at its start. */
  readonly pageOf: (path: string) => string;
  /** Every page that it might stand for. Each is under the base. */
  readonly readingsOf: (path: string) => string[];
}

// Each one multiplies the readings. A path with more is refused.
const MAX_BASES = 3;

export function astroReader(base: string, locales: readonly string[]): AstroReader {
  const locale = locales.length === 0 ? '(?!)' : `/(?:${locales.join('|')})(?=/|$)`;
  const leading = new RegExp(`^${base}${locale}`);
  // A file system may ignore the case of a prerendered page's folder.
  const allLeading = new RegExp(`^${base}(?:${locale})+`, 'i');
  const anywhere = new RegExp(locale);
  const pageOf = (path: string): string => path.replace(leading, base) || '/';
  const isUnderBase = (path: string): boolean => path === base || path.startsWith(`${base}/`);

  /** Astro serves each page without its base too, and with the base twice. */
  function withOneBase(path: string): string[] {
    if (base === '') return [path];
    if (!isUnderBase(path)) return [base + path];
    const paths: string[] = [];
    for (let rest = path; isUnderBase(rest); rest = rest.slice(base.length)) {
      if (paths.push(rest) > MAX_BASES) throw misspelt();
    }
    return paths;
  }

  /** For a missing page, i18n drops the first locale, wherever it is. The base then needs no slash behind it. */
  function fallbacksOf(path: string): string[] {
    const fallback = path.replace(anywhere, '');
    if (fallback === path) return [];
    const isJoined = fallback.startsWith(base) && !isUnderBase(fallback);
    return isJoined ? [fallback, `${base}/${fallback.slice(base.length)}`] : [fallback];
  }

  function readingsOf(path: string): string[] {
    const readings = new Set<string>();
    for (const spelling of looseSpellings(path)) {
      for (const each of [spelling, ...fallbacksOf(spelling)]) {
        for (const based of withOneBase(each)) readings.add(based.replace(allLeading, base) || '/');
      }
    }
    return [...readings];
  }

  return { pageOf, readingsOf };
}
