import { waitInExpress } from '../express/host.js';
import { waitInFastify } from '../fastify/host.js';
import { passageOf } from '../model/passage.js';
import { type Guard, type Rule, withoutSluice, withRules } from '../model/rules.js';
import { watchEveryApp } from './watch.js';

/** As much of Nest's `ExecutionContext` as a guard reads. */
interface Context {
  getType(): string;
  getArgs(): readonly unknown[];
}

/** Nest's `CanActivate`. */
interface NestGuard {
  canActivate(context: Context): boolean | Promise<boolean>;
}

/**
 * Gives bindings and filters to the HTTP routes of NestJS: by `@UseGuards` to a method or a controller, or as a global
 * guard to all. The method's is the nearest. Its chain runs before Nest's other guards, whatever their order.
 *
 * @example
 * import { guard } from '@sluice/hosts/nest';
 * // Give these to the UseGuards decorator.
 * const [open, forAdmins] = [guard(permitAll), guard(rolesAllowed('admin'))];
 */
export function guard(...rules: readonly Rule[]): NestGuard {
  watchEveryApp(guard);
  return withRules(rules, (own): NestGuard => ({ canActivate: (context) => activate(own, context) }));
}

function activate(own: Guard, context: Context): true | Promise<true> {
  const type = context.getType();
  if (type !== 'http') {
    throw withoutSluice(
      `This is a "${type}" handler, and a guard is only for HTTP routes. Take it off gateways, microservices and resolvers, which a global guard reaches too.`,
    );
  }
  const [request, response] = context.getArgs() as [{ readonly raw?: object }, unknown];
  const inExpress = passageOf(request);
  const passage = inExpress ?? (request.raw && passageOf(request.raw));
  if (passage === undefined) throw withoutSluice('Call protect(nest, app) with the Nest app, before it starts.');
  const due = passage.meet(own);
  if (due === undefined) return true;
  // It never settles if Sluice answers, so Nest goes no further.
  return new Promise((resolve, reject) => {
    const done = (error?: unknown): void => (error === undefined ? resolve(true) : reject(error as Error));
    if (inExpress) waitInExpress(passage, due, request as never, response as never, done, done);
    else waitInFastify(passage, due, request as never, response as never, done);
  });
}
