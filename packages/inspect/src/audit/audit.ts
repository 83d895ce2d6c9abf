import type { App, AppDescription, ChainDescription, Problem, RouteDescription } from '@sluice/core';
import type { ListedRoute } from '@sluice/hosts';
import type { Shape } from '@sluice/hosts/paths';
import { groupedBy } from '../base/fields.js';
import { listText } from '../base/words.js';
import type { HostListing } from '../hosts/listing.js';
import { type Access, ANYONE, accessOf, NOBODY, weakest, whoText } from './access.js';
import { type Approach, approachesOf } from './guards.js';
import { CHAIN_HOOKS } from './hooks.js';
import { routesAhead } from './order.js';
import { withOvertakers } from './overtaken.js';
import { isUnguarded, keyOf, policyOf } from './policy.js';
import { type Reach, reachFinder, standsFor } from './reach.js';
import { matchedShapes, unfollowedFilters } from './rewrites.js';
import { type HostName, hostName, variantsOf } from './variants.js';

/** An app, and perhaps its host, as every audit sees it. */
export interface Audit {
  readonly app: App;
  readonly policy: AppDescription;
  /** The app's routes. Given a host's, those stand in place of the routes that pass on to it. */
  readonly rows: readonly Row[];
  readonly seesHost: boolean;
  /** What is wrong with the host's guards, or with the app's areas. */
  readonly faults: readonly Problem[];
  /** What it could not look at, each to follow "Not examined:". */
  readonly notExamined: readonly string[];
}

/** A route of the app; or one of the host, with the weakest chain that a request for it can meet. */
export interface Row extends RouteDescription {
  /** Whoever meets any of these may call. */
  readonly access: readonly Access[];
  readonly who: string;
  readonly unguarded: boolean;
  readonly hostRoute?: ReachedRoute;
  readonly variant?: HostName['variant'];
  /** The host's earlier routes that take its paths too, and that admit someone whom it does not. */
  readonly overtakenBy?: readonly Pick<Row, 'name' | 'who'>[];
}

/** A host's route, with every way to read or rewrite its pattern, and the routes of the app that lead to it. */
interface ReachedRoute extends HostName {
  /** "*" for every method, and "USE" for middleware. */
  readonly method: string;
  readonly path: string;
  /** Why its paths cannot be listed. */
  readonly unlisted?: string | undefined;
  /** It is mounted ahead of `toMiddleware`, so no filter runs for it. */
  readonly isAheadOfApp: boolean;
  /** The app surely passes on no request for its path as the host spells it. */
  readonly isUnreachable?: boolean;
  /** False for middleware that is known to do something else than answer an API's requests. */
  readonly mayHandle: boolean;
  readonly shapes: readonly Shape[];
  readonly templates: readonly string[];
  readonly through: readonly Approach[];
  /** What the host's module lists under this name. A document gives none. */
  readonly listed: readonly ListedRoute[];
  /** The names of the host's routes that may get some of its requests first. */
  readonly after: readonly string[];
}

export const UNSEEN_HOST: string =
  "the host's own routes, and their guards, which can open or close any of them. Give --host-routes FILE to see each";

const NO_CHAIN: ChainDescription = {
  filters: [],
  skipped: [],
  hooks: Object.fromEntries(CHAIN_HOOKS.map((kind) => [kind, []])) as unknown as ChainDescription['hooks'],
};

export function auditOf(app: App, host?: HostListing): Audit {
  const policy = policyOf(app);
  if (host === undefined) {
    const notExamined = app.host ? [UNSEEN_HOST] : [];
    return { app, policy, rows: policy.routes.map(ownRow), seesHost: false, faults: [], notExamined };
  }
  const ofHost = hostRows(reachedRoutes(app, policy, host));
  const rows = [
    ...policy.routes.filter(({ answeredBy }) => answeredBy === 'handler').map(ownRow),
    ...(host.guarded?.host.ranksRoutes ? ofHost : withOvertakers(ofHost)),
  ];
  const notExamined = [...host.notExamined, ...doubtsOf(policy, host, rows), ...unseenPaths(policy)];
  return { app, policy, rows, seesHost: true, faults: host.faults, notExamined };
}

export function ownRow(route: RouteDescription): Row {
  const access = accessOf(route);
  return { ...route, access: [access], who: whoText(access), unguarded: isUnguarded(route) };
}

/** Every chain that a request for this row can meet. */
export function chainsOf(row: Row): RouteDescription[] {
  const { hostRoute } = row;
  return hostRoute === undefined || hostRoute.isAheadOfApp ? [row] : hostRoute.through.map(({ chain }) => chain);
}

/** Whatever the host lists under one name is one row. */
function reachedRoutes(app: App, policy: AppDescription, { routes, guarded }: HostListing): ReachedRoute[] {
  const reachOf = reachFinder(app, policy);
  const variants = variantsOf(routes);
  const ahead = guarded && routesAhead(guarded);
  const nameOf = (route: HostListing['routes'][number]): string =>
    hostName({ method: route.method, path: route.path, variant: variants.get(route) });
  return [...groupedBy(routes, nameOf)].map(([name, same]) => {
    const [{ method, path }] = same;
    const earlier = same.flatMap((route) => ('place' in route && ahead?.get(route)) || []).map(nameOf);
    const isAheadOfApp = same.some((route) => 'place' in route && route.isAheadOfApp);
    const readings = same.flatMap((route) =>
      matchedShapes(policy.unmatched, route.shape).map((shape) => ({ route, shape })),
    );
    const through = (isAheadOfApp ? [] : readings).flatMap(({ route, shape }): Approach[] =>
      guarded !== undefined && 'place' in route
        ? approachesOf(guarded, route, reachOf(method, shape, route.tellsMethodsApart))
        : reachOf(method, shape).map((reach) => ({ ...reach, chain: reach.route })),
    );
    // A document does not say whether its host has a router. With one, a `passOn` route closes no other method.
    const mayBeOpen = (): boolean =>
      guarded === undefined && readings.some(({ shape }) => reachOf(method, shape, true).some(isAsSpelled));
    return {
      method,
      path,
      variant: variants.get(same[0]),
      after: [...new Set(earlier)].filter((other) => other !== name),
      isAheadOfApp,
      isUnreachable: !isAheadOfApp && !through.some(isAsSpelled) && !mayBeOpen(),
      unlisted: same.find(({ unlisted }) => unlisted)?.unlisted,
      mayHandle: same.some((route) => !('place' in route) || (route.place.stop.role ?? 'handler') === 'handler'),
      shapes: readings.map(({ shape }) => shape),
      templates: [...new Set(same.flatMap(({ template }) => template ?? []))],
      through: withoutRepeats(through),
      listed: same.filter((route) => 'place' in route),
    };
  });
}

function isAsSpelled({ isInOtherCase }: Reach): boolean {
  return !isInOtherCase;
}

/** The readings of one pattern share their chains, and a chain has one `info`. */
function withoutRepeats(approaches: readonly Approach[]): Approach[] {
  return [...groupedBy(approaches, ({ route }) => route).values()].flatMap((same) =>
    [...groupedBy(same, ({ chain }) => chain.info).values()].map(([first]) => first),
  );
}

function hostRows(reached: readonly ReachedRoute[]): Row[] {
  const ofListedRoutes = new Set(
    reached.flatMap((listed) =>
      listed.unlisted
        ? []
        : listed.through
            .map(({ route }) => route)
            .filter((route) => listed.shapes.some((shape) => standsFor(route, shape))),
    ),
  );
  // A request for GET /health passes every middleware too, but it has a row of its own, where it is judged once.
  return reached.map((route) =>
    hostRow(
      route.unlisted ? { ...route, through: route.through.filter((reach) => !ofListedRoutes.has(reach.route)) } : route,
    ),
  );
}

export function hostRow(hostRoute: ReachedRoute): Row {
  const { method, path, variant, isAheadOfApp, through } = hostRoute;
  const chains = through.map(({ chain }) => chain);
  // An unguarded route comes first, for a guard that admits anyone is no weaker by `Access` alone.
  const deciding = weakest([...chains.filter(isUnguarded), ...chains], accessOf);
  const access = isAheadOfApp ? [ANYONE] : deciding.length === 0 ? [NOBODY] : deciding.map(accessOf);
  return {
    ...(deciding[0] ?? { ...NO_CHAIN, bindings: [] }),
    name: hostName(hostRoute),
    method,
    path,
    variant,
    consumes: [],
    produces: [],
    answeredBy: 'host',
    declared: false,
    access,
    who: access.map(whoText).join('; or '),
    unguarded: isAheadOfApp || chains.some(isUnguarded),
    hostRoute,
  };
}

/** What the host's listing leaves in doubt. */
function doubtsOf({ routes }: AppDescription, { guarded }: HostListing, rows: readonly Row[]): string[] {
  const closing = routes.filter(({ closesOtherMethods }) => closesOtherMethods).map(({ path }) => path);
  const isSibling = ({ route, chain }: Approach): boolean =>
    chain.declared && keyOf(chain) !== keyOf(route) && chain.path === route.path;
  const siblings = rows.filter(({ hostRoute }) => hostRoute?.through.some(isSibling)).map(({ name }) => name);
  return [
    ...(guarded === undefined ? ["any guard beside the host's routes, which only the host's module shows"] : []),
    ...(guarded === undefined && closing.length > 0
      ? [
          `the other methods of ${listText([...new Set(closing)])}. They are shown as closed, which holds only for a host with no router to ask`,
        ]
      : []),
    ...(siblings.length > 0
      ? [
          `the guards of ${listText(siblings)} with any but the first of the passOn routes that differ only in media types`,
        ]
      : []),
  ];
}

function unseenPaths({ unmatched }: AppDescription): string[] {
  const names = unfollowedFilters(unmatched);
  return [
    'whether the server is really behind this app, and any check that the host makes itself',
    ...(names.length > 0 ? [`what ${listText(names)} may do to a path before it is matched`] : []),
  ];
}
