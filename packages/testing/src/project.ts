/**
 * For checks that see only an app: a source file that imports `guard`, in the package of a path or a `file:` URL.
 * Outside any package, only that file is read.
 *
 * @example
 * if ((await fileWithGuards('src/app.ts')) !== undefined) console.log('The host has rules too.');
 */
export async function fileWithGuards(path: string): Promise<string | undefined> {
  // Not imported above, so that this package loads where there is no file system.
  const { searchForGuards } = await import('./project-files.js');
  return searchForGuards(path);
}
