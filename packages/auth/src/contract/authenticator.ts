import {
  andThen,
  type Filter,
  type Key,
  type MaybePromise,
  type Policy,
  type RequestContext,
  type RequestView,
  type ResponseContext,
} from '@sluice/core';
import type { Identity, Lookup } from './identity.js';
import type { NameSource } from './names.js';
import type { ProtectedResource } from './protected-resource.js';

/** Wrong credentials, with a reason. */
export interface Refusal {
  /** The 401's `detail`, which the caller sees. */
  readonly refused: string;
  /** Sent in place of the authenticator's usual challenge. */
  readonly challenge?: string;
}

/**
 * What an authenticator found: who is calling; `false` or a `Refusal` for wrong credentials, which is a 401; or
 * `undefined` or `null` when the request has no credentials of its kind, and the next authenticator is asked. Anything
 * else is a 500.
 */
export type Verdict = Identity | Refusal | false | undefined | null;

/** The simplest authenticator. Its scheme is 'custom'. */
export type AuthenticatorFunction = (request: RequestContext) => MaybePromise<Verdict>;

/** One way to find out who is calling. It is all in these fields, so `{ ...bearer(options), authenticate }` wraps one. */
export interface Authenticator {
  /** Becomes `Principal.scheme`. Credentials that one authenticator refuses are offered to later ones of its scheme. */
  readonly scheme: string;
  /** What a 401 says of this scheme in `WWW-Authenticate`. */
  readonly challenge?: string;
  /** Reads and checks the request's credentials. */
  readonly authenticate: AuthenticatorFunction;
  /** What a 403 for missing scopes says there. Default: `Bearer error="insufficient_scope"`, with the scopes. */
  readonly scopeChallenge?: ScopeChallenge | undefined;
  /**
   * Where its names come from. Without this they are compared with no others. `authenticate` adds the prefix, so a
   * wrapper sees bare names and must keep this field.
   */
  readonly nameSource?: NameSource | undefined;
  /** The API whose metadata (RFC 9728) `authenticate` serves for it. */
  readonly protects?: ProtectedResource | undefined;
  /** Keys that it reads. The filter that asks it then `needs` them. */
  readonly needs?: readonly Key<unknown>[] | undefined;
  /** Runs on every response of the routes that it is listed for, whoever was calling. */
  readonly response?: ((request: RequestView, response: ResponseContext) => unknown) | undefined;
  /** Runs when the app starts. A throw stops the start. */
  readonly start?: (() => MaybePromise<void>) | undefined;
  /** Its settings and its `contract`, for audits such as `sluice diff`. Leave secrets out. */
  readonly describePolicy?: (() => Policy) | undefined;
}

export type ScopeChallenge = (needed: readonly string[]) => string;

/** Where an `authenticate` filter keeps its list. */
export const LISTED: unique symbol = Symbol('authenticators');

export function authenticatorsIn(filters: readonly Filter[]): Authenticator[] {
  return filters.flatMap((filter) => (filter as { [LISTED]?: readonly Authenticator[] })[LISTED] ?? []);
}

/** A filter may be a source by itself, as a login's is. */
export function nameSourcesIn(filters: readonly Filter[]): NameSource[] {
  const all = [...authenticatorsIn(filters), ...(filters as readonly Partial<Authenticator>[])];
  return [...new Set(all.flatMap(({ nameSource }) => nameSource ?? []))];
}

export function isRefusal(found: object): found is Refusal {
  return typeof (found as Partial<Refusal>).refused === 'string';
}

/** A lookup is asked only about credentials that are there, so finding nobody means that they are wrong. */
export function orRefuse(found: MaybePromise<Lookup>, refusal: Refusal): MaybePromise<Verdict> {
  return andThen(found, (identity) => identity || refusal);
}

/** The credentials in an Authorization header of this scheme, given in lower case, or undefined for any other header. */
export function credentialsIn(header: string | undefined, scheme: string): string | undefined {
  if (header === undefined) return undefined;
  const separator = header[scheme.length];
  if (separator !== undefined && separator !== ' ' && separator !== '\t') return undefined;
  return header.slice(0, scheme.length).toLowerCase() === scheme ? header.slice(scheme.length).trim() : undefined;
}
