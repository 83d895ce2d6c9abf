import { andThen, type MaybePromise, type RequestContext } from '@sluice/core';
import { checkOptions, is } from '@sluice/core/options';
import { decodeJwt, errors, type JSONWebKeySet, type JWTClaimVerificationOptions, type JWTPayload } from 'jose';
import { type Authenticator, credentialsIn, isRefusal, type Refusal, type Verdict } from '../contract/authenticator.js';
import { anIdpUrl, connect, describeIdp, IDP_RULES, type IdpOptions } from '../idp/connection.js';
import { discover } from '../idp/discovery.js';
import { quoted } from '../idp/errors.js';
import { Deadline } from '../shared/deadline.js';
import { aCacheSize, anything, badOption, oneOrMore } from '../shared/options.js';
import { MAX_TOKEN_LENGTH, SignedTokenCache } from '../shared/token-cache.js';
import { withoutSecrets } from '../shared/urls.js';
import { ACCESS_TOKEN_RULES, type Accepted, type AccessTokenOptions, accessTokens } from '../tokens/access-tokens.js';
import { describeKey, givenKeys, refuseBareBytes, type VerificationKey } from '../tokens/given-keys.js';
import { checkIssuer, describeIssuer, type IssuerOptions, issuerCheck, issuerRules } from '../tokens/issuer.js';
import { parseJwt, verifyJwt } from '../tokens/jwt.js';
import { type KeySet, type KeySource, PUBLIC_KEY_ALGORITHMS, SECRET_ALGORITHMS } from '../tokens/key-source.js';
import { publishedKeys } from '../tokens/published-keys.js';

/** Settings of `bearer`. With neither `key` nor `jwksUri`, the keys are found by OpenID Connect discovery. */
export interface BearerOptions extends AccessTokenOptions, IssuerOptions, IdpOptions {
  /** A token's `iss` must be exactly this. Beside `key` it may be `false`, for tokens that have none. */
  readonly issuer: string;
  /** A token's `aud` must hold this, or one of these: the name of your API at the issuer. Beside `key` it may be `false`. */
  readonly audience: string | readonly string[];
  /**
   * The issuer's key, or all that are in force during a rotation. Nothing is fetched. `undefined` is refused at start-up,
   * so an environment variable can be passed as it is.
   */
  readonly key?: VerificationKey | readonly (VerificationKey | undefined)[] | JSONWebKeySet | undefined;
  /** Where the issuer publishes its keys, if it has no discovery. */
  readonly jwksUri?: string;
  /**
   * Default: all that fit the keys. Never 'none', and HS256 to HS512 only with a given secret. Required for a key in
   * bytes, which could be a secret or a public key.
   */
  readonly algorithms?: readonly string[];
  /** The `typ` that a token's header must have, such as 'at+jwt'. Default: any. */
  readonly type?: string;
  /**
   * Accepts ID tokens, which are made for a login and not for an API. Their marks are `token_use: 'id'`, `typ: 'ID'`,
   * `at_hash` and `c_hash`. Default: false.
   */
  readonly allowIdTokens?: boolean;
  /** How far the issuer's clock may be off when `exp` and `nbf` are checked. Default: 0. */
  readonly clockToleranceSeconds?: number;
  /**
   * How long past their 10 minutes published keys are still used while the issuer is down, up to a week. One request at
   * a time tries the issuer again, and `onError` hears of each failure. Default: 0.
   */
  readonly staleKeysSeconds?: number;
  /**
   * How many verified tokens to remember, each until it expires or the keys are fetched anew. Requests share a token's
   * roles and claims, which are frozen. 0: none. Default: as many as fit in 32 MiB, which is 22,000 tokens of 300
   * characters or 6,000 of 1,600.
   */
  readonly cacheSize?: number;
}

/** A key that signs only this app's tokens says by itself whom they are from and for. */
interface OwnKeyOptions extends Omit<BearerOptions, 'issuer' | 'audience'> {
  readonly key: BearerOptions['key'];
  readonly issuer: BearerOptions['issuer'] | false;
  readonly audience: BearerOptions['audience'] | false;
}

type Options = BearerOptions | OwnKeyOptions;

const ALL_ALGORITHMS = [...SECRET_ALGORITHMS, ...PUBLIC_KEY_ALGORITHMS];
const SIGNS_ONLY_ID_TOKENS = /^(https:\/\/)?(accounts\.google|appleid\.apple|www\.linkedin)\.com(\/|$)/;
/** Anyone can send a token with a misspelt issuer, so the log hears of one this rarely. */
const HINT_EVERY_MS = 60_000;

/**
 * Recognises callers by a signed JWT in `Authorization: Bearer` (RFC 6750). Its scheme is 'bearer'. A token has at most
 * 16,000 characters.
 *
 * Published keys are fetched on first use, and kept for 10 minutes. The issuer's metadata is kept for an hour, and is a
 * 502 if it names another issuer. Fetches are shared and at least a second apart, so junk tokens cannot flood the
 * issuer.
 *
 * @example
 * authenticate([bearer({ issuer: 'https://id.example.com', audience: 'books' })])
 */
export function bearer(options: BearerOptions | OwnKeyOptions): Authenticator {
  check(options);
  const { issuer, tenants, type, clockToleranceSeconds: clockTolerance = 0, cacheSize } = options;
  const { allowIdTokens = false } = options;
  const given = keyListOf(options);
  if (options.algorithms === undefined) given?.forEach(refuseBareBytes);
  const algorithms = [options.algorithms ?? (given === undefined ? PUBLIC_KEY_ALGORITHMS : ALL_ALGORITHMS)].flat();
  const source = given === undefined ? fetchedKeys(options as BearerOptions) : givenKeys(given, algorithms);
  const rules: JWTClaimVerificationOptions = { clockTolerance, typ: type, requiredClaims: ['exp'] };
  const issuers = issuer === false ? undefined : issuerCheck(issuer, tenants);
  const tokens = accessTokens('bearer', options, issuer);
  const { challenges, scheme } = tokens;
  // Each set of keys has its own cache, so that no token outlives the key that vouched for it.
  const caches = new WeakMap<KeySet, SignedTokenCache<Accepted>>();
  let nextHint = new Deadline(0);

  function verify(token: string, header: string, request: RequestContext): MaybePromise<Accepted | Refusal> {
    const jwt = token.length > MAX_TOKEN_LENGTH ? undefined : parseJwt(token);
    if (jwt === undefined) return challenges.invalidToken('The token is no signed JWT.');
    if (!algorithms.includes(jwt.header.alg ?? '')) {
      return challenges.invalidToken("The token's algorithm is not accepted.");
    }
    // Another issuer's token must neither cause a fetch nor depend on this issuer being up.
    const stranger = given === undefined ? refusalOfIssuer(token, request) : undefined;
    if (stranger !== undefined) return stranger;
    const verifying = verifyJwt(jwt, source, rules, (error) => request.report(error));
    return andThen(verifying, (verified) => {
      if (verified instanceof errors.JOSEError) return refusalFor(verified);
      const { claims, keys } = verified;
      if (issuers?.matches(claims, keys.issuersOf?.(jwt.header)) === false) return wrongIssuer(claims.iss, request);
      if (!allowIdTokens && isIdToken(claims)) return challenges.invalidToken('The token is an ID token.');
      const checked = tokens.accept(claims);
      const leftMs = ((claims.exp as number) + clockTolerance) * 1000 - Date.now();
      if (!isRefusal(checked)) cacheOf(keys).set(header, checked, leftMs);
      return checked;
    });
  }

  function refusalOfIssuer(token: string, request: RequestContext): Refusal | undefined {
    try {
      const { iss } = decodeJwt(token);
      return issuers?.isName(iss) ? undefined : wrongIssuer(iss, request);
    } catch (error) {
      return refusalFor(error);
    }
  }

  function refusalFor(error: unknown): Refusal {
    if (error instanceof errors.JWTExpired) return challenges.invalidToken('The token has expired.');
    if (error instanceof errors.JWTClaimValidationFailed) return challenges.wrongClaim(error.claim);
    return challenges.invalidToken('The token is damaged, or not signed by its issuer.');
  }

  function wrongIssuer(named: unknown, request: RequestContext): Refusal {
    if (typeof issuer === 'string' && differsBySlash(issuer, named) && nextHint.hasPassed) {
      nextHint = new Deadline(HINT_EVERY_MS);
      const spellings = `issuer is set to ${quoted(issuer)}, and a token that names ${quoted(named)} was refused`;
      request.report(new Error(`bearer: ${spellings}. If your identity provider spells it that way, set issuer so.`));
    }
    return challenges.wrongClaim('iss');
  }

  function cacheOf(keys: KeySet): SignedTokenCache<Accepted> {
    let cache = caches.get(keys);
    if (cache === undefined) caches.set(keys, (cache = new SignedTokenCache(cacheSize)));
    return cache;
  }

  /** Tenants come and go while a token lasts, so this is not remembered. */
  function verdictOn(checked: Accepted | Refusal, request: RequestContext): MaybePromise<Verdict> {
    if (tenants === undefined || issuers === undefined || isRefusal(checked)) return tokens.verdictOn(checked, request);
    return andThen(issuers.admits(checked.claims), (admitted) =>
      admitted ? tokens.verdictOn(checked, request) : challenges.wrongClaim('tid'),
    );
  }

  function authenticate(request: RequestContext): MaybePromise<Verdict> {
    const header = request.headers.get('authorization');
    if (header === undefined) return undefined;
    const keys = source.current();
    const known = keys && caches.get(keys)?.get(header);
    if (known !== undefined) return verdictOn(known, request);
    const token = credentialsIn(header, scheme);
    return token === undefined
      ? undefined
      : andThen(verify(token, header, request), (checked) => verdictOn(checked, request));
  }

  // An IdP that is down must not keep the app's other routes from starting.
  const start = given === undefined ? undefined : async () => void (await source.get());
  return tokens.authenticator({ authenticate, start }, () => ({
    ...describeIssuer(options),
    key: given?.map(describeKey),
    jwksUri: withoutSecrets(options.jwksUri),
    algorithms: { allows: algorithms },
    type: { allows: type === undefined ? 'any' : [type] },
    allowIdTokens: { allows: allowIdTokens },
    clockToleranceSeconds: { allows: clockTolerance },
    staleKeysSeconds: { allows: options.staleKeysSeconds ?? 0 },
    ...describeIdp(options),
    contract: { credentials: [{ name: 'bearer', scheme: securityScheme(options) }] },
  }));
}

/** Where the app itself finds the keys by discovery, a client can find the endpoints in the same place. */
function securityScheme({ issuer, discoveryUrl, key, jwksUri }: Options): { type: string; [field: string]: unknown } {
  if (key !== undefined || jwksUri !== undefined) return { type: 'http', scheme: 'bearer', bearerFormat: 'JWT' };
  const usual = `${String(issuer).replace(/\/$/, '')}/.well-known/openid-configuration`;
  return { type: 'openIdConnect', openIdConnectUrl: withoutSecrets(discoveryUrl) ?? usual };
}

/** By Cognito's mark, Keycloak's, or the hash of what it was issued with. A nonce is in some access tokens too. */
function isIdToken(claims: JWTPayload): boolean {
  return claims.token_use === 'id' || claims.typ === 'ID' || 'at_hash' in claims || 'c_hash' in claims;
}

function differsBySlash(issuer: string, named: unknown): named is string {
  return typeof named === 'string' && (named === `${issuer}/` || issuer === `${named}/`);
}

function keyListOf({ key }: Options): VerificationKey[] | undefined {
  if (key === undefined) return undefined;
  const { keys: set } = Object(key) as Partial<JSONWebKeySet>;
  return Array.isArray(set) ? set.filter(({ use }) => use !== 'enc') : ([key].flat() as VerificationKey[]);
}

function fetchedKeys(options: BearerOptions): KeySource {
  const { issuer, jwksUri, discoveryUrl, staleKeysSeconds = 0 } = options;
  const connection = connect(options);
  return publishedKeys(jwksUri ?? discover(issuer, discoveryUrl, connection), connection, staleKeysSeconds * 1000);
}

function check(options: Options): void {
  const hasKey = options?.key !== undefined;
  const discovers = !hasKey && options?.jwksUri === undefined;
  // `key: process.env.KEY` must not turn into published keys when the variable is not set.
  if (!hasKey && Object.hasOwn(options ?? {}, 'key')) {
    throw badOption(
      `bearer: key is undefined. Set its environment variable, or leave key out to use ${discovers ? 'discovery' : 'jwksUri'}.`,
    );
  }
  for (const name of ['issuer', 'audience'] as const) {
    if (hasKey || options?.[name] !== false) continue;
    throw badOption(`bearer: ${name} may be false only beside key, for published keys sign other apps' tokens too.`);
  }
  const names = oneOrMore(is.string);
  checkOptions('bearer', options, {
    issuer: is.required(hasKey ? is.either(is.string, is.oneOf(false)) : discovers ? anIdpUrl(options) : is.string),
    audience: is.required(hasKey ? is.either(names, is.oneOf(false)) : names),
    ...issuerRules(options),
    key: anything,
    jwksUri: anIdpUrl(options),
    algorithms: oneOrMore(is.oneOf(...(hasKey ? ALL_ALGORITHMS : PUBLIC_KEY_ALGORITHMS))),
    type: is.string,
    allowIdTokens: is.boolean,
    clockToleranceSeconds: is.integer(0, 3600),
    staleKeysSeconds: is.integer(0, 7 * 86_400),
    cacheSize: aCacheSize,
    ...ACCESS_TOKEN_RULES,
    ...IDP_RULES,
  });
  checkIssuer('bearer', options, discovers);
  if (SIGNS_ONLY_ID_TOKENS.test(String(options.issuer)) && !options.allowIdTokens) {
    throw badOption(
      'bearer: the only tokens that this issuer signs for your app are ID tokens. Set allowIdTokens: true.',
    );
  }
  if ([options.rolesClaim].flat()[0] === 'urn:zitadel:iam:org:project:roles') {
    throw badOption(
      "bearer: in a JWT this rolesClaim holds the roles of whichever project asked for the token. Use 'urn:zitadel:iam:org:project:PROJECT_ID:roles'.",
    );
  }
  if (hasKey && options.jwksUri !== undefined) throw badOption('bearer: give key or jwksUri, not both.');
  if (hasKey && options.staleKeysSeconds !== undefined) {
    throw badOption('bearer: staleKeysSeconds is for published keys, and a given key never gets stale. Remove it.');
  }
}
