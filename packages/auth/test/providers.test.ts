// Runs each row of the manual's table against a stand-in with that provider's habits. No real provider is called.
import { readFileSync } from 'node:fs';
import { bearer, introspect, oauth2, scopesRequired } from '@sluice/auth';
import { route } from '@sluice/core';
import { jwtVerify, SignJWT } from 'jose';
import { describe, expect, test } from 'vitest';
import { guarded, json, ORIGIN, statusOf, whoIsCalling } from './support/app.js';
import { keyPair } from './support/keys.js';
import { CLIENT, type Habits, siteAt, standIn } from './support/stand-in.js';

const page = readFileSync(new URL('../../../docs/providers.md', import.meta.url), 'utf8');
/** Each provider's name, with all that the page gives its login and its API. */
const rows = /\| An API adds +\|\n.*\n((?:\|.*\n)+)/
  .exec(page)![1]
  .trim()
  .split('\n')
  .map((line) => {
    const [, name, both, login, api] = line.split('|').map((cell) => cell.trim());
    return [name, `${both} ${login}`, api === 'none' ? api : `${both} ${api}`];
  });

function optionsIn(cell: string) {
  const members = [...cell.matchAll(/`(\w+: [^`]+)`/g)].map(([, member]) =>
    member.replace(/(^|\{ )(\w+): /g, '$1"$2": '),
  );
  return JSON.parse(`{${members.join()}}`.replaceAll("'", '"').replace(/\bCLIENT_ID/g, CLIENT.clientId));
}

const appleKey = keyPair('ec', { namedCurve: 'P-256' });
const entra = (tenant: string) => `https://login.microsoftonline.com/${tenant}/v2.0`;
const keycloak = 'https://id.example.com/realms/REALM';
const ZITADEL_ROLES = {
  'urn:zitadel:iam:org:project:PROJECT_ID:roles': { admin: { '2717': 'example.zitadel.cloud' } },
  'urn:zitadel:iam:org:project:roles': { 'owner of another project': { '2717': 'example.zitadel.cloud' } },
};
const admin = ['admin'];

interface Provider {
  habits: Habits;
  /** What the row leaves to the page's prose. */
  more?: Record<string, unknown>;
  /** Who a login and a token stand for. */
  user?: object;
  token?: object;
  caller?: object;
  /** Options of the row that a login can do without, and fail no worse than by missing roles or a logout. */
  optional?: string[];
}

const keycloakToken = { aud: ['API_CLIENT_ID', 'account'], realm_access: { roles: admin }, scope: 'email read' };
const PROVIDERS: Record<string, Provider> = {
  Google: {
    habits: {
      issuer: 'https://accounts.google.com',
      metadata: {
        token_endpoint: 'https://oauth2.googleapis.com/token',
        token_endpoint_auth_methods_supported: ['client_secret_post', 'client_secret_basic'],
      },
      idClaims: { iss: 'accounts.google.com' },
    },
    token: { iss: 'accounts.google.com', aud: CLIENT.clientId, at_hash: 'a' },
  },
  'Entra, one tenant': {
    habits: {
      issuer: entra('TENANT_ID'),
      idClaims: { tid: 'TENANT_ID', roles: admin },
      keyIssuers: [entra('TENANT_ID')],
    },
    user: { roles: admin },
    token: { aud: 'API_CLIENT_ID', tid: 'TENANT_ID', roles: admin, scp: 'read write' },
    caller: { roles: admin },
  },
  'Entra, many tenants': {
    habits: {
      issuer: entra('{tenantid}'),
      idClaims: { iss: entra('TENANT_ID'), tid: 'TENANT_ID' },
      keyIssuers: [entra('{tenantid}'), entra('consumers')],
    },
    user: { claims: { tid: 'TENANT_ID' } },
    token: { iss: entra('TENANT_ID'), tid: 'TENANT_ID', aud: 'API_CLIENT_ID', scp: 'read' },
  },
  'Azure AD B2C': {
    habits: {
      issuer: 'https://example.b2clogin.com/TENANT_ID/v2.0/',
      metadataAt:
        'https://example.b2clogin.com/example.onmicrosoft.com/USER_FLOW/v2.0/.well-known/openid-configuration',
      tokens: (usual, _, asked) => ({
        ...usual,
        expires_in: '3600',
        ...(!asked.get('scope')!.includes(CLIENT.clientId) && { access_token: undefined }),
      }),
    },
    token: { aud: 'API_CLIENT_ID', scp: 'read' },
  },
  Cognito: {
    habits: {
      issuer: 'https://cognito-idp.eu-west-1.amazonaws.com/POOL_ID',
      metadata: { end_session_endpoint: 'https://example.auth.eu-west-1.amazoncognito.com/logout' },
      idClaims: { token_use: 'id', 'cognito:groups': admin },
    },
    user: { roles: admin },
    token: { token_use: 'access', client_id: CLIENT.clientId, 'cognito:groups': admin, scope: 'openid read' },
    caller: { roles: admin },
    optional: ['rolesClaim', 'logoutParameters'],
  },
  Auth0: {
    habits: {
      issuer: 'https://example.auth0.com/',
      takes: 'post',
      metadata: { token_endpoint_auth_methods_supported: ['client_secret_basic', 'client_secret_post'] },
    },
    token: { aud: ['API_IDENTIFIER', 'https://example.auth0.com/userinfo'], permissions: admin, scope: 'openid read' },
    caller: { roles: admin },
  },
  Okta: {
    habits: { issuer: 'https://example.okta.com/oauth2/default', takes: 'basic', userInfo: { groups: admin } },
    user: { roles: admin },
    token: { aud: 'api://default', sub: 'grace@example.com', uid: 'grace', scp: ['openid', 'read'], groups: admin },
    caller: { roles: admin },
    optional: ['rolesClaim', 'userInfo'],
  },
  Keycloak: {
    habits: {
      issuer: keycloak,
      metadata: { authorization_response_iss_parameter_supported: true },
      answer: () => ({ iss: keycloak, session_state: 'a' }),
    },
    token: keycloakToken,
    caller: { roles: admin },
  },
  'Keycloak, in a private network': {
    habits: {
      issuer: keycloak,
      metadataAt: 'http://keycloak:8080/realms/REALM/.well-known/openid-configuration',
      metadata: {
        token_endpoint: 'http://keycloak:8080/realms/REALM/token',
        jwks_uri: 'http://keycloak:8080/realms/REALM/certs',
      },
    },
    token: keycloakToken,
    caller: { roles: admin },
  },
  Zitadel: {
    habits: { issuer: 'https://example.zitadel.cloud', takes: 'basic', userInfo: ZITADEL_ROLES },
    user: { roles: admin },
    token: { aud: ['PROJECT_ID', CLIENT.clientId], token_type: 'Bearer', scope: 'openid read', ...ZITADEL_ROLES },
    caller: { roles: admin },
    optional: ['rolesClaim', 'userInfo'],
  },
  Apple: {
    habits: {
      issuer: 'https://appleid.apple.com',
      takes: 'post',
      metadata: {
        token_endpoint_auth_methods_supported: ['client_secret_post'],
        userinfo_endpoint: undefined,
        end_session_endpoint: undefined,
      },
      client: {
        clientId: CLIENT.clientId,
        clientSecret: (jwt) =>
          jwtVerify(jwt, appleKey.publicKey, { requiredClaims: ['exp'] }).then(Boolean, () => false),
      },
      answer(asked): Record<string, string> {
        if (asked.get('scope')!.includes('profile')) return { error: 'invalid_scope' };
        return asked.get('response_mode') === 'form_post'
          ? { user: '{"name":{"firstName":"Grace"}}' }
          : { error: 'invalid_request' };
      },
    },
    more: {
      clientSecret: () =>
        new SignJWT({}).setProtectedHeader({ alg: 'ES256' }).setExpirationTime('5m').sign(appleKey.privateKey),
      onLogin: async ({ identity }, request) => ({
        ...identity,
        claims: JSON.parse((await request.body.form()).get('user')),
      }),
    },
    user: { claims: { name: { firstName: 'Grace' } } },
    token: { aud: CLIENT.clientId, c_hash: 'a' },
  },
  GitHub: {
    habits: {
      issuer: 'https://github.com/login/oauth',
      metadataAt: null,
      metadata: { token_endpoint: 'https://github.com/login/oauth/access_token' },
      takes: 'post',
      answer: () => ({ iss: 'https://github.com/login/oauth' }),
      refusesClient: () => Response.json({ error: 'incorrect_client_credentials' }),
      tokens: () => ({ access_token: 'gho_1', token_type: 'bearer', scope: '' }),
      pages: {
        'https://api.github.com/user': ({ headers }) =>
          headers.has('user-agent') && headers.get('authorization') === 'Bearer gho_1'
            ? Response.json({ id: 583231 })
            : new Response('', { status: 403 }),
      },
    },
    more: {
      identify: async ({ getJson }) => ({ name: `github:${(await getJson('https://api.github.com/user')).id}` }),
    },
    user: { name: 'github:583231' },
    optional: ['issuer'],
  },
  LinkedIn: {
    habits: {
      issuer: 'https://www.linkedin.com/oauth',
      takes: 'post',
      idClaims: { nonce: undefined },
      tokens: (usual, form) =>
        form.has('code_verifier') ? Response.json({ error: 'invalid_client' }, { status: 401 }) : usual,
    },
  },
};

test('the table has a row for each stand-in', () => {
  expect(rows.map(([name]) => name)).toEqual(Object.keys(PROVIDERS));
});

describe.each(rows)('%s', (name, loginCell, apiCell) => {
  const { habits, more, user, token, caller, optional = [] } = PROVIDERS[name];
  const login = loginCell.includes('oauth2`') ? oauth2 : undefined;
  const siteWith = (options: object) => siteAt(habits, { issuer: undefined, ...options, ...more }, { login });

  test('signs in', async () => {
    expect(await json(siteWith(optionsIn(loginCell)).signIn())).toMatchObject({
      name: 'grace',
      scheme: 'session',
      ...user,
    });
  });

  test.each(Object.keys(optionsIn(loginCell)).filter((option) => !optional.includes(option)))(
    'needs %s for that',
    async (option) => {
      let site: ReturnType<typeof siteWith>;
      try {
        site = siteWith({ ...optionsIn(loginCell), [option]: undefined });
      } catch (error) {
        return void expect(String(error)).toContain(option);
      }
      expect(await statusOf(site.signIn())).toBeGreaterThanOrEqual(502);
      expect(site.log()).toContain('failed');
    },
  );

  if (token === undefined) return void test('has no tokens for an API', () => expect(apiCell).toBe('none'));

  test("takes an API's token, and none meant for another", async () => {
    const idp = standIn(habits);
    const options = { ...optionsIn(apiCell), fetch: idp.fetch };
    const isOpaque = apiCell.includes('introspect');
    const scoped = route('GET', '/scoped', { bindings: [scopesRequired('read')] }, whoIsCalling);
    const { get } = guarded([isOpaque ? introspect({ ...options, ...CLIENT }) : bearer(options)], { routes: [scoped] });
    async function call(path: string, claims: object) {
      const text = isOpaque ? `opaque-${idp.opaque.size}` : await idp.sign(claims);
      idp.opaque.set(text, { active: true, sub: 'grace', iss: habits.issuer, ...claims });
      return get(path, { authorization: `Bearer ${text}` });
    }
    expect(await json(call('/me', token))).toMatchObject({ name: 'grace', ...caller });
    expect(await statusOf(call('/scoped', token))).toBe('scope' in token || 'scp' in token ? 200 : 403);
    expect(await statusOf(call('/me', { ...token, aud: 'other', client_id: 'other' }))).toBe(401);
  });
});

test("Cognito's logout gets logout_uri and the client id, and its ID tokens are no access tokens", async () => {
  const [, loginCell, apiCell] = rows.find(([name]) => name === 'Cognito')!;
  const { browser, signIn, idp } = siteAt(PROVIDERS.Cognito.habits, optionsIn(loginCell));
  await signIn();
  const logout = new URL((await browser.submit(`${ORIGIN}/oidc/logout`)).next);
  expect(Object.fromEntries(logout.searchParams)).toMatchObject({
    client_id: CLIENT.clientId,
    logout_uri: 'https://example.com/',
  });
  const { get } = guarded([bearer({ ...optionsIn(apiCell), fetch: idp.fetch })]);
  expect(await statusOf(get('/me', { authorization: `Bearer ${await idp.sign({ aud: CLIENT.clientId })}` }))).toBe(401);
});
