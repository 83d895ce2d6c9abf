import { ConfigError, type Feature, feature, type Problem, type Provider, type Routes } from '@sluice/core';
import { checkOptions, is, type OptionRule } from '@sluice/core/options';
import type { DependencyContainer } from 'tsyringe';
import { type Class, isClass, isDecorated } from './declare/records.js';
import { Injector } from './inject/injector.js';
import { providersOf } from './translate/providers.js';
import { routesOf } from './translate/resource.js';
import { roleProblems, rolesOf } from './translate/roles.js';
import type { ConfigSource } from './values/config.js';

/** Where the classes' dependencies and settings come from. */
export interface ClassOptions {
  /**
   * A tsyringe container. What is registered in it wins over factories and classes. Default: none, not even the global
   * one. It is asked once per token, when the app is built, so nothing in it can be or need something request-scoped.
   * Its classes get the app's singletons and settings for what it lacks. Each app that shares it calls their
   * `@PostConstruct` and `@PreDestroy`, and leaves `dispose()` to the container.
   */
  readonly container?: DependencyContainer;
  /** The source of `@Config`. Default: `process.env`. */
  readonly config?: ConfigSource;
}

const CONTAINER: OptionRule = {
  wanted: 'a tsyringe container',
  test: (value) => typeof (value as Partial<DependencyContainer> | null)?.isRegistered === 'function',
};

function checkClasses(classes: unknown): void {
  const index = Array.isArray(classes) ? classes.findIndex((type) => !isClass(type)) : undefined;
  if (index === -1) return;
  const message =
    index === undefined
      ? 'fromClasses needs a list of classes. If it comes from discover(), await it.'
      : `Item ${index + 1} given to fromClasses is no class. Plain filters and routes go to createApp; ` +
        'if the item is undefined, look for an import cycle.';
  throw new ConfigError([{ code: 'BAD_CLASS', message }]);
}

/**
 * Translates decorated classes into a feature, to be listed among `createApp`'s providers. Their order is the order of
 * registration, which breaks ties of priority. Services that the classes inject need not be listed.
 *
 * Singletons are constructed here, anew for each call; their `@PostConstruct` methods wait for `app.start()`.
 * Throws one ConfigError that lists every missing dependency, missing setting and misplaced decorator.
 *
 * @example
 * createApp({ providers: [fromClasses([Books])] });
 */
export function fromClasses(classes: readonly Class[], options: ClassOptions = {}): Feature {
  checkClasses(classes);
  checkOptions('fromClasses', options, { container: CONTAINER, config: is.either(is.object, is.function) });

  const listed = [...new Set(classes)];
  const problems: Problem[] = [];
  const injector = new Injector(problems, options.container, options.config);
  const products = listed.flatMap((type) => injector.addFactories(type));
  const providers: Provider[] = [];
  const routes: Routes[] = [];

  for (const type of listed.filter(isDecorated)) {
    const [role] = rolesOf(type);
    if (role === 'resource') routes.push(routesOf(type, injector, problems));
    else if (role !== undefined) providers.push(providersOf(type, injector, problems));
    else injector.supply(type);
  }
  for (const token of products) injector.supply(token);

  const used = new Set(injector.classes);
  problems.push(...[...used].flatMap(roleProblems));
  for (const { name } of listed.filter((type) => !used.has(type))) {
    const message = `${name} is listed, but has no decorator that gives it a job, and nothing injects it. Add @Path or @Provider(), or leave it out.`;
    problems.push({ code: 'BAD_CLASS', message });
  }
  if (problems.length > 0) throw new ConfigError(withoutRepeats(problems));
  return feature('classes', { providers: [injector.lifecycleFilters, providers], routes });
}

function withoutRepeats(problems: readonly Problem[]): Problem[] {
  return [...new Map(problems.map((problem) => [problem.message, problem])).values()];
}
