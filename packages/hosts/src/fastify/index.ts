import { passageOf } from '../model/passage.js';
import { type Rule, withoutSluice, withRules } from '../model/rules.js';
import { fastify, waitInFastify } from './host.js';
import type { Done, Reply, Request } from './internals.js';

type Hook = (request: unknown, reply: unknown, done: (error?: Error) => void) => void;

// So that routes which are added before `protect` is called are checked at the start too.
fastify.watch();

/**
 * Gives bindings and filters to a route of Fastify as its `onRequest` option, or as a hook to all of a plugin.
 *
 * @example
 * import { guard } from '@sluice/hosts/fastify';
 * Fastify().get('/tasks', { onRequest: guard(permitAll) }, () => []);
 * Fastify().register(async (admin) => void admin.addHook('onRequest', guard(rolesAllowed('admin'))));
 */
export function guard(...rules: readonly Rule[]): Hook {
  return withRules(rules, (own): Hook => {
    // A preParsing hook gets the payload before `done`.
    const hook = (request: unknown, reply: unknown, ...rest: unknown[]): void => {
      const [passage, done] = [passageOf((request as Request).raw), rest.at(-1) as Done];
      if (passage === undefined)
        return done(withoutSluice('Call protect(host, app) with the Fastify instance, and not its server.'));
      const due = passage.meet(own);
      if (due === undefined) done();
      else waitInFastify(passage, due, request as Request, reply as Reply, done);
    };
    // Fastify binds each hook, and a bound copy would lose the rules.
    return Object.assign(hook, { bind: () => hook });
  });
}
