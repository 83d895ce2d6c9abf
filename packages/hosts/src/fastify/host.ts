import { subscribe } from 'node:diagnostics_channel';
import type { Framework, Front, Host, Stop } from '../model/framework.js';
import { waitWithCallback } from '../model/gates.js';
import { isShownConstraint } from '../model/listing.js';
import { type Passage, passageOf } from '../model/passage.js';
import { type Guard, guardOf, without } from '../model/rules.js';
import { NO_PARAMS, takes, withParams } from '../model/stops.js';
import type { Step } from '../model/step.js';
import { withoutQuery } from '../paths/host-path.js';
import {
  type Done,
  type Fastify,
  familyOf,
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
  symbolOf,
} from './internals.js';
import { guardsIn, hookStop, hooksStop, notFoundStop, routeStops } from './stops.js';

const hosts = new WeakMap<Fastify, FastifyHost>();
let isWatching = false;

class FastifyHost implements Host<Request> {
  readonly ranksRoutes = true;
  readonly server: unknown;
  readonly #root: Fastify;
  /** Kept whole and read later, for another onRoute hook may still change the URL. */
  readonly #routes: { readonly plugin: Fastify; readonly options: RouteOptions & { readonly config?: object } }[] = [];
  #urlsOfGets = { count: 0, urls: new Set<string>() };
  readonly #notFound: Fastify[] = [];
  /** For each route: its hooks as one stop, those that set headers, and the route. */
  readonly #ways = new WeakMap<RouteContext, readonly Stop[]>();
  readonly #ownHooks = new WeakSet<Hook>();
  #contextKey: symbol | undefined = undefined;

  /** Fastify tells of routes only as they are added. One that is older than this is guarded, but not listed. */
  constructor(root: Fastify) {
    this.#root = root;
    this.server = root.server;
    const [routes, notFound, setNotFoundHandler] = [
      this.#routes,
      this.#notFound,
      Reflect.get(root, 'setNotFoundHandler'),
    ];
    root.addHook('onRoute', function (options: RouteOptions) {
      routes.push({ plugin: this, options });
    });
    // Plugins get objects that inherit from the root, so this is called with each plugin as `this`.
    root.setNotFoundHandler = function (...args) {
      if (args.length > 0) notFound.push(this);
      return setNotFoundHandler.apply(this, args);
    };
  }

  get notExamined(): readonly string[] {
    const { rewriteUrl } = Object(hidden(this.#root, 'options')) as { rewriteUrl?: unknown };
    const names = new Set(this.#routes.flatMap(({ options }) => Object.keys(options.constraints ?? {})));
    return [
      ...(rewriteUrl ? ["Fastify's rewriteUrl, which can lead a request to a route from another path"] : []),
      ...[...names].flatMap((name) => (isShownConstraint(name) ? [] : `the values of the route constraint "${name}"`)),
    ];
  }

  ready(): PromiseLike<unknown> {
    return this.#root.ready();
  }

  stops(): readonly Stop[] {
    const routes = this.#routes
      .filter(({ options }) => !this.#isHeadOfGet(options))
      .flatMap(({ plugin, options }) =>
        routeStops(plugin, options.method, options.url, guardsIn(options), options.config, options.constraints),
      );
    // On the root instance these run for paths with no route too. A plugin's own run only for its routes.
    const hooks = HOOKS_THAT_MAY_ANSWER.flatMap((name) =>
      [hooksOf(this.#root)[name] ?? []]
        .flat()
        .flatMap((hook) => (this.#ownHooks.has(hook) || guardOf(hook) ? [] : hookStop(name, hook))),
    );
    return [...routes, ...hooks, ...this.#notFound.map((plugin) => notFoundStop(plugin, []))];
  }

  get #gets(): ReadonlySet<string> {
    if (this.#urlsOfGets.count === this.#routes.length) return this.#urlsOfGets.urls;
    const gets = this.#routes.filter(({ options }) => [options.method].flat().includes('GET'));
    const urls = new Set(gets.map(({ options }) => withoutEndSlash(options.url)));
    this.#urlsOfGets = { count: this.#routes.length, urls };
    return urls;
  }

  /** Fastify adds a HEAD route to each GET route. To a policy they are one, with one rate limit. */
  #isHeadOfGet({ method, url = '' }: Partial<RouteOptions>): boolean {
    return method === 'HEAD' && this.#gets.has(withoutEndSlash(url));
  }

  stopsFor(request: Request): readonly Stop[] {
    const context = Reflect.get(request, (this.#contextKey ??= symbolOf(request, 'context') as symbol)) as RouteContext;
    return this.#ways.get(context) ?? this.#gate(context, request.is404);
  }

  /** Each route is gated at its first request. */
  attach(): void {}

  methodOf({ raw }: Request): string {
    return raw.method as string;
  }

  pathOf({ raw: { url = '/' } }: Request): string {
    return withoutQuery(url);
  }

  isListener(listener: unknown): boolean {
    return listener === this.#root.routing;
  }

  /** Two ways in lead past the server, and both through the hooks: inject(), and a second server for "localhost". */
  standBehind(front: Front): void {
    const root = this.#root;
    root.addHook('onReady', async () => front.check());
    root.addHook('onClose', () => front.close());
    const first: Hook = (request, reply, done) => {
      const { raw } = request;
      if (front.has(raw)) return this.#begin(request, reply, done);
      const { method, url } = raw;
      // Through the server, the filters come before Fastify's rewriteUrl too.
      const sent = (raw.url = raw.originalUrl ?? url);
      front.enter(raw, reply.raw, (hasOtherHeaders) => {
        if (raw.method === method && raw.url === sent && !hasOtherHeaders) {
          raw.url = url;
          return this.#begin(request, reply, done);
        }
        // Fastify has chosen its route already, for another request than the filters judged.
        reply.hijack();
        root.routing(raw, reply.raw);
      });
    };
    this.#ownHooks.add(first);
    // `addHook` would put it after those that the app has already.
    for (const plugin of familyOf(root)) hooksOf(plugin).onRequest.unshift(first);
  }

  #begin(request: Request, reply: Reply, done: Done): void {
    const passage = passageOf(request.raw);
    if (passage?.guarded.host !== this) return done();
    passage.context = request;
    pass(passage, firstOf(this.stopsFor(request), request), request, reply, done);
  }

  /** Puts a gate among a route's hooks: before its first guard, and at the latest before its own. */
  #gate(context: RouteContext, is404: boolean): readonly Stop[] {
    const { server: plugin, config, onRequest } = context;
    const guards = ownGuardsOf(context);
    const ends = is404
      ? [notFoundStop(plugin, guards)]
      : routeStops(
          plugin,
          this.#isHeadOfGet(config) ? 'GET' : (config.method ?? '*'),
          config.url ?? '*',
          guards,
          config,
        );
    const firstGuard = onRequest.findIndex(guardOf);
    const index = Math.min(firstGuard < 0 ? Infinity : firstGuard, hooksOf(plugin).onRequest.length);
    const headers = onRequest.map((hook) => hookStop('onRequest', hook)).filter(({ role }) => role === 'headers');
    // With nothing before it, Sluice's own first hook is the gate.
    const way = index > 1 ? [hooksStop(onRequest), ...headers, ...ends] : ends;
    this.#ways.set(context, way);
    if (index > 1) onRequest.splice(index, 0, this.#gateFor(ends));
    // `reply.callNotFound()` runs no onRequest hook. Fastify's own 404 tells nothing, so an open route may give it.
    const notFound = hidden(context, '404ContextKey') as (RouteContext & { readonly handler?: Hook }) | null;
    if (notFound && !is404 && (config.url?.endsWith('*') || notFound.handler?.name !== 'basic404'))
      notFound.preHandler = [
        this.#gateFor([notFoundStop(notFound.server, ownGuardsOf(notFound))]),
        ...[notFound.preHandler ?? []].flat(),
      ];
    return way;
  }

  #gateFor(stops: readonly Stop[]): Hook {
    return (request, reply, done) => {
      const passage = passageOf(request.raw);
      if (passage?.guarded.host !== this) return done();
      pass(passage, firstOf(stops, request), request, reply, done);
    };
  }
}

function withoutEndSlash(url: string): string {
  return url.replace(/\/$/, '');
}

function ownGuardsOf(context: RouteContext): Guard[] {
  return without(guardsIn(context), guardsIn(hooksOf(context.server)));
}

/** Fastify has chosen this route, even if the method has been changed since. */
function firstOf(stops: readonly Stop[], { raw }: Request): Stop {
  return (stops.length > 1 ? stops.find((each) => takes(each, raw.method as string)) : undefined) ?? (stops[0] as Stop);
}

function pass(passage: Passage, stop: Stop, request: Request, reply: Reply, done: Done): void {
  const due = passage.reach(
    passage.placeOf(stop),
    stop.kind === 'route' ? withParams(NO_PARAMS, request.params) : NO_PARAMS,
  );
  if (due === undefined) done();
  else waitInFastify(passage, due, request, reply, done);
}

export function waitInFastify(passage: Passage, step: Step, request: Request, reply: Reply, done: Done): void {
  waitWithCallback(passage, step, {
    proceed: done,
    fail: done,
    run(hook: Hook, next) {
      const result = hook(request, reply, next);
      if (result instanceof Promise) result.then(next, next);
    },
    beforeRefusal() {
      reply.hijack();
      if (reply.raw.headersSent) return;
      for (const [name, value] of Object.entries(reply.getHeaders()))
        if (value !== undefined) reply.raw.setHeader(name, value);
    },
  });
}

export const fastify: Framework & { watch(): void } = {
  name: 'Fastify',
  hostOf(value) {
    if (!isFastify(value)) return undefined;
    // A plugin that is not encapsulated gets the root, and any other stands for it.
    const root = lineOf(value).at(-1) as Fastify;
    if (!hosts.has(root)) hosts.set(root, new FastifyHost(root));
    return hosts.get(root);
  },
  watch() {
    if (!isWatching)
      subscribe('fastify.initialization', (message) => void fastify.hostOf((message as { fastify: Fastify }).fastify));
    isWatching = true;
  },
};
