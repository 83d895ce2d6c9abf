import {
  feature,
  type Feature,
  HttpError,
  redirect,
  type Reply,
  reply,
  type RequestView,
  route,
  type RouteOptions,
} from '@sluice/core';
import { mediaTypeOf } from '@sluice/core/http';
import { checkOptions, is } from '@sluice/core/options';
import type { Lookup } from '../contract/identity.js';
import { unauthorized } from '../contract/unauthorized.js';
import { isNavigation, withQuery } from '../filters/login-page.js';
import { returnAddress } from '../filters/return-address.js';
import { type AttemptOptions, anAttemptLimit, limitedCheck } from '../passwords/attempts.js';
import { type PasswordCheck, WRONG_PASSWORD } from '../passwords/check.js';
import { aPath } from '../shared/options.js';
import { LOGIN_RULES, type LoginOptions, loginOf, loginRouteOptions, named, redirectsTo } from './login.js';
import { logOut } from './logout.js';

/** Settings of `formLogin`. */
export interface FormLoginOptions extends LoginOptions {
  /**
   * Checks the form's `username` and `password`. They come urlencoded, as multipart or as JSON, in at most 16 KiB.
   * Spaces around the name are dropped, and an empty field fails without a call.
   */
  readonly verify: PasswordCheck;
  /** Scripts post the same fields here and get a bearer token. List `session.tokens` in `authenticate`. Default: off. */
  readonly tokenPath?: string;
  /** The limit on failed logins, past which the answer is 429. `false` for an app that has its own. */
  readonly attempts?: AttemptOptions | false;
}

interface Fields {
  readonly username: string;
  readonly password: string;
  readonly returnTo: string | undefined;
}

const FORM: RouteOptions = {
  consumes: ['application/x-www-form-urlencoded', 'multipart/form-data', 'application/json'],
  limits: { bodyBytes: 16 * 1024 },
};

/**
 * Login by username and password: `POST /login` and `POST /logout`. The page with the form is yours, as `GET /login`
 * with `permitAll`. Browsers are sent there from guarded routes, and again with `?error=credentials` after a miss.
 *
 * @example
 * createApp({ providers: [authenticate([sessions]), authorize(), formLogin({ session: sessions, verify: checkPassword })] });
 */
export function formLogin(options: FormLoginOptions): Feature {
  checkOptions('formLogin', options, {
    ...LOGIN_RULES,
    verify: is.required(is.function),
    tokenPath: aPath,
    attempts: anAttemptLimit,
  });
  const { verify, tokenPath, attempts } = options;
  const issues = tokenPath === undefined ? undefined : (['cookies', 'tokens'] as const);
  const login = loginOf({ name: 'form-login', folder: '', issues }, options);
  const { session, parts, basePath, loginPath, logoutPath, afterLogin } = login;
  const check = limitedCheck('formLogin', `formLogin ${parts.cookie.name} ${loginPath}`, verify, attempts);

  async function identify({ username, password }: Fields, request: RequestView): Promise<Lookup> {
    // Some directories take an empty password for an anonymous bind, and report success.
    if (username === '' || password === '') return undefined;
    return named(login, await check.verify(username, password, request), request);
  }

  async function logIn(request: RequestView): Promise<Reply> {
    const fields = await readFields(request);
    const { returnTo } = fields;
    const identity = await identify(fields, request);
    if (!identity) {
      if (isNavigation(request)) return redirect(withQuery(basePath + loginPath, { error: 'credentials', returnTo }));
      throw unauthorized(WRONG_PASSWORD.refused, [session.challenge]);
    }
    await parts.begin(request, identity);
    const next = returnTo ?? basePath + afterLogin;
    return isNavigation(request)
      ? redirect(next)
      : reply(200, { name: identity.name, roles: identity.roles ?? [], returnTo: next });
  }

  async function giveToken(request: RequestView): Promise<Reply> {
    const identity = await identify(await readFields(request), request);
    if (!identity) throw unauthorized(WRONG_PASSWORD.refused, [session.tokens.challenge]);
    return reply(200, await session.issueToken(identity));
  }

  const open = loginRouteOptions(login, {
    response: check.response,
    describePolicy: () => ({ kind: 'formLogin', verify, tokenPath, ...check.policy }),
  });
  return feature(`form-login ${loginPath}`, {
    providers: [redirectsTo(login)],
    routes: [
      route('POST', loginPath, { ...open, ...FORM }, logIn),
      route('POST', logoutPath, open, (request) => logOut(login, request)),
      tokenPath === undefined ? [] : route('POST', tokenPath, { ...open, ...FORM }, giveToken),
    ],
  });
}

async function readFields(request: RequestView): Promise<Fields> {
  const isJson = mediaTypeOf(request.headers.get('content-type') ?? '') === 'application/json';
  const fields = isJson ? new Map(Object.entries((await request.body.json()) ?? {})) : await request.body.form();
  const username: unknown = fields.get('username');
  const password: unknown = fields.get('password');
  if (typeof username !== 'string' || typeof password !== 'string') {
    throw new HttpError(400, { detail: 'Send the text fields "username" and "password".' });
  }
  // A form with no action is posted to its page's address, query included.
  const returnTo = returnAddress(fields.get('returnTo') || request.query.get('returnTo'));
  // Phones add a space after a completed word.
  return { username: username.trim(), password, returnTo };
}
