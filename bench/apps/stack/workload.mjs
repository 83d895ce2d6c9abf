// A real stack: CORS, a request id, security headers, a rate limit, a bearer JWT, a role and an ETag.

import { generateKeyPairSync } from 'node:crypto';
import { SignJWT } from 'jose';
import { BROWSER } from '../workload.mjs';

export const ORIGIN = 'https://app.example.com';
export const ISSUER = 'https://id.example.com';
export const AUDIENCE = 'items';
export const SECRET = 'a-secret-for-the-benchmark-and-for-nothing-else';
export const QUOTA = { limit: 1_000_000_000, windowMs: 60_000 };
export const POLICY = {
  defaultSrc: ["'self'"],
  baseUri: ["'self'"],
  objectSrc: ["'none'"],
  frameAncestors: ["'self'"],
};

export const USERS = 10_000;

/** A key to sign with, and the text that a server verifies with. */
function keysFor(algorithm, secret = SECRET) {
  if (algorithm === 'HS256') return { signing: Buffer.from(secret), key: secret };
  const { privateKey, publicKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
  return { signing: privateKey, key: publicKey.export({ type: 'spki', format: 'pem' }) };
}

export async function stackRequests(algorithm = 'HS256') {
  const { signing, key } = keysFor(algorithm);
  const credentials = async (sub, roles, by = signing) => {
    const claims = new SignJWT({ sub, iss: ISSUER, aud: AUDIENCE, roles, jti: crypto.randomUUID() });
    return `Bearer ${await claims.setProtectedHeader({ alg: algorithm, typ: 'JWT' }).setExpirationTime('1h').sign(by)}`;
  };
  const asking = async (roles, by) => ({
    path: '/r137/items/42',
    headers: { ...BROWSER, origin: ORIGIN, authorization: await credentials('ada', roles, by) },
  });
  const values = await Promise.all(Array.from({ length: USERS }, (_, at) => credentials(`user-${at}`, ['reader'])));
  const expected = {
    'access-control-allow-origin': /app\.example\.com/,
    'content-security-policy': /frame-ancestors/,
    'cross-origin-opener-policy': /same-origin/,
    'cross-origin-resource-policy': /same-origin/,
    'referrer-policy': /no-referrer/,
    'x-content-type-options': /nosniff/,
    'x-frame-options': /SAMEORIGIN/,
    'x-request-id': /^[\w-]{36}$/,
    'ratelimit-remaining': /^\d+$/,
    etag: /"/,
  };
  const varied = { header: 'authorization', values };
  return {
    key,
    request: { ...(await asking(['reader'])), varied, status: 200, expected, answer: { id: '42', user: 'ada' } },
    proofs: [
      { ...(await asking([])), status: 403 },
      { ...(await asking(['reader'], keysFor(algorithm, `not ${SECRET}`).signing)), status: 401 },
    ],
  };
}
