import { andThen, keepMarkedPrivate, type MaybePromise, markPrivate, Principal, type RequestView } from '@sluice/core';
import { type Authenticator, credentialsIn } from '../contract/authenticator.js';
import { BEARER } from '../contract/challenges.js';
import type { Identity } from '../contract/identity.js';
import { clearCookie, cookieValues, openCookie, writeCookie } from './cookie.js';
import { type SessionOptions, type SessionSettings, sessionSettings } from './settings.js';
import { MemoryStore, type SessionStore } from './store.js';
import { type StoredTickets, storedTickets } from './stored-tickets.js';
import { selfContainedTickets, type Tickets } from './tickets.js';

/** The answer of an OAuth 2.0 token endpoint (RFC 6749 §5.1). */
export interface IssuedToken {
  readonly access_token: string;
  readonly token_type: 'Bearer';
  readonly expires_in: number;
}

/** The authenticator of session cookies, and the means to hand them out. */
export interface Session extends Authenticator {
  /** Puts a new session cookie on this request's response. Check the caller's credentials first. */
  signIn(request: RequestView, identity: Identity): Promise<void>;
  /**
   * Ends this request's session or token, and every copy of it: in this process, or with a store in all. Without a
   * store, each user's last 100 ended ones are remembered, within 16 MiB for cookies and as much for tokens. Each is
   * kept until a day after it expires, in case the clock is set back.
   */
  signOut(request: RequestView): Promise<void>;
  /** Makes a token for a script to send as `Authorization: Bearer`. */
  issueToken(identity: Identity): Promise<IssuedToken>;
  /** The authenticator of those tokens, to list in `authenticate`. Its scheme is 'bearer'. */
  readonly tokens: Authenticator;
}

/** A session with a store. Each call rejects with a 503 if the store is down. */
export interface StoredSession extends Session {
  /** Ends the caller's sessions and tokens, but for this request's: after a change of password, say. */
  signOutOthers(request: RequestView): Promise<void>;
  /** Ends all sessions and tokens of the user with this name. */
  signOutEverywhere(name: string): Promise<void>;
}

/** What the logins need of a session, and users do not. */
export interface SessionParts extends SessionSettings {
  /** `signIn` with no check for forgery, for a login that has proved the request its own in another way. */
  begin(request: RequestView, identity: Identity): Promise<void>;
  isSignedIn(request: RequestView): Promise<boolean>;
}

const OF_COOKIES = Symbol('session of these cookies');
const OF_TOKENS = Symbol('session of these tokens');

/** The session whose cookies or tokens an authenticator accepts. A copy of that authenticator has them too. */
export function partsOf(authenticator: unknown, accepted: 'cookies' | 'tokens' = 'cookies'): SessionParts | undefined {
  return (authenticator as Record<symbol, SessionParts> | undefined)?.[accepted === 'cookies' ? OF_COOKIES : OF_TOKENS];
}

/**
 * Keeps who is signed in on the server, and a reference to that in an encrypted cookie.
 *
 * @example
 * const sessions = session({ secret: process.env.SESSION_SECRET, store });
 * route('POST', '/sessions/end-others', (request) => sessions.signOutOthers(request));
 */
export function session(options: SessionOptions & { readonly store: SessionStore }): StoredSession;
/**
 * Keeps who is signed in in an encrypted, expiring cookie, so that any machine with the secret can serve any request. A
 * stale or damaged cookie counts as none. If several cookies have its name, the first valid one among the first eight
 * is used. `signIn` throws for a cookie over 4096 bytes, which browsers would drop. Its scheme is 'session'.
 *
 * @example
 * const sessions = session({ secret: process.env.SESSION_SECRET });
 * const providers = [authenticate([sessions]), authorize(), formLogin({ session: sessions, verify: checkPassword })];
 */
export function session(options: SessionOptions): Session;
export function session(options: SessionOptions): Session {
  const settings = sessionSettings(options);
  const { cookie, maxAgeSeconds, tokenMaxAgeSeconds, forgery } = settings;
  const { refuseForgery } = forgery;
  const { store, isRevoked, keepPrivate = true } = options;
  const stored = store && { cookies: inStore(settings, 'session', store), tokens: inStore(settings, 'token', store) };
  const { cookies, tokens } = stored ?? {
    cookies: selfContained(settings, 'session'),
    tokens: selfContained(settings, 'token'),
  };

  function identityIn(tickets: Tickets, ticket: string): MaybePromise<Identity | undefined> {
    return andThen(tickets.open(ticket), (opened) => {
      if (opened === undefined || isRevoked === undefined) return opened?.identity;
      const { identity, issuedAtMs } = opened;
      return andThen(isRevoked(identity, new Date(issuedAtMs)), (revoked) => (revoked ? undefined : identity));
    });
  }
  const identityInCookie = (ticket: string): MaybePromise<Identity | undefined> => identityIn(cookies, ticket);

  async function endCookies(request: RequestView): Promise<void> {
    for (const ticket of cookieValues(request, cookie.name)) await cookies.end(ticket);
  }

  async function begin(request: RequestView, identity: Identity, endsOld = true): Promise<void> {
    const ticket = await cookies.issue(identity, maxAgeSeconds);
    // The browser is about to forget its old session, so no logout could end that one later.
    if (endsOld) await endCookies(request);
    writeCookie(request, cookie, ticket, maxAgeSeconds);
  }

  function signOut(request: RequestView): Promise<void> {
    refuseForgery(request);
    clearCookie(request, cookie);
    const ended = endCookies(request).then(() => tokens.end(tokenOf(request) ?? ''));
    // A handler may not await this. Its failure must still be reported, and end no process.
    ended.catch(() => {});
    request.defer(() => ended);
    return ended;
  }

  const describeStore = (): string | undefined => store && (store instanceof MemoryStore ? 'memory' : 'custom');
  const isSignedIn = async (request: RequestView): Promise<boolean> =>
    (await openCookie(request, cookie.name, identityInCookie)) !== undefined;
  const parts: SessionParts = { ...settings, begin, isSignedIn };
  const [ofCookies, ofTokens] = [{ [OF_COOKIES]: parts }, { [OF_TOKENS]: parts }];
  return {
    scheme: 'session',
    challenge: 'Session',
    ...ofCookies,
    authenticate: (request) =>
      andThen(openCookie(request, cookie.name, identityInCookie), (identity) => {
        if (identity === undefined) return undefined;
        refuseForgery(request);
        if (keepPrivate) markPrivate(request);
        return identity;
      }),
    response: keepPrivate ? keepMarkedPrivate : undefined,
    describePolicy: () => ({
      kind: 'session',
      cookie: { name: cookie.name, domain: cookie.domain, secure: cookie.secure, sameSite: cookie.sameSite },
      maxAgeSeconds: { allows: maxAgeSeconds },
      ...forgery.policy,
      keepPrivate: { requires: keepPrivate },
      store: describeStore(),
      isRevoked,
      contract: {
        credentials: [{ name: 'session', scheme: { type: 'apiKey', in: 'cookie', name: cookie.name } }],
        // A cookie that is not valid counts as none.
        refusals: settings.forgery.refusals,
      },
    }),
    async signIn(request, identity) {
      refuseForgery(request);
      // An app may renew a cookie on each request, while the page's other requests are under way with the old one.
      const isRenewal = stored === undefined && request.get(Principal)?.name === identity?.name;
      await begin(request, identity, !isRenewal);
    },
    signOut,
    ...(stored && signOutMethods(stored, cookie.name)),
    async issueToken(identity) {
      const token = await tokens.issue(identity, tokenMaxAgeSeconds);
      return { access_token: token, token_type: 'Bearer', expires_in: tokenMaxAgeSeconds };
    },
    tokens: {
      scheme: 'bearer',
      challenge: BEARER.noToken(),
      ...ofTokens,
      authenticate(request) {
        const token = tokenOf(request);
        if (token === undefined) return undefined;
        return andThen(
          identityIn(tokens, token),
          (identity) => identity ?? BEARER.invalidToken('The token is not valid, or has expired.'),
        );
      },
      describePolicy: () => ({
        kind: 'session.tokens',
        tokenMaxAgeSeconds: { allows: tokenMaxAgeSeconds },
        store: describeStore(),
        isRevoked,
        contract: { credentials: [{ name: 'sessionToken', scheme: { type: 'http', scheme: 'bearer' } }] },
      }),
    },
  };
}

function signOutMethods(
  { cookies, tokens }: Record<'cookies' | 'tokens', StoredTickets>,
  cookieName: string,
): Pick<StoredSession, 'signOutOthers' | 'signOutEverywhere'> {
  return {
    async signOutOthers(request) {
      const { name } = request.require(Principal);
      await cookies.endAll(name, cookieValues(request, cookieName));
      await tokens.endAll(name, [tokenOf(request) ?? '']);
    },
    async signOutEverywhere(name) {
      // Anything else would end nobody's sessions, and look like a success.
      if (typeof name !== 'string' || name === '') throw new TypeError("signOutEverywhere: give the user's name.");
      await cookies.endAll(name, []);
      await tokens.endAll(name, []);
    },
  };
}

function tokenOf(request: RequestView): string | undefined {
  return credentialsIn(request.headers.get('authorization'), 'bearer');
}

function selfContained(settings: SessionSettings, purpose: string): Tickets {
  return selfContainedTickets(settings.seal(purpose), settings.cacheSize);
}

function inStore(settings: SessionSettings, purpose: string, store: SessionStore): StoredTickets {
  return storedTickets({
    store,
    kind: `${settings.cookie.name} ${purpose}`,
    // With a purpose of its own, a reference cannot pass for an identity where the store is taken away.
    seal: settings.seal(`stored ${purpose}`),
    selfContained: selfContained(settings, purpose),
    cacheSize: settings.cacheSize,
  });
}
