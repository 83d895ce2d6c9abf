// The app's own functions that a function uses, however indirectly. Only code is read: a variable's data may be a secret.

import type { AnyNode } from 'acorn';
import { type AnyFunction, functionText, syntaxOf } from './fingerprint.js';
import { fileOf, variablesOf } from './function-internals.js';

/** Such as ["rules", "isOwner"] for `rules.isOwner`. */
type Reference = readonly [string, ...string[]];

interface Helper {
  readonly code: AnyFunction;
  /** Its `this`. */
  readonly owner?: unknown;
}

/** tsx adds calls of this. */
const NAME_KEEPER = '__name';

const known = new WeakMap<AnyFunction, string[]>();

/** As `functionText` gives them, sorted. */
export function helpersOf(root: AnyFunction): string[] {
  let texts = known.get(root);
  if (texts !== undefined) return texts;
  const seen = new Set([root]);
  const found: Helper[] = [{ code: root }];
  for (const user of found) {
    for (const helper of usedBy(user)) {
      if (!seen.has(helper.code) && isOwn(helper.code)) found.push(helper);
      seen.add(helper.code);
    }
  }
  known.set(root, (texts = [...new Set(found.slice(1).map(({ code }) => functionText(code)))].sort()));
  return texts;
}

function isOwn(code: AnyFunction): boolean {
  const file = fileOf(code);
  return file !== undefined && !/^node:|\/node_modules\//.test(file);
}

function usedBy({ code, owner }: Helper): Helper[] {
  const tree = syntaxOf(code);
  const parameters = tree !== undefined && 'params' in tree ? tree.params.map((each) => referenceTo(each)?.[0]) : [];
  const references = referencesIn(tree).filter(([name]) => name !== NAME_KEEPER && !parameters.includes(name));
  if (references.length === 0) return [];
  const variables = variablesOf(code, new Set(references.map(([name]) => name))).set('this', owner);
  return references.flatMap(([name, ...keys]) => functionsAt(variables.get(name), keys));
}

function referencesIn(value: unknown): Reference[] {
  if (typeof value !== 'object' || value === null) return [];
  const node = value as AnyNode;
  const whole = referenceTo(node);
  if (whole !== undefined) return [whole];
  const hasPlainKey = 'computed' in node && !node.computed;
  return Object.entries(node).flatMap(([field, inner]) =>
    hasPlainKey && (field === 'key' || field === 'property') ? [] : referencesIn(inner),
  );
}

function referenceTo(node: AnyNode): Reference | undefined {
  if (node.type === 'Identifier') return [node.name];
  if (node.type === 'ThisExpression') return ['this'];
  if (node.type !== 'MemberExpression' || node.computed || node.property.type !== 'Identifier') return undefined;
  const start = referenceTo(node.object);
  return start && [...start, node.property.name];
}

/** Each function on the way counts, as in `check.call(…)`. So do those in a table at its end, as in `rules[name](…)`. */
function functionsAt(value: unknown, [key, ...rest]: readonly string[], owner?: unknown): Helper[] {
  if (Object(value) !== value) return [];
  const here = typeof value === 'function' ? [{ code: value as AnyFunction, owner }] : [];
  if (key !== undefined && !Array.isArray(value))
    return [...here, ...functionsAt(fieldOf(value as object, key), rest, value)];
  const members = ArrayBuffer.isView(value)
    ? []
    : Object.keys(value as object).map((name) => fieldOf(value as object, name));
  return [
    ...here,
    ...members.flatMap((code) => (typeof code === 'function' ? { code: code as AnyFunction, owner: value } : [])),
  ];
}

/** It runs no getter but those by which a compiled module exports. */
function fieldOf(owner: object, key: string): unknown {
  if (Object.hasOwn(owner, '__esModule')) return Reflect.get(owner, key);
  for (let each: object | null = owner; each !== null; each = Object.getPrototypeOf(each)) {
    const field = Object.getOwnPropertyDescriptor(each, key);
    if (field !== undefined) return field.value ?? Reflect.get(field, 'get');
  }
  return undefined;
}
