// A host's OpenAPI document, with the references followed that decide its routes and their security.

import { Failure } from '../base/failure.js';
import { type Fields, fieldsOf } from '../base/fields.js';
import { readText } from '../base/files.js';
import { parseExactly } from './read.js';
import { isReference, References } from './references.js';
import type { Edit } from './text.js';
import { isPlainObject } from './values.js';

export interface HostDocument {
  readonly text: string;
  /** A reference that cannot be followed is still there. */
  readonly document: Fields;
  /** What puts each followed part in place of its reference, outermost first. */
  readonly copies: readonly Edit[];
  readonly unfollowed: readonly Unfollowed[];
}

export interface Unfollowed {
  readonly at: readonly string[];
  readonly cause: string;
}

/** AutoRest's `x-ms-paths` is for paths that differ only in their query. */
export const PATH_SECTIONS: readonly string[] = ['paths', 'x-ms-paths'];
export const METHODS: readonly string[] = [
  'get',
  'head',
  'post',
  'put',
  'patch',
  'delete',
  'options',
  'trace',
  'query',
];
export const ANY_METHOD = 'x-amazon-apigateway-any-method';

/** For a key of an object, which of its value's own parts are followed. Undefined if the value is not followed. */
type Places = (key: string) => Places | undefined;

const named = (places: Readonly<Record<string, Places>>): Places => {
  const byKey = new Map(Object.entries(places));
  return (key) => byKey.get(key);
};
const each = (keys: readonly string[], places: Places): Record<string, Places> =>
  Object.fromEntries(keys.map((key) => [key, places]));

const NONE: Places = () => undefined;
const ALL: Places = () => NONE;
const OPERATION = named({ servers: ALL, responses: NONE });
const PATH_ITEM = named({
  ...each([...METHODS, ANY_METHOD], OPERATION),
  additionalOperations: () => OPERATION,
  servers: ALL,
});
const DOCUMENT = named({
  ...each(PATH_SECTIONS, (key) => (key.startsWith('/') ? PATH_ITEM : undefined)),
  components: named({ securitySchemes: ALL }),
  servers: ALL,
});

/** OpenAPI 3 or Swagger 2, as JSON or YAML. */
export async function readHostDocument(file: string): Promise<HostDocument> {
  const text = await readText(file);
  if (text === undefined) throw new Failure(`There is no file ${file}.`);
  const given = fieldsOf(await parseExactly(file, text));
  if (given.openapi === undefined && given.swagger === undefined) {
    throw new Failure(
      `${file} is no OpenAPI document: it has no "openapi" field. Give one, or a module that exports the host.`,
    );
  }
  const references = new References(file, given);
  const copies: Edit[] = [];
  const unfollowed: Unfollowed[] = [];

  const followed = async (value: unknown, places: Places, at: readonly string[]): Promise<unknown> => {
    if (!isReference(value)) return withPartsFollowed(value, places, at);
    const target = await references.follow(value).catch((error: unknown) => {
      unfollowed.push({ at, cause: Failure.from(error).message.replace(/\.$/, '') });
    });
    if (target !== undefined) copies.push({ at, value: target });
    return withPartsFollowed(target ?? value, places, at);
  };
  const withPartsFollowed = async (value: unknown, places: Places, at: readonly string[]): Promise<unknown> => {
    if (!Array.isArray(value) && !isPlainObject(value)) return value;
    const entries: [string, unknown][] = [];
    for (const [key, part] of Object.entries(value)) {
      const inner = places(key);
      entries.push([key, inner === undefined ? part : await followed(part, inner, [...at, key])]);
    }
    return Array.isArray(value) ? entries.map(([, part]) => part) : Object.fromEntries(entries);
  };
  return { text, document: fieldsOf(await withPartsFollowed(given, DOCUMENT, [])), copies, unfollowed };
}

export function unfollowedText({ at, cause }: Unfollowed): string {
  return `the $ref at ${at.join(' ')} cannot be followed: ${cause}`;
}

/** For a verdict that would be false if it left a part of the document out. */
export function assertFollowed(file: string, unfollowed: readonly Unfollowed[]): void {
  const [first, ...others] = unfollowed;
  if (first === undefined) return;
  const more = others.length > 0 ? ` Nor can ${others.length} more.` : '';
  throw new Failure(`In ${file}, ${unfollowedText(first)}.${more} Point it at a file on disk, or bundle the document.`);
}
