import { REST, type Shape } from './shape.js';

/** One way to read a host's pattern. */
export interface HostPath {
  /** As the host writes it. */
  readonly path: string;
  /** All the paths that it may answer, and perhaps more. */
  readonly shape: Shape;
  /** As one of Sluice's templates, such as `/books/{id}`, for documents. Undefined if it cannot be listed. */
  readonly template?: string | undefined;
  /** Why its paths cannot be listed. */
  readonly unlisted?: string | undefined;
}

/** The mount of what has no prefix. */
export const ROOT: HostPath = { path: '', shape: [], template: '' };

/**
 * A path under the prefix where its router is mounted.
 *
 * @example
 * readPattern('/books/:id', 'express5').map((own) => under(ROOT, own));
 */
export function under(prefix: HostPath, own: HostPath): HostPath {
  const isOpen = prefix.shape.at(-1) === REST;
  const added =
    own.path === '/' && prefix.path.length > 1 ? '' : prefix.path ? own.path.replace(/^(?=[^/{])/, '/') : own.path;
  const hasTemplate = !isOpen && prefix.template !== undefined && own.template !== undefined;
  return {
    path: prefix.path.replace(/\/$/, '') + added,
    shape: isOpen ? prefix.shape : [...prefix.shape, ...own.shape],
    template: hasTemplate ? `${prefix.template}${own.template}` : undefined,
    unlisted: prefix.unlisted ?? own.unlisted,
  };
}

/** All that lies under a mount. */
export function below({ shape }: HostPath): Shape {
  return shape.at(-1) === REST ? shape : [...shape, REST];
}

/** A router's `all` adds each method by name. A GET route answers HEAD too, which needs no row. */
export function methodsToList(methods: readonly string[]): string[] {
  const names = methods.map((method) => method.toUpperCase());
  if (names.includes('ALL') || names.includes('_ALL') || (names.includes('TRACE') && names.length > 7)) return ['*'];
  return names.filter((name) => name !== 'HEAD' || !names.includes('GET'));
}

export function withoutQuery(url: string): string {
  const query = url.indexOf('?');
  return query < 0 ? url : url.slice(0, query);
}
