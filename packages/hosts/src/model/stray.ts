// Where a mounted guard may be meant for what directly follows it or for all that does, one that opens gets the narrow
// meaning and one that restricts the wide. `authenticateWith` admits other callers and not fewer, so neither is safe.

import { ConfigError, type HostRules, HttpError, type Problem } from '@sluice/core';
import type { HostPath } from '../paths/host-path.js';
import type { Stop } from './framework.js';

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
