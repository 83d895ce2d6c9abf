// Frameworks serve islands and actions at paths of their own, which do not say what page they belong to.

import { HttpError, key, type PreMatchContext, type RequestView, type ResponseContext } from '@sluice/core';
import { is, type OptionRule } from '@sluice/core/options';
import { Aliases, addsAnAction, misspelt, type Reading, rewritten, withoutQuery } from './rewriters.js';

/** A path that the whole site is under. */
export const isBase: OptionRule = is.matching(
  /^(?:\/[\w-]+)*$/,
  'a path of letters, digits, "_" and "-", such as "/shop"',
);

export const isLocales: OptionRule = is.listOf(is.matching(/^[\w-]+$/, 'a locale, such as "en-US"'));

const isPage = is.matching(/^\/[^?#\\{}*]*$/, 'a literal path');

export const isPagesByName: OptionRule = {
  wanted: 'an object with a literal path for each name, such as { Sales: "/admin" }',
  test: (value) => is.object.test(value) && Object.values(value as object).every(isPage.test),
};

/** A path that does not mean the same to a URL parser, which resolves dots and trims the end. */
const UNTIDY = /\/(?:\.|%2e){1,2}(?:\/|$)| $/i;
/** What the filters would have to read anew, because its policy is that of another page. */
const ENDPOINT = /\/(?:_next\/image|_image|_ipx|_actions|_server-islands|__nuxt_island)(?![\w-])/;
const STRAY_PERCENT = /%(?![\da-f]{2})/gi;

const IsGuardedImage = key<boolean>('a copy of a guarded image');

/** Finds the page of a name, and refuses a name that is not listed: it might belong to any page. */
export function pageFinder(pages: Readonly<Record<string, string>>, option: string): (name: string) => string {
  const listed = new Map(Object.entries(pages));
  const detail = `Nothing says which page this belongs to. Add its name to ${option}.`;
  return (name) => {
    const page = listed.get(name);
    if (page === undefined) throw new HttpError(403, { detail });
    return page;
  };
}

/** The path in a URL that a query parameter holds. */
export function localPath(url: string, base: string): string {
  const path = url.replace(/[?#].*/s, '');
  if (!path.startsWith(`${base}/`) || UNTIDY.test(path)) throw misspelt();
  return path.replace(STRAY_PERCENT, '%25');
}

/** Routing and guards go by `page`, and the host gets the path that was sent. */
export function guardAs(request: PreMatchContext, page: string, others: readonly string[] = []): void {
  request.setPath(page, { keepForHost: true, ...withAliases(request, { path: page, others }) });
}

/** Holds the request to the restrictions of `page` as well as to those that it has. */
export function guardAlsoAs(request: PreMatchContext, page: string): void {
  const { alsoAs, otherReadings } = withAliases(request, { path: page, others: [] });
  request.setPath(request.path, { keepForHost: true, alsoAs: [page, ...alsoAs], otherReadings });
}

/** A host's alias, such as /backoffice for /admin, may hold under a locale and for an image too. Or not, so it only restricts. */
function withAliases(request: RequestView, page: Reading): { alsoAs: string[]; otherReadings: string[] } {
  const [alsoAs, others] = [new Set<string>(), new Set(page.others)];
  let reading = page;
  for (const rewriters of request.get(Aliases) ?? []) {
    reading = rewritten(reading, rewriters, request);
    if (reading.path !== page.path) alsoAs.add(reading.path);
    const leadsToEndpoint = [reading.path, ...reading.others].some((target) => isNewEndpoint(target, page));
    if (leadsToEndpoint || addsAnAction(reading.path, page.path, request)) throw misspelt();
    for (const other of reading.others) others.add(other);
  }
  return { alsoAs: [...alsoAs], otherReadings: [...others] };
}

function isNewEndpoint(target: string, page: Reading): boolean {
  const path = withoutQuery(target);
  const isKnown = [page.path, ...page.others].some(
    (known) => ENDPOINT.test(known) && known.toLowerCase() === path.toLowerCase(),
  );
  return !isKnown && ENDPOINT.test(path);
}

/** A host may take another spelling for an alias. If that leads to an endpoint, nothing says which page is meant. */
export function refuseLooseAlias(request: RequestView): void {
  if (request.get(Aliases) !== undefined) withAliases(request, { path: request.path, others: [] });
}

/** A rewrite may have given the filters another query than the host gets, and the host may go by either. So it is both. */
export function searchOf({ url, keptTarget }: RequestView): string {
  const sent = keptTarget?.replace(/^[^?]*/, '') ?? '';
  return sent === '' || sent === url.search ? url.search : `${sent}&${url.search.slice(1)}`;
}

/** Undefined if the query lacks it. Two values are refused. */
export function soleValueOf(request: RequestView, name: string): string | undefined {
  const [value, ...others] = new Set(new URLSearchParams(searchOf(request)).getAll(name));
  if (others.length > 0) throw misspelt();
  return value;
}

/** After `guardAs`, so that an area or a route for a path as it was sent is not switched off. */
export function keepRestrictionsOf(
  request: PreMatchContext,
  formerPaths: readonly string[],
  formerPathsAreRouted = false,
): void {
  if (formerPaths.some((path) => path !== request.path))
    request.setPath(request.path, { keepForHost: true, formerPaths, formerPathsAreRouted });
}

/** An optimizer reads a file itself, with no request that a filter could see. `guardFile` gives it that file's policy. */
export function guardImage(request: PreMatchContext, guardFile: () => void): void {
  const [optimizer, wasGuarded] = [request.path, request.hasGuardAhead()];
  guardFile();
  // Only one chain runs. An open optimizer's own filters, such as a rate limit, give way to the guards of a file.
  if (wasGuarded || !request.hasGuardAhead()) keepRestrictionsOf(request, [optimizer]);
  request.set(IsGuardedImage, request.hasGuardAhead());
}

/** A `response` hook. Optimizers call every image public, so a shared cache would give it to anyone. */
export function keepImagePrivate(request: RequestView, { headers }: ResponseContext): void {
  if (request.get(IsGuardedImage) && !/no-store/i.test(headers.get('cache-control') ?? ''))
    headers.set('cache-control', 'private, no-cache');
}
