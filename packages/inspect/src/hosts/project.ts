// The host's module usually imports the app's, and not the other way, so nothing that the app's module loads could tell
// of guards. Nor can the list of dependencies, where every package of Sluice may stand. So the source is searched.

import { type Dirent, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { nearestFile, pathOf, START_FOLDER } from '../base/files.js';
import { isModule } from './load.js';

const IMPORTS_GUARD = /\b(?:from|import|require)\s*\(?\s*['"`]@?sluice\/hosts\/(?:express|fastify|hono|koa|nest)['"`]/;
/** A framework that is not built in makes its own `guard` with this. */
const MAKES_GUARD = /\bwithRules\b[^;]{0,500}['"`]@?sluice\/hosts['"`]/;
const NOT_THE_PROGRAM = /^(?:\..*|node_modules|tests?|__tests__|.*\.(?:test|spec|d)\.\w+)$/;

/** A file that imports `guard`, in the package that a module is in. Outside any package, only the module is read. */
export function fileWithGuards(module: string): string | undefined {
  const path = pathOf(module);
  const manifest = nearestFile('package.json', dirname(path));
  for (const file of manifest === undefined ? [path] : sourcesIn(dirname(manifest))) {
    const source = textOf(file);
    if (IMPORTS_GUARD.test(source) || MAKES_GUARD.test(source)) return relative(START_FOLDER, file);
  }
  return undefined;
}

function* sourcesIn(folder: string): Generator<string> {
  for (const entry of entriesOf(folder)) {
    const path = join(folder, entry.name);
    if (NOT_THE_PROGRAM.test(entry.name)) continue;
    if (entry.isFile() && isModule(entry.name)) yield path;
    else if (entry.isDirectory() && !isPackage(path)) yield* sourcesIn(path);
  }
}

/** A package.json with no name only sets the kind of its modules. */
function isPackage(folder: string): boolean {
  return /"name"\s*:/.test(textOf(join(folder, 'package.json')));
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
