import type { RequestListener } from 'node:http';
import { createRequire } from 'node:module';
import { buffer } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import type { Context, Entry, Handler } from '../hono/stops.js';
import { guardOf } from '../model/rules.js';
import { readPattern } from '../paths/patterns.js';
import { hasRest } from '../paths/shape.js';
import { mayCallNext, partFor, runWithPromise } from './parts.js';
import { patch, resolveFrom } from './patching.js';
import { type Part, type Scanner, type Target, trialOf } from './scanner.js';

type Pair = readonly [Handler, Entry];
type Match = (method: string, path: string) => readonly [readonly (readonly [Pair, unknown])[], unknown?];

interface Router {
  match: Match;
  /** Of the router that chooses among others. It throws before the first match. */
  readonly activeRouter?: Router;
}

interface Hono {
  readonly routes: readonly Entry[];
  readonly router: Router;
  fetch(request: Request, env: object): Response | Promise<Response>;
  notFound(handler: () => Response): unknown;
}

/** Past this many functions, Hono's one regex for all routes is so slow that its own trie stands in. */
const MOST_FOR_REGEX = 2000;

let makeTrie: (() => Router & { add(method: string, path: string, pair: Pair): void }) | undefined;
const ADDERS = ['get', 'post', 'put', 'delete', 'options', 'patch', 'query', 'all', 'on'];

/** Each has a class of its own. */
const PRESETS = ['hono', 'hono/quick', 'hono/tiny'];

/** By their lists of routes, which a clone shares. */
const apps = new Map<Hono['routes'], Hono>();
/** What `basePath` has made of each. */
const clones = new WeakMap<Hono['routes'], Hono[]>();
/** The entries whose function was the last of its call. */
const lastOfCall = new WeakSet<Entry>();
const targetsOfRouter = new WeakMap<Router, readonly Target[]>();

function isHono(value: unknown): value is Hono {
  const { routes, basePath } = Object(value) as { routes?: unknown; basePath?: unknown };
  return Array.isArray(routes) && typeof basePath === 'function';
}

/** An app with an `onError` of its own wraps its functions when it is mounted. */
function written(handler: Handler): Handler {
  return handler.__COMPOSED_HANDLER ? written(handler.__COMPOSED_HANDLER) : handler;
}

/** Hono keeps one entry for each function, so a route is a run of entries with one method and path. */
function partsOf(all: readonly Entry[]): Map<Entry, Part> {
  const entries = all.filter(({ handler }) => guardOf(written(handler)) === undefined);
  const parts = new Map<Entry, Part>();
  let route = {};
  for (const [at, entry] of entries.entries()) {
    const [code, next] = [written(entry.handler), entries[at + 1]];
    const endsRun = lastOfCall.has(entry) || next?.method !== entry.method || next.path !== entry.path;
    // `use` and `all` look alike.
    const isMounted = entry.method === 'ALL' && !lastOfCall.has(entry) && mayCallNext(code, 2);
    const part = isMounted ? partFor(code, 2) : partFor(code, 2, route, endsRun);
    parts.set(entry, part);
    if (part.kind === 'handler') route = {};
  }
  return parts;
}

/** The matcher that lies inside Sluice's own, if that is there. */
function matcherOf({ router, routes }: Hono): Match {
  const trie = routes.length > MOST_FOR_REGEX ? makeTrie?.() : undefined;
  if (trie !== undefined) {
    for (const entry of routes) trie.add(entry.method, entry.path, [entry.handler, entry]);
    return (method, path) => trie.match(method, path);
  }
  const shared = Object.getPrototypeOf(router) as Router;
  if (!('activeRouter' in router)) {
    if (Object.getOwnPropertyDescriptor(router, 'match')?.get) return shared.match.bind(router);
    // A router assigns itself a faster `match` at its first.
    router.match('GET', '/');
    return router.match.bind(router);
  }
  try {
    void router.activeRouter;
  } catch {
    shared.match.call(router, 'GET', '/');
  }
  const active = router.activeRouter as Router;
  return (method, path) => active.match(method, path);
}

function prepare(app: Hono): readonly Target[] {
  for (const each of [app, ...(clones.get(app.routes) ?? [])]) each.notFound(() => new Response(null, { status: 404 }));
  const known = targetsOfRouter.get(app.router);
  if (known !== undefined) return known;
  const [parts, match] = [partsOf(app.routes), matcherOf(app)];
  const watched = (pair: Pair): Pair => {
    const [handler, entry] = pair;
    const part = parts.get(entry);
    if (part === undefined) return pair;
    const wrapper: Handler = (context: Context, next) =>
      runWithPromise(trialOf(context.req.raw), part, [context, context.req, context.req.raw.headers], {
        run: (own) => handler(context, own),
        next: async () => next(),
        answer: () => new Response(null),
      });
    return [wrapper, entry];
  };
  app.router.match = (method, path) => {
    const [matched, values] = match(method, path);
    return [matched.map(([pair, params]) => [watched(pair), params]), values];
  };
  const targets = [...parts].flatMap(([entry, part]): Target[] => {
    if (part.route !== undefined && part.kind !== 'handler') return [];
    const isMounted = part.route === undefined;
    const method = isMounted ? 'USE' : entry.method === 'ALL' ? '*' : entry.method;
    const whole = readPattern(entry.path, 'hono');
    const paths =
      isMounted && whole.some(({ shape }) => hasRest(shape))
        ? readPattern(entry.path.replace(/\/?\*$/, ''), 'hono')
        : whole;
    const takes = (path: string): boolean =>
      match(entry.method === 'ALL' ? 'GET' : entry.method, path)[0].some(([pair]) => pair[1] === entry);
    return [{ method, paths, part, takes }];
  });
  targetsOfRouter.set(app.router, targets);
  return targets;
}

function listenerOf(app: Hono): RequestListener {
  const answer = async (...[incoming, outgoing]: Parameters<RequestListener>): Promise<void> => {
    const { method = 'GET', url = '/', headers } = incoming;
    const body = await buffer(incoming);
    const init = { method, headers: headers as Record<string, string>, body: body.length > 0 ? body : null };
    const response = await app.fetch(new Request(`http://${headers.host}${url}`, init), { incoming, outgoing });
    outgoing.writeHead(response.status, [...response.headers].flat()).end(Buffer.from(await response.arrayBuffer()));
  };
  return (incoming, outgoing) =>
    void answer(incoming, outgoing).catch(() => outgoing.headersSent || outgoing.writeHead(500).end());
}

/** Two calls for one path leave the same entries as one call with two functions. */
function noteCalls(app: Hono): void {
  for (const name of ADDERS)
    patch<unknown, unknown[]>(app, name, (add) => (...args) => {
      const before = app.routes.length;
      const result = add.apply(app, args);
      for (const entry of app.routes.slice(before)) if (entry.handler === args.at(-1)) lastOfCall.add(entry);
      return result;
    });
}

/** Nothing leads from a server to its app, so each app is noted as it is made. */
function watchClass(App: { readonly prototype: object }): void {
  const Base = Object.getPrototypeOf(App) as new (options: unknown) => Hono;
  class Noted extends Base {
    constructor(options: unknown) {
      super(options);
      apps.set(this.routes, this);
      noteCalls(this);
    }
  }
  Object.setPrototypeOf(App, Noted);
  // A clone is of the base class, so `Noted` does not see it.
  patch<Hono, [string]>(
    App.prototype,
    'basePath',
    (basePath) =>
      function (path) {
        const clone = basePath.call(this, path) as Hono;
        noteCalls(clone);
        clones
          .set(this.routes, clones.get(this.routes) ?? [])
          .get(this.routes)
          ?.push(clone);
        return clone;
      },
  );
  patch<Hono, [string, Hono]>(
    App.prototype,
    'route',
    (route) =>
      function (path, inner) {
        if (inner.routes !== this.routes) apps.delete(inner.routes);
        const [before, originals] = [this.routes.length, [...inner.routes]];
        const result = route.call(this, path, inner);
        for (const [at, copy] of this.routes.slice(before).entries())
          if (lastOfCall.has(originals[at] as Entry)) lastOfCall.add(copy);
        return result;
      },
  );
}

export const hono: Scanner = {
  name: 'Hono',
  async watch(file) {
    for (const path of PRESETS.flatMap((name) => resolveFrom(file, name) ?? [])) {
      makeTrie ??= () => new (createRequire(file)('hono/router/trie-router').TrieRouter)();
      // Its build for `import` is another class.
      const forImport = path.replace(/([\\/])cjs[\\/](?=(?:preset[\\/])?[^\\/]+$)/, '$1');
      watchClass((await import(pathToFileURL(forImport).href)).Hono);
      if (forImport !== path) watchClass(createRequire(file)(path).Hono);
    }
  },
  made: () => [...apps.values()],
  rigOf(value) {
    if (!isHono(value)) return undefined;
    // A middleware may call another app.
    for (const app of apps.values()) prepare(app);
    const targets = prepare(value);
    return { targets: () => targets, listener: listenerOf(value) };
  },
};
