import type { MiddlewareHandler } from 'hono';
import { type Rule, withoutSluice, withRules } from '../model/rules.js';
import { passageIn, waitInHono } from './host.js';
import type { Context } from './stops.js';
import { watchHono } from './watch.js';

watchHono();

/**
 * Gives bindings and filters to a route of Hono, or with `use` to what follows it.
 *
 * @example
 * import { guard } from '@sluice/hosts/hono';
 * import { Hono } from 'hono';
 * const host = new Hono();
 * host.get('/tasks', guard(permitAll), (c) => c.json([]));
 * host.use('/admin/*', guard(rolesAllowed('admin')));
 */
export function guard(...rules: readonly Rule[]): MiddlewareHandler {
  return withRules(
    rules,
    (own): MiddlewareHandler =>
      (c, next) => {
        const context = c as unknown as Context;
        const passage = passageIn(context);
        if (passage === undefined)
          return Promise.reject(withoutSluice('Serve toFetchHandler(app, { host }), with the Hono app as host.'));
        const due = passage.meet(own);
        return due === undefined ? next() : (waitInHono(passage, due, context, next) as Promise<Response | undefined>);
      },
  );
}
