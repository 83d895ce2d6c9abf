import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { project, sluice } from './support.js';

const { cwd, file } = project();

test.concurrent('--version loads no command', async () => {
  const hooks = file(
    'hooks.mjs',
    "export const load = (url, context, next) => { if (url.includes('/commands/')) throw new Error('A command.'); return next(url, context); };",
  );
  const first = file(
    'first.mjs',
    `import { register } from 'node:module'; register(${JSON.stringify(pathToFileURL(hooks))});`,
  );
  const node = ['--import', pathToFileURL(first).href];
  expect(await sluice(['--version'], { node })).toMatchObject({ code: 0, stdout: expect.stringMatching(/^\d+\.\d+/) });
  expect((await sluice(['--help'], { node })).stderr).toContain('A command.');
});

test.concurrent.each([
  ['throws', 'undefined.find();'],
  ['rejects', "import Fastify from 'fastify'; export const host = Fastify().register(async () => undefined.find());"],
  ['exits', 'process.exit(1);'],
])('a TypeScript host that %s, in a project that needs type metadata, gets the hint', async (name, source) => {
  const folder = join(cwd, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'tsconfig.json'), '{ "compilerOptions": { "emitDecoratorMetadata": true } }');
  writeFileSync(join(folder, 'host.mts'), source);
  const app = file('app.mjs', "import { createApp } from '@sluice/core'; export default createApp({ host: true });");
  expect(await sluice(['routes', app, '--host-routes', join(folder, 'host.mts')], { codegen: true })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('emits no type metadata'),
  });
});
