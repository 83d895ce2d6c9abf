import { HttpError, type Policy } from '@sluice/core';
import { decodeJwt, errors, type JWTPayload } from 'jose';
import * as oauth from 'oauth4webapi';
import { CLOCK_TOLERANCE_SECONDS } from '../idp/client.js';
import { type Attempt, type CodeFlowOptions, codeFlow } from '../idp/code-flow.js';
import { discover, peekJson } from '../idp/discovery.js';
import { badGateway, quoted } from '../idp/errors.js';
import { describeIssuer, type IssuerCheck, type IssuerOptions, issuerCheck } from '../tokens/issuer.js';
import { type Jwt, parseJwt, verifyJwt } from '../tokens/jwt.js';
import { PUBLIC_KEY_ALGORITHMS } from '../tokens/key-source.js';
import { publishedKeys } from '../tokens/published-keys.js';

/** This app's registration at an OpenID provider, and what it asks for. */
export interface RelyingPartyOptions extends CodeFlowOptions, IssuerOptions {
  /** The `iss` of the IdP's tokens, under which it serves /.well-known/openid-configuration. */
  readonly issuer: string;
  /** Default: 'openid profile email'. */
  readonly scope?: string;
  /** `false` for an IdP that puts no nonce in its ID tokens, as LinkedIn. Default: true. */
  readonly nonce?: boolean;
  /** Adds the claims of the UserInfo endpoint, for an IdP that keeps them out of the ID token. Default: false. */
  readonly userInfo?: boolean;
  /** More parameters for the IdP's logout, such as Cognito's `logout_uri`. They turn `providerLogout` on. */
  readonly logoutParameters?: Readonly<Record<string, string>>;
}

/** An IdP's tokens, as its token endpoint sent them. */
export interface OAuthTokens {
  readonly access_token: string;
  readonly token_type: string;
  readonly refresh_token?: string;
  readonly expires_in?: number;
  readonly scope?: string;
}

export interface OpenIdTokens extends OAuthTokens {
  readonly id_token: string;
}

/** What OpenID Connect adds to the code flow: discovery, the ID token, UserInfo and logout. */
export interface RelyingParty {
  authorizationUrl(attempt: Attempt): Promise<URL>;
  finish(attempt: Attempt, answer: URLSearchParams): Promise<{ tokens: OpenIdTokens; claims: JWTPayload }>;
  /** Undefined if the IdP has no logout. */
  logoutUrl(returnUri: string, idToken: string | undefined): Promise<URL | undefined>;
  describePolicy(): Policy;
}

export function relyingParty(options: RelyingPartyOptions): RelyingParty {
  const { issuer, tenants, scope = 'openid profile email', nonce: usesNonce = true, userInfo = false } = options;
  const { parameters = {}, logoutParameters } = options;
  const maxAge = parameters.max_age === undefined ? undefined : Number(parameters.max_age);
  const flow = codeFlow('oidc', options);
  const { connection } = flow;
  const client = flow.client.metadata;
  const metadata = discover(issuer, options.discoveryUrl, connection);
  const keys = publishedKeys(metadata, connection);

  async function readTokens(
    server: oauth.AuthorizationServer,
    issuers: IssuerCheck,
    attempt: Attempt,
    response: Response,
  ): ReturnType<RelyingParty['finish']> {
    const { id_token: idToken, access_token: accessToken } = await peekJson(response);
    if (typeof idToken === 'string' && accessToken === undefined) {
      throw new Error('the provider sent no access token. For Azure AD B2C, add the client id to scope');
    }
    const named = typeof idToken === 'string' ? decodeJwt(idToken).iss : undefined;
    if (typeof named === 'string' && !issuers.isName(named)) {
      throw new Error(`the issuer is ${quoted(server.issuer)}, but the ID token names ${quoted(named)}`);
    }
    const tokens = (await oauth.processAuthorizationCodeResponse(calledAs(named, server, issuers), client, response, {
      expectedNonce: usesNonce ? attempt.nonce : oauth.expectNoNonce,
      requireIdToken: true,
      maxAge,
    })) as OpenIdTokens;
    // The library has checked the ID token's claims, and leaves its origin to TLS. We check the signature as well.
    const jwt = signedJwtOf(tokens.id_token);
    const verified = await verifyJwt(jwt, keys, { clockTolerance: CLOCK_TOLERANCE_SECONDS });
    if (verified instanceof errors.JOSEError) throw verified;
    if (!issuers.matches(verified.claims, verified.keys.issuersOf?.(jwt.header))) {
      throw new Error("the ID token's iss, its tid and its key do not belong to one tenant");
    }
    return { tokens, claims: verified.claims };
  }

  async function profileOf(server: oauth.AuthorizationServer, accessToken: string, subject: string): Promise<object> {
    try {
      const response = await oauth.userInfoRequest(server, client, accessToken, connection.oauthOptions);
      return await oauth.processUserInfoResponse(server, client, subject, response);
    } catch (error) {
      throw badGateway('Asking the UserInfo endpoint', error);
    }
  }

  return {
    authorizationUrl: async (attempt) =>
      flow.authorizationUrl(await metadata.get(), attempt, { scope, nonce: usesNonce ? attempt.nonce : undefined }),
    async finish(attempt, answer) {
      const server = await metadata.get();
      // The metadata's spelling, which for a bare origin may differ from the option's by a slash.
      const issuers = issuerCheck(tenants === undefined ? server.issuer : issuer, tenants);
      const { tokens, claims } = await flow.redeem(
        calledAs(answer.get('iss'), server, issuers),
        attempt,
        answer,
        (response) => readTokens(server, issuers, attempt, response),
      );
      if (!(await issuers.admits(claims))) {
        throw new HttpError(403, { detail: 'Accounts of this organisation may not sign in here.' });
      }
      if (!userInfo) return { tokens, claims };
      return { tokens, claims: { ...(await profileOf(server, tokens.access_token, claims.sub as string)), ...claims } };
    },
    async logoutUrl(returnUri, idToken) {
      const { end_session_endpoint: endpoint } = await metadata.get();
      if (endpoint === undefined) return undefined;
      const own = { client_id: options.clientId, post_logout_redirect_uri: returnUri, id_token_hint: idToken };
      return flow.pageUrl(endpoint, { ...own, ...logoutParameters });
    },
    describePolicy: () => ({
      issuer,
      ...describeIssuer(options),
      ...flow.describePolicy(),
      scope,
      nonce: { requires: usesNonce },
      userInfo,
      logoutParameters,
    }),
  };
}

/** The library knows one name for an issuer, so it is given the one in use, if that is among the issuer's. */
function calledAs(name: unknown, server: oauth.AuthorizationServer, issuers: IssuerCheck): oauth.AuthorizationServer {
  return issuers.isName(name) ? { ...server, issuer: name } : server;
}

function signedJwtOf(idToken: string): Jwt {
  const jwt = parseJwt(idToken);
  if (jwt === undefined) throw new Error('the ID token is no signed JWT');
  if (PUBLIC_KEY_ALGORITHMS.includes(jwt.header.alg ?? '')) return jwt;
  throw new Error('the ID token is not signed with a public key. Choose RS256 for this client at the provider');
}
