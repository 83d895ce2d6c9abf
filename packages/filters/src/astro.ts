import type { Filter, PreMatchContext } from '@sluice/core';
import { checkOptions } from '@sluice/core/options';
import { astroReader } from './astro-readings.js';
import { Order } from './shared/order.js';
import {
  guardAlsoAs,
  guardAs,
  isBase,
  isLocales,
  isPagesByName,
  localPath,
  misspelt,
  pageFinder,
} from './shared/page-parts.js';

/** Options of `astroPaths`. Their paths include `base`, as those of areas do. */
export interface AstroPathsOptions {
  /** For each action, such as `wipe` or `news.subscribe`, the path whose policy it has. Any other is a 403. */
  readonly actions?: Readonly<Record<string, string>>;
  /** The same for each server island, by the name in its `/_server-islands/NAME`. */
  readonly islands?: Readonly<Record<string, string>>;
  /** The path of each of `i18n.locales` in astro.config.js. Default: none. */
  readonly locales?: readonly string[];
  /** As in astro.config.js, with no slash at its end. Default: none. */
  readonly base?: string;
}

const SAFE_METHODS = new Set(['GET', 'HEAD', 'OPTIONS']);
const REMOTE = /^https?:\/\//i;

/**
 * Gives Astro's actions, server islands, optimized images and locales the policy of the page that they belong to,
 * exemptions included. An action or an island that is not listed is refused.
 *
 * @example
 * astroPaths({ actions: { wipe: '/admin' }, islands: { Sales: '/admin' }, locales: ['en', 'de'] });
 */
export function astroPaths(options: AstroPathsOptions = {}): Filter {
  checkOptions('astroPaths', options, {
    actions: isPagesByName,
    islands: isPagesByName,
    locales: isLocales,
    base: isBase,
  });
  const { actions = {}, islands = {}, locales = [], base = '' } = options;
  const pageOfAction = pageFinder(actions, 'the actions of astroPaths');
  const pageOfIsland = pageFinder(islands, 'the islands of astroPaths');
  const { pageOf, readingsOf } = astroReader(base, locales);
  const mayBeEndpoint = new RegExp(String.raw`^${base}/_(?:actions|server-islands|image)(?![\w-])`);
  const endpoint = new RegExp(`^${base}/_(?:actions/([^/]+)|server-islands/([^/]+)|image)/?$`);

  function guardPage(request: PreMatchContext, readings: readonly string[]): void {
    const page = pageOf(request.path);
    const others = readings.filter((reading) => reading !== page);
    if (page !== request.path || others.length > 0) guardAs(request, page, others);
  }

  /** Astro also takes these under a locale, and `/_actions/a/_actions/b` for b. Its own client sends neither. */
  function guardEndpoint(request: PreMatchContext): void {
    const found = endpoint.exec(request.path);
    if (found === null) throw misspelt();
    const [, action, island] = found;
    if (action !== undefined) return guardAs(request, pageOfAction(action));
    if (island !== undefined) return guardAs(request, pageOfIsland(island));
    // The optimizer reads the file itself, with no request that a filter could see.
    const image = request.query.get('href');
    if (image === null || REMOTE.test(image)) return;
    guardAs(request, localPath(image, base));
    guardPage(request, readingsOf(request.path));
  }

  return {
    name: 'astro-paths',
    priority: Order.REWRITE,
    describePolicy: () => ({ actions, islands, locales, base }),
    preMatch(request) {
      if (request.path === '*') return;
      const readings = readingsOf(request.path);
      if (readings.some((path) => mayBeEndpoint.test(path))) guardEndpoint(request);
      else guardPage(request, readings);
      // A form runs its action, and is answered with the page that it was posted to.
      const action = SAFE_METHODS.has(request.method) ? null : request.query.get('_action');
      if (action) guardAlsoAs(request, pageOfAction(action));
    },
  };
}
