// What the audits make of host routes that overlap, or that share a method and a path.

import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { project, sluice } from './support.js';

const { file } = project();

const moduleOf = (framework: string, host: string) =>
  file(
    'main.mjs',
    `import { apiKey, authenticate, authorize, permitAll, rolesAllowed } from '@sluice/auth';
    import { createApp } from '@sluice/core';
    import { guard } from '@sluice/hosts/${framework}';
    import make from '${framework}';
    export const app = createApp({ host: true, providers: [authenticate([apiKey({ keys: { demo: { name: 'ada' } } })]), authorize()] });
    const [ok, admin, open] = [() => {}, guard(rolesAllowed('admin')), guard(permitAll)];
    export const host = ${host};`,
  );
const onExpress = (routes: string) => moduleOf('express', `make()${routes}`);
const onFastify = (routes: string, options = '') => moduleOf('fastify', `make(${options})${routes}`);

async function ask(...args: string[]) {
  const { code, stdout } = await sluice([...args, '--json'], { codegen: true });
  return { code, ...JSON.parse(stdout) };
}

async function changes(before: string, after: string) {
  const snapshot = file('chains.json');
  await ask('diff', before, snapshot, '--update');
  const found = await ask('diff', after, snapshot);
  return found.changes.map(({ direction, subject, text }) => `${direction}: ${subject} ${text}`).join('\n');
}

describe.concurrent('the order of routes', () => {
  const [gate, users] = [".all('/admin/*rest', admin, (q, r, next) => next())", ".get('/admin/users', ok)"];
  const [secret, any] = [".get('/p/secret', admin, ok)", ".get('/p/:id', open, ok)"];
  const ungated = /^unknown: The host's GET \/admin\/users no longer comes after \* \/admin\/\*rest/;

  test.each([
    ['a guarded wildcard that is gone', gate + users, users, ungated],
    ['a guarded wildcard that is moved down', gate + users, users + gate, ungated],
    [
      'a wildcard that was ahead of a mounted handler',
      `${gate}.use('/admin', ok)`,
      ".use('/admin', ok)",
      /^unknown: .*USE/,
    ],
    [
      'an open route that is moved up',
      secret + any,
      any + secret,
      /^unknown: .*:id no longer comes after GET \/p\/secret/,
    ],
    ['a guarded route that is moved up', any + secret, secret + any, /^$/],
    ['an open route that is gone', any + secret, secret, /^narrower: .* is gone$/],
    ['routes that do not overlap', secret + users, users + secret, /^$/],
    ['routes with no guard', `${users}.get('/:a/:b', ok)`, `.get('/:a/:b', ok)${users}`, /^$/],
  ])('diff on %s', async (_, before, after, expected) => {
    expect(await changes(onExpress(before), onExpress(after))).toMatch(expected);
  });

  test('in Fastify the more specific route comes first, wherever it is written', async () => {
    const [literal, variable] = [
      ".get('/p/secret', { onRequest: admin }, ok)",
      ".get('/p/:id', { onRequest: open }, ok)",
    ];
    expect(await changes(onFastify(literal + variable), onFastify(variable + literal))).toBe('');
    expect(await changes(onFastify(variable + literal), onFastify(variable))).toMatch(/^unknown: .*no longer comes/);
  });

  test('routes names the open route that may answer first', async () => {
    const textOf = async (routes: string) => (await sluice(['routes', onExpress(routes)], { codegen: true })).stdout;
    expect(await textOf(any + secret)).toMatch(/GET \/p\/secret .* but GET \/p\/:id \(anyone\) may answer first/);
    expect(await textOf(secret + any)).not.toContain('may answer first');
  });
});

describe.concurrent('routes with constraints', () => {
  const hosts = (closed: string, opened: string) =>
    onFastify(`.get('/a', { constraints: { host: '${closed}' }, onRequest: admin }, ok)
      .get('/a', { constraints: { host: '${opened}' }, onRequest: open }, ok).get('/b', ok)`);

  test('diff sees them swapped', async () => {
    expect(await changes(hosts('a.test', 'b.test'), hosts('b.test', 'a.test'))).toContain(
      "wider: The host's GET /a (host a.test) changed who may call from role admin to anyone",
    );
  });

  test('explain names each that may be taken', async () => {
    const main = hosts('a.test', 'b.test');
    expect(await ask('explain', main, 'GET', '/a')).toMatchObject({
      route: { who: 'anyone' },
      candidates: [
        { name: 'GET /a (host a.test)', who: 'role admin' },
        { name: 'GET /a (host b.test)', who: 'anyone' },
      ],
    });
    expect(await ask('explain', main, 'GET', '/b')).not.toHaveProperty('candidates');
  });

  test("the value of a constraint of one's own is not shown, and that and rewriteUrl are named", async () => {
    const strategy = "{ name: 'key', storage: () => new Map(), deriveConstraint: (request) => request.headers.key }";
    const options = `{ routerOptions: { constraints: { key: ${strategy} } }, rewriteUrl: ({ url }) => url }`;
    const found = await ask('routes', onFastify(".get('/a', { constraints: { key: 'hush' } }, ok)", options));
    expect(found.hostRoutes).toMatchObject([{ name: 'GET /a (key)' }]);
    expect(found.notExamined.join()).toMatch(/rewriteUrl.*the values of the route constraint "key"/);
    expect(JSON.stringify(found)).not.toContain('hush');
  });
});

describe.concurrent('a second middleware of one name', () => {
  const one = '.use((q, r, next) => next())';

  test('is a row of its own', async () => {
    expect(await changes(onExpress(one), onExpress(one + one))).toBe(
      "wider: The host's USE / (anonymous) #2 is new, for signed in",
    );
  });

  test('is no change since a version 2 snapshot, which had one row for both', async () => {
    const snapshot = file('chains.json');
    await ask('diff', onExpress(one), snapshot, '--update');
    writeFileSync(snapshot, JSON.stringify({ ...JSON.parse(readFileSync(snapshot, 'utf8')), version: 2 }));
    expect(await ask('diff', onExpress(one + one), snapshot)).toMatchObject({
      code: 0,
      changes: [],
      notExamined: expect.arrayContaining([expect.stringContaining('the possibly new USE / (anonymous) #2')]),
    });
  });
});
