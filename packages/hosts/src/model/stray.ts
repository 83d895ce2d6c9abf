// Where a mounted guard may be meant for what directly follows it or for all that does, one that opens gets the narrow
// meaning and one that restricts the wide. `authenticateWith` admits other callers and not fewer, so neither is safe.

import { ConfigError, type HostRules, type Problem } from '@sluice/core';
import type { Shape } from '../paths/shape.js';
import type { Stop } from './framework.js';

/** Whether the choice matters there. Any other middleware at the root, such as a 404 page, is for all paths alike. */
export function isDistinct({ kind, role }: Stop, shapes: readonly Shape[]): boolean {
  if (kind === 'guard') return false;
  return kind === 'route' || role === 'files' || shapes.some((shape) => shape.some((step) => step.kind === 'literal'));
}

export function strayProblem(from: string, reached: string): Problem {
  return {
    code: 'AMBIGUOUS_GUARD',
    message:
      `The authenticateWith in the guard of ${from} may be meant only for the middleware or router that follows it, but reaches ${reached}. ` +
      'Put it directly before its routes, or on each, or mount it with one router at a prefix of their own.',
  };
}

/** For a mount that only a request shows, so that the start could not fail. */
export function failing(rules: HostRules, reached: string): HostRules {
  const request = (): never => {
    throw new ConfigError([strayProblem(rules.from, reached)]);
  };
  return { ...rules, filters: [...rules.filters, { name: 'ambiguousGuard', priority: 0, request }] };
}

/** For what the guard was surely not written for. Its restrictions still hold. */
export function withoutChoice(rules: HostRules, choosesCaller: (rules: HostRules) => boolean): HostRules {
  return { ...rules, bindings: rules.bindings.filter((each) => !choosesCaller({ ...rules, bindings: [each] })) };
}
