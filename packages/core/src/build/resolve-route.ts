import { type Binding, type BindingValue, isDocumentation } from '../api/binding.js';
import type { RouteInfo } from '../api/contexts.js';
import type { Documentation } from '../api/documented.js';
import type { Filter } from '../api/filter.js';
import type { ConfigError, Problem } from '../api/problems.js';
import type { MadeDynamicFeature } from '../api/providers.js';
import type { Template } from '../routing/template.js';
import type { FilterChecker } from './check-filter.js';
import type { Providers } from './collect-providers.js';
import type { DeclaredArea, DeclaredRoute, Scope } from './collect-routes.js';
import { FrozenRouteInfo, recordingLookups } from './route-info.js';
import { type Candidate, registered, type Selection, select } from './select.js';

export interface Carried extends BindingValue<unknown> {
  readonly depth: number;
  readonly scope: Scope;
}

/** A route with all that reaches it. */
export interface ResolvedRoute extends Selection {
  readonly route: DeclaredRoute;
  readonly info: RouteInfo;
  /** Nearest first. */
  readonly carried: readonly Carried[];
  readonly documentation: readonly Documentation[];
  /** Those that it is under. */
  readonly areas: readonly Scope[];
  /** The filters that it was selected from. */
  readonly candidates: readonly Candidate[];
}

/** The keys of a template's literal prefixes, shortest first. An area's own key is its last. */
export function prefixKeys({ segments }: Template): string[] {
  const keys = [''];
  for (const segment of segments) {
    if (segment.kind !== 'literal') break;
    keys.push(`${keys.at(-1)}/${JSON.stringify(segment.text)}`);
  }
  return keys;
}

/** Works out which bindings and filters reach each route. */
export class Resolver {
  readonly #app: Scope;
  readonly #registered: readonly Candidate[];
  readonly #dynamicFeatures: Set<MadeDynamicFeature>;
  readonly #areas = new Map<string, { scope: Scope; place: number }[]>();
  readonly #checker: FilterChecker;
  readonly #problems: Problem[];

  constructor(
    app: Scope,
    providers: Providers,
    areas: readonly DeclaredArea[],
    checker: FilterChecker,
    problems: Problem[],
  ) {
    this.#app = app;
    this.#registered = registered(providers);
    this.#dynamicFeatures = new Set(providers.dynamicFeatures);
    this.#checker = checker;
    this.#problems = problems;
    for (const [place, { template, scope }] of areas.entries()) {
      const key = prefixKeys(template).at(-1) as string;
      this.#areas.set(key, [...(this.#areas.get(key) ?? []), { scope, place }]);
    }
  }

  /** With no route, only the app's own bindings are carried. */
  unmatched(): Selection {
    return select(this.#registered, new Set(this.#app.bindings.map(({ binding }) => binding)));
  }

  resolve(route: DeclaredRoute): ResolvedRoute {
    const areas = prefixKeys(route.template).flatMap((key) =>
      this.#areas.has(key) ? [this.#areas.get(key) ?? []] : [],
    );
    // Areas of one prefix share a depth, for neither is nearer the route than the other.
    const levels = [...route.scopes.map((scope) => [{ scope }]), ...areas.toReversed(), [{ scope: this.#app }]];
    const bound = levels.flatMap((level, depth) =>
      level.flatMap(({ scope }) => scope.bindings.map(({ binding, value }) => ({ binding, value, depth, scope }))),
    );
    // Were documentation policy, a summary on a passOn route would close that path's other methods (R50).
    const carried = bound.filter((each) => !isDocumentation(each));
    const info = new FrozenRouteInfo(route, carried);
    const documentation = bound.filter(isDocumentation).map(({ value }) => value as Documentation);

    const asked = new Set<Binding<unknown>>();
    const candidates = [...this.#registered];
    for (const feature of this.#dynamicFeatures) {
      for (const filter of this.#ask(feature, info, asked)) {
        candidates.push({ filter, reason: { kind: 'dynamicFeature', feature: feature.name } });
      }
    }
    const areaScopes = areas
      .flat()
      .sort((a, b) => a.place - b.place)
      .map(({ scope }) => scope);
    for (const { filters, from } of [...areaScopes, ...route.scopes.toReversed()]) {
      for (const filter of filters) candidates.push({ filter, reason: { kind: 'attached', to: from } });
    }
    const { chosen, skipped, usedBindings } = select(candidates, new Set(carried.map(({ binding }) => binding)));
    return {
      route,
      info,
      carried,
      documentation,
      areas: areaScopes,
      candidates,
      chosen,
      skipped,
      usedBindings: new Set([...usedBindings, ...asked]),
    };
  }

  #ask(feature: MadeDynamicFeature, info: RouteInfo, asked: Set<Binding<unknown>>): Filter[] {
    try {
      const answer = recordingLookups(asked, () => feature.attach(info)) ?? [];
      return this.#checker.attached([answer].flat(), `the filters of the dynamic feature "${feature.name}"`);
    } catch (error) {
      // It would most likely fail the same way for every other route.
      this.#dynamicFeatures.delete(feature);
      const message = `The dynamic feature "${feature.name}" threw on ${info.method} ${info.path}: ${String(error)}`;
      this.#problems.push(...(problemsIn(error) ?? [{ code: 'FEATURE_FAILED', message }]));
      return [];
    }
  }
}

/** Of a ConfigError from any copy of core. Never an empty list, with which the app would build without the feature. */
function problemsIn(error: unknown): readonly Problem[] | undefined {
  const { name, problems } = (error ?? {}) as Partial<ConfigError>;
  return name === 'ConfigError' && problems?.length ? problems : undefined;
}
