// What lies ahead of a request, by the host's own matchers. The host may yet change its path, so this only decides how
// early a chain can run. Each route is judged again when the request is really there.

import { stopsFitting } from './fitting.js';
import type { Params, Stop } from './framework.js';
import type { Place } from './place.js';
import type { Scope } from './scope.js';
import type { SkippedGuards } from './skipped.js';
import { type Step, stepAt, withGuardParams } from './step.js';
import { MAX_DEPTH, NO_PARAMS, takes, withParams } from './stops.js';

export class Way {
  /** The first route. */
  route: Step | undefined = undefined;
  /** The first middleware before it that a guard has opened. */
  opened: Step | undefined = undefined;
  /** The last middleware that a guard reaches, up to one that passes nothing on. */
  guardedMiddleware: Place | undefined = undefined;
  /** Whether middleware that loads a session comes before the route. */
  hasSession = false;
  /** Whether middleware at a prefix or behind a guard, or one that loads a session, comes before it. */
  needsSession = false;
  /** The `headers` middleware before it. */
  readonly headers: unknown[] = [];
  readonly #method: string;
  readonly #path: string;
  readonly #context: never;
  readonly #skipped: SkippedGuards;
  #ofGuards: Map<Stop, Params> | undefined = undefined;
  /** Nothing counts until this has been passed. */
  #after: Stop | undefined;

  constructor(
    stops: readonly Stop[],
    { root, skipped }: { readonly root: Scope; readonly skipped: SkippedGuards },
    method: string,
    path: string,
    context: unknown,
    after: Stop | undefined,
  ) {
    this.#method = method;
    this.#path = path;
    this.#context = context as never;
    this.#skipped = skipped;
    this.#after = after;
    this.#walk(stops, root, NO_PARAMS, path, 0);
  }

  #walk(stops: readonly Stop[], start: Scope, outer: Params, path: string, depth: number): boolean {
    let scope = start;
    for (const stop of stopsFitting(stops, path, this.#after)) {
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
      const params = withParams(outer, match.params);
      if (stop.kind === 'guard') {
        scope = scope.behind(stop, match.paths);
        this.#ofGuards = withGuardParams(this.#ofGuards, stop, params);
        continue;
      }
      if (stop.kind === 'router') {
        const inner = depth < MAX_DEPTH ? (stop.stops?.() ?? []) : [];
        if (this.#walk(inner, scope.inside(stop, match.paths), params, match.rest ?? path, depth + 1)) return true;
        continue;
      }
      const place = this.#skipped.behind(scope.place(stop, match.paths), this.#method, this.#path);
      if (place.isRoute) {
        this.route = stepAt(place, params, this.#ofGuards);
        return true;
      }
      if (place.rules.length > 0 && !stop.isForErrors && this.guardedMiddleware?.stop.role !== 'handler')
        this.guardedMiddleware = place;
      this.hasSession ||= stop.role === 'session';
      if (stop.role === 'headers') this.headers.push(stop.handler);
      else if (place.isOpen) this.opened ??= stepAt(place, params, this.#ofGuards);
      else this.needsSession ||= !place.isEverywhere || place.isBehindGuard || stop.role === 'session';
    }
    return false;
  }
}
