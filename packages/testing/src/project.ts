// The host's module usually imports the app's, and not the other way, so nothing that the app's module loads could tell
// of guards. Nor can the list of dependencies, where every package of Sluice may stand. So the source is searched.

import type { Dirent } from 'node:fs';

const IMPORTS_GUARD = /\b(?:from|import|require)\s*\(?\s*['"`]@?sluice\/hosts\/(?:express|fastify|hono|koa|nest)['"`]/;
/** A framework that is not built in makes its own `guard` with this. */
const MAKES_GUARD = /\bwithRules\b[^;]{0,500}['"`]@?sluice\/hosts['"`]/;
const NOT_THE_PROGRAM = /^(?:\..*|node_modules|tests?|__tests__|.*\.(?:test|spec|d)\.\w+)$/;
const MODULE = /\.(?:[cm]?[jt]s|[jt]sx)$/i;

// Asked for and not imported, so that this package loads everywhere.
const fs = (): typeof import('node:fs') => process.getBuiltinModule('node:fs');
const paths = (): typeof import('node:path') => process.getBuiltinModule('node:path');

/**
 * For checks that see only an app: a source file that imports `guard`, in the package that `path` is in. Outside any
 * package only `path` itself is read, and before Node 20.16 or with no file system, nothing.
 *
 * @example
 * if (fileWithGuards('src/app.ts') !== undefined) console.log('The host has rules too.');
 */
export function fileWithGuards(path: string): string | undefined {
  if (globalThis.process?.getBuiltinModule?.('node:fs') === undefined) return undefined;
  const start = paths().resolve(path);
  const root = packageAround(start);
  for (const file of root === undefined ? [start] : sourcesIn(root)) {
    const source = textOf(file);
    if (IMPORTS_GUARD.test(source) || MAKES_GUARD.test(source)) return file;
  }
  return undefined;
}

function packageAround(path: string): string | undefined {
  if (manifestOf(path) !== '') return path;
  const parent = paths().dirname(path);
  return parent === path ? undefined : packageAround(parent);
}

function* sourcesIn(folder: string): Generator<string> {
  for (const entry of entriesOf(folder)) {
    const path = paths().join(folder, entry.name);
    if (NOT_THE_PROGRAM.test(entry.name)) continue;
    if (entry.isFile() && MODULE.test(entry.name)) yield path;
    else if (entry.isDirectory() && !isPackage(path)) yield* sourcesIn(path);
  }
}

/** A package.json with no name only sets the kind of its modules. */
function isPackage(folder: string): boolean {
  return /"name"\s*:/.test(manifestOf(folder));
}

function manifestOf(folder: string): string {
  return textOf(paths().join(folder, 'package.json'));
}

// What this user cannot read, such as a database's folder, the program cannot import either.

function entriesOf(folder: string): Dirent[] {
  try {
    return fs().readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

function textOf(file: string): string {
  try {
    return fs().readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}
