// Builds and starts a fixture of fixtures/frameworks, with the manual's own lines.

import { execFile, execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { afterAll } from 'vitest';
import { root } from '../../test/support/workspace.js';
import { fileFromManual } from './manual.js';
import { freePort, startProcess } from './processes.js';

export const here = (path: string) => fileURLToPath(new URL(`../${path}`, import.meta.url));
export const env = {
  ...process.env,
  NODE_ENV: 'production',
  SLUICE_ROOT: root,
  ASTRO_TELEMETRY_DISABLED: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  NUXT_TELEMETRY_DISABLED: '1',
  // Nuxt takes these for a sign that it is being tested, and builds otherwise.
  TEST: undefined,
  VITEST: undefined,
};

mkdirSync(here('.scratch'), { recursive: true });
const scratch = mkdtempSync(here('.scratch/frameworks-'));
afterAll(() => rmSync(scratch, { recursive: true }));

/** The first Node on the PATH that is new enough for Astro, Nuxt and React Router. It need not be the default one. */
export function newerNode() {
  const found = (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, 'node'))
    .find((node) => existsSync(node) && Number.parseInt(String(execFileSync(node, ['-v'])).slice(1), 10) >= 24);
  if (found === undefined) throw new Error('This framework needs Node 24 or later. Add one to the end of the PATH.');
  return found;
}

/** A copy of a fixture, with these files of the manual. */
export function projectOf(fixture: string, ...files: string[]) {
  const folder = mkdtempSync(join(scratch, `${fixture}-`));
  cpSync(here(`fixtures/frameworks/${fixture}`), folder, { recursive: true });
  cpSync(here('fixtures/frameworks/policy.js'), join(folder, 'policy.js'));
  cpSync(here('fixtures/frameworks/public'), join(folder, 'public'), { recursive: true });
  // React Router looks in it for its own packages.
  const dependencies = { '@react-router/node': '*', isbot: '*' };
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ type: 'module', dependencies }));
  for (const file of files) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), fileFromManual(file.split('/').at(-1)!));
  }
  return folder;
}

export async function build(cwd: string, program: string, node = process.execPath) {
  await promisify(execFile)(node, [program, 'build'], { cwd, env }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
}

/** Runs a file that listens on 3000, moved to a free port on loopback. */
export async function start(cwd: string, file: string, node = process.execPath) {
  const port = await freePort();
  const code = readFileSync(join(cwd, file), 'utf8').replace('listen(3000)', `listen(${port}, '127.0.0.1')`);
  const moved = `${port}-${file}`;
  writeFileSync(join(cwd, moved), `${code}\nsetImmediate(console.log, 'Started.');`);
  return { port, ...(await startProcess(node, [moved], /Started\./, { cwd, env })) };
}

/** The same, for a user who leaves out the framework's filter. */
export function startWithoutFilter(cwd: string, file: string, node: string) {
  const bare = `bare-${file}`;
  cpSync(join(cwd, file), join(cwd, bare));
  edit(cwd, bare, "import { app } from './app.js';", "import { appWith } from './policy.js';\nconst app = appWith();");
  return start(cwd, bare, node);
}

/** The same with an open home page, behind the `open` and the `paths` that these files of the manual export. */
export function startWithOpenPages(cwd: string, file: string, node: string, openFile: string, pathsFile = openFile) {
  const opened = `open-${file}`;
  cpSync(join(cwd, file), join(cwd, opened));
  const lines = [
    `import { open } from './${openFile}';`,
    `import { paths } from './${pathsFile}';`,
    "import { openAppWith } from './policy.js';",
    'const app = openAppWith(open, paths);',
  ];
  edit(cwd, opened, "import { app } from './app.js';", lines.join('\n'));
  return start(cwd, opened, node);
}

/** Changes a file of a project, and fails if there is nothing to change. */
export function edit(cwd: string, file: string, from: string | RegExp, to: string) {
  const before = readFileSync(join(cwd, file), 'utf8');
  const after = before.replace(from, to);
  if (after === before) throw new Error(`${file} has no ${from}.`);
  writeFileSync(join(cwd, file), after);
}
