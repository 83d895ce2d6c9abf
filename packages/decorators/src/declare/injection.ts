import { checkOptions, is } from '@sluice/core/options';
import { isClass, type Token } from './records.js';
import { tsyringeInjectable } from './tsyringe.js';
import {
  declaring,
  declaringParameter,
  misuse,
  type OnClass,
  type OnMethod,
  type OnParameter,
  requireParentheses,
} from './usage.js';

export function isToken(value: unknown): value is Token {
  return typeof value === 'string' || typeof value === 'symbol' || isClass(value);
}

function requireToken(name: string, token: unknown): void {
  if (isToken(token)) return;
  throw misuse(`@${name} needs a class, a string or a symbol. If the argument is undefined, look for an import cycle.`);
}

/**
 * Marks a service that has no other decorator, so that the compiler emits its constructor's types. It is tsyringe's
 * `@injectable()`, without the option that registers the class globally.
 *
 * @example
 * ```ts
 * @injectable() class Loans { constructor(private books: Catalog) {} }
 * ```
 */
export function injectable(): OnClass {
  requireParentheses('injectable', arguments);
  const checkPlace = declaring('injectable', ['class'], {});
  return (...args) => {
    checkPlace(...args);
    tsyringeInjectable(args[0]);
  };
}

/**
 * Injects by token, whatever the parameter's type. It is tsyringe's `@inject`, extended to the parameters of route
 * methods and factories. With `isOptional`, a string or symbol that nothing supplies gives undefined. In constructors,
 * tsyringe's own `@inject` and `@injectAll` work too.
 *
 * @example
 * ```ts
 * constructor(@inject('clock') private clock: Clock) {}
 * ```
 */
export function inject(token: Token, options: { readonly isOptional?: boolean } = {}): OnParameter {
  requireParentheses('inject', arguments, true);
  requireToken('inject', token);
  checkOptions('@inject', options, { isOptional: is.boolean });
  return declaringParameter('inject', () => ({ kind: 'inject', token, optional: options.isOptional }));
}

/**
 * On a class or a `@Factory` method: one instance per request, made on first use, shared by that request's filters and
 * handler, and disposed of after the last byte or a disconnect. Without it there is one instance per app. An error from
 * its constructor reaches the mappers.
 *
 * No instance exists when the app is built. So a request-scoped filter's hooks must be methods and not fields, and its
 * settings decorators. It has no `start`, `stop` or `guards`, and has `enter` or `readBody` only if nothing that it
 * depends on could be async. If it cannot be made, say because a 401 left its key unset, its hooks on the way out are
 * skipped for a status of 300 or more. A success is replaced by the error.
 *
 * @example
 * ```ts
 * @RequestScoped() class Caller { constructor(@Context(Principal) readonly principal: Principal) {} }
 * ```
 */
export function RequestScoped(): OnClass & OnMethod {
  requireParentheses('RequestScoped', arguments);
  return declaring('RequestScoped', ['class', 'method'], { requestScoped: true });
}

/** How a factory's product ends. */
export interface FactoryOptions<T> {
  /** Releases the product when its scope ends. Default: its own `Symbol.asyncDispose`, `Symbol.dispose` or `dispose`. */
  readonly dispose?: (product: T) => unknown;
}

/**
 * Makes a method of a listed class the producer of `token`. Its parameters are injected. It runs once per app, or with
 * `@RequestScoped()` once per request, and only then may it be async. The product's `@PostConstruct` and `@PreDestroy`
 * are not called, and a product that the factory only passes on is disposed of by its first owner.
 *
 * @example
 * ```ts
 * @Factory(Pool) pool(@Config('DATABASE_URL') url: string) { return new Pool(url); }
 * ```
 */
export function Factory<T>(token: Token<T>, options: FactoryOptions<T> = {}): OnMethod {
  requireParentheses('Factory', arguments, true);
  requireToken('Factory', token);
  checkOptions('@Factory', options, { dispose: is.function });
  return declaring('Factory', ['method'], { factory: { token, dispose: options.dispose } });
}

/**
 * Runs before the instance serves a request, after those of its dependencies: at `app.start()` for a singleton, right
 * after the constructor for a request-scoped class. May be async.
 *
 * @example
 * ```ts
 * @PostConstruct() async warmUp() { await pool.query('select 1'); }
 * ```
 */
export function PostConstruct(): OnMethod {
  requireParentheses('PostConstruct', arguments);
  return declaring('PostConstruct', ['method'], { postConstruct: true });
}

/**
 * Runs when the instance's scope ends, before those of its dependencies. May be async. An instance without one is
 * disposed of by its own `Symbol.asyncDispose`, `Symbol.dispose` or `dispose()`.
 *
 * @example
 * ```ts
 * @PreDestroy() async close() { await pool.query('unlisten *'); }
 * ```
 */
export function PreDestroy(): OnMethod {
  requireParentheses('PreDestroy', arguments);
  return declaring('PreDestroy', ['method'], { preDestroy: true });
}
