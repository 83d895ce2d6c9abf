import { TOKEN } from '../http/headers.js';
import type { Limits } from '../http/limits.js';
import { type BindingValue, type Bound, isBinding } from '../api/binding.js';
import type { Filter } from '../api/filter.js';
import type { Key } from '../api/key.js';
import { is, type OptionRule, type OptionRules, validOptions } from '../api/options.js';
import type { Problem } from '../api/problems.js';
import type { Declaration, Handler, RouteOptions } from '../api/route.js';
import { Pattern } from '../routing/pattern.js';
import { parseTemplate, type Template } from '../routing/template.js';
import { type FilterChecker, KEYS } from './check-filter.js';
import { MEDIA_RANGE } from './collect-providers.js';

/** A place that declares bindings and filters: a route, a group, an area or the app. */
export interface Scope {
  /** As `describe` shows it: "route", "group /books", "area /admin", "app". */
  readonly from: string;
  /** As messages name it. */
  readonly label: string;
  readonly bindings: readonly BindingValue<unknown>[];
  readonly filters: readonly Filter[];
}

/** What routes inherit from their groups. */
export interface Inherited {
  /** Nearest first. */
  readonly scopes: readonly Scope[];
  readonly needs: readonly Key<unknown>[];
  readonly consumes: readonly string[];
  readonly produces: readonly string[];
  readonly limits: Partial<Limits>;
  readonly path: string;
}

/** One method of one route. */
export interface DeclaredRoute extends Inherited {
  readonly name: string;
  readonly method: string;
  readonly template: Template;
  readonly handler: Handler<string>;
  /** It stands for what is left to the host under a prefix. */
  readonly isFallback?: true;
}

export interface DeclaredArea {
  readonly path: string;
  readonly template: Template;
  readonly scope: Scope;
}

export const NOTHING_INHERITED: Inherited = { scopes: [], needs: [], consumes: [], produces: [], limits: {}, path: '' };

export const BOUND: OptionRule = is.listOf({
  wanted: 'a binding or binding.with(value)',
  test: (value) => isBinding(value) || isBinding((value as Partial<BindingValue<unknown>> | undefined)?.binding),
});
export const BYTES: OptionRules[string] = is.either(is.integer(0), {
  wanted: 'Infinity',
  test: (value) => value === Infinity,
});
export const BYTE_LIMITS: OptionRules = { bodyBytes: BYTES, streamBytes: BYTES };
const AREA = { bindings: BOUND, filters: is.list };
const GROUP = {
  ...AREA,
  needs: KEYS,
  consumes: is.listOf(MEDIA_RANGE),
  produces: is.listOf(MEDIA_RANGE),
  limits: is.object,
};
const RULES = { area: AREA, group: GROUP, route: { ...GROUP, name: is.string } };

export function withValues(bound: readonly Bound[] = []): BindingValue<unknown>[] {
  return bound.map((each) => (isBinding(each) ? { binding: each, value: undefined } : each));
}

/** An app's routes and areas, flattened, in registration order. */
export class RouteTable {
  readonly routes: DeclaredRoute[] = [];
  readonly areas: DeclaredArea[] = [];
  readonly scopes: Scope[] = [];
  readonly #checker: FilterChecker;
  readonly #problems: Problem[];

  constructor(routes: readonly unknown[], checker: FilterChecker, problems: Problem[]) {
    this.#checker = checker;
    this.#problems = problems;
    this.#add(routes, NOTHING_INHERITED);
  }

  #add(item: unknown, outer: Inherited): void {
    if (Array.isArray(item)) {
      for (const each of item) this.#add(each, outer);
      return;
    }
    const declaration = item as Declaration;
    if (declaration?.kind !== 'route' || typeof declaration.path !== 'string') {
      const message = `Under "${outer.path || '/'}" is something that is no route. Use route(method, path, handler), group or area.`;
      this.#problems.push({ code: 'BAD_ROUTE', message });
      return;
    }
    const path = joinPaths(outer.path, declaration.path);
    const label = `${declaration.form === 'route' ? String(declaration.method) : declaration.form} ${path}`;
    const template = this.#parse(declaration, path, label);
    if (template === undefined) return;

    const options = validOptions<RouteOptions>(label, declaration.options, RULES[declaration.form], this.#problems);
    const scope: Scope = {
      from: declaration.form === 'route' ? 'route' : label,
      label,
      bindings: withValues(options.bindings),
      filters: this.#checker.attached(options.filters ?? [], `the filters of ${label}`),
    };
    this.scopes.push(scope);
    if (declaration.form === 'area') {
      this.areas.push({ path, template, scope });
      return;
    }
    const inherited: Inherited = {
      path,
      scopes: [scope, ...outer.scopes],
      needs: [...outer.needs, ...(options.needs ?? [])],
      consumes: options.consumes ?? outer.consumes,
      produces: options.produces ?? outer.produces,
      limits: {
        ...outer.limits,
        ...(options.limits && validOptions(label, options.limits, BYTE_LIMITS, this.#problems)),
      },
    };
    if (declaration.form === 'group') return this.#add(declaration.routes, inherited);
    for (const method of this.#methods(declaration, label)) {
      const name = options.name ?? `${method} ${path}`;
      this.routes.push({ ...inherited, name, method, template, handler: declaration.handler });
    }
  }

  #parse(declaration: Declaration, path: string, label: string): Template | undefined {
    try {
      const template = parseTemplate(/^$|^\//.test(declaration.path) ? path : declaration.path);
      // Regexes that are sound alone can still clash in one segment.
      for (const segment of template.segments) if (segment.kind === 'pattern') new Pattern(segment.parts, false);
      if (declaration.form !== 'area' || template.names.length === 0) return template;
      throw new SyntaxError('An area is a literal prefix. For variables, use a group.');
    } catch (error) {
      this.#problems.push({
        code: 'BAD_TEMPLATE',
        message: `${label} has a bad template. ${(error as Error).message}`,
      });
      return undefined;
    }
  }

  #methods({ method, handler }: Declaration & { form: 'route' }, label: string): string[] {
    const methods: unknown[] = [method].flat();
    const named = methods.length > 0 && methods.every((each) => typeof each === 'string' && TOKEN.test(each));
    if (named && typeof handler === 'function')
      return [...new Set((methods as string[]).map((each) => each.toUpperCase()))];
    const fix = named
      ? 'Give a function, or passOn, as its last argument.'
      : "Give a method such as 'GET', a list, or '*'.";
    this.#problems.push({
      code: 'BAD_ROUTE',
      message: `${label} has no ${named ? 'handler' : 'valid method'}. ${fix}`,
    });
    return [];
  }
}

function joinPaths(prefix: string, path: string): string {
  return (path === '/' || path === '' ? prefix : prefix.replace(/\/$/, '') + path) || '/';
}
