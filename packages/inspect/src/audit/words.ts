// How the terminal, the diff and the page all put things.

import type { BindingDescription, FilterReason, RouteDescription, SkippedFilter } from '@sluice/core';
import { listText } from '../base/words.js';
import type { Row } from './audit.js';
import { guardsOf, type Identity, liftedOf, reportOnlyOf } from './policy.js';
import { variantText } from './variants.js';

export function mediaText({ consumes, produces }: Identity): string {
  const listed = (verb: string, types: readonly string[]): string[] =>
    types.length > 0 ? [`${verb} ${types.join(', ')}`] : [];
  return [...listed('consumes', consumes), ...listed('produces', produces)].join('; ');
}

export function routeText(route: Identity & Pick<Row, 'variant'>): string {
  const media = mediaText(route);
  return `${route.method} ${route.path}${variantText(route.variant)}${media && ` (${media})`}`;
}

/** Empty if the route has no name but its method and path. */
export function ownName({ name, method, path }: RouteDescription): string {
  return name === `${method} ${path}` ? '' : name;
}

export function hostText(row: RouteDescription & Pick<Row, 'hostRoute' | 'overtakenBy'>): string {
  const { answeredBy, declared, hostRoute, overtakenBy = [] } = row;
  if (hostRoute === undefined)
    return answeredBy === 'handler'
      ? ''
      : `${declared ? 'passed' : 'left'} to the host, whose guards may say otherwise`;
  const { unlisted, isAheadOfApp, isUnreachable, through } = hostRoute;
  const mounts = [...new Set(through.flatMap(({ behind }) => behind ?? []))];
  const partly = mounts.length === 0 ? '' : `; partly behind the guard of ${listText(mounts, 3)}`;
  const way = isAheadOfApp
    ? 'mounted ahead of toMiddleware, so no filter runs'
    : through.length === 0
      ? 'the app passes no request on to it'
      : `${isUnreachable ? 'passed on only in another letter case, ' : ''}through ${listText([...new Set(through.map(({ route }) => routeText(route)))], 3)}${partly}`;
  const first = overtakenBy.map(({ name, who }) => `${name} (${who})`);
  return [
    ...(first.length === 0 ? [] : [`but ${listText(first, 3)} may answer first`]),
    ...(unlisted === undefined ? [] : [`cannot be listed: ${unlisted}`]),
    way,
  ].join('; ');
}

export function guardText(row: Row): string {
  const guards = guardsOf(row);
  return row.unguarded ? 'unguarded' : guards.length === 0 ? 'never reached' : `guarded by ${guards.join(', ')}`;
}

/** Empty if every filter of the route is enforced. */
export function reportOnlyText(route: RouteDescription): string {
  const names = reportOnlyOf(route);
  return names.length === 0
    ? ''
    : `${listText(names)} only ${names.length === 1 ? 'reports, so it is' : 'report, so they are'} no guard`;
}

export function bindingsText(route: RouteDescription): string {
  const notes = notEnforcedText(route);
  return route.bindings
    .map((binding, index) => bindingText(binding) + (notes[index] ? ` [${notes[index]}]` : ''))
    .join(', ');
}

/** For each of the route's bindings, why it does not hold there. Empty for one that does. */
export function notEnforcedText(route: RouteDescription): string[] {
  const lifted = liftedOf(route);
  return route.bindings.map(({ reportOnly }, index) => (lifted[index] ? 'lifted' : reportOnly ? 'only reported' : ''));
}

export function bindingText({ name, value }: BindingDescription): string {
  return value === undefined ? name : `${name}(${value})`;
}

/** "route" and "app" take an article; "group /books" and "area /admin" do not. */
export function placeText(place: string): string {
  return place.includes(' ') ? place : `the ${place}`;
}

export function reasonText(reason: FilterReason): string {
  if (reason.kind === 'attached') return `attached to ${placeText(reason.to)}`;
  if (reason.kind === 'dynamicFeature') return `added by the dynamic feature ${reason.feature}`;
  const why = reason.kind === 'global' ? 'global' : `bound by ${reason.bindings.join(' and ')}`;
  return reason.feature === undefined ? why : `${why}, from the feature ${reason.feature}`;
}

export function skipText({ because, bindings }: SkippedFilter): string {
  return because === 'lacks' ? `runs only with ${bindings.join(' and ')}` : `switched off by ${bindings.join(' and ')}`;
}
