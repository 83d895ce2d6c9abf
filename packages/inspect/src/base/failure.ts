import type { ConfigError, Problem } from '@sluice/core';

const LONGEST = 500;

/** Why a command cannot do its job, in one line for the user. */
export class Failure extends Error {
  readonly problems: readonly Problem[];

  constructor(message: string, problems: readonly Problem[] = []) {
    super(message);
    this.problems = problems;
  }

  static from(thrown: unknown): Failure {
    return thrown instanceof Failure ? thrown : new Failure(inOneLine(thrown));
  }
}

/** Those of a ConfigError. It goes by shape, for the user's module may have another copy of core. */
export function problemsOf(thrown: unknown): readonly Problem[] | undefined {
  const { name, problems } = Object(thrown) as Partial<ConfigError>;
  return name === 'ConfigError' ? problems : undefined;
}

/** Whatever was thrown, without its stack and without the password of any URL in it. */
export function inOneLine(thrown: unknown, mask = (text: string): string => text): string {
  const hasText = thrown instanceof Error || typeof thrown === 'string';
  const line = mask(hasText ? String(thrown) : 'something that is no Error')
    .replace(/(:\/\/)[^\s/]+@/g, '$1***@')
    .replace(/\s+/g, ' ')
    .trim();
  return line.length > LONGEST ? `${line.slice(0, LONGEST)}…` : line;
}
