// A function is known by its syntax tree, so spaces, comments, quotes, semicolons and spare brackets do not count.
// Snapshots hold these fingerprints: a change to what is hashed would show up as a change in everyone's policy.

import { createHash } from 'node:crypto';
import { type AnyNode, type Options, parseExpressionAt } from 'acorn';

export type AnyFunction = (...args: never[]) => unknown;

const SYNTAX: Options = {
  ecmaVersion: 'latest',
  // The function is read apart from the class and the module that it stands in.
  allowSuperOutsideMethod: true,
  allowImportExportEverywhere: true,
  checkPrivateFields: false,
};
const SPELLING = new Set(['start', 'end', 'raw', 'shorthand', 'directive']);
const NO_SOURCE = 'without source';

const FINGERPRINT = /#[\da-f]{16}\b/g;
/** How much of a full fingerprint a coarse one keeps: 8 bits. */
const KEPT_DIGITS = 2;

export const COARSE_ODDS: number = 16 ** KEPT_DIGITS;

const known = new WeakMap<AnyFunction, string>();
const functions = new Map<string, Set<AnyFunction>>();

/** Such as "function isOwner #5d41402abc4b2a76". */
export function functionText(given: AnyFunction): string {
  let text = known.get(given);
  if (text === undefined) known.set(given, (text = `function ${given.name || '(anonymous)'} ${fingerprintOf(given)}`));
  return text;
}

/** A `functionText` without the name. */
export function anonymousText(given: AnyFunction): string {
  return `function (anonymous) ${fingerprintOf(given)}`;
}

/** The name in a `functionText`, or undefined for any other text. */
export function functionNameIn(text: unknown): string | undefined {
  return typeof text === 'string' ? /^function (.*) (?:#[\da-f]{16}|without source)$/s.exec(text)?.[1] : undefined;
}

/** For output, which may end up in a public log. */
export function withoutFingerprints(text: string): string {
  return text.replace(new RegExp(` ${FINGERPRINT.source}`, 'g'), '');
}

export function fingerprintsIn(text: string): Set<string> {
  return new Set(text.match(FINGERPRINT));
}

export function withFingerprints(text: string, replacements: ReadonlyMap<string, string>): string {
  return text.replace(FINGERPRINT, (each) => replacements.get(each) ?? each);
}

/** Those that have been given this fingerprint. */
export function functionsWith(fingerprint: string): AnyFunction[] {
  return [...(functions.get(fingerprint) ?? [])];
}

/** It hashes the syntax without its texts and numbers. Of those it keeps enough to notice an edit, and too little to confirm a guess. */
export function coarseFingerprintOf(given: AnyFunction): string {
  const outline = JSON.stringify(normalized(syntaxOf(given) ?? null, true));
  return hashOf(`outline ${outline}`).slice(0, -KEPT_DIGITS) + fingerprintOf(given).slice(-KEPT_DIGITS);
}

/** Whether some JSON holds a bound or built-in function, of which only the name can be read. */
export function hasFunctionWithoutSource(json: string): boolean {
  return json.includes(` ${NO_SOURCE}"`);
}

function fingerprintOf(given: AnyFunction): string {
  const source = Function.prototype.toString.call(given);
  if (/\{\s*\[native code\]\s*\}$/.test(source)) return NO_SOURCE;
  const tree = syntaxOf(given);
  // Syntax that the parser does not know yet still gets a fingerprint, if one that formatting changes.
  const fingerprint = hashOf(tree === undefined ? source : JSON.stringify(normalized(tree)));
  functions.set(fingerprint, (functions.get(fingerprint) ?? new Set<AnyFunction>()).add(given));
  return fingerprint;
}

function hashOf(text: string): string {
  return `#${createHash('sha256').update(text).digest('hex').slice(0, 16)}`;
}

/** Undefined if its source cannot be parsed. */
export function syntaxOf(given: AnyFunction): AnyNode | undefined {
  const source = Function.prototype.toString.call(given);
  return parsed(`(${source})`) ?? parsed(`({${source}})`) ?? parsed(`(class{${source}})`);
}

function parsed(source: string): AnyNode | undefined {
  try {
    return parseExpressionAt(source, 0, SYNTAX);
  } catch {
    return undefined;
  }
}

/** Fields in a fixed order and without defaults, so that a later parser's new fields change nothing. */
function normalized(value: unknown, isOutline = false): unknown {
  if (Array.isArray(value))
    return value.filter((node) => node?.type !== 'EmptyStatement').map((node) => normalized(node, isOutline));
  if (typeof value === 'bigint' || value instanceof RegExp) return String(value);
  if (typeof value !== 'object' || value === null) return value;
  const node = simplified(value as AnyNode);
  if (isOutline && isData(node)) return null;
  const fields = Object.entries(node).filter(
    ([name, field]) =>
      !SPELLING.has(name) && (name === 'value' || (field !== null && field !== false && field?.length !== 0)),
  );
  return fields.sort(([a], [b]) => (a < b ? -1 : 1)).map(([name, field]) => [name, normalized(field, isOutline)]);
}

function isData({ type, value }: { readonly type?: unknown; readonly value?: unknown }): boolean {
  return type === 'TemplateElement' || (type === 'Literal' && typeof value !== 'boolean');
}

/** One form for what formatters and tsx spell in several ways. */
function simplified(node: AnyNode): object {
  if (node.type === 'Property' && !node.computed && node.key.type === 'Identifier') {
    return { ...node, key: { type: 'Literal', value: node.key.name } };
  }
  if (node.type === 'TemplateLiteral' && node.expressions.length === 0) {
    return { type: 'Literal', value: node.quasis[0]?.value.cooked ?? node.quasis[0]?.value.raw };
  }
  if (node.type === 'UnaryExpression' && node.operator === 'void' && node.argument.type === 'Literal') {
    return { type: 'Identifier', name: 'undefined' };
  }
  // tsx wraps each inner function in a call that keeps its name.
  if (node.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === '__name') {
    return simplified(node.arguments[0] ?? node.callee);
  }
  return node;
}
