import type { Comparable } from '../routing/routable.js';
import { hasPolicyBeyond } from './compare.js';
import { restrictionsOf } from './exemptions.js';
import type { ResolvedRoute } from './resolve-route.js';

/** A route's policy, which remembers how it compares with others. */
export class Comparison implements Comparable {
  readonly resolved: ResolvedRoute;
  #comparisons: Map<Comparison, boolean> | undefined = undefined;
  #restrictions: ResolvedRoute | undefined = undefined;

  constructor(resolved: ResolvedRoute) {
    this.resolved = resolved;
  }

  hasPolicyBeyond(other: this): boolean {
    if (other === this) return false;
    const known = (this.#comparisons ??= new Map());
    if (!known.has(other)) known.set(other, hasPolicyBeyond(this.resolved, other.resolved));
    return known.get(other) === true;
  }

  restrictsBeyond(other: this): boolean {
    if (!this.hasPolicyBeyond(other)) return false;
    return hasPolicyBeyond((this.#restrictions ??= restrictionsOf(this.resolved)), other.resolved);
  }
}
