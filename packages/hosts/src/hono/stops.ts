import type { Params, Stop } from '../model/framework.js';
import { isCopy, pairCopiedGuards } from '../model/origins.js';
import { guardOf } from '../model/rules.js';
import { roleOf } from '../model/stops.js';
import { readPattern } from '../paths/patterns.js';
import { hasRest } from '../paths/shape.js';

export type Next = () => Promise<unknown>;
export type Handler = ((context: Context, next: Next) => unknown) & { readonly __COMPOSED_HANDLER?: Handler };

export interface Context {
  readonly req: { raw: Request; readonly method: string; readonly path: string; param(): Params };
  readonly env: unknown;
  /** It has a response, so `notFound` will not run. */
  readonly finalized: boolean;
  readonly executionCtx: unknown;
  /** The parameters of each stop that the request has matched. */
  [MATCHED]?: ReadonlyMap<Stop, Params>;
}

export interface Entry {
  readonly method: string;
  readonly path: string;
  readonly handler: Handler;
}

export const MATCHED: unique symbol = Symbol('matched stops');

/** Hono keeps one entry for each function. Those that were given in one call have one token here. */
export const callOf: WeakMap<Entry, object> = new WeakMap();

/** An app with an `onError` of its own wraps its functions when it is mounted. */
function written({ handler }: Entry): Handler {
  let inner = handler;
  while (inner.__COMPOSED_HANDLER) inner = inner.__COMPOSED_HANDLER;
  return inner;
}

/** Each stop, by the entry with which it begins. */
export function stopsOf(entries: readonly Entry[]): Map<Entry, Stop> {
  const rows: Entry[][] = [];
  for (const entry of entries) {
    const row = rows.at(-1);
    if (row !== undefined && continues(row, entry)) row.push(entry);
    else rows.push([entry]);
  }
  const firsts = rows.map(([first]) => first as Entry);
  const stops = rows.map(stopOf);
  const isAlone = (index: number): boolean => {
    const [guard, next] = [firsts[index] as Entry, firsts[index + 1] as Entry];
    return isCopy(guard) && (!callOf.has(guard) || callOf.get(guard) !== callOf.get(next));
  };
  pairCopiedGuards(stops, firsts, isAlone);
  return new Map(firsts.map((first, index) => [first, stops[index] as Stop]));
}

/** For an app that is older than the import of `guard`, a route ends with a handler that takes no `next`. */
function continues(row: readonly Entry[], entry: Entry): boolean {
  const last = row.at(-1) as Entry;
  if (last.method !== entry.method || last.path !== entry.path || isMounted(entry)) return false;
  return callOf.get(last) === callOf.get(entry) && (callOf.has(entry) || written(last).length > 1);
}

/** `use`, `all` and `mount` look alike, so whatever takes every method and a wildcard counts as mounted. */
function isMounted({ method, path }: Entry): boolean {
  return method === 'ALL' && readPattern(path, 'hono').some(({ shape }) => hasRest(shape));
}

function stopOf(row: readonly Entry[]): Stop {
  const [first] = row as [Entry];
  const handlers = row.map(written);
  const guards = handlers.flatMap((handler) => guardOf(handler) ?? []);
  const prefix = isMounted(first) ? /^(.*?)\/\*$/.exec(first.path)?.[1] : undefined;
  const base = {
    method: first.method === 'ALL' ? '*' : first.method,
    paths: readPattern(prefix ?? first.path, 'hono'),
    isExact: prefix === undefined,
    guards,
    match(_: string, context: Context) {
      const params = context[MATCHED]?.get(stop);
      return params && { params };
    },
  };
  const [handler] = handlers as [Handler];
  const role = handler.length === 0 ? 'handler' : roleOf(handler, 2);
  const isMiddleware =
    isMounted(first) || (first.method === 'ALL' && guards.length === 0 && row.length === 1 && role !== 'handler');
  const stop: Stop =
    guards.length === row.length
      ? { ...base, kind: 'guard' }
      : isMiddleware
        ? { ...base, kind: 'middleware', name: handler.name, role, handler }
        : { ...base, kind: 'route' };
  return stop;
}
