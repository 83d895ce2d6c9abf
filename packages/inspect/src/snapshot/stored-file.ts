// How the files that people commit are opened: each names its format and its version.

import { Failure } from '../base/failure.js';
import { type Fields, parsedFields } from '../base/fields.js';
import { readText } from '../base/files.js';

export interface FileKind {
  readonly format: string;
  /** The latest that this release writes. */
  readonly version: number;
  readonly noun: string;
  readonly command: string;
  /** The first field that is not as it was written. */
  brokenField(value: Fields): string | undefined;
}

/** A file that was of its kind once, as after a merge conflict, and so may be written over. */
export interface Damaged {
  readonly damage: string;
}

export function isDamaged(stored: object): stored is Damaged {
  return !('format' in stored);
}

/** Throws for a file that must not be written over: one of another kind, or from a later release. */
export async function readStored<T>(file: string, kind: FileKind): Promise<T | Damaged | 'missing'> {
  const { format, version, noun, command } = kind;
  const content = await readText(file);
  if (content === undefined) return 'missing';
  if (content.trim() === '') return { damage: 'it is empty' };
  const value = parsedFields(content);
  if (value === undefined && new RegExp(`"format"\\s*:\\s*"${format}"`).test(content))
    return { damage: 'it is not valid JSON' };
  if (value?.format !== format) throw new Failure(`${file} is no ${noun} of sluice ${command}. Give another file.`);
  if (typeof value.version === 'number' && value.version > version) {
    throw new Failure(
      `${file} is a version ${value.version} ${noun}, and this sluice reads up to ${version}. Upgrade it.`,
    );
  }
  const broken = kind.brokenField(value);
  return broken === undefined ? (value as T) : { damage: `its "${broken}" is not as sluice wrote it` };
}

/** For a run without --update. */
export function usable<T extends object>(read: T | Damaged | 'missing', file: string, noun: string): T {
  if (read === 'missing') throw new Failure(`There is no ${noun} at ${file}. Write it with --update.`);
  if (isDamaged(read))
    throw new Failure(`${file} is damaged: ${read.damage}. Restore it, or write it anew with --update.`);
  return read;
}
