import type { EnforcedPolicy, RoutePlan } from '../build/plan.js';
import { type HttpError, isHttpError } from '../http/error.js';
import type { WouldRefuse } from '../api/contexts.js';
import type { Match, Miss, Router } from '../routing/router.js';
import { ENGINE } from './response.js';

type Matched = Match<RoutePlan> | Miss;

/** What a waiver needs of its request. */
interface Waivable {
  recordRefusal(refused: WouldRefuse | undefined, earlier: WouldRefuse | undefined): void;
}

/** Reports those of Sluice's own refusals of one request that would protect nothing but report-only filters (R19). */
export class Waiver {
  readonly #request: Waivable;
  readonly #enforced: EnforcedPolicy;
  /** Only the first counts, for that would have ended the request. */
  #first: WouldRefuse | undefined = undefined;

  constructor(request: Waivable, enforced: EnforcedPolicy) {
    this.#request = request;
    this.#enforced = enforced;
  }

  /** Where the strict router refuses to answer, asks the lenient one. */
  ask<T>(question: (router: Router<RoutePlan>) => T): T {
    try {
      return question(this.#enforced.strict);
    } catch (refusal) {
      const answer = question(this.#enforced.lenient);
      this.report(refusal);
      return answer;
    }
  }

  /** The same for a match. A route that the app answers itself keeps its refusals. */
  match(matchBy: (router: Router<RoutePlan>) => Matched): Matched {
    const attempt = (router: Router<RoutePlan>): Matched => {
      try {
        return matchBy(router);
      } catch (error) {
        return { route: undefined, error: error as HttpError, allow: undefined };
      }
    };
    const first = attempt(this.#enforced.strict);
    if (first.route !== undefined) return first;
    const second = attempt(this.#enforced.lenient);
    if (!second.route?.passesOn) return first;
    // With no error, Sluice would have answered an OPTIONS itself.
    this.report(first.error, first.error === undefined ? 204 : undefined);
    return second;
  }

  /** For a refusal of something that a host might take for any route. True if it is only reported. */
  waiveAnywhere(refusal: unknown): boolean {
    if (this.#enforced.isNothing) this.report(refusal);
    return this.#enforced.isNothing;
  }

  /** `otherwise` is the status of an answer that is no HttpError. */
  report(error: unknown, otherwise = 500): void {
    if (this.#first !== undefined) return;
    const status = error instanceof Error && isHttpError(error) ? error.status : otherwise;
    this.#first = { filter: ENGINE, status, ...(error !== undefined && { error }) };
    this.#request.recordRefusal(this.#first, undefined);
  }

  /** Takes back what was reported, and gives it. */
  withdraw(): WouldRefuse | undefined {
    this.#request.recordRefusal(undefined, this.#first);
    return this.#first;
  }
}
