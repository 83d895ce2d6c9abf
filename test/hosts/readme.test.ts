import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { importFromDocs, inScratchFolder, textOf } from '../support/docs.js';
import { Reader } from '../support/reader.js';
import { root } from '../support/workspace.js';

test("a reader who follows the README's three steps sees what it shows", { timeout: 120_000 }, async () => {
  const steps = textOf('README.md')
    .split(/^## /m)
    .find((section) => section.startsWith('In three steps'))!;
  await inScratchFolder(async (folder) => {
    writeFileSync(join(folder, 'package.json'), '{}');
    const reader = new Reader(folder, { ...process.env, NO_COLOR: '1' });
    await reader.sh(`npx() { "${process.execPath}" "${join(root, 'packages/inspect/bin')}/$1.js" "\${@:2}"; }`);
    // `diff` really runs the module, so it would take the port.
    expect(await reader.follow(steps.replaceAll('listen(3000)', "listen(0, '127.0.0.1')"))).toBe(6);
  });
});

test("the README's own filter guards its route", async () => {
  vi.stubEnv('PORT', '0');
  onTestFinished(() => void vi.unstubAllEnvs());
  const { server } = await importFromDocs('README.md', "binding('Secured')");
  onTestFinished(() => server.close());
  const ask = (headers) => fetch(`${server.url}/books/7`, { headers });
  expect((await ask({})).status).toBe(401);
  expect(await (await ask({ 'x-api-key': 'demo' })).json()).toEqual({ id: '7', reader: 'ada' });
});
