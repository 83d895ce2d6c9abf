// The app's own functions that a function uses, however indirectly. Only code is read: a variable's data may be a secret.

import type { AnyNode } from 'acorn';
import { type AnyFunction, anonymousText, functionText, syntaxOf } from './fingerprint.js';
import { fileOf, variablesOf } from './function-internals.js';
import { functionsAt, type Held, isFunction, isOwn, under } from './held-functions.js';

/** Such as ["rules", "isOwner"] for `rules.isOwner`. */
type Reference = readonly [string, ...string[]];

interface Source {
  readonly references: readonly Reference[];
  readonly identifiers: ReadonlySet<string>;
  readonly variables: ReadonlyMap<string, unknown>;
}

/** tsx adds calls of this. */
const NAME_KEEPER = '__name';

const known = new WeakMap<AnyFunction, string[]>();
const sources = new WeakMap<AnyFunction, Source>();

/** Such as "function same #5d41402abc4b2a76 at rules.owns > same", sorted. By the position, a swap of two shows. */
export function helpersOf(root: AnyFunction): string[] {
  let sorted = known.get(root);
  if (sorted !== undefined) return sorted;
  const texts = new Set<string>();
  const owners = new Map<AnyFunction, Set<unknown>>([[root, new Set([undefined])]]);
  const users: Held[] = [{ code: root, position: '' }];
  for (const user of users) {
    for (const helper of under(user.position && `${user.position} > `, usedBy(user))) {
      const { code, owner, position } = helper;
      texts.add(`${textOf(code, user.code)} at ${position}`);
      const seen = owners.get(code) ?? new Set();
      if (!seen.has(owner)) users.push(helper);
      owners.set(code, seen.add(owner));
    }
  }
  sorted = [...texts].sort();
  // A lone helper in a variable has nothing to be swapped with.
  if (sorted.length === 1) sorted = sorted.map((text) => text.replace(/ at [\w$]+$/, ''));
  known.set(root, sorted);
  return sorted;
}

/** Of one of `helpersOf`. */
export function partsOf(helper: string): { text: string; position: string } {
  const [, text = helper, position = 'an unnamed function'] =
    /^(function \S+ (?:#\w+|without source)) at (.*)$/s.exec(helper) ?? [];
  return { text, position };
}

/** A function gets its name from a computed key too, which may be a secret. */
function textOf(code: AnyFunction, caller: AnyFunction): string {
  const isWritten = [code, caller].some((each) => sourceOf(each).identifiers.has(code.name));
  return isWritten ? functionText(code) : anonymousText(code);
}

function usedBy({ code, owner }: Held): Held[] {
  const { references, variables } = sourceOf(code);
  return references
    .flatMap(([name, ...keys]) => under(name, functionsAt(name === 'this' ? owner : variables.get(name), keys)))
    .flatMap((held) => (isOwn(held.code) ? held : wrappedBy(held)));
}

/** The app's functions that were given to a package's, as to `promisify`. */
function wrappedBy(wrapper: Held): Held[] {
  if (fileOf(wrapper.code) === undefined) return [];
  const functions = [...sourceOf(wrapper.code).variables.values()].filter(isFunction);
  return functions.filter(isOwn).map((code) => ({ ...wrapper, code }));
}

function sourceOf(code: AnyFunction): Source {
  let source = sources.get(code);
  if (source !== undefined) return source;
  const tree = syntaxOf(code);
  const parameters = tree !== undefined && 'params' in tree ? tree.params.map((each) => referenceTo(each)?.[0]) : [];
  const all = referencesIn(tree).filter(([name]) => name !== NAME_KEEPER && !parameters.includes(name));
  const references = [...new Map(all.map((each) => [each.join('.'), each])).values()];
  const variables = references.length === 0 ? new Map() : variablesOf(code, new Set(references.map(([name]) => name)));
  sources.set(code, (source = { references, variables, identifiers: new Set(identifiersIn(tree)) }));
  return source;
}

function identifiersIn(value: unknown): string[] {
  if (typeof value !== 'object' || value === null) return [];
  const node = value as AnyNode;
  return node.type === 'Identifier' ? [node.name] : Object.values(node).flatMap(identifiersIn);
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
  if (node.type !== 'MemberExpression' || node.computed) return undefined;
  const { object, property } = node;
  if (property.type !== 'Identifier' && property.type !== 'PrivateIdentifier') return undefined;
  const start = referenceTo(object);
  return start && [...start, property.type === 'Identifier' ? property.name : `#${property.name}`];
}
