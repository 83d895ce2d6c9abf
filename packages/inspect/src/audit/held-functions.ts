// The app's own functions that a value holds. A table's keys may be secrets, so a position has numbers in their place.

import type { AnyFunction } from './fingerprint.js';
import { fileOf, privateFieldsOf } from './function-internals.js';

export interface Held {
  readonly code: AnyFunction;
  /** Its `this`. */
  readonly owner?: unknown;
  /** The way to it, such as ".rules[0]". */
  readonly position: string;
}

export const MAX_DEPTH = 4;
/** Of the objects and functions in one table. A table may be all of the app's data. */
export const MAX_MEMBERS = 1000;

const owned = new WeakMap<AnyFunction, boolean>();
const tables = new WeakMap<object, Held[][]>();

export function isOwn(code: AnyFunction): boolean {
  if (!owned.has(code)) {
    const file = fileOf(code);
    owned.set(code, file !== undefined && !/^node:|\/node_modules\//.test(file));
  }
  return owned.get(code) === true;
}

export function isFunction(value: unknown): value is AnyFunction {
  return typeof value === 'function';
}

/** Each function on the way counts, as in `check.call(…)`. So do those in a table at its end, as in `rules[name](…)`. */
export function functionsAt(value: unknown, [key, ...rest]: readonly string[], owner?: unknown): Held[] {
  if (!isObject(value)) return [];
  const here = isFunction(value) ? [{ code: value, owner, position: '' }] : [];
  if (key === undefined || quietly(() => Array.isArray(value))) return [...here, ...tableOf(value, MAX_DEPTH)];
  const field = key.startsWith('#') ? privateFieldsOf(value).get(key) : fieldOf(value, key);
  // Only its class shows what a method reaches by `super` or by a private method.
  const classes = isFunction(field) ? classesOf(value) : [];
  return [...here, ...classes, ...under(`.${key}`, functionsAt(field, rest, value))];
}

export function under(start: string, held: readonly Held[]): Held[] {
  return held.map((each) => ({ ...each, position: start + each.position }));
}

function tableOf(table: object, depth: number): Held[] {
  const byDepth = tables.get(table) ?? [];
  tables.set(table, byDepth);
  return (byDepth[depth] ??= [...classesOf(table), ...(depth === 0 ? [] : heldByMembers(table, depth))]);
}

function heldByMembers(table: object, depth: number): Held[] {
  // What a package keeps in its objects changes as it runs.
  const isShallow = !isFunction(table) && constructorsOf(table).slice(0, 1).some(isOfPackage);
  const held: Held[] = [];
  const isList = quietly(() => Array.isArray(table)) === true;
  const ofInstances = new Map<string, Held>();
  for (const [at, member] of membersOf(table)) {
    const own = isFunction(member) ? [{ code: member, owner: table, position: '' }] : [];
    const inner = isShallow || (isFunction(member) && !isOwn(member)) ? [] : tableOf(member, depth - 1);
    // How many instances a list has, such as users, and in which order, is data.
    if (isList && own.length === 0 && classesOf(member).length > 0)
      for (const each of inner)
        ofInstances.set(`${each.position} ${Function.prototype.toString.call(each.code)}`, each);
    else if (held.length < MAX_MEMBERS) held.push(...under(`[${at}]`, [...own, ...inner]));
  }
  return [
    ...held,
    ...under(
      '[*]',
      [...ofInstances.keys()].sort().map((key) => ofInstances.get(key) as Held),
    ),
  ];
}

/** In the order of their keys, so that swapped keys show and moved lines do not. */
function membersOf(table: object): [at: number, member: object][] {
  if (ArrayBuffer.isView(table)) return [];
  const keys = quietly(() => (Array.isArray(table) ? Object.keys(table) : Object.keys(table).sort())) ?? [];
  const members = keys.map((key) => fieldOf(table, key));
  const classes = classesOf(table).map(({ code }) => code);
  const hasPrivate = classes.some((code) => Function.prototype.toString.call(code).includes('#'));
  // Methods that were assigned to a prototype are in no class's source.
  const own = isFunction(table) ? [fieldOf(table, 'prototype')].filter(isObject) : [];
  const assigned = [...own, ...prototypesOf(table)].flatMap((each) =>
    (quietly(() => Object.keys(each).sort()) ?? [])
      .map((key) => fieldOf(each, key))
      .filter((field) => isFunction(field) && isOwn(field)),
  );
  const hidden = hasPrivate ? [...privateFieldsOf(table).values()] : [];
  const numbered = [...members, ...assigned, ...hidden].entries();
  return [...numbered].filter((entry): entry is [number, object] => isObject(entry[1])).slice(0, MAX_MEMBERS);
}

/** The app's own classes that a value is an instance of, or that it extends. */
function classesOf(owner: object): Held[] {
  const classes = isFunction(owner) ? prototypesOf(owner).filter(isFunction) : constructorsOf(owner);
  return classes.filter(isOwn).map((code) => ({ code, owner, position: '.constructor' }));
}

function constructorsOf(value: object): AnyFunction[] {
  return prototypesOf(value)
    .map((each) => fieldOf(each, 'constructor'))
    .filter(isFunction);
}

function isOfPackage(type: AnyFunction): boolean {
  return type !== Object && type !== Array && !isOwn(type);
}

function prototypesOf(value: object): object[] {
  const next = quietly(() => Reflect.getPrototypeOf(value));
  return next ? [next, ...prototypesOf(next)] : [];
}

/** It runs no getter but those by which a compiled module exports. */
function fieldOf(owner: object, key: string): unknown {
  return quietly(() => {
    if (Object.hasOwn(owner, '__esModule')) return Reflect.get(owner, key);
    for (let each: object | null = owner; each !== null; each = Reflect.getPrototypeOf(each)) {
      const field = Object.getOwnPropertyDescriptor(each, key);
      if (field !== undefined) return field.value ?? Reflect.get(field, 'get');
    }
    return undefined;
  });
}

function isObject(value: unknown): value is object {
  return Object(value) === value;
}

/** The trap of a Proxy may throw, as for settings that are not loaded yet. */
function quietly<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
