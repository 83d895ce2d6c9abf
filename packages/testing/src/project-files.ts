// The host's module usually imports the app's, and not the other way, so nothing that the app's module loads could tell
// of guards. Nor can the list of dependencies, where every package of Sluice may stand. So the source is searched.

import { type Dirent, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const IMPORTS_GUARD = /\b(?:from|import|require)\s*\(?\s*['"`]@?sluice\/hosts\/(?:express|fastify|hono|koa|nest)['"`]/;
/** A framework that is not built in makes its own `guard` with this. */
const MAKES_GUARD = /\bwithRules\b[^;]{0,500}['"`]@?sluice\/hosts['"`]/;
const TESTS = /^(?:tests?|__tests__)$/;
const NOT_THE_PROGRAM = /^(?:\..*|node_modules|.*\.(?:test|spec|d)\.\w+)$/;
const MODULE = /\.(?:[cm]?[jt]s|[jt]sx)$/i;

export function searchForGuards(path: string): string | undefined {
  const start = path.startsWith('file:') ? fileURLToPath(path) : resolve(path);
  const root = packageAround(start);
  for (const file of root === undefined ? [start] : sourcesIn(root)) {
    const source = textOf(file);
    if (IMPORTS_GUARD.test(source) || MAKES_GUARD.test(source)) return file;
  }
  return undefined;
}

/** A folder of tests may have a package.json of its own. */
function packageAround(path: string): string | undefined {
  const outer = dirname(path) === path ? undefined : packageAround(dirname(path));
  if (manifestOf(path) === '') return outer;
  return TESTS.test(basename(path)) ? (outer ?? path) : path;
}

function* sourcesIn(folder: string): Generator<string> {
  for (const entry of entriesOf(folder)) {
    const path = join(folder, entry.name);
    if (TESTS.test(entry.name) || NOT_THE_PROGRAM.test(entry.name)) continue;
    if (entry.isFile() && MODULE.test(entry.name)) yield path;
    else if (entry.isDirectory() && !isPackage(path)) yield* sourcesIn(path);
  }
}

/** A package.json with no name only sets the kind of its modules. */
function isPackage(folder: string): boolean {
  return /"name"\s*:/.test(manifestOf(folder));
}

function manifestOf(folder: string): string {
  return textOf(join(folder, 'package.json'));
}

// What this user cannot read, such as a database's folder, the program cannot import either.

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

function textOf(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}
