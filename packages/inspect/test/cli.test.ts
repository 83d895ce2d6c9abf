import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { dirname, join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { textOf } from '../../../test/support/docs.js';
import { readArguments } from '../src/arguments.js';
import { COMMANDS } from '../src/commands/index.js';
import { pathOf, project, sluice } from './support.js';

const { cwd, file } = project();
const IMPORT = "import { createApp, route } from '@sluice/core';";
const BUILD = "createApp({ routes: [route('GET', '/books', () => 'ok')] })";
const APP = `${IMPORT} export const app = ${BUILD};`;
const CHECKED = /^unguarded {2}GET \/books {2}anyone\n\n1 route checked: 1 failed/;

test('--version prints that of the package', async () => {
  const { version } = JSON.parse(readFileSync(pathOf('../package.json'), 'utf8'));
  expect(await sluice(['--version'])).toEqual({ code: 0, stdout: `${version}\n`, stderr: '' });
});

describe('help', () => {
  test('is printed with exit 0, and a missing command is an error', async () => {
    expect(await sluice(['--help'])).toEqual({
      code: 0,
      stdout: expect.stringContaining('sluice diff APP SNAPSHOT'),
      stderr: '',
    });
    expect(() => readArguments([])).toThrow('The command comes first');
    expect(() => readArguments(['rutes'])).toThrow('There is no command "rutes". Use routes, explain');
  });

  test.each(COMMANDS)('of $name lists each flag, and so does the manual', ({ name, flags }) => {
    const help = readArguments([name, '--help']);
    expect(readArguments(['help', name])).toBe(help);
    const manual = ['command', 'ci', 'scan'].map((page) => textOf(`docs/${page}.md`)).join('');
    expect(manual).toContain(`[\`sluice ${name} `);
    for (const flag of [...Object.keys(flags), 'json', 'timeout']) {
      expect(help).toContain(`--${flag}`);
      expect(manual).toContain(`--${flag}`);
    }
  });
});

test.concurrent.each([
  ['a default export', 'app.mjs', `${IMPORT} export default ${BUILD};`],
  ['"app" beside another default', 'app.mjs', `${APP} export default { fetch() {} };`],
  [
    'CommonJS that exports a promise',
    'app.cjs',
    `module.exports = import('@sluice/core').then(({ createApp, route }) => ${BUILD});`,
  ],
  ['TypeScript', 'app.mts', `${APP} enum Unstrippable { A }`],
  ['TypeScript in a CommonJS package', 'app.ts', `${IMPORT} export default ${BUILD} as unknown;`],
])('it loads %s', async (_name, name, source) => {
  expect(await sluice(['check', file(name, source)])).toEqual({
    code: 1,
    stdout: expect.stringMatching(CHECKED),
    stderr: '',
  });
});

test.concurrent.each([
  ['is missing', 'app.mjs', undefined, 'There is no file'],
  ['exports no app', 'app.mjs', 'export const app = () => {};', 'exports no app'],
  ['throws', 'app.mjs', "throw new Error('No\\nDATABASE_URL.');", 'threw Error: No DATABASE_URL.'],
  [
    'throws later',
    'app.mjs',
    "await new Promise(() => setImmediate(() => { throw new Error('Late.'); }));",
    'threw Error: Late.',
  ],
  ['has a syntax error', 'app.mts', 'export const = 1;', /app\.m?ts:1:\d+: ERROR: Expected identifier/],
  ['imports what is not there', 'app.mjs', "import 'left-out';", "Cannot find package 'left-out'"],
  ['exits with 0', 'app.mjs', 'process.exit(0);', 'ended the process too soon (code 0)'],
  ['waits for nothing', 'app.mjs', 'await new Promise(() => {});', 'ended the process too soon'],
])('a module that %s gets one clear line and exit 2', async (_name, name, source, message) => {
  const { code, stdout, stderr } = await sluice(['check', file(name, source)], { node: ['--no-warnings'] });
  expect([code, stdout, stderr]).toEqual([2, '', expect.stringMatching(/^sluice: .*\n$/)]);
  expect(stderr).toMatch(message);
});

test('a module that never finishes is stopped', async () => {
  const { code, stderr } = await sluice(['routes', file('app.mjs', 'for (;;);'), '--timeout', '0.3']);
  expect([code, stderr]).toEqual([2, expect.stringContaining('was still busy after 0.3 s')]);
});

test.concurrent.each([
  ['start: () => new Promise(() => {}), request() {}', /^sluice: The app's start hooks did not finish: the process/],
  ['request: () => new Promise(() => {})', /^sluice: The request got no further than the request hook of first: the/],
  ['request() {}, stop: () => new Promise(() => {})', /^sluice: The app's stop hooks did not finish: the process/],
  ['request: (r) => new Promise(() => Promise.reject(new Error(r.headers.get("x-key"))))', /threw Error: \*\*\*\n$/],
])('a trace that never ends says where, and keeps what was sent (%#)', async (hooks, message) => {
  const providers = `[{ name: 'first', request() {} }, { name: 'second', ${hooks} }]`;
  const source = `${IMPORT} export default createApp({ providers: ${providers}, routes: [route('GET', '/', () => 1)] });`;
  const { code, stderr } = await sluice(['trace', file('app.mjs', source), 'GET', '/', '-H', 'x-key: hush-hush']);
  expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
});

test('files are found from where the command was run, wherever the module moves to', async () => {
  mkdirSync(join(cwd, 'elsewhere'));
  const module = file('app.mjs', `${APP} process.chdir('elsewhere');`);
  await sluice(['diff', module, 'moved.json', '--update'], { cwd });
  expect(existsSync(join(cwd, 'moved.json'))).toBe(true);
  expect((await sluice(['diff', module, 'moved.json'], { cwd })).code).toBe(0);
});

test('a flag that takes one value is not given two, of which one would be lost', () => {
  const twice = ['trace', 'app.js', 'POST', '/', '-d', 'a=1', '--data', 'b=2'];
  expect(() => readArguments(twice)).toThrow('Give --data only once.');
});

test('build problems are a list with no stack trace, in JSON too', async () => {
  const module = file('app.mjs', `${IMPORT} createApp({ routes: [route('GET', '/:id', () => 1)], porviders: [] });`);
  const { code, stdout, stderr } = await sluice(['check', module, '--json']);
  expect([code, stderr]).toEqual([
    2,
    expect.stringMatching(/^sluice: The app in .* has 2 problems\.\n(?: {2}- [A-Z_]+: .*\n){2}$/),
  ]);
  expect(JSON.parse(stdout).error.problems).toContainEqual({
    code: 'UNKNOWN_OPTION',
    message: expect.stringContaining('porviders'),
  });
});

test('a module that relies on emitted type metadata is told what to do', async () => {
  const { code, stderr } = await sluice(['routes', pathOf('./fixtures/decorated/by-type.ts')], { cwd });
  expect(code).toBe(2);
  expect(stderr).toMatch(
    /^sluice: .*build with tsc, and give sluice the JavaScript\.\n {2}- MISSING_TYPE_METADATA: .* of Time/,
  );
});

test('a module that listens and prints neither hangs the command nor spoils its JSON', async () => {
  const source = `${APP}
    import { writeSync } from 'node:fs';
    import { serve } from '@sluice/adapter-node-http';
    await serve(app, { port: 0 });
    console.log('Listening');
    writeSync(1, 'as pino does');
    process.send?.('ready');`;
  const { code, stdout, stderr } = await sluice(['routes', file('main.mjs', source), '--json']);
  expect([code, JSON.parse(stdout).routes[0].path, stderr]).toEqual([0, '/books', 'Listening\nas pino does']);
});

test('a port that is in use is no concern of the command', async ({ onTestFinished }) => {
  const running = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => void running.close());
  await once(running, 'listening');
  const source = `${APP}
    import { errorMonitor } from 'node:events';
    import { createServer } from 'node:net';
    const server = createServer().listen(${(running.address() as AddressInfo).port}, '127.0.0.1');
    await new Promise((failed) => server.on(errorMonitor, failed));`;
  expect(await sluice(['check', file('main.mjs', source)])).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(CHECKED),
  });
});

test('a long result arrives whole', async () => {
  const routes = "Array.from({ length: 500 }, (_, n) => route('GET', '/' + n, () => n))";
  const { stdout } = await sluice([
    'routes',
    file('app.mjs', `${IMPORT} export default createApp({ routes: ${routes} });`),
    '--json',
  ]);
  expect(JSON.parse(stdout).routes).toHaveLength(500);
});

test.concurrent.each([
  ['has colour on a terminal', { TERM: 'xterm-256color' }, true],
  ['has none there with NO_COLOR', { TERM: 'xterm-256color', NO_COLOR: '1' }, false],
])('output %s', async (_name, env, hasColour) => {
  const terminal = `import { WriteStream } from 'node:tty';
    const { hasColors, getColorDepth } = WriteStream.prototype;
    Object.assign(process.stdout, { isTTY: true, hasColors, getColorDepth });`;
  const node = ['--import', pathToFileURL(file('terminal.mjs', terminal)).href];
  const { code, stdout } = await sluice(['check', file('app.mjs', APP)], { node, env });
  expect([code, stdout.includes('\x1b[31munguarded')]).toEqual([1, hasColour]);
});

test('dist/ works alone when it is copied elsewhere, with its imports of core made relative', async () => {
  const copy = file('dist');
  cpSync(pathOf('../dist'), copy, { recursive: true });
  writeFileSync(join(copy, 'package.json'), '{ "type": "module" }');
  for (const name of readdirSync(copy, { recursive: true, encoding: 'utf8' }).filter((each) => each.endsWith('.js'))) {
    const path = join(copy, name);
    const relativeTo = (entry = 'index') => `'${relative(dirname(path), pathOf(`../../core/dist/${entry}.js`))}'`;
    writeFileSync(
      path,
      readFileSync(path, 'utf8').replace(/'@sluice\/core(?:\/(\w+))?'/g, (_, entry) => relativeTo(entry)),
    );
  }
  const page = join(file('new folder'), 'chains.html');
  const { code, stdout } = await sluice(['page', file('app.mts', APP), '-o', page, '--json'], {
    bin: join(copy, 'cli.js'),
  });
  expect([code, JSON.parse(stdout)]).toEqual([0, { file: page, routes: 1, unguarded: 1 }]);
  expect(readFileSync(page, 'utf8')).toMatch(/<code>\/books<\/code>[^]*addEventListener/);
});

test('a file that cannot be written, and a folder for APP, are told in one line', async () => {
  const unwritten = await sluice(['page', file('app.mjs', APP), '-o', cwd]);
  expect(unwritten).toMatchObject({ code: 2, stderr: expect.stringMatching(/^sluice: Cannot write .*\n$/) });
  expect(await sluice(['routes', cwd])).toMatchObject({ code: 2, stderr: expect.stringContaining('is a folder') });
});
