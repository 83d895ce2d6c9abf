import { readFileSync } from 'node:fs';
import { createApp, route } from '@sluice/core';
import { expect, test } from 'vitest';
import { guard, ok, pathOf, project, run } from './support.js';

const { file } = project();
// Never write this fixture anew: it stands for the files that people have committed.
const STORED = pathOf('./fixtures/check-v1.json');

const appWith = (open: string[], guarded: string[] = []) =>
  createApp({
    routes: [
      ...open.map((path) => route('GET', path, ok)),
      ...guarded.map((path) => route('GET', path, { filters: [guard] }, ok)),
    ],
  });

test('--update writes the findings in a fixed order, and they then pass', async () => {
  const [app, baseline] = [appWith(['/b', '/a'], ['/c']), file('check.json')];
  expect(await run(app, 'check', '--baseline', baseline, '--update')).toMatchObject({
    code: 0,
    text: expect.stringMatching(/^unguarded +GET \/b.*which accepts 2 findings/s),
  });
  expect(readFileSync(baseline, 'utf8')).toBe(readFileSync(STORED, 'utf8'));
  expect(await run(app, 'check', '--baseline', STORED)).toMatchObject({
    code: 0,
    text: '3 routes checked: 0 failed, 2 allowed.\n',
  });
});

test('a new finding fails, and so does an entry that is no longer needed', async () => {
  expect(await run(appWith(['/a', '/b', '/c']), 'check', '--baseline', STORED)).toMatchObject({
    code: 1,
    json: { failing: [{ path: '/c' }], stale: [] },
  });
  expect(await run(appWith(['/a'], ['/b']), 'check', '--baseline', STORED)).toMatchObject({
    code: 1,
    json: { failing: [], stale: [{ finding: 'unguarded', name: 'GET /b' }] },
  });
});

test('an entry accepts only its own kind of finding', async () => {
  const { json } = await run(appWith(['/a', '/b']), 'check', '--baseline', STORED, '--require', 'limit');
  expect(json.failing).toHaveLength(2);
});

test.each([
  [undefined, 'There is no baseline', 0],
  ['<<<<<<< { "format": "sluice-check"', 'is damaged: it is not valid JSON', 0],
  ['{ "format": "sluice-check", "version": 1, "accepted": [1] }', 'is damaged: its "accepted"', 0],
  ['{ "format": "sluice-check", "version": 2 }', 'is a version 2 baseline', 2],
  ['KEY=hush', 'is no baseline of sluice check', 2],
])('the file %j exits 2, and --update writes only over a baseline', async (content, message, onUpdate) => {
  const args = ['--baseline', file('check.json', content)];
  expect(await run(appWith(['/a']), 'check', ...args)).toMatchObject({
    code: 2,
    text: expect.stringContaining(message),
  });
  expect((await run(appWith(['/a']), 'check', ...args, '--update')).code).toBe(onUpdate);
});

test('--baseline needs a name', async () => {
  expect(await run(appWith(['/a']), 'check', '--baseline', '')).toMatchObject({
    code: 2,
    text: expect.stringContaining('--baseline needs'),
  });
});

test('--update needs --baseline', async () => {
  expect(await run(appWith(['/a']), 'check', '--update')).toMatchObject({
    code: 2,
    text: expect.stringContaining('--baseline'),
  });
});
