// The guards beside a host's routes, as each command shows them. test/hosts/guards holds them against real requests.

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Validator } from '@seriousme/openapi-schema-validator';
import { describe, expect, test } from 'vitest';
import { pathOf, project, sluice } from './support.js';

const { file, cwd } = project();

const appWith = (options = '') => `
  import { allowIf, apiKey, authenticate, authenticated, authorize, permitAll, rolesAllowed } from '@sluice/auth';
  import { area, binding, createApp, documented, passOn, route } from '@sluice/core';
  import { rateLimit, rateLimited } from '@sluice/filters';
  const providers = [authenticate([apiKey({ keys: { demo: { name: 'ada' } } })]), authorize(), rateLimit({ limit: 99, windowMs: 1000 })];
  export const app = createApp({ host: true, providers, ${options} });
  const [ok, admin] = [() => {}, rolesAllowed('admin')];`;

const onExpress = (routes: string, options?: string) =>
  file(
    'main.mjs',
    `${appWith(options)}
    import express from 'express';
    ${routes.includes('guard(') ? "import { guard } from '@sluice/hosts/express';" : ''}
    export const host = express()${routes};`,
  );

async function ask(...args: string[]) {
  const { code, stdout } = await sluice([...args, '--json'], { codegen: true, node: ['--no-warnings'] });
  return { code, ...JSON.parse(stdout) };
}

const textOf = async (...args: string[]) => (await sluice(args, { codegen: true })).stdout;
const whoIn = ({ hostRoutes }) => hostRoutes.map(({ name, who }) => `${name}: ${who}`);

const documentOf = (...paths: string[]) =>
  file(
    'api.json',
    JSON.stringify({ openapi: '3.1.0', paths: Object.fromEntries(paths.map((path) => [path, { get: {} }])) }),
  );

const TASKS = `.get('/tasks', guard(permitAll, documented({ summary: 'List tasks' })), ok)
  .get('/tasks/:id', ok)
  .delete('/tasks/:id', guard(admin), ok)
  .use('/staff', express.Router().use(guard(rolesAllowed('staff'))).get('/:id/notes/:id', ok))`;

test.concurrent('routes, check and page show the guards of a host that APP exports', async () => {
  const [main, page] = [onExpress(TASKS), file('chains.html')];
  expect(whoIn(await ask('routes', main))).toEqual([
    'GET /tasks: anyone',
    'GET /tasks/:id: signed in',
    'DELETE /tasks/:id: role admin',
    'GET /staff/:id/notes/:id: role staff',
  ]);
  expect(await ask('check', main)).toMatchObject({ code: 0, allowed: [{ name: 'GET /tasks' }] });
  const required = await ask('check', main, '--require', 'rolesAllowed', '--allow', '/tasks');
  expect(required.failing).toMatchObject([{ name: 'GET /tasks/:id' }]);
  await ask('page', main, '-o', page);
  expect(readFileSync(page, 'utf8')).toContain('<code>rolesAllowed(staff)</code> from router /staff');
  // The search finds what a route's panel says.
  expect(readFileSync(page, 'utf8')).toMatch(/data-words="get \/tasks [^"]*through \* \/\{rest/);
});

test.concurrent('check accepts a permitAll that is written for one route or middleware, and none for many', async () => {
  const main = onExpress(`.get('/a', guard(permitAll), ok).use('/files', guard(permitAll), express.static('.'))
    .use('/pub', express.Router().use(guard(permitAll)).get('/b', ok))`);
  expect(await ask('check', main, '--allow', 'GET /a')).toMatchObject({
    failing: [{ name: 'GET /pub/b' }],
    allowed: [{ name: 'GET /a' }, { name: 'USE /files (serveStatic)' }],
    notNeeded: [],
  });
});

test.concurrent('check accepts middleware that only passes requests on by its package, and not by its name', async () => {
  const routes = ".use(express.json()).use(function jsonParser(q, r, next) {}).use(express.static('.'))";
  const main = onExpress(routes, 'bindings: [permitAll]');
  expect(await ask('check', main, '--host-routes', main)).toMatchObject({
    allowed: [{ name: 'USE / (jsonParser)' }],
    failing: [{ name: 'USE / (jsonParser) #2' }, { name: 'USE / (serveStatic)' }],
  });
});

test.concurrent("a passOn route for one method closes no other of the host's routes", async () => {
  const own = "routes: [route('DELETE', '/a/{id}', { bindings: [rolesAllowed('admin')] }, passOn)]";
  const main = onExpress(".get('/a/:id', ok).delete('/a/:id', ok)", own);
  expect(whoIn(await ask('routes', main, '--host-routes', main))).toEqual([
    'GET /a/:id: signed in',
    'DELETE /a/:id: role admin',
  ]);
  expect((await ask('explain', main, 'GET', '/a/1', '--host-routes', main)).route.who).toBe('signed in');
});

test.concurrent('explain follows the host, and trace says that it does not', async () => {
  const main = onExpress(`.use(guard(permitAll), express.static('.')).use('/x', guard(admin)).get('/:a/stats', ok)`);
  expect(await ask('explain', main, 'GET', '/x/stats')).toMatchObject({
    route: { path: '/:a/stats', who: 'role admin' },
    middleware: [{ name: 'USE / (serveStatic)', who: 'anyone' }],
  });
  expect(await textOf('explain', main, 'GET', '/y/stats')).toMatch(
    /^GET \/y\/stats takes the host's .*\n.*: signed in\./,
  );
  expect(await textOf('explain', main, 'GET', '/robots.txt')).toMatch(
    /has no route in the host.*serveStatic\) +anyone/s,
  );
  expect(await textOf('trace', main, 'GET', '/x/stats')).toContain('does not run the guards');
});

test.concurrent.each([
  ['fastify', "import Fastify from 'fastify'; const made = Fastify().get('/a', { onRequest: guard(admin) }, ok);"],
  ['hono', "import { Hono } from 'hono'; const made = new Hono().get('/a', guard(admin), ok);"],
])('explain says that it goes by the patterns of %s', async (name, source) => {
  const main = file(
    'main.mjs',
    `${appWith()} import { guard } from '@sluice/hosts/${name}'; ${source} export { made as host };`,
  );
  const { route, notExamined } = await ask('explain', main, 'GET', '/a');
  expect([route.who, notExamined.join()]).toEqual(['role admin', expect.stringContaining("the routes' patterns")]);
});

test.concurrent('a framework that a third party adds is listed', async () => {
  const source = `${appWith()}
    import { addFramework } from '@sluice/hosts';
    import { readPattern } from '@sluice/hosts/paths';
    const stops = [];
    const stop = { kind: 'route', method: 'GET', paths: readPattern('/a/{id}', 'openapi'), guards: [{ bindings: [admin], filters: [] }] };
    const tiny = { stops: () => stops, attach() {}, ready: async () => void stops.push(stop), notExamined: ['its fallback'] };
    export const host = {};
    addFramework({ name: 'tiny', hostOf: (value) => (value === host ? tiny : undefined) });`;
  const main = file('main.mjs', source);
  const listed = await ask('routes', main, '--host-routes', main);
  expect([whoIn(listed), listed.notExamined[0]]).toEqual([['GET /a/{id}: role admin'], 'its fallback']);
  expect((await ask('explain', main, 'GET', '/a/1', '--host-routes', main)).route.who).toBe('role admin');
});

describe.concurrent('a fault of a guard', () => {
  const unenforced = "guard(binding('audited', { enforced: true }))";
  const protectedFastify = `${appWith()}
    import Fastify from 'fastify';
    import { protect } from '@sluice/adapter-node-http';
    import { guard } from '@sluice/hosts/fastify';
    export const host = protect(Fastify(), app).get('/a', { onRequest: ${unenforced} }, ok);`;

  test.each([
    ['Express', () => onExpress(`.get('/a', ${unenforced}, ok)`)],
    ['a Fastify that checks itself', () => file('main.mjs', protectedFastify)],
  ])('on %s is a finding, and is never written to a snapshot', async (_, make) => {
    const [main, faults] = [make(), [{ message: expect.stringContaining('audited') }]];
    expect(await ask('check', main)).toMatchObject({ code: 1, faults });
    expect(await ask('diff', main, file('chains.json'), '--update')).toMatchObject({
      code: 2,
      error: { problems: faults },
    });
  });
});

describe.concurrent('without --host-routes', () => {
  test('a host with no guard is left alone, and the verdict says what it is about', async () => {
    const main = onExpress(".get('/a', ok)");
    expect(await textOf('check', main)).toContain(
      "1 route checked: 0 failed. The host's routes and their guards were not",
    );
    expect(await textOf('explain', main, 'GET', '/a')).toContain(
      'signed in, unless a guard in the host says otherwise',
    );
  });

  function appBeside(name: string, source: string, other = 'src/host.mjs') {
    const folder = join(cwd, name);
    mkdirSync(dirname(join(folder, other)), { recursive: true });
    writeFileSync(join(folder, 'package.json'), '{ "dependencies": { "@sluice/hosts": "*" } }');
    writeFileSync(join(folder, other), source);
    writeFileSync(join(folder, 'app.mjs'), appWith());
    return join(folder, 'app.mjs');
  }

  test.each([
    ['scoped', "import { guard } from '@sluice/hosts/express';"],
    ['single', "const { guard } = require('sluice/hosts/koa');"],
  ])('a package that imports guard from the %s package gets no verdict', async (name, source) => {
    const app = appBeside(name, source);
    const refused = {
      code: 2,
      error: { message: expect.stringMatching(/host\.mjs imports guard.*Give --host-routes/) },
    };
    for (const args of [['check'], ['openapi'], ['diff', file('chains.json'), '--update']])
      expect(await ask(args[0], app, ...args.slice(1))).toMatchObject(refused);
    expect((await ask('check', app, '--no-guards')).code).toBe(0);
  });

  test('a package that has @sluice/hosts installed, and no guard in its program, gets its verdict', async () => {
    const app = appBeside('plain', "import { guard } from '@sluice/hosts/express';", 'test/try.mjs');
    expect(await ask('check', app)).toMatchObject({ code: 0, checked: 1 });
    expect(await ask('check', app, '--host-routes', documentOf('/a', '/b'))).toMatchObject({ code: 0, checked: 2 });
  });
});

test.concurrent('a document is never passed over for the host that APP exports', async () => {
  const [guarded, plain] = [onExpress(TASKS), onExpress(".get('/a', ok)")];
  const errorOf = async (...args: string[]) => (await ask(...args)).error.message;
  expect(await errorOf('routes', guarded, '--host-routes', file('gone.json'))).toContain('There is no file');
  expect(await errorOf('check', guarded, '--host-routes', documentOf('/b'))).toContain('exports a host with guards');
  expect(await errorOf('explain', plain, 'GET', '/b', '--host-routes', documentOf('/b'))).toContain('the module');
  expect(whoIn(await ask('routes', plain, '--host-routes', documentOf('/b')))).toEqual(['GET /b: signed in']);
});

describe.concurrent('diff', () => {
  const one = (rules: string) => `.get('/a', ${rules && `guard(${rules}),`} ok).get('/b', guard(permitAll), ok)`;
  const partly = (rules: string) =>
    `${rules && `.use('/x', guard(${rules}))`}.get('/:a/stats', guard(authenticated), ok)`;
  const limited = (limit: number) => one(`rateLimited({ limit: ${limit}, windowMs: 1000 })`);
  const own = (limit: number) =>
    one(`{ name: 'own', request() {}, describePolicy: () => ({ effect: 'restricts', size: { allows: ${limit} } }) }`);

  async function changes(before: string, after: string, options?: string) {
    const snapshot = file('chains.json');
    await ask('diff', onExpress(before, options), snapshot, '--update');
    const found = await ask('diff', onExpress(after, options), snapshot);
    return found.changes.map(({ direction, text }) => `${direction}: ${text}`).join('\n');
  }

  test.each([
    ['nothing', one('admin'), one('admin'), /^$/],
    ['a new guard', one(''), one('admin'), /^narrower: gained .*admin.*\nnarrower: .* to role admin$/],
    ['a guard that is gone', one('admin'), one(''), /^wider: lost .*admin.*\nwider: .* to signed in$/],
    ['a value', one('admin'), one("rolesAllowed('admin', 'staff')"), /^wider: changed rolesAllowed\(admin\) to/],
    ['a limit', limited(5), limited(50), /^wider: .* from 5 to 50$/],
    ['a filter', own(5), one(''), /^wider: lost own$/],
    ["a filter's settings", own(5), own(1), /^narrower: changed own.size from 5 to 1$/],
    [
      "an allowIf's code",
      one('allowIf((user) => user.a)'),
      one('allowIf((user) => user.b)'),
      /^unknown: changed the code of allowIf/,
    ],
    ['a guard over part of a route', partly('admin'), partly(''), /^wider: lost .*admin.*also match \* \/x\/\*$/],
  ])('tells of %s', async (_, before, after, expected) => {
    expect(await changes(before, after)).toMatch(expected);
  });

  test('says "signed in" of a route that gains authenticated', async () => {
    expect(await changes(one(''), one('authenticated'), 'bindings: [permitAll]')).toMatch(/^narrower: .*signed in/m);
  });

  test('sees guards that a snapshot without the host lacks, and needs the host for one that has them', async () => {
    const [snapshot, bare] = [file('chains.json'), file('app.mjs', appWith())];
    await ask('diff', bare, snapshot, '--update');
    expect((await ask('diff', onExpress(one('')), snapshot, '--fail-on', 'wider')).code).toBe(1);
    await ask('diff', onExpress(one('')), snapshot, '--update');
    expect((await ask('diff', bare, snapshot)).error.message).toContain("holds the host's guards");
  });

  // Never write this fixture anew: it stands for the files that people have committed.
  test('opens a stored version 3 snapshot', async () => {
    const snapshot = pathOf('./fixtures/chains-v3.json');
    const hostWith = (role: string) =>
      onExpress(
        `${limited(5)}${partly(`rolesAllowed('${role}')`)}.use(ok).use(ok).get('/c', guard(allowIf(() => ok())), ok)`,
      );
    expect(await ask('diff', hostWith('admin'), snapshot)).toMatchObject({ code: 0, changes: [] });
    const { changes } = await ask('diff', hostWith('staff'), snapshot);
    expect(changes.map(({ direction }) => direction)).toEqual(['wider', 'wider', 'wider']);
  });
});

describe.concurrent('openapi', () => {
  const securityIn = ({ paths }) =>
    Object.entries(paths).flatMap(([path, item]) =>
      Object.entries(item).map(([method, { security }]) => `${method} ${path}: ${JSON.stringify(security)}`),
    );

  test("makes a document of the host's routes", async () => {
    const more = `.get('/books{/:isbn}', ok).get('/x', guard(documented({ hidden: true })), ok).get(/y$/, ok)`;
    const { document, warnings } = await ask('openapi', onExpress(TASKS + more));
    expect(securityIn(document)).toEqual([
      'get /books: [{"apiKey":[]}]',
      'get /books/{isbn}: [{"apiKey":[]}]',
      'get /staff/{id}/notes/{id2}: [{"apiKey":["staff"]}]',
      'get /tasks: []',
      'get /tasks/{id}: [{"apiKey":[]}]',
      'delete /tasks/{id}: [{"apiKey":["admin"]}]',
    ]);
    expect(document.paths['/tasks'].get.summary).toBe('List tasks');
    expect(warnings).toEqual(['GET /y$/ is left out: OpenAPI cannot express its path.']);
    expect(await new Validator().validate(document)).toEqual({ valid: true });
  });

  test("gives a host's own document the security of the guards", async () => {
    const paths = { '/tasks': { get: {} }, '/tasks/{n}': { get: {}, delete: {} }, '/old/report': { get: {} } };
    const given = file('api.json', JSON.stringify({ openapi: '3.1.0', paths }));
    const main = onExpress(`.use(express.json())${TASKS}.use('/old', guard(admin), function legacy() {})`);
    const { document } = await ask('openapi', main, '--host-routes', main, '--host-routes', given);
    expect(securityIn(document)).toEqual([
      'get /tasks: []',
      'get /tasks/{n}: [{"apiKey":[]}]',
      'delete /tasks/{n}: [{"apiKey":["admin"]}]',
      'get /old/report: [{"apiKey":["admin"]}]',
    ]);
  });
});
