/** `narrower` promises that no request which was refused gets through now. The others promise nothing. */
export type Direction = 'wider' | 'unknown' | 'narrower';

/** In the order in which they are shown. */
const DIRECTIONS: readonly Direction[] = ['wider', 'unknown', 'narrower'];

/** One difference, without whom it is about. */
export interface Finding {
  readonly kind: 'added' | 'removed' | 'changed';
  readonly text: string;
  readonly direction: Direction;
  /** Who was refused and is not now, such as "a caller with the role member". */
  readonly caller?: string | undefined;
}

/** `subject` and `text` make a sentence: "POST /books" "lost authorize". */
export interface Change extends Omit<Finding, 'caller'> {
  readonly subject: string;
  /** A request that was refused and now passes. */
  readonly witness?: string;
  /** For a change that many routes may share: this one's name in a list of them, or empty where there is no route. */
  readonly listedAs?: string;
}

export const added = (text: string, direction: Direction): Finding => ({ kind: 'added', text, direction });
export const removed = (text: string, direction: Direction): Finding => ({ kind: 'removed', text, direction });
export const changed = (text: string, direction: Direction): Finding => ({ kind: 'changed', text, direction });

/** Two functions may read the same, for their fingerprints are not shown. */
export function changeText(was: string, is: string): string {
  return was === is ? `changed the code of ${is}` : `changed ${was} to ${is}`;
}

/** Of several changes together. Of none, nothing more gets through. */
export function widestOf(findings: readonly { readonly direction: Direction }[]): Direction {
  return DIRECTIONS.find((direction) => findings.some((each) => each.direction === direction)) ?? 'narrower';
}

export function widestFirst(changes: readonly Change[]): Change[] {
  return DIRECTIONS.flatMap((direction) => changes.filter((change) => change.direction === direction));
}

/** What is left of `items` when each of `others` has taken one of its kind away. */
export function without<T>(items: readonly T[], others: readonly T[], key: (item: T) => string = String): T[] {
  const left = new Map<string, number>();
  for (const other of others) left.set(key(other), (left.get(key(other)) ?? 0) + 1);
  return items.filter((item) => {
    const count = left.get(key(item)) ?? 0;
    left.set(key(item), count - 1);
    return count <= 0;
  });
}

export function paired<T>(
  before: readonly T[],
  after: readonly T[],
  key: (item: T) => string,
): { was?: T; is?: T; either: T }[] {
  const index = (items: readonly T[]): Map<string, T> => new Map(items.map((item) => [key(item), item]));
  const [old, current] = [index(before), index(after)];
  return [...new Map([...old, ...current])].map(([each, either]) => ({
    was: old.get(each),
    is: current.get(each),
    either,
  }));
}
