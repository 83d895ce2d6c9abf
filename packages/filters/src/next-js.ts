import type { Filter } from '@sluice/core';
import { checkOptions } from '@sluice/core/options';
import { type RewriteRule, rewrite } from './rewrite.js';
import { isBase, isLocales } from './shared/page-parts.js';

/** Options of `nextJsPaths`, as next.config.js has them. */
export interface NextJsPathsOptions {
  /** `i18n.locales`. Default: none. */
  readonly locales?: readonly string[];
  /** Default: none. */
  readonly basePath?: string;
}

/**
 * Gives each path under which Next.js serves a page the policy of that page, exemptions included: its locales, its
 * data, and a local image's optimized copy.
 *
 * @example
 * createApp({ host: true, providers: [nextJsPaths({ locales: ['en', 'de'] })] });
 */
export function nextJsPaths(options: NextJsPathsOptions = {}): Filter {
  checkOptions('nextJsPaths', options, { locales: isLocales, basePath: isBase });
  const { locales = [], basePath = '' } = options;
  const pages = rewrite(rulesFor(locales, basePath), { keepForHost: true });
  const optimizer = `${basePath}/_next/image`;
  return {
    ...pages,
    name: 'next-js-paths',
    preMatch(request) {
      void pages.preMatch?.(request);
      // The optimizer reads the image itself, with no request that a filter could see.
      const image = request.path.startsWith(optimizer) ? request.query.get('url') : null;
      if (!image?.startsWith('/')) return;
      request.setPath(image.replace(/[?#].*/s, ''), { keepForHost: true });
      void pages.preMatch?.(request);
    },
  };
}

/** Next.js takes a locale before and after the data prefix, and more than once. */
function rulesFor(locales: readonly string[], basePath: string): RewriteRule[] {
  const locale = `(?:/(?:${locales.join('|')}))`;
  const prefixes = locales.length === 0 ? '' : `${locale}*`;
  const data = `^${basePath}(?:${prefixes}/_next/data/[^/]+)+${prefixes}(?:/index|(/.*?))?(?:\\.json)+$`;
  const ofData = { from: new RegExp(data), to: `${basePath}$1` };
  return locales.length === 0
    ? [ofData]
    : [ofData, { from: new RegExp(`^${basePath}${locale}+(?=/|$)`), to: basePath }];
}
