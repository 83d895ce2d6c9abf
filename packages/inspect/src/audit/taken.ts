// Which chain one request meets: that of a route of the app, or of what the host's router chooses.

import type { App, AppDescription } from '@sluice/core';
import type { GuardedHost } from '@sluice/hosts';
import { NOBODY, weakest } from './access.js';
import { hostRow, ownRow, type Row } from './audit.js';
import { candidatesFor, type Met } from './candidates.js';
import { chainFor } from './guards.js';
import { keyOf } from './policy.js';
import { isClosedMethod, ownRouteInHost } from './reach.js';
import { variantsOf } from './variants.js';

export interface Taken {
  /** Undefined if the app answers with `status`. */
  readonly row?: Row | undefined;
  readonly status?: number;
  /** The host's middleware that comes first, each with the chain for what it answers itself. */
  readonly middleware?: readonly Row[];
  /** The routes among which the host chooses by a constraint. `row` is then the weakest of them. */
  readonly candidates?: readonly Row[];
  /** The host has no route for it. */
  readonly isUnrouted?: boolean;
  readonly notExamined?: readonly string[];
}

interface Request {
  readonly method: string;
  readonly target: string;
  readonly headers: Headers;
}

export function takenBy(app: App, policy: AppDescription, request: Request, guarded: GuardedHost | undefined): Taken {
  const { method, target, headers } = request;
  const matched = app.match(method, target, Object.fromEntries(headers));
  const route = typeof matched === 'number' ? undefined : policy.routes.find((each) => keyOf(each) === keyOf(matched));
  const own: Taken = typeof matched === 'number' ? { status: matched } : { row: route && ownRow(route) };
  if (guarded === undefined || target === '*' || !(route?.answeredBy === 'host' || isClosedMethod(matched))) return own;

  const path = target.replace(/^https?:\/\/[^/?]*/i, '').replace(/\?.*/s, '') || '/';
  const forecast = guarded.forecast(method, path, headers.get('host') ?? undefined);
  const possible = candidatesFor(guarded, method, path, forecast.route);
  if (route === undefined && !(possible[0] ?? forecast.route)?.match.tellsMethodsApart) return own;
  const variants = variantsOf(guarded.listed);
  const through = route ?? ownRouteInHost(app, { method, path });
  const rowOf = ({ listed, match }: Met): Row => {
    const { isAheadOfApp = false } = listed;
    const chain = isAheadOfApp ? undefined : chainFor(app, match, through);
    return hostRow({
      method: listed.method,
      path: listed.path,
      variant: variants.get(listed),
      after: [],
      listed: [listed],
      isAheadOfApp,
      mayHandle: true,
      shapes: [listed.shape],
      templates: [],
      through: chain === undefined ? [] : [{ route: through, chain }],
    });
  };
  const notExamined = [
    "what the host's middleware and handlers do, such as to rewrite the path or to pass the request on to a later route",
    ...(forecast.isByHost
      ? []
      : [
          "the choice of the host's own router, which needs a real request. This goes by the routes' patterns, in any letter case",
        ]),
  ];
  const middleware = forecast.middleware.map(rowOf);
  if (possible.length > 0) {
    const candidates = possible.map(rowOf);
    const [row] = weakest(
      [...candidates.filter(({ unguarded }) => unguarded), ...candidates],
      ({ access }) => access[0] ?? NOBODY,
    );
    const choice = 'which of these routes the host takes by its version, host or other constraint, if any';
    return { row, candidates, middleware, notExamined: [choice, ...notExamined] };
  }
  // With no route, the last middleware is where the request ends if all before it pass it on.
  const last = forecast.middleware.findLast(({ listed }) => !listed.place.isOpened && !listed.isAheadOfApp);
  const end = forecast.route ?? last;
  return { row: end ? rowOf(end) : ownRow(through), middleware, isUnrouted: forecast.route === undefined, notExamined };
}
