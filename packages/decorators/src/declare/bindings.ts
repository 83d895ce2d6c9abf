import type { Binding, BindingValue, Bound } from '@sluice/core';
import type { FilterHooks } from './providers.js';
import { declaring, misuse, type OnClass, type OnMethod, requireParentheses } from './usage.js';

type AnyBound = Bound | Binding<unknown>;

function isBound(value: unknown): value is AnyBound {
  return isBinding(value) || isBinding((value as Partial<BindingValue<unknown>> | undefined)?.binding);
}

function binding(name: string, bindings: readonly unknown[]): OnClass & OnMethod {
  if (bindings.length > 0 && bindings.every(isBound)) return declaring(name, ['class', 'method'], { bindings });
  throw misuse(
    `@${name} needs bindings, such as Secured or Limit.with(10). ` +
      'Call a function that makes one; if the argument is undefined, look for an import cycle.',
  );
}

/**
 * On a resource class or method: its routes carry these bindings. On a filter class: it runs only on routes that carry
 * all of them, and where a value is given, only where that is the nearest value. Subclasses and overrides keep them.
 *
 * A filter's value must be a primitive, and among equal priorities that filter is ordered as a dynamic feature's. A
 * filter with `preMatch` or `enter` cannot be bound, since those run before there is a route.
 *
 * @example
 * ```ts
 * @Delete('/{id}') @Bind(rolesAllowed('admin')) remove() {}
 * ```
 */
export function Bind(...bindings: [Bound, ...Bound[]]): OnClass & OnMethod;
/** A filter class names a binding without its value, and reads the value from `request.route`. */
export function Bind(...bindings: [Bound | Binding<unknown>, ...(Bound | Binding<unknown>)[]]): OnClass<FilterHooks>;
export function Bind(...bindings: AnyBound[]): OnClass & OnMethod {
  requireParentheses('Bind', bindings);
  return binding('Bind', bindings);
}

/** What `asDecorator` makes of a binding: `@Limit(10)` on a route, `@Limit()` on the filter that enforces it. */
export interface BindingDecorator<T> {
  (value: T): OnClass & OnMethod;
  (): OnClass<FilterHooks>;
}

/**
 * Makes a decorator of your own, short for `@Bind`: `const Secured = asDecorator(binding('Secured'))`. Its value cannot
 * be a class, since `@Model(Book)` looks like `@Model` on `Book`: write `@Bind(model.with(Book))`.
 *
 * @example
 * ```ts
 * const Audited = asDecorator(binding('Audited'));
 * ```
 */
export function asDecorator<T>(binding: Binding<T>): BindingDecorator<T>;
/** The same for a function that makes bindings: `const RolesAllowed = asDecorator(rolesAllowed)`. */
export function asDecorator<Args extends readonly unknown[]>(
  bind: (...args: Args) => Bound,
): (...args: Args) => OnClass & OnMethod;
export function asDecorator(
  source: Binding<unknown> | ((...args: unknown[]) => Bound),
): (...args: unknown[]) => OnClass & OnMethod {
  if (!isBinding(source) && typeof source !== 'function') {
    throw misuse('asDecorator needs a binding, or a function that makes one.');
  }
  return (...args) => {
    requireParentheses(source.name, args);
    if (!isBinding(source)) return binding(source.name, [source(...args)]);
    if (args.length > 1) throw misuse(`@${source.name} takes one value. Put several in an array or an object.`);
    return binding(source.name, [args.length === 0 ? source : source.with(args[0])]);
  };
}

export function isBinding(value: unknown): value is Binding<unknown> {
  return (value as Partial<Binding<unknown>> | null | undefined)?.kind === 'binding';
}
