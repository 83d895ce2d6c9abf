// Why a request did not come to a handler, as far as that request shows.

import { exampleFor, passageOf } from '@sluice/hosts';
import type { Part } from '@sluice/hosts/scan';
import type { Attempt } from './attempt.js';
import { CIRCUMSTANCE, CSRF, IDENTITY, KEPT } from './reads.js';

/**
 * - `identity`: for who the caller is.
 * - `formality`: for something that any caller can put right, as a CSRF token.
 * - `doubt`: a redirect or a 403, which may be either.
 * - `other`: any other answer.
 * - `failure`: an error, or no answer.
 */
export type Cause = 'identity' | 'formality' | 'doubt' | 'other' | 'failure';

export interface Stop {
  /** Or else what stands in front of the host's own functions. */
  readonly part: Part | 'Sluice' | 'the host';
  readonly status: number | null;
  readonly cause: Cause;
  /** The answer does. That proves nothing, for so does a login form. */
  readonly mentionsCsrf?: boolean;
}

/** How Sluice's ready-made filters word the 403s that are not for who calls. */
const NOT_FOR_WHO = /https|origin/i;

/** The part whose error the host has recovered from, by going on to something else than `wanted`, such as its 404. */
export function divertedBy({ failed, end }: Attempt, wanted: Part): Part | undefined {
  return end !== undefined && end !== wanted ? failed : undefined;
}

export function stopOf(attempt: Attempt, path: string, wanted: Part): Stop {
  const { answer, current } = attempt;
  const diverter = divertedBy(attempt, wanted);
  if (diverter !== undefined) return { part: diverter, status: null, cause: 'other' };
  const part = isBySluice(attempt) ? 'Sluice' : (current ?? 'the host');
  if (answer === undefined) return { part, status: null, cause: 'failure' };
  const error = Object(attempt.error) as { status?: unknown; statusCode?: unknown; message?: unknown; code?: unknown };
  const status = answer.status;
  // An error handler may answer a 401 with a redirect, or a 500.
  const statuses = [status, error.status, error.statusCode];
  const thrown = [error.message, error.code].filter((each) => typeof each === 'string').join(' ');
  const said = `${thrown} ${answer.text}`;
  const mentionsCsrf = status >= 400 && CSRF.test(said);
  const is401 = statuses.includes(401);
  const hasThrownCsrf = CSRF.test(thrown) && error.status !== 401 && error.statusCode !== 401;
  // Sluice has withheld this function's answer. The route may have another chain, so what counts is the next request.
  if (current !== undefined && current !== wanted && attempt.request && passageOf(attempt.request)?.isJudging)
    return { part: current, status, cause: hasThrownCsrf ? 'formality' : 'other', mentionsCsrf };
  // What Sluice or the host has read cannot be watched, so their words must do.
  const isCsrf = mentionsCsrf && (part === 'the host' || (!is401 && (part === 'Sluice' || hasThrownCsrf)));
  const cause = (): Cause => {
    if (statuses.includes(429) || isCsrf) return 'formality';
    if (is401) return part === 'the host' && status >= 500 ? 'failure' : 'identity';
    if (current?.kind === 'validator' && status >= 400 && status < 500) return 'formality';
    if (isRedirect(status) && answer.headers.location === `https://localhost${path}`) return 'formality';
    if (isRedirect(status) && leadsToItself(answer.headers.location, path)) return 'other';
    if (!isRedirect(status) && !statuses.includes(403)) return status >= 500 ? 'failure' : 'other';
    const isGuarded = part === 'Sluice' && hasGuards(attempt) && !NOT_FOR_WHO.test(said.replace(/"type":"[^"]*"/, ''));
    return isGuarded ? 'identity' : 'doubt';
  };
  return { part, status, cause: cause(), mentionsCsrf };
}

function hasRead(reads: ReadonlySet<string>, pattern: RegExp): boolean {
  return [...reads].some((name) => pattern.test(name));
}

/** By what the function has read before it answered. */
export function causeByReads({ cause, status, mentionsCsrf }: Stop, reads: ReadonlySet<string>): Cause {
  const [isCsrf, isIdentity] = [hasRead(reads, CSRF), hasRead(reads, IDENTITY)];
  // With both, neither, or a user and where the request comes from, it may be a CSRF check as well as a guard.
  if (mentionsCsrf && (isCsrf === isIdentity || (isIdentity && hasRead(reads, CIRCUMSTANCE)))) return 'other';
  if (cause === 'identity') return causeOf401(reads, Number(status));
  if (isCsrf) return isIdentity ? 'other' : 'formality';
  if (cause !== 'doubt') return cause;
  if (hasRead(reads, CIRCUMSTANCE)) return 'other';
  return isIdentity ? 'identity' : 'doubt';
}

/** A 401 is taken at its word, unless the reads show another ground. Behind a 5xx it may be some other service's. */
function causeOf401(reads: ReadonlySet<string>, status: number): Cause {
  if (hasRead(reads, IDENTITY)) return 'identity';
  const readsCookie = reads.has('cookie') || reads.has(KEPT);
  if (hasRead(reads, CSRF)) return readsCookie ? 'other' : 'formality';
  if (reads.has('cookie') || (readsCookie && status < 500)) return 'identity';
  if (status >= 500) return 'failure';
  return hasRead(reads, CIRCUMSTANCE) ? 'doubt' : 'identity';
}

function isRedirect(status: number): boolean {
  return status >= 300 && status < 400;
}

/** As for another host name, a language or a slash at the end. */
function leadsToItself(location: string | undefined, path: string): boolean {
  const bare = (text: string): string =>
    text
      .replace(/^(?:\w+:)?\/\/[^/]*|[?#].*/gs, '')
      .replace(/\/$/, '')
      .toLowerCase();
  const [to, from] = [bare(location ?? path), bare(path)];
  return to === from || (from !== '' && to.endsWith(from));
}

function isBySluice({ request, error, current, answer }: Attempt): boolean {
  const passage = request && passageOf(request);
  if ((error as Error | undefined)?.name === 'Refusal') return true;
  if (passage !== undefined && !passage.isAtWork) return true;
  return current === undefined && answer?.headers['content-type']?.startsWith('application/problem+json') === true;
}

/** Whether a filter says by its `guards` that it guards this request's route. */
function hasGuards({ request }: Attempt): boolean {
  const passage = request && passageOf(request);
  const place = passage?.route ?? (passage?.context === undefined ? undefined : passage.way.route?.place);
  const shape = place?.shapes[0];
  if (passage === undefined || place === undefined || shape === undefined) return false;
  const { filters } = passage.guarded.app.hostRoutes.describe(exampleFor({ place, shape }));
  return filters.some(({ guards }) => guards);
}
