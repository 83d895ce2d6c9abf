// A snapshot tells no more of a function than its repository does.

import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { coarseFingerprintOf, fingerprintsIn } from '../src/audit/fingerprint.js';
import { project, sluice } from './support.js';

const { cwd: projectFolder } = project();
let folders = 0;

/** Each place where a snapshot holds a function: a check, its helper, a filter's hook and a setting. */
const rulesWith = (word: string) => `
  const word = () => '${word}';
  export const check = (user) => user.name === word() || user.name === '${word}';
  export const hook = { name: 'hook', request: (request) => void (request.path === '${word}') };
  const find = () => \`${word}\${1}\`;
  export const set = { name: 'set', request: Boolean, describePolicy: () => ({ find, all: { allows: [find] } }) };`;

function repository(ignored: string, rules = 'rules.mjs') {
  const cwd = join(projectFolder, String(folders++));
  mkdirSync(dirname(join(cwd, rules)), { recursive: true });
  const write = (name: string, text: string) => writeFileSync(join(cwd, name), text);
  write('.gitignore', ignored);
  write(
    'app.mjs',
    `import { allowIf, apiKey, authenticate, authorize } from '@sluice/auth';
    import { createApp, route } from '@sluice/core';
    import { check, hook, set } from './${rules}';
    export const app = createApp({
      providers: [authenticate([apiKey({ keys: { demo: { name: 'ada' } } })]), authorize(), hook, set],
      routes: [route('GET', '/a', { bindings: [allowIf(check)] }, () => 'ok')],
    });`,
  );
  execFileSync('git', ['init', '-q'], { cwd, env: { PATH: process.env.PATH } });
  const diff = (word: string, args: string[] = [], env = {}) => {
    write(rules, rulesWith(word));
    return sluice(['diff', 'app.mjs', 'chains.json', ...args], { cwd, env });
  };
  async function stored(word: string, env = {}) {
    await diff(word, ['--update'], env);
    return [...fingerprintsIn(readFileSync(join(cwd, 'chains.json'), 'utf8'))];
  }
  return { diff, stored, write, leave: () => rmSync(join(cwd, '.git'), { recursive: true }) };
}

const outlines = (fingerprints: string[]) => fingerprints.map((each) => each.slice(0, -2)).sort();

describe.concurrent('diff', { timeout: 30_000 }, () => {
  test.each([
    { where: 'git ignores it', ignored: 'rules.mjs' },
    { where: 'git cannot be asked', env: { PATH: '' } },
    { where: 'there is no repository', isLeft: true },
    { where: 'a package has it', ignored: 'node_modules', rules: 'node_modules/private/rules.mjs' },
  ])("stores 8 bits of a function's texts where $where", async ({ ignored = '', env, isLeft, rules }) => {
    const { stored, leave } = repository(ignored, rules);
    if (isLeft) leave();
    const first = await stored('sunshine1', env);
    expect(first).toHaveLength(rules === undefined ? 4 : 3); // A package's helpers are not followed.
    expect(outlines(await stored('letmein', env))).toEqual(outlines(first));
  });

  test('stores all of a function that git may hold', async () => {
    const { stored, diff } = repository('');
    const [first, second] = [await stored('admin'), await stored('guest')];
    expect(new Set(outlines([...first, ...second])).size).toBe(8);
    expect((await diff('guest')).stdout).not.toContain('1 in 256');
  });

  test('notices an edit in ignored code, and prints no fingerprint', async () => {
    const { stored, diff } = repository('rules.mjs');
    await stored('admin');
    const [{ code, stdout }, json] = [await diff('guest'), await diff('guest', ['--json'])];
    expect(code).toBe(1);
    for (const what of ['allowIf(function check)', 'hook.request', 'set.find', 'function find in set.all'])
      expect(stdout).toContain(`changed the code of ${what}`);
    expect(stdout + json.stdout).not.toMatch(/#[\da-f]{4}/);
  });

  test('compares a coarse snapshot without git, and says what it may miss', async () => {
    const { stored, diff, leave } = repository('rules.mjs');
    await stored('admin');
    leave();
    expect(await diff('admin')).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('1 in 256 edits of only the texts and numbers of a function in rules.mjs.'),
    });
  });

  test('finds no change against the full fingerprints of an earlier release', async () => {
    const { stored, diff, write } = repository('');
    const full = await stored('admin');
    write('.gitignore', 'rules.mjs');
    expect([(await diff('admin')).code, (await diff('guest')).code]).toEqual([0, 1]);
    expect((await stored('admin')).filter((each) => full.includes(each))).toEqual([]);
  });
});

test('a coarse fingerprint holds no text, number, key or regex, and all other syntax', () => {
  const [one, other, inverse] = outlinesOf(
    (a) => ({ x: a === 'a' || a === 1 || /a/.test(a) }),
    (a) => ({ y: a === 'b' || a === 2 || /b/.test(a) }),
    (a) => ({ x: a !== 'a' || a === 1 || /a/.test(a) }),
  );
  expect([one === other, one === inverse]).toEqual([true, false]);
});

function outlinesOf(...functions: ((a: never) => unknown)[]) {
  return functions.map((each) => coarseFingerprintOf(each).slice(0, -2));
}
