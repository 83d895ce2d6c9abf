import type { Hook } from '../chain/hook.js';
import { hooksOf } from '../chain/order.js';
import type { Limits } from '../http/limits.js';
import type { RouteInfo } from '../api/contexts.js';
import { opaqueParams } from '../api/engine-bindings.js';
import { CHAIN_HOOKS } from '../api/filter.js';
import { isPassOn } from '../api/route.js';
import type { Template } from '../routing/template.js';
import { Comparison } from './comparison.js';
import type { Chain, RoutePlan } from './plan.js';
import type { ResolvedRoute } from './resolve-route.js';
import type { Selection } from './select.js';

/** Replaces each hook as it is compiled. This is how the host's handler, `reportOnly` and `observe` get in. */
export type Link = (hook: Hook) => Hook;

export function chainOf({ chosen }: Selection, link: Link): Chain {
  const filters = chosen.map(({ filter }) => filter);
  return Object.fromEntries(CHAIN_HOOKS.map((kind) => [kind, hooksOf(filters, kind).map(link)])) as unknown as Chain;
}

export class CompiledRoute extends Comparison implements RoutePlan {
  readonly info: RouteInfo;
  readonly chain: Chain;
  readonly limits: Limits;
  readonly handler: Hook;
  readonly method: string;
  readonly path: string;
  readonly template: Template;
  readonly consumes: readonly string[];
  readonly produces: readonly string[];
  readonly passesOn: boolean;
  readonly hasOpaqueParams: boolean;
  readonly forUpgrades: this | undefined;
  readonly isDeclared: boolean;
  withExemptions: this = this;
  #guards: readonly object[] | undefined = undefined;

  constructor(resolved: ResolvedRoute, chain: Chain, limits: Limits, link: Link, upgrades?: CompiledRoute) {
    super(resolved);
    const { route, info } = resolved;
    this.info = info;
    this.chain = chain;
    this.limits = Object.keys(route.limits).length > 0 ? { ...limits, ...route.limits } : limits;
    this.method = route.method;
    this.path = route.path;
    this.template = route.template;
    this.consumes = info.consumes;
    this.produces = info.produces;
    this.passesOn = isPassOn(route.handler);
    this.hasOpaqueParams = info.has(opaqueParams);
    this.forUpgrades = upgrades as this | undefined;
    this.isDeclared = route.isFallback !== true;
    if (upgrades !== undefined) upgrades.withExemptions = this;
    const kind = this.passesOn ? 'host' : 'handler';
    this.handler = link({ name: route.name, kind, owner: undefined, run: route.handler as Hook['run'] });
  }

  get guards(): readonly object[] {
    return (this.#guards ??= this.resolved.chosen.flatMap(({ filter }) => (filter.guards?.(this.info) ? filter : [])));
  }
}

export function resolvedOf(plan: RoutePlan): ResolvedRoute {
  return (plan as CompiledRoute).resolved;
}
