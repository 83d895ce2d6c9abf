// The baseline, SARIF and credentials. What a scan finds is tested in the root's test/scan.

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { describe, expect, test } from 'vitest';
import { readArguments } from '../src/arguments.js';
import { readBaseline, regressions, writeBaseline } from '../src/scan/baseline.js';
import { readCallers } from '../src/scan/callers.js';
import { pathOf, project, sluice } from './support.js';

const { cwd, file } = project();
const SAMPLE = pathOf('./fixtures/baseline-v1.json');
const stored = readFileSync(SAMPLE, 'utf8');
const AS = ['--as', 'member=cookie: sid=s3cr3t-value'];

const app = (routes = `app.get('/closed', auth, ok);`) =>
  file(
    'app.cjs',
    `const app = require('express')();
    const ok = (req, res) => res.end();
    const auth = (req, res, next) => (console.log(req.headers), req.headers.cookie ? next() : res.sendStatus(401));
    const validate = (req, res, next) => next(Object.assign(new Error(req.headers.cookie), { status: 400 }));
    app.get('/open', ok).post('/orders', validate, ok);
    ${routes}
    app.listen(1);`,
  );
const scan = (...args: string[]) => sluice(['scan', ...args], { cwd, codegen: true });

describe.concurrent('the command', { timeout: 30_000 }, () => {
  test('writes what version 1 stored, and passes against it', async () => {
    const written = file('access.json');
    expect(await scan(app(), ...AS, '--baseline', written, '--update')).toMatchObject({ code: 0 });
    expect(JSON.parse(readFileSync(written, 'utf8'))).toEqual(JSON.parse(stored));
    expect(await scan(app(), ...AS, '--baseline', SAMPLE)).toMatchObject({ code: 0 });
  });

  test('exits 1 when a guard is lost', async () => {
    const { code, stdout } = await scan(app(`app.get('/closed', ok);`), ...AS, '--baseline', SAMPLE);
    expect([code, stdout]).toEqual([
      1,
      expect.stringContaining('GET /closed  refused before, reached now, for stranger'),
    ]);
  });

  test('exits 1 when a route is gone', async () => {
    const { code, stdout } = await scan(app(''), ...AS, '--baseline', SAMPLE);
    expect([code, stdout]).toEqual([
      1,
      expect.stringContaining('gone  GET /closed  refused before, and not found now'),
    ]);
  });

  test.each([
    [
      'one method of a row loses its guard',
      `app.all('/db', (req, res, next) => (req.method === 'GET' ? next() : auth(req, res, next)), ok);`,
      `app.all('/db', ok);`,
      'refused before, reached now, for stranger, with POST',
    ],
    [
      'an unknown route loses what may be its guard',
      `app.post('/wipe', validate, function isAdmin(req, res, next) { req.user ? next() : res.sendStatus(404); }, ok);`,
      `app.post('/wipe', validate, ok);`,
      'unknown before, unknown now, for stranger, no longer stopped by isAdmin',
    ],
  ])('exits 1 when %s', { timeout: 60_000 }, async (_, before, after, said) => {
    const written = file('access.json');
    await scan(app(before), '--baseline', written, '--update');
    expect(await scan(app(before), '--baseline', written)).toMatchObject({ code: 0 });
    expect(await scan(app(after), '--baseline', written)).toMatchObject({
      code: 1,
      stdout: expect.stringContaining(said),
    });
  });

  test('does not pass without a caller that the baseline has', async () => {
    expect(await scan(app(), '--baseline', SAMPLE)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('member'),
    });
  });

  test.each([[[]], [['--json']], [['--sarif']]])(
    'shows no credential with %j, though the app logs it',
    async (flags) => {
      const { stdout, stderr } = await scan(app(), ...AS, ...flags);
      expect(stdout).toContain('/orders');
      expect(stdout + stderr).not.toContain('s3cr3t');
    },
  );

  test.each([
    [[], ['reached', 'unknown', 'reached']],
    [
      [...AS, '--baseline', SAMPLE],
      ['regression', 'regression', 'regression'],
    ],
  ])("prints SARIF that fits SARIF's schema, with %j", async (flags, rules) => {
    const schema = createRequire(import.meta.url)('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');
    const fits = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);
    const log = JSON.parse((await scan(app(`app.get('/new{/:id}', ok);`), '--sarif', ...flags)).stdout);
    expect([fits(log), fits.errors]).toEqual([true, null]);
    expect(fits({ ...log, version: '2' })).toBe(false);
    expect(log.runs[0].results.map(({ ruleId }) => ruleId)).toEqual(rules);
  });
});

test.each([
  [undefined, 'refused', false],
  [undefined, 'reached', true],
  [undefined, 'unknown', true],
  ['refused', 'reached', true],
  ['refused', 'unknown', true],
  ['unknown', 'reached', true],
  ['unknown', 'unknown', false],
  ['reached', 'unknown', false],
  ['reached', 'refused', false],
] as const)('from %s to %s is a regression: %s', (before, now, isWorse) => {
  const routes = (stranger) => (stranger ? [{ method: 'GET', path: '/', results: { stranger } }] : []);
  expect(regressions(routes(before), routes(now))).toHaveLength(Number(isWorse));
});

test.each([
  ['a byte order mark and CRLF', `\uFEFF${stored.replaceAll('\n', '\r\n')}`],
  ['UTF-16', Buffer.from(`\uFEFF${stored}`, 'utf16le')],
])('a baseline is read with %s', async (_, content) => {
  expect(await readBaseline(file('access.json', content))).toEqual(JSON.parse(stored).routes);
});

test('--update mends a damaged baseline, and spares any other file', async () => {
  const damaged = file('access.json', `<<<<<<< HEAD\n${stored}`);
  await expect(readBaseline(damaged)).rejects.toThrow('is damaged: it is not valid JSON');
  await writeBaseline(damaged, []);
  expect(await readBaseline(damaged)).toEqual([]);
  for (const other of ['{}', '{ "scripts": { "sluice-baseline": "x" } }', 'Run "sluice-baseline" first.']) {
    const kept = file('other', other);
    await expect(writeBaseline(kept, [])).rejects.toThrow('is no baseline of sluice scan');
    expect(readFileSync(kept, 'utf8')).toBe(other);
  }
  await expect(writeBaseline(file('a.json', stored.replace('"version": 1', '"version": 2')), [])).rejects.toThrow(
    'Upgrade it',
  );
});

test.each([
  [['scan', 'app.js', '--baseline', ''], '--baseline needs the name of a file'],
  [['page', 'app.js', '-o', ''], '--output needs the name of a file'],
  [['diff', 'app.js', ''], 'An argument is empty'],
])('an empty name in %j is explained', (args, said) => expect(() => readArguments(args)).toThrow(said));

test.each(['cookie: sid=s3cr3t', 'member=s3cr3t', 'member=cookie: s3cr3t\nx', 'stranger=cookie: s3cr3t'])(
  'the error for --as %j does not repeat it',
  (given) => expect(() => readCallers([given])).toThrow(/^--as number 1 (?!.*s3cr3t)/),
);
