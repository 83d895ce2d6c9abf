// Runtimes that offer node:crypto do not all have the whole of it, and one offers a stand-in that throws.

import { createHash } from 'node:crypto';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { clientOf } from '../../test/support/sites.js';
import { RUNTIMES, startWorker } from '../support/runtimes.js';

const TAG = createHash('sha256').update('é'.repeat(300)).digest('base64').slice(0, 22);
const EXPECTED = Array(4).fill(`200 401 W/"${TAG}"`);
const [SERVER, WORKER] = ['server', 'worker'].map((name) => `fixtures/runtimes/crypto-${name}.mjs`);

test.each([
  ['Bun', () => RUNTIMES.Bun(SERVER)],
  ['Deno', () => RUNTIMES.Deno(SERVER)],
  ['workerd', () => startWorker(WORKER, [])],
  ['workerd with nodejs_compat', () => startWorker(WORKER, ['nodejs_compat'])],
])('keys, tokens, sessions and ETags work on %s', async (_, start) => {
  const running = await start();
  onTestFinished(async () => void (await running.stop()));
  expect(JSON.parse((await clientOf(running.port).ask('/')).text)).toEqual(EXPECTED);
});

test("and in Next.js's Edge runtime", async () => {
  const entryPoints = [fileURLToPath(new URL('../fixtures/runtimes/crypto.mjs', import.meta.url))];
  const { outputFiles } = await build({ entryPoints, bundle: true, globalName: 'tried', write: false });
  const { getModuleContext } = createRequire(import.meta.url)('next/dist/server/web/sandbox/context');
  const edgeFunctionEntry = { name: 'tried', wasm: [], assets: [], env: {} };
  const { runtime } = await getModuleContext({ moduleName: 'tried', onWarning() {}, edgeFunctionEntry, distDir: '.' });
  expect([...(await runtime.evaluate(`${outputFiles[0].text}; tried.tryAll()`))]).toEqual(EXPECTED);
});
