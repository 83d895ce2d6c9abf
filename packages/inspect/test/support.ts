import { execFile } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { apiKey, authenticate, authorize } from '@sluice/auth';
import { type App, type AppOptions, createApp, type Filter } from '@sluice/core';
import { afterAll } from 'vitest';
import { commandCalled, type Invocation, readArguments } from '../src/arguments.js';
import { Failure } from '../src/base/failure.js';
import type { Command } from '../src/commands/command.js';
import { outcomeOf } from '../src/outcome.js';
import { render, toJson } from '../src/base/lines.js';

export const pathOf = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));
export const ok = () => 'ok';
export const guard: Filter = { name: 'guard', guards: () => true, request() {} };

/** An app behind the ready-made guards. */
export const secured = ({ providers = [], ...options }: AppOptions) =>
  createApp({
    providers: [authenticate([apiKey({ keys: { demo: { name: 'ada' } } })]), authorize(), providers],
    ...options,
  });

/** In front of a host, a command looks for that among the exports of APP. */
const HOSTLESS_MODULE = pathOf('./fixtures/no-exports.mjs');

/** Runs a command on an app in this process. */
export async function run(app: App, name: string, ...args: string[]) {
  const running = async () =>
    (commandCalled(name) as Command).run(
      app,
      readArguments([name, app.host ? HOSTLESS_MODULE : 'app.js', ...args]) as Invocation,
      {
        ifStuck() {},
        maskWith() {},
      },
    );
  const { code, lines, data } = outcomeOf(await running().catch((error) => Failure.from(error)));
  return { code, text: render(lines, false), json: JSON.parse(toJson(data)) };
}

/** Runs the built command, as a user does. So `tsc -b` comes first. Some hosts need `codegen`. */
export function sluice(
  args: string[],
  { cwd = pathOf('..'), bin = pathOf('../bin/sluice.js'), node = [] as string[], env = {}, codegen = false } = {},
) {
  const command = [...(codegen ? [] : ['--disallow-code-generation-from-strings']), ...node, bin, ...args];
  return new Promise<{ code: unknown; stdout: string; stderr: string }>((resolve) => {
    const options = { cwd, maxBuffer: 2 ** 26, env: { PATH: process.env.PATH, ...env } };
    execFile(process.execPath, command, options, (error, stdout, stderr) =>
      resolve({ code: error ? error.code : 0, stdout, stderr }),
    );
  });
}

/** A user's folder, with the packages installed and a space in its name. Call it at the top of a test file. */
export function project() {
  const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'my project #')));
  afterAll(() => rmSync(cwd, { recursive: true }));
  symlinkSync(pathOf('../node_modules'), join(cwd, 'node_modules'), 'junction');
  let files = 0;
  return {
    cwd,
    /** Each call gets a name of its own, so tests can run at once. */
    file: (name: string, content?: string | Buffer) => {
      const path = join(cwd, `${files++} ${name}`);
      if (content !== undefined) writeFileSync(path, content);
      return path;
    },
  };
}
