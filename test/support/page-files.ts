// For pages whose code is several files: each block that begins with a file's name.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { sluice } from '../../packages/inspect/test/support.js';
import { inScratchFolder, textOf } from './docs.js';

export function writeFilesOf(page: string, folder: string) {
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  for (const [, code, name] of textOf(page).matchAll(/^```[jt]s\n(\/\/ (\S+)\n.*?)^```/gms))
    writeFileSync(join(folder, name), code);
}

/** The exports of these files together. Only the packages' public entry points resolve from them. */
export function importFilesOf(page: string, ...names: string[]) {
  return inScratchFolder(async (folder) => {
    writeFilesOf(page, folder);
    return Object.assign({}, ...(await Promise.all(names.map((name) => import(join(folder, name))))));
  });
}

/** Runs `npx sluice ARGS` in `cwd`, and returns its exit code. It must print what the page shows, where `…` is any text. */
export async function runAsShown(page: string, cwd: string, args: string) {
  const [, after] = textOf(page).split(`\n$ npx sluice ${args}\n`);
  const shown = after.split(/^(?:\$ |```)/m)[0].split(/\n?…\n?/);
  const words = args.match(/'[^']*'|\S+/g)!.map((word) => word.replaceAll("'", ''));
  const { code, stdout } = await sluice(words, { cwd, codegen: true });
  const pattern = shown.map((part) => part.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')).join('.*');
  expect(stdout).toMatch(new RegExp(`^${pattern}$`, 's'));
  return code;
}
