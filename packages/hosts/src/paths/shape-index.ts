import { mayOverlap, type Shape } from './shape.js';

interface Entry<T> {
  readonly shape: Shape;
  readonly item: T;
}

class Node<T> {
  readonly literals: Map<string, Node<T>> = new Map();
  one: Node<T> | undefined;
  /** Shapes that end here, and those that go on with any path. */
  readonly ending: Entry<T>[] = [];
  readonly open: Entry<T>[] = [];
}

/**
 * Finds the shapes that overlap another without trying each, so that many routes take time in proportion.
 *
 * @example
 * new ShapeIndex(['/books/{id}', '/users'], shapeOf).overlapping(shapeOf('/books/7'));
 */
export class ShapeIndex<T> {
  readonly #root = new Node<T>();

  constructor(items: Iterable<T>, shapeOf: (item: T) => Shape) {
    for (const item of items) this.#add({ shape: shapeOf(item), item });
  }

  /** The items whose shapes may share a path with this one, in no particular order. */
  overlapping(shape: Shape): T[] {
    const found: T[] = [];
    const take = (entries: readonly Entry<T>[]): void => {
      for (const entry of entries) if (mayOverlap(shape, entry.shape)) found.push(entry.item);
    };
    const walk = (node: Node<T> | undefined, index: number): void => {
      if (node === undefined) return;
      const step = shape[index];
      take(node.open);
      if (step === undefined || step.kind === 'rest') take(node.ending);
      if (step === undefined) return;
      const next = step.kind === 'rest' ? index : index + 1;
      const literals = step.kind === 'literal' ? [node.literals.get(step.text.toLowerCase())] : node.literals.values();
      for (const child of literals) walk(child, next);
      walk(node.one, next);
    };
    walk(this.#root, 0);
    return found;
  }

  #add(entry: Entry<T>): void {
    let node = this.#root;
    for (const step of entry.shape) {
      if (step.kind === 'rest') return void node.open.push(entry);
      if (step.kind === 'one') {
        node = node.one ??= new Node();
      } else {
        const text = step.text.toLowerCase();
        if (!node.literals.has(text)) node.literals.set(text, new Node());
        node = node.literals.get(text) as Node<T>;
      }
    }
    node.ending.push(entry);
  }
}
