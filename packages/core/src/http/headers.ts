/** Names ignore case. `set` and `append` throw on an illegal name or value. */
export interface HeaderMap extends Iterable<[name: string, value: string]> {
  /** A repeated header's values are joined by commas. */
  get(name: string): string | undefined;
  /** One value for each line. A request's repeated lines arrive as one. */
  getAll(name: string): string[];
  has(name: string): boolean;
  set(name: string, value: string): void;
  /** Adds a line. Vary stays one line that names each header once. */
  append(name: string, value: string): void;
  delete(name: string): void;
}

/** Headers as a record, or as pairs: a `Headers`, a `HeaderMap`, an array. */
export type HeadersInput = Readonly<Record<string, string | readonly string[]>> | Iterable<readonly [string, string]>;

export type HeaderPairs = readonly (readonly [string, string])[];

/** The form of methods and header names (RFC 9110 §5.6.2). */
export const TOKEN: RegExp = /^[\w!#$%&'*+.^`|~-]+$/;
const ILLEGAL_IN_VALUE = /[^\t\x20-\x7e\x80-\xff]/;
const NO_HEADERS: HeaderPairs = Object.freeze([]);

interface KnownName {
  readonly lower: string;
  /** The last value that passed the check. Most headers have the same on every response. */
  passed: string;
}

// Apps use a few dozen names again and again, so each is checked and put in lower case only once.
const knownNames = new Map<string, KnownName>();
const MAX_KNOWN_NAMES = 512;

function knownName(name: string): KnownName | undefined {
  return knownNames.get(name) ?? cacheName(name);
}

function lowerName(name: string): string {
  return knownName(name)?.lower ?? name.toLowerCase();
}

function cacheName(name: string): KnownName | undefined {
  if (typeof name !== 'string' || !TOKEN.test(name)) return undefined;
  if (knownNames.size >= MAX_KNOWN_NAMES) knownNames.clear();
  const known = { lower: name.toLowerCase(), passed: '' };
  knownNames.set(name, known);
  return known;
}

function checkedName(name: string): KnownName {
  const known = knownName(name);
  if (known === undefined) throw new TypeError('A header name may hold only letters, digits and marks such as "-".');
  return known;
}

function checkedValue(name: KnownName, value: unknown): string {
  if (value === name.passed) return name.passed;
  if (typeof value === 'string' && isHeaderValue(value)) return (name.passed = value);
  if (typeof value === 'number') return String(value);
  // The value may be a secret, so it stays out of the message.
  const fix = name.lower === 'content-disposition' ? 'Make it with attachment(name)' : 'Encode the value';
  throw new TypeError(`The header "${name.lower}" takes a Latin-1 string with no control character. ${fix}.`);
}

export function isHeaderValue(value: string): boolean {
  return !ILLEGAL_IN_VALUE.test(value);
}

/** A checked, frozen copy with names in lower case. */
export function toPairs(input: HeadersInput | undefined): HeaderPairs {
  if (input === undefined) return NO_HEADERS;
  const pairs: (readonly [string, string])[] = [];
  for (const [given, values] of Symbol.iterator in input ? input : Object.entries(input)) {
    const name = checkedName(given);
    for (const value of Array.isArray(values) ? values : [values]) {
      pairs.push(Object.freeze([name.lower, checkedValue(name, value)] as const));
    }
  }
  return Object.freeze(pairs);
}

/**
 * Pairs from a flat list, such as `Outgoing.headers`: name, value, name, value…
 *
 * @example
 * new Headers(pairsOf(['vary', 'accept']));
 */
export function pairsOf(flat: readonly string[]): [name: string, value: string][] {
  const pairs: [string, string][] = [];
  for (let at = 0; at < flat.length; at += 2) pairs.push([flat[at] as string, flat[at + 1] as string]);
  return pairs;
}

/**
 * The items of a comma-separated header, without spaces or empty items.
 *
 * @example
 * listItems(request.headers.get('if-none-match'));
 */
export function listItems(value: string | undefined): string[] {
  return value === undefined ? [] : value.split(',').flatMap((item) => item.trim() || []);
}

function mergeVary(present: string, added: string): string {
  const byLowerCase = new Map<string, string>();
  for (const item of listItems(`${present},${added}`)) {
    if (!byLowerCase.has(item.toLowerCase())) byLowerCase.set(item.toLowerCase(), item);
  }
  return byLowerCase.has('*') ? '*' : [...byLowerCase.values()].join(', ');
}

/** Headers in the form that they are sent in. At this size a scan beats any index. */
export class HeaderList implements HeaderMap {
  /** name, value, name, value… with names in lower case. */
  readonly flat: string[];

  constructor(flat: string[]) {
    this.flat = flat;
  }

  get(name: string): string | undefined {
    const lower = lowerName(name);
    const at = this.find(lower, 0);
    if (at < 0) return undefined;
    return this.find(lower, at + 2) < 0 ? this.flat[at + 1] : this.getAll(lower).join(', ');
  }

  getAll(name: string): string[] {
    const lower = lowerName(name);
    const values: string[] = [];
    for (let at = this.find(lower, 0); at >= 0; at = this.find(lower, at + 2)) values.push(this.flat[at + 1] as string);
    return values;
  }

  has(name: string): boolean {
    return this.find(lowerName(name), 0) >= 0;
  }

  set(name: string, value: string): void {
    const known = checkedName(name);
    this.put(known.lower, checkedValue(known, value));
  }

  append(name: string, value: string): void {
    const known = checkedName(name);
    this.add(known.lower, checkedValue(known, value));
  }

  delete(name: string): void {
    this.remove(lowerName(name), 0);
  }

  [Symbol.iterator](): Iterator<[string, string]> {
    // A copy, so that a loop may delete as it goes.
    return pairsOf(this.flat)[Symbol.iterator]();
  }

  // The rest is for the engine, whose names are in lower case and whose values are checked already.

  find(name: string, from: number): number {
    const flat = this.flat;
    for (let at = from; at < flat.length; at += 2) if (flat[at] === name) return at;
    return -1;
  }

  put(name: string, value: string): void {
    const at = this.find(name, 0);
    if (at < 0) {
      this.flat.push(name, value);
    } else {
      this.flat[at + 1] = value;
      this.remove(name, at + 2);
    }
  }

  add(name: string, value: string): void {
    const at = name === 'vary' ? this.find(name, 0) : -1;
    if (at < 0) this.flat.push(name, value);
    else this.flat[at + 1] = mergeVary(this.flat[at + 1] as string, value);
  }

  remove(name: string, from: number): void {
    for (let at = this.find(name, from); at >= 0; at = this.find(name, at)) this.flat.splice(at, 2);
  }

  /** Lays `pairs` over these headers: they win by name, but Set-Cookie and Vary add up. */
  overlay(pairs: HeaderPairs): void {
    if (this.flat.length > 0) {
      for (const pair of pairs) if (pair[0] !== 'set-cookie' && pair[0] !== 'vary') this.remove(pair[0], 0);
    }
    for (const pair of pairs) this.add(pair[0], pair[1]);
  }
}

/** Of pairs that are checked already. `flat()` takes several times as long. */
export function listOf(pairs: Iterable<readonly [string, string]>): HeaderList {
  const flat: string[] = [];
  for (const [name, value] of pairs) flat.push(name, value);
  return new HeaderList(flat);
}

/** A request's headers where the server keeps them. A WHATWG `Headers` fits. */
export interface IncomingHeaders {
  /** Repeated lines are joined by ", ", those of Cookie by "; ". */
  get(lowerCaseName: string): string | null | undefined;
  /** Names in lower case, and no HTTP/2 pseudo-headers. */
  entries(): Iterable<[string, string]>;
}

/** Reads the server's own headers in place, and copies them only when a filter changes one. */
export class RequestHeaders implements HeaderMap {
  /** The names that were set, in lower case. */
  written: string[] | undefined = undefined;
  readonly #source: IncomingHeaders;
  #copy: HeaderList | undefined = undefined;

  constructor(source: IncomingHeaders) {
    this.#source = source;
  }

  get changed(): boolean {
    return this.#copy !== undefined;
  }

  get(name: string): string | undefined {
    if (this.#copy !== undefined) return this.#copy.get(name);
    const lower = knownName(name)?.lower;
    return lower === undefined ? undefined : (this.#source.get(lower) ?? undefined);
  }

  getAll(name: string): string[] {
    const value = this.get(name);
    return value === undefined ? [] : [value];
  }

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  set(name: string, value: string): void {
    this.#writable().set(name, value);
    (this.written ??= []).push(lowerName(name));
  }

  append(name: string, value: string): void {
    const present = this.get(name);
    const separator = lowerName(name) === 'cookie' ? '; ' : ', ';
    this.set(name, present === undefined ? value : present + separator + checkedValue(checkedName(name), value));
  }

  delete(name: string): void {
    if (this.has(name)) this.#writable().delete(name);
  }

  [Symbol.iterator](): Iterator<[string, string]> {
    return (this.#copy ?? this.#source.entries())[Symbol.iterator]();
  }

  #writable(): HeaderList {
    return (this.#copy ??= listOf(this.#source.entries()));
  }
}
