// What `bearer` and `introspect` have in common: all but the way in which a token is verified.

import {
  andThen,
  type MaybePromise,
  type Policy,
  type RequestContext,
  type RequestView,
  toPrincipal,
} from '@sluice/core';
import { is } from '@sluice/core/options';
import { ADMISSION_RULES, type AdmissionOptions, admission } from '../contract/admission.js';
import { type Authenticator, isRefusal, type Refusal, type Verdict } from '../contract/authenticator.js';
import { BEARER, TokenChallenges } from '../contract/challenges.js';
import { deepFreeze, type Identity, type Lookup } from '../contract/identity.js';
import { describeNames, NAME_RULES, type NameOptions, type NameSource } from '../contract/names.js';
import { metadataUrlOf } from '../contract/protected-resource.js';
import { aScope, aToken, badOption, type Rules } from '../shared/options.js';
import { isSafeUrl, parseUrl } from '../shared/urls.js';
import { CLAIM_RULES, type ClaimOptions, type Claims, claimReader, describeClaims, holdsAny } from './claims.js';

/** How an access token arrives, and what its claims mean. */
export interface AccessTokenOptions extends ClaimOptions, NameOptions, AdmissionOptions {
  /** Accepts a token that is bound to a key (`cnf`), where a proxy has checked the proof of that key. Default: false. */
  readonly allowBoundTokens?: boolean;
  /** The claim that must hold `audience`, such as Cognito's 'client_id'. Default: 'aud'. */
  readonly audienceClaim?: string;
  /**
   * Finds who a valid token stands for, in place of `nameClaim` and `rolesClaim`. It is asked on every request, and
   * nobody is a 401. The claims that it returns are added to the token's.
   */
  readonly identify?: (claims: Claims, request: RequestView) => MaybePromise<Lookup | Refusal>;
  /** The word before the token in the Authorization header. In lower case it is `Principal.scheme`. Default: 'Bearer'. */
  readonly scheme?: string;
  /** This API's public address. Its metadata (RFC 9728) is served and named in challenges, which MCP clients need. */
  readonly resource?: string;
  /** The scopes that the metadata of `resource` tells clients to ask for. Default: none. */
  readonly scopesSupported?: readonly string[];
}

export const ACCESS_TOKEN_RULES: Rules = {
  audienceClaim: is.string,
  ...CLAIM_RULES,
  ...NAME_RULES,
  ...ADMISSION_RULES,
  allowBoundTokens: is.boolean,
  identify: is.function,
  scheme: aToken,
  resource: {
    wanted: "an https URL with no query, fragment or escape, such as 'https://api.example.com/mcp'",
    test: (value) => isSafeUrl(value) && !/[?#%"]/.test((parseUrl(value) as URL).href),
  },
  scopesSupported: is.listOf(aScope),
};

/** A token that has passed every check whose answer can be remembered. Requests share it, so its parts are frozen. */
export interface Accepted {
  readonly claims: Claims;
  /** Undefined where `identify` finds it. */
  readonly identity: Identity | undefined;
}

export interface AccessTokens {
  /** In lower case. */
  readonly scheme: string;
  readonly challenges: TokenChallenges;
  /** Checks the audience and the name of a token that is the issuer's, and in force. */
  accept(claims: Claims): Accepted | Refusal;
  /** Who is calling with a checked token. */
  verdictOn(checked: Accepted | Refusal, request: RequestContext): MaybePromise<Verdict>;
  /** Completes an authenticator with what these options decide. */
  authenticator(own: Pick<Authenticator, 'authenticate' | 'start'>, describeOwn: () => Policy): Authenticator;
}

interface Settings extends AccessTokenOptions {
  readonly issuer?: string | false | undefined;
  readonly audience: string | readonly string[] | false;
}

const ENTRA = /^https:\/\/(login\.microsoftonline\.(com|us)|sts\.windows\.net|[\w-]+\.ciamlogin\.com)\//;

/** `source` says where its names come from. It is `false` for the app's own tokens, which hold the app's own names. */
export function accessTokens(owner: string, options: Settings, source: string | false): AccessTokens {
  refuseContradictions(owner, options);
  const { issuer, audience, audienceClaim = 'aud', identify, resource, scopesSupported = [] } = options;
  const { scheme: word = 'Bearer', nameClaim = 'sub', allowBoundTokens = false, admit } = options;
  const scheme = word.toLowerCase();
  const audiences = audience === false ? undefined : [audience].flat();
  const isUsual = word === 'Bearer' && resource === undefined;
  const challenges = isUsual ? BEARER : new TokenChallenges(word, resource && metadataUrlOf(resource).href);
  const readClaims = claimReader(options);
  const { admits, policy: admissionPolicy } = admission(owner, issuer, admit, { identify });
  // Entra gives any app of a tenant a token for any API there, unless that API requires assignment.
  const needsGrant = admit === undefined && ENTRA.test(String(issuer));
  const { namePrefix, sameUsers = source === false } = options;
  const kind = identify === undefined ? nameClaim : undefined;
  const nameSource: NameSource = { owner, issuer: source || undefined, kind, namePrefix, sameUsers };
  const unwelcome = challenges.invalidToken("The token's owner is not accepted here.");

  function admitted(identity: Identity, request: RequestView): MaybePromise<Verdict> {
    if (typeof admit !== 'function') return identity;
    return andThen(admits(identity, request), (isAdmitted) => (isAdmitted ? identity : unwelcome));
  }

  function completed(found: Lookup | Refusal, claims: Claims, request: RequestView): MaybePromise<Verdict> {
    if (!found) return unwelcome;
    if (isRefusal(found)) return { ...challenges.invalidToken(found.refused), ...found };
    const principal = toPrincipal(found, scheme);
    return admitted({ ...principal, claims: { ...claims, ...principal.claims } }, request);
  }

  return {
    scheme,
    challenges,
    accept(claims) {
      if (audiences !== undefined && !holdsAny(claims, audienceClaim, audiences))
        return challenges.wrongClaim(audienceClaim);
      // Such a token is good only with the proof of a key, which nothing here checks.
      if (claims.cnf && !allowBoundTokens) return challenges.wrongClaim('cnf');
      if (needsGrant && !claims.scp && [claims.roles ?? []].flat().length === 0)
        return challenges.invalidToken('The token grants neither a scope nor a role.');
      if (identify !== undefined) return { claims: deepFreeze(claims), identity: undefined };
      const caller = readClaims(claims);
      if (caller === undefined) return challenges.wrongClaim(nameClaim);
      return { claims, identity: deepFreeze({ name: caller.name, roles: caller.roles, claims }) };
    },
    verdictOn(checked, request) {
      if (isRefusal(checked)) return checked;
      const { claims, identity } = checked;
      return identify === undefined
        ? admitted(identity as Identity, request)
        : andThen(identify(claims, request), (found) => completed(found, claims, request));
    },
    authenticator: (own, describeOwn) => ({
      scheme,
      challenge: challenges.noToken(),
      scopeChallenge: isUsual ? undefined : (needed) => challenges.insufficientScope(needed),
      nameSource,
      protects: resource === undefined ? undefined : { resource, issuer: issuer as string, scopes: scopesSupported },
      ...own,
      describePolicy: () => ({
        kind: owner,
        issuer,
        audience: { allows: audiences ?? 'any' },
        audienceClaim,
        ...describeClaims(options),
        ...describeNames(nameSource),
        ...admissionPolicy,
        allowBoundTokens: { allows: allowBoundTokens },
        identify,
        scheme,
        resource,
        scopesSupported,
        ...describeOwn(),
      }),
    }),
  };
}

function refuseContradictions(owner: string, options: Settings): void {
  const { issuer, audience, audienceClaim, identify, nameClaim, rolesClaim, resource, scopesSupported } = options;
  if (audience === false && audienceClaim !== undefined) {
    throw badOption(`${owner}: audienceClaim is not looked at beside audience: false. Give the audience.`);
  }
  if (identify !== undefined && (nameClaim ?? rolesClaim) !== undefined) {
    throw badOption(`${owner}: identify takes the place of nameClaim and rolesClaim. Read those claims in it.`);
  }
  if (resource === undefined && scopesSupported !== undefined) {
    throw badOption(`${owner}: scopesSupported is part of the metadata of a resource. Give resource too.`);
  }
  if (resource !== undefined && (!isSafeUrl(issuer, true) || String(issuer).includes('{'))) {
    throw badOption(
      `${owner}: resource tells clients where to get a token, so issuer must be the address of one issuer.`,
    );
  }
}
