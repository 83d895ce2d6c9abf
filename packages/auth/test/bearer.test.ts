import { createSecretKey } from 'node:crypto';
import { type BearerOptions, bearer } from '@sluice/auth';
import { Principal, route } from '@sluice/core';
import { cryptography } from '@sluice/core/crypto';
import fc from 'fast-check';
import { importSPKI, UnsecuredJWT } from 'jose';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { guarded, json, OTHER_SECRET, passTime, problemsOf, SECRET, statusOf } from './support/app.js';
import { keyPair } from './support/keys.js';
import { API, now, rsaKeys, sign } from './support/provider.js';

const issuer = 'https://id.test';
const bytes = (text: string) => new TextEncoder().encode(text);
const token = (claims = {}, secret = SECRET) => sign(bytes(secret), { alg: 'HS256' }, { iss: issuer, ...claims });
const [rsa] = rsaKeys;
const pem = rsa.publicKey.export({ type: 'spki', format: 'pem' }) as string;
const jwk = rsa.publicKey.export({ format: 'jwk' });

function api(options: Partial<BearerOptions> = {}, routes = [] as ReturnType<typeof route>[]) {
  const site = guarded([bearer({ issuer, audience: API, key: SECRET, ...options })], { routes });
  const call = async (jwt: string | Promise<string>, path = '/me') =>
    site.get(path, { authorization: `Bearer ${await jwt}` });
  return { ...site, call };
}

describe('a token', () => {
  test('gives the caller its subject, roles and claims', async () => {
    expect(await json(api().call(token({ roles: ['admin'], tenant: 't1' })))).toMatchObject({
      name: 'ada',
      roles: ['admin'],
      scheme: 'bearer',
      claims: { tenant: 't1' },
    });
  });

  test('is accepted after the scheme in lower case and two spaces', async () => {
    expect(await statusOf(api().get('/me', { authorization: `bearer  ${await token()}` }))).toBe(200);
  });

  test.each([
    ['another audience', () => token({ aud: 'other' }), '"aud"'],
    ['no audience', () => token({ aud: undefined }), '"aud"'],
    ['another issuer', () => token({ iss: 'https://other.test' }), '"iss"'],
    ['its time past', () => token({ exp: now() - 1 }), 'expired'],
    ['its time yet to come', () => token({ nbf: now() + 60 }), '"nbf"'],
    ['no expiry', () => token({ exp: undefined }), '"exp"'],
    ['no subject', () => token({ sub: undefined }), '"sub"'],
    ['alg: none', () => new UnsecuredJWT({ iss: issuer, aud: API, sub: 'a', exp: now() + 60 }).encode(), 'algorithm'],
    ["another key's signature", () => token({}, OTHER_SECRET), 'not signed by its issuer'],
    [
      'an algorithm that the key does not fit',
      () => sign(rsa.privateKey, { alg: 'RS256' }, { iss: issuer }),
      'not signed',
    ],
    ['over 16,000 characters', () => token({ padding: 'x'.repeat(12_000) }), 'no signed JWT'],
    ['no text', () => '', 'no signed JWT'],
  ])('with %s is a 401 with an RFC 6750 challenge', async (_, make, reason) => {
    const response = await api().call(make(), '/open');
    expect([response.status, response.headers.get('www-authenticate')]).toEqual([401, 'Bearer error="invalid_token"']);
    expect((await json(response)).detail).toContain(reason);
  });

  test('that is missing gets a challenge with no error code', async () => {
    expect((await api().get('/me')).headers.get('www-authenticate')).toBe('Bearer');
  });

  test('made of anything at all is a 401', async () => {
    const { call } = api({ key: [SECRET, pem] });
    const part = (value: unknown) => Buffer.from(JSON.stringify(value)).toString('base64url');
    const header = fc.record(
      {
        alg: fc.oneof(fc.constantFrom('HS256', 'RS256', 'ES256'), fc.jsonValue()),
        kid: fc.jsonValue(),
        crit: fc.jsonValue(),
        b64: fc.jsonValue(),
      },
      { requiredKeys: ['alg'] },
    );
    const shaped = fc
      .tuple(fc.oneof(header, fc.jsonValue()), fc.jsonValue(), fc.jsonValue())
      .map((parts) => parts.map(part).join('.'));
    await fc.assert(
      fc.asyncProperty(fc.oneof(fc.string(), shaped), async (text) => {
        expect(await statusOf(call(text, '/open'))).toBe(401);
      }),
    );
  });

  test('may name one of several audiences, and be late within the tolerance', async () => {
    const { call } = api({ audience: ['other', API], clockToleranceSeconds: 30 });
    expect(await statusOf(call(token({ exp: now() - 20 })))).toBe(200);
    expect(await statusOf(call(token({ exp: now() - 40 })))).toBe(401);
  });

  test.each([
    [undefined, {}, []],
    [undefined, { roles: 'Former admin' }, ['Former admin']],
    [undefined, { roles: { admin: true } }, []],
    ['scope', { scope: 'read  write' }, ['read', 'write']],
    ['https://app.test/roles', { 'https://app.test/roles': ['a'] }, ['a']],
    [['realm_access', 'roles'], { realm_access: { roles: ['a', 'b'] } }, ['a', 'b']],
    [['realm_access', 'roles'], { realm_access: null }, []],
  ])('under rolesClaim %j with %j has the roles %j', async (rolesClaim, claims, roles) => {
    expect((await json(api({ rolesClaim }).call(token(claims)))).roles).toEqual(roles);
  });

  test('may name its caller in another claim', async () => {
    expect((await json(api({ nameClaim: 'uid' }).call(token({ uid: 'u1' })))).name).toBe('u1');
  });
});

describe('a given key', () => {
  const signed = (alg = 'RS256') => sign(rsa.privateKey, { alg }, { iss: issuer });

  test.each([
    ['PEM', () => pem],
    ['PEM as read from a file', () => Buffer.from(`\uFEFF${pem.replaceAll('\n', '\r\n')}`)],
    ['PEM on one line', () => pem.replaceAll('\n', '\\n')],
    ['a JWK', () => jwk],
    ['a JWK set', () => ({ keys: [rsaKeys[1].publicKey.export({ format: 'jwk' }), jwk] })],
    ['a KeyObject', () => rsa.publicKey],
    ['a CryptoKey', () => importSPKI(pem, 'RS256')],
  ])('may be %s, and is never used as a shared secret', async (_, make) => {
    const key = await make();
    const { call } = api({ key });
    expect(await statusOf(call(signed()))).toBe(200);
    const secret = typeof key === 'string' ? bytes(key) : key instanceof Uint8Array ? key : bytes(pem);
    expect(await statusOf(call(sign(secret, { alg: 'HS256' }, { iss: issuer })))).toBe(401);
  });

  test.each([
    ['ES256', keyPair('ec', { namedCurve: 'P-256' })],
    ['ES512', keyPair('ec', { namedCurve: 'P-521' })],
    ['EdDSA', keyPair('ed25519')],
    ['PS384', rsa],
  ])('may be for %s', async (alg, { publicKey, privateKey }) => {
    const text = publicKey.export({ type: 'spki', format: 'pem' }) as string;
    for (const key of [text, await importSPKI(text, alg)]) {
      expect(await statusOf(api({ key }).call(sign(privateKey, { alg }, { iss: issuer })))).toBe(200);
    }
    const der = publicKey.export({ type: 'spki', format: 'der' });
    for (const key of [der, der.toString('base64'), btoa(text), JSON.stringify(publicKey.export({ format: 'jwk' }))]) {
      expect(problemsOf(() => api({ key }))).toContain('looks like a public key');
    }
  });

  test('may be several secrets, in any form', async () => {
    const { call } = api({ key: [createSecretKey(bytes(OTHER_SECRET)), bytes(SECRET)], algorithms: ['HS256'] });
    expect([await statusOf(call(token())), await statusOf(call(token({}, OTHER_SECRET)))]).toEqual([200, 200]);
  });

  test('is held to the listed algorithms', async () => {
    const { call } = api({ key: pem, algorithms: ['PS256'] });
    expect([await statusOf(call(signed('PS256'))), await statusOf(call(signed('RS256')))]).toEqual([200, 401]);
  });

  test.each([
    [{ key: 'too short' }, '32 bytes or more'],
    [{ key: undefined }, 'key is undefined'],
    [{ key: [] }, 'empty list'],
    [{ key: 'https://id.test/.well-known/jwks.json' }, 'an address or a file name'],
    [{ key: '/etc/bookstore/keys/issuer-public.pem' }, 'an address or a file name'],
    [{ key: 'C:\\bookstore\\keys\\issuer-public.CRT\r\n' }, 'an address or a file name'],
    [{ key: [SECRET, undefined] }, 'a key is missing'],
    [{ key: rsa.privateKey }, 'private key'],
    [{ key: rsa.privateKey.export({ type: 'pkcs8', format: 'pem' }) }, 'private key'],
    [{ audience: undefined }, 'audience is missing'],
    [{ audience: [] }, 'audience must be'],
    [{ algorithms: ['none'] }, 'algorithms must be'],
    [{ jwksUri: 'https://id.test/keys' }, 'not both'],
  ])('is refused at once with bad options %#', (options, message) => {
    expect(problemsOf(() => api(options as never))).toContain(message);
  });

  test.each([
    ['damaged', pem.replace(/\n.{20}/, '\n')],
    ['too small', keyPair('rsa', { modulusLength: 1024 }).publicKey],
  ])('stops the start when it is %s', async (_, key) => {
    const site = api({ key });
    await expect(site.app.start()).rejects.toThrow('damaged, or fits none');
    site.takeErrors();
  });
});

describe('the cache of verified tokens', () => {
  function countChecks() {
    const verify = vi.spyOn(cryptography, 'verify');
    onTestFinished(() => verify.mockRestore());
    return () => verify.mock.calls.length;
  }

  test.each([
    [undefined, 3],
    [2, 4],
    [0, 5],
  ])('with cacheSize %s checks the tokens a, a, b, c, a %i times', async (cacheSize, expected) => {
    const { call } = api({ cacheSize });
    const [a, b, c] = await Promise.all(['a', 'b', 'c'].map((sub) => token({ sub })));
    const checks = countChecks();
    const names: string[] = [];
    for (const each of [a, a, b, c, a]) names.push((await json(call(each))).name);
    expect([names.join(''), checks()]).toEqual(['aabca', expected]);
  });

  test('holds thousands of tokens by default, and fewer of longer ones', async () => {
    const checksOfSecondRound = async (count, padding) => {
      const authenticator = bearer({ issuer, audience: API, key: SECRET });
      await authenticator.start();
      const all = await Promise.all(Array.from({ length: count }, (_, at) => token({ sub: `${at}`, padding })));
      const ask = (jwt) => authenticator.authenticate({ headers: new Map([['authorization', `Bearer ${jwt}`]]) });
      const first = all.map(ask);
      return all.filter((jwt, at) => ask(jwt) !== first[at]).length;
    };
    expect(await checksOfSecondRound(3000, '')).toBe(0);
    expect(await checksOfSecondRound(800, 'x'.repeat(11_000))).toBe(800);
  });

  test("takes no other claims for a remembered token's, though they come with its signature", async () => {
    const { call } = api();
    const [own, wanted] = [await token(), await token({ roles: ['admin'] })];
    const forged = [...wanted.split('.').slice(0, 2), own.split('.')[2]].join('.');
    expect([await statusOf(call(own)), await statusOf(call(forged))]).toEqual([200, 401]);
  });

  test('answers without a promise', async () => {
    const authenticator = bearer({ issuer, audience: API, key: SECRET });
    const request = { headers: new Map([['authorization', `Bearer ${await token()}`]]) } as never;
    await authenticator.authenticate(request);
    expect(authenticator.authenticate(request)).toMatchObject({ name: 'ada' });
  });

  test('drops a token when it expires', async () => {
    const { call } = api();
    const jwt = await token({ exp: now() + 60 });
    expect(await statusOf(call(jwt))).toBe(200);
    passTime(60);
    expect(await statusOf(call(jwt))).toBe(401);
  });

  test('lets no request change what the next one sees', async () => {
    const promote = route('GET', '/promote', (request) => (request.require(Principal).roles as string[]).push('admin'));
    const { call, takeErrors } = api({}, [promote]);
    const jwt = await token({ roles: ['reader'] });
    await call(jwt, '/promote');
    expect(takeErrors()).toEqual([expect.any(TypeError)]);
    expect((await json(call(jwt))).roles).toEqual(['reader']);
  });
});
