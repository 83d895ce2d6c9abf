import { checkHooks } from '../chain/check-hooks.js';
import { isBinding } from '../api/binding.js';
import { type Filter, HOOKS } from '../api/filter.js';
import { isKey } from '../api/key.js';
import { is, type OptionRule, validOptions } from '../api/options.js';
import type { Problem } from '../api/problems.js';

export const KEYS: OptionRule = is.listOf({ wanted: 'a key', test: isKey });
const BINDINGS = is.listOf({ wanted: 'a binding, without a value', test: isBinding });
const GUARDING_HOOKS = ['enter', 'preMatch', 'request', 'aroundHandler'] as const;
const FIELDS = {
  bindings: BINDINGS,
  unless: BINDINGS,
  reads: BINDINGS,
  provides: KEYS,
  needs: KEYS,
  guards: is.function,
  describePolicy: is.function,
  dependsOn: is.function,
  checkApp: is.function,
  dynamicFeature: is.function,
};

/** Checks each filter once, however many routes it reaches, and remembers the good ones in the order met. */
export class FilterChecker {
  readonly filters: Filter[] = [];
  readonly #results = new Map<unknown, boolean>();
  readonly #problems: Problem[];

  constructor(problems: Problem[]) {
    this.#problems = problems;
  }

  /** `place` says where the value was found, such as "the providers". */
  accepts(value: unknown, place: string): value is Filter {
    let isUsable = this.#results.get(value);
    if (isUsable === undefined) {
      isUsable = this.#check(value, place);
      this.#results.set(value, isUsable);
      if (isUsable) this.filters.push(value as Filter);
    }
    return isUsable;
  }

  /** The usable ones among filters given to a route, a group, an area or by a dynamic feature. */
  attached(values: readonly unknown[], place: string): Filter[] {
    return values.filter((value): value is Filter => {
      if (!this.accepts(value, place)) return false;
      if (!runsBeforeMatching(value)) return true;
      if (this.#results.get(value)) this.#problems.push(boundPreMatch(value, `is among ${place}`));
      this.#results.set(value, false);
      return false;
    });
  }

  #check(value: unknown, place: string): boolean {
    const problems = this.#problems;
    const mistake = mistakeIn(value);
    if (mistake !== undefined) {
      problems.push({ code: 'BAD_PROVIDER', message: `Among ${place} is ${mistake}` });
      return false;
    }
    const filter = value as Filter;
    if (!checkHooks(filter, HOOKS, problems)) return false;
    const before = problems.length;
    const fields = Object.fromEntries(Object.keys(FIELDS).map((field) => [field, Reflect.get(filter, field)]));
    validOptions(`filter "${filter.name}"`, fields, FIELDS, problems);
    if (problems.length > before) return false;
    if (runsBeforeMatching(filter) && (filter.bindings?.length || filter.unless?.length)) {
      problems.push(boundPreMatch(filter, 'has bindings or unless'));
    }
    if (filter.guards !== undefined && !GUARDING_HOOKS.some((hook) => filter[hook])) {
      const message = `filter "${filter.name}" has guards, but no hook that can keep a request from its handler. Give it a request hook.`;
      problems.push({ code: 'BAD_FILTER', message });
    }
    return true;
  }
}

function mistakeIn(value: unknown): string | undefined {
  if (typeof value === 'function') return `the function "${value.name}". Call a factory, or make a class with new.`;
  if (!is.object.test(value))
    return `${Array.isArray(value) ? 'a list' : `a value of type ${typeof value}`}. Give a filter.`;
  const { kind, name, binding, then } = value as Record<string, unknown>;
  if (isBinding(value) || isBinding(binding)) {
    return `the binding "${((binding ?? value) as { name: string }).name}". Move it to bindings.`;
  }
  if (typeof then === 'function') return 'a promise. Await it first.';
  if (kind === undefined) return undefined;
  return `a ${typeof kind === 'string' ? kind : 'value with a kind'}${typeof name === 'string' ? ` "${name}"` : ''}. Give a filter, which has no kind.`;
}

function runsBeforeMatching(filter: Filter): boolean {
  return filter.preMatch !== undefined || filter.enter !== undefined;
}

function boundPreMatch(filter: Filter, fault: string): Problem {
  const message =
    `filter "${filter.name}" ${fault}, but its ${filter.preMatch ? 'preMatch' : 'enter'} hook runs before any route ` +
    'is known. Make it a global provider, or use a request hook.';
  return { code: 'BOUND_PRE_MATCH', message };
}
