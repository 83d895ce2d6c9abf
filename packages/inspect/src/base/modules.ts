import { existsSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { App } from '@sluice/core';
import { Failure, inOneLine, problemsOf } from './failure.js';
import { nearestFile, pathOf } from './files.js';
import { metadataAdvice, TYPESCRIPT } from './type-metadata.js';
import { count } from './words.js';

type Exports = Readonly<Record<string, unknown>>;

let understandsTypeScript = false;

/** Imports a module and finds its app. */
export async function loadApp(file: string): Promise<App> {
  for (const exported of await exportsOf(file, 'app')) {
    const app = (await Promise.resolve(exported).catch((error: unknown) => {
      throw whyNotLoaded(file, error);
    })) as Partial<App> | null | undefined;
    if (typeof app?.describe === 'function' && typeof app.observe === 'function') return app as App;
  }
  throw new Failure(`${file} exports no app. Export what createApp returns, as "app" or by default.`);
}

/** What a module exports under a name and by default, best first. Each may be a promise. */
export async function exportsOf(file: string, name: string): Promise<unknown[]> {
  const path = pathOf(file);
  if (!existsSync(path)) throw new Failure(`There is no file ${file}.`);
  if (statSync(path).isDirectory()) throw new Failure(`${file} is a folder. Give the module that exports the ${name}.`);
  if (TYPESCRIPT.test(path)) await understandTypeScript(dirname(path));
  const module: Exports = await load(path).catch((error: unknown) => {
    throw whyNotLoaded(file, error);
  });
  // What a CommonJS module exports is one level down.
  const inner = module.default as Exports | null | undefined;
  return [module[name], inner, inner?.[name], inner?.default];
}

/** Under `import`, Node 20 gives a .cts file a `require` that fails on common packages, such as Express. */
async function load(path: string): Promise<Exports> {
  return path.endsWith('.cts') ? { default: createRequire(path)(path) } : import(pathToFileURL(path).href);
}

async function understandTypeScript(folder: string): Promise<void> {
  if (understandsTypeScript) return;
  understandsTypeScript = true;
  // tsx would look only in the working directory, and miss the module's own decorator settings and paths.
  const tsconfig = nearestFile('tsconfig.json', folder);
  if (tsconfig !== undefined) process.env.TSX_TSCONFIG_PATH ??= tsconfig;
  const [esm, commonJs] = await Promise.all([import('tsx/esm/api'), import('tsx/cjs/api')]);
  commonJs.register();
  esm.register();
}

function whyNotLoaded(file: string, error: unknown): Failure {
  const advice = metadataAdvice(file, error);
  const problems = problemsOf(error);
  if (problems !== undefined) {
    return new Failure(`The app in ${file} has ${count(problems.length, 'problem')}.${advice}`, problems);
  }
  return new Failure(`${file} threw ${inOneLine(error)}${advice}`);
}
