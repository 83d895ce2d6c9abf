// The routes of a login that takes the browser to an IdP and back. `oidc` and `oauth2` supply the protocol.

import {
  feature,
  type Feature,
  HttpError,
  type Policy,
  redirect,
  type Reply,
  type RequestView,
  route,
} from '@sluice/core';
import { ADMISSION_RULES, type AdmissionOptions } from '../contract/admission.js';
import type { Identity, Lookup } from '../contract/identity.js';
import { withQuery } from '../filters/login-page.js';
import { returnAddress } from '../filters/return-address.js';
import {
  type Attempt,
  CODE_FLOW_RULES,
  type CodeFlowOptions,
  errorIn,
  isDenial,
  isExpiredAtIdp,
  newAttempt,
} from '../idp/code-flow.js';
import { failure } from '../idp/errors.js';
import { sideCookie } from '../session/cookie.js';
import { anOrigin, aPath, badOption, type Rules } from '../shared/options.js';
import { isSafeUrl } from '../shared/urls.js';
import { LOGIN_RULES, type Login, type LoginOptions, loginRouteOptions, named, redirectsTo } from './login.js';
import { hasIdpSession, logOut, markIdpSession } from './logout.js';
import { type PendingLogin, pendingLogins } from './pending-logins.js';

/** What the logins at an IdP have in common. */
export interface IdpLoginOptions extends LoginOptions, CodeFlowOptions, AdmissionOptions {
  /**
   * The origin that browsers see, such as 'https://example.com'. A browser that starts under another host name is moved
   * here first. Default: the request's, as `forwarded()` left it.
   */
  readonly publicOrigin?: string;
  /** Register it at the IdP, after the public origin and `basePath`. Default: '/oidc/callback' or '/oauth2/callback'. */
  readonly callbackPath?: string;
}

export const IDP_LOGIN_RULES: Rules = {
  ...CODE_FLOW_RULES,
  ...LOGIN_RULES,
  ...ADMISSION_RULES,
  publicOrigin: anOrigin,
  callbackPath: aPath,
};

/** What a login asks of its protocol. `Proof` is what the IdP vouches for. */
export interface Protocol<Proof> {
  /** Names this client at this IdP. Logins are sealed for it, so that no other's callback can end them. */
  readonly client: string;
  authorizationUrl(attempt: Attempt): Promise<URL>;
  finish(attempt: Attempt, answer: URLSearchParams): Promise<Proof>;
  identify(proof: Proof, request: RequestView): Promise<Lookup>;
  /** For a protocol that can sign out at the IdP too. */
  readonly logout?: IdpLogout<Proof> | undefined;
  describePolicy(): Policy;
}

export interface IdpLogout<Proof> {
  remember(request: RequestView, proof: Proof): Promise<void>;
  /** Where the browser must go to sign out there. It is asked before the session is ended. */
  urlFor(request: RequestView, returnUri: string): Promise<URL | undefined>;
}

/** Ends the state of a login that was started again. A cookie could not say so, for the browser may be refusing them. */
const RESTARTED = '.2';

export function idpLogin<Proof>(login: Login, options: IdpLoginOptions, protocol: Protocol<Proof>): Feature {
  const { name, parts, basePath, loginPath, logoutPath } = login;
  const { publicOrigin, callbackPath = `/${name}/callback` } = options;
  const isPosted = options.responseMode === 'form_post';
  refuseStrictCookie(login);
  if (isPosted && publicOrigin !== undefined) requireSecureOrigin(name, publicOrigin);
  const afterLogin = basePath + login.afterLogin;
  const afterLogout = basePath + login.afterLogout;
  const originOf = (request: RequestView): string => publicOrigin ?? request.url.origin;
  const pending = pendingLogins(parts.seal(`login ${protocol.client}`), {
    ...sideCookie(parts.cookie, 'login', commonFolder(basePath + loginPath, basePath + callbackPath)),
    // Browsers send no other kind with another site's POST. The session's own cookie stays as it is.
    ...(isPosted && { sameSite: 'none', secure: true }),
  });

  function logIn(request: RequestView): Promise<Reply> | Reply {
    const returnTo = returnAddress(request.query.get('returnTo'));
    if (!isOnOtherHost(request)) return sendToIdp(request, returnTo ?? afterLogin, '');
    return redirect(withQuery(originOf(request) + basePath + loginPath, { returnTo, moved: '1' }));
  }

  /** Under another of the site's names, such as `www.`, the login's cookie would not come back to the callback. */
  function isOnOtherHost({ headers, query, url }: RequestView): boolean {
    // A proxy may change Host, so the browser is moved only once.
    if (publicOrigin === undefined || headers.get('sec-fetch-mode') !== 'navigate' || query.has('moved')) return false;
    return url.hostname !== new URL(publicOrigin).hostname;
  }

  async function sendToIdp(request: RequestView, returnTo: string, stateEnding: string): Promise<Reply> {
    if (isPosted) requireSecureOrigin(name, originOf(request));
    const fresh = newAttempt(originOf(request) + basePath + callbackPath);
    const attempt = { ...fresh, state: fresh.state + stateEnding };
    const url = await protocol.authorizationUrl(attempt);
    // One sign-out can lead to only one IdP. Any other's session is still open, and must not let the next person in.
    if (hasIdpSession(login, request) && !(await parts.isSignedIn(request))) url.searchParams.set('prompt', 'login');
    await pending.add(request, { ...attempt, returnTo });
    return redirect(url);
  }

  async function callback(request: RequestView): Promise<Reply> {
    const answer = request.method === 'POST' ? await postedAnswer(request) : request.query;
    const state = answer.get('state') ?? '';
    const begun = await pending.take(request, state);
    const refusal = errorIn(answer);
    // A page that expired at the IdP has usually outlived our cookie as well.
    if (isExpiredAtIdp(refusal) && state !== '' && !state.endsWith(RESTARTED)) {
      return sendToIdp(request, begun?.returnTo ?? afterLogin, RESTARTED);
    }
    if (begun === undefined) return answerUnknownLogin(request);
    // A 403 is logged nowhere, and only the description says which rule at the IdP refused.
    if (refusal?.description !== undefined && isDenial(refusal)) request.report(failure('Authorization', refusal));
    let proof: Proof;
    try {
      proof = await protocol.finish(begun, answer);
    } catch (error) {
      if (!(error instanceof HttpError)) throw error;
      if (error.status === 400 && (await parts.isSignedIn(request))) return redirect(begun.returnTo);
      throw withReturnAddress(error, begun);
    }
    // The state has shown that this browser began the login, which is what the check for forgery is for.
    await parts.begin(request, await admitted(proof, request, begun));
    await protocol.logout?.remember(request, proof);
    if (protocol.logout !== undefined) markIdpSession(login, request);
    return redirect(begun.returnTo);
  }

  /** The Back button leads here too, and someone who is signed in has nothing to start again. */
  async function answerUnknownLogin(request: RequestView): Promise<Reply> {
    if (await parts.isSignedIn(request)) return redirect(afterLogin);
    // Another site's POST comes without the session's cookie, and a GET with it.
    if (request.method === 'POST' && request.headers.get('sec-fetch-site') === 'cross-site')
      return redirect(basePath + callbackPath);
    throw new HttpError(400, { detail: 'This login has expired, or was not started in this browser. Start it again.' });
  }

  async function admitted(proof: Proof, request: RequestView, { returnTo }: PendingLogin): Promise<Identity> {
    const identity = named(login, await protocol.identify(proof, request), request);
    if (identity) return identity;
    throw new HttpError(403, { detail: 'This account may not sign in here.', extensions: { returnTo } });
  }

  const signOut = (request: RequestView): Promise<Reply> =>
    logOut(login, request, async () => protocol.logout?.urlFor(request, originOf(request) + afterLogout));

  const describePolicy = (): Policy => ({ kind: name, ...protocol.describePolicy(), publicOrigin, callbackPath });
  const open = loginRouteOptions(login, { describePolicy });
  const posted = {
    ...loginRouteOptions(login, { describePolicy }, 'meant'),
    consumes: ['application/x-www-form-urlencoded'],
    limits: { bodyBytes: 64 * 1024 },
  };
  return feature(`${name} ${loginPath}`, {
    providers: [redirectsTo(login)],
    routes: [
      route('GET', loginPath, open, logIn),
      route('GET', callbackPath, open, callback),
      isPosted ? route('POST', callbackPath, posted, callback) : [],
      route('POST', logoutPath, open, signOut),
    ],
  });
}

async function postedAnswer(request: RequestView): Promise<URLSearchParams> {
  return new URLSearchParams(await request.body.text());
}

/** So that an error page can offer another try at the page that was asked for. */
function withReturnAddress({ status, detail, headers, cause }: HttpError, { returnTo }: PendingLogin): HttpError {
  return new HttpError(status, { detail, headers, cause, extensions: { returnTo } });
}

function commonFolder(first: string, second: string): string {
  let folder = first;
  while (!`${second}/`.startsWith(`${folder}/`)) folder = folder.slice(0, folder.lastIndexOf('/'));
  return folder || '/';
}

function refuseStrictCookie({ name, parts }: Login): void {
  if (parts.cookie.sameSite === 'strict') {
    throw badOption(
      `${name}: browsers hold back a sameSite 'strict' cookie on the way back from the provider. Give the session 'lax'.`,
    );
  }
}

function requireSecureOrigin(name: string, origin: string): void {
  if (isSafeUrl(origin)) return;
  throw badOption(
    `${name}: responseMode 'form_post' needs a secure cookie, so the site's origin must be https. Behind a proxy, set publicOrigin.`,
  );
}
