import type { Framework, Host, Params, Stop } from '../model/framework.js';
import { waitWithPromise } from '../model/gates.js';
import { type Passage, passageOf } from '../model/passage.js';
import type { Step } from '../model/step.js';
import { NOT_FOUND } from '../model/stops.js';
import { decoded } from '../paths/shape.js';
import { type Context, type Entry, type Handler, MATCHED, type Next, stopsOf } from './stops.js';

type Matched = readonly [readonly [Handler, Entry], Readonly<Record<string, string | number>>];
/** With a list of values, a parameter is an index into it. */
type Result = readonly [readonly Matched[], (readonly string[])?];

interface Router {
  match(method: string, path: string): Result;
}

const PASSAGE: unique symbol = Symbol('passage');
/** Stands for the `notFound` handler, which runs when the last match passes a request on. */
const END: Entry = { method: 'ALL', path: '/*', handler: (_, next) => next() };
const hosts = new WeakMap<Router, HonoHost>();

class HonoHost implements Host<Context> {
  readonly notExamined: readonly string[] = ["Hono's notFound handler, which it keeps private"];
  /** Gives a request that came around Sluice to Sluice. */
  enter: ((request: Request, ...rest: unknown[]) => Promise<Response> | undefined) | undefined = undefined;
  readonly #router: Router;
  readonly #entries: readonly Entry[];
  readonly #gated = new WeakMap<Entry, Matched[0]>();
  readonly #gatedAsLast = new WeakMap<Entry, Matched[0]>();
  #stops = new Map<Entry, Stop>();
  #count = 0;
  #match: Router['match'] | undefined = undefined;

  private constructor(router: Router, entries: readonly Entry[]) {
    this.#router = router;
    this.#entries = entries;
  }

  /** `entries` is the list that grows as routes are added. */
  static of(router: Router, entries: readonly Entry[]): HonoHost {
    const host = hosts.get(router) ?? new HonoHost(router, entries);
    hosts.set(router, host);
    return host;
  }

  get #byEntry(): ReadonlyMap<Entry, Stop> {
    if (this.#count !== this.#entries.length)
      [this.#count, this.#stops] = [this.#entries.length, stopsOf(this.#entries)];
    return this.#stops;
  }

  stops(): readonly Stop[] {
    return [...this.#byEntry.values()];
  }

  stopsFor(context: Context): readonly Stop[] {
    const { method, path } = context.req;
    const [matched, values] = (this.#match as Router['match'])(method === 'HEAD' ? 'GET' : method, path);
    const found = new Map<Stop, Params>();
    for (const [[, entry], given] of matched) {
      const stop = this.#byEntry.get(entry);
      const params: Record<string, string> = {};
      for (const name in given) {
        const value = values === undefined ? given[name] : values[given[name] as number];
        if (value !== undefined) params[name] = decoded(value as string);
      }
      if (stop !== undefined) found.set(stop, params);
    }
    context[MATCHED] = found;
    return [...found.keys()];
  }

  /** As an accessor, because a router assigns itself a faster `match` at its first. */
  attach(): void {
    if (this.#match !== undefined) return;
    const router = this.#router;
    let match = Reflect.get(router, 'match');
    this.#match = (method, path) => match.call(router, method, path);
    const gated: Router['match'] = (method, path) => {
      const [matched, values] = match.call(router, method, path);
      if (matched.length === 0) return [[[this.#gate([END.handler, END]), {}]], values];
      const last = matched.length - 1;
      return [
        matched.map(([pair, params], at) => [at < last ? this.#gate(pair) : this.#gateLast(pair), params]),
        values,
      ];
    };
    // A router that calls its own `match` again must not gate twice.
    let depth = 0;
    const outer: Router['match'] = (method, path) => {
      depth++;
      try {
        return gated(method, path);
      } finally {
        depth--;
      }
    };
    Object.defineProperty(router, 'match', {
      configurable: true,
      get: () => (depth > 0 ? match : outer),
      set: (faster: Router['match']) => {
        match = faster;
      },
    });
  }

  methodOf({ req }: Context): string {
    return req.method;
  }

  /** Hono has decoded it, and these would be refused as they are. */
  pathOf({ req }: Context): string {
    return req.path.replace(/[\\\p{Cc}]/gu, encodeURIComponent);
  }

  /** Not by one more match, which would show in the `matchedRoutes` that loggers read. */
  #gateLast(matched: Matched[0]): Matched[0] {
    const known = this.#gatedAsLast.get(matched[1]);
    if (known !== undefined) return known;
    const [[gate, entry], [end]] = [this.#gate(matched), this.#gate([END.handler, END])];
    const last: Handler = (context, next) =>
      gate(context, () => (context.finalized ? next() : keepResponse(context, end(context, next))));
    const pair = [last, entry] as const;
    this.#gatedAsLast.set(entry, pair);
    return pair;
  }

  #gate([handler, entry]: Matched[0]): Matched[0] {
    const known = this.#gated.get(entry);
    if (known !== undefined) return known;
    const stop = entry === END ? NOT_FOUND : this.#byEntry.get(entry);
    const gate: Handler = (context, next) => {
      const passage = passageIn(context);
      if (passage?.guarded.host !== this)
        return this.enter?.(context.req.raw, context.env, executionOf(context)) ?? handler(context, next);
      if (stop === undefined) return handler(context, next);
      passage.context = context;
      if (stop.kind === 'guard') {
        passage.passGuard(stop, context.req.param());
        return handler(context, next);
      }
      const place = passage.placeOf(stop);
      const due = passage.reach(place, context.req.param());
      const then: Next = place.isOpened ? () => (passage.leave(), next()) : next;
      return due === undefined
        ? handler(context, then)
        : waitInHono(passage, due, context, () => handler(context, then));
    };
    const pair = [gate, entry] as const;
    this.#gated.set(entry, pair);
    return pair;
  }

  requestOf({ req }: Context): Request {
    return req.raw;
  }

  setRequest({ req }: Context, request: Request): void {
    req.raw = request;
  }
}

/** It is kept on the context, for a middleware may put another Request there. */
export function passageIn(context: Context & { [PASSAGE]?: Passage }): Passage | undefined {
  return (context[PASSAGE] ??= passageOf(context.req.raw));
}

function executionOf(context: Context): unknown {
  try {
    return context.executionCtx;
  } catch {
    // Hono throws where the runtime has none.
    return undefined;
  }
}

export function waitInHono(passage: Passage, step: Step, context: Context, proceed: () => unknown): Promise<unknown> {
  return waitWithPromise(passage, step, {
    proceed,
    run: (middleware: Handler, next) => middleware(context, () => keepResponse(context, next())),
    refuse: (send) => send(),
  });
}

/** Hono's own `next` leaves the response on the context, and gives nothing. */
async function keepResponse(context: Context & { res?: unknown }, result: unknown): Promise<void> {
  const response = await result;
  if (response instanceof Response) context.res = response;
}

export const hono: Framework = {
  name: 'Hono',
  hostOf(value) {
    const app = Object(value) as { routes?: Entry[]; router: Router; basePath?: unknown };
    return Array.isArray(app.routes) && typeof app.basePath === 'function'
      ? HonoHost.of(app.router, app.routes)
      : undefined;
  },
};
