import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import { permitAll, rolesAllowed } from '@sluice/auth';
import { area, passOn, route } from '@sluice/core';
import { expect, onTestFinished, test } from 'vitest';
import { parse } from 'yaml';
import { project, run, secured } from './support.js';

const { file } = project();
const app = secured({
  host: true,
  routes: [
    area('/admin', { bindings: [rolesAllowed('admin')] }),
    area('/v2', { bindings: [permitAll] }),
    route('GET', '/jobs', { bindings: [rolesAllowed('worker')] }, passOn),
  ],
});
const OPEN = { security: [], responses: { 200: { description: 'Fine' } } };
const LARGEST = '9223372036854775807';

/** Gives the path of the first file. */
function folderWith(files: Record<string, unknown>) {
  const folder = file('api');
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content));
  }
  return join(folder, Object.keys(files)[0]);
}
const hostWith = (fields, others = {}) => folderWith({ 'api.json': { openapi: '3.1.0', ...fields }, ...others });
const openapi = (host, ...args) => run(app, 'openapi', '--host-routes', host, ...args);
async function whoMayCall(host) {
  const { json, text } = await run(app, 'routes', '--host-routes', host);
  expect(json.hostRoutes, text).toBeDefined();
  return Object.fromEntries(json.hostRoutes.map(({ name, who }) => [name, who]));
}

test.each([
  ['a path item', { '/admin/x': { $ref: 'parts/x.yaml' } }, { 'parts/x.yaml': { get: OPEN } }],
  ['an operation', { '/admin/x': { get: { $ref: 'my%20op.json#/list' } } }, { 'my op.json': { list: OPEN } }],
  ['all paths', { $ref: 'paths.json' }, { 'paths.json': { '/admin/x': { get: OPEN } } }],
  [
    'a chain of files',
    { '/admin/x': { $ref: 'a/a.json#/~1x~1%7Bid%7D', summary: 'Mine' } },
    {
      'a/a.json': { '/x/{id}': { $ref: '#/item' }, item: { $ref: 'b/b.json', description: 'Between' } },
      'a/b/b.json': { get: { $ref: '#/x-list' }, 'x-list': { $ref: '../../c.json' } },
      'c.json': OPEN,
    },
  ],
  [
    'a pointer through another file',
    { '/admin/x': { $ref: 'a.json#/paths/x' } },
    { 'a.json': { paths: { $ref: 'b.json' } }, 'b.json': { x: { get: OPEN } } },
  ],
])('%s behind a $ref is listed, judged and written back', async (_, paths, others) => {
  const host = hostWith({ paths }, others);
  expect(await whoMayCall(host)).toEqual({ 'GET /admin/x': 'role admin' });
  expect((await openapi(host, '--check')).json.disagreements).toEqual([
    { operation: 'GET /admin/x', claimed: 'open', enforced: 'apiKey [admin], for role admin' },
  ]);
  await openapi(host, '-o', host);
  const { get } = JSON.parse(readFileSync(host, 'utf8')).paths['/admin/x'];
  expect([get.$ref, get.security, get.responses[200]]).toEqual([
    undefined,
    [{ apiKey: ['admin'] }],
    OPEN.responses[200],
  ]);
  expect((await openapi(host, '--check')).code).toBe(0);
});

test('a true claim in another file passes, with its scheme in a third', async () => {
  const paths = { '/admin/x': { get: { $ref: 'op.json' } } };
  const others = {
    'op.json': { security: [{ key: ['admin'] }] },
    'schemes.json': { key: { $ref: '#/x' }, x: { type: 'apiKey', in: 'header', name: 'X-API-Key' } },
  };
  for (const securitySchemes of [{ $ref: 'schemes.json' }, { key: { $ref: 'schemes.json#/key' } }]) {
    const host = hostWith({ paths, components: { securitySchemes } }, others);
    expect((await openapi(host, '--check')).code).toBe(0);
    expect((await openapi(host)).json.document.components).toEqual({ securitySchemes });
  }
});

test('a scheme is added beside those of another file', async () => {
  const password = { type: 'http', scheme: 'basic' };
  const components = { securitySchemes: { $ref: 'schemes.json' } };
  const host = hostWith({ paths: { '/admin/x': { get: OPEN } }, components }, { 'schemes.json': { password } });
  expect(Object.keys((await openapi(host)).json.document.components.securitySchemes)).toEqual(['password', 'apiKey']);
});

test.each([
  ['yaml', 'json'],
  ['json', 'yaml'],
  ['yaml', 'yaml'],
])('a part that is copied into %s from %s keeps its references and numbers', async (outer, inner) => {
  const links = ['#/Own', '../schemas/a.json#/A', `../api.${outer}#/components/schemas/B`, 'https://schemas.test/c'];
  const schema = {
    oneOf: links.map(($ref) => ({ $ref })),
    discriminator: { mapping: { a: 'a.json', b: 'B' } },
    minimum: 1,
    maximum: 7,
  };
  const comment = outer === 'yaml' ? '# Mine.\n' : '';
  const host = folderWith({
    [`api.${outer}`]:
      comment + JSON.stringify({ openapi: '3.1.0', paths: { '/admin/x': { $ref: `paths/x.${inner}` } } }),
    [`paths/x.${inner}`]: JSON.stringify({ get: { parameters: [{ schema }] } }).replace(':7', `:${LARGEST}`),
  });
  expect((await openapi(host, '-o', host)).json.warnings).toEqual([]);
  const text = readFileSync(host, 'utf8');
  expect([text.startsWith(comment), text.includes(LARGEST)]).toEqual([true, true]);
  expect(parse(text).paths['/admin/x'].get.parameters[0].schema).toMatchObject({
    oneOf: [`./paths/x.${inner}#/Own`, './schemas/a.json#/A', '#/components/schemas/B', links[3]].map(($ref) => ({
      $ref,
    })),
    discriminator: { mapping: { a: './paths/a.json', b: 'B' } },
    minimum: 1,
  });
  expect((await openapi(host, '-o', file(`copy.${outer}`))).json.warnings).toEqual([
    expect.stringContaining('Write it to the same folder'),
  ]);
});

test.each([
  ['gone.json', 'there is no file'],
  ['.', 'there is no file'],
  ['broken.yaml', 'it is not valid YAML at line'],
  ['text.yaml', 'has no object at its top'],
  ['api.json#/other', 'has no object at #/other'],
  ['#/constructor', 'has no object at #/constructor'],
  ['loop.json', 'it leads in a circle'],
  ['#/paths/~1admin~1x', 'it leads in a circle'],
])('a path item at %s is a row for every method, and fails openapi with the cause', async ($ref, cause) => {
  const others = { 'broken.yaml': 'hush: [', 'text.yaml': 'KEY=hush', 'loop.json': { $ref: 'loop.json' } };
  const host = hostWith({ paths: { '/admin/x': { $ref } } }, others);
  expect(await whoMayCall(host)).toEqual({ '* /admin/x': 'role admin' });
  expect((await run(app, 'check', '--host-routes', host)).text).toContain(cause);
  const { code, text } = await openapi(host, '--check');
  expect([code, text]).toEqual([2, expect.stringContaining(cause)]);
  expect(text).not.toContain('hush');
});

test("nothing is fetched, and a schema's remote or missing reference does no harm", async () => {
  let connections = 0;
  const server = createServer((_, response) => response.end('{}')).on('connection', () => connections++);
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
  onTestFinished(() => void server.close());
  const remote = { $ref: `http://127.0.0.1:${(server.address() as AddressInfo).port}/x.json?token=hush` };
  const parameters = [remote, { $ref: 'gone.json' }, { $ref: 'http://[' }, { $ref: '%' }].map((schema) => ({ schema }));
  const harmless = hostWith({ paths: { '/v2/x': { $ref: 'x.json' } } }, { 'x.json': { get: { parameters } } });
  expect((await openapi(harmless, '--check')).code).toBe(0);
  for (const paths of [remote, { '/v2/x': remote }, { '/v2/x': { get: remote } }]) {
    const { code, text } = await openapi(hostWith({ paths }), '--check');
    expect([code, text.includes('nothing is fetched'), text.includes('hush')]).toEqual([2, true, false]);
  }
  expect(connections).toBe(0);
});

const numbers = (length) => ({ default: '0', enum: Array.from({ length }, (_, n) => n) });

test("each value of a server's variable is judged, unless it only names a host", async () => {
  const variables = { region: numbers(300), version: { default: 'v1', enum: ['v1', 'v2'] } };
  const servers = [{ url: 'https://{region}.api.test/{version}', variables }];
  const host = hostWith({ servers, paths: { '/x': { get: { security: [{ apiKey: [] }] } } } });
  expect(await whoMayCall(host)).toEqual({ 'GET /v1/x': 'signed in', 'GET /v2/x': 'anyone' });
  expect((await openapi(host)).json.document.paths['/x'].get['x-sluice-access']).toBeUndefined();
});

test('too many paths for one server are refused', async () => {
  const servers = [{ url: '/{a}/{b}', variables: { a: numbers(20), b: numbers(20) } }];
  const { code, text } = await openapi(hostWith({ servers, paths: { '/x': { get: OPEN } } }));
  expect([code, text]).toEqual([2, expect.stringContaining('more than 256 paths')]);
});

test.each([
  ['paths', '/jobs?beta=true'],
  ['paths', '/jobs#list'],
  ['paths', '/jobs{?page}'],
  ['x-ms-paths', '/jobs?op={op}'],
])('in %s, the key %s is judged by its path', async (section, key) => {
  const host = hostWith({ paths: {}, [section]: { [key]: { get: OPEN } } });
  expect(await whoMayCall(host)).toEqual({ 'GET /jobs': 'role worker' });
  expect((await openapi(host, '--check')).code).toBe(1);
  expect((await openapi(host)).json.document[section][key].get.security).toEqual([{ apiKey: ['worker'] }]);
});
