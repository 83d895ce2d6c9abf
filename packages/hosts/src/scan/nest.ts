// Nest runs a route's guards, interceptors and pipes inside the one function that it gives to Express or Fastify. So that
// function runs, and the controller's method is stubbed inside it.

import { AsyncLocalStorage } from 'node:async_hooks';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { routerOf } from '../express/layers.js';
import { type Adapter, type Controller, isNest, type Nest, type Versions } from '../nest/internals.js';
import { express } from './express.js';
import { fastify } from './fastify.js';
import { declaredIn, nameOfGuard } from './nest-declared.js';
import { type Code, disguised, INSIDER, type Insider, innerHandlers, insiders } from './parts.js';
import { patch, resolveFrom } from './patching.js';
import { type Part, type Scanner, type Trial, trialOf } from './scanner.js';

type Request = { readonly headers: object };
type Check = (args: [Request, ...unknown[]]) => Promise<unknown>;

const metadata = Reflect as unknown as {
  getMetadataKeys(owner: object): unknown[];
  getMetadata(key: unknown, owner: object): unknown;
  defineMetadata(key: unknown, value: unknown, owner: object): void;
};
/** A controller's method gets no request, by which its stub could find the trial. */
const running = new AsyncLocalStorage<Trial>();
const methodOfStub = new WeakMap<object, Code>();
const modules: unknown[] = [];
const apps = new Set<Nest>();

/** A route that depends on the request is built anew for each, and its parts must stay the same. */
const partsOfRoute = new WeakMap<object, Map<unknown, Part>>();

function partIn(trial: Trial, key: unknown, part: Part): Part {
  const { route = partsOfRoute } = innerHandlers.get(trial) ?? {};
  const parts = partsOfRoute.get(route) ?? new Map<unknown, Part>();
  partsOfRoute.set(route, parts.set(key, parts.get(key) ?? { ...part, route }));
  return parts.get(key) as Part;
}

async function runPart(trial: Trial, part: Part, request: Request, run: () => Promise<unknown>): Promise<void> {
  if (trial.enter(part, [request]) !== 'run') return;
  try {
    await run();
    trial.pass(part);
  } catch (error) {
    trial.fail(error);
    throw error;
  }
}

function stubFor(method: Code): Code {
  const stub = disguised(() => {
    const trial = running.getStore();
    trial?.enter(innerHandlers.get(trial) ?? { kind: 'handler', code: method });
  }, method);
  for (const key of metadata.getMetadataKeys(method))
    metadata.defineMetadata(key, metadata.getMetadata(key, method), stub);
  methodOfStub.set(stub, method);
  return stub;
}

function patchExecution(prototype: object): void {
  patch<unknown, [object, Code, ...unknown[]]>(
    prototype,
    'create',
    (create) =>
      function (instance, method, ...rest) {
        const run = create.call(this, instance, stubFor(method), ...rest) as (...args: unknown[]) => unknown;
        return (request: Request, ...others: unknown[]) => running.run(trialOf(request), run, request, ...others);
      },
  );
  patch<unknown, [object[], object, Code, ...unknown[]]>(
    prototype,
    'createGuardsFn',
    (create) =>
      function (guards, instance, stub, ...rest) {
        const checks = guards.map(
          (guard) => create.call(this, [guard], instance, methodOfStub.get(stub) ?? stub, ...rest) as Check,
        );
        return async (args: Parameters<Check>[0]) => {
          const trial = trialOf(args[0]);
          for (const [at, guard] of guards.entries()) {
            const part = partIn(trial, at, { kind: 'middleware', code: guard.constructor, name: nameOfGuard(guard) });
            await runPart(trial, part, args[0], () => (checks[at] as Check)(args));
          }
        };
      },
  );
  patch<unknown, unknown[]>(
    prototype,
    'createPipesFn',
    (create) =>
      function (...given) {
        const pipes = create.apply(this, given) as ((...args: unknown[]) => Promise<unknown>) | null;
        if (!pipes) return pipes;
        return (args: unknown, request: Request, ...rest: unknown[]) => {
          const trial = trialOf(request);
          const part = partIn(trial, 'pipes', { kind: 'validator', code: undefined, name: 'pipes' });
          return runPart(trial, part, request, () => pipes(args, request, ...rest));
        };
      },
  );
}

/** The route's first version and host. A version that the app's own function extracts cannot be asked for. */
function headersFor(
  { methodVersion, controllerVersion, versioningOptions }: Versions,
  hosts: unknown,
): Record<string, string> {
  const textIn = (value: unknown): string | undefined => [value].flat().find((each) => typeof each === 'string');
  const [version, host] = [textIn(methodVersion ?? controllerVersion), textIn(hosts)];
  const { header, key } = Object(versioningOptions) as { header?: string; key?: string };
  return {
    ...(version && header && { [header.toLowerCase()]: version }),
    ...(version && key && { accept: `application/json;${key}${version}` }),
    ...(host && { host: host.replace(/:[a-z_]\w*/gi, 'x') }),
  };
}

const UNLISTED: Insider = { kind: 'unlisted' };
/** The middleware that Nest is adding now. */
let adding: Controller['metatype'] | undefined;

function markAdded(adapter: Adapter): void {
  const marking =
    (insider: () => Insider, add: (...args: unknown[]) => unknown) =>
    (...args: unknown[]) => {
      for (const each of args) if (typeof each === 'function') insiders.set(each, insider());
      return add(...args);
    };
  const middleware = (): Insider => ({ kind: 'middleware', code: adding, name: adding?.name });
  const createFactory = adapter.createMiddlewareFactory.bind(adapter);
  adapter.createMiddlewareFactory = (method) => {
    const add = createFactory(method);
    return (
      add instanceof Promise ? add.then((own) => marking(middleware, own)) : marking(middleware, add)
    ) as typeof add;
  };
  const setNotFoundHandler = marking(() => UNLISTED, adapter.setNotFoundHandler.bind(adapter));
  adapter.setNotFoundHandler = (...args) => {
    // For Express, the adapter may put a function of its own around it.
    const layers = routerOf(adapter.getInstance())?.stack ?? [];
    const before = layers.length;
    const result = setNotFoundHandler(...args);
    for (const { handle, route } of layers.slice(before)) if (route === undefined) insiders.set(handle, UNLISTED);
    return result;
  };
}

export const nest: Scanner = {
  name: 'NestJS',
  async watch(file) {
    const main = resolveFrom(file, '@nestjs/core');
    if (main === undefined) return;
    const load = (name: string) => import(pathToFileURL(join(dirname(main), `${name}.js`)).href);
    await load('index');
    patchExecution((await load('router/router-execution-context')).RouterExecutionContext.prototype);
    // Nest copies a method's metadata to the function that it adds.
    const { RouterExplorer } = await load('router/router-explorer');
    patch<unknown, [unknown, { targetCallback: Code; methodName: string }, Controller, unknown, Versions, unknown]>(
      RouterExplorer.prototype,
      'applyCallbackToRouter',
      (apply) =>
        function (...args) {
          const [, { targetCallback: code, methodName }, { metatype }, , versions, host] = args;
          const [name, headers] = [`${metatype?.name}.${methodName}`, headersFor(versions, host)];
          metadata.defineMetadata(INSIDER, { kind: 'route', code, name, headers }, code);
          return apply.apply(this, args);
        },
    );
    const { MiddlewareModule } = await load('middleware/middleware-module');
    patch<unknown, [Controller]>(
      MiddlewareModule.prototype,
      'bindHandler',
      (bind) =>
        function (...args) {
          adding = args[0].metatype;
          return bind.apply(this, args);
        },
    );
    patch<Nest, []>(
      (await load('nest-application')).NestApplication.prototype,
      'init',
      (init) =>
        function () {
          if (!apps.has(this)) markAdded(this.getHttpAdapter());
          apps.add(this);
          return init.call(this);
        },
    );
    patch<unknown, unknown[]>(
      (await load('nest-factory')).NestFactory,
      'create',
      (create) =>
        function (...args) {
          modules.push(args[0]);
          return create.apply(this, args);
        },
    );
  },
  rigOf(value) {
    if (!isNest(value)) return undefined;
    const instance = value.getHttpAdapter().getInstance();
    const rig = express.rigOf(instance) ?? fastify.rigOf(instance);
    return rig && { ...rig, ready: () => value.init().then(() => rig.ready?.()) };
  },
  declared: () => modules.flatMap(declaredIn),
};
