// Frameworks serve islands and actions at paths of their own, which do not say what page they belong to.

import { HttpError, type PreMatchContext } from '@sluice/core';
import { is, type OptionRule } from '@sluice/core/options';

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
  return path;
}

export function misspelt(): HttpError {
  return new HttpError(400, { detail: 'The path could be read as another. Spell it as the framework does.' });
}

/** Routing and guards go by `page`, and the host gets the path that was sent. */
export function guardAs(request: PreMatchContext, page: string, otherReadings: readonly string[] = []): void {
  request.setPath(page, { keepForHost: true, otherReadings });
}

/**
 * Holds the request to the policy of `page` as well as to the one that it has. One chain runs, that of the path which
 * looks the stricter. A wrong guess opens nothing, for the engine answers 400 if the other path asks for more.
 */
export function guardAlsoAs(request: PreMatchContext, page: string): void {
  const own = weigh(request);
  guardAs(request, page);
  const other = weigh(request);
  const keepsOwn = own.isGuarded === other.isGuarded ? own.bindings >= other.bindings : own.isGuarded;
  if (keepsOwn) guardAs(request, own.path, [other.path]);
  else guardAs(request, other.path, [own.path]);
}

function weigh(request: PreMatchContext): { path: string; isGuarded: boolean; bindings: number } {
  const bindings = request.routeFor(request.method)?.bindings.length ?? 0;
  return { path: request.path, isGuarded: request.hasGuardAhead(), bindings };
}
