import { type ForgeryCheck, type ForgeryOptions, forgeryCheck, type MaybePromise, setCookie } from '@sluice/core';
import { checkOptions, is } from '@sluice/core/options';
import type { Identity } from '../contract/identity.js';
import { aCacheSize, anything, aToken, badOption } from '../shared/options.js';
import { type CookieSettings, type SessionCookieOptions } from './cookie.js';
import { checkedSecrets, createSeal, type Seal } from './seal.js';
import { aSessionStore, type SessionStore } from './store.js';
import { MAX_LIFETIME_SECONDS } from './stored-tickets.js';

/** Settings of `session`. */
export interface SessionOptions extends ForgeryOptions {
  /**
   * At least 32 random characters, the same on every machine. In a list the first seals and all open, which is how a
   * secret is rotated. `undefined` is refused at start-up, so an environment variable can be passed as it is.
   */
  readonly secret: string | readonly (string | undefined)[] | undefined;
  /** Keeps sessions on the server, so that a logout holds in every process: `memoryStore()` or `redisStore(client)`. Default: none. */
  readonly store?: SessionStore;
  /** How long a session lasts, counted from the login, up to 400 days. Default: 86400, one day. */
  readonly maxAgeSeconds?: number;
  /** How long a script's token lasts. Default: 3600. */
  readonly tokenMaxAgeSeconds?: number;
  /** The cookie's name and attributes. */
  readonly cookie?: SessionCookieOptions;
  /** `false` leaves out the `Cache-Control: private, no-store` that a signed-in user's responses get by default. */
  readonly keepPrivate?: boolean;
  /** Asked on every request, to end a cookie or token early: after a change of password, say. */
  readonly isRevoked?: (identity: Identity, issuedAt: Date) => MaybePromise<boolean>;
  /** How many opened cookies, and how many tokens, to remember, each until it expires. 0: none. Default: as many as fit in 32 MiB. */
  readonly cacheSize?: number;
}

/** A session's options, checked and with their defaults. */
export interface SessionSettings {
  readonly cookie: CookieSettings;
  readonly maxAgeSeconds: number;
  readonly tokenMaxAgeSeconds: number;
  readonly cacheSize: number | undefined;
  readonly forgery: ForgeryCheck;
  seal<T extends object>(purpose: string): Seal<T>;
}

/** Browsers cut a cookie's life to 400 days. */
const aLifetime = is.integer(1, MAX_LIFETIME_SECONDS);

export function sessionSettings(options: SessionOptions): SessionSettings {
  checkOptions('session', options, {
    secret: anything,
    store: aSessionStore,
    maxAgeSeconds: aLifetime,
    tokenMaxAgeSeconds: aLifetime,
    cookie: is.object,
    trustedOrigins: anything,
    csrf: anything,
    keepPrivate: is.boolean,
    isRevoked: is.function,
    cacheSize: aCacheSize,
  });
  const secrets = checkedSecrets(options?.secret);
  const { maxAgeSeconds = 86_400, tokenMaxAgeSeconds = 3600, cacheSize } = options;
  const { trustedOrigins, csrf } = options;
  const cookie = checkedCookie(options.cookie ?? {});
  return {
    cookie,
    maxAgeSeconds,
    tokenMaxAgeSeconds,
    cacheSize,
    forgery: forgeryCheck('session', { trustedOrigins, csrf }),
    // With the name in it, two kinds of session that share a secret cannot pass for each other.
    seal: (purpose) => createSeal(secrets, `${cookie.name} ${purpose}`),
  };
}

function checkedCookie(options: SessionCookieOptions): CookieSettings {
  checkOptions('session cookie', options, {
    name: aToken,
    domain: is.matching(
      /^\.?[a-z\d]([a-z\d-]*[a-z\d])?(\.[a-z\d]([a-z\d-]*[a-z\d])?)*$/i,
      "a domain such as 'example.com'",
    ),
    secure: is.boolean,
    sameSite: is.oneOf('strict', 'lax', 'none'),
  });
  const { name = 'sluice-session', domain, secure, sameSite = 'lax' } = options;
  if (secure === false && setCookie(name, '', { sameSite }).includes('; Secure')) {
    throw badOption(
      "session: browsers drop a cookie with sameSite 'none', __Host- or __Secure- unless it is secure. Remove secure: false.",
    );
  }
  if (domain !== undefined && /^__host-/i.test(name)) {
    throw badOption('session: browsers drop a __Host- cookie that has a domain. Remove the domain, or use __Secure-.');
  }
  return { name, domain, secure, sameSite, path: '/' };
}
