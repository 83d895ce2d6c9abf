// What one `$ref` leads to. Only files that a followed reference names are read, and nothing is ever fetched.

import { stat } from 'node:fs/promises';
import { relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Failure } from '../base/failure.js';
import { type Fields, fieldsOf, withoutFields } from '../base/fields.js';
import { pathOf, readText, START_FOLDER } from '../base/files.js';
import { parseExactly } from './read.js';
import { rebased, splitReference } from './rebase.js';
import { isPlainObject } from './values.js';

/** Gives what a pointer leads to within one file, or undefined. */
type Lookup = (pointer: string) => unknown;

const MOST_HOPS = 32;
/** The library would read every file that any schema names, and give up at the first that is missing or remote. */
const WITHIN_ONE_FILE = {
  resolve: { external: false, file: false, http: false },
  dereference: { mergeKeys: false },
} as const;

export function isReference(value: unknown): value is Fields & { readonly $ref: string } {
  return isPlainObject(value) && typeof value.$ref === 'string';
}

export class References {
  readonly #root: URL;
  readonly #document: Fields;
  readonly #files = new Map<string, Promise<Lookup>>();

  constructor(file: string, document: Fields) {
    this.#root = pathToFileURL(pathOf(file));
    this.#document = document;
  }

  /** What a part of the document stands for, as it would be written there. Throws a Failure with a clause that says why not. */
  async follow(part: unknown): Promise<unknown> {
    let current = part;
    for (let hops = 0; isReference(current); hops++) {
      if (hops === MOST_HOPS) throw new Failure('it leads in a circle');
      const target = await this.#targetOf(current.$ref);
      current = Array.isArray(target) ? target : { ...fieldsOf(target), ...withoutFields(current, ['$ref']) };
    }
    return current;
  }

  async #targetOf(reference: string): Promise<unknown> {
    const [file, pointer] = splitReference(reference);
    const url = URL.canParse(file, this.#root.href) ? new URL(file, this.#root) : undefined;
    // On Windows, a file URL with a host is read over the network. The URL is not quoted, for it may hold a token.
    if (url?.protocol !== 'file:' || url.host !== this.#root.host) {
      throw new Failure('it names no file on this disk, and nothing is fetched');
    }
    const loading = this.#files.get(url.href) ?? this.#load(url);
    this.#files.set(url.href, loading);
    const target = targetIn(await loading, pointer);
    if (typeof target !== 'object' || target === null) {
      throw new Failure(`${nameOf(url)} has no object at ${pointer || 'its top'}`);
    }
    return rebased(target, url, this.#root);
  }

  async #load(url: URL): Promise<Lookup> {
    const content = url.href === this.#root.href ? this.#document : await contentOf(nameOf(url));
    const { resolve } = await import('@apidevtools/json-schema-ref-parser');
    // Set afterwards, so that the library does not examine the `$id` of every schema.
    const references = await resolve('file:///document', {}, WITHIN_ONE_FILE);
    references.set('#', content as Parameters<typeof references.set>[1]);
    return (pointer) => {
      try {
        return references.get(pointer || '#', WITHIN_ONE_FILE);
      } catch {
        return undefined;
      }
    };
  }
}

/** A pointer may pass through a reference to another file, and then goes on there. */
function targetIn(lookUp: Lookup, pointer: string): unknown {
  const target = lookUp(pointer);
  if (target !== undefined || !pointer.includes('/')) return target;
  const last = pointer.lastIndexOf('/');
  const outer = targetIn(lookUp, pointer.slice(0, last));
  if (!isReference(outer)) return undefined;
  return { $ref: `${outer.$ref}${outer.$ref.includes('#') ? '' : '#'}${pointer.slice(last)}` };
}

function nameOf(url: URL): string {
  try {
    return relative(START_FOLDER, fileURLToPath(url)) || '.';
  } catch {
    throw new Failure('it is no valid path');
  }
}

async function contentOf(file: string): Promise<unknown> {
  // A pipe or a device may never end.
  const isFile = (await stat(pathOf(file)).catch(() => undefined))?.isFile();
  const text = isFile ? await readText(file) : undefined;
  if (text === undefined) throw new Failure(`there is no file ${file}`);
  return parseExactly(file, text);
}
