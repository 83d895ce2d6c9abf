// A document as the text of a file.

import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { type Fields, fieldsOf, type Warn } from '../base/fields.js';
import { toJson } from '../base/lines.js';
import { JSON_TOKEN } from './read.js';
import { mapLeaves } from './values.js';

/** Sets the value at a path of keys, or removes it if the value is undefined. */
export interface Edit {
  readonly at: readonly string[];
  readonly value: unknown;
}

const YAML_OUTPUT = { aliasDuplicateObjects: false, lineWidth: 0 };

export function isYamlName(file: string): boolean {
  return /\.ya?ml$/i.test(file);
}

export async function textOf(document: Fields, asYaml: boolean): Promise<string> {
  return asYaml ? (await import('yaml')).stringify(document, YAML_OUTPUT) : toJson(document);
}

/** Keeps the indentation, and each number as it was written: JavaScript would round the bounds of an int64. */
export function editedJson(text: string, edits: readonly Edit[]): string {
  const mark = randomUUID();
  const marked = text.replace(JSON_TOKEN, (token) =>
    token.startsWith('"') || String(Number(token)) === token ? token : `"${mark}${token}"`,
  );
  const indent = /^[ \t]+/m.exec(text)?.[0] ?? 2;
  const markLarge = (_: string, value: unknown): unknown => (typeof value === 'bigint' ? `${mark}${value}` : value);
  const edited = JSON.stringify(applied(JSON.parse(marked), edits), markLarge, indent);
  return `${edited.replace(new RegExp(`"${mark}([^"]+)"`, 'g'), '$1')}\n`;
}

/** Keeps comments and anchors, unless an edit would then reach, or miss, what an anchor shares. */
export async function editedYaml(text: string, edits: readonly Edit[], warn: Warn): Promise<string> {
  const yaml = await import('yaml');
  const options = { uniqueKeys: false, merge: true, intAsBigInt: true, logLevel: 'error' } as const;
  // The result is compared with what the parser gives, where every integer is a bigint.
  const asParsed = (leaf: unknown): unknown => (Number.isSafeInteger(leaf) ? BigInt(leaf as number) : leaf);
  const exact = edits.map(({ at, value }) => ({ at, value: mapLeaves(value, asParsed) }));
  const wanted = applied(yaml.parse(text, options), exact);
  try {
    const document = yaml.parseDocument(text, options);
    for (const { at, value } of edits) {
      if (value !== undefined) document.setIn(at, document.createNode(value, YAML_OUTPUT));
      else if (document.hasIn(at)) document.deleteIn(at);
    }
    const edited = document.toString({ lineWidth: 0 });
    if (isDeepStrictEqual(yaml.parse(edited, options), wanted)) return edited;
  } catch {
    // The library cannot set a value behind an alias.
  }
  warn('Operations share parts by YAML anchors, so the document is written out in full, without its comments.');
  return yaml.stringify(wanted, YAML_OUTPUT);
}

function applied(document: unknown, edits: readonly Edit[]): unknown {
  // Each object is copied when it is first changed, for the document may hold it in several places.
  const copies = new WeakSet<object>();
  const set = (target: unknown, [key, ...rest]: readonly string[], value: unknown): unknown => {
    if (key === undefined) return value;
    const fields = fieldsOf(target);
    const copy: Record<string, unknown> = copies.has(fields) ? fields : { ...fields };
    copies.add(copy);
    const inner = set(copy[key], rest, value);
    if (inner === undefined) delete copy[key];
    else copy[key] = inner;
    return copy;
  };
  return edits.reduce((edited, { at, value }) => set(edited, at, value), document);
}
