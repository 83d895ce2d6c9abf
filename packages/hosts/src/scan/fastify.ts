import { subscribe } from 'node:diagnostics_channel';
import { createRequire } from 'node:module';
import {
  type Done,
  type Fastify,
  HOOKS_THAT_MAY_ANSWER,
  type Hook,
  hidden,
  hooksOf,
  isFastify,
  lineOf,
  type Reply,
  type Request,
  type RouteContext,
  type RouteOptions,
} from '../fastify/internals.js';
import { guardOf } from '../model/rules.js';
import { methodsToList } from '../paths/host-path.js';
import { readPattern } from '../paths/patterns.js';
import { type Code, disguised, innerHandlers, insiderOf, partFor } from './parts.js';
import { callSite, resolveFrom } from './patching.js';
import { type Part, type Rig, type Scanner, type Site, type Target, trialOf } from './scanner.js';

interface FullReply extends Reply {
  readonly sent: boolean;
  code(status: number): { send(): unknown };
}

interface Options extends Omit<RouteOptions, 'handler'> {
  handler: Code;
  config?: object;
  readonly onSend?: Code | readonly Code[];
  readonly constraints?: { readonly version?: unknown; readonly host?: unknown };
}

const HANDLER = Symbol('handler');
/** Stands for the route of a request that has none. */
const NO_ROUTE = {};
/** Met by a request that has failed its schema, and so comes to a hook with input that no real request has. */
const SCHEMA: Part = { kind: 'validator', code: undefined, name: 'schema' };
/** By the root instance, and by its server. */
const rigs = new WeakMap<object, Rig>();
const apps: Fastify[] = [];
const prepared = new WeakSet<RouteContext>();

function stubFor(part: Part, handler: Code): Code {
  if (insiderOf(handler)?.kind === 'route')
    return function (this: unknown, request: Request, reply: Reply) {
      innerHandlers.set(trialOf(request.raw), part);
      return Reflect.apply(handler, this, [request, reply]);
    };
  return (request: Request, reply: FullReply) => {
    const trial = trialOf(request.raw);
    // A hook that calls the not-found handler has answered 404 itself.
    const isCalled = trial.current !== undefined && part.route === undefined;
    if (!isCalled) trial.enter(part);
    void reply.code(isCalled ? 404 : 200).send();
  };
}

function watchedHook(hook: Hook, route: object, isAppWide: boolean): Hook {
  const part: Part = { kind: 'middleware', code: hook, route, isAppWide };
  // A preParsing hook gets the payload before `done`.
  const wrapper = (request: Request, reply: Reply, ...rest: unknown[]): unknown => {
    const [trial, done] = [trialOf(request.raw), rest.pop() as (...args: unknown[]) => void];
    if (Reflect.get(request, 'validationError') && trial.enter(SCHEMA) === 'run') trial.pass(SCHEMA);
    if (trial.enter(part, [request]) !== 'run') return done();
    const pass = (): void => void ((reply as FullReply).sent || reply.raw.statusCode >= 300 || trial.pass(part));
    const fail = (error: unknown): never => {
      trial.fail(error);
      throw error;
    };
    const own = (error: unknown, ...results: unknown[]): void => {
      if (error) trial.fail(error);
      else pass();
      done(error, ...results);
    };
    try {
      const result = Reflect.apply(hook, undefined, [request, reply, ...rest, own]) as Promise<unknown> | undefined;
      return typeof result?.then === 'function'
        ? Promise.resolve(result).then((value) => (pass(), value), fail)
        : result;
    } catch (error) {
      return fail(error);
    }
  };
  return disguised(wrapper, hook);
}

/** Fastify binds each hook that it is given. Sluice puts its gates among them later, as they are. */
function isOfApp(hook: Hook): boolean {
  return hook.name.startsWith('bound ') && guardOf(hook) === undefined;
}

/** A route's hooks are known only from a request. They are changed in place, for the request is among them already. */
function prepare(request: Request, _: Reply, done: Done): void {
  const context = hidden(request, 'context') as RouteContext & { config: { [HANDLER]?: Part } };
  if (!prepared.has(context)) {
    prepared.add(context);
    // So that a request which fails its schema goes on to the preHandler hooks.
    Object.assign(context, { attachValidation: true });
    const route = context.config[HANDLER]?.route ?? NO_ROUTE;
    const own = context.onRequest.findIndex(({ name }) => name === `bound ${prepare.name}`);
    for (const name of HOOKS_THAT_MAY_ANSWER) {
      const hooks = (context[name] ?? []) as Hook[];
      const ofRoot = [hooksOf(lineOf(context.server).at(-1) as Fastify)[name] ?? []].flat().length;
      for (const [at, hook] of hooks.entries())
        if (isOfApp(hook) && (name !== 'onRequest' || at > own)) hooks[at] = watchedHook(hook, route, at < ofRoot);
    }
  }
  done();
}

/** The HEAD route that Fastify adds by itself has the hooks of its GET. */
function isCopyOfGet({ method, onSend = [] }: Options): boolean {
  return method === 'HEAD' && [onSend].flat().some(({ name }) => name === 'headRouteOnSendHandler');
}

function rig(root: Fastify): void {
  const routes: { options: Options; part: Part; site: Site | undefined }[] = [];
  const notFound: Target[] = [];
  root.addHook('onRequest', prepare);
  root.addHook('onRoute', (options: Options) => {
    const part = { ...partFor(options.handler, 3, {}, true), mayPass: false };
    routes.push({ options, part, site: part.name ? undefined : callSite() });
    options.handler = stubFor(part, options.handler);
    options.config = { ...options.config, [HANDLER]: part };
  });
  const setNotFoundHandler = Reflect.get(root, 'setNotFoundHandler');
  root.setNotFoundHandler = function (...args) {
    const at = args.findIndex((each) => typeof each === 'function');
    const code = args[at] as Code | undefined;
    if (code === undefined || insiderOf(code) !== undefined) return setNotFoundHandler.apply(this, args);
    const part: Part = { kind: 'handler', code, name: 'not-found handler' };
    notFound.push({ method: 'USE', paths: readPattern(this.prefix, 'fastify'), part, site: callSite() });
    return setNotFoundHandler.apply(this, args.with(at, stubFor(part, code)));
  };
  const targets = (): Target[] => {
    const listed = routes.filter(({ options }) => !isCopyOfGet(options));
    const own = listed.flatMap(({ options, part, site }) => {
      const { version, host } = options.constraints ?? {};
      const headers = {
        ...(typeof version === 'string' && { 'accept-version': version }),
        ...(typeof host === 'string' && { host }),
        ...insiderOf(Object(part.code))?.headers,
      };
      // The request is for the URL as it was written, where a slash at the end counts.
      const paths = readPattern(options.url, 'fastify');
      return methodsToList([options.method].flat()).map((method) => ({ method, paths, part, site, headers }));
    });
    return [...own, ...notFound];
  };
  const made: Rig = {
    targets,
    ready: () => root.ready(),
    listener: (request, response) => (root.server as NodeJS.EventEmitter).emit('request', request, response),
  };
  rigs.set(root, made).set(root.server as object, made);
  apps.push(root);
}

export const fastify: Scanner = {
  name: 'Fastify',
  watch(file) {
    // @fastify/autoload knows that TypeScript can be loaded only by how Node was started.
    if (/\.[cm]?ts$/.test(file)) process.env.FASTIFY_AUTOLOAD_TYPESCRIPT ??= '1';
    subscribe('fastify.initialization', (message) => rig((message as { fastify: Fastify }).fastify));
  },
  made: () => apps,
  rigOf: (value) => rigs.get(isFastify(value) ? (lineOf(value).at(-1) as Fastify) : (value as object)),
  appAround(plugin, file) {
    const isPlugin = typeof plugin === 'function' && (plugin.length > 0 || Symbol.for('plugin-meta') in plugin);
    if (!isPlugin || resolveFrom(file, 'fastify') === undefined) return undefined;
    const app = createRequire(file)('fastify')();
    app.register(plugin);
    return app;
  },
};
