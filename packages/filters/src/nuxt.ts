import { type Filter, HttpError, type PreMatchContext } from '@sluice/core';
import { looseSpellings } from '@sluice/core/http';
import { checkOptions } from '@sluice/core/options';
import { Order } from './shared/order.js';
import {
  guardAlsoAs,
  guardAs,
  guardImage,
  isBase,
  isPagesByName,
  keepImagePrivate,
  keepRestrictionsOf,
  localPath,
  pageFinder,
  refuseLooseAlias,
  searchOf,
} from './shared/page-parts.js';
import { misspelt } from './shared/rewriters.js';

/** Options of `nuxtPaths`. Their paths include `baseURL`, as those of areas do. */
export interface NuxtPathsOptions {
  /**
   * For each server component, the path whose policy it has. Any other is a 403. A server page is named `page_` and
   * the name of its route, such as `page_admin-users`. Give it the strictest path that it can render.
   */
  readonly islands?: Readonly<Record<string, string>>;
  /** `app.baseURL` of nuxt.config.js, with no slash at its end. Default: none. */
  readonly baseURL?: string;
}

/** Under any prefix, so that a `baseURL` that the filter was not told of opens nothing. */
const MAY_BE_ISLAND = /\/__nuxt_island/i;
/** All that Nuxt's client sends. Its server finds `url` in other keys too, such as `=url`. */
const ISLAND_KEYS = new Set(['url', 'props']);
const ESCAPED_QUERY = /%(?:3F|23).*/;
/** Nuxt Image decodes a file's name once more. */
const ESCAPED_TWICE = /%25[\da-f]{2}/i;
/** What `\s` matches, escaped, and some punctuation beside it. */
const SPACE = '%(?:0[9A-D]|20|C2%A0|E1%9A%80|E2%8[01]%..|E3%80%80|EF%BB%BF)';

/**
 * Gives Nuxt's server components and server pages, at `/__nuxt_island/`, the policy of the page that they belong to,
 * exemptions included. One that is not listed is refused. A file's image has the file's policy.
 *
 * @example
 * nuxtPaths({ islands: { Sales: '/admin', 'page_admin-users': '/admin/users' } });
 */
export function nuxtPaths(options: NuxtPathsOptions = {}): Filter {
  checkOptions('nuxtPaths', options, { islands: isPagesByName, baseURL: isBase });
  const { islands = {}, baseURL = '' } = options;
  const pageOf = pageFinder(islands, 'the islands of nuxtPaths');
  const island = new RegExp(String.raw`^${baseURL}/__nuxt_island/([\w.-]+)_[A-Za-z\d]+\.json$`);
  const image = new RegExp(`^${baseURL}/_ipx/[^/%;]+(?=/(?!https?(?::|%3A)))`);
  // Nuxt cuts off the base and parses the rest as a URL. So it finds /admin in /shopadmin and in /shop//host/admin,
  // and the home page in "/ /x".
  const misread = new RegExp(`^${baseURL}(?:/(?:${SPACE})+/${baseURL === '' ? '' : '|[^/]|//'})`);

  function guardIsland(request: PreMatchContext): void {
    const { path } = request;
    const search = searchOf(request);
    const query = new URLSearchParams(search);
    const name = island.exec(path)?.[1];
    if (name === undefined) throw misspelt();
    // With any other method Nuxt takes `url` from the body. Its own client sends none.
    if (request.method !== 'GET') throw new HttpError(405, { headers: { allow: 'GET' } });
    guardAs(request, pageOf(name));
    keepRestrictionsOf(request, [path]);
    // The caller chooses the route that the island is rendered for.
    const [url, ...others] = query.getAll('url');
    const isPlain = others.length === 0 && [...query.keys()].every((key) => ISLAND_KEYS.has(key));
    if (!isPlain || !isWellEscaped(search)) throw misspelt();
    if (url !== undefined) guardAlsoAs(request, baseURL + localPath(url, ''));
    else if (name.startsWith('page_')) throw misspelt();
  }

  return {
    name: 'nuxt-paths',
    priority: Order.PAGE_PATHS,
    describePolicy: () => ({ islands, baseURL, contract: { rewrites: [{ from: image, to: baseURL }] } }),
    response: keepImagePrivate,
    preMatch(request) {
      refuseLooseAlias(request);
      const { path } = request;
      const spellings = looseSpellings(path);
      if (spellings.some((spelling) => misread.test(spelling))) throw misspelt();
      if (spellings.some((spelling) => MAY_BE_ISLAND.test(spelling))) return guardIsland(request);
      // Nuxt serves the path before the mark, so here the app's default policy counts too.
      if (ESCAPED_QUERY.test(path)) return guardAlsoAs(request, path.replace(ESCAPED_QUERY, ''));
      if (!image.test(path)) return;
      // Nuxt Image answers any method with the image, OPTIONS too.
      if (request.method !== 'GET' && request.method !== 'HEAD')
        throw new HttpError(405, { headers: { allow: 'GET, HEAD' } });
      if (ESCAPED_TWICE.test(path)) throw misspelt();
      guardImage(request, () => guardAs(request, path.replace(image, baseURL)));
    },
  };
}

/** Nuxt leaves all of a value undecoded if one escape in it is bad, and so would read another `url`. */
function isWellEscaped(search: string): boolean {
  try {
    decodeURIComponent(search);
    return true;
  } catch {
    return false;
  }
}
