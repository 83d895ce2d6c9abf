import { readdir, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { ConfigError } from '@sluice/core';
import { type Class, isClass, isDecorated, lineageOf } from './declare/records.js';
import { rolesOf } from './translate/roles.js';
import { unexportedProviders } from './unexported.js';

const MODULE = /\.[cm]?[jt]s$/;
const NOT_SOURCE = /\.(?:d|test|spec)\.[cm]?[jt]s$/;

function isSkipped(name: string): boolean {
  return name.startsWith('.') || name === 'node_modules' || name === '__tests__';
}

/** Sorted by code unit, which no locale or file system changes. Links are followed, each target once. */
async function modulesIn(directory: string, seen: Set<string>): Promise<string[]> {
  const modules: string[] = [];
  const names = (await readdir(directory)).filter((name) => !isSkipped(name)).sort();
  for (const name of names) {
    const path = await realpath(join(directory, name));
    if (seen.has(path)) continue;
    seen.add(path);
    if ((await stat(path)).isDirectory()) modules.push(...(await modulesIn(path, seen)));
    else if (MODULE.test(name) && !NOT_SOURCE.test(name) && !hasCompiledCopy(name, names)) modules.push(path);
  }
  return modules;
}

/** Where tsc writes beside its sources, loading both would declare every class twice. */
function hasCompiledCopy(name: string, names: readonly string[]): boolean {
  return name.endsWith('ts') && names.includes(name.replace(/ts$/, 'js'));
}

async function directoryOf(url: URL | string): Promise<string> {
  const isFileUrl = String(url).startsWith('file:');
  const path = isFileUrl ? await realpath(fileURLToPath(url)).catch(() => undefined) : undefined;
  if (path !== undefined && (await stat(path)).isDirectory()) return path;
  const found = isFileUrl ? `there is no folder at ${String(url)}` : 'the argument is no file: URL';
  const message = `discover: ${found}. Give one such as new URL('./resources/', import.meta.url).`;
  throw new ConfigError([{ code: 'BAD_DIRECTORY', message }]);
}

/** A CommonJS module's exports may be visible only on its default export. */
function exportsOf(module: Record<string, unknown>): unknown[] {
  const byName = (exported: object): unknown[] =>
    Object.entries(exported)
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([, value]) => value as unknown);
  const fallback = module.default;
  return [...byName(module), ...(typeof fallback === 'object' && fallback !== null ? byName(fallback) : [])];
}

/**
 * Imports every module in a folder and its subfolders, and returns the decorated classes that they export, for
 * `fromClasses`. The order is by path, then by export name. Node only. It throws if a filter, a mapper or a dynamic
 * feature there is neither exported nor injected.
 *
 * It reads `.js`, `.mjs`, `.cjs`, `.ts`, `.mts` and `.cts` files. It skips hidden files, `node_modules`, `__tests__`,
 * `*.test.*`, `*.spec.*`, `*.d.ts`, a `.ts` file beside its output, and a base class with no role.
 *
 * Keep the calling module outside that folder: a module that awaits its own import never finishes loading.
 *
 * @example
 * const library = fromClasses(await discover(new URL('./library/', import.meta.url)));
 */
export async function discover(directoryUrl: URL | string): Promise<Class[]> {
  const directory = await directoryOf(directoryUrl);
  const modules = new Map<string, Class[]>();
  for (const path of await modulesIn(directory, new Set([directory]))) {
    const module = (await import(pathToFileURL(path).href)) as Record<string, unknown>;
    modules.set(path, exportsOf(module).filter(isClass));
  }
  const exported = [...modules.values()].flat();
  const problems = unexportedProviders(modules, exported);
  if (problems.length > 0) throw new ConfigError(problems);
  const found = new Set(exported.filter(isDecorated));
  // A base class with no role of its own only lends routes, bindings or factories to its subclasses.
  const bases = new Set([...found].flatMap((type) => lineageOf(type).slice(1)));
  return [...found].filter((type) => !bases.has(type) || rolesOf(type).length > 0);
}
