import {
  andThen,
  type ForgeryOptions,
  forgeryCheck,
  HostContext,
  keepMarkedPrivate,
  type MaybePromise,
  markPrivate,
  type RequestView,
} from '@sluice/core';
import { checkOptions, is } from '@sluice/core/options';
import type { Authenticator } from '../contract/authenticator.js';
import type { Lookup } from '../contract/identity.js';

/** Settings of `hostUser`. */
export interface HostUserOptions extends ForgeryOptions {
  /** `false` leaves out the `Cache-Control: private, no-store` that a signed-in user's responses get by default. */
  readonly keepPrivate?: boolean;
  /** A name from here is the same person as that name from any issuer or login of the app. */
  readonly sameUsers?: boolean;
}

/**
 * Recognises the user whom the host's own login has signed in. `identify` gets the request of Express or Fastify, or
 * the context of Koa or Hono. Where there is none, as on an upgrade, the caller is a stranger. A change that another
 * origin's page asks for is a 403, or on an open route a stranger's. Its scheme is 'session'.
 *
 * @example
 * import type { Request } from 'express';
 * authenticate([hostUser(({ user }: Request) => user && { name: user.id })])
 */
export function hostUser<Context = unknown>(
  identify: (context: Context, request: RequestView) => MaybePromise<Lookup>,
  options: HostUserOptions = {},
): Authenticator {
  checkOptions('hostUser', { identify }, { identify: is.required(is.function) });
  checkOptions('hostUser', options, {
    trustedOrigins: is.list,
    csrf: is.boolean,
    keepPrivate: is.boolean,
    sameUsers: is.boolean,
  });
  const { keepPrivate = true, sameUsers = false, ...forgeryOptions } = options;
  const { takesCredentials, policy, refusals } = forgeryCheck('hostUser', forgeryOptions);
  return {
    scheme: 'session',
    challenge: 'Session',
    needs: [HostContext],
    nameSource: { owner: 'hostUser', sameUsers },
    authenticate(request) {
      const context = request.get(HostContext);
      if (context === undefined) return undefined;
      return andThen(identify(context as Context, request), (found) => {
        // The host has judged the credentials, so `false` is nobody, and no 401 on an open route.
        if (!found) return undefined;
        if (keepPrivate) markPrivate(request);
        return takesCredentials(request) ? found : undefined;
      });
    },
    response: keepPrivate ? keepMarkedPrivate : undefined,
    describePolicy: () => ({
      kind: 'hostUser',
      identify,
      ...policy,
      keepPrivate: { requires: keepPrivate },
      sameUsers: sameUsers ? { allows: true } : undefined,
      contract: { credentials: [{ name: 'session', readBy: "the host's own login" }], refusals },
    }),
  };
}
