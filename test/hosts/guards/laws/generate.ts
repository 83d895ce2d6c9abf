// Hosts, apps and requests as plain data. The few names make paths overlap often.

import fc from 'fast-check';

export type Rule = 'open' | 'member' | 'admin';
export type Framework = 'Express' | 'Fastify' | 'Koa' | 'Hono';

export type Item =
  | { kind: 'route'; path: string; method: string; rule: Rule | undefined; does: 'answer' | 'next' | 'skip' | 'fail' }
  | { kind: 'router'; path: string; items: Item[] }
  | { kind: 'guard'; path: string; rule: Rule }
  | { kind: 'rewrite'; path: ''; from: string; to: string }
  /** `answer` takes `next` and never calls it. A `handler` takes none. */
  | { kind: 'pass' | 'answer' | 'handler' | 'files' | 'override'; path: string };

export interface Policy {
  areas: { path: string; rule: Rule }[];
  passOns: { method: string; path: string; rule: Rule }[];
  isAsync: boolean;
}

export interface Sent {
  method: string;
  path: string;
  /** Another method, which a header names. */
  override?: string | undefined;
  isPreflight?: boolean;
}

const oneOf = fc.constantFrom;
const rule = oneOf<Rule>('open', 'open', 'admin', 'admin', 'member');
const mount = oneOf('', '', '/a', '/a', '/b');
const plainPath = oneOf('/a', '/b', '/a/b', '/a/a', '/b/a', '/a/c', '/c/b', '/', '/a/a/b', '/a/f.txt', '/f.txt');

const route: fc.Arbitrary<Item> = fc.record({
  kind: fc.constant('route'),
  path: oneOf('/a', '/b', '/a/b', '/:x', '/a/:x', '/:x/b', '/:x/:y', '/*', '/a/*', '/'),
  method: oneOf('GET', 'GET', 'GET', 'POST', 'DELETE', 'ALL'),
  rule: fc.option(rule, { nil: undefined, freq: 3 }),
  does: oneOf('answer', 'answer', 'answer', 'answer', 'next', 'next', 'skip', 'fail'),
});
const middleware: fc.Arbitrary<Item> = fc.record({
  kind: oneOf('pass', 'pass', 'answer', 'handler', 'files', 'files'),
  path: mount,
});
const guard: fc.Arbitrary<Item> = fc.record({ kind: fc.constant('guard'), path: mount, rule });
const detour: fc.Arbitrary<Item> = fc.oneof(
  fc.record({ kind: fc.constant('rewrite'), path: fc.constant(''), from: plainPath, to: plainPath }),
  fc.constant({ kind: 'override', path: '' } as const),
);

function itemsAt(depth: number): fc.Arbitrary<Item[]> {
  const alone = (item: fc.Arbitrary<Item>, weight: number) => ({ arbitrary: item.map((each) => [each]), weight });
  const guarded = fc
    .tuple(rule, middleware)
    .map(([own, item]): Item[] => [{ kind: 'guard', path: item.path, rule: own }, item]);
  const choices = [alone(route, 9), alone(middleware, 2), alone(guard, 1), { arbitrary: guarded, weight: 1 }];
  if (depth === 0) choices.push(alone(detour, 2));
  if (depth < 2) choices.push(alone(routerAt(depth + 1), 3));
  return fc.array(fc.oneof(...choices), { minLength: 1, maxLength: depth === 0 ? 8 : 3 }).map((lists) => lists.flat());
}

function routerAt(depth: number): fc.Arbitrary<Item> {
  return fc
    .tuple(oneOf('/a', '/a', '/b', '/:p', ''), fc.option(rule, { freq: 2 }), itemsAt(depth))
    .map(([path, own, items]) => ({
      kind: 'router',
      path,
      items: own === null ? items : [{ kind: 'guard', path: '', rule: own }, ...items],
    }));
}

export const hosts = itemsAt(0);

export const policies: fc.Arbitrary<Policy> = fc.record({
  areas: fc.uniqueArray(fc.record({ path: oneOf('/a', '/b'), rule }), { maxLength: 1 }),
  passOns: fc.uniqueArray(fc.record({ method: oneOf('GET', 'DELETE'), path: oneOf('/a/b', '/a/{id}', '/b'), rule }), {
    maxLength: 2,
    selector: ({ method, path }) => method + path,
  }),
  isAsync: fc.boolean(),
});

const SPELLINGS: ((path: string) => string)[] = [
  (path) => path.replace(/[ab]/, (letter) => letter.toUpperCase()),
  (path) => `${path}/`,
  (path) => `/${path}`,
  (path) => path.replace(/(?<=.)\//, '//'),
  (path) => path.replace(/(?<=.)\//, '%2F'),
  (path) => `${path};x`,
  (path) => `/b/..%2F${path.slice(1)}`,
  (path) => `${path}%E0`,
];
const loosePath = fc.tuple(plainPath, oneOf(...SPELLINGS)).map(([path, spell]) => spell(path));
const looseFile = oneOf('/a%2Ff.txt', '//a/f.txt');
const path = fc.oneof(
  { arbitrary: plainPath, weight: 9 },
  { arbitrary: loosePath, weight: 3 },
  { arbitrary: looseFile, weight: 1 },
);

export const requests: fc.Arbitrary<Sent[]> = fc.array(
  fc.oneof(
    {
      arbitrary: fc.record({ method: oneOf('GET', 'GET', 'GET', 'HEAD', 'POST', 'DELETE', 'OPTIONS'), path }),
      weight: 8,
    },
    { arbitrary: fc.record({ method: fc.constant('POST'), path, override: oneOf('DELETE', 'GET') }), weight: 1 },
    { arbitrary: fc.record({ method: fc.constant('OPTIONS'), path, isPreflight: fc.constant(true) }), weight: 1 },
  ),
  { minLength: 1, maxLength: 7, size: 'max' },
);

/** An item where it is written. */
export interface Node {
  readonly id: number;
  readonly item: Item;
  readonly parent: Node | undefined;
  readonly siblings: readonly Node[];
  readonly children: readonly Node[];
  /** From the host's root. */
  readonly path: string;
}

/** The items as `framework` can say them. */
export function treeOf(items: readonly Item[], framework: Framework): Node[] {
  let count = 0;
  const taken = new Set<string>();
  const grow = (own: readonly Item[], parent: Node | undefined): Node[] => {
    const siblings: Node[] = [];
    const said = framework === 'Hono' ? own.flatMap(asHonoHasIt) : own;
    for (const item of said.filter((each, at) => canSay(framework, each, at, parent))) {
      const children: Node[] = [];
      const path = (parent?.path ?? '') + item.path.replace(/\/$/, '');
      if (framework === 'Fastify' && !claim(taken, item, path)) continue;
      if (framework === 'Hono' && continues(siblings, item)) continue;
      const node = { id: count++, item, parent, siblings, children, path };
      if (item.kind === 'router') children.push(...grow(item.items, node));
      siblings.push(node);
    }
    return siblings;
  };
  return grow(framework === 'Koa' ? inRouters(items) : items, undefined);
}

function canSay(framework: Framework, { kind, path }: Item, at: number, parent: Node | undefined): boolean {
  if (framework === 'Hono') return kind !== 'override';
  if (framework !== 'Fastify') return true;
  if (kind === 'guard') return at === 0 && path === '' && parent !== undefined;
  return (
    kind === 'route' || kind === 'router' || kind === 'rewrite' || kind === 'files' || (kind === 'pass' && path === '')
  );
}

/** Fastify refuses a second route for a method and a path. False for such a one. */
function claim(taken: Set<string>, item: Item, path: string): boolean {
  if (item.kind !== 'route' && item.kind !== 'files') return true;
  const method = item.kind === 'route' ? item.method : 'GET';
  const shape = (item.kind === 'route' ? path : `${path}/*`).replace(/:\w/g, ':');
  const keys = (method === 'ALL' ? ['GET', 'POST', 'DELETE'] : [method]).map((each) => each + shape);
  if (keys.some((key) => taken.has(key))) return false;
  for (const key of keys) taken.add(key);
  return true;
}

/** Hono makes the same of `all` with a wildcard as of `use`. */
function asHonoHasIt(item: Item): Item[] {
  if (item.kind !== 'route' || item.method !== 'ALL' || !item.path.endsWith('*')) return [item];
  const path = item.path.slice(0, -2);
  const mounted: Item = { kind: item.does === 'answer' ? 'handler' : 'pass', path };
  return item.rule === undefined ? [mounted] : [{ kind: 'guard', path, rule: item.rule }, mounted];
}

/** Hono makes the same of two calls in a row for a method and a path as of one, so they are one route. */
function continues(siblings: readonly Node[], item: Item): boolean {
  const last = siblings.findLast((each) => each.item.kind !== 'rewrite')?.item;
  return item.kind === 'route' && last?.kind === 'route' && last.method === item.method && last.path === item.path;
}

/** A Koa app itself knows no paths. */
function inRouters(items: readonly Item[]): Item[] {
  const top: Item[] = [];
  for (const item of items) {
    const last = top.at(-1);
    if (item.path === '' && item.kind !== 'router') top.push(item);
    else if (last?.kind === 'router') last.items.push(item);
    else top.push({ kind: 'router', path: '', items: [item] });
  }
  return top;
}

/** One for each of the last routes, which a random request would often miss. */
export function requestsFor(nodes: readonly Node[]): Sent[] {
  const aimed = flatten(nodes).flatMap(({ item, path }) =>
    item.kind === 'route'
      ? { method: item.method.replace('ALL', 'POST'), path: path.replace(/:\w|\*/g, 'a') || '/' }
      : [],
  );
  return aimed.slice(-5);
}

export function flatten(nodes: readonly Node[]): Node[] {
  return nodes.flatMap((node) => [node, ...flatten(node.children)]);
}
