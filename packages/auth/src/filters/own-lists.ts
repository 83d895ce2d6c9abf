import { ConfigError, type Filter, type MaybePromise, type Problem } from '@sluice/core';
import { type Authenticator, nameSourcesIn } from '../contract/authenticator.js';
import type { NameSource, ReservedNames } from '../contract/names.js';
import { badOption } from '../shared/options.js';
import { hasRouteAuthenticators } from './authenticate-with.js';
import { type List, membersFor } from './authenticator-list.js';

/**
 * The lists of `authenticateWith`, as one `authenticate` filter meets them. A filter first sees a route at a request, so
 * in an app without `routeAuthenticators` that is when a list is checked and started.
 */
export class OwnLists {
  readonly #usual: List;
  readonly #reserved: ReservedNames;
  readonly #started = new WeakMap<List, Promise<void> | true>();
  #sources: readonly NameSource[] = [];
  /** Whether every app that the filter is in has `routeAuthenticators`. */
  #hasFeature: boolean | undefined;

  constructor(usual: List, reserved: ReservedNames) {
    this.#usual = usual;
    this.#reserved = reserved;
  }

  joinApp(filters: readonly Filter[]): Problem[] {
    this.#hasFeature = this.#hasFeature !== false && hasRouteAuthenticators(filters);
    this.#sources = nameSourcesIn(filters);
    return this.#reserved.learn(this.#sources);
  }

  /** Throws or rejects, at each request, if the list cannot be used. */
  prepare(list: List): MaybePromise<void> {
    if (this.#hasFeature) return;
    const started = this.#started.get(list) ?? this.#start(list);
    return started === true ? undefined : started;
  }

  /** Whether it is left to `authenticate` to run the `response` of one of its usual authenticators. */
  leavesResponse(own: List | undefined, authenticator: Authenticator): boolean {
    return own === undefined || (!this.#hasFeature && own.includes(authenticator));
  }

  #start(list: List): Promise<void> | true {
    const fresh = list.filter((each) => !this.#usual.includes(each));
    for (const each of fresh) refuseIfTooLate(each);
    const sources = [...new Set([...this.#sources, ...fresh.flatMap(({ nameSource }) => nameSource ?? [])])];
    const problems = this.#reserved.learn(sources);
    if (problems.length > 0) throw new ConfigError(problems);
    this.#sources = sources;
    const { start } = membersFor(fresh);
    const started =
      start === undefined ||
      Promise.resolve(start()).then(
        () => void this.#started.set(list, true),
        (error: unknown) => {
          // The cause may pass, so the next request tries again.
          this.#started.delete(list);
          throw error;
        },
      );
    this.#started.set(list, started);
    return started;
  }
}

/** To go on without one of these would drop a protection, such as a limit on attempts or a reserved prefix. */
function refuseIfTooLate({ scheme, response, needs, protects, nameSource }: Authenticator): void {
  if (!response && !needs?.length && !protects && !nameSource?.namePrefix) return;
  throw badOption(
    `authenticateWith: the "${scheme}" authenticator must be known before the first request. Add routeAuthenticators() to providers.`,
  );
}
