import { Pattern } from './pattern.js';
import { compareRanks } from './rank.js';
import type { Segment, Template } from './template.js';

/** The routes of one template, by method. */
export type Leaf<T> = Map<string, T[]>;

interface Branch<T> {
  readonly pattern: Pattern;
  readonly node: TrieNode<T>;
}

const UNRANKED: readonly number[] = [];

export class TrieNode<T> {
  literals: Map<string, TrieNode<T>> | undefined = undefined;
  /** Best first. */
  patterns: Branch<T>[] | undefined = undefined;
  variable: TrieNode<T> | undefined = undefined;
  /** `{rest:.+}` and `{rest:.*}`. */
  tail: TrieNode<T> | undefined = undefined;
  emptyTail: TrieNode<T> | undefined = undefined;
  leaf: Leaf<T> | undefined = undefined;
  /** Of the leaf's template. A search asks only where patterns tie. */
  rank: readonly number[] = UNRANKED;
  /** Set where an area starts: no route from outside answers a path under it. */
  area: { readonly template: Template; readonly fallback: T | undefined } | undefined = undefined;

  /** The node that a template leads to, made if need be. With `folded`, letter case is ignored. */
  descend(segments: readonly Segment[], folded: boolean): TrieNode<T> {
    return segments.reduce<TrieNode<T>>((node, segment) => node.#child(segment, folded), this);
  }

  /** In the folded trie: true only if no other template can fit a path that this one does. */
  leadsOnlyTo([first, ...rest]: readonly Segment[]): boolean {
    if (this.emptyTail !== undefined && (first === undefined || this.leaf !== undefined)) return false;
    if (first === undefined) return true;
    const ways = [this.variable, this.tail, this.emptyTail, this.literals].filter(Boolean);
    return ways.length === 1 && this.patterns === undefined && this.#child(first, true).leadsOnlyTo(rest);
  }

  #child(segment: Segment, folded: boolean): TrieNode<T> {
    switch (segment.kind) {
      case 'variable':
        return (this.variable ??= new TrieNode());
      case 'tail':
        return segment.mayBeEmpty ? (this.emptyTail ??= new TrieNode()) : (this.tail ??= new TrieNode());
      case 'literal': {
        const text = folded ? foldCase(segment.text) : segment.text;
        const node = this.literals?.get(text) ?? new TrieNode<T>();
        (this.literals ??= new Map()).set(text, node);
        return node;
      }
      case 'pattern': {
        const parts = segment.parts.map((part) => (folded && typeof part === 'string' ? foldCase(part) : part));
        const pattern = new Pattern(parts, folded);
        const patterns = (this.patterns ??= []);
        const duplicate = patterns.find((other) => other.pattern.shape === pattern.shape);
        if (duplicate !== undefined) return duplicate.node;
        const node = new TrieNode<T>();
        const ahead = patterns.findLastIndex((other) => compareRanks(other.pattern.rank, pattern.rank) >= 0);
        patterns.splice(ahead + 1, 0, { pattern, node });
        return node;
      }
    }
  }
}

/** Through upper case first, which also folds "ſ" and "ı" as case-blind file systems do. Most text has nothing to fold. */
export function foldCase(text: string): string {
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 0x7f || (code >= 0x41 && code <= 0x5a)) return text.toUpperCase().toLowerCase();
  }
  return text;
}

/** How a search reads a path. The engine reads strictly; the others are how some host might. */
export interface Reading {
  readonly foldsCase: boolean;
  /** An empty segment can be a variable's value, even after a trailing slash. */
  readonly keepsEmpty: boolean;
}

export const STRICT: Reading = { foldsCase: false, keepsEmpty: false };

const SLASH = 47;

/** One walk through a trie, best template first, until one has the method. */
export class Search<T> {
  /** The best template's routes for the method. */
  readonly found: readonly T[] | undefined;
  /** That template's variables, decoded. */
  readonly values: string[] = [];
  /** Templates that fit the path but lack the method. */
  passed: Leaf<T>[] | undefined = undefined;
  /** When nothing is found: the innermost area that the path is under. */
  area: TrieNode<T>['area'] = undefined;
  /** Of the template that was found last. */
  #rank: readonly number[] = UNRANKED;
  readonly #method: string | undefined;
  readonly #path: string;
  readonly #end: number;
  readonly #escaped: boolean;
  readonly #reading: Reading;

  /** With no method it finds nothing, and so passes every template that fits. */
  constructor(root: TrieNode<T>, method: string | undefined, path: string, reading: Reading) {
    this.#method = method;
    this.#path = path;
    this.#end = path.charCodeAt(path.length - 1) === SLASH && !reading.keepsEmpty ? path.length - 1 : path.length;
    this.#escaped = path.includes('%');
    this.#reading = reading;
    this.found = this.#walk(root, 0);
  }

  /** `slash` is where the next segment's slash stands. */
  #walk(node: TrieNode<T>, slash: number): readonly T[] | undefined {
    let found = slash < this.#end ? this.#segment(node, slash) : this.#routes(node);
    if (found !== undefined || this.area !== undefined) return found;
    if (node.tail !== undefined || node.emptyTail !== undefined) found = this.#tail(node, slash);
    if (found === undefined) this.area = node.area;
    return found;
  }

  #segment(node: TrieNode<T>, slash: number): readonly T[] | undefined {
    const next = this.#path.indexOf('/', slash + 1);
    const stop = next < 0 ? this.#end : next;
    const text = this.#text(slash + 1, stop);
    const literal = node.literals?.get(text);
    let found = literal && this.#walk(literal, stop);
    if (found !== undefined || this.area !== undefined || (text === '' && !this.#reading.keepsEmpty)) return found;

    if (node.patterns !== undefined) found = this.#patterns(node.patterns, text, stop);
    if (found !== undefined || node.variable === undefined) return found;
    this.values.push(text);
    found = this.#walk(node.variable, stop);
    if (found === undefined) this.values.pop();
    return found;
  }

  /** Patterns of equal rank are all tried, for then the rest of their templates decides. */
  #patterns(patterns: readonly Branch<T>[], text: string, stop: number): readonly T[] | undefined {
    const before = this.values.length;
    let best: { pattern: Pattern; found: readonly T[]; rank: readonly number[]; values: string[] } | undefined;
    for (const { pattern, node } of patterns) {
      if (best !== undefined && compareRanks(best.pattern.rank, pattern.rank) > 0) break;
      const own = pattern.match(text);
      const found = own && this.#walk(node, stop);
      if (own === undefined || found === undefined) continue;
      own.push(...this.values.splice(before));
      if (best === undefined || compareRanks(this.#rank, best.rank) > 0)
        best = { pattern, found, rank: this.#rank, values: own };
    }
    if (best === undefined) return undefined;
    this.values.push(...best.values);
    this.#rank = best.rank;
    return best.found;
  }

  #tail({ tail, emptyTail }: TrieNode<T>, slash: number): readonly T[] | undefined {
    const rest = this.#text(slash + 1, this.#end);
    const filled = rest !== '' || (this.#reading.keepsEmpty && slash < this.#end);
    const found = (filled && tail ? this.#routes(tail) : undefined) ?? (emptyTail && this.#routes(emptyTail));
    if (found !== undefined) this.values.push(rest);
    return found;
  }

  #routes({ leaf, rank }: TrieNode<T>): readonly T[] | undefined {
    if (leaf === undefined) return undefined;
    const method = this.#method;
    const routes =
      method === undefined
        ? undefined
        : (leaf.get(method) ?? (method === 'HEAD' ? leaf.get('GET') : undefined) ?? leaf.get('*'));
    if (routes === undefined) (this.passed ??= []).push(leaf);
    else this.#rank = rank;
    return routes;
  }

  #text(start: number, stop: number): string {
    const raw = this.#path.slice(start, stop);
    const text = this.#escaped ? decodeURIComponent(raw) : raw;
    return this.#reading.foldsCase ? foldCase(text) : text;
  }
}
