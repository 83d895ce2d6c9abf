import { type Filter, HttpError } from '@sluice/core';
import { looseSpellings } from '@sluice/core/http';
import { checkOptions } from '@sluice/core/options';
import { Order } from './shared/order.js';
import { guardAlsoAs, guardAs, isBase, isPagesByName, localPath, misspelt, pageFinder } from './shared/page-parts.js';

/** Options of `nuxtPaths`. Their paths include `baseURL`, as those of areas do. */
export interface NuxtPathsOptions {
  /**
   * For each server component, the path whose policy it has. Any other is a 403. A server page is named `page_` and
   * the name of its route, such as `page_admin-users`.
   */
  readonly islands?: Readonly<Record<string, string>>;
  /** `app.baseURL` of nuxt.config.js, with no slash at its end. Default: none. */
  readonly baseURL?: string;
}

/** Under any prefix, so that a `baseURL` that the filter was not told of opens nothing. */
const MAY_BE_ISLAND = /\/__nuxt_island/i;

/**
 * Gives Nuxt's server components and server pages, at `/__nuxt_island/`, the policy of the page that they belong to,
 * exemptions included. One that is not listed is refused.
 *
 * @example
 * nuxtPaths({ islands: { Sales: '/admin', 'page_admin-users': '/admin/users' } });
 */
export function nuxtPaths(options: NuxtPathsOptions = {}): Filter {
  checkOptions('nuxtPaths', options, { islands: isPagesByName, baseURL: isBase });
  const { islands = {}, baseURL = '' } = options;
  const pageOf = pageFinder(islands, 'the islands of nuxtPaths');
  const island = new RegExp(String.raw`^${baseURL}/__nuxt_island/([\w.-]+)_[A-Za-z\d]+\.json$`);
  // Nuxt cuts off the base and parses the rest as a URL, so it finds /admin in /shopadmin and in /shop//host/admin.
  const looselyBased = new RegExp(`^${baseURL}(?:[^/]|//)`);
  return {
    name: 'nuxt-paths',
    priority: Order.REWRITE,
    describePolicy: () => ({ islands, baseURL }),
    preMatch(request) {
      const spellings = looseSpellings(request.path);
      if (baseURL !== '' && spellings.some((path) => looselyBased.test(path))) throw misspelt();
      if (!spellings.some((path) => MAY_BE_ISLAND.test(path))) return;
      const name = island.exec(request.path)?.[1];
      if (name === undefined) throw misspelt();
      // With any other method Nuxt takes `url` from the body. Its own client sends none.
      if (request.method !== 'GET') throw new HttpError(405, { headers: { allow: 'GET' } });
      guardAs(request, pageOf(name));
      // The caller chooses the route that the island is rendered for.
      const [url, ...others] = request.query.getAll('url');
      if (others.length > 0) throw misspelt();
      if (url !== undefined) guardAlsoAs(request, baseURL + localPath(url, ''));
    },
  };
}
