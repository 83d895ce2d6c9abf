import { HttpError, type Policy } from '@sluice/core';
import { is } from '@sluice/core/options';
import * as oauth from 'oauth4webapi';
import { badOption, parametersWithout, type Rules } from '../shared/options.js';
import { isSafeUrl } from '../shared/urls.js';
import {
  CLIENT_RULES,
  type ClientOptions,
  describeClient,
  type RegisteredClient,
  refused,
  registeredClient,
} from './client.js';
import { type Connection, connect, describeIdp, IDP_RULES, type IdpOptions } from './connection.js';
import { badGateway, failure, IdpError, quoted } from './errors.js';

/** What a login asks of an IdP. */
export interface CodeFlowOptions extends ClientOptions, IdpOptions {
  /** More parameters for the authorization request, such as `prompt` or `audience`. */
  readonly parameters?: Readonly<Record<string, string>>;
  /**
   * With 'form_post' the IdP's page posts its answer to the callback, as Apple's does. That needs HTTPS, for the
   * login's cookie is then `SameSite=None`. Default: 'query'.
   */
  readonly responseMode?: 'query' | 'form_post';
  /** `false` for an IdP that refuses PKCE, as LinkedIn does. It needs a `clientSecret`. Default: true. */
  readonly pkce?: boolean;
}

export const CODE_FLOW_RULES: Rules = {
  ...CLIENT_RULES,
  // The flow's safety rests on these, or they would change the flow.
  parameters: parametersWithout(
    'client_id',
    'code_challenge',
    'code_challenge_method',
    'nonce',
    'redirect_uri',
    'response_mode',
    'response_type',
    'scope',
    'state',
  ),
  responseMode: is.oneOf('query', 'form_post'),
  pkce: is.boolean,
  ...IDP_RULES,
};

/** The values that tie a callback to the login that it ends. */
export interface Attempt {
  readonly state: string;
  readonly nonce: string;
  readonly verifier: string;
  readonly redirectUri: string;
}

type Query = Readonly<Record<string, string | undefined>>;

/** Our side of the authorization code flow (RFC 6749 §4.1). It knows nothing of routes, cookies or ID tokens. */
export interface CodeFlow {
  readonly connection: Connection;
  readonly client: RegisteredClient;
  authorizationUrl(server: oauth.AuthorizationServer, attempt: Attempt, more: Query): Promise<URL>;
  /** Checks the callback's parameters, trades its code for tokens, and has `read` check those. */
  redeem<T>(
    server: oauth.AuthorizationServer,
    attempt: Attempt,
    answer: URLSearchParams,
    read: (response: Response) => Promise<T>,
  ): Promise<T>;
  /** An address at the IdP for the browser to go to. */
  pageUrl(endpoint: string | undefined, query: Query): URL;
  describePolicy(): Policy;
}

export function newAttempt(redirectUri: string): Attempt {
  const [state, nonce] = [oauth.generateRandomState(), oauth.generateRandomNonce()];
  return { state, nonce, verifier: oauth.generateRandomCodeVerifier(), redirectUri };
}

export function codeFlow(owner: string, options: CodeFlowOptions): CodeFlow {
  const { clientId, parameters = {}, responseMode = 'query', pkce = true } = options;
  if (!pkce && options.clientSecret === undefined) {
    throw badOption(`${owner}: with neither PKCE nor a secret, anyone who sees a code can use it. Give clientSecret.`);
  }
  const connection = connect(options);
  const client = registeredClient(owner, options);

  function pageUrl(endpoint: string | undefined, query: Query): URL {
    if (!isSafeUrl(endpoint, connection.allowHttp)) {
      throw badGateway('Discovery', 'an endpoint is missing, or is not https and allowHttp is not set');
    }
    const url = new URL(endpoint as string);
    for (const [name, value] of Object.entries(query)) if (value !== undefined) url.searchParams.set(name, value);
    // Apple asks for spaces as %20, which every IdP reads.
    url.search = url.search.replaceAll('+', '%20');
    return url;
  }

  return {
    connection,
    client,
    pageUrl,
    authorizationUrl: async (server, { redirectUri, state, verifier }, more) =>
      pageUrl(server.authorization_endpoint, {
        ...parameters,
        response_type: 'code',
        response_mode: responseMode === 'query' ? undefined : responseMode,
        client_id: clientId,
        redirect_uri: redirectUri,
        state,
        ...more,
        ...(pkce && {
          code_challenge: await oauth.calculatePKCECodeChallenge(verifier),
          code_challenge_method: 'S256',
        }),
      }),
    async redeem(server, { state, redirectUri, verifier }, answer, read) {
      const checked = checkedAnswer(server, client.metadata, answer, state);
      return client.call({
        action: 'Redeeming the code',
        server,
        secret: checked.get('code') as string,
        send: (proof) =>
          oauth.authorizationCodeGrantRequest(
            server,
            client.metadata,
            proof,
            checked,
            redirectUri,
            pkce ? verifier : oauth.nopkce,
            connection.oauthOptions,
          ),
        read,
        // The second is GitHub's name for the first.
        explain: (error) =>
          ['invalid_grant', 'bad_verification_code'].includes(error.code) ? expired(error) : undefined,
      });
    },
    describePolicy: () => ({
      ...describeClient(options),
      parameters,
      responseMode,
      pkce: { requires: pkce },
      ...describeIdp(options),
    }),
  };
}

/** The OAuth error in a callback's parameters. */
export function errorIn(answer: URLSearchParams): IdpError | undefined {
  const code = answer.get('error');
  return code ? new IdpError(code, answer.get('error_description')) : undefined;
}

/** Keycloak says this of a login page that was left open too long, and asks clients to start again. */
export function isExpiredAtIdp(error: IdpError | undefined): boolean {
  return error?.code === 'authentication_expired' || error?.description === 'authentication_expired';
}

/** Whether the user, or a rule at the IdP, said no. */
export function isDenial({ code }: IdpError): boolean {
  // The user_cancelled codes are Apple's and LinkedIn's.
  return code === 'access_denied' || code.endsWith('_required') || code.startsWith('user_cancelled_');
}

function checkedAnswer(
  server: oauth.AuthorizationServer,
  client: oauth.Client,
  answer: URLSearchParams,
  state: string,
): URLSearchParams {
  try {
    const checked = oauth.validateAuthResponse(server, client, answer, state);
    if (checked.getAll('code').length === 1 && checked.get('code') !== '') return checked;
  } catch (error) {
    if (error instanceof oauth.AuthorizationResponseError) throw authorizationError(errorIn(answer) as IdpError);
  }
  const issuer = answer.get('iss') ?? server.issuer;
  if (issuer === `${server.issuer}/` || server.issuer === `${issuer}/`) {
    throw badGateway(
      'Authorization',
      `issuer is set to ${quoted(server.issuer)}, but the callback names ${quoted(issuer)}`,
    );
  }
  throw new HttpError(400, { detail: "This is not the identity provider's answer. Start the login again." });
}

function authorizationError(error: IdpError): Error {
  if (isExpiredAtIdp(error)) return expired(error);
  if (!isDenial(error)) return refused('Authorization', error);
  const detail = 'The login was cancelled, or refused by the identity provider.';
  return new HttpError(403, { detail, cause: failure('Authorization', error) });
}

function expired(error: IdpError): HttpError {
  const detail = 'This login has expired or was used already. Start it again.';
  return new HttpError(400, { detail, cause: failure('The login', error) });
}
