// The signature is checked apart from jose's other rules, so the two together must judge as jose alone does.

import { createHmac } from 'node:crypto';
import fc from 'fast-check';
import { EncryptJWT, errors, jwtDecrypt, jwtVerify } from 'jose';
import { expect, test } from 'vitest';
import { createSeal } from '../src/session/seal.js';
import { givenKeys } from '../src/tokens/given-keys.js';
import { parseJwt, verifyJwt } from '../src/tokens/jwt.js';
import { OTHER_SECRET, SECRET } from './support/app.js';
import { now } from './support/provider.js';

const utf8 = (text) => new TextEncoder().encode(text);
const encoded = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');
const mostly = (usual, ...odd) => fc.oneof({ weight: 6, arbitrary: fc.constant(usual) }, fc.constantFrom(...odd));

test('a token is accepted exactly when jose accepts it', async () => {
  const source = givenKeys([SECRET], ['HS256']);
  const rules = { typ: 'at+jwt', requiredClaims: ['exp'] };
  const tokens = fc.record({
    header: fc.record({
      alg: mostly('HS256', 'HS384', 'none', 'hs256', undefined, ['HS256']),
      typ: mostly('at+jwt', 'application/AT+JWT', 'JWT', undefined, 1),
      crit: mostly(undefined, ['b64'], ['exp'], [], 'b64', null),
      b64: mostly(undefined, true, false, 'false'),
    }),
    claims: fc.record({
      exp: mostly(now() + 600, now() - 1, '1', undefined),
      nbf: mostly(undefined, now() + 600, 0, '0'),
    }),
    secret: mostly(SECRET, OTHER_SECRET),
    kept: mostly(43, 42, 20, 0),
  });
  const seen = new Set();
  await fc.assert(
    fc.asyncProperty(tokens, async ({ header, claims, secret, kept }) => {
      const signed = `${encoded(header)}.${encoded(claims)}`;
      const token = `${signed}.${createHmac('sha256', secret).update(signed).digest('base64url').slice(0, kept)}`;
      const expected = await jwtVerify(token, utf8(SECRET), { ...rules, algorithms: ['HS256'] }).catch(() => undefined);
      const jwt = parseJwt(token);
      const verified = jwt && (await verifyJwt(jwt, source, rules));
      expect(verified instanceof errors.JOSEError ? undefined : verified?.claims).toEqual(expected?.payload);
      seen.add(expected === undefined);
    }),
    { numRuns: 500 },
  );
  expect(seen.size).toBe(2);
});

test('a seal is the JWE that jose makes and reads', async () => {
  const material = await crypto.subtle.importKey('raw', utf8(SECRET), 'HKDF', false, ['deriveBits']);
  const hkdf = { name: 'HKDF', hash: 'SHA-256', salt: utf8('sluice.v1'), info: utf8('purpose') };
  const key = new Uint8Array(await crypto.subtle.deriveBits(hkdf, material, 256));
  const seal = createSeal([SECRET], 'purpose');
  const ours = await seal.close({ sub: 'é😀' }, 60);
  expect((await jwtDecrypt(ours.slice('v1.'.length), key)).payload.sub).toBe('é😀');
  const theirs = new EncryptJWT({ sub: 'é😀', iat: now(), exp: now() + 60 });
  const sealed = await theirs.setProtectedHeader({ alg: 'dir', enc: 'A256GCM' }).encrypt(key);
  expect(seal.open(`v1.${sealed}`).sub).toBe('é😀');
  for (let length = 0; length < ours.length; length++) {
    expect(seal.open(ours.slice(0, length))).toBeUndefined();
    expect(seal.open(ours.slice(0, length) + ours.slice(length + 1))).toBeUndefined();
  }
});
