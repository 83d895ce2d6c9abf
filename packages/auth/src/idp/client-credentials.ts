import { type Policy, Priorities } from '@sluice/core';
import type { ClientFilter } from '@sluice/core/client';
import { checkOptions, is } from '@sluice/core/options';
import * as oauth from 'oauth4webapi';
import { Deadline } from '../shared/deadline.js';
import { anOrigin, parametersWithout } from '../shared/options.js';
import { withoutSecrets } from '../shared/urls.js';
import { type ClientOptions, CONFIDENTIAL_CLIENT_RULES, describeClient, registeredClient } from './client.js';
import { anIdpUrl, connect, describeIdp, IDP_RULES, type IdpOptions } from './connection.js';
import { metadataWith } from './discovery.js';
import { type Loaded, Remote } from './remote.js';

/** Settings of `clientCredentials`. Give `issuer` or `tokenEndpoint`. */
export interface ClientCredentialsOptions extends ClientOptions, IdpOptions {
  /** The IdP's address, whose metadata names the token endpoint. */
  readonly issuer?: string;
  /** The metadata's whole address, if it is not the issuer's with /.well-known/openid-configuration added. */
  readonly discoveryUrl?: string;
  /** Where to get tokens, in place of discovery. */
  readonly tokenEndpoint?: string;
  /** This app's secret, or a function that gives it. */
  readonly clientSecret: ClientOptions['clientSecret'];
  /** The scopes to ask for, with spaces between them. Default: the IdP's choice. */
  readonly scope?: string;
  /** More for the token request, such as `audience` or `resource`. */
  readonly parameters?: Readonly<Record<string, string>>;
  /** Where the token may be sent. A call to anywhere else is refused. Default: the origin of the client's `baseUrl`. */
  readonly origins?: readonly string[];
}

/** For a token that comes with no `expires_in`. */
const DEFAULT_LIFETIME_SECONDS = 300;
const RENEW_EARLY_MS = 60_000;

/**
 * A filter for `createClient` that signs its calls with this app's own access token (RFC 6749 §4.4).
 *
 * All calls share one token. It is renewed a minute before it expires, or halfway through a shorter life. One without
 * `expires_in` counts as lasting five minutes. A 401 is returned as it is, and the next call gets a new token. The IdP
 * is asked at most once a second. If it fails, the old token is used until it expires, and then calls reject with an
 * `HttpError`, 502 or 503.
 *
 * @example
 * const token = clientCredentials({ issuer, clientId: 'shop', clientSecret: process.env.SECRET, scope: 'stock:read' });
 * const stock = createClient({ baseUrl: 'https://stock.example.com', filters: [token] });
 */
export function clientCredentials(options: ClientCredentialsOptions): ClientFilter & { describePolicy(): Policy } {
  check(options);
  const { issuer, discoveryUrl, tokenEndpoint: endpoint, scope, parameters = {}, origins } = options;
  const connection = connect(options);
  const metadata = metadataWith('clientCredentials', 'token_endpoint', { issuer, discoveryUrl, endpoint }, connection);
  const client = registeredClient('clientCredentials', options);
  const asked = scope === undefined ? parameters : { ...parameters, scope };

  async function load(): Promise<Loaded<string>> {
    const server = await metadata.get();
    const asking = new Deadline(0);
    const { access_token: token, expires_in: seconds = DEFAULT_LIFETIME_SECONDS } = await client.call({
      action: 'Getting a token',
      server,
      send: (proof) =>
        oauth.clientCredentialsGrantRequest(server, client.metadata, proof, asked, connection.oauthOptions),
      read: (response) => oauth.processClientCredentialsResponse(server, client.metadata, response),
    });
    // Its life began while we waited for it.
    const leftMs = seconds * 1000 + asking.leftMs;
    // If the IdP is down then, the old token serves out its time.
    const earlyMs = Math.min(RENEW_EARLY_MS, leftMs / 2);
    return { value: `Bearer ${token}`, freshMs: leftMs - earlyMs, staleMs: earlyMs };
  }
  const authorization = new Remote(load, 2 * connection.timeoutMs);

  return {
    name: 'client-credentials',
    priority: Priorities.AUTHENTICATION,
    async request(request) {
      const { origin } = request.url;
      if (!(origins ?? [request.baseOrigin]).includes(origin)) {
        throw new TypeError(
          `clientCredentials: its token is not for ${origin}. Give the client that baseUrl, or list it in origins.`,
        );
      }
      request.headers.set('authorization', await authorization.get());
    },
    response(request, response) {
      if (response.status === 401) authorization.discard(request.headers.get('authorization') ?? '');
    },
    describePolicy: () => ({
      kind: 'clientCredentials',
      issuer,
      discoveryUrl: withoutSecrets(discoveryUrl),
      tokenEndpoint: withoutSecrets(endpoint),
      ...describeClient(options),
      scope,
      parameters,
      origins: origins && { allows: origins },
      ...describeIdp(options),
    }),
  };
}

function check(options: ClientCredentialsOptions): void {
  const aUrl = anIdpUrl(options);
  checkOptions('clientCredentials', options, {
    issuer: aUrl,
    discoveryUrl: aUrl,
    tokenEndpoint: aUrl,
    ...CONFIDENTIAL_CLIENT_RULES,
    scope: is.string,
    origins: is.listOf(anOrigin),
    parameters: parametersWithout('client_id', 'client_secret', 'grant_type', 'scope'),
    ...IDP_RULES,
  });
}
