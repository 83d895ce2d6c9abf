import type { Filter, PreMatchContext } from '@sluice/core';
import { looseSpellings } from '@sluice/core/http';
import { checkOptions, type OptionRule } from '@sluice/core/options';
import { astroReader } from './astro-readings.js';
import { Order } from './shared/order.js';
import {
  guardAlsoAs,
  guardAs,
  guardImage,
  isBase,
  isLocales,
  isPagesByName,
  keepImagePrivate,
  keepRestrictionsOf,
  localPath,
  pageFinder,
  refuseLooseAlias,
  searchOf,
  soleValueOf,
} from './shared/page-parts.js';
import { misspelt, type RewriteRule } from './shared/rewriters.js';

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

/** Astro names two islands that are imported as `Stats` "Stats" and "Stats1", in an order that changes between builds. */
const isIslands: OptionRule = {
  wanted: `${isPagesByName.wanted}, and the same path for names such as "Stats" and "Stats1", which Astro may swap. Import each island under a name of its own`,
  test(value) {
    if (!isPagesByName.test(value)) return false;
    const listed = Object.entries(value as Record<string, string>);
    const isTwin = (name: string, of: string): boolean => name.startsWith(of) && /^\d+$/.test(name.slice(of.length));
    return listed.every(([name, page]) => listed.every(([other, its]) => its === page || !isTwin(other, name)));
  },
};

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
    islands: isIslands,
    locales: isLocales,
    base: isBase,
  });
  const { actions = {}, islands = {}, locales = [], base = '' } = options;
  const pageOfAction = pageFinder(actions, 'the actions of astroPaths');
  const pageOfIsland = pageFinder(islands, 'the islands of astroPaths');
  const { pageOf, readingsOf } = astroReader(base, locales);
  const mayBeEndpoint = new RegExp(String.raw`^${base}/_(?:actions|server-islands|image)(?![\w-])`);
  const endpoint = new RegExp(`^${base}/_(?:actions/([^/]+)|server-islands/([^/]+)|image)/?$`);

  const rulesFor = (folder: string, pages: Readonly<Record<string, string>>): RewriteRule[] =>
    Object.entries(pages).map(([name, to]) => ({
      from: new RegExp(`^${base}/${folder}/${name.replace(/\W/g, '\\$&')}/?$`),
      to,
    }));
  const rewrites = [
    ...rulesFor('_actions', actions),
    ...rulesFor('_server-islands', islands),
    ...locales.map((locale) => ({ from: new RegExp(`^${base}/${locale}(?=/|$)`), to: base })),
  ];

  function guardPage(request: PreMatchContext, readings: readonly string[]): void {
    const sent = request.path;
    const page = pageOf(sent);
    // The router tries the spellings of the page itself.
    const spellings = looseSpellings(page);
    const others = readings.filter((reading) => !spellings.includes(reading));
    if (page !== sent || others.length > 0) guardAs(request, page, others);
    // Astro gives "/de/a" to a page [lang]/[slug] too.
    keepRestrictionsOf(request, [sent], true);
  }

  /** Astro also takes these under a locale, and `/_actions/a/_actions/b` for b. Its own client sends neither. */
  function guardEndpoint(request: PreMatchContext): void {
    const found = endpoint.exec(request.path);
    if (found === null) throw misspelt();
    const [sent, action, island] = found;
    if (action !== undefined || island !== undefined) {
      guardAs(request, action === undefined ? pageOfIsland(island as string) : pageOfAction(action));
      return keepRestrictionsOf(request, [sent]);
    }
    const image = soleValueOf(request, 'href');
    if (image === undefined || REMOTE.test(image)) return;
    guardImage(request, () => {
      guardAs(request, localPath(image, base));
      guardPage(request, readingsOf(request.path));
    });
  }

  return {
    name: 'astro-paths',
    priority: Order.PAGE_PATHS,
    // An empty list would tell an audit that every request is guarded by its own path, which an image is not.
    describePolicy: () => ({ actions, islands, locales, base, contract: rewrites.length > 0 ? { rewrites } : {} }),
    response: keepImagePrivate,
    preMatch(request) {
      if (request.path === '*') return;
      refuseLooseAlias(request);
      const readings = readingsOf(request.path);
      if (readings.some((path) => mayBeEndpoint.test(path))) guardEndpoint(request);
      else guardPage(request, readings);
      // A form runs its action, and is answered with the page that it was posted to.
      if (SAFE_METHODS.has(request.method)) return;
      for (const action of new Set(new URLSearchParams(searchOf(request)).getAll('_action')))
        if (action !== '') guardAlsoAs(request, pageOfAction(action));
    },
  };
}
