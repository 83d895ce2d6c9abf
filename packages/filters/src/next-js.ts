import type { Filter, PreMatchContext } from '@sluice/core';
import { checkOptions } from '@sluice/core/options';
import { Order } from './shared/order.js';
import {
  guardAs,
  guardImage,
  isBase,
  isLocales,
  keepImagePrivate,
  keepRestrictionsOf,
  localPath,
  refuseLooseAlias,
  soleValueOf,
} from './shared/page-parts.js';
import { type RewriteRule, rewritersOf, rewritten } from './shared/rewriters.js';

/** Options of `nextJsPaths`, as next.config.js has them. */
export interface NextJsPathsOptions {
  /** `i18n.locales`. Default: none. */
  readonly locales?: readonly string[];
  /** Default: none. */
  readonly basePath?: string;
}

const DATA_FOLDER = /\/_next\/data\/[^/]+/g;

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
  const rules = rulesFor(locales, basePath);
  const rewriters = rewritersOf(rules);
  const optimizer = `${basePath}/_next/image`;

  /** Returns the paths whose restrictions must be kept. */
  function guardPage(request: PreMatchContext): string[] {
    const sent = request.path;
    const page = sent.replace(DATA_FOLDER, '');
    // An open area for /_next is meant for its static files, so the data keeps only the page under its locale.
    const formerPaths = page === sent ? [sent] : [page.replace(/\.json$/, '') || '/'];
    if (page !== sent && request.hasGuardAhead()) formerPaths.push(sent);
    const { path, others } = rewritten({ path: sent, others: [] }, rewriters, request);
    if (path !== sent || others.length > 0) guardAs(request, path, others);
    return request.path === sent ? [] : formerPaths;
  }

  return {
    name: 'next-js-paths',
    priority: Order.PAGE_PATHS,
    describePolicy: () => ({ rules, keepForHost: true, contract: { rewrites: rules } }),
    response: keepImagePrivate,
    preMatch(request) {
      refuseLooseAlias(request);
      const formerPaths = guardPage(request);
      const image = request.path.startsWith(optimizer) ? soleValueOf(request, 'url') : undefined;
      if (image?.startsWith('/')) {
        guardImage(request, () => {
          guardAs(request, localPath(image, ''));
          keepRestrictionsOf(request, guardPage(request));
        });
      }
      keepRestrictionsOf(request, formerPaths);
    },
  };
}

/** Next.js takes a locale before and after the data prefix, and more than once. */
function rulesFor(locales: readonly string[], basePath: string): RewriteRule[] {
  const locale = `(?:/(?:${locales.join('|')}))`;
  const prefixes = locales.length === 0 ? '' : `${locale}*`;
  // Without the two lookarounds, a path that repeats a part takes quadratic time to fail.
  const data = `^(?=.*\\.json$)${basePath}(?:${prefixes}/_next/data/[^/]+)+${prefixes}(?:/index|(/.*?))?(?<!\\.json)(?:\\.json)+$`;
  const ofData = { from: new RegExp(data), to: `${basePath}$1` };
  return locales.length === 0
    ? [ofData]
    : [ofData, { from: new RegExp(`^${basePath}${locale}+(?=/|$)`), to: basePath }];
}
