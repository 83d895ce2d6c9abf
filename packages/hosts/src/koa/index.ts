import { passageOf } from '../model/passage.js';
import { type Rule, withoutSluice, withRules } from '../model/rules.js';
import { waitInKoa } from './host.js';
import type { Context } from './stops.js';
import { watchRouters } from './watch.js';

type Middleware = (context: { readonly req: object }, next: () => Promise<unknown>) => Promise<unknown>;

/**
 * Gives bindings and filters to a route of @koa/router, or with `use` to what follows it in a router or in the app.
 *
 * @example
 * import Router from '@koa/router';
 * import { guard } from '@sluice/hosts/koa';
 * new Router().get('/tasks', guard(permitAll), (context) => void (context.body = []));
 */
export function guard(...rules: readonly Rule[]): Middleware {
  watchRouters(guard);
  return withRules(
    rules,
    (own): Middleware =>
      (context, next) => {
        const passage = passageOf(context.req);
        if (passage === undefined) return Promise.reject(withoutSluice('Call protect(host, app) with the Koa app.'));
        const due = passage.meet(own);
        return due === undefined ? next() : waitInKoa(passage, due, context as Context, next);
      },
  );
}
