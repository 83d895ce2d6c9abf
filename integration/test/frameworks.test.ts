// Each framework, built and started for real, behind the manual's own lines.

import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import awsLambdaFastify from '@fastify/aws-lambda';
import { protect } from '@sluice/adapter-node-http';
import Fastify from 'fastify';
import { io } from 'socket.io-client';
import supertest from 'supertest';
import ts from 'typescript';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { clientOf } from '../../test/support/sites.js';
import { appWith } from '../fixtures/frameworks/policy.js';
import { build, edit, env, here, projectOf, start } from '../support/frameworks.js';
import { ADMIN, type Framework, MEMBER, testGuardedSite } from '../support/guarded-site.js';
import { fileFromManual } from '../support/manual.js';
import { freePort, startProcess } from '../support/processes.js';

const NEXT = here('node_modules/next/dist/bin/next');
const VITE = here('node_modules/vite/bin/vite.js');

function startNest(platform: string) {
  const cwd = projectOf('nest', 'nest-server.js');
  if (platform === 'Fastify') {
    const adapter = "new (await import('@nestjs/platform-fastify')).FastifyAdapter()";
    edit(cwd, 'nest-server.js', 'create(AppModule)', `create(AppModule, ${adapter})`);
  }
  const compilerOptions = {
    module: ts.ModuleKind.ESNext,
    target: ts.ScriptTarget.ES2022,
    experimentalDecorators: true,
  };
  const { outputText } = ts.transpileModule(fileFromManual('tasks.controller.js'), { compilerOptions });
  writeFileSync(join(cwd, 'tasks.controller.js'), outputText);
  return start(cwd, 'nest-server.js');
}

const NEXT_PATHS = [
  '/de/admin/stats',
  '/_next/data/BUILD/en/admin/stats.json',
  '/_next/data/BUILD/de/admin/stats.json',
  '/admin/streamed',
  '/admin/report.txt',
];

const FRAMEWORKS: (Framework & { name: string })[] = [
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
      edit(cwd, 'next.config.js', /i18n:.*/, '');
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
  { name: 'NestJS on Express', start: () => startNest('Express') },
  { name: 'NestJS on Fastify', start: () => startNest('Fastify') },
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

describe.each(FRAMEWORKS)('$name', (framework) => void testGuardedSite(framework));

test.each(['Express', 'Fastify'])("NestJS on %s obeys the controller's guards", async (platform) => {
  const running = await startNest(platform);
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
