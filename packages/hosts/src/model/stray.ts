// Where a mounted guard may be meant for what directly follows it or for all that does, one that opens gets the narrow
// meaning and one that restricts the wide. `authenticateWith` admits other callers and not fewer, so neither is safe.

import { ConfigError, type HostRoutes, type HostRules, HttpError, type Problem } from '@sluice/core';
import type { HostPath } from '../paths/host-path.js';
import type { Stop } from './framework.js';

/** What the app makes of a guard's rules. */
export type Effects = Pick<HostRoutes, 'opens' | 'choosesCaller'>;

/**
 * Whether it matters to a stop that such a guard may not be meant for it. `nearer` are the rules between the two, and
 * `held` those of the guard that they cannot lift.
 */
export function minds(
  stop: Stop,
  nearer: readonly HostRules[],
  held: HostRules | undefined,
  effects: Effects,
): boolean {
  const { opens, choosesCaller } = effects;
  if (stop.kind === 'guard' || stop.isForErrors || stop.role === 'headers' || nearer.some(choosesCaller)) return false;
  const at = nearer.findIndex((rules) => rules.bindings.length + rules.filters.length > 0 && opens(rules));
  if (at < 0) return true;
  const left = [...nearer.slice(0, at + 1), ...(held ? [withoutBindings(held, choosesCaller)] : [])];
  const bindings = left.flatMap((rules) => rules.bindings);
  return !opens({ from: 'route', bindings, filters: left.flatMap(({ filters }) => filters) });
}

export function strayProblem(from: string, reached: string): Problem {
  return {
    code: 'AMBIGUOUS_GUARD',
    message:
      `The authenticateWith in the guard of ${from} may be meant only for the middleware or router that follows it, but reaches ${reached}. ` +
      'Put it directly before its routes, or on each, or mount it with one router at a prefix of their own.',
  };
}

/** For what only a request shows, so that the start could not fail. Middleware there is most often a 404 page. */
export function refusing(rules: HostRules, { kind, method }: Stop, paths: readonly HostPath[]): HostRules {
  const request = (): never => {
    if (kind !== 'route') throw new HttpError(404);
    throw new ConfigError([strayProblem(rules.from, `${method} ${paths[0]?.path}`)]);
  };
  return { ...rules, filters: [...rules.filters, { name: 'ambiguousGuard', priority: 0, request }] };
}

/** Without the bindings that, each by itself, pass the test. */
export function withoutBindings(rules: HostRules, test: (rules: HostRules) => boolean): HostRules {
  return {
    ...rules,
    bindings: rules.bindings.filter((each) => !test({ from: rules.from, bindings: [each], filters: [] })),
  };
}
