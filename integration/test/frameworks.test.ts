// Each framework, built and started for real, behind the manual's own lines.

import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { gunzipSync } from 'node:zlib';
import awsLambdaFastify from '@fastify/aws-lambda';
import { protect } from '@sluice/adapter-node-http';
import Fastify from 'fastify';
import fc from 'fast-check';
import { io } from 'socket.io-client';
import supertest from 'supertest';
import ts from 'typescript';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { spellingsOf } from '../../test/hosts/support/spellings.js';
import { clientOf } from '../../test/support/sites.js';
import { root } from '../../test/support/workspace.js';
import { appWith } from '../fixtures/frameworks/policy.js';
import { fileFromManual } from '../support/manual.js';
import { freePort, startProcess } from '../support/processes.js';

const BUILD_MS = 300_000;
const here = (path: string) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const env = { ...process.env, NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1', SLUICE_ROOT: root };
const [ADMIN, MEMBER] = [{ 'x-api-key': 'admin' }, { 'x-api-key': 'member' }];
const NEXT = here('node_modules/next/dist/bin/next');
const VITE = here('node_modules/vite/bin/vite.js');

mkdirSync(here('.scratch'), { recursive: true });
const scratch = mkdtempSync(here('.scratch/frameworks-'));
afterAll(() => rmSync(scratch, { recursive: true }));

/** A copy of a fixture, with these files of the manual. */
function projectOf(fixture: string, ...files: string[]) {
  const folder = mkdtempSync(join(scratch, `${fixture}-`));
  cpSync(here(`fixtures/frameworks/${fixture}`), folder, { recursive: true });
  cpSync(here('fixtures/frameworks/policy.js'), join(folder, 'policy.js'));
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  for (const file of files) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), fileFromManual(file.split('/').at(-1)!));
  }
  return folder;
}

async function build(cwd: string, program: string) {
  await promisify(execFile)(process.execPath, [program, 'build'], { cwd, env }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
}

/** Runs a file that listens on 3000, moved to a free port on loopback. */
async function start(cwd: string, file: string) {
  const port = await freePort();
  const code = readFileSync(join(cwd, file), 'utf8').replace('listen(3000)', `listen(${port}, '127.0.0.1')`);
  writeFileSync(join(cwd, file), `${code}\nsetImmediate(console.log, 'Started.');`);
  return { port, ...(await startProcess(process.execPath, [file], /Started\./, { cwd, env })) };
}

function startNest(file: string) {
  const cwd = projectOf('nest', file);
  const compilerOptions = {
    module: ts.ModuleKind.ESNext,
    target: ts.ScriptTarget.ES2022,
    experimentalDecorators: true,
  };
  const { outputText } = ts.transpileModule(fileFromManual('tasks.controller.js'), { compilerOptions });
  writeFileSync(join(cwd, 'tasks.controller.js'), outputText);
  return start(cwd, file);
}

interface Framework {
  name: string;
  start(): Promise<{ port: number; stop(): Promise<void>; output(): string }>;
  /** Besides /admin/stats. */
  guarded?: string[];
  /** The filters do not see the page. */
  isBlind?: boolean;
  open?: string[];
  /** Another path of a guarded image. */
  image?: string;
}

const NEXT_PATHS = [
  '/de/admin/stats',
  '/_next/data/BUILD/en/admin/stats.json',
  '/_next/data/BUILD/de/admin/stats.json',
  '/admin/streamed',
  '/admin/report.txt',
];

const FRAMEWORKS: Framework[] = [
  { name: 'Express', start: () => start(projectOf('express'), 'server.js') },
  {
    name: 'Next.js with a custom server',
    image: '/_next/image?url=%2Fadmin%2Fchart.png&w=64&q=75',
    guarded: NEXT_PATHS,
    async start() {
      const cwd = projectOf('next', 'server.js', 'paths.js');
      await build(cwd, NEXT);
      return start(cwd, 'server.js');
    },
  },
  {
    name: 'Next.js with no locales, and no filter for its paths',
    guarded: ['/_next/data/BUILD/admin/stats.json', '/admin/streamed'],
    async start() {
      const cwd = projectOf('next', 'server.js');
      const config = join(cwd, 'next.config.js');
      writeFileSync(config, readFileSync(config, 'utf8').replace(/i18n:.*/, ''));
      writeFileSync(join(cwd, 'app.js'), "import { appWith } from './policy.js';\nexport const app = appWith();");
      await build(cwd, NEXT);
      return start(cwd, 'server.js');
    },
  },
  {
    name: 'Next.js with its proxy file',
    guarded: NEXT_PATHS,
    isBlind: true,
    async start() {
      const [cwd, port] = [projectOf('next', 'proxy.js', 'paths.js'), await freePort()];
      await build(cwd, NEXT);
      const args = [NEXT, 'start', '-H', '127.0.0.1', '-p', `${port}`];
      return { port, ...(await startProcess(process.execPath, args, /Ready/, { cwd, env })) };
    },
  },
  { name: 'NestJS on Express', start: () => startNest('nest-express.js') },
  { name: 'NestJS on Fastify', start: () => startNest('nest-fastify.js') },
  {
    name: 'SvelteKit behind protect',
    guarded: ['/admin/stats/__data.json', '/admin/report.txt'],
    async start() {
      const cwd = projectOf('sveltekit', 'svelte-server.js');
      await build(cwd, VITE);
      return start(cwd, 'svelte-server.js');
    },
  },
  {
    name: 'SvelteKit with its hook',
    guarded: ['/admin/stats/__data.json'],
    open: ['/admin/report.txt'],
    async start() {
      const [cwd, port] = [projectOf('sveltekit', 'src/hooks.server.js'), await freePort()];
      await build(cwd, VITE);
      const options = { cwd, env: { ...env, HOST: '127.0.0.1', PORT: `${port}` } };
      return { port, ...(await startProcess(process.execPath, ['build/index.js'], /Listening/, options)) };
    },
  },
];

describe.each(FRAMEWORKS)('$name', (framework) => {
  const guarded = ['/admin/stats', ...(framework.guarded ?? [])];
  let running: Awaited<ReturnType<Framework['start']>>;
  beforeAll(async () => {
    running = await framework.start();
    return () => running.stop();
  }, BUILD_MS);

  async function get(path: string, headers: object, method = 'GET') {
    const sent = { origin: 'https://app.example.com', 'accept-encoding': 'gzip', ...headers };
    const answer = await clientOf(running.port).ask(path, { method, headers: sent });
    const isZipped = answer.headers['content-encoding'] === 'gzip' && method === 'GET';
    return { ...answer, text: isZipped ? String(gunzipSync(answer.bytes)) : answer.text };
  }

  test.each(guarded)('serves %s to an admin alone, with the filters’ headers', async (path) => {
    expect([(await get(path, {})).status, (await get(path, MEMBER)).status]).toEqual([401, 403]);
    for (const timing of [{}, { 'x-slow': '1' }]) {
      expect(await get(path, { ...ADMIN, ...timing })).toMatchObject({
        status: 200,
        text: expect.stringContaining('guarded'),
        headers: { 'access-control-allow-origin': 'https://app.example.com', 'x-content-type-options': 'nosniff' },
      });
      expect(await get(path, { ...ADMIN, ...timing }, 'HEAD')).toMatchObject({ status: 200, text: '' });
    }
  });

  test('gives a member no spelling of those, and a stranger no stored copy', async () => {
    const { ask } = clientOf(running.port);
    const spellings = spellingsOf(guarded.filter((path) => !framework.open?.includes(path)));
    const prefixes = fc.array(fc.constantFrom('/en', '/DE', '/_next/data/BUILD', '/open/%2e%2e'), { maxLength: 3 });
    const prefixed = fc
      .tuple(prefixes, fc.constantFrom('', '.json', '.json.json', '.rsc'))
      .map(([before, after]) => `${before.join('')}/admin/stats${after}`);
    const known = ['/de/_next/data/BUILD/admin/stats.json', '/_next/data/%42UILD/de/admin/stats.json'];
    await fc.assert(
      fc.asyncProperty(
        fc.oneof(spellings, prefixed),
        async (path) => !(await ask(path, { headers: MEMBER })).text.includes('guarded'),
      ),
      { seed: 1, numRuns: 500, examples: known.map((path) => [path] as [string]) },
    );
    expect((await get('/admin/stats', {})).status).toBe(401);
  });

  test(framework.isBlind ? 'has no page cached, as the manual says' : 'has a page compressed and cached', async () => {
    const [first, second] = [await get('/open/page', {}), await get('/open/page', {})];
    expect([first.headers['content-encoding'], first.text]).toEqual(['gzip', expect.stringContaining('run 1 ')]);
    expect(second.text).toContain(framework.isBlind ? 'run 2 ' : 'run 1 ');
  });

  const { image } = framework;
  if (image !== undefined) {
    test('serves the optimized copy of a guarded image to an admin alone', async () => {
      expect((await get(image, ADMIN)).headers['content-type']).toBe('image/png');
      expect([(await get(image, {})).status, (await get(image, MEMBER)).status]).toEqual([401, 403]);
    });
  }

  for (const path of framework.open ?? []) {
    test(`leaves ${path} open, as the manual warns`, async () => expect((await get(path, {})).status).toBe(200));
  }

  test('has logged no failure', () => expect(running.output()).not.toMatch(/failed:|Error|Warning/));
});

test.each(['nest-express.js', 'nest-fastify.js'])("%s obeys the controller's guards", async (file) => {
  const running = await startNest(file);
  onTestFinished(() => running.stop());
  const statusOf = async (path: string, headers = {}) => (await clientOf(running.port).ask(path, { headers })).status;
  expect([await statusOf('/tasks'), await statusOf('/tasks/7')]).toEqual([200, 401]);
  expect([await statusOf('/tasks/7', MEMBER), await statusOf('/tasks/7', ADMIN)]).toEqual([403, 200]);
});

test.each(['polling', 'websocket'])('socket.io over %s admits only those who pass the guard', async (transport) => {
  const running = await start(projectOf('express', 'chat.js'), 'chat.js');
  onTestFinished(() => running.stop());
  const connect = (extraHeaders) => {
    const socket = io(`http://127.0.0.1:${running.port}`, { transports: [transport], extraHeaders, forceNew: true });
    onTestFinished(() => void socket.close());
    return Promise.race([once(socket as never, 'hello'), once(socket as never, 'connect_error').then(() => 'refused')]);
  };
  expect([await connect({}), await connect(MEMBER)]).toEqual(['refused', ['bob']]);
});

test('supertest meets the guard through the protected server, and not through the bare app', async () => {
  const folder = projectOf('express', 'supertest.js');
  const [{ client }, { host }] = [await import(join(folder, 'supertest.js')), await import(join(folder, 'app.js'))];
  expect((await client.get('/admin/stats')).status).toBe(401);
  expect((await client.get('/admin/stats').set(ADMIN)).status).toBe(200);
  expect((await supertest(host).get('/admin/stats')).status).toBe(200);
});

test('Fastify is guarded under @fastify/aws-lambda', async () => {
  const handler = vi.fn(() => 'guarded');
  const lambda = awsLambdaFastify(protect(Fastify(), appWith()).get('/admin/stats', handler));
  const invoke = (headers) =>
    lambda(
      { version: '2.0', rawPath: '/admin/stats', headers, requestContext: { http: { method: 'GET' } } },
      {} as never,
    );
  expect([(await invoke({})).statusCode, (await invoke(MEMBER)).statusCode]).toEqual([401, 403]);
  expect(await invoke(ADMIN)).toMatchObject({ statusCode: 200, body: 'guarded' });
  expect(handler).toHaveBeenCalledOnce();
});
