import { passageOf } from '../model/passage.js';
import { type Rule, withoutSluice, withRules } from '../model/rules.js';
import { waitInExpress } from './host.js';
import type { Request } from './layers.js';

/** It takes any request, so that Express still works out the types of a route's parameters. */
type Middleware = (request: unknown, response: unknown, next: (error?: unknown) => void) => void;

/**
 * Gives bindings and filters to a route of Express 4 or 5, or with `use` to what follows it in its router.
 *
 * @example
 * import { guard } from '@sluice/hosts/express';
 * host.get('/tasks', guard(permitAll), (request, response) => void response.json([]));
 * host.use('/admin', guard(rolesAllowed('admin')));
 */
export function guard(...rules: readonly Rule[]): Middleware {
  return withRules(
    rules,
    (own): Middleware =>
      (request, response, next) => {
        const passage = passageOf(request as Request);
        if (passage === undefined) return next(withoutSluice('Call protect(host, app) with the Express app.'));
        const due = passage.meet(own);
        if (due === undefined) next();
        else waitInExpress(passage, due, request as Request, response as never, next, next);
      },
  );
}
