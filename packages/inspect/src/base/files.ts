import { existsSync } from 'node:fs';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { getBOMEncoding } from '@exodus/bytes/encoding-lite.js';
import { Failure } from './failure.js';

/** Where the command was run. The user's module loads later, and may change the working directory. */
export const START_FOLDER: string = process.cwd();

export function pathOf(file: string): string {
  return resolve(START_FOLDER, file);
}

/** From where the command was run, with forward slashes. */
export function shortPath(path: string): string {
  return relative(START_FOLDER, path).replaceAll(sep, '/');
}

/** V8 knows a script by its URL or its path. */
export function pathOfScript(name: string): string {
  return name.startsWith('file:') ? fileURLToPath(name) : name;
}

/** In this folder, or else in the closest one above it. */
export function nearestFile(name: string, folder: string): string | undefined {
  if (existsSync(join(folder, name))) return join(folder, name);
  return dirname(folder) === folder ? undefined : nearestFile(name, dirname(folder));
}

/** Undefined if there is no such file. */
export async function readText(file: string): Promise<string | undefined> {
  const bytes = await readFile(pathOf(file)).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw new Failure(`Cannot read ${file}: ${error.message}`);
  });
  try {
    return bytes ? new TextDecoder(getBOMEncoding(bytes) ?? 'utf-8', { fatal: true }).decode(bytes) : undefined;
  } catch {
    throw new Failure(`Cannot read ${file}: its encoding is not UTF-8. Save it as UTF-8.`);
  }
}

export async function write(file: string, text: string): Promise<void> {
  try {
    await mkdir(dirname(pathOf(file)), { recursive: true });
    await writeFile(pathOf(file), text);
  } catch (error) {
    throw new Failure(`Cannot write ${file}: ${(error as Error).message}`);
  }
}
