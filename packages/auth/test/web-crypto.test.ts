// Where the runtime has no node:crypto, every digest, signature and seal is a promise.

import { expect, test, vi } from 'vitest';

async function loadWithoutNodeCrypto() {
  const hidden = vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
  vi.resetModules();
  const { cryptography } = await import('@sluice/core/crypto').finally(() => hidden.mockRestore());
  expect(cryptography.sha256('')).toBeInstanceOf(Promise);
  const [auth, support] = [await import('@sluice/auth'), await import('./support/app.js')];
  return { ...auth, ...support, ...(await import('./support/provider.js')) };
}

const { API, apiKey, bearer, guarded, memoryStore, OTHER_SECRET, rsaKeys, SECRET, session, sign, statusOf } =
  await loadWithoutNodeCrypto();

/** Each twice, for the second time it may be remembered. */
async function statuses(authenticator, header, ...values) {
  const site = guarded([authenticator]);
  const got = [];
  for (const value of [...values, ...values]) got.push(await statusOf(site.get('/me', { [header]: value })));
  return got;
}

const RIGHT_AND_WRONG = [200, 401, 200, 401];

test('an API key', async () => {
  const keys = apiKey({ keys: { right: { name: 'ada' } } });
  expect(await statuses(keys, 'x-api-key', 'right', 'wrong')).toEqual(RIGHT_AND_WRONG);
});

test.each([
  ['HS256', SECRET, Buffer.from(SECRET), Buffer.from(OTHER_SECRET)],
  ['RS256', rsaKeys[0].publicKey, rsaKeys[0].privateKey, rsaKeys[1].privateKey],
])('a token signed with %s', async (alg, key, ...signers) => {
  const issuer = 'https://id.test';
  const sent = await Promise.all(signers.map(async (by) => `Bearer ${await sign(by, { alg }, { iss: issuer })}`));
  expect(await statuses(bearer({ issuer, audience: API, key }), 'authorization', ...sent)).toEqual(RIGHT_AND_WRONG);
});

test.each([undefined, memoryStore()])('a session, after its secret was rotated (%#)', async (store) => {
  const issued = async (secret) =>
    `Bearer ${(await session({ secret, store }).issueToken({ name: 'ada' })).access_token}`;
  const sent = [await issued(SECRET), await issued(`${SECRET} not`)];
  const { tokens } = session({ secret: [OTHER_SECRET, SECRET], store });
  expect(await statuses(tokens, 'authorization', ...sent)).toEqual(RIGHT_AND_WRONG);
});
