import { type Filter, HttpError, Priorities, type RequestView, redirect } from '@sluice/core';
import { checkOptions, is } from '@sluice/core/options';
import { FORBIDDEN } from '../contract/refusals.js';
import { isOrigin } from '../shared/urls.js';

/** Settings of `requireHttps`. */
export interface RequireHttpsOptions {
  /**
   * Sends GET and HEAD on to HTTPS with a 308: `true` for the same host on port 443, or an origin such as
   * 'https://example.com:8443'. The path is as `rewrite` left it. Default: false, a 403.
   */
  readonly redirect?: boolean | string;
}

const UNDECLARED_PROXY =
  'requireHttps: a header says that a request came by HTTPS, so it was refused and not redirected. If a proxy of yours sent it, add forwarded() and trust that proxy.';

/**
 * Turns plain HTTP away at priority 500, before any credentials are looked at. Behind a proxy that ends TLS, add
 * `forwarded()`: this filter believes no header by itself. To cover only some routes, use
 * `configure(requireHttps(), { bindings })`.
 *
 * @example
 * createApp({ providers: [forwarded({ trust: ['10.0.0.0/8'] }), requireHttps({ redirect: true })] });
 */
export function requireHttps(options: RequireHttpsOptions = {}): Filter {
  checkOptions('requireHttps', options, {
    redirect: is.either(is.boolean, {
      wanted: "an origin such as 'https://example.com'",
      test: (value) => isOrigin(value) && value.startsWith('https:'),
    }),
  });
  const { redirect: target = false } = options;
  let hasReported = false;
  return {
    name: 'require-https',
    priority: Priorities.AUTHENTICATION - 500,
    describePolicy: () => ({ effect: 'restricts', redirect: target, contract: { refusals: FORBIDDEN } }),
    request(request) {
      if (request.secure) return;
      // A redirected POST would work, and so hide from its author that every body first travels in the clear.
      if (target === false || (request.method !== 'GET' && request.method !== 'HEAD')) {
        throw httpsOnly();
      }
      const { host, hostname, pathname, search } = request.url;
      const origin = target === true ? `https://${hostname}` : target;
      // The browser may be at that very address, and would be sent there for ever.
      if (origin === `https://${host}` && claimsHttps(request)) {
        if (!hasReported) request.report(new Error(UNDECLARED_PROXY));
        hasReported = true;
        throw httpsOnly();
      }
      request.abortWith(redirect(origin + pathname + search, { status: 308 }));
    },
  };
}

function claimsHttps({ headers }: RequestView): boolean {
  return (
    /^https\b/i.test(headers.get('x-forwarded-proto') ?? '') ||
    /\bproto="?https\b/i.test(headers.get('forwarded') ?? '')
  );
}

function httpsOnly(): HttpError {
  return new HttpError(403, { detail: 'This resource is served over HTTPS only.' });
}
