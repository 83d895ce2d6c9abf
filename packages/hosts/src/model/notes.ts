// For a framework that adds its routes to another, as NestJS does: what it knows of a route, and the other cannot see.

import type { HostRules } from '@sluice/core';
import type { Role } from './framework.js';
import type { Guard } from './rules.js';

export interface RouteNote {
  readonly kind: 'route';
  readonly guards: readonly Guard[];
  /** Nearest first. */
  readonly inherited: readonly HostRules[];
  /** For a route that leaves some requests to the next, such as those for another version. */
  readonly takes?: ((request: object) => boolean) | undefined;
}

/** It was added as a route, and is none. */
export interface MiddlewareNote {
  readonly kind: 'middleware';
  readonly name: string;
  readonly role?: Role;
}

export type Note = RouteNote | MiddlewareNote;

/** Shared with any other copy of this package. */
const NOTE: unique symbol = Symbol.for('sluice.note');

export function withNote<T extends object>(owner: T, note: Note): T {
  return Object.assign(owner, { [NOTE]: note });
}

export function noteOf(owner: object | undefined): Note | undefined {
  return (owner as { [NOTE]?: Note } | undefined)?.[NOTE];
}
