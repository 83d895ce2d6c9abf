import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { entryPoints, root } from '../../test/support/workspace.js';
import { fileFromManual } from '../support/manual.js';
import { startProcess } from '../support/processes.js';
import { usersEnv as env } from '../support/shell.js';

const INSTALL_MS = 600_000;
const outside = mkdtempSync(join(tmpdir(), 'sluice-install-'));
const folders = readdirSync(join(root, 'packages'));
const { version, devDependencies, peerDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const tarballOf = (folder: string) => join(root, `tarballs/sluice-${folder}-${version}.tgz`);

async function run(cwd: string, command: string, ...args: string[]) {
  const { stdout } = await promisify(execFile)(command, args, { cwd, env }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
  return stdout;
}

async function newProject(name: string, ...packages: string[]) {
  const project = join(outside, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  await run(project, 'npm', 'install', '--no-audit', '--no-fund', ...packages);
  return project;
}

/** The working tree as a repository of its own, so that what is not yet committed is tested too. */
async function repository() {
  const copy = join(outside, 'repository');
  const filter = (path: string) =>
    !['.git', 'node_modules', 'dist', '.turbo', '.scratch', 'tarballs'].includes(basename(path));
  cpSync(root, copy, { recursive: true, filter });
  await run(copy, 'git', 'init', '-q');
  await run(copy, 'git', 'add', '.');
  await run(copy, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '-qm', 'All');
  return `git+${pathToFileURL(copy).href}`;
}

function linksOf(page: string) {
  const prose = readFileSync(page, 'utf8').replace(/^```.*?^```/gms, '');
  return [...prose.matchAll(/\]\((?!\w+:|#)([^)#\s]+)/g)].map(([, path]) => join(dirname(page), path));
}

beforeAll(() => run(root, 'npm', 'run', 'tarballs'), INSTALL_MS);
afterAll(() => rmSync(outside, { recursive: true }));

describe.each([
  { way: 'tarballs', scope: '@sluice', sources: async () => folders.map(tarballOf) },
  { way: 'git', scope: 'sluice', sources: async () => [await repository()] },
])('a new project, installed from $way', ({ way, scope, sources }) => {
  const specifiers = entryPoints().map(({ specifier }) => specifier.replace('@sluice', scope));
  let project: string;

  beforeAll(async () => {
    const tools = ['typescript', '@types/node'].map((name) => `${name}@${devDependencies[name]}`);
    project = await newProject(way, ...(await sources()), ...tools, ...Object.keys(peerDependencies), 'express@5');
    for (const name of readdirSync(join(root, 'integration/fixtures/new-project'))) {
      const text = readFileSync(join(root, 'integration/fixtures/new-project', name), 'utf8');
      writeFileSync(join(project, name), text.replaceAll('@sluice', scope));
    }
    writeFileSync(
      join(project, 'all.ts'),
      specifiers.map((each, at) => `export * as entry${at} from '${each}';\n`).join(''),
    );
    const options = '--strict --module nodenext --target es2023 --types node --outDir dist main.ts gateway.ts all.ts';
    await run(project, 'npx', 'tsc', ...options.split(' '));
  }, INSTALL_MS);

  test('type-checks, and serves a guarded route', async () => {
    const server = await startProcess(process.execPath, ['dist/main.js'], /(http:\S+)\n/, { cwd: project, env });
    onTestFinished(() => server.stop());
    const url = `${server.match[1]}/books/7`;
    expect((await fetch(url)).status).toBe(401);
    expect(await (await fetch(url, { headers: { 'x-api-key': 'demo' } })).json()).toEqual({ id: '7', reader: 'ada' });
  });

  test.each(['app.ts', 'dist/app.js'])('runs `sluice routes %s`', async (module) => {
    expect(await run(project, 'npx', '--no', 'sluice', 'routes', module)).toMatch(
      /\/books\/\{id\}.*authenticate.*authorize/s,
    );
  });

  test('runs `sluice trace`, which sends by the testing package', async () => {
    const request = ['GET', '/books/7', '-H', 'x-api-key: demo'];
    expect(await run(project, 'npx', '--no', '--', 'sluice', 'trace', 'dist/app.js', ...request)).toContain('200 OK');
  });

  test("enforces a `guard` beside Express's routes", async () => {
    const server = await startProcess(process.execPath, ['server.js'], /(http:\S+)\n/, { cwd: project, env });
    onTestFinished(() => server.stop());
    const statusOf = async (path: string, key?: string) =>
      (await fetch(server.match[1] + path, { headers: key ? { 'x-api-key': key } : {} })).status;
    const asked = [statusOf('/open'), statusOf('/admin'), statusOf('/admin', 'member'), statusOf('/admin', 'admin')];
    expect(await Promise.all(asked)).toEqual([200, 401, 403, 200]);
  });

  test('shows that `guard` in `sluice routes`', async () => {
    expect(await run(project, 'npx', '--no', 'sluice', 'routes', 'host.js')).toMatch(/^GET \/admin +role admin /m);
  });

  test('runs `sluice scan`, as a stranger and as a caller', async () => {
    const scan = ['scan', 'server.js', '--json', '--as', 'admin=x-api-key: admin'];
    expect(JSON.parse(await run(project, 'npx', '--no', '--', 'sluice', ...scan)).routes).toMatchObject([
      { path: '/open', result: 'reached' },
      { path: '/admin', result: 'refused', callers: { admin: { result: 'reached' } } },
    ]);
  });

  test('is at one version', async () => {
    expect(await run(project, 'npx', '--no', '--', 'sluice', '--version')).toContain(version);
  });

  test('proxies through the gateway, which guards the upstream', async () => {
    expect(await run(project, process.execPath, 'dist/gateway.js')).toBe('401 200 ada\n');
  });

  test('has READMEs whose links lead to installed files', () => {
    const homes = way === 'git' ? ['sluice'] : folders.map((folder) => `@sluice/${folder}`);
    const links = homes.flatMap((home) => {
      const folder = join(project, 'node_modules', home);
      const all = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
        /^(?!node_modules).*\.md$/.test(name),
      );
      // A git install's manual is the checkout's, unchanged, so it also links to source and tests.
      return (way === 'git' ? ['README.md', 'CHANGELOG.md', 'SECURITY.md'] : all).flatMap((page) =>
        linksOf(join(folder, page)),
      );
    });
    expect(links.length).toBeGreaterThan(20);
    expect(links.filter((path) => !existsSync(path))).toEqual([]);
  });

  test('can require() every entry point', async () => {
    const program = `console.log(${JSON.stringify(specifiers)}.map((each) => Object.keys(require(each)).length).join())`;
    const counts = (await run(project, process.execPath, '--input-type=commonjs', '-e', program)).split(',');
    expect(counts.map((count) => Number(count) > 0)).toEqual(specifiers.map(() => true));
  });

  test("gets stack traces that point into Sluice's source", async () => {
    const program = `import { createApp } from '${scope}/core'; try { createApp({ oops: 1 }) } catch (error) { console.log(error.stack) }`;
    expect(await run(project, process.execPath, '--enable-source-maps', '--input-type=module', '-e', program)).toMatch(
      /app\.ts:\d+/,
    );
  });
});

test('core, hosts and one adapter bring seven small libraries, and nothing else', {
  timeout: INSTALL_MS,
}, async () => {
  const project = await newProject('lean', ...['core', 'hosts', 'adapter-node-http'].map(tarballOf));
  const installed = readdirSync(join(project, 'node_modules')).filter((name) => !name.startsWith('.'));
  expect(installed).toEqual([
    '@exodus',
    '@sluice',
    'content-disposition',
    'content-type',
    'cookie',
    'fastest-levenshtein',
    'path-to-regexp',
    'secure-json-parse',
  ]);
  expect(existsSync(join(project, 'node_modules/@sluice/core/LICENSE'))).toBe(true);
});

test('the command runs with only core, hosts and testing beside it', { timeout: INSTALL_MS }, async () => {
  const project = await newProject('command', ...['core', 'hosts', 'testing', 'inspect'].map(tarballOf));
  const app = "createApp({ routes: [route('GET', '/books/{id:[0-9]{4}}', () => 'ok')] })";
  writeFileSync(join(project, 'app.js'), `import { createApp, route } from '@sluice/core'; export default ${app};`);
  expect(await run(project, 'npx', '--no', 'sluice', 'trace', 'app.js', 'GET', '/books/1234')).toContain('200 OK');
});

test('a CommonJS project tests its guarded app under Jest', { timeout: INSTALL_MS }, async () => {
  const ours = ['core', 'hosts', 'adapter-node-http', 'auth', 'filters'].map(tarballOf);
  const project = await newProject('jest', ...ours, 'express@5', 'supertest@7', 'jest@30', '@babel/preset-env@7');
  writeFileSync(join(project, 'package.json'), '{}');
  writeFileSync(join(project, 'jest.config.cjs'), fileFromManual('jest.config.cjs'));
  cpSync(join(root, 'integration/fixtures/commonjs.test.cjs'), join(project, 'app.test.js'));
  const report = JSON.parse(await run(project, 'npx', '--no', '--', 'jest', '--json', '--no-cache'));
  expect(report).toMatchObject({ numPassedTests: 1, numFailedTests: 0 });
});

const tool = (name: string) => join(root, 'node_modules/.bin', name);

test.each(folders)('publint has nothing to say of %s', async (folder) => {
  expect(await run(outside, tool('publint'), 'run', '--strict', tarballOf(folder))).toContain('All good');
});

test.each([...new Set(entryPoints().map(({ specifier }) => specifier.split('/')[1]))])(
  'attw finds the types of %s right',
  async (folder) => {
    const report = await run(outside, tool('attw'), tarballOf(folder), '--profile', 'esm-only', '--format', 'ascii');
    expect(report).toMatch(/node16 \(from ESM\): 🟢/);
  },
);
