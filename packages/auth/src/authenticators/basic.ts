import { type ForgeryOptions, forgeryCheck, keepMarkedPrivate, markPrivate } from '@sluice/core';
import { checkOptions, is } from '@sluice/core/options';
import { type Authenticator, credentialsIn, orRefuse, type Refusal } from '../contract/authenticator.js';
import { describeNames, NAME_RULES, type NameOptions } from '../contract/names.js';
import { UNAUTHORIZED } from '../contract/refusals.js';
import { type AttemptOptions, anAttemptLimit, limitedCheck } from '../passwords/attempts.js';
import { type PasswordCheck, WRONG_PASSWORD } from '../passwords/check.js';
import { anything, aRealm } from '../shared/options.js';

/** Settings of `basic`. */
export interface BasicOptions extends ForgeryOptions, NameOptions {
  /** Runs on every request that has Basic credentials. The name may be empty. */
  readonly verify: PasswordCheck;
  /** Browsers keep one password for each realm of a site. Default: 'Restricted'. */
  readonly realm?: string;
  /**
   * Hands an empty password to `verify`, for an API whose key is sent as the name. Default: false, a 401, because a
   * directory may take an empty password for an anonymous bind.
   */
  readonly allowEmptyPassword?: boolean;
  /** The limit on wrong passwords, past which the answer is 429. `false` for an app that has its own. */
  readonly attempts?: AttemptOptions | false;
  /** `false` leaves out the `Cache-Control: private, no-store` that a signed-in user's responses get by default. */
  readonly keepPrivate?: boolean;
}

const MAX_ENCODED_LENGTH = 4096;
const MALFORMED: Refusal = { refused: 'Basic credentials must be "username:password" in UTF-8, and that in base64.' };
const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/**
 * HTTP Basic authentication (RFC 7617). Its scheme is 'basic'. Credentials must be UTF-8, in at most 4096 characters of
 * base64.
 *
 * A password counts as a failed attempt only after no later authenticator has accepted it. Each process checks only as
 * many different passwords of one user at once as that user has attempts left, and a check that ends after a limit is
 * reached gets the 429. Requests with the same credentials, or of different users, never wait for each other. Two
 * `basic`s with one `store` and one `realm` share their counts.
 *
 * @example
 * authenticate([basic({ verify: checkPassword })])
 */
export function basic(options: BasicOptions): Authenticator {
  checkOptions('basic', options, {
    verify: is.required(is.function),
    realm: aRealm,
    allowEmptyPassword: is.boolean,
    attempts: anAttemptLimit,
    keepPrivate: is.boolean,
    trustedOrigins: anything,
    csrf: anything,
    ...NAME_RULES,
  });
  const { verify, realm = 'Restricted', allowEmptyPassword = false, keepPrivate = true } = options;
  const { trustedOrigins, csrf, namePrefix, sameUsers } = options;
  const { takesCredentials, policy, refusals } = forgeryCheck('basic', { trustedOrigins, csrf });
  const check = limitedCheck('basic', `basic ${realm}`, verify, options.attempts);
  const nameSource = { owner: 'basic', namePrefix, sameUsers };
  return {
    scheme: 'basic',
    challenge: `Basic realm="${realm}", charset="UTF-8"`,
    nameSource,
    describePolicy: () => ({
      kind: 'basic',
      realm,
      verify,
      allowEmptyPassword: { allows: allowEmptyPassword },
      ...policy,
      ...check.policy,
      ...describeNames(nameSource),
      keepPrivate: { requires: keepPrivate },
      contract: {
        credentials: [{ name: 'basic', scheme: { type: 'http', scheme: 'basic' } }],
        refusals: [...UNAUTHORIZED, ...refusals, ...check.refusals],
      },
    }),
    authenticate(request) {
      const encoded = credentialsIn(request.headers.get('authorization'), 'basic');
      if (encoded === undefined) return undefined;
      const pair = encoded.length > MAX_ENCODED_LENGTH ? '' : decode(encoded);
      const colon = pair.indexOf(':');
      if (colon < 0) return MALFORMED;
      // Some directories take an empty password for an anonymous bind, and report success.
      if (colon === pair.length - 1 && !allowEmptyPassword) return WRONG_PASSWORD;
      // Browsers resend these credentials by themselves, as they do cookies.
      if (!takesCredentials(request)) return undefined;
      if (keepPrivate) markPrivate(request);
      const found = check.verify(pair.slice(0, colon), pair.slice(colon + 1), request);
      return orRefuse(found, WRONG_PASSWORD);
    },
    response(request, response) {
      keepMarkedPrivate(request, response);
      return check.response(request, response);
    },
  };
}

/** Gives '' for what is not base64, or not UTF-8. */
function decode(encoded: string): string {
  try {
    return utf8.decode(Uint8Array.from(atob(encoded), (character) => character.charCodeAt(0)));
  } catch {
    return '';
  }
}
