import type { App, RouteDescription } from '@sluice/core';
import { checkOptions } from '@sluice/core/options';
import fc from 'fast-check';
import { type GeneratedRequest, METHODS, withMediaTypes } from '../examples.js';
import { APP, badOption, PATH } from '../options.js';
import { remainderOf } from '../prefix.js';
import { pathsOf } from './paths.js';
import { spellings } from './spellings.js';

const anyMethod = fc.constantFrom(...METHODS);

/**
 * Requests without credentials, aimed at an app's routes: variables filled, media types fitting, the method sometimes
 * changed, and the path in many spellings. `under` keeps them to one prefix, and still tries routes such as
 * `/{section}/users` that can answer there. It throws if none can, for every property would then hold. For an app with
 * `host: true` it also tries what is left to the host, and the `loose` spellings.
 *
 * @example
 * await fc.assert(
 *   fc.asyncProperty(requests(app, { under: '/admin' }), async (request) => !(await send(app, request)).handled),
 * );
 */
export function requests(app: App, options: { under?: string } = {}): fc.Arbitrary<GeneratedRequest> {
  checkOptions('requests', { ...options, app }, { app: APP, under: PATH });
  const { under = '/' } = options;
  const { routes } = app.describe();
  const aimed = routes.flatMap((route) => {
    const remainder = remainderOf(route.path, under);
    return remainder === undefined ? [] : [requestsFor(route, pathsOf(remainder))];
  });
  if (aimed.length === 0) throw badOption('requests', `no route answers under ${under}. Check it.`);

  // The engine reads a path strictly, so a loose spelling that one of its own handlers answers is just another path.
  const handlers = new Set(routes.filter(({ answeredBy }) => answeredBy === 'handler').map(({ path }) => path));
  const reachesHandler = ({ method, path, headers }: GeneratedRequest): boolean => {
    const matched = app.match(method, path, headers);
    return typeof matched !== 'number' && handlers.has(matched.path);
  };
  return fc.oneof(...aimed).chain((request) => {
    const spelled = (loose: boolean) => spellings(request.path, { loose }).map((path) => ({ ...request, path }));
    if (!app.host) return spelled(false);
    return fc.tuple(spelled(false), spelled(true)).map(([strict, loose]) => (reachesHandler(loose) ? strict : loose));
  });
}

function requestsFor(route: RouteDescription, paths: fc.Arbitrary<string>): fc.Arbitrary<GeneratedRequest> {
  const own = { weight: 3, arbitrary: fc.constant(route.method) };
  return fc
    .record({
      method: route.method === '*' ? anyMethod : fc.oneof(own, { weight: 1, arbitrary: anyMethod }),
      path: fc.tuple(paths, fc.nat(3)).map(([path, odds]) => (odds === 3 && path !== '/' ? `${path}/` : path)),
      accept: anyOf(route.produces),
      type: anyOf(route.consumes),
    })
    .map(({ method, path, accept, type }) => ({ method, path, ...withMediaTypes(accept, type) }));
}

function anyOf(types: readonly string[]): fc.Arbitrary<string | undefined> {
  return types.length === 0 ? fc.constant(undefined) : fc.constantFrom(...types);
}
