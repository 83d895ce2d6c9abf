import { execFileSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { nearestFile, pathOf } from '../base/files.js';

/** Tells whether a path is, or can be, committed beside `file`. With no repository, or if git fails, none is. */
export function repositoryAround(file: string): (path: string) => boolean {
  const marker = nearestFile('.git', dirname(pathOf(file)));
  if (marker === undefined) return () => false;
  const root = realpathSync(dirname(marker));
  const paths = new Set(namesIn(root).map((name) => join(root, name)));
  return (path) => paths.has(resolve(path));
}

function namesIn(cwd: string): string[] {
  try {
    const args = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
    return execFileSync('git', args, { cwd, encoding: 'utf8', maxBuffer: Infinity, stdio: 'pipe' }).split('\0');
  } catch {
    return [];
  }
}
