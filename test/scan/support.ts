import { existsSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { sluice } from '../../packages/inspect/test/support.js';
import { root } from '../support/workspace.js';

/** A user's folder, with the frameworks installed. Call it at the top of a test file. */
export function project(modules = join(root, 'test/node_modules')) {
  const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'scan me ')));
  afterAll(() => rmSync(cwd, { recursive: true }));
  symlinkSync(modules, join(cwd, 'node_modules'), 'junction');
  const write = (name: string, text: string | Buffer) => (writeFileSync(join(cwd, name), text), name);
  let runs = 0;
  /** Throws if the app has called `ran()`, as each handler does. */
  async function run(...args: string[]) {
    const RAN_FILE = join(cwd, `ran ${runs++}.txt`);
    const node = ['--require', join(root, 'test/scan/ran.cjs')];
    const result = await sluice(['scan', ...args], { cwd, codegen: true, node, env: { RAN_FILE } });
    if (existsSync(RAN_FILE)) throw new Error(readFileSync(RAN_FILE, 'utf8'));
    return result;
  }
  /** Each route as "result by", for a caller or else the stranger. */
  async function scan(name: string, source: string, ...args: string[]) {
    const { stdout, stderr } = await run(write(name, source), '--json', ...args);
    const json = JSON.parse(stdout);
    if (json.error) throw new Error(json.error.message + stderr);
    const rowsOf = (verdictOf) =>
      Object.fromEntries(
        json.routes.map((route) => [
          `${route.method} ${route.path}`,
          [verdictOf(route).result, verdictOf(route).by ?? []].flat().join(' '),
        ]),
      );
    return { json, rows: rowsOf((route) => route), as: (caller: string) => rowsOf(({ callers }) => callers[caller]) };
  }
  return { cwd, write, run, scan };
}
