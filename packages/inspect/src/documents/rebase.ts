import { posix } from 'node:path';
import { isPlainObject } from './values.js';

/** The fields of OpenAPI whose value is a URL relative to the file that has it. */
const LINKS = new Set(['$ref', 'operationRef', 'externalValue']);

/** A copy of a part of the file `from`, with references that lead to the same places when it is in the file `to`. */
export function rebased(part: unknown, from: URL, to: URL): unknown {
  if (from.href === to.href) return part;
  // YAML's anchors can make a part hold itself.
  const open = new Set<unknown>();
  const copy = (value: unknown, key: string, outerKey: string, isMapping: boolean): unknown => {
    if (typeof value === 'string') {
      // A discriminator's mapping holds references, and plain names of components.
      const isLink = isMapping ? /[/#]|\.(?:json|ya?ml)$/i.test(value) : LINKS.has(key);
      return isLink ? rebasedLink(value, from, to) : value;
    }
    // Below an `$id`, references are relative to that, wherever the schema is.
    const hasParts = Array.isArray(value) || (isPlainObject(value) && typeof value.$id !== 'string');
    if (!hasParts || open.has(value)) return value;
    open.add(value);
    const holdsMapping = outerKey === 'discriminator' && key === 'mapping';
    const entries = Object.entries(value).map(([name, each]) => [name, copy(each, name, key, holdsMapping)] as const);
    open.delete(value);
    return Array.isArray(value) ? entries.map(([, each]) => each) : Object.fromEntries(entries);
  };
  return copy(part, '', '', false);
}

function rebasedLink(link: string, from: URL, to: URL): string {
  if (/^(?:[a-z][a-z\d+.-]*:|[/\\])/i.test(link)) return link;
  const [file, pointer] = splitReference(link);
  const { pathname } = new URL(file, from);
  if (pathname === to.pathname) return pointer || '#';
  const relative = posix.relative(posix.dirname(to.pathname), pathname);
  return `${relative.startsWith('../') ? '' : './'}${relative}${pointer}`;
}

/** Either may be empty. The pointer starts with "#". */
export function splitReference(reference: string): [file: string, pointer: string] {
  const at = reference.indexOf('#');
  return at < 0 ? [reference, ''] : [reference.slice(0, at), reference.slice(at)];
}
