import type { Feature, MaybePromise, RequestView } from '@sluice/core';
import { checkOptions, is } from '@sluice/core/options';
import { admission } from '../contract/admission.js';
import type { Identity, Lookup } from '../contract/identity.js';
import { isNavigation } from '../filters/login-page.js';
import { anIdpUrl } from '../idp/connection.js';
import { clearCookie, openCookie, sideCookie, writeCookie } from '../session/cookie.js';
import { badOption, parametersWithout } from '../shared/options.js';
import { CLAIM_RULES, type ClaimOptions, claimReader, describeClaims } from '../tokens/claims.js';
import { checkIssuer, issuerRules } from '../tokens/issuer.js';
import { IDP_LOGIN_RULES, type IdpLoginOptions, type IdpLogout, idpLogin } from './idp-login.js';
import { type Login, loginOf } from './login.js';
import { type OpenIdTokens, type RelyingParty, type RelyingPartyOptions, relyingParty } from './relying-party.js';

/** Settings of `oidc`. */
export interface OidcOptions extends IdpLoginOptions, RelyingPartyOptions, ClaimOptions {
  /**
   * Signs out at the IdP too. Register `afterLogout`'s full address there. A script gets 200 `{ logoutUrl }`. A browser
   * whose session has expired is sent there too, or the IdP's session would let the next person in. It has no ID token
   * as a hint then, so the IdP may ask first or show an error. Default: false.
   */
  readonly providerLogout?: boolean;
  /**
   * Runs before the session starts, and returns who it is for: `login.identity`, or another. As with any `Lookup`,
   * nobody (`undefined`, `null` or `false`) is a refusal, here a 403.
   */
  readonly onLogin?: (login: OidcLogin, request: RequestView) => MaybePromise<Lookup>;
}

/** A login that the IdP has vouched for. */
export interface OidcLogin {
  /** The session does not keep these. Store the ones that you need. */
  readonly tokens: OpenIdTokens;
  /** All of the ID token's claims, and with `userInfo` the UserInfo endpoint's. */
  readonly claims: Readonly<Record<string, unknown>>;
  /**
   * Who the IdP says this is, with only the claims `iss`, `tid`, `name`, `preferred_username`, `email` and
   * `email_verified`. Return it to accept the login as it is.
   */
  readonly identity: Identity;
}

type Proof = Omit<OidcLogin, 'identity'>;

/** Few enough to fit in a cookie. */
const KEPT_CLAIMS = ['iss', 'tid', 'name', 'preferred_username', 'email', 'email_verified'];
/** A longer ID token would not fit in its cookie, and the IdP's logout goes without the hint. */
const MAX_HINT_LENGTH = 2600;

/**
 * Login at an OpenID provider, by authorization code with PKCE: `GET /oidc/login`, `GET /oidc/callback` and
 * `POST /oidc/logout`. Browsers are sent there from guarded routes, and come back to the page that they asked for. A
 * login under way is kept in a cookie of its own, so it may start on one machine and end on another. That lasts 15
 * minutes, and a browser keeps the newest five, within 4 KiB.
 *
 * The flow has a nonce and a state. The ID token must be signed with a public-key algorithm, and the IdP's clock may be
 * off by 30 seconds.
 *
 * @example
 * oidc({ session: sessions, issuer: 'https://id.example.com', clientId, clientSecret })
 */
export function oidc(options: OidcOptions): Feature {
  check(options);
  const { issuer, nameClaim = 'sub', onLogin, providerLogout = options.logoutParameters !== undefined } = options;
  const { admits, policy } = admission('oidc', issuer, options.admit, { onLogin });
  const login = loginOf({ name: 'oidc', folder: '/oidc', issuer, kind: nameClaim }, options);
  const party = relyingParty(options);
  const readClaims = claimReader(options);
  const client = `${issuer} ${options.clientId}`;

  async function identify({ tokens, claims }: Proof, request: RequestView): Promise<Lookup> {
    const caller = readClaims(claims);
    if (caller === undefined) {
      throw new Error(`oidc: the provider sent no "${nameClaim}" claim. Ask for its scope, or set userInfo: true.`);
    }
    if (!(await admits({ ...caller, claims }, request))) return undefined;
    const kept = Object.fromEntries(Object.entries(claims).filter(([name]) => KEPT_CLAIMS.includes(name)));
    const identity = { ...caller, claims: kept };
    return onLogin === undefined ? identity : onLogin({ tokens, claims, identity }, request);
  }

  return idpLogin<Proof>(login, options, {
    ...party,
    client,
    identify,
    logout: providerLogout ? logoutAt(party, login, client) : undefined,
    describePolicy: () => ({
      ...party.describePolicy(),
      ...describeClaims(options),
      ...policy,
      onLogin,
      providerLogout,
    }),
  });
}

/** A cookie beside the session's says that the login was at this IdP, and keeps the ID token as a hint for it. */
function logoutAt(party: RelyingParty, { parts, basePath, logoutPath }: Login, client: string): IdpLogout<Proof> {
  const seal = parts.seal<{ idToken?: string }>(`logout ${client}`);
  const cookie = sideCookie(parts.cookie, 'logout', basePath + logoutPath);
  return {
    async remember(request, { tokens }) {
      const hint = tokens.id_token.length > MAX_HINT_LENGTH ? {} : { idToken: tokens.id_token };
      writeCookie(request, cookie, await seal.close(hint, parts.maxAgeSeconds), parts.maxAgeSeconds);
    },
    async urlFor(request, returnUri) {
      const hint = await openCookie(request, cookie.name, (sealed) => seal.open(sealed));
      if (hint !== undefined) clearCookie(request, cookie);
      // A session without the cookie began some other way. With neither, this is the second of a double click or the
      // session has expired, and the IdP's is still open for the next person at this browser.
      else if (!isNavigation(request) || (await parts.isSignedIn(request))) return undefined;
      return party.logoutUrl(returnUri, hint?.idToken);
    },
  };
}

function check(options: OidcOptions): void {
  checkOptions('oidc', options, {
    issuer: is.required(anIdpUrl(options)),
    ...issuerRules(options),
    ...IDP_LOGIN_RULES,
    scope: is.matching(/(^| )openid( |$)/, "scopes with spaces between them, one of them 'openid'"),
    nonce: is.boolean,
    userInfo: is.boolean,
    providerLogout: is.boolean,
    logoutParameters: parametersWithout('client_id', 'id_token_hint'),
    onLogin: is.function,
    ...CLAIM_RULES,
  });
  checkIssuer('oidc', options, true);
  if (options.providerLogout === false && options.logoutParameters !== undefined) {
    throw badOption("oidc: logoutParameters are for the provider's logout. Remove them, or providerLogout: false.");
  }
}
