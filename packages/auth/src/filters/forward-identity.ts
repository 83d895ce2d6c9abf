import { andThen, type Filter, type HeaderMap, Principal, Priorities, type RequestContext } from '@sluice/core';
import { listItems } from '@sluice/core/http';
import { checkOptions, is } from '@sluice/core/options';
import { aToken, badOption } from '../shared/options.js';
import { type IdentityTokenOptions, identityTokens } from '../tokens/identity-tokens.js';

/** Settings of `forwardIdentity`. */
export interface ForwardIdentityOptions {
  /** Holds the caller's name, percent-encoded. Default: 'x-user'. */
  readonly userHeader?: string;
  /** Holds the caller's roles, each percent-encoded, joined by commas. Default: 'x-roles'. */
  readonly rolesHeader?: string;
  /** Sends a short-lived signed token in place of those two, which are still removed. */
  readonly jwt?: IdentityTokenOptions;
}

/** A proxy drops the headers that these name. */
const CONNECTION_HEADERS = ['connection', 'proxy-connection'];
/** HTTP itself needs these, or authenticators do. */
const RESERVED = [...CONNECTION_HEADERS, 'host', 'content-length', 'transfer-encoding', 'upgrade', 'cookie'];
/** `+` is encoded too, for some decoders take it for a space. */
const NEEDS_ENCODING = /[^\w.~@:/|-]+/g;

/**
 * Tells a host or an upstream server who is calling, in plain headers or in a signed JWT that `bearer` accepts. A
 * client's own copies of those headers are removed from every request, so it must be a global provider.
 *
 * It also removes each spelling that differs in case or punctuation, since CGI, PHP and WSGI servers may read `X_User`
 * as `X-User`. The names are taken out of `Connection` too, where they would make the next proxy drop the headers. It
 * sets the headers at priority 2100, so authenticate before that.
 *
 * @example
 * createApp({ providers: [authenticate([sessions]), authorize(), forwardIdentity()] });
 */
export function forwardIdentity(options: ForwardIdentityOptions = {}): Filter {
  checkOptions('forwardIdentity', options, { userHeader: aToken, rolesHeader: aToken, jwt: is.object });
  const tokens = options.jwt && identityTokens(options.jwt);
  const userHeader = options.userHeader?.toLowerCase() ?? 'x-user';
  const rolesHeader = options.rolesHeader?.toLowerCase() ?? 'x-roles';
  const own = [userHeader, rolesHeader, ...(tokens ? [tokens.header] : [])].map(folded);
  if (new Set([...own, ...RESERVED]).size < own.length + RESERVED.length || own.slice(0, 2).includes('authorization')) {
    throw badOption(
      `forwardIdentity: its headers must differ from each other and from ${RESERVED.join(', ')}. Only jwt.header may be authorization.`,
    );
  }
  const isOwn = (name: string): boolean => own.some((each) => each.length === name.length && each === folded(name));

  function tellPlainly(request: RequestContext): void {
    const principal = request.get(Principal);
    if (principal === undefined) return;
    const roles = principal.roles.filter((role) => role !== '');
    request.headers.set(userHeader, encoded(principal.name));
    if (roles.length > 0) request.headers.set(rolesHeader, roles.map(encoded).join(','));
  }

  return {
    name: 'forward-identity',
    // Before a cache, which must see the headers that the upstream's answer may vary by.
    priority: Priorities.AUTHORIZATION + 100,
    describePolicy: () => ({ userHeader, rolesHeader, jwt: tokens?.describe() }),
    ...(tokens && { start: tokens.start }),
    preMatch({ headers }) {
      // Authenticators have yet to read Authorization, so the request hook removes that one.
      const claimed = Array.from(headers, ([name]) => name).filter((name) => isOwn(name) && name !== 'authorization');
      for (const name of claimed) headers.delete(name);
      for (const name of CONNECTION_HEADERS) removeItems(headers, name, isOwn);
    },
    request(request) {
      if (tokens === undefined) return tellPlainly(request);
      const { header } = tokens;
      const principal = request.get(Principal);
      request.headers.delete(header);
      if (principal === undefined) return;
      return andThen(tokens.tokenFor(principal, request), (token) =>
        request.headers.set(header, header === 'authorization' ? `Bearer ${token}` : token),
      );
    },
  };
}

/** CGI turns "-" into "_", PHP "." as well, and some servers every mark. */
function folded(name: string): string {
  return name.toLowerCase().replace(/[^a-z\d]/g, '-');
}

function removeItems(headers: HeaderMap, name: string, isRemoved: (item: string) => boolean): void {
  const items = listItems(headers.get(name));
  // A lenient proxy splits at spaces too.
  const kept = items.filter((item) => !item.split(/\s+/).some(isRemoved));
  if (kept.length === items.length) return;
  if (kept.length === 0) headers.delete(name);
  else headers.set(name, kept.join(', '));
}

function encoded(text: string): string {
  // To replace the broken character would give two callers one name.
  if (/\p{Surrogate}/u.test(text))
    throw new TypeError("forwardIdentity: the caller's name or a role is not valid Unicode.");
  return text.replace(NEEDS_ENCODING, encodeURIComponent);
}
