// The manual's lines for each host, run as they are printed.

import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { Server } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { codeBlocks, importFromDocs, inScratchFolder } from '../support/docs.js';
import { open } from '../support/sites.js';
import { BARE, inFront } from '../../packages/adapter-node-http/test/hosts/support/hosts.js';

const PAGE = 'docs/hosts.md';
const AS_ADA = { headers: { 'x-api-key': 'demo' } };
const GUARDS = 'docs/guards.md';
const blockWith = (marker: string, page: string) => codeBlocks(page).find(({ code }) => code.includes(marker))!.code;

/** Supplies what the block declares, and moves its server to a free port on loopback. */
async function run(marker: string, page = PAGE) {
  const { listen } = Server.prototype as { listen: (this: Server, ...args: unknown[]) => Server };
  const spy = vi.spyOn(Server.prototype, 'listen').mockImplementation(function (this: Server, ...args: unknown[]) {
    return listen.call(this, 0, '127.0.0.1', ...args.filter((argument) => typeof argument === 'function'));
  });
  const [log, signals] = [vi.spyOn(console, 'log').mockReturnValue(), process.listeners('SIGTERM')];
  onTestFinished(() => {
    for (const mock of [spy, log]) mock.mockRestore();
    for (const added of process.listeners('SIGTERM')) if (!signals.includes(added)) process.off('SIGTERM', added);
  });
  const code = blockWith(marker, page).replace('declare const app: App;', "import { app } from './app.js';");
  await inScratchFolder((folder) => {
    writeFileSync(join(folder, 'app.ts'), blockWith('export const app', page));
    writeFileSync(join(folder, 'block.ts'), code);
    return import(join(folder, 'block.ts'));
  });
  const server = spy.mock.contexts[0] as Server;
  if (!server.listening) await once(server, 'listening');
  return open(server);
}

test.each(['hosts/express', 'hosts/fastify', 'hosts/koa', 'hosts/hono'])(
  'the lines with %s guard their routes',
  async (marker) => {
    const site = await run(marker, GUARDS);
    const asked = [
      ['/health'],
      ['/me'],
      ['/admin/stats', AS_ADA],
      ['/admin/stats', { headers: { 'x-api-key': 'root' } }],
    ];
    const answers = await Promise.all(asked.map(([path, ask]) => site.ask(path, ask)));
    expect(answers.map(({ status }) => status)).toEqual([200, 401, 403, 200]);
    expect((await site.ask('/me', AS_ADA)).text).toBe('ada');
  },
);

test.each(['toMiddleware(app)', 'WebSocketServer'])('the lines with %s guard their host', async (marker) => {
  const site = await run(marker);
  expect([(await site.ask('/me')).status, (await site.ask('/admin/a', AS_ADA)).status]).toEqual([401, 403]);
  expect((await site.ask('/me', AS_ADA)).text).toBe('ada');
});

test('the WebSocket is guarded', async () => {
  const url = `ws://127.0.0.1:${(await run('WebSocketServer')).port}/chat`;
  await expect(once(new WebSocket(url), 'open')).rejects.toThrow('401');
  const socket = new WebSocket(url, AS_ADA);
  onTestFinished(() => socket.terminate());
  expect(String((await once(socket, 'message'))[0])).toBe('Hello, ada');
});

test('the lines with serve run an app alone', async () => {
  expect((await (await run('await serve(app')).ask('/')).text).toBe('Hello');
});

test('helmet and cors run as filters', async () => {
  const { providers } = await importFromDocs(PAGE, 'fromMiddleware(');
  const { headers } = await (await inFront(BARE, { providers })).ask('/');
  expect(headers).toMatchObject({
    'x-frame-options': 'SAMEORIGIN',
    'access-control-allow-origin': 'https://app.example.com',
  });
});
