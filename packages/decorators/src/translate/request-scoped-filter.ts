import {
  ConfigError,
  type HookName,
  HttpError,
  type Outcome,
  type Problem,
  type RequestView,
  type ResponseContext,
} from '@sluice/core';
import { type Class, lineageOf } from '../declare/records.js';
import type { Callable, PerRequest } from '../values/supply.js';

type Hook = (request: RequestView, second?: unknown, third?: unknown) => unknown;
type Answer = Readonly<ResponseContext> | undefined;

const PHASES: Readonly<Record<HookName, 'in' | 'synchronous' | 'out'>> = {
  enter: 'synchronous',
  preMatch: 'in',
  request: 'in',
  readBody: 'synchronous',
  aroundHandler: 'in',
  response: 'out',
  writeBody: 'out',
  complete: 'out',
};
const BEFORE_HANDLER = ['enter', 'preMatch', 'request', 'aroundHandler'];
const WITHOUT_REQUEST = [
  'start',
  'stop',
  'guards',
  'describePolicy',
  'dependsOn',
  'checkApp',
  'dynamicFeature',
  'withName',
];
const METHODS = [...Object.keys(PHASES), ...WITHOUT_REQUEST];
const SETTINGS = ['priority', 'bindings', 'unless', 'reads', 'provides', 'needs'];

function badClass(message: string): Problem {
  return { code: 'BAD_CLASS', message };
}

function methodsOf(type: Class): string[] {
  const names = lineageOf(type).flatMap(({ prototype }) =>
    Object.entries(Object.getOwnPropertyDescriptors(prototype as object))
      .filter(([, { value }]) => typeof value === 'function')
      .map(([name]) => name),
  );
  return [...new Set(names)].filter((name) => name !== 'constructor' && name !== 'call');
}

/** Fields do not exist until an instance does, so the app was built without them. Better a 500 than a skipped hook. */
function refuseFields(type: Class, instance: object, methods: readonly string[]): void {
  const unseen = [
    // A field named `request` often holds just that.
    ...METHODS.filter((name) => typeof Reflect.get(instance, name) === 'function'),
    ...SETTINGS.filter((name) => name in instance),
  ].filter((name) => !methods.includes(name));
  if (unseen.length === 0) return;
  throw new ConfigError([
    badClass(
      `The request-scoped filter ${type.name} has ${unseen.join(', ')} as a field, unseen when the app was built. ` +
        'Write hooks as methods, and settings in @Provider({ … }), @Priority and @Bind.',
    ),
  ]);
}

/**
 * On the way out of a refused request a filter often cannot be made: the key it needs was never set, or its
 * constructor's error is the very thing being answered. Throwing again would turn every 401 into a 500, so the hook is
 * skipped. A successful answer never goes out without it.
 */
function skipOrThrow(error: unknown, request: RequestView, answer: Answer, self: PerRequest): void {
  if (answer !== undefined && answer.status < 300) throw error;
  const isAnswered = answer?.error === error || answer?.error?.cause === error;
  if (isAnswered || error instanceof HttpError || self.needs.some((key) => request.get(key) === undefined)) return;
  request.report(error);
}

/** A filter whose hooks are those of each request's own instance. */
export function requestScopedHooks(type: Class, self: PerRequest, problems: Problem[]): object {
  const methods = methodsOf(type);
  let isChecked = false;

  function check(instance: unknown): void {
    if (!isChecked) refuseFields(type, instance as object, methods);
    isChecked = true;
  }

  function hookFor(name: string): Hook {
    const run = (instance: unknown, request: RequestView, second: unknown, third: unknown): unknown => {
      check(instance);
      return (instance as Record<string, Callable>)[name]!(request, second, third);
    };
    const withoutInstance = (error: unknown, request: RequestView, second: unknown, third: unknown): unknown => {
      if (PHASES[name as HookName] !== 'out') throw error;
      skipOrThrow(error, request, name === 'complete' ? (second as Outcome).response : (second as Answer), self);
      // Only writeBody has a third argument: the payload, which goes out as it is.
      return name === 'writeBody' ? third : undefined;
    };
    return (request, second, third) => {
      let instance: unknown;
      try {
        instance = self.read(request);
      } catch (error) {
        return withoutInstance(error, request, second, third);
      }
      if (!(instance instanceof Promise)) return run(instance, request, second, third);
      return instance.then(
        (made) => run(made, request, second, third),
        (error: unknown) => withoutInstance(error, request, second, third),
      );
    };
  }

  for (const name of methods) {
    const subject = `The request-scoped filter ${type.name} has the method ${name}, which`;
    if (WITHOUT_REQUEST.includes(name)) {
      problems.push(badClass(`${subject} is called outside any request. Move it to a singleton filter.`));
    } else if (PHASES[name as HookName] === 'synchronous' && self.waits) {
      const cause = 'a @PostConstruct, factory, schema or body that it depends on';
      problems.push(badClass(`${subject} cannot wait for ${cause}. Move that hook to a singleton filter.`));
    }
  }
  // Every method is passed on, so that the engine sees a misspelt hook here as it does on any filter.
  const hooks = Object.fromEntries(methods.map((name) => [name, hookFor(name)]));
  // Only an instance shows a guard that is written as a field, so one is made before the handler runs.
  if (methods.some((name) => name in PHASES) && !methods.some((name) => BEFORE_HANDLER.includes(name))) {
    hooks.aroundHandler = async (request, proceed) => {
      check(await self.read(request));
      return (proceed as () => unknown)();
    };
  }
  // An audit would otherwise know it by these wrappers, which are the same for every class.
  return { ...hooks, needs: self.needs, describePolicy: () => ({ class: type }) };
}
