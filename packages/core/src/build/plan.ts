// What building hands to running. Once the app is built, only the counts that its requests share change, and
// the plans of a host's own routes are added.

import type { Codecs } from '../chain/codecs.js';
import type { Hook } from '../chain/hook.js';
import type { Buffered, Limits } from '../http/limits.js';
import type { AppOptions } from '../api/app.js';
import type { RouteInfo } from '../api/contexts.js';
import type { HookName } from '../api/filter.js';
import type { RouteInHost } from '../api/host-routes.js';
import type { Key } from '../api/key.js';
import type { Outages } from '../chain/outages.js';
import type { Routable } from '../routing/routable.js';
import type { Router } from '../routing/router.js';

/** For each phase, its hooks in running order. */
export type Chain = Readonly<Record<HookName, readonly Hook[]>>;

export interface Plan {
  readonly info: RouteInfo | undefined;
  readonly chain: Chain;
  readonly limits: Limits;
}

export interface RoutePlan extends Plan, Routable {
  readonly info: RouteInfo;
  readonly handler: Hook;
  /** The filters whose `guards` is true of it. */
  readonly guards: readonly object[];
  /** False for what is left to the host under a prefix. */
  readonly isDeclared: boolean;
  /** Itself, or the route whose `forUpgrades` it is. */
  readonly withExemptions: this;
}

/** What a request that has passed one route's chain still owes another (R60). */
export interface Sequel {
  readonly plan: RoutePlan;
  /** Whether the second route asks anything that the first did not. */
  readonly isStricter: boolean;
  /** The second route's hooks. One that is not due has had its say. */
  readonly request: readonly { hook: Hook; isDue: boolean; provides: readonly Key<unknown>[] }[];
  readonly aroundHandler: readonly Hook[];
  /** Whether a filter that only the first route has may have said who is calling. */
  readonly forgetsCaller: boolean;
}

/** The plans of a host's own routes. */
export interface HostPlans {
  /** `own` is the app's route for the path that the host reads, and `earlier` the one for the path as sent, if it differs. */
  planFor(route: RouteInHost, own: RoutePlan, earlier: RoutePlan | undefined): RoutePlan;
  sequelOf(passed: RoutePlan, next: RoutePlan): Sequel;
}

/** What is left of the policy in front of a host without the report-only filters (R19). */
export interface EnforcedPolicy {
  /** Whether there are any. */
  readonly isPartial: boolean;
  /** It refuses what the app would if they were enforced. */
  readonly strict: Router<RoutePlan>;
  /** It compares the routes without those filters and the bindings that only they obey. */
  readonly lenient: Router<RoutePlan>;
  /** Whether no route has a guard, and all have the same policy, so that it does not matter which a request takes. */
  readonly isNothing: boolean;
  /** Whether a host's guards bring a filter that `lenient` knows nothing of, and that may enforce the app's bindings. */
  isRaisedBy(inHost: RoutePlan, own: RoutePlan): boolean;
}

export interface Plans {
  readonly host: boolean;
  readonly router: Router<RoutePlan>;
  /** For as long as no route is matched. */
  readonly unmatched: Plan;
  /** By an error class's prototype, or by status. */
  readonly mappers: ReadonlyMap<object | number, Hook>;
  readonly codecs: Codecs;
  /** Whether any route has a `complete` hook, for which requests must be timed. */
  readonly completes: boolean;
  readonly onError: AppOptions['onError'];
  readonly outages: Outages;
  readonly buffered: Buffered;
  readonly inHost: HostPlans;
  readonly enforced: EnforcedPolicy;
}
