// diff follows what the function of a binding uses. The built command runs these, for a bundler would rewrite imports.

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project, sluice } from './support.js';

const { cwd } = project();
let folders = 0;

/** Gives a way to run diff with `rules` as the module beside the app. */
function appCalling(call: string, extension: string) {
  const folder = join(cwd, String(folders++));
  mkdirSync(folder);
  writeFileSync(
    join(folder, `app.${extension}`),
    `import { allowIf, apiKey, authenticate, authorize } from '@sluice/auth';
    import { createApp, route } from '@sluice/core';
    import { owns, table, policy } from './rules.${extension}';
    const isOwner = (user) => ${call};
    export const app = createApp({
      providers: [authenticate([apiKey({ keys: { demo: { name: 'ada' } } })]), authorize()],
      routes: [route('GET', '/a', { bindings: [allowIf(isOwner)] }, () => 'ok')],
    });`,
  );
  const diff = async (rules: string, ...args: string[]) => {
    writeFileSync(join(folder, `rules.${extension}`), rules);
    const { stdout } = await sluice(['diff', `app.${extension}`, 'chains.json', '--json', ...args], {
      cwd: folder,
      codegen: extension !== 'mjs',
    });
    return JSON.parse(stdout).changes.map(({ direction, text }) => `${direction}: ${text}`);
  };
  const text = async () => (await sluice(['diff', `app.${extension}`, 'chains.json'], { cwd: folder })).stdout;
  return { diff, text, snapshot: () => readFileSync(join(folder, 'chains.json'), 'utf8') };
}

const rulesWith = ({ compare = '===', key = 'hush', unused = 1 } = {}) => `
  const KEY = '${key}';
  function same(a, b) { return a ${compare} b || (a.parent && owns(a.parent)); }
  export const owns = (user) => same(user.name, KEY);
  export const table = { read: owns };
  export const policy = new (class { may(user) { return this.has(user); } has(user) { return owns(user); } })();
  export const unused = () => ${unused};`;

test.concurrent.each([
  ['owns(user)', 'mjs'],
  ['owns(user)', 'ts'],
  ['table[user.action](user)', 'mjs'],
  ['policy.may(user)', 'mjs'],
])('a change behind %s, in a .%s module, is unknown', async (call, extension) => {
  const { diff } = appCalling(call, extension);
  await diff(rulesWith(), '--update');
  expect(await diff(rulesWith({ compare: '!==' }))).toEqual(['unknown: changed code that isOwner uses: same']);
});

test.concurrent('neither the data that a helper reads, nor a function that is not used, is in the snapshot', async () => {
  const { diff, snapshot } = appCalling('owns(user)', 'mjs');
  await diff(rulesWith(), '--update');
  const before = snapshot();
  await diff(rulesWith({ key: 'other', unused: 2 }), '--update');
  expect(before).toContain('function same #');
  expect(snapshot()).toBe(before);
});

test.concurrent('a require() inside a function is named as not followed', async () => {
  const { diff, text } = appCalling("require('./other.cjs').owns(user)", 'mjs');
  await diff(rulesWith(), '--update');
  expect(await text()).toMatch(
    /Not examined: what the functions of allowIf reach only .* a require\(\) inside a function/,
  );
});
