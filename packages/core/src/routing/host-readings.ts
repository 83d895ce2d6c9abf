import { type HttpError, refusal } from '../http/error.js';
import { isPageData, mayStandForPage, pagesOf } from '../host/pages.js';
import type { Routable, Stakes } from './routable.js';
import { DOT_SEGMENT, mayLoosen, type Spellings, spellingsOf } from '../host/spellings.js';
import { foldCase, type Reading, Search, STRICT, type TrieNode } from './trie.js';

const FOLDED: Reading = { foldsCase: true, keepsEmpty: false };
const WITH_EMPTY: readonly Reading[] = [
  { foldsCase: false, keepsEmpty: true },
  { foldsCase: true, keepsEmpty: true },
];

const ANOTHER_PAGE =
  'The path may stand for a page with a different policy. Spell it as that page is, or give it a route of its own.';
const DATA_OF_ANOTHER =
  "The path is a page's data, and its policy conflicts with the page's. Use nextJsPaths or nuxtPaths, or give the data an area that shares the page's own bindings.";

/** The route of a page that a path stands for, with its variables. */
export interface Page<T> {
  readonly route: T;
  readonly values: readonly string[];
}

type Test<T> = (other: T) => boolean;

/** The routes that a host might take a request for, when it reads the path more loosely than the engine (R53). */
export class HostReadings<T extends Routable> {
  readonly #root: TrieNode<T>;
  readonly #folded: TrieNode<T>;
  readonly #stakes: Stakes<T>;
  readonly #unambiguous = new Map<T, boolean>();

  constructor(root: TrieNode<T>, folded: TrieNode<T>, stakes: Stakes<T>) {
    this.#root = root;
    this.#folded = folded;
    this.#stakes = stakes;
  }

  hasPolicyBeyond(route: T, other: T): boolean {
    return this.#stakes.policyOf(route).hasPolicyBeyond(this.#stakes.policyOf(other));
  }

  restrictsBeyond(route: T, other: T): boolean {
    return this.#stakes.policyOf(route).restrictsBeyond(this.#stakes.policyOf(other));
  }

  refuseHiddenDots(paths: readonly string[]): void {
    const { all, cut, hidesDots } = spellingsOf(paths);
    // Dots in a page's data are resolved from another folder, so nothing says where they lead.
    const leavesFolder = (spelling: string): boolean =>
      DOT_SEGMENT.test(spelling) && !cut.has(spelling) && isPageData(spelling);
    if ((hidesDots || all.some(leavesFolder)) && !this.#stakes.allowsHiddenDots()) throw hiddenDots();
  }

  /** The `passOn` routes of this path, for other methods, that are stricter than their area. */
  guardedPassOns(search: Search<T>): T[] {
    const fallback = search.area?.fallback;
    if (fallback === undefined) return [];
    return passedRoutes(search).filter((route) => route.passesOn && this.restrictsBeyond(route, fallback));
  }

  /**
   * Whether no reading of `path`, with any method, is stricter than the route that it matched. For a plain path of a
   * template with no neighbour the answer is always the same, so it is found once. False says nothing.
   */
  isUnambiguous(path: string, route: T, siblings: readonly T[]): boolean {
    if (path.endsWith('/') || mayLoosen(path) || mayStandForPage(path)) return false;
    let known = this.#unambiguous.get(route);
    if (known === undefined) {
      known =
        this.#folded.leadsOnlyTo(route.template.segments) && !this.findsStricter(undefined, [path], route, siblings);
      this.#unambiguous.set(route, known);
    }
    return known;
  }

  /** Whether no reading of `path` comes near any route or area, as is usual where the host has the rules. */
  isBeyondTheApp(path: string): boolean {
    const { literals, patterns, variable, tail, emptyTail } = this.#folded;
    if (path === '/' || (patterns ?? variable ?? tail ?? emptyTail) !== undefined) return false;
    if (mayLoosen(path) || mayStandForPage(path)) return false;
    if (literals === undefined) return true;
    const end = path.indexOf('/', 1);
    const first = path.slice(1, end < 0 ? undefined : end);
    return !first.includes('%') && !literals.has(foldCase(first));
  }

  /** Throws a 400 if a reading of `paths` finds policy that `route` lacks. Its `siblings` are told apart by media type. */
  refuseStricter(method: string, paths: readonly string[], route: T, siblings: readonly T[]): void {
    this.refuseHiddenDots(paths);
    if (this.findsStricter(method, paths, route, siblings)) throw readAsAnother();
  }

  /** Whether a reading of `paths` finds a route of which the caller says that it asks for more than `route`. */
  findsAny(method: string | undefined, paths: readonly string[], route: T, asksMore: Test<T>): boolean {
    return this.#findsSpelling(method, paths, route, asksMore) || this.#standsFor(method, paths, asksMore);
  }

  /** As `refuseStricter`, for the path that was matched. But if it stands for a stricter page, that page's route takes it (R58). */
  pageOrRefusal(
    method: string,
    path: string,
    route: T,
    siblings: readonly T[],
    tellsMethodsApart: boolean,
  ): Page<T> | undefined {
    const paths = [path];
    this.refuseHiddenDots(paths);
    if (this.#findsSpelling(method, paths, route, this.#stricterThan(route, siblings), tellsMethodsApart))
      throw readAsAnother();
    if (!spellingsOf(paths).all.some(mayStandForPage)) return undefined;
    let strictest: Page<T> | undefined;
    for (const page of pagesOf(path)) {
      for (const other of this.#answering(method, page, STRICT)) {
        const isStricter = this.restrictsBeyond(other.route, strictest?.route ?? route);
        if (isStricter && !overrules(route, other.route, path)) strictest = other;
      }
    }
    const taken = strictest?.route ?? route;
    const restricts = (other: T): boolean => this.restrictsBeyond(other, taken);
    if (!restricts(route) && !this.#findsPage(method, paths, route, restricts, tellsMethodsApart)) return strictest;
    throw refusal(400, isPageData(path) ? DATA_OF_ANOTHER : ANOTHER_PAGE);
  }

  /** With no method, for any method. */
  findsStricter(method: string | undefined, paths: readonly string[], route: T, siblings: readonly T[]): boolean {
    return (
      this.#findsSpelling(method, paths, route, this.#stricterThan(route, siblings)) ||
      this.#standsFor(method, paths, (other) => this.restrictsBeyond(other, route))
    );
  }

  #stricterThan(route: T, siblings: readonly T[]): Test<T> {
    return (other) => this.hasPolicyBeyond(other, route) && !siblings.includes(other);
  }

  #standsFor(method: string | undefined, paths: readonly string[], isStricter: Test<T>): boolean {
    if (!spellingsOf(paths).all.some(mayStandForPage)) return false;
    // Only the route that passes this method on can be an exception to a page.
    const own = paths.flatMap((path) =>
      (method === undefined ? this.#methodsOf(path) : [method]).flatMap((each) => this.#answering(each, path, STRICT)),
    );
    return [...new Set(own.map(({ route }) => route))].some((route) =>
      this.#findsPage(method, paths, route, isStricter),
    );
  }

  /** Those that its routes declare, and "*" for the rest. */
  #methodsOf(path: string): string[] {
    const declared = passedRoutes(new Search(this.#root, undefined, path, STRICT)).map(({ method }) => method);
    return [...new Set(['*', ...declared])];
  }

  /** A parameter may well hold "?" or "#". So a cut there must find an area or a route, and not just the app's default. */
  #testFor(spelling: string, { cut }: Spellings, isStricter: Test<T>): Test<T> {
    return cut.has(spelling) ? (other) => other !== this.#root.area?.fallback && isStricter(other) : isStricter;
  }

  #findsSpelling(
    method: string | undefined,
    paths: readonly string[],
    route: T,
    test: Test<T>,
    tellsMethodsApart = false,
  ): boolean {
    const spellings = spellingsOf(paths);
    for (const spelling of spellings.all) {
      const isStricter = this.#testFor(spelling, spellings, test);
      // A trailing slash that the template itself has is no loose spelling.
      const hasEmpty = spelling.includes('//') || (spelling.endsWith('/') && !route.path.endsWith('/'));
      for (const reading of hasEmpty ? [STRICT, FOLDED, ...WITH_EMPTY] : [STRICT, FOLDED]) {
        const search = new Search(reading.foldsCase ? this.#folded : this.#root, method, spelling, reading);
        if (search.found === undefined && isStricter(search.area?.fallback as T)) return true;
        const reached =
          method === undefined
            ? passedRoutes(search)
            : (search.found ?? (tellsMethodsApart ? [] : this.guardedPassOns(search)));
        if (reached.some(isStricter)) return true;
      }
    }
    return false;
  }

  /** Whether any spelling of `paths`, which matched `route`, stands for a stricter page. */
  #findsPage(
    method: string | undefined,
    paths: readonly string[],
    route: T,
    test: Test<T>,
    tellsMethodsApart = false,
  ): boolean {
    const spellings = spellingsOf(paths);
    return spellings.all.some((spelling) =>
      pagesOf(spelling)
        .flatMap((page) =>
          [STRICT, FOLDED].flatMap((reading) => this.#guarding(method, page, reading, tellsMethodsApart)),
        )
        .filter(this.#testFor(spelling, spellings, test))
        .some((other) => !overrules(route, other, spelling)),
    );
  }

  /** The routes that answer a page, and those for other methods, which this one must not get past (R50). */
  #guarding(method: string | undefined, page: string, reading: Reading, tellsMethodsApart: boolean): T[] {
    const search = new Search(reading.foldsCase ? this.#folded : this.#root, method, page, reading);
    const others =
      search.found === undefined && !tellsMethodsApart ? passedRoutes(search).filter((other) => other.passesOn) : [];
    return [...others, ...this.#answering(method, page, reading).map(({ route }) => route)];
  }

  /** The routes by which the host gets a page. Where the app answers it itself, the host's is left to its area. */
  #answering(method: string | undefined, page: string, reading: Reading): Page<T>[] {
    const root = reading.foldsCase ? this.#folded : this.#root;
    const { found = [], values } = new Search(root, method, page, reading);
    const passOns = found.filter((route) => route.passesOn);
    if (passOns.length > 0) return passOns.map((route) => ({ route, values }));
    return [{ route: new Search(root, undefined, page, reading).area?.fallback as T, values: [] }];
  }
}

export function readAsAnother(): HttpError {
  return refusal(400, 'The path could be read as another, which has a different policy. Spell it as its route does.');
}

export function hiddenDots(): HttpError {
  return refusal(400, 'The path hides a "." or ".." segment.');
}

function passedRoutes<T>({ passed }: Search<T>): T[] {
  const routes: T[] = [];
  for (const leaf of passed ?? []) for (const siblings of leaf.values()) routes.push(...siblings);
  return routes;
}

/**
 * Whether `route`, which `path` matched, was declared as an exception to the route of its page: it names more of the
 * path, or as much and the ending too.
 */
function overrules(route: Routable, ofPage: Routable, path: string): boolean {
  // An open area for such a folder is meant for its static files.
  if (isPageData(path)) return false;
  const ahead = literalsOf(route) - literalsOf(ofPage);
  return ahead > 0 || (ahead === 0 && pagesOf(route.path.replace('/{rest:.*}', '')).length > 0);
}

function literalsOf({ template }: Routable): number {
  return template.segments.filter(({ kind }) => kind === 'literal').length;
}
