import { type Bound, ConfigError, type Filter, type HostRules } from '@sluice/core';

/** What `guard` takes: bindings and filters, alone or in lists. */
export type Rule = Bound | Filter | readonly Rule[];

/** What one `guard` was given. */
export interface Guard {
  readonly bindings: readonly Bound[];
  readonly filters: readonly Filter[];
}

/** A name and no symbol, because tracing libraries copy only named properties to their wrappers. */
const RULES = 'sluiceGuard';

/**
 * Marks a framework's own kind of hook as a `guard` with these rules.
 *
 * @example
 * const guard = (...rules: Rule[]) => withRules(rules, (own) => (request: object) => passageOf(request)?.meet(own));
 */
export function withRules<T extends object>(rules: readonly Rule[], make: (guard: Guard) => T): T {
  const given = (rules as readonly unknown[]).flat(Infinity);
  given.forEach(assertRule);
  const guard = { bindings: given.filter(isBound), filters: given.filter((rule) => !isBound(rule)) as Filter[] };
  return Object.assign(make(guard), { [RULES]: guard });
}

/**
 * The rules of a hook that `withRules` made, and undefined for any other.
 *
 * @example
 * [() => {}].flatMap((hook) => guardOf(hook) ?? []);
 */
export function guardOf(hook: unknown): Guard | undefined {
  return (hook as { [RULES]?: Guard } | null | undefined)?.[RULES];
}

function isBound(rule: unknown): rule is Bound {
  const { kind, binding } = rule as { kind?: unknown; binding?: { kind?: unknown } };
  return kind === 'binding' || binding?.kind === 'binding';
}

function assertRule(rule: unknown, index: number): void {
  if (typeof rule === 'object' && rule !== null) return;
  const found =
    typeof rule === 'function' ? `the function "${rule.name}"` : `of type ${rule === null ? 'null' : typeof rule}`;
  const message = `guard: rule ${index + 1} is ${found}. Give a binding, such as permitAll or rolesAllowed('admin'), or a filter. Middleware goes after the guard.`;
  throw new ConfigError([{ code: 'BAD_OPTION', message }]);
}

/**
 * The error of a guard that has no passage. `wiring` says how this framework gets Sluice in front of it.
 *
 * @example
 * throw withoutSluice('Call protect(host, app).');
 */
export function withoutSluice(wiring: string): ConfigError {
  const message = `A guard was reached by a request that Sluice had not routed, so nothing would enforce it. ${wiring}`;
  return new ConfigError([{ code: 'GUARD_WITHOUT_SLUICE', message }]);
}

export function rulesOf(guards: readonly Guard[], from: string): HostRules {
  return {
    from,
    bindings: guards.flatMap(({ bindings }) => bindings),
    filters: guards.flatMap(({ filters }) => filters),
  };
}

/** `all` less one of each of `some`. */
export function without(all: readonly Guard[], some: readonly Guard[]): Guard[] {
  const left = [...all];
  for (const guard of some) if (left.includes(guard)) left.splice(left.indexOf(guard), 1);
  return left;
}
