import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';

const folder = fileURLToPath(new URL('..', import.meta.url));
const readme = readFileSync(join(folder, 'README.md'), 'utf8');

function sluice(cwd: string, command: string, ...args: string[]) {
  const bin = join(folder, 'node_modules/@sluice/inspect/bin/sluice.js');
  const line = [bin, command, 'src/app.ts', '--host-routes', 'src/host.ts', ...args];
  return spawnSync(process.execPath, line, { cwd, env: { PATH: process.env.PATH }, encoding: 'utf8' });
}

test("each of Express's routes may be called by those who are meant to", () => {
  const { hostRoutes } = JSON.parse(sluice(folder, 'routes', '--json').stdout);
  expect(Object.fromEntries(hostRoutes.map(({ name, who }) => [name, who]))).toEqual({
    'USE / (jsonParser)': 'signed in',
    'GET /health': 'anyone',
    'GET /notes': 'signed in',
    'POST /notes': 'signed in',
    'GET /admin/stats': 'role admin',
    'DELETE /admin/notes': 'role admin',
  });
});

test('the check passes, as the README shows', () => {
  const { status, stdout } = sluice(folder, 'check');

  expect(status).toBe(0);
  expect(readme).toContain(`src/host.ts\n${stdout}\`\`\``);
});

test('the diff fails when the router loses its guard', () => {
  const copy = mkdtempSync(join(tmpdir(), 'gateway-'));
  onTestFinished(() => rmSync(copy, { recursive: true }));
  for (const name of ['src', 'package.json']) cpSync(join(folder, name), join(copy, name), { recursive: true });
  symlinkSync(join(folder, 'node_modules'), join(copy, 'node_modules'), 'junction');
  expect(sluice(copy, 'diff', 'chains.json', '--update').status).toBe(0);
  const source = join(copy, 'src/host.ts');
  writeFileSync(source, readFileSync(source, 'utf8').replace(/admin\.use\(guard.*/, ''));

  expect(sluice(copy, 'diff', 'chains.json')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('from role admin to signed in'),
  });
});
