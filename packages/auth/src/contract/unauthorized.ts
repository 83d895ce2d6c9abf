import { type HttpError, type Key, key, type RequestContext, type RouteInfo } from '@sluice/core';
import { refusal } from '@sluice/core/http';
import type { Authenticator, ScopeChallenge } from './authenticator.js';

/** With the route, for a host's request may reach a second one, which takes other credentials. */
const Tried = key<{ readonly route: RouteInfo; readonly list: readonly Authenticator[] }>('authenticators tried');

/** The authenticators that found no credentials in an anonymous request, on its present route. */
export function triedFor(request: RequestContext): readonly Authenticator[] {
  const tried = request.get(Tried);
  return tried?.route === request.route ? tried.list : [];
}

export function addTried(request: RequestContext, list: readonly Authenticator[]): void {
  const before = triedFor(request);
  request.set(Tried, { route: request.route, list: before.length === 0 ? list : [...before, ...list] });
}

/** That of the authenticator which found the caller, if it has its own. */
export const OwnScopeChallenge: Key<ScopeChallenge | undefined> = key('scope challenge');

export function unauthorized(detail: string, challenges: readonly (string | undefined)[]): HttpError {
  const distinct = [...new Set(challenges.filter((challenge) => challenge !== undefined))];
  // MCP clients look for the resource's metadata in the first challenge only.
  const rank = (challenge: string): number => (challenge.includes('resource_metadata=') ? 0 : 1);
  distinct.sort((a, b) => rank(a) - rank(b));
  // A 401 must have a challenge (RFC 9110 §15.5.2), even where no authenticator names one.
  return refusal(401, detail, { 'www-authenticate': distinct.join(', ') || 'Custom' });
}
