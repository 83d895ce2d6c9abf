import { apiKey, bearer, forwardIdentity, session } from '@sluice/auth';
import { expect, test } from 'vitest';
import { ada, problemsOf, SECRET } from './support/app.js';

const key = process.env.NO_SUCH_VARIABLE;
const names = { issuer: 'https://id.test', audience: 'books' };

test.each([
  [() => bearer({ ...names, key }), 'bearer: key is undefined'],
  [() => bearer({ ...names, key, jwksUri: 'https://id.test/keys' }), 'bearer: key is undefined'],
  [() => bearer({ key, issuer: false, audience: false }), 'bearer: key is undefined'],
  [() => bearer({ ...names, key: [SECRET, key] }), 'bearer: a key is missing'],
  [() => forwardIdentity({ jwt: { ...names, key } }), 'key is missing'],
  [() => session({ secret: [SECRET, key] }), 'secret[1] is missing'],
  [() => apiKey({ keys: new Map([[key, ada]]) }), 'the key of "ada" is missing'],
])('an unset variable is refused at start: %s', (make, message) => {
  expect(problemsOf(make)).toContain(message);
});
