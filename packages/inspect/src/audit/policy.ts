import type {
  App,
  AppDescription,
  ChainDescription,
  FilterDescription,
  RouteDescription,
  RouteInfo,
} from '@sluice/core';
import { parseTemplate } from '@sluice/core/http';

/**
 * The app's description with its policies, less the routes left to a host that a declared catch-all keeps any request
 * from taking. It holds the app's own objects, so only what has been through `plainRoute` and the like may be printed.
 */
export function policyOf(app: App): AppDescription {
  const description = app.describe({ policies: true });
  const declared = new Set(
    description.routes.filter((route) => route.declared && route.method === '*').map(templateKeyOf),
  );
  return {
    ...description,
    routes: description.routes
      .filter((route) => route.declared || !declared.has(templateKeyOf(route)))
      .map(withUniqueNames),
    unmatched: withUniqueNames(description.unmatched),
  };
}

/** Audits know a filter by its name, so a chain's second `validate` becomes "validate #2". */
export function withUniqueNames<T extends ChainDescription>(chain: T): T {
  const names = numbered(chain.filters.map(({ name }) => name));
  if (chain.filters.every(({ name }, index) => name === names[index])) return chain;
  return {
    ...chain,
    filters: chain.filters.map((filter, index) => ({ ...filter, name: names[index] })),
    hooks: { ...chain.hooks, request: numbered(chain.hooks.request) },
  };
}

function numbered(names: readonly string[]): string[] {
  const counts = new Map<string, number>();
  return names.map((name) => {
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return count === 1 ? name : `${name} #${count}`;
  });
}

export function plainFilter({ policy: _policy, source: _source, ...plain }: FilterDescription): FilterDescription {
  return plain;
}

export function plainChain<T extends ChainDescription>({ limits: _limits, ...chain }: T): Omit<T, 'limits'> {
  return { ...chain, filters: chain.filters.map(plainFilter) };
}

export function plainRoute({
  info: _info,
  documentation: _docs,
  closesOtherMethods: _closes,
  ...route
}: RouteDescription): RouteDescription {
  return plainChain(route);
}

export function guardsOf({ filters }: ChainDescription): string[] {
  return filters.filter(({ guards }) => guards).map(({ name }) => name);
}

/** The filters that record what they would refuse, and refuse nothing. */
export function reportOnlyOf({ filters }: ChainDescription): string[] {
  return filters.filter(({ reportOnly }) => reportOnly).map(({ name }) => name);
}

export function isUnguarded(route: ChainDescription): boolean {
  return guardsOf(route).length === 0;
}

/** For each of the route's bindings, whether a guard says that it does not hold there. */
export function liftedOf({ bindings, filters, info }: RouteDescription): boolean[] {
  const lifted = new Set(filters.flatMap(({ policy }) => policy?.callers?.lifted ?? []));
  return bindings.map(
    (_, index) => info !== undefined && lifted.has(info.bindings[index] as RouteInfo['bindings'][number]),
  );
}

/** What tells a route from every other. */
export type Identity = Pick<RouteInfo, 'method' | 'path' | 'consumes' | 'produces'>;

export function identityOf({ method, path, consumes, produces }: Identity): Identity {
  return { method, path, consumes, produces };
}

export function keyOf({ method, path, consumes, produces }: Identity): string {
  return JSON.stringify([path, method, consumes.toSorted(), produces.toSorted()]);
}

/** The same for routes that differ only in their media types and the names of their variables. */
export function templateKeyOf({ method, path }: Pick<Identity, 'method' | 'path'>): string {
  return JSON.stringify([method, parseTemplate(path).segments], (key, value) => (key === 'name' ? undefined : value));
}
