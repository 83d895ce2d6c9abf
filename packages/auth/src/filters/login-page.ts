import { type Filter, key, Priorities, type RequestContext, type RequestView, redirect } from '@sluice/core';
import type { Authenticator } from '../contract/authenticator.js';
import { returnAddress } from './return-address.js';

interface LoginPage {
  readonly path: string;
  /** What browsers have in front of the app's paths. */
  readonly basePath: string;
  /** Whether this accepts what signing in there gives the browser. */
  readonly leadsTo: (authenticator: Authenticator) => boolean;
}

const LoginPages = key<readonly LoginPage[]>('login pages');

/** Tells `authorize()` where browsers can sign in. */
export function offerLoginPage(name: string, page: LoginPage): Filter {
  const alone = [page];
  return {
    name,
    priority: Priorities.AUTHENTICATION,
    provides: [LoginPages],
    describePolicy: () => ({ effect: 'neutral', loginPage: page.basePath + page.path }),
    request(request) {
      const before = request.get(LoginPages);
      request.set(LoginPages, before === undefined ? alone : [...before, page]);
    },
  };
}

/** Redirects a browser to the first login whose session this route accepts, and says whether it did. */
export function sendToLogin(request: RequestContext, tried: readonly Authenticator[]): boolean {
  const page = request.get(LoginPages)?.find(({ leadsTo }) => tried.some(leadsTo));
  if (page === undefined || !isNavigation(request)) return false;
  const isRead = request.method === 'GET' || request.method === 'HEAD';
  if (isRead && request.path === page.path) {
    throw new Error(`The login page ${page.path} itself needs a login. Give GET ${page.path} the binding permitAll.`);
  }
  const { pathname, search } = request.url;
  // The way back is a GET, which a form's action may not answer.
  const returnTo = isRead ? returnAddress(page.basePath + pathname + search) : undefined;
  request.abortWith(
    redirect(withQuery(page.basePath + page.path, { returnTo }), { headers: { 'cache-control': 'no-store' } }),
  );
  return true;
}

/** Whether a person will see the answer as a page. `fetch`, images and scripts cannot use a login form. */
export function isNavigation({ headers }: RequestView): boolean {
  if (headers.get('sec-fetch-mode') === 'navigate') return true;
  if (headers.has('sec-fetch-dest') || headers.has('x-requested-with')) return false;
  // Browsers send no Fetch Metadata over plain HTTP.
  return /\btext\/html\b/i.test(headers.get('accept') ?? '');
}

export function withQuery(path: string, parameters: Readonly<Record<string, string | undefined>>): string {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(parameters)) if (value !== undefined) query.set(name, value);
  return query.size === 0 ? path : `${path}?${query.toString()}`;
}
