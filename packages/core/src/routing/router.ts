import { type HttpError, refusal } from '../http/error.js';
import { mediaTypeOf } from '../http/media.js';
import { HostReadings, hiddenDots, readAsAnother } from './host-readings.js';
import { type MediaRequest, type MediaRoute, negotiate } from './negotiate.js';
import { rankOfTemplate } from './rank.js';
import type { Routable, Stakes } from './routable.js';
import { asFilePath, DOT_SEGMENT } from '../host/spellings.js';
import type { Template } from './template.js';
import { type Leaf, Search, STRICT, TrieNode } from './trie.js';

export interface Area<T> {
  readonly template: Template;
  /** In front of a host: the route for whatever nothing else under this prefix answers. */
  readonly fallback: T | undefined;
}

export type Params = Record<string, string>;

export interface Match<T> {
  readonly route: T;
  readonly params: Params;
  /** The negotiated type of the response. */
  readonly type: string | undefined;
  readonly varies: boolean;
  /** All the routes of its template and method, which differ by media type. */
  readonly siblings: readonly T[];
  /** For a `passOn` route with media types: what its path would get without it. */
  readonly fallback: T | undefined;
  /** For a `passOn` route: true if no host can take the request for a stricter one, whatever its method. */
  readonly isUnambiguous: boolean;
}

/** No route answers. An OPTIONS request then has a status of 204, and any other an error. */
export interface Miss {
  readonly route: undefined;
  readonly error: HttpError | undefined;
  readonly allow: string | undefined;
}

const HIDES_SLASH = /%2F|%5C|\/\//;
const WHOLE_POLICY: Stakes<Routable> = { policyOf: (route) => route, allowsHiddenDots: () => false };

export class Router<T extends Routable> {
  /** Pairs of routes that no request can tell apart. */
  readonly duplicates: [T, T][] = [];
  readonly hasPassOns: boolean;
  readonly #root = new TrieNode<T>();
  /** The same routes with letter case folded. Only a host needs it. */
  readonly #folded = new TrieNode<T>();
  readonly #methods = new Set<string>();
  readonly hostReadings: HostReadings<T>;
  /** A router of the same routes that has other things at stake. */
  readonly comparing: (stakes: Stakes<T>) => Router<T>;

  constructor(routes: readonly T[], areas: readonly Area<T>[], host: boolean, stakes: Stakes<T> = WHOLE_POLICY) {
    this.hostReadings = new HostReadings(this.#root, this.#folded, stakes);
    this.comparing = (other) => new Router(routes, areas, host, other);
    this.hasPassOns = routes.some(({ passesOn }) => passesOn);
    for (const [place, route] of routes.entries()) {
      const siblings = insert(this.#root, route, place, false);
      const duplicate = siblings.find((other) => other !== route && sameTypes(other, route));
      if (duplicate !== undefined) this.duplicates.push([duplicate, route]);
      if (host) insert(this.#folded, route, place, true);
      this.#methods.add(route.method);
    }
    for (const area of areas) {
      this.#root.descend(area.template.segments, false).area = area;
      if (host) this.#folded.descend(area.template.segments, true).area = area;
    }
  }

  /**
   * Throws the HttpError of a 415, a 406, or a path that a host might read as a guarded one. Where the host's router
   * `tellsMethodsApart`, a route for one method closes no other (R50).
   */
  match(method: string, path: string, request: MediaRequest, tellsMethodsApart = false): Match<T> | Miss {
    if (path === '*') return this.#matchWholeServer();
    const search = new Search(this.#root, method, path, STRICT);
    let routes = search.found ?? this.#fallbackOf(search, tellsMethodsApart);
    if (routes === undefined) return miss(method, search);

    let route = routes[0] as T;
    let type: string | undefined;
    let varies = false;
    let fallback: T | undefined;
    if (routes.length > 1 || route.consumes.length > 0 || route.produces.length > 0) {
      ({ route, type, varies } = negotiate(routes, request));
      if (route.passesOn) fallback = new Search(this.#root, undefined, path, STRICT).area?.fallback;
    }
    let values: readonly string[] = search.values;
    let isUnambiguous = false;
    if (route.passesOn) {
      isUnambiguous =
        routes === search.found
          ? this.hostReadings.isUnambiguous(path, route, routes)
          : this.hostReadings.isBeyondTheApp(path);
      const page = isUnambiguous
        ? undefined
        : this.hostReadings.pageOrRefusal(method, path, route, routes, tellsMethodsApart);
      if (page !== undefined) {
        ({ route, values } = page);
        routes = [route];
        type = fallback = undefined;
      }
      if (route.forUpgrades !== undefined && isUpgrade(request)) route = route.forUpgrades;
    } else if (values.length > 0 && HIDES_SLASH.test(path) && !route.hasOpaqueParams) {
      this.#checkAsFilePath(method, path, route, routes);
    }

    const params: Params = {};
    for (let at = 0; at < values.length; at++) params[route.template.names[at] as string] = values[at] as string;
    return { route, params, type, varies, siblings: routes, fallback, isUnambiguous };
  }

  /** For a request that the host has already. Where the app has a handler of its own, the host's is left to its area. */
  matchInHost(method: string, path: string, request: MediaRequest): Match<T> {
    const match = this.match(method, path, request, true);
    return match.route?.passesOn ? (match as Match<T>) : leftToHost(this.areaOf(path), {});
  }

  /** The routes for a method and a path, media types aside. */
  peek(method: string, path: string, tellsMethodsApart = false): readonly T[] {
    const search = new Search(this.#root, method, path, STRICT);
    return search.found ?? this.#fallbackOf(search, tellsMethodsApart) ?? [];
  }

  /** The same for a request that the host has already. */
  peekInHost(method: string, path: string): T {
    return this.peek(method, path, true).find(({ passesOn }) => passesOn) ?? this.areaOf(path);
  }

  /** In front of a host: the route for what is under no area. */
  get rootFallback(): T {
    return this.#root.area?.fallback as T;
  }

  /** For a target that cannot be read. */
  matchAnything(): Match<T> {
    return leftToHost(this.rootFallback, {});
  }

  /** What is left to the host, unless that would take another method past the filters of a route on the same path. */
  #fallbackOf(search: Search<T>, tellsMethodsApart: boolean): readonly T[] | undefined {
    const fallback = search.area?.fallback;
    if (fallback === undefined) return undefined;
    return tellsMethodsApart || this.hostReadings.guardedPassOns(search).length === 0 ? [fallback] : undefined;
  }

  areaOf(path: string): T {
    return new Search(this.#root, undefined, path, STRICT).area?.fallback as T;
  }

  /** A handler gets its parameters decoded, and may well open a file by one (R31). */
  #checkAsFilePath(method: string, path: string, route: T, siblings: readonly T[]): void {
    const split = asFilePath(path);
    if (DOT_SEGMENT.test(split)) throw hiddenDots();
    const { found, area } = new Search(this.#root, method, split, STRICT);
    const literals = route.template.segments.findIndex(({ kind }) => kind !== 'literal');
    const entersArea = area !== undefined && area.template.segments.length > literals;
    if (entersArea || found?.some((other) => other.restrictsBeyond(route) && !siblings.includes(other)))
      throw readAsAnother();
  }

  /** `OPTIONS *`. A host that gives it to `new URL` gets the path "/*". */
  #matchWholeServer(): Match<T> | Miss {
    const route = this.#root.area?.fallback;
    if (route === undefined) return { route, error: undefined, allow: allowHeader(this.#methods) };
    this.hostReadings.refuseStricter('OPTIONS', ['/*'], route, []);
    return leftToHost(route, { rest: '' });
  }
}

function leftToHost<T>(route: T, params: Params): Match<T> {
  return { route, params, type: undefined, varies: false, siblings: [route], fallback: undefined, isUnambiguous: true };
}

/** Java and curl offer h2c on any request, and no WebSocket server takes that. */
export function isUpgrade({ headers }: MediaRequest): boolean {
  return (headers.get('upgrade') ?? 'h2c') !== 'h2c';
}

function insert<T extends Routable>(root: TrieNode<T>, route: T, place: number, folded: boolean): T[] {
  const node = root.descend(route.template.segments, folded);
  if (node.leaf === undefined) node.rank = rankOfTemplate(route.template.segments, place);
  const leaf = (node.leaf ??= new Map() as Leaf<T>);
  const siblings = [...(leaf.get(route.method) ?? []), route];
  leaf.set(route.method, siblings);
  return siblings;
}

function sameTypes(a: MediaRoute, b: MediaRoute): boolean {
  const spelled = (types: readonly string[]): string => [...new Set(types.map(mediaTypeOf))].sort().join() || '*/*';
  return spelled(a.consumes) === spelled(b.consumes) && spelled(a.produces) === spelled(b.produces);
}

function miss<T extends Routable>(method: string, { passed, area }: Search<T>): Miss {
  if (passed === undefined) return { route: undefined, error: refusal(404), allow: undefined };
  const allow = allowHeader(passed.flatMap((leaf) => [...leaf.keys()]));
  if (method === 'OPTIONS') return { route: undefined, error: undefined, allow };
  const fix = area?.fallback && "This path has a passOn route with its own policy. Declare this method on it, or '*'.";
  return { route: undefined, error: refusal(405, fix, { allow }), allow };
}

function allowHeader(declared: Iterable<string>): string {
  const methods = new Set([...declared, 'OPTIONS']);
  if (methods.has('GET')) methods.add('HEAD');
  methods.delete('*');
  return [...methods].sort().join(', ');
}
