// The host's module usually imports the app's, and not the other way, so nothing that the app's module loads could tell
// of guards. Nor can the list of dependencies, where every package of Sluice may stand. So the source is searched.

import type * as Fs from 'node:fs';
import type * as Path from 'node:path';
import type * as Url from 'node:url';

const IMPORTS_GUARD = /\b(?:from|import|require)\s*\(?\s*['"`]@?sluice\/hosts\/(?:express|fastify|hono|koa|nest)['"`]/;
/** A framework that is not built in makes its own `guard` with this. */
const MAKES_GUARD = /\bwithRules\b[^;]{0,500}['"`]@?sluice\/hosts['"`]/;
const TESTS = /^(?:tests?|__tests__)$/;
const NOT_THE_PROGRAM = /^(?:\..*|node_modules|.*\.(?:test|spec|d)\.\w+)$/;
const MODULE = /\.(?:[cm]?[jt]s|[jt]sx)$/i;

/**
 * For checks that see only an app: a source file that imports `guard`, in the packages of these paths or `file:` URLs.
 * Outside any package, only the file itself is read.
 *
 * @example
 * if ((await fileWithGuards('src/app.ts')) !== undefined) console.log('The host has rules too.');
 */
export async function fileWithGuards(...files: string[]): Promise<string | undefined> {
  // By names that no bundler follows, so that this package still loads where there is no file system.
  const modules = await Promise.all(['fs', 'path', 'url'].map((name) => import(/* @vite-ignore */ `node:${name}`)));
  const [fs, path, url] = modules as [typeof Fs, typeof Path, typeof Url];
  const disk = new Disk(fs, path);
  const starts = files.map((file) => (file.startsWith('file:') ? url.fileURLToPath(file) : path.resolve(file)));
  const roots = starts.map((start) => disk.packageAround(start));
  const sources = [...new Set(roots)].flatMap((root) => (root === undefined ? [] : disk.sourcesIn(root)));
  return [...sources, ...starts.filter((_, at) => roots[at] === undefined)].find((file) => {
    const source = disk.textOf(file);
    return IMPORTS_GUARD.test(source) || MAKES_GUARD.test(source);
  });
}

/** What this user cannot read, such as a database's folder, the program cannot import either. So it counts as empty. */
class Disk {
  readonly #fs: typeof Fs;
  readonly #path: typeof Path;

  constructor(fs: typeof Fs, path: typeof Path) {
    this.#fs = fs;
    this.#path = path;
  }

  /** A folder of tests may have a package.json of its own. */
  packageAround(file: string): string | undefined {
    const parent = this.#path.dirname(file);
    const outer = parent === file ? undefined : this.packageAround(parent);
    if (this.#manifestOf(file) === '') return outer;
    return TESTS.test(this.#path.basename(file)) ? (outer ?? file) : file;
  }

  sourcesIn(folder: string): string[] {
    return this.#entriesOf(folder).flatMap((entry) => {
      const file = this.#path.join(folder, entry.name);
      if (TESTS.test(entry.name) || NOT_THE_PROGRAM.test(entry.name)) return [];
      if (entry.isFile()) return MODULE.test(entry.name) ? file : [];
      // A package.json with no name only sets the kind of its modules.
      return entry.isDirectory() && !/"name"\s*:/.test(this.#manifestOf(file)) ? this.sourcesIn(file) : [];
    });
  }

  textOf(file: string): string {
    try {
      return this.#fs.readFileSync(file, 'utf8');
    } catch {
      return '';
    }
  }

  #manifestOf(folder: string): string {
    return this.textOf(this.#path.join(folder, 'package.json'));
  }

  #entriesOf(folder: string): Fs.Dirent[] {
    try {
      return this.#fs.readdirSync(folder, { withFileTypes: true });
    } catch {
      return [];
    }
  }
}
