import { Principal, type RequestView } from '@sluice/core';
import { soundsSecret } from '@sluice/core/http';
import { remembering } from './remembering.js';

// What a proxy in front may say of the caller. Stored idempotency keys depend on it.
// Browsers send Sec-Fetch-User with every navigation.
const NAMES_A_CALLER = /(?<!^sec-fetch-)user(?!-agent)|cert|principal|identity|login|email|auth|key|code$/;

/**
 * Whether a request may say who is calling. A host may check any header, so a name counts if it only sounds like it,
 * and a wrong guess costs a miss. `names` are further headers, in lower case.
 */
export function hasCredentials(request: RequestView, names: readonly string[]): boolean {
  if (request.get(Principal) !== undefined) return true;
  for (const [name] of request.headers) if (names.includes(name) || soundsLikeCredentials(name)) return true;
  return false;
}

/** Every request brings the same dozen names. */
export const soundsLikeCredentials: (header: string) => boolean = /* @__PURE__ */ remembering(
  (header) => soundsSecret(header) || NAMES_A_CALLER.test(header),
);
