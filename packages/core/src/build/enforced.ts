// Sluice's own refusals keep a request from getting around a policy. One that only reports needs no such care (R19).

import type { Binding } from '../api/binding.js';
import { type Filter, isReportOnly } from '../api/filter.js';
import type { Router } from '../routing/router.js';
import { withAllEnforced } from './as-enforced.js';
import { hasPolicyBeyond } from './compare.js';
import { Comparison } from './comparison.js';
import { resolvedOf } from './compiled-route.js';
import { restrictionsOf } from './exemptions.js';
import type { EnforcedPolicy, RoutePlan } from './plan.js';
import type { ResolvedRoute } from './resolve-route.js';

const MAX_UNEXAMINED = 1000;

/** What is left of an app's policy without its report-only filters. Nothing is worked out for an app that has none. */
export class Enforced implements EnforcedPolicy {
  isPartial = false;
  readonly #router: Router<RoutePlan>;
  /** The routes that `isNothing` has yet to look at. */
  #unexamined: ResolvedRoute[] = [];
  #isNothing = true;
  #strict: Router<RoutePlan> | undefined = undefined;
  #lenient: Router<RoutePlan> | undefined = undefined;

  constructor(router: Router<RoutePlan>) {
    this.#router = router;
  }

  /** For each route in front of a host, and for whatever the host's guards make of one. */
  add(route: ResolvedRoute): void {
    this.isPartial ||= route.candidates.some(({ filter }) => isReportOnly(filter));
    // A host can bring routes without end, so they must not pile up.
    if (this.#unexamined.push(route) >= MAX_UNEXAMINED) void this.isNothing;
  }

  get strict(): Router<RoutePlan> {
    return (this.#strict ??= this.#router.comparing({
      policyOf: policies(withAllEnforced),
      allowsHiddenDots: () => false,
    }));
  }

  get lenient(): Router<RoutePlan> {
    return (this.#lenient ??= this.#router.comparing({
      policyOf: policies(enforcedPart),
      allowsHiddenDots: () => this.isNothing,
    }));
  }

  get isNothing(): boolean {
    if (this.#unexamined.length === 0) return this.#isNothing;
    const root = enforcedPart(resolvedOf(this.#router.rootFallback));
    const isIdle = (route: ResolvedRoute): boolean =>
      !route.chosen.some(({ filter }) => filter.guards?.(route.info)) &&
      !hasPolicyBeyond(restrictionsOf(route), root) &&
      !hasPolicyBeyond(restrictionsOf(root), route);
    this.#isNothing &&= this.#unexamined.every((route) => isIdle(enforcedPart(route)));
    this.#unexamined = [];
    return this.#isNothing;
  }

  isRaisedBy(inHost: RoutePlan, own: RoutePlan): boolean {
    const isNew = (filter: Filter): boolean => !resolvedOf(own).candidates.some((other) => other.filter === filter);
    return resolvedOf(inHost).candidates.some(
      ({ filter }) => !isReportOnly(filter) && isNew(filter) && (filter.guards ?? obeyedBy(filter)[0]) !== undefined,
    );
  }
}

function policies(view: (route: ResolvedRoute) => ResolvedRoute): (plan: RoutePlan) => Comparison {
  const known = new WeakMap<RoutePlan, Comparison>();
  return (plan) => {
    if (!known.has(plan)) known.set(plan, new Comparison(view(resolvedOf(plan))));
    return known.get(plan) as Comparison;
  };
}

/** A binding that no filter declares stays, for anything may be reading it. */
export function enforcedPart(route: ResolvedRoute): ResolvedRoute {
  const isOnlyReported = (binding: Binding<unknown>): boolean => {
    const obeying = route.candidates.filter(({ filter }) => obeyedBy(filter).includes(binding));
    return obeying.length > 0 && obeying.every(({ filter }) => isReportOnly(filter));
  };
  return {
    ...route,
    chosen: route.chosen.filter(({ filter }) => !isReportOnly(filter)),
    carried: route.carried.filter(({ binding }) => !isOnlyReported(binding)),
  };
}

function obeyedBy({ reads = [], bindings = [], unless = [] }: Filter): Binding<unknown>[] {
  return [...reads, ...bindings, ...unless];
}
