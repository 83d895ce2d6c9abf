import { HttpError, type MaybePromise, type RequestContext } from '@sluice/core';
import { checkOptions, is } from '@sluice/core/options';
import * as oauth from 'oauth4webapi';
import { type Authenticator, credentialsIn, isRefusal, type Refusal, type Verdict } from '../contract/authenticator.js';
import { type ClientOptions, CONFIDENTIAL_CLIENT_RULES, describeClient, registeredClient } from '../idp/client.js';
import { anIdpUrl, connect, describeIdp, IDP_RULES, type IdpOptions } from '../idp/connection.js';
import { metadataWith } from '../idp/discovery.js';
import { SharedCalls } from '../idp/shared-calls.js';
import { Deadline } from '../shared/deadline.js';
import { aCacheSize, oneOrMore } from '../shared/options.js';
import { MAX_TOKEN_LENGTH, TokenCache } from '../shared/token-cache.js';
import { withoutSecrets } from '../shared/urls.js';
import { ACCESS_TOKEN_RULES, type Accepted, type AccessTokenOptions, accessTokens } from '../tokens/access-tokens.js';

/** Settings of `introspect`. Give `issuer`, `introspectionEndpoint` or both. */
export interface IntrospectOptions extends AccessTokenOptions, ClientOptions, IdpOptions {
  /** The IdP's address, whose metadata names the endpoint. An answer that has an `iss` must have this one. */
  readonly issuer?: string;
  /** The metadata's whole address, if it is not the issuer's with /.well-known/openid-configuration added. */
  readonly discoveryUrl?: string;
  /** Where to ask about tokens, in place of discovery. */
  readonly introspectionEndpoint?: string;
  /** This API's own secret, or a function that gives it. */
  readonly clientSecret: ClientOptions['clientSecret'];
  /** The answer's `aud` must hold this, or one of these. `false` accepts every token that the IdP calls active. */
  readonly audience: string | readonly string[] | false;
  /**
   * How long an answer is remembered, and so how long a revoked token may still work. No answer is kept past `exp`, and
   * no refusal over 10 seconds. 0: none is kept. Default: 60.
   */
  readonly cacheSeconds?: number;
  /** How many accepted tokens to remember, and how many refused ones. Default: as many as fit in 32 MiB, and 1000 refused ones. */
  readonly cacheSize?: number;
}

/** Anyone can make up tokens, and each costs the IdP a call. */
const MAX_CALLS = 100;
const MAX_REFUSALS = 1000;
const MAX_REFUSAL_AGE_MS = 10_000;

/**
 * Recognises callers by an opaque token in `Authorization: Bearer`, which it asks the IdP about (RFC 7662). Its scheme
 * is 'bearer'. It refuses refresh tokens. Requests with one token share one call. At most 100 calls are under way, and
 * a new token beyond that gets a 503.
 *
 * @example
 * authenticate([introspect({ issuer, audience: 'books', clientId: 'books-api', clientSecret: process.env.API_SECRET })])
 */
export function introspect(options: IntrospectOptions): Authenticator {
  check(options);
  const { issuer, discoveryUrl, introspectionEndpoint: endpoint } = options;
  const { cacheSeconds = 60, cacheSize } = options;
  const connection = connect(options);
  const metadata = metadataWith('introspect', 'introspection_endpoint', { issuer, discoveryUrl, endpoint }, connection);
  const client = registeredClient('introspect', options);
  const tokens = accessTokens('introspect', options, issuer ?? (withoutSecrets(endpoint) as string));
  const { challenges, scheme } = tokens;
  const inactive = challenges.invalidToken('The token is not valid, or has expired.');
  // Apart, so that made-up tokens cannot push good ones out.
  const accepted = new TokenCache<Accepted>(cacheSize);
  const refused = new TokenCache<Refusal>(cacheSize ?? MAX_REFUSALS);
  const calls = new SharedCalls<Accepted | Refusal>(3 * connection.timeoutMs);

  async function ask(token: string): Promise<Accepted | Refusal> {
    const server = await metadata.get();
    const stale = new Deadline(cacheSeconds * 1000);
    const answer = await client.call({
      action: 'Introspection',
      server,
      methods: server.introspection_endpoint_auth_methods_supported,
      secret: token,
      send: (proof) =>
        oauth.introspectionRequest(server, client.metadata, proof, token, {
          ...connection.oauthOptions,
          additionalParameters: { token_type_hint: 'access_token' },
        }),
      read: (response) => oauth.processIntrospectionResponse(server, client.metadata, response),
    });
    const checked = judge(answer, issuer && server.issuer);
    const leftMs = Math.min(stale.leftMs, (answer.exp ?? Infinity) * 1000 - Date.now());
    if (isRefusal(checked)) refused.set(token, checked, Math.min(stale.leftMs, MAX_REFUSAL_AGE_MS));
    else accepted.set(token, checked, leftMs, JSON.stringify(answer).length);
    return checked;
  }

  function judge(answer: oauth.IntrospectionResponse, expectedIssuer: string | undefined): Accepted | Refusal {
    // Some IdPs send null for what they leave out.
    if (!answer.active || !((answer.exp ?? Infinity) * 1000 > Date.now())) return inactive;
    if (expectedIssuer !== undefined && (answer.iss ?? expectedIssuer) !== expectedIssuer)
      return challenges.wrongClaim('iss');
    // A refresh token is active too. IdPs differ in where they say so, and in what they call an access token.
    for (const claim of ['token_type', 'token_use']) {
      const kind = answer[claim] ?? 'bearer';
      if (typeof kind !== 'string' || !/^(bearer|access|access_token)$/i.test(kind))
        return challenges.wrongClaim(claim);
    }
    return tokens.accept(answer);
  }

  function authenticate(request: RequestContext): MaybePromise<Verdict> {
    const token = credentialsIn(request.headers.get('authorization'), scheme);
    if (token === undefined) return undefined;
    if (token === '' || token.length > MAX_TOKEN_LENGTH) return inactive;
    const known = accepted.get(token) ?? refused.get(token);
    if (known !== undefined) return tokens.verdictOn(known, request);
    if (!calls.has(token) && calls.size >= MAX_CALLS) {
      const detail = `Over ${MAX_CALLS} tokens are being checked at once. Try again shortly.`;
      throw new HttpError(503, { detail, headers: { 'retry-after': '1' } });
    }
    return calls.run(token, () => ask(token)).then((checked) => tokens.verdictOn(checked, request));
  }

  return tokens.authenticator({ authenticate }, () => ({
    discoveryUrl: withoutSecrets(discoveryUrl),
    introspectionEndpoint: withoutSecrets(endpoint),
    ...describeClient(options),
    cacheSeconds: { allows: cacheSeconds },
    ...describeIdp(options),
    contract: { credentials: [{ name: 'introspect', scheme: { type: 'http', scheme: 'bearer' } }] },
  }));
}

function check(options: IntrospectOptions): void {
  const aUrl = anIdpUrl(options);
  checkOptions('introspect', options, {
    issuer: options?.introspectionEndpoint === undefined ? aUrl : is.string,
    discoveryUrl: aUrl,
    introspectionEndpoint: aUrl,
    audience: is.required(is.either(oneOrMore(is.string), is.oneOf(false))),
    ...CONFIDENTIAL_CLIENT_RULES,
    cacheSeconds: is.integer(0, 3600),
    cacheSize: aCacheSize,
    ...ACCESS_TOKEN_RULES,
    ...IDP_RULES,
  });
}
