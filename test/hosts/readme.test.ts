import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { codeBlocks, importFromDocs, inScratchFolder, textOf } from '../support/docs.js';
import { root } from '../support/workspace.js';

beforeEach(() => void vi.stubEnv('PORT', '0').stubEnv('SESSION_SECRET', 'q8Zr3vN1xK7mB2cJ9wT5yH4uL6pD0sFa'));
afterEach(() => void vi.unstubAllEnvs());

test("the README's first example guards Express as it says", async () => {
  const { server } = await importFromDocs('README.md', '/reset');
  onTestFinished(() => server.close().closeAllConnections());
  if (!server.listening) await once(server, 'listening');
  const statusOf = async (path, init) => (await fetch(`http://127.0.0.1:${server.address().port}${path}`, init)).status;
  const keyed = { headers: { 'x-api-key': 'demo' } };
  expect([await statusOf('/books', {}), await statusOf('/books', keyed)]).toEqual([401, 200]);
  expect([await statusOf('/admin/stats', keyed), await statusOf('/public/reset', { method: 'POST' })]).toEqual([
    403, 204,
  ]);
});

test("the README's audit is what the command prints", { timeout: 60_000 }, async () => {
  const [, command, shown] = /^\$ sluice (.*)\n([^`]*)/m.exec(textOf('README.md')) as string[];
  const { stdout, status } = await inScratchFolder((cwd) => {
    writeFileSync(join(cwd, 'app.ts'), codeBlocks('README.md')[0].code);
    const args = [join(root, 'packages/inspect/bin/sluice.js'), ...command.split(' ')];
    return spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  });
  expect({ stdout, status }).toEqual({ stdout: shown, status: 1 });
});

test("the README's own filter guards its route", async () => {
  const { server } = await importFromDocs('README.md', "binding('Secured')");
  onTestFinished(() => server.close());
  const ask = (headers) => fetch(`${server.url}/books/7`, { headers });
  expect((await ask({})).status).toBe(401);
  expect(await (await ask({ 'x-api-key': 'demo' })).json()).toEqual({ id: '7', reader: 'ada' });
});

test("the README's Express example has a login, roles, CORS and a rate limit", async () => {
  const { server } = await importFromDocs('README.md', 'formLogin');
  onTestFinished(() => server.close().closeAllConnections());
  if (!server.listening) await once(server, 'listening');
  const ask = (path, init = {}) => fetch(`http://127.0.0.1:${server.address().port}${path}`, init);

  expect([(await ask('/login')).status, (await ask('/')).status, (await ask('/admin/stats')).status]).toEqual([
    200, 401, 401,
  ]);
  const login = await ask('/login', { method: 'POST', body: new URLSearchParams('username=ada&password=open sesame') });
  const headers = { cookie: login.headers.getSetCookie()[0].split(';')[0], origin: 'https://app.example.com' };
  expect(await (await ask('/', { headers })).json()).toEqual({ hello: 'ada' });
  const stats = await ask('/admin/stats', { headers });
  expect(await stats.json()).toEqual({ books: 3 });
  expect(stats.headers.get('access-control-allow-origin')).toBe(headers.origin);
  expect(stats.headers.get('ratelimit')).toMatch(/r=94;/);
});
