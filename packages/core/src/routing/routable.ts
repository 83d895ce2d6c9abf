import type { MediaRoute } from './negotiate.js';
import type { Template } from './template.js';

/** A route's policy, as far as it can be set beside another's. */
export interface Comparable {
  /** Whether it has a filter, a guard, a binding or a value that `other` lacks. */
  hasPolicyBeyond(other: this): boolean;
  /** The same, but for exemptions. */
  restrictsBeyond(other: this): boolean;
}

/** What a router's refusals are there to protect. */
export interface Stakes<T> {
  policyOf(route: T): Comparable;
  allowsHiddenDots(): boolean;
}

/** What the router needs to know of a route. */
export interface Routable extends MediaRoute, Comparable {
  readonly method: string;
  readonly path: string;
  readonly template: Template;
  readonly passesOn: boolean;
  readonly hasOpaqueParams: boolean;
  /** What an upgrade takes in its place, if its exemptions do not cover one. */
  readonly forUpgrades: this | undefined;
}
