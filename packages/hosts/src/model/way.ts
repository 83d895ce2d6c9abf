// What lies ahead of a request, by the host's own matchers. The host may yet change its path, so this only decides how
// early a chain can run. Each route is judged again when the request is really there.

import type { Params, Stop } from './framework.js';
import type { Place } from './place.js';
import type { Scope } from './scope.js';
import { NO_PARAMS, withParams } from './stops.js';

/** A request at a place. */
export interface Step {
  readonly place: Place;
  readonly params: Params;
}

/** Of routers in routers, which a router that is mounted in itself has no end of. */
export const MAX_DEPTH = 32;

export class Way {
  /** The first route. */
  route: Step | undefined = undefined;
  /** The first middleware before it that a guard has opened. */
  opened: Step | undefined = undefined;
  /** Whether middleware at a prefix or behind a guard, or one that loads a session, comes before it. */
  needsSession = false;
  /** The `headers` middleware before it. */
  readonly headers: unknown[] = [];
  readonly #method: string;
  readonly #context: never;
  /** Nothing counts until this has been passed. */
  #after: Stop | undefined;

  constructor(
    stops: readonly Stop[],
    root: Scope,
    method: string,
    path: string,
    context: unknown,
    after: Stop | undefined,
  ) {
    this.#method = method;
    this.#context = context as never;
    this.#after = after;
    this.#walk(stops, root, NO_PARAMS, path, 0);
  }

  #walk(stops: readonly Stop[], start: Scope, outer: Params, path: string, depth: number): boolean {
    let scope = start;
    for (const stop of stops) {
      const isLast = stop === this.#after;
      const counts = this.#after === undefined;
      if (isLast) this.#after = undefined;
      if (
        stop.isAheadOfApp ||
        !takes(stop, this.#method) ||
        (!counts && stop.kind !== 'guard' && stop.kind !== 'router')
      )
        continue;
      const match = stop.match(path, this.#context);
      if (match === undefined) continue;
      if (stop.kind === 'guard') {
        scope = scope.behind(stop, match.paths);
        continue;
      }
      const params = withParams(outer, match.params);
      if (stop.kind === 'router') {
        const inner = depth < MAX_DEPTH ? (stop.stops?.() ?? []) : [];
        if (this.#walk(inner, scope.inside(stop, match.paths), params, match.rest ?? path, depth + 1)) return true;
        continue;
      }
      const place = scope.place(stop, match.paths);
      if (place.isRoute) {
        this.route = { place, params };
        return true;
      }
      if (stop.role === 'headers') this.headers.push(stop.handler);
      else if (place.isOpen) this.opened ??= { place, params };
      else this.needsSession ||= !place.isEverywhere || place.isBehindGuard || stop.role === 'session';
    }
    return false;
  }
}

/** A GET route answers HEAD too. */
export function takes({ method }: Stop, asked: string): boolean {
  return method === '*' || method === asked || (asked === 'HEAD' && method === 'GET');
}
