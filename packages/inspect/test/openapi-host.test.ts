import { readFileSync } from 'node:fs';
import { authenticate, authorize, bearer, permitAll, rolesAllowed, scopesRequired } from '@sluice/auth';
import { area, createApp, passOn, route } from '@sluice/core';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { described, expectValid, operationsOf } from './openapi-support.js';
import { ok, project, run, secured } from './support.js';

const { file } = project();
const app = secured({
  host: true,
  routes: [
    area('/api/admin', { bindings: [rolesAllowed('admin')] }),
    route('GET', '/api/users/me', { bindings: [permitAll] }, passOn),
    route('GET', '/api/health', { bindings: [permitAll] }, ok),
  ],
});
const responses = { 200: { description: 'Fine' } };
const securitySchemes = {
  key: { type: 'apiKey', in: 'header', name: 'X-API-Key' },
  password: { type: 'http', scheme: 'basic' },
  oauth: { type: 'oauth2', flows: { clientCredentials: { tokenUrl: 'https://issuer.test/token', scopes: {} } } },
};
const documentWith = (claims, more = {}) => ({
  openapi: '3.1.0',
  info: { title: 'Host', version: '1' },
  servers: [{ url: '/api' }],
  paths: Object.fromEntries(Object.entries(claims).map(([path, security]) => [path, { get: { security, responses } }])),
  components: { securitySchemes },
  ...more,
});
const hostFile = (claims, more?) => file('host.json', JSON.stringify(documentWith(claims, more)));
const securityOf = (document) =>
  Object.fromEntries(operationsOf(document).map(({ path, security }) => [path, security]));

test('the document comes back with what is enforced, under its own names, and then passes', async () => {
  const host = hostFile({
    '/admin/users': [],
    '/users/{id}': undefined,
    '/users/me': [{ key: [] }],
    '/health': [{ key: [] }],
  });
  const before = await run(app, 'openapi', '--host-routes', host, '--check');
  expect([before.code, before.json.disagreements]).toEqual([
    1,
    [
      { operation: 'GET /admin/users', claimed: 'open', enforced: 'key [admin], for role admin' },
      { operation: 'GET /users/{id}', claimed: 'open', enforced: 'key, for signed in' },
      { operation: 'GET /health', claimed: 'key', enforced: 'open' },
    ],
  ]);
  expect((await run(app, 'openapi', '--host-routes', host, '-o', host)).text).toContain(
    'said key; Sluice enforces nothing',
  );
  const written = JSON.parse(readFileSync(host, 'utf8'));
  await expectValid(written);
  expect(securityOf(written)).toEqual({
    '/admin/users': [{ key: ['admin'] }],
    '/users/{id}': [{ key: [] }],
    '/users/me': [{ key: [] }],
    '/health': [],
  });
  expect(Object.keys(written.paths['/admin/users'].get.responses)).toEqual(['200', '401', '403']);
  expect(written.components).toEqual({ securitySchemes });
  expect((await run(app, 'openapi', '--host-routes', host, '--check')).code).toBe(0);
});

test("where the app asks for nothing, the host's own claim is kept, and named as not examined", async () => {
  const host = hostFile({ '/users/me': undefined }, { security: [{ password: [] }] });
  const checked = await run(app, 'openapi', '--host-routes', host, '--check');
  expect([checked.code, checked.text]).toEqual([0, expect.stringContaining('the security of GET /users/me')]);
  await run(app, 'openapi', '--host-routes', host, '-o', host);
  expect(securityOf(JSON.parse(readFileSync(host, 'utf8')))).toEqual({ '/users/me': [{ password: [] }] });
});

test("a claim that the command wrote is not taken for the host's once the app has dropped its guard", async () => {
  const host = hostFile({ '/users/me': undefined });
  await run(secured({ host: true }), 'openapi', '--host-routes', host, '-o', host);
  expect((await run(app, 'openapi', '--host-routes', host, '--check')).code).toBe(1);
});

test("the host's own scheme is kept beside the app's, whatever the app comes to ask", async () => {
  const sig = { type: 'apiKey', in: 'header', name: 'X-Signature' };
  const host = hostFile(
    { '/admin/b': [{ sig: [] }] },
    { components: { securitySchemes: { ...securitySchemes, sig } } },
  );
  const writtenFor = async (each) => {
    await run(each, 'openapi', '--host-routes', host, '-o', host);
    const document = JSON.parse(readFileSync(host, 'utf8'));
    await expectValid(document);
    expect((await run(each, 'openapi', '--host-routes', host, '--check')).code).toBe(0);
    return securityOf(document)['/admin/b'];
  };
  const providers = [authenticate([bearer({ issuer: 'https://issuer.test', audience: 'api' })]), authorize()];
  expect((await run(app, 'openapi', '--host-routes', host, '--check')).code).toBe(1);
  expect(await writtenFor(app)).toEqual([{ key: ['admin'], sig: [] }]);
  expect(await writtenFor(app)).toEqual([{ key: ['admin'], sig: [] }]);
  expect(await writtenFor(createApp({ host: true, providers }))).toEqual([{ oauth: [], sig: [] }]);
  expect(await writtenFor(createApp({ host: true }))).toEqual([{ sig: [] }]);
});

test("a scheme that would need the app's Authorization header is not kept, nor one on the app's own handler", async () => {
  const providers = [authenticate([bearer({ issuer: 'https://issuer.test', audience: 'api' })]), authorize()];
  const tokens = createApp({ host: true, providers, routes: [route('GET', '/api/own', ok)] });
  const host = hostFile({ '/x': [{ password: [] }], '/own': [{ key: [] }] });
  expect(securityOf(await described(tokens, '--host-routes', host))).toEqual({
    '/x': [{ oauth: [] }],
    '/own': [{ oauth: [] }],
  });
});

test.each([
  [[{ key: ['admin'] }], 0],
  [[{ key: [] }], 0],
  [[{ key: ['member'] }], 1],
  [[{ password: [] }], 1],
  [[{ key: [] }, { password: [] }], 1],
  [[{ key: [], password: [] }], 0],
  [[{ key: [] }, {}], 1],
  [[{ undeclared: [] }], 1],
])('for the role admin by key, the claim %j exits %i, on the operation or for all', async (security, code) => {
  for (const host of [hostFile({ '/admin/x': security }), hostFile({ '/admin/x': undefined }, { security })]) {
    expect((await run(app, 'openapi', '--host-routes', host, '--check')).code).toBe(code);
  }
});

test('an OAuth scheme stands for bearer, and must list the scopes', async () => {
  const providers = [authenticate([bearer({ issuer: 'https://issuer.test', audience: 'api' })]), authorize()];
  const scoped = createApp({ host: true, providers, bindings: [scopesRequired('read'), rolesAllowed('admin')] });
  const host = hostFile({ '/x': [{ oauth: [] }] });
  expect((await run(scoped, 'openapi', '--host-routes', host, '--check')).code).toBe(1);
  expect(securityOf(await described(scoped, '--host-routes', host))).toEqual({ '/x': [{ oauth: ['read'] }] });
});

test('OpenAPI 3.0 gets no list of roles, and a scheme that is sent otherwise keeps its name', async () => {
  const components = { securitySchemes: { apiKey: { type: 'apiKey', in: 'query', name: 'key' } } };
  const document = await described(
    app,
    '--host-routes',
    hostFile({ '/admin/x': [] }, { openapi: '3.0.3', components }),
  );
  expect(securityOf(document)).toEqual({ '/admin/x': [{ apiKey2: [] }] });
  expect(document.components.securitySchemes).toMatchObject(components.securitySchemes);
});

test('a copy is checked against what would be written', async () => {
  const args = ['--host-routes', hostFile({ '/admin/x': [] }), '-o', file('public.json')];
  await run(app, 'openapi', ...args);
  expect((await run(app, 'openapi', ...args, '--check')).code).toBe(0);
  expect((await run(secured({ host: true }), 'openapi', ...args, '--check')).code).toBe(1);
});

test('paths that share an item by $ref each get their own security', async () => {
  const shared = { $ref: '#/components/pathItems/list' };
  const paths = { '/admin/x': shared, '/users/me': shared };
  const components = { securitySchemes, pathItems: { list: { get: { responses } } } };
  const { json } = await run(app, 'openapi', '--host-routes', hostFile({}, { paths, components }));
  expect(json.document.paths).toMatchObject({
    '/admin/x': { get: { security: [{ key: ['admin'] }] } },
    '/users/me': { get: { security: [] } },
  });
});

const LARGEST = '9223372036854775807';
const YAML = `# The host's own.
openapi: 3.1.0
info: { title: Host, version: "1" }
x-largest: ${LARGEST}
paths:
  /api/admin/x:
    get: &list
      responses:
        200: { description: Fine } # Usually.
        401: { description: Mine }
`;

async function writtenBack(name, text) {
  const host = file(name, text);
  const { json } = await run(app, 'openapi', '--host-routes', host, '-o', host);
  return { text: readFileSync(host, 'utf8'), warnings: json.warnings };
}

test('YAML keeps its comments, and both formats their large numbers', async () => {
  const { text, warnings } = await writtenBack('host.yaml', YAML);
  for (const kept of ["# The host's own.", '# Usually.', LARGEST, 'Mine']) expect(text).toContain(kept);
  expect([securityOf(parse(text)), warnings]).toEqual([{ '/api/admin/x': [{ apiKey: ['admin'] }] }, []]);
  expect((await writtenBack('again.yaml', text)).text).toBe(text);
  const json = JSON.stringify(documentWith({ '/x': [] }, { 'x-largest': 7 })).replace(':7', `:${LARGEST}`);
  expect((await writtenBack('host.json', json)).text).toContain(`"x-largest": ${LARGEST}`);
});

test.each(['*list', '{ <<: *list }'])('operations that share an anchor as %s are told apart', async (shared) => {
  const { text, warnings } = await writtenBack('host.yaml', `${YAML}  /api/users/me:\n    get: ${shared}\n`);
  const { paths } = parse(text, { merge: true });
  expect([paths['/api/admin/x'].get.security, paths['/api/users/me'].get.security]).toEqual([
    [{ apiKey: ['admin'] }],
    [],
  ]);
  expect(paths['/api/users/me'].get).not.toHaveProperty('x-sluice-access');
  expect(warnings).toEqual([expect.stringContaining('anchors')]);
});

test.each([
  ['a second document', () => ['a.json', '--host-routes', 'b.json'], 'one OpenAPI document at most'],
  ['Swagger 2', () => [file('old.json', '{"swagger":"2.0","paths":{"/x":{"get":{}}}}')], 'is not OpenAPI 3'],
  ['another format', () => [file('host.yaml', YAML), '-o', file('out.json')], 'written back as YAML'],
])('%s is refused', async (_, args, message) => {
  expect(await run(app, 'openapi', '--host-routes', ...args())).toMatchObject({
    code: 2,
    text: expect.stringContaining(message),
  });
});
