// The manual's lines for each runtime, run as they are printed but for the address.

import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { clientOf } from '../../test/support/sites.js';
import { freePort } from '../support/processes.js';
import { RUNTIMES } from '../support/runtimes.js';

const page = readFileSync(new URL('../../docs/hosts.md', import.meta.url), 'utf8');
const codeUnder = (heading: string) => /```[jt]s\n(.*?)```/s.exec(page.slice(page.indexOf(`# ${heading}\n`)))![1];

const HOST = `
import { contextOf } from '@sluice/adapter-fetch';
import '@sluice/hosts/hono';
import { Hono } from 'hono';
export const host = new Hono().get('/address', (c) => c.text(contextOf(c.req.raw).remoteAddress));
`;

test.each([
  ['Bun', 'Bun'],
  ['Deno', 'Deno'],
  ['Cloudflare Workers', 'workerd'],
])('the lines for %s guard their host', async (heading, runtime) => {
  const scratch = fileURLToPath(new URL('../.scratch', import.meta.url));
  mkdirSync(scratch, { recursive: true });
  const folder = mkdtempSync(join(scratch, 'manual-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const port = await freePort();
  const main = codeUnder(heading).replace('port: 3000', `hostname: '127.0.0.1', port: ${port}`);
  writeFileSync(join(folder, 'app.js'), codeUnder('Areas and passOn routes') + HOST);
  writeFileSync(join(folder, 'main.js'), runtime === 'workerd' ? main : `${main}console.log('port ${port}.');`);

  const running = await RUNTIMES[runtime](`.scratch/${basename(folder)}/main.js`);
  onTestFinished(async () => void (await running.stop()));
  const { ask } = clientOf(running.port);
  expect((await ask('/address')).status).toBe(401);
  expect((await ask('/address', { headers: { 'x-api-key': 'demo' } })).text).toBe('127.0.0.1');
});
