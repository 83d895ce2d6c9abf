import {
  dynamicFeature,
  type Filter,
  type Policy,
  type Problem,
  type Provider,
  type RequestView,
  type RouteOptions,
} from '@sluice/core';
import { is, type OptionRule } from '@sluice/core/options';
import { authenticatorsIn, nameSourcesIn } from '../contract/authenticator.js';
import type { Identity, Lookup } from '../contract/identity.js';
import { describeNames, NAME_RULES, type NameOptions, type NameSource, ReservedNames } from '../contract/names.js';
import { ignoreCredentials } from '../filters/authenticate.js';
import { offerLoginPage } from '../filters/login-page.js';
import { permitAll, requirementsOf } from '../filters/requirements.js';
import { returnAddress } from '../filters/return-address.js';
import { partsOf, type Session, type SessionParts } from '../session/session.js';
import { aPath, type Rules } from '../shared/options.js';

/**
 * What all logins have in common. Paths are the app's own, without `basePath`.
 *
 * A browser is a request with `Sec-Fetch-Mode: navigate`, or one that asks for `text/html` and has neither
 * `Sec-Fetch-Dest` nor `X-Requested-With`. Its return address must be a path on this site, of at most 2048 characters.
 * That is the path as `rewrite` left it, after `basePath`.
 */
export interface LoginOptions extends NameOptions {
  /** The session that a login starts. List it in `authenticate` too. */
  readonly session: Session;
  /** Where browsers go to sign in. Default: '/login' for the form, else '/oidc/login' or '/oauth2/login'. */
  readonly loginPath?: string;
  /**
   * A POST here signs out: a browser is redirected, and a script gets 204. A caller who signed in at another login with
   * `providerLogout` gets a 307 to that login's `logoutPath`. Default: '/logout' for the form, else '/oidc/logout' or
   * '/oauth2/logout'.
   */
  readonly logoutPath?: string;
  /** Where a login ends when no page was asked for first. Default: '/'. */
  readonly afterLogin?: string;
  /** Where a logout ends. Default: '/'. */
  readonly afterLogout?: string;
  /**
   * What a proxy takes off the front of each path, such as '/app'. Redirects, the callback's address and a login's own
   * cookies get it. The session's cookie keeps `Path=/`.
   */
  readonly basePath?: string;
}

const aLocalAddress: OptionRule = {
  wanted: "an address on this site, such as '/welcome'",
  test: (value) => returnAddress(value) !== undefined,
};

export const LOGIN_RULES: Rules = {
  session: is.required({ wanted: 'a result of session()', test: (value) => partsOf(value) !== undefined }),
  loginPath: aPath,
  logoutPath: aPath,
  afterLogin: aLocalAddress,
  afterLogout: aLocalAddress,
  basePath: {
    wanted: "a plain path with no slash at its end, such as '/app', or ''",
    test: (value) => value === '' || aPath.test(value),
  },
  ...NAME_RULES,
};

/** A login's options, with their defaults. */
export interface Login extends Required<Omit<LoginOptions, keyof NameOptions>> {
  /** Names the feature and its filters. */
  readonly name: string;
  readonly parts: SessionParts;
  readonly nameSource: NameSource;
  readonly reserved: ReservedNames;
  /** Where browsers sign out of each of the app's logins that have this session. */
  readonly logoutAddresses: Set<string>;
  readonly issues: readonly ('cookies' | 'tokens')[];
}

/** What sets one kind of login apart. */
interface LoginKind extends Pick<NameSource, 'issuer' | 'kind'>, Partial<Pick<Login, 'issues'>> {
  readonly name: string;
  /** Holds the default paths. */
  readonly folder: string;
}

/** Where the filter of a login's routes keeps the login. */
const LOGIN = Symbol('login');
type LoginFilter = Filter & { readonly [LOGIN]: Login; readonly nameSource: NameSource };

export function loginOf({ name, folder, issuer, kind, issues = ['cookies'] }: LoginKind, options: LoginOptions): Login {
  const { session, loginPath = `${folder}/login`, logoutPath = `${folder}/logout` } = options;
  const { afterLogin = '/', afterLogout = '/', basePath = '', namePrefix, sameUsers = false } = options;
  return {
    name,
    session,
    loginPath,
    logoutPath,
    afterLogin,
    afterLogout,
    basePath,
    issues,
    parts: partsOf(session) as SessionParts,
    // Two logins of the app's own may each have their own users.
    nameSource: { owner: name, issuer, kind: issuer === undefined ? loginPath : kind, namePrefix, sameUsers },
    reserved: new ReservedNames(),
    logoutAddresses: new Set(),
  };
}

/** Whom a session is for: the one who was found, with the login's prefix, unless that name is another source's. */
export function named({ nameSource, reserved }: Login, found: Lookup, request: RequestView): Identity | undefined {
  if (!found) return undefined;
  return reserved.named(nameSource, found, 'session', request);
}

/** Tells a login of the rest of its app, and says what does not fit. */
function joinApp(login: Login, filters: readonly Filter[]): Problem[] {
  const { name, parts, issues } = login;
  for (const filter of filters) {
    const other = (filter as Partial<LoginFilter>)[LOGIN];
    if (other?.parts === parts) login.logoutAddresses.add(other.basePath + other.logoutPath);
  }
  const listed = authenticatorsIn(filters);
  const unlisted = issues
    .filter((issued) => !listed.some((authenticator) => partsOf(authenticator, issued) === parts))
    .map((issued) => ({
      code: 'SESSION_NOT_AUTHENTICATED',
      message: `${name}: no filter accepts what this login hands out. Add its ${issued === 'cookies' ? 'session' : 'session.tokens'} to authenticate([…]) or to the authenticateWith(…) of an area or of one of the app's own routes. That of a guard does not count.`,
    }));
  return [...unlisted, ...login.reserved.learn(nameSourcesIn(filters))];
}

/**
 * The options of a login's own routes: open to strangers, never stored by a cache, and closed to forged requests even
 * before there is a session, for another site could otherwise sign a visitor in to an account of its own. A route that
 * another site is `meant` to post to must prove its requests itself, and no cookie signs anyone in there.
 */
export function loginRouteOptions(
  login: Login,
  own: Pick<Filter, 'response'> & { readonly describePolicy: () => Policy },
  crossSite: 'refused' | 'meant' = 'refused',
): RouteOptions {
  const { parts, loginPath, logoutPath, afterLogin, afterLogout, basePath } = login;
  const bindings = crossSite === 'meant' ? [permitAll, ignoreCredentials] : [permitAll];
  const filter: LoginFilter = {
    ...own,
    [LOGIN]: login,
    nameSource: login.nameSource,
    name: 'login-route',
    checkApp: (filters) => joinApp(login, filters),
    // These routes are open whether or not authenticate() and authorize() cover them.
    reads: bindings,
    dependsOn: ({ consumes }) => (consumes.length > 0 ? ['body'] : []),
    request(request) {
      request.responseHeaders.set('cache-control', 'no-store');
      if (crossSite === 'refused') parts.forgery.refuseForgery(request);
    },
    describePolicy: () => ({
      ...own.describePolicy(),
      ...describeNames(login.nameSource),
      loginPath,
      logoutPath,
      afterLogin,
      afterLogout,
      basePath,
      session: parts.cookie.name,
      ...(crossSite === 'refused' && { ...parts.forgery.policy, contract: { refusals: parts.forgery.refusals } }),
    }),
  };
  return { bindings, filters: [filter] };
}

/** Makes `loginPath` the place where guarded routes send browsers. */
export function redirectsTo({ name, loginPath: path, basePath, parts }: Login): Provider {
  const offer = offerLoginPage(`${name} ${path}`, { path, basePath, leadsTo: (each) => partsOf(each) === parts });
  return dynamicFeature(offer.name, (route) => (requirementsOf(route).admits === 'signed-in' ? offer : undefined));
}
